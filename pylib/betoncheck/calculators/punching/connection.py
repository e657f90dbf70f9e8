"""A slab on its support under one load: β, the acting stress and the strength without reinforcement."""

from typing import NamedTuple

from betoncheck.core.clause import MECHANICS, OUR_RULE
from betoncheck.core.expression import larger, scale
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .control import BETA, Control
from .first_generation import FirstControl, v_Ed_0
from .inputs import ColumnLoad
from .second_generation import SecondControl
from .slab import Slab
from .support import Support

_SIMPLIFIED_BETA = (1.15, 1.4, 1.5)
"""By the number of free edges."""
_SIMPLIFIED = Text("Simplified eccentricity factor", "Vereenvoudigde excentriciteitsfactor")
GIVEN_BETA = Quantity("beta", "", BETA)
_GAIN = Quantity(
    "k_edge",
    "",
    Text("Unity with fewer free edges, over this one", "Toets met minder vrije randen, gedeeld door deze"),
    OUR_RULE,
)
_NO_HELP = Text("a free edge never helps", "een vrije rand werkt nooit gunstig")
_OTHER_FACE = v_Ed_0.variant(
    label=Text("The same, with fewer free edges", "Idem, met minder vrije randen"), clause=OUR_RULE
)
_ECCENTRICITY = Text("Eccentricity of the reaction", "Excentriciteit van de reactie")


@formula("mm", _ECCENTRICITY, MECHANICS, symbols={"M": "M_Edz"})
def e_y(M: float, V_Ed: float) -> float:
    return scale(M, 3) / V_Ed


e_z = formula("mm", _ECCENTRICITY, MECHANICS, name="e_z", symbols={"M": "M_Edy"})(e_y.function)


@formula("", BETA, OUR_RULE, name="beta")
def _at_least_simplified(beta_calc: float, beta_s: float) -> float:
    return larger(beta_calc, beta_s)


@formula("", BETA, OUR_RULE, name="beta")
def _raised(k_edge: float, beta: float) -> float:
    return k_edge * beta


class Factor(NamedTuple):
    beta: float
    calculated: float | None = None
    simplified: bool = False
    """The simplified value decides."""


class Shear(NamedTuple):
    """On the perimeter that governs, at distance `a`. `force` is the strength in kN."""

    stress: float
    strength: float
    force: float
    a: float


class Rating(NamedTuple):
    load: ColumnLoad
    factor: Factor
    raised: bool
    """β was raised, because the same load does worse with fewer free edges."""
    shear: Shear
    face: float | None
    V: float
    """The force in β and in the stress at the face."""


class Connection:
    def __init__(self, slab: Slab, support: Support, beta: str | float, sheet: Sheet, trace: Trace) -> None:
        def control(support: Support, trace: Trace) -> Control:
            if sheet.second_generation:
                return SecondControl(slab, support, trace)
            return FirstControl(slab, support, sheet, trace)

        self.beta = beta
        self.control = control(support, trace)
        self._others = [control(other, SILENT) for other in support.with_fewer_edges()]
        self._simplified = Quantity("beta", "", _SIMPLIFIED, self.control.SIMPLIFIED)

    def rate(self, load: ColumnLoad, trace: Trace = SILENT) -> Rating:
        V = self._force(load, trace)
        factor = self._factor(self.control, load, V, trace)
        others = [(other, self._factor(other, load, V, SILENT).beta) for other in self._others]
        gain = max((_severity(*other) for other in others), default=0) / _severity(self.control, factor.beta)
        if raised := gain > 1 + 1e-12:
            factor = factor._replace(beta=trace(_raised, trace.value(_GAIN, gain, _NO_HELP), factor.beta))
        face = self.control.face_stress(factor.beta, V, trace)
        elsewhere = max((other.face_stress(beta, V, SILENT) or 0 for other, beta in others), default=0)
        if face is not None and elsewhere > face:
            face = trace.value(_OTHER_FACE, elsewhere, _NO_HELP)
        return Rating(load, factor, raised, self._shear(load, V, factor.beta, trace), face, V)

    def _force(self, load: ColumnLoad, trace: Trace) -> float:
        return load.V_Ed

    def _shear(self, load: ColumnLoad, V: float, beta: float, trace: Trace) -> Shear:
        at = self.control
        return Shear(
            trace(at.STRESS, beta, V, at.length, at.slab.d), at.strength, at.force(at.strength), at.a
        )

    def _factor(self, at: Control, load: ColumnLoad, V: float, trace: Trace) -> Factor:
        if not isinstance(self.beta, str):
            return Factor(trace.value(GIVEN_BETA, self.beta, Text("as entered", "zoals opgegeven")))
        simplified = _SIMPLIFIED_BETA[at.support.edges.number]
        if self.beta == "simplified" or (self.beta == "auto" and not load.has_moment):
            return Factor(trace.value(self._simplified, simplified), simplified=True)
        calculated = at.calculated_beta(trace(e_y, load.M_Edz, V), trace(e_z, load.M_Edy, V), trace)
        if self.beta == "calculated":
            return Factor(calculated, calculated)
        beta = trace(_at_least_simplified, calculated, trace.value(self._simplified, simplified))
        return Factor(beta, calculated, simplified > calculated)


def _severity(at: Control, beta: float) -> float:
    """In proportion to the unity. A strength of zero is zero round every support."""
    return beta / (at.length * (at.strength or 1))
