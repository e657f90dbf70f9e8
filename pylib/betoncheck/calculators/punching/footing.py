"""A pad or raft: ground pressure inside the perimeter relieves it."""

from dataclasses import replace
from math import pi
from typing import NamedTuple

from betoncheck.core.clause import EC2_2004, EC2_2023, GEOMETRY, MECHANICS
from betoncheck.core.expression import scale, sqrt
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.inputs import need
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import beta_2004, control
from .connection import Connection, Shear
from .inputs import ColumnLoad, Footing, Inputs
from .slab import Slab
from .support import Support

STEPS = 200
_CLAUSE = EC2_2004("6.4.4(2)")
_INSIDE = Text("Area inside the perimeter", "Oppervlakte binnen de omtrek")
A_CRIT = Quantity(
    "a_crit", "mm", Text("Distance of the worst perimeter", "Afstand van de maatgevende omtrek"), _CLAUSE
)
U_CRIT = Quantity("u_crit", "mm", Text("The worst perimeter", "De maatgevende omtrek"), _CLAUSE)
_NO_FORCE = Text(
    "The ground pressure cancels the column force: it does not belong to {load}.",
    "De gronddruk heft de kolomkracht op: zij hoort niet bij {load}.",
)


@formula("kN/m²", Text("Net ground pressure", "Netto gronddruk"), MECHANICS, name="p")
def _pad_pressure(V_Ed: float, b: float, l: float) -> float:
    return scale(V_Ed, 6) / (b * l)


@formula("mm²", _INSIDE, GEOMETRY, name="A")
def _rectangle_area(b: float, h: float, a: float) -> float:
    return b * h + 2 * (b + h) * a + pi * a**2


@formula("mm²", _INSIDE, GEOMETRY, name="A")
def _circle_area(D: float, a: float) -> float:
    return pi * (D / 2 + a) ** 2


@formula(
    "kN", Text("Force less the ground pressure", "Ponskracht min de gronddruk"), EC2_2004("6.4.4(2)", "6.48")
)
def V_Ed_red(V_Ed: float, p: float, A: float) -> float:
    return V_Ed - scale(p * A, -6)


_V_ED_RED_2023 = V_Ed_red.variant(clause=EC2_2023("8.4.2"))


@formula("mm²", beta_2004.W_1.label, _CLAUSE, name="W")
def _circle_modulus(D: float, a: float) -> float:
    return (D + 2 * a) ** 2


_W_Y, _W_Z = (beta_2004.closed_modulus.variant(name, clause=_CLAUSE) for name in ("W_y", "W_z"))


@formula(
    "",
    Text("Eccentricity factor on that perimeter", "Excentriciteitsfactor op die omtrek"),
    EC2_2004("6.4.4(2)", "6.51"),
)
def beta_a(
    u: float, k_My: float, k_Mz: float, M_Edy: float, M_Edz: float, W_y: float, W_z: float, V_Ed_red: float
) -> float:
    return 1 + u * scale(sqrt((k_My * M_Edz / W_y) ** 2 + (k_Mz * M_Edy / W_z) ** 2), 3) / V_Ed_red


@formula("MPa", control.ACTING, EC2_2004("6.4.4(2)", "6.51"), name="v_Ed")
def _stress(beta_a: float, V_Ed_red: float, u_crit: float, d: float) -> float:
    return control.shear_stress(beta_a, V_Ed_red, u_crit, d)


@formula("MPa", Text("Strength on that perimeter", "Ponssterkte op die omtrek"), EC2_2004("6.4.4(2)", "6.50"))
def v_Rd(v_Rd_c: float, d: float, a: float) -> float:
    return v_Rd_c * 2 * d / a


def refuse_extras(given: Inputs) -> None:
    extras = (
        (given.position != "interior", Text("a free edge", "een vrije rand")),
        (given.head, Text("a head", "een kolomkop")),
        (given.openings, Text("openings", "sparingen")),
        (given.links, Text("punching reinforcement", "ponswapening")),
    )
    if found := [name for present, name in extras if present]:
        message = Text(
            "A footing cannot be checked with {x}.", "Een fundering kan niet worden getoetst met {x}."
        )
        raise Refusal("footing", message(x=found))


class Foundation(Connection):
    def __init__(
        self, slab: Slab, support: Support, footing: Footing, beta: str | float, sheet: Sheet, trace: Trace
    ) -> None:
        self.pad = None if footing.pressure is not None else (need(footing.b), need(footing.l))
        self._raft_pressure = footing.pressure or 0.0
        area = support.area
        self.overhang = min(self.pad[0] - area.b, self.pad[1] - area.h) / 2 if self.pad else float("inf")
        if self.overhang <= 0:
            raise Refusal(
                "footing",
                Text("The pad must be larger than the column.", "De poer moet groter zijn dan de kolom."),
            )
        super().__init__(slab, support, "calculated" if beta == "auto" else beta, sheet, trace)

    def lifts(self, load: ColumnLoad) -> bool:
        """The load lies beyond a sixth of a side. One that lies outside the pad is refused."""
        if not self.pad:
            return False
        shares = {"M_Edy": load.M_Edy / self.pad[1], "M_Edz": load.M_Edz / self.pad[0]}
        for key, share in shares.items():
            if 1e3 * abs(share) >= load.V_Ed / 2:
                message = Text(
                    "This moment puts the load outside the pad: no ground pressure can balance it.",
                    "Door dit moment valt de belasting buiten de poer: geen gronddruk maakt er evenwicht mee.",
                )
                raise Refusal(load.at(key), message)
        return 1e3 * max(map(abs, shares.values())) > load.V_Ed / 6

    def _pressure(self, load: ColumnLoad, trace: Trace) -> float:
        return trace(_pad_pressure, load.V_Ed, *self.pad) if self.pad else self._raft_pressure

    def _area(self, a: float, trace: Trace) -> float:
        area = self.control.support.area
        return trace(_circle_area, area.b, a) if area.round else trace(_rectangle_area, area.b, area.h, a)


class SecondFoundation(Foundation):
    """The pressure within 0.67d is deducted; all else is as for a slab."""

    def _force(self, load: ColumnLoad, trace: Trace) -> float:
        a = 0.67 * self.control.slab.d
        if self.overhang < a:
            message = Text(
                "The second generation needs an overhang of at least 0.67d = {a} mm.",
                "De tweede generatie vraagt een overstek van ten minste 0,67d = {a} mm.",
            )
            raise Refusal("footing", message(a=a))
        force = trace(_V_ED_RED_2023, load.V_Ed, self._pressure(load, trace), self._area(a, trace))
        if force <= 0:
            raise Refusal("footing", _NO_FORCE(load=load.title))
        return force


class _Ring(NamedTuple):
    a: float
    u: float
    A: float
    W_y: float
    W_z: float


class FirstFoundation(Foundation):
    """The worst perimeter within 2d is searched for. Compression in the plane does not count."""

    def __init__(
        self, slab: Slab, support: Support, footing: Footing, beta: str | float, sheet: Sheet, trace: Trace
    ) -> None:
        if sum(slab.stresses) > 0:
            slab = replace(slab, stresses=(0.0, 0.0))
        super().__init__(slab, support, footing, beta, sheet, trace)
        farthest = min(2 * slab.d, self.overhang)
        self._shares = beta_2004.moment_shares(support.area, SILENT)
        self._rings = [self._ring(farthest * step / STEPS, SILENT) for step in range(1, STEPS + 1)]

    def _ring(self, a: float, trace: Trace) -> _Ring:
        support = self.control.support
        b, h, is_round = support.area
        u, A = support.whole_length(U_CRIT, a, trace), self._area(a, trace)
        trace = trace if self.beta == "calculated" else SILENT
        if is_round:
            W = trace(_circle_modulus, b, a)
            return _Ring(a, u, A, W, W)
        return _Ring(a, u, A, trace(_W_Y, b, h, a), trace(_W_Z, h, b, a))

    def _on(self, ring: _Ring, load: ColumnLoad, p: float, beta: float, trace: Trace) -> float | None:
        """The acting stress, or `None` where no force is left."""
        force = trace(V_Ed_red, load.V_Ed, p, ring.A)
        if force <= 0:
            return None
        if self.beta == "calculated":
            beta = trace(beta_a, ring.u, *self._shares, load.M_Edy, load.M_Edz, ring.W_y, ring.W_z, force)
        return trace(_stress, beta, force, ring.u, self.control.slab.d)

    def stresses(self, load: ColumnLoad, beta: float) -> list[tuple[float, float]]:
        """The distance and acting stress of each step at which a force is left."""
        p = self._pressure(load, SILENT)
        return [(ring.a, stress) for ring in self._rings if (stress := self._on(ring, load, p, beta, SILENT))]

    def _shear(self, load: ColumnLoad, V: float, beta: float, trace: Trace) -> Shear:
        steps = self.stresses(load, beta)
        if not steps:
            raise Refusal("footing", _NO_FORCE(load=load.title))
        a, _ = max(steps, key=lambda step: step[0] * step[1])  # the strength falls as 1/a
        trace.value(A_CRIT, a, Text("the worst of {n} steps", "de ongunstigste van {n} stappen", n=STEPS))
        ring, d = self._ring(a, trace), self.control.slab.d
        stress = need(self._on(ring, load, self._pressure(load, trace), beta, trace))
        strength = trace(v_Rd, self.control.strength, d, a)
        return Shear(stress, strength, trace(control.V_Rd_c, strength, ring.u, d), a)
