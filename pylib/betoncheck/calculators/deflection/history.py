"""The state of the member at any age: its loads so far, its stiffness and its deflection."""

import math
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from betoncheck.calculators.beam.geometry import CrossSection, require_slender, shape_of
from betoncheck.codes.cracking import alpha_e
from betoncheck.codes.materials import Concrete, Steel
from betoncheck.core.clause import EC2_2004, GEOMETRY, MECHANICS, OUR_RULE
from betoncheck.core.expression import larger, scale
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .ageing import Ageing
from .inputs import Inputs, Stage
from .line import INTERVALS, Line, Span, integrate, unit_moment
from .stiffness import Bent, Curvature, Material

DEFLECTION = Quantity("deflection", "mm", Text("Deflection", "Doorbuiging"), EC2_2004("7.4.3(7)"), symbol="u")
F_CT = Quantity(
    "f_ct",
    "MPa",
    Text("Tensile strength for cracking", "Treksterkte voor de scheurvorming"),
    EC2_2004("7.4.3(4)"),
)
_Q = Quantity("q", "kN/m", Text("Load so far", "Aanwezige belasting"))
_Q_STAR = Quantity(
    "q_star", "kN/m", Text("Load that decides the cracking", "Belasting die de scheurvorming bepaalt")
)
_FIXING = Quantity("c", "", Text("Support moment over q l²", "Steunpuntsmoment gedeeld door q l²"), OUR_RULE)
_MODULAR_RATIO = alpha_e.variant(clause=EC2_2004("7.4.3(6)"))
_RESTRAINT_SHARE = {"high": 0.0, "low": 0.5, "none": 1.0}
_SHAPE_FACTORS = {"simple": (5 / 48, 1 / 8), "cantilever": (1 / 4, 1 / 2)}


@formula("mm", Text("Notional size", "Fictieve dikte"), GEOMETRY)
def h_0(A_c: float, b_eff: float, h: float) -> float:
    return A_c / (b_eff + h)


@formula("MPa", F_CT.label, EC2_2004("3.1.8", "3.23"), name="f_ct")
def flexural_strength(f_ctm: float, k: float, h: float) -> float:
    """`k` is the part of the gain in flexure that restraint leaves."""
    return f_ctm * (1 + k * (larger(1, 1.6 - h / 1000) - 1))


@formula(
    "MPa",
    Text("Effective modulus over all stages", "Effectieve E-modulus over alle fasen"),
    EC2_2004("7.4.3(5)", "7.20"),
)
def E_eff(E_cm: float, q: Sequence[float], phi: Sequence[float]) -> float:
    return E_cm * sum(q) / sum(load * (1 + creep) for load, creep in zip(q, phi, strict=True))


@formula("kNm", Text("Moment", "Moment"), MECHANICS)
def M(k: float, q: float, l: float) -> float:
    return scale(k * q * l**2, -6)


@formula("mm", DEFLECTION.label, MECHANICS, name="deflection", symbol="u")
def from_one_section(l: float, K: float, kappa_q: float, K_cs: float, kappa_cs: float) -> float:
    return scale(l**2 * (K * kappa_q + K_cs * kappa_cs), -3)


_M_STAR = M.variant(
    "M_star", label=Text("Moment that decides the cracking", "Moment dat de scheurvorming bepaalt")
)
M_SUPPORT = M.variant("M_support", label=Text("Support moment", "Steunpuntsmoment"))


class State(NamedTuple):
    """`values` are for midspan, or the root of a cantilever, by their names in the result."""

    deflection: float
    line: Line
    span: Span
    fixing: float
    values: dict[str, float]


class History:
    def __init__(self, sheet: Sheet, given: Inputs) -> None:
        self.given = given
        self.concrete, self.steel = Concrete(sheet, given.concrete), Steel(sheet, given.steel)
        trace = sheet.trace(Text("Section, creep and shrinkage", "Doorsnede, kruip en krimp"))
        shape = shape_of(given.section, trace)
        require_slender(given.span, shape.h)
        self.section = CrossSection(shape, given)
        self.stages = sorted(given.stages, key=lambda stage: stage.age)
        self.h_0 = (
            trace.value(h_0, given.h_0) if given.h_0 else trace(h_0, shape.outline.area, shape.b_eff, shape.h)
        )
        self.ageing = Ageing(
            self.concrete, given.cement_class, given.RH, self.h_0, given.creep, given.eps_cs, trace
        )
        share = _RESTRAINT_SHARE[given.restraint]
        f_ctm = self.concrete.f_ctm
        self.f_ct = trace(flexural_strength, f_ctm, share, shape.h) if share else trace.value(F_CT, f_ctm)
        self.fixed = given.system in ("end", "interior") and given.fixity > 0
        self._simplified = given.method == "simplified"

    def at(self, t: float, trace: Trace = SILENT, intervals: int = INTERVALS) -> State | None:
        """Under the stages that came before the age `t`; `None` if there are none."""
        given, stages = self.given, [stage for stage in self.stages if stage.age < t]
        if not stages:
            return None
        material, values = self._material(stages, t, trace)
        q = trace.value(_Q, sum(stage.q for stage in stages))
        q_star = trace.value(
            _Q_STAR, self._cracking_load(stages, t), None if self._simplified else _EARLY_AGE
        )
        sections = {
            sagging: Bent(self.section, material, sagging=sagging, lowered=self._simplified)
            for sagging in (True, False)
        }
        span = Span(
            given.span, given.system, M(1, q, given.span), M(1, q_star, given.span), sections.__getitem__
        )
        fixing = 0.0
        if self.fixed:
            # An earlier deflection is subtracted from the final one, so there the stiffer side is the safe one.
            full = span.full_fixing(intervals, softer=math.isinf(t))
            fixing = trace.value(_FIXING, full * given.fixity, _LEVEL)
        root = abs(unit_moment(given.system, fixing, 0.0))
        values["M_support"] = trace(M_SUPPORT, root, q, given.span) if root else 0.0

        unit = unit_moment(given.system, fixing, 0.0 if given.system == "cantilever" else 0.5)
        section = sections[unit >= 0]
        values |= section.report(trace)
        curvature = section.curvature(
            trace(M, abs(unit), q, given.span), trace(_M_STAR, abs(unit), q_star, given.span), trace
        )
        values["zeta"] = curvature.zeta
        if self._simplified:
            K, K_cs = _SHAPE_FACTORS[given.system]
            deflection = trace(from_one_section, given.span, K, curvature.load, K_cs, curvature.shrinkage)
            return State(deflection, self._scaled_line(curvature, unit, intervals), span, fixing, values)
        line = span.line(fixing, intervals)
        return State(trace.value(DEFLECTION, max(line.deflection), _INTEGRATED), line, span, fixing, values)

    def _material(self, stages: Sequence[Stage], t: float, trace: Trace) -> tuple[Material, dict[str, float]]:
        creeps = []
        for stage in stages:
            creeps.append(self.ageing.creep(t, stage.age, trace))
            trace.remark(Text.same("{stage}", stage=stage.title))
        modulus = trace(E_eff, self.concrete.E_cm, [stage.q for stage in stages], creeps)
        trace(_MODULAR_RATIO, self.steel.E_s, modulus)
        shrinkage = self.ageing.shrinkage(t, trace)
        material = Material(modulus, self.steel.E_s, shrinkage, self.f_ct, self.given.bars_displace_concrete)
        return material, {"creep": creeps[0], "E_eff": modulus, "eps_cs": shrinkage}

    def _cracking_load(self, stages: Sequence[Stage], t: float) -> float:
        """A load on young concrete counts for more, as its tensile strength is lower."""
        totals = accumulate(stage.q for stage in stages)
        largest = max(
            total / (1.0 if self._simplified else self.ageing.maturity(stage.age))
            for total, stage in zip(totals, stages, strict=True)
        )
        return max(largest, self.given.q_max or 0.0) if math.isinf(t) else largest

    def _scaled_line(self, curvature: Curvature, peak: float, intervals: int) -> Line:
        """The line that the simplified method presumes: one stiffness throughout."""
        system, sign = self.given.system, 1 if peak >= 0 else -1
        shares = (unit_moment(system, 0.0, index / intervals) / peak for index in range(intervals + 1))
        along = [sign * (share * curvature.load + curvature.shrinkage) for share in shares]
        return integrate(along, [sign if curvature.zeta else 0] * len(along), self.given.span, system)


_EARLY_AGE = Text(
    "a load before 28 days is raised for the lower strength",
    "een belasting vóór 28 dagen is verhoogd voor de lagere sterkte",
)
_LEVEL = Text(
    "solved for a level support, times the degree of fixity",
    "opgelost voor een horizontale raaklijn, maal de inklemmingsgraad",
)
_INTEGRATED = Text(
    "the largest, from the curvature at {n} sections, integrated twice",
    "de grootste, uit de kromming in {n} doorsneden, tweemaal geïntegreerd",
    n=INTERVALS + 1,
)
