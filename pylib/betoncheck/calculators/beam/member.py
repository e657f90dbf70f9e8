"""A beam or slab with its loads: what every check starts from."""

from collections.abc import Sequence
from functools import cached_property
from typing import Literal, NamedTuple

from betoncheck.codes.cracking import crack_state
from betoncheck.codes.flexure import Flexure
from betoncheck.codes.loads import checked_loads
from betoncheck.codes.materials import Concrete, Steel
from betoncheck.codes.resistance import Laws, concrete_law, steel_law
from betoncheck.core.checks import Check
from betoncheck.core.clause import EC2_2004, EC2_2023
from betoncheck.core.expression import scale
from betoncheck.core.formula import SILENT, Trace, formula
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.section import Section

from .geometry import A_S, CrossSection, Face, Shape, effective_depth, require_slender
from .inputs import MemberInputs, MemberLoad
from .statics import Statics

Kind = Literal["beam", "one-way", "two-way", "flat", "ribbed"]

_LIMIT = Text("Limit on x_u/d", "Grenswaarde van x_u/d")


@formula("", _LIMIT, EC2_2004("5.5(4)", "5.10"))
def xi_lim(delta: float, k: float, eps_cu: float) -> float:
    return (delta - k) / (1.25 * (0.6 + 1.4 / eps_cu))


@formula(
    "",
    Text("Limit on x_u/d, Dutch annex", "Grenswaarde van x_u/d, Nederlandse bijlage"),
    EC2_2004("6.1(9)"),
    name="xi_lim",
)
def dutch_xi_lim(delta: float, f_yd: float, eps_cu: float) -> float:
    return delta - 7 * f_yd / (1000 * eps_cu + 7 * f_yd)


@formula("", _LIMIT, EC2_2023("7.3.2").unconfirmed, name="xi_lim")
def xi_lim_2023(delta: float, eps_cu: float, E_s: float, f_yd: float) -> float:
    return delta - 1 / (1 + 0.7 * scale(eps_cu, -3) * E_s / f_yd)


_DUTCH_REDISTRIBUTED = dutch_xi_lim.variant(clause=EC2_2004("5.5(4)").unconfirmed)


class Action(NamedTuple):
    """One load in the section: the face that it stretches, and the sizes of its moment and shear."""

    load: MemberLoad
    face: Face
    M: float
    V: float


class Member:
    def __init__(self, sheet: Sheet, given: MemberInputs, shape: Shape, kind: Kind, statics: Statics) -> None:
        self.sheet, self.given, self.shape, self.kind, self.statics = sheet, given, shape, kind, statics
        self.solid_slab = kind in ("one-way", "two-way", "flat")
        self.concrete = Concrete(sheet, given.concrete)
        self.steel = Steel(sheet, given.steel)
        if given.span is not None:
            require_slender(given.span, shape.h)
        self.cross_section = CrossSection(shape, given)
        loads = checked_loads(sheet, given.loads, "uls", "characteristic", crack_state(sheet))
        self.actions = [self.action(load) for load in loads]
        self.ultimate = [action for action in self.actions if action.load.state == "uls"]
        self._flexures: dict[tuple[Face, float, float], Flexure] = {}
        for action in self.ultimate:
            self._require_ductility(action.load)

    def action(self, load: MemberLoad) -> Action:
        self.statics.validate(load)
        moment = self.statics.moment(load)
        face = self.cross_section.stretched(moment >= 0, load.title)
        return Action(load, face, abs(moment), abs(self.statics.shear(load)))

    def _require_ductility(self, load: MemberLoad) -> None:
        if load.delta < 0.8 and self.steel.ductility == "A":
            message = Text(
                "Steel of ductility class A allows at most 20% redistribution: enter 0.8 or more.",
                "Staal van ductiliteitsklasse A staat ten hoogste 20% herverdeling toe: vul 0,8 of meer in.",
            )
            raise Refusal(load.at("delta"), message)

    def shown(self, check: Check, actions: Sequence[Action]) -> Action:
        load = self.sheet.shown(check, [action.load for action in actions])
        return next(action for action in actions if action.load is load)

    def trace(self, subject: Text, action: Action) -> Trace:
        """Start the steps of one subject under one load."""
        heading = Text("{subject} under {load}", "{subject} bij {load}")
        return self.sheet.trace(heading(subject=subject, load=action.load.title))

    def trace_face(self, trace: Trace, face: Face) -> None:
        trace.value(A_S, face.A_s, Text.same("{rows}", rows=[layer.name for layer in face.layers]))
        trace(effective_depth, self.shape.h, face.axis)

    @cached_property
    def section(self) -> Section:
        """At the ultimate limit state. The steel branch is horizontal, as the required steel presumes f_yd."""
        concrete = concrete_law(self.sheet, self.concrete, self.given.stress_block)
        laws = Laws(concrete, steel_law(self.steel), displace=self.given.bars_displace_concrete)
        return laws.section(self.shape.outline, self.cross_section.bars)

    def xi_lim(self, load: MemberLoad, trace: Trace = SILENT) -> float:
        delta, eps_cu = load.delta, self.section.concrete.eps_cu
        if self.sheet.second_generation:
            limit = trace(xi_lim_2023, delta, eps_cu, self.steel.E_s, self.steel.f_yd)
        elif self.sheet.annex == "NL":
            limit = trace(_DUTCH_REDISTRIBUTED if delta < 1 else dutch_xi_lim, delta, self.steel.f_yd, eps_cu)
        else:
            limit = trace(xi_lim, delta, 0.54 if self.concrete.f_ck > 50 else 0.44, eps_cu)
        if limit < 0.01:
            message = Text(
                "With these materials so much redistribution leaves no compression zone.",
                "Bij deze materialen laat zoveel herverdeling geen drukzone over.",
            )
            raise Refusal(load.at("delta"), message)
        return limit

    def flexure(self, action: Action, d: float | None = None) -> Flexure:
        """The design of the stretched face, at its own effective depth unless `d` gives another."""
        face = action.face
        d = d or face.d
        key = (face, action.load.delta, d)
        if key not in self._flexures:
            self._flexures[key] = Flexure(
                self.section,
                f_cd=self.concrete.f_cd,
                b=face.b,
                d=d,
                d_2=face.d_2,
                xi_lim=self.xi_lim(action.load),
                angle=face.angle,
            )
        return self._flexures[key]

    def lever_arm(self, face: Face) -> float:
        """For shear and flange shear."""
        z = self.given.z
        if z is not None and not 0.5 * face.d <= z <= face.d:
            message = Text(
                "Enter a lever arm from 0.5 d to d: {a} to {b} mm.",
                "Vul een hefboomsarm van 0,5 d tot d in: {a} tot {b} mm.",
            )
            raise Refusal("z", message(a=0.5 * face.d, b=face.d))
        return 0.9 * face.d if z is None else z
