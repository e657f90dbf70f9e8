"""The cracked elastic section under the service loads, and its stress limits."""

from typing import NamedTuple

from betoncheck.codes import cracking, service
from betoncheck.codes.service import CONCRETE_STRESS, SIGMA_C_CHAR, SIGMA_S_CHAR, STEEL_STRESS
from betoncheck.core.clause import MECHANICS
from betoncheck.core.expression import scale
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.text import Text
from betoncheck.section import ElasticSection

from .geometry import CrossSection, Face
from .member import Action, Member

I_II = Quantity("I_II", "mm⁴", Text("Second moment, cracked", "Traagheidsmoment, gescheurd"), MECHANICS)


@formula("MPa", cracking.SIGMA_S.label, MECHANICS)
def sigma_s(alpha_e: float, M: float, d: float, x: float, I_II: float) -> float:
    return alpha_e * scale(M, 6) * (d - x) / I_II


@formula("MPa", SIGMA_C_CHAR.label, MECHANICS, name="sigma_c_char")
def sigma_c(M: float, x: float, I_II: float) -> float:
    return scale(M, 6) * x / I_II


_OUTER_STRESS = sigma_s.variant(SIGMA_S_CHAR.name, label=SIGMA_S_CHAR.label)
_MODULAR_RATIO = cracking.alpha_e.variant(
    label=Text("Modular ratio for the stresses", "Modulusverhouding voor de spanningen"), clause=MECHANICS
)

CHECKS = (STEEL_STRESS, CONCRETE_STRESS)
VALUES = (SIGMA_S_CHAR, SIGMA_C_CHAR)


class Cracked(NamedTuple):
    """Without axial force the neutral axis does not depend on the size of the moment."""

    alpha_e: float
    x: float
    I: float

    def steel_stress(self, M: float, depth: float, trace: Trace = SILENT) -> float:
        return trace(sigma_s, self.alpha_e, M, depth, self.x, self.I)


def cracked_section(section: CrossSection, face: Face, E_c: float, E_s: float, displace: bool) -> Cracked:
    moment = 1e6
    elastic = ElasticSection(section.shape.outline, section.bars, E_c, E_s, displace=displace)
    state = elastic.solve(0.0, moment if face.sagging else -moment)
    if state is None:
        raise ArithmeticError("the cracked section did not settle")
    return Cracked(cracking.alpha_e(E_s, E_c), state.x, 1e3 * moment / (E_c * state.kappa))


class Stresses:
    """Solves each face once for short-term and once for long-term loads."""

    def __init__(self, member: Member) -> None:
        self._member = member
        self._solved: dict[tuple[Face, bool], Cracked] = {}

    def _modulus(self, action: Action, trace: Trace = SILENT) -> float:
        member = self._member
        return service.effective_modulus(
            member.sheet, trace, member.concrete, member.given, action.load.long_term
        )

    def section(self, action: Action) -> Cracked:
        member, key = self._member, (action.face, action.load.long_term)
        if key not in self._solved:
            self._solved[key] = cracked_section(
                member.cross_section,
                action.face,
                self._modulus(action),
                member.steel.E_s,
                member.given.bars_displace_concrete,
            )
        return self._solved[key]

    def trace_section(self, action: Action, trace: Trace) -> None:
        member, cracked = self._member, self.section(action)
        member.statics.moment(action.load, trace)
        member.trace_face(trace, action.face)
        trace(_MODULAR_RATIO, member.steel.E_s, self._modulus(action, trace))
        trace.value(cracking.X, cracked.x)
        trace.value(I_II, cracked.I)

    def extremes(self, action: Action, trace: Trace = SILENT) -> tuple[float, float]:
        """The tension in the outermost bar, and the compression at the other face."""
        ratio, x, I = self.section(action)
        outermost = self._member.shape.h - action.face.layers[0].axis
        return trace(_OUTER_STRESS, ratio, action.M, outermost, x, I), trace(sigma_c, action.M, x, I)


def check(member: Member, stresses: Stresses) -> None:
    sheet = member.sheet
    limits = service.StressLimits(sheet, member.concrete, member.steel, member.given.exposure)
    for action in sheet.each(_in_service(member)):
        limits.check(action.load, *stresses.extremes(action))
    limits.warn()
    shown = [member.shown(check, member.actions) for check in CHECKS if check.name in sheet.outcomes]
    for action in dict.fromkeys(shown):
        trace = member.trace(Text("Stresses", "Spanningen"), action)
        stresses.trace_section(action, trace)
        steel, concrete = stresses.extremes(action, trace)
        limits.limits(trace)
        if action is shown[0]:
            sheet.values.update(sigma_s_char=steel, sigma_c_char=concrete)


def _in_service(member: Member) -> list[Action]:
    """Also the loads without a check, since their stresses may call for a warning."""
    checked = {action.load.index for action in member.actions}
    skipped = [load for load in member.given.loads if load.index not in checked]
    for load in skipped:
        member.statics.validate(load)
    sides = member.cross_section.faces
    carried = [load for load in skipped if ("bottom" if member.statics.moment(load) >= 0 else "top") in sides]
    return [action for action in member.actions if action.load.state != "uls"] + [
        member.action(load) for load in carried
    ]
