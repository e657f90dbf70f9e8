"""The uncracked and the cracked section, and the mean curvature between them."""

from functools import cached_property
from typing import NamedTuple

from betoncheck.calculators.beam.geometry import CrossSection
from betoncheck.calculators.beam.stresses import I_II, Cracked, cracked_section
from betoncheck.core.clause import EC2_2004, MECHANICS
from betoncheck.core.expression import scale
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.text import Text

X_I = Quantity("x_I", "mm", Text("Neutral axis, uncracked", "Neutrale lijn, ongescheurd"), MECHANICS)
I_I = Quantity("I_I", "mm⁴", Text("Second moment, uncracked", "Traagheidsmoment, ongescheurd"), MECHANICS)
X_II = Quantity("x_II", "mm", Text("Neutral axis, cracked", "Neutrale lijn, gescheurd"), MECHANICS)
_S_I = Quantity(
    "S_I",
    "mm³",
    Text("First moment of the bars, uncracked", "Statisch moment van de staven, ongescheurd"),
    MECHANICS,
)
_S_II = Quantity(
    "S_II",
    "mm³",
    Text("First moment of the bars, cracked", "Statisch moment van de staven, gescheurd"),
    MECHANICS,
)
_CRACKING_MOMENT = Text("Cracking moment", "Scheurmoment")


@formula("kNm", _CRACKING_MOMENT, MECHANICS)
def M_cr(f_ct: float, I_I: float, h: float, x_I: float) -> float:
    return scale(f_ct * I_I / (h - x_I), -6)


@formula(
    "kNm",
    Text(
        "Cracking moment, lowered as one section stands for all",
        "Scheurmoment, verlaagd omdat één doorsnede voor alle staat",
    ),
    MECHANICS,
    name="M_cr",
)
def lowered_cracking_moment(M_cr: float) -> float:
    return 0.9 * M_cr


@formula("", Text("Degree of cracking", "Verdelingsfactor voor scheurvorming"), EC2_2004("7.4.3(3)", "7.19"))
def zeta(M_cr: float, M_star: float) -> float:
    return 1 - 0.5 * (M_cr / M_star) ** 2


@formula("1/m", Text("Curvature from load", "Kromming door belasting"), EC2_2004("7.4.3(3)", "7.18"))
def kappa_q(M: float, E_eff: float, zeta: float, I_II: float, I_I: float) -> float:
    return scale(M / E_eff * (zeta / I_II + (1 - zeta) / I_I), 9)


@formula("1/m", Text("Curvature from shrinkage", "Kromming door krimp"), EC2_2004("7.4.3(6)", "7.21"))
def kappa_cs(
    eps_cs: float, alpha_e: float, zeta: float, S_II: float, I_II: float, S_I: float, I_I: float
) -> float:
    return eps_cs * alpha_e * (zeta * S_II / I_II + (1 - zeta) * S_I / I_I)


class Stiffness(NamedTuple):
    """The depth of the neutral axis, and about it the second moment and the first moment of the bars."""

    x: float
    I: float
    S: float


class Curvature(NamedTuple):
    """In 1/m, positive in the sense of the moment."""

    zeta: float
    load: float
    shrinkage: float


class Material(NamedTuple):
    """The concrete at one age, and the steel."""

    E_eff: float
    E_s: float
    eps_cs: float
    f_ct: float
    displace: bool


class Bent:
    """The section at one age, in sagging or in hogging. `lowered` is for the simplified method."""

    def __init__(self, section: CrossSection, material: Material, *, sagging: bool, lowered: bool) -> None:
        self._section, self._material, self._sagging, self._lowered = section, material, sagging, lowered
        self._alpha_e = material.E_s / material.E_eff
        bottom, top = section.shape.outline.extent(0.0)
        self._centroid = top if sagging else -bottom
        self._bars = [(bar.area, self._centroid - (bar.z if sagging else -bar.z)) for bar in section.bars]
        self.uncracked = self._uncracked()
        self.M_cr = self._cracking_moment()

    def _about(self, x: float, I: float) -> Stiffness:
        return Stiffness(x, I, sum(area * (depth - x) for area, depth in self._bars))

    def _uncracked(self) -> Stiffness:
        outline, weight = self._section.shape.outline, self._alpha_e - self._material.displace
        parts = [(outline.area, self._centroid), *((weight * area, depth) for area, depth in self._bars)]
        x = sum(area * depth for area, depth in parts) / sum(area for area, _ in parts)
        return self._about(x, outline.I_y + sum(area * (depth - x) ** 2 for area, depth in parts))

    def _cracking_moment(self, trace: Trace = SILENT) -> float:
        moment = trace(M_cr, self._material.f_ct, self.uncracked.I, self._section.shape.h, self.uncracked.x)
        return trace(lowered_cracking_moment, moment) if self._lowered else moment

    @cached_property
    def _elastic(self) -> Cracked:
        material = self._material
        face = self._section.stretched(self._sagging, Text("these loads", "deze belastingen"))
        return cracked_section(self._section, face, material.E_eff, material.E_s, material.displace)

    @cached_property
    def cracked(self) -> Stiffness:
        return self._about(self._elastic.x, self._elastic.I)

    def steel_stress(self, M: float) -> float:
        return self._elastic.steel_stress(M, max(depth for _, depth in self._bars))

    def curvature(self, M: float, M_star: float, trace: Trace = SILENT) -> Curvature:
        """For the sizes of the moment and of the largest moment that the section has had, in kNm."""
        material, first = self._material, self.uncracked
        cracks = M_star > self.M_cr
        share = trace(zeta, self.M_cr, M_star) if cracks else trace.value(zeta, 0.0, _UNCRACKED)
        second = self.cracked if cracks or trace is not SILENT else first
        load = trace(kappa_q, M, material.E_eff, share, second.I, first.I)
        return Curvature(
            share,
            load,
            trace(kappa_cs, material.eps_cs, self._alpha_e, share, second.S, second.I, first.S, first.I),
        )

    def report(self, trace: Trace) -> dict[str, float]:
        """The section's figures, by their names in the result."""
        first, second = self.uncracked, self.cracked
        for quantity, value in zip((X_I, I_I, _S_I, X_II, I_II, _S_II), (*first, *second), strict=True):
            trace.value(quantity, value)
        return {
            "x_I": first.x,
            "I_I": first.I,
            "x_II": second.x,
            "I_II": second.I,
            "M_cr": self._cracking_moment(trace),
        }


_UNCRACKED = Text("the section does not crack", "de doorsnede scheurt niet")
