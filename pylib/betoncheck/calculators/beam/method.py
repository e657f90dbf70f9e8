"""Runs every check that the input calls for."""

from betoncheck.codes.cover import COVER_PARAMETERS
from betoncheck.codes.cracking import CRACK_PARAMETERS, CRACK_WIDTH
from betoncheck.codes.national import MATERIAL_PARAMETERS
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import bending, choices, cracks, detailing, figures, fire, flange, shear, span_depth, stresses
from .geometry import b_eff, shape_of
from .inputs import Inputs
from .member import Member
from .statics import Statics

PARAMETERS = (*MATERIAL_PARAMETERS, *COVER_PARAMETERS, *CRACK_PARAMETERS, flange.K_FLANGE)
CHECKS = (
    *bending.CHECKS,
    *shear.CHECKS,
    *flange.CHECKS,
    *stresses.CHECKS,
    *cracks.CHECKS,
    span_depth.SPAN_DEPTH,
    *fire.CHECKS,
    *detailing.CHECKS,
)
VALUES = (
    b_eff,
    *bending.VALUES,
    *shear.VALUES,
    *flange.VALUES,
    *stresses.VALUES,
    *cracks.VALUES,
    *span_depth.VALUES,
    *fire.VALUES,
    *detailing.VALUES,
)

_FLANGE_SHEAR = Text("flange shear", "afschuiving in de flens")
_SPAN_DEPTH = Text("span over depth", "slankheid")
_CRACK_STEEL = Text("the least steel for crack control", "de minimumwapening voor scheurbeheersing")
_LEFT_OUT = Text(
    "Not checked under the second generation: {checks}. The 2004 edition has these checks.",
    "Niet getoetst bij de tweede generatie: {checks}. De editie van 2004 heeft deze toetsen wel.",
)
_BEAM_SCOPE = Text(
    "Torsion, lateral buckling, and the anchorage, laps and curtailment of the bars are not checked.",
    "Wringing, kip, de verankering, de overlappingen en het inkorten van de staven zijn niet getoetst.",
)
_SLAB_SCOPE = Text(
    "Torsion, and the anchorage, laps and curtailment of the bars are not checked.",
    "Wringing, de verankering, de overlappingen en het inkorten van de staven zijn niet getoetst.",
)
_NO_ULTIMATE_LOAD = Text(
    "There is no ultimate load, so bending and shear are not checked.",
    "Er is geen UGT-belasting, zodat buiging en dwarskracht niet zijn getoetst.",
)
_SUPPORT_MOMENT = Text(
    "A support moment is taken as entered. Your analysis may take it at the face of a monolithic support (at least "
    "0.65 of the fixed-end moment), or lower it by F t/8 on a free support.",
    "Een steunpuntsmoment is genomen zoals opgegeven. U mag het nemen in de dag van een monoliete oplegging (ten minste "
    "0,65 van het volledige inklemmingsmoment), of het bij een vrije oplegging verlagen met F t/8.",
)


def run(given: Inputs, sheet: Sheet) -> None:
    shape = shape_of(given.section, sheet.trace(Text("Flange", "Flens")))
    check_member(Member(sheet, given, shape, "beam", Statics(given)), given.span)


def check_member(
    member: Member, span: float | None, *, span_ratio: float = 1.0, widest: float | None = None
) -> None:
    """`span` is the one for span over depth. A solid slab gives its longer over its shorter span, and its widest bar spacing."""
    sheet = member.sheet
    sheet.values.update(f_cd=member.concrete.f_cd, b_eff=member.shape.b_eff)
    c_nom = detailing.check_cover(member)
    _check_ultimate(member, widest)
    elastic = stresses.Stresses(member)
    stresses.check(member, elastic)
    cracks.check(member, elastic, c_nom)
    if sheet.second_generation:
        _warn_of_omissions(member, span)
    elif span is not None:
        span_depth.check(member, span)
    if span_depth.SPAN_DEPTH.name not in sheet.outcomes:
        sheet.not_checked(Text("Deflection", "Doorbuiging"))
    fire.check(member, span_ratio)
    detailing.check_bars(member)
    sheet.warn(_BEAM_SCOPE if member.kind == "beam" else _SLAB_SCOPE)


def _check_ultimate(member: Member, widest: float | None) -> None:
    sheet = member.sheet
    if not member.ultimate:
        sheet.warn(_NO_ULTIMATE_LOAD)
        figures.add_section(member)
        return
    bending.check(member)
    webs = shear.check(member)
    if member.shape.flanged and not sheet.second_generation:
        flange.check(member)
    if any(not action.face.sagging for action in member.ultimate):
        sheet.note(_SUPPORT_MOMENT)
    if sheet.detailed:
        choices.add_bar_choices(member, widest)
        choices.add_link_choices(member, webs)


def _warn_of_omissions(member: Member, span: float | None) -> None:
    called_for = {
        _FLANGE_SHEAR: member.shape.flanged,
        _SPAN_DEPTH: span is not None,
        _CRACK_STEEL: CRACK_WIDTH.name in member.sheet.outcomes,
    }
    if omitted := [subject for subject, applies in called_for.items() if applies]:
        member.sheet.warn(_LEFT_OUT(checks=omitted))
