"""Sets a slab up as a beam, and adds what only a slab needs."""

from typing import Any

from betoncheck.calculators.beam.geometry import Shape, flanged_shape, require_slender, require_web_width
from betoncheck.calculators.beam.member import Member
from betoncheck.calculators.beam.method import check_member
from betoncheck.codes.cracking import CRACK_WIDTH
from betoncheck.core.clause import EC2_2004
from betoncheck.core.exhibits import Handover
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import spacing
from .inputs import Inputs, Ribs
from .plan import add_plan
from .punching import punching_input
from .statics import statics_of


def run(given: Inputs, sheet: Sheet) -> None:
    if given.links and given.h < 200:
        raise Refusal(
            "h",
            Text(
                "A slab with links is at least 200 mm thick.",
                "Een vloer met beugels is ten minste 200 mm dik.",
            ),
        )
    span, span_ratio = _spans(given, sheet)
    member = Member(sheet, given, _shape(given), given.member, statics_of(given))
    add_plan(sheet, given)
    widest = spacing.widest_spacing(sheet, given.h) if member.solid_slab else None
    check_member(member, span, span_ratio=span_ratio, widest=widest)
    sheet.not_checked(
        Text(
            "The other direction: make that a second calculation",
            "De andere richting: maak daarvoor een tweede berekening",
        )
    )
    if given.ribs:
        _mind_ribs(sheet, given.ribs, given.h)
        return
    sheet.note(
        Text(
            "Forces, moments and areas are per metre of width.",
            "Krachten, momenten en oppervlakten gelden per meter breedte.",
        )
    )
    spacing.check(member)
    if given.h <= 200 and CRACK_WIDTH.name in sheet.outcomes and not sheet.second_generation:
        sheet.note(_CRACKS_WAIVED)
    if given.member == "two-way":
        sheet.warn(_CORNERS)
    if given.member == "flat":
        _mind_columns(member, given)


def _shape(given: Inputs) -> Shape:
    ribs = given.ribs
    if ribs is None:
        return Shape(1000.0, given.h, 1000.0)
    require_web_width(ribs.spacing, ribs.b_w, ribs.at("spacing"))
    return flanged_shape(
        ribs.b_w, given.h, ribs.h_f, ribs.spacing, (ribs.spacing - ribs.b_w) / 2, ribs.at("h_f")
    )


def _spans(given: Inputs, sheet: Sheet) -> tuple[float | None, float]:
    """The span for span over depth, and the longer over the shorter span."""
    span, span_2 = given.span, given.span_2
    if span_2 is None:
        return span, 1.0
    if span is None:
        raise Refusal(
            "span",
            Text(
                "Required for this kind of slab: enter the span along the bars.",
                "Verplicht bij deze soort vloer: vul de overspanning in de richting van de staven in.",
            ),
        )
    require_slender(span_2, given.h, "span_2")
    longer, ratio = max(span, span_2), max(span, span_2) / min(span, span_2)
    if given.member == "flat":
        return span if given.system == "cantilever" else longer, ratio
    if span > span_2:
        sheet.note(_SHORT_WAY_GOVERNS)
    return span if span <= span_2 else None, ratio


def _mind_ribs(sheet: Sheet, ribs: Ribs, h: float) -> None:
    thinnest = max(50.0, (ribs.spacing - ribs.b_w) / 10)
    conditions = {
        Text("ribs at most 1500 mm apart", "ribben op ten hoogste 1500 mm"): ribs.spacing <= 1500,
        Text("a rib at most 4 times as deep as wide", "een rib ten hoogste 4 maal zo hoog als breed"): h
        - ribs.h_f
        <= 4 * ribs.b_w,
        Text("a flange of at least {h} mm", "een spiegel van ten minste {h} mm", h=thinnest): ribs.h_f
        >= thinnest,
    }
    sheet.assume(
        Text("The limits on a ribbed slab", "De grenzen voor een ribbenvloer"),
        EC2_2004("5.3.1(6)").unconfirmed,
    )
    if broken := [condition for condition, holds in conditions.items() if not holds]:
        sheet.warn(_NO_SLAB(conditions=broken))
    sheet.note(
        Text(
            "Loads are per metre; bars and results are for one rib.",
            "Belastingen gelden per meter; staven en resultaten per rib.",
        )
    )
    sheet.warn(_CROSS_RIBS(most=10 * h))


def _mind_columns(member: Member, given: Inputs) -> None:
    sheet = member.sheet
    sheet.warn(_PUNCHING)
    for rule in _AT_COLUMNS:
        sheet.note(rule)
    sheet.assume(
        Text(
            "The detailing of a flat slab at its columns",
            "De detaillering van een vlakke plaatvloer bij de kolommen",
        ),
        EC2_2004("9.4").unconfirmed,
    )

    def prefilled() -> dict[str, Any]:
        return punching_input(member, given)

    sheet.handovers.append(
        Handover(Text("Check punching at a column", "Pons bij een kolom toetsen"), "punching", prefilled)
    )


_CRACKS_WAIVED = Text(
    "Up to 200 mm, 7.3.3(1) waives the crack check of a slab in a building. It is made here because you gave a load for it.",
    "Tot 200 mm vraagt 7.3.3(1) geen scheurtoets voor een vloer in een gebouw. Zij is hier gedaan "
    "omdat u er een belasting voor opgaf.",
)
_CORNERS = Text(
    "Corners that are held down need top and bottom steel for twisting.",
    "Hoeken die niet kunnen opwippen hebben boven en onder wapening nodig voor wringing.",
)
_SHORT_WAY_GOVERNS = Text(
    "Span over depth belongs to the shorter span: it is checked in the calculation of that direction.",
    "De slankheid hoort bij de kortste overspanning: zij wordt getoetst in de berekening van die richting.",
)
_NO_SLAB = Text(
    "To be analysed as a slab, a ribbed floor needs {conditions}. Otherwise take the ribs as separate beams.",
    "Om als plaat te mogen worden berekend, vraagt een ribbenvloer {conditions}. Beschouw de ribben "
    "anders als losse balken.",
)
_CROSS_RIBS = Text(
    "Cross ribs must be at most 10 h = {most} mm apart.",
    "Dwarsribben mogen ten hoogste 10 h = {most} mm uit elkaar liggen.",
)
_PUNCHING = Text(
    "Punching at the columns is a separate calculation, and it often governs.",
    "Pons bij de kolommen is een aparte berekening en is vaak maatgevend.",
)
_AT_COLUMNS = (
    Text(
        "Put half of the top steel within an eighth of the panel width on each side of the column, 9.4.1.",
        "Leg de helft van de bovenwapening binnen een achtste van de veldbreedte aan weerszijden van de kolom, 9.4.1.",
    ),
    Text(
        "Two bottom bars in each direction pass through the column.",
        "Twee onderstaven in elke richting lopen door de kolom.",
    ),
    Text(
        "An edge column takes a moment of at most 0.17 b_e d² f_ck from the slab.",
        "Een randkolom neemt uit de vloer een moment op van ten hoogste 0,17 b_e d² f_ck.",
    ),
)
