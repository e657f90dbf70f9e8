"""Bending: the resistance, the depth of the compression zone, and the required and least steel."""

from betoncheck.codes import flexure
from betoncheck.codes.column_detailing import A_S_MIN
from betoncheck.codes.loads import titles
from betoncheck.codes.materials import F_CD
from betoncheck.codes.resistance import M_RD, X_U, trace_state
from betoncheck.core.checks import Check, passes
from betoncheck.core.formula import SILENT, Trace
from betoncheck.core.text import Text
from betoncheck.section import State

from . import figures
from .geometry import A_S, Face, effective_depth
from .member import Action, Member, xi_lim
from .statics import M_ED

BENDING = Check("bending", Text("Bending", "Buiging"), "kNm")
NEUTRAL_AXIS = Check("x_u", Text("Depth of the compression zone", "Hoogte van de drukzone"), "mm")
CHECKS = (BENDING, NEUTRAL_AXIS, A_S_MIN)
VALUES = (F_CD, M_ED, effective_depth, A_S, X_U, M_RD, xi_lim, *flexure.REQUIRED_VALUES, flexure.A_s_min)

_UNSOLVED = Text("No state of equilibrium was found.", "Er is geen evenwichtstoestand gevonden.")
_TOO_SMALL = Text("The section is too small for this moment.", "De doorsnede is te klein voor dit moment.")
_BRITTLE = Text(
    "The compression zone is deeper than its limit under {loads}: the section has little ductility. "
    "Add compression steel or depth.",
    "De drukzone is hoger dan de grenswaarde bij {loads}: de doorsnede is weinig taai. Voeg drukwapening of hoogte toe.",
)
_BUCKLING = Text(
    "The Ø{dia} bars in compression are counted, which needs links at 15 Ø = {limit} mm or less.",
    "De staven Ø{dia} in de drukzone zijn meegerekend; daarvoor zijn beugels nodig op ten hoogste 15 Ø = {limit} mm.",
)


def check(member: Member) -> None:
    sheet = member.sheet
    faces = dict.fromkeys(action.face for action in member.ultimate)
    states = {face: member.section.limit_state(0.0, face.angle) for face in faces}
    brittle = [a.load for a in sheet.each(member.ultimate) if not _enter(member, a, states[a.face])]
    if brittle:
        sheet.warn(_BRITTLE(loads=titles(brittle)))
    for face, state in states.items():
        if state:
            _mind_compression_bars(member, face, state)
    action = member.shown(BENDING, member.ultimate)
    _report(member, action, states[action.face])
    if NEUTRAL_AXIS.name in sheet.outcomes:
        _trace_neutral_axis(member, action, states)
    least = member.shown(A_S_MIN, member.ultimate)
    least_steel(member, least, member.trace(A_S_MIN.label, least))


def least_steel(
    member: Member, action: Action, trace: Trace = SILENT, d: float | None = None
) -> float | None:
    face = action.face
    return flexure.least_steel(
        member.sheet,
        trace,
        member.concrete,
        member.steel,
        member.flexure(action, d),
        b_t=face.b_t,
        W=face.W,
        M_Ed=action.M,
    )


def _enter(member: Member, action: Action, state: State | None) -> bool:
    """Enter the checks of one load. False says that its compression zone is too deep, but that is no check."""
    sheet, (load, face, M_Ed, _) = member.sheet, action
    sheet.check(BENDING, M_Ed, state and abs(state.M_y) / 1e6, load, note=None if state else _UNSOLVED)
    least = least_steel(member, action)
    sheet.check(A_S_MIN, least, face.A_s, load, note=_TOO_SMALL if least is None else None)
    if state is None:
        return True
    deepest = member.xi_lim(load) * face.d
    if load.delta < 1 or sheet.annex == "NL":
        sheet.check(NEUTRAL_AXIS, state.x, deepest, load)
        return True
    return passes(state.x / deepest)


def _mind_compression_bars(member: Member, face: Face, state: State) -> None:
    compressed = [layer.dia for layer in face.opposite if layer.axis < state.x]
    if compressed:
        dia, links = min(compressed), member.given.links
        held = links is not None and links.spacing <= 15 * dia
        (member.sheet.note if held else member.sheet.warn)(_BUCKLING(dia=dia, limit=15 * dia))


def _report(member: Member, action: Action, state: State | None) -> None:
    sheet, face = member.sheet, action.face
    trace = member.trace(BENDING.label, action)
    member.statics.moment(action.load, trace)
    member.trace_face(trace, face)
    if state and sheet.detailed:
        trace_state(sheet, trace, member.section, state, 0.0, face.angle)
        figures.add_bending(member, action, state)
    trace = member.trace(Text("Steel required", "Benodigde wapening"), action)
    sheet.values.update(M_Ed=action.M, d=face.d, A_s=face.A_s)
    sheet.values.update(
        x_u=state and state.x, M_Rd=state and abs(state.M_y) / 1e6, xi_lim=member.xi_lim(action.load, trace)
    )
    sheet.values.update(
        member.flexure(action).required(action.M, trace)._asdict(), A_s_min=least_steel(member, action)
    )


def _trace_neutral_axis(member: Member, traced: Action, states: dict[Face, State | None]) -> None:
    """Only where another load governs it than the one whose bending is printed."""
    action = member.shown(NEUTRAL_AXIS, member.ultimate)
    if action is not traced and (state := states[action.face]):
        trace = member.trace(NEUTRAL_AXIS.label, action)
        member.trace_face(trace, action.face)
        trace.value(X_U, state.x)
        member.xi_lim(action.load, trace)
