"""Checks a joint under each load, then traces the one that governs."""

from collections.abc import Sequence

from betoncheck.codes.loads import checked_loads, titles
from betoncheck.codes.materials import F_CD, F_CTD, Concrete, Steel
from betoncheck.core.checks import Check, governing, ratio, worst
from betoncheck.core.clause import OUR_RULE
from betoncheck.core.formula import SILENT, Quantity, Trace
from betoncheck.core.inputs import need
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import figures, first_generation, limits, second_generation
from . import joint as shared
from .inputs import Inputs, JointLoad
from .joint import Action, Joint, Resistance, suffices

SHEAR = Check("shear", Text("Shear in the joint", "Afschuiving in de voeg"), "MPa")
TENSION = Check("tension", Text("Bars for the tension", "Staven voor de trek"), clause=OUR_RULE)
EDGE = Check(
    "edge_reinforcement", Text("Edge reinforcement", "Randwapening"), "mm²/m", "detailing", bound="least"
)
CHECKS = (SHEAR, TENSION, EDGE)

_RHO_I_REQ = Quantity("rho_i_req", "", Text("Ratio required", "Benodigde verhouding"))
VALUES = (
    *(
        shared.rho_i,
        shared.rho_t,
        F_CD,
        first_generation.cohesion,
        shared.friction,
        first_generation.steel_term,
    ),
    *(
        _RHO_I_REQ,
        shared.a_s_req,
        shared.composite_stress,
        first_generation.v_Rdi,
        first_generation.v_Rdi_max,
    ),
    *(F_CTD, first_generation.C, shared.MU, second_generation.composite_stress, second_generation.tau_Rdi),
    *(second_generation.tau_Rdi_max, second_generation.a_s_min_edge),
)

_NO_BARS = Text("No bars hold the joint closed.", "Er zijn geen staven die de voeg dicht houden.")
_NO_RESISTANCE = Text("The joint has no shear resistance left.", "De voeg heeft geen afschuifweerstand over.")


def run(given: Inputs, sheet: Sheet) -> None:
    loads = checked_loads(sheet, given.loads)
    joint = Joint(
        given, Concrete(sheet, given.concrete), Steel(sheet, given.steel), _provided_ratio(given, sheet)
    )
    limits.refuse_outside_scope(joint, loads, sheet)
    reverses = any(load.V_Ed > 0 for load in loads)
    actions = [(load, _action(given, load, reverses, sheet)) for load in loads]

    capped = [load for load, action in sheet.each(actions) if _check(joint, load, action, sheet)]
    load, *others = _traced_loads(loads, sheet)
    trace = _trace(load, sheet)
    action = _action(given, load, reverses, sheet, trace)
    resistance = _report(joint, action, sheet, trace)
    for other in others:
        trace = _trace(other, sheet)
        _steps(joint, _action(given, other, reverses, sheet, trace), sheet, trace)
    required = _report_required(joint, [action for _, action in actions], sheet)
    _check_edge(joint, sheet)

    if capped:
        warning = Text(
            "The upper limit governs for {loads}: more bars at 90° will not help.",
            "De bovengrens is maatgevend bij {loads}: meer staven onder 90° helpen niet.",
        )
        sheet.warn(warning(loads=titles(capped)))
    limits.warn(joint, actions, sheet)
    figures.add(sheet, joint, action, resistance, actions, required)


def _traced_loads(loads: Sequence[JointLoad], sheet: Sheet) -> list[JointLoad]:
    """The picked load alone; or else the governing one, and after it any that governs the other check."""
    if sheet.focus in sheet.per_load:
        return [sheet.shown(SHEAR, loads)]
    outcomes = [need(governing(sheet.outcomes.values())), *sheet.outcomes.values()]
    return list(dict.fromkeys(sheet.shown(outcome.check, loads) for outcome in outcomes))


def _trace(load: JointLoad, sheet: Sheet) -> Trace:
    return sheet.trace(Text("Shear under {load}", "Afschuiving bij {load}", load=load.title))


def _provided_ratio(given: Inputs, sheet: Sheet) -> float:
    trace = sheet.trace(Text("Bars across the joint", "Staven door de voeg"))
    if links := given.links:
        return trace(shared.rho_i, links.legs, links.dia, links.spacing, given.b_i)
    return trace.value(shared.rho_i, given.rho_i or 0.0)


def _action(given: Inputs, load: JointLoad, reverses: bool, sheet: Sheet, trace: Trace = SILENT) -> Action:
    """`reverses` says that some load is positive, so that a negative one slips the other way."""
    composite = second_generation.composite_stress if sheet.second_generation else shared.composite_stress
    direct = second_generation.direct_stress if sheet.second_generation else shared.direct_stress
    if given.z is not None:
        stress = trace(composite, given.beta, load.V_Ed, given.z, given.b_i)
    else:
        stress = trace(direct, load.V_Ed, need(given.length), given.b_i)
    if given.angle >= 90 or load.V_Ed >= 0 or not reverses:
        return Action(stress, load.sigma_n, given.angle)
    mirrored = 180 - given.angle
    return Action(
        stress, load.sigma_n, mirrored if mirrored <= limits.permitted_angles(given, sheet)[1] else None
    )


def _resistance(joint: Joint, action: Action, rho: float, sheet: Sheet, trace: Trace = SILENT) -> Resistance:
    resistance = second_generation.resistance if sheet.second_generation else first_generation.resistance
    return resistance(joint, action, rho, trace)


def _tension_ratio(joint: Joint, action: Action, trace: Trace = SILENT) -> float:
    return (
        trace(shared.rho_t, action.sigma_n, joint.steel.f_yd, joint.given.angle)
        if action.sigma_n < 0
        else 0.0
    )


def _check(joint: Joint, load: JointLoad, action: Action, sheet: Sheet) -> bool:
    """Enter the checks of one load, and say whether the upper limit governs."""
    given, resistance = joint.given, _resistance(joint, action, joint.rho_i, sheet)
    area = given.b_i * (need(given.length) if given.z is None else given.z / given.beta)
    left = max(resistance.value, 0.0)
    note = _NO_RESISTANCE if ratio(action.stress, left) is None else None
    sheet.check(SHEAR, action.stress, left, load, note=note, force=(left * area / 1e3, "kN"))
    if action.sigma_n < 0:
        sheet.check(
            TENSION, _tension_ratio(joint, action), joint.rho_i, load, note=None if joint.rho_i else _NO_BARS
        )
    return resistance.total > resistance.limit


def _steps(joint: Joint, action: Action, sheet: Sheet, trace: Trace) -> tuple[float, Resistance]:
    return _tension_ratio(joint, action, trace), _resistance(joint, action, joint.rho_i, sheet, trace)


def _report(joint: Joint, action: Action, sheet: Sheet, trace: Trace) -> Resistance:
    rho_t, found = _steps(joint, action, sheet, trace)
    sheet.values.update(rho_i=joint.rho_i, rho_t=rho_t, f_cd=joint.concrete.f_cd_shear)
    sheet.values.update(cohesion=found.cohesion, friction=found.friction, steel_term=found.steel_term)
    if sheet.second_generation:
        sheet.values.update(tau_Edi=action.stress, tau_Rdi=found.value, tau_Rdi_max=found.limit)
    else:
        sheet.values.update(
            v_Edi=action.stress, v_Rdi=found.value, v_Rdi_max=found.limit, f_ctd=joint.concrete.f_ctd
        )
        c = first_generation.cohesion_factor(joint, action.sigma_n)
        sheet.values.update(c=c, mu=first_generation.FACTORS[joint.given.roughness][1])
    return found


def _report_required(joint: Joint, actions: Sequence[Action], sheet: Sheet) -> list[float | None]:
    """Report the ratio that serves all loads, and return that of each."""
    required_ratio = (
        second_generation.required_ratio if sheet.second_generation else first_generation.required_ratio
    )
    each = [required_ratio(joint, action, _tension_ratio(joint, action)) for action in actions]
    trace = sheet.trace(
        Text("Reinforcement required, over all loads", "Benodigde wapening, over alle belastingen")
    )
    rho = worst(each)
    if rho is None or not all(_holds(joint, action, rho, sheet) for action in actions):
        trace.missing(
            _RHO_I_REQ, Text("no amount of bars is enough", "geen enkele hoeveelheid staven volstaat")
        )
        sheet.values.update(rho_i_req=None, a_s_req=None)
    else:
        trace.value(
            _RHO_I_REQ, rho, Text("the least ratio that passes", "de kleinste verhouding die voldoet")
        )
        sheet.values.update(rho_i_req=rho, a_s_req=trace(shared.a_s_req, rho, joint.given.b_i))
    return each


def _holds(joint: Joint, action: Action, rho: float, sheet: Sheet) -> bool:
    return suffices(action.stress, _resistance(joint, action, rho, sheet).value)


def _check_edge(joint: Joint, sheet: Sheet) -> None:
    given = joint.given
    if given.t_min is None:
        return
    trace = sheet.trace(Text("Free edges", "Vrije randen"))
    least = trace(second_generation.a_s_min_edge, given.t_min, joint.concrete.f_ctm, joint.steel.f_yk)
    sheet.values["a_s_min_edge"] = least
    if given.a_s_edge is not None:
        sheet.check(EDGE, least, given.a_s_edge)
