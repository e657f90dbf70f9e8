"""The detailing of a column or a wall."""

from collections.abc import Sequence
from itertools import pairwise

from betoncheck.codes import column_detailing as shared
from betoncheck.codes.areas import bar_area
from betoncheck.codes.bars import Faces
from betoncheck.codes.column_inputs import WALL_STRIP
from betoncheck.codes.sections import Circle, Rectangle
from betoncheck.core.checks import Check
from betoncheck.core.clause import EC2_2004
from betoncheck.core.expression import larger, smaller
from betoncheck.core.formula import Trace, formula
from betoncheck.core.text import Text

from .column import Column
from .inputs import ColumnLoad

BAR_SPACING_MAX = Check(
    "bar_spacing_max",
    Text("Spacing of the vertical bars", "Afstand van de verticale staven"),
    "mm",
    "detailing",
    bound="most",
)
A_H_MIN = Check(
    "A_h_min", Text("Horizontal reinforcement", "Horizontale wapening"), "mm²/m", "detailing", bound="least"
)
CHECKS = (*shared.CHECKS, BAR_SPACING_MAX, A_H_MIN)

_CORNERS = Check(
    "bar_count",
    Text("A bar in each corner", "Een staaf in elke hoek"),
    "",
    "detailing",
    EC2_2004("9.5.2(4)").unconfirmed,
    bound="least",
)
_HORIZONTAL_SPACING = Check(
    "link_spacing",
    Text("Spacing of the horizontal bars", "Afstand van de horizontale staven"),
    "mm",
    "detailing",
    EC2_2004("9.6.3(2)"),
    bound="most",
)
_CORNER_REACH = 100
_MOST_HORIZONTAL_SPACING = 400.0


@formula("mm²", shared.A_S_MIN.label, EC2_2004("9.6.2(1)"), name="A_s_min")
def wall_A_s_min(A_c: float) -> float:
    return 0.002 * A_c


@formula(
    "mm",
    Text("Largest spacing of the vertical bars", "Grootste afstand van de verticale staven"),
    EC2_2004("9.6.2(3)"),
)
def s_max(h: float) -> float:
    return smaller(3 * h, 400)


@formula("mm²/m", Text("Least horizontal steel", "Minimale horizontale wapening"), EC2_2004("9.6.3(1)"))
def A_h_min(A_s: float, A_c: float) -> float:
    return larger(A_s / 4, 0.001 * A_c)


@formula(
    "mm²/m", Text("Horizontal steel, both faces", "Horizontale wapening, beide zijden"), EC2_2004("9.6.3(1)")
)
def A_h(dia: float, s: float) -> float:
    return 2 * bar_area(dia) * WALL_STRIP / s


def check(column: Column, loads: Sequence[ColumnLoad]) -> float | None:
    """Enter the detailing checks, and return the minimum steel; None under NEN 6720."""
    sheet = column.sheet
    if column.nen:
        sheet.warn(
            Text(
                "Detailing is not checked under NEN 6720.",
                "De detaillering wordt bij NEN 6720 niet getoetst.",
            )
        )
        if links := column.given.links:
            note = Text(
                "The links Ø{dia}-{s} only set the place of the bars.",
                "De beugels Ø{dia}-{s} bepalen alleen de plaats van de staven.",
            )
            sheet.note(note(dia=links.dia, s=links.spacing))
        sheet.values.update(A_s_min=None, s_cl_max=None)
        return None
    trace = sheet.trace(Text("Detailing", "Detaillering"))
    least, spacing = _wall(column, trace) if column.geometry.wall else _column(column, loads, trace)
    sheet.values.update(A_s_min=least, s_cl_max=spacing)
    if column.given.links is None:
        sheet.warn(
            Text(
                "No links or horizontal bars are given: they are not checked, and the bars lie directly under the cover.",
                "Er zijn geen beugels of horizontale staven opgegeven: ze zijn niet getoetst, en de staven liggen "
                "direct onder de dekking.",
            )
        )
    if not all(bar.dia for bar in column.geometry.bars):
        sheet.note(
            Text(
                "Bars given by their area are left out of the checks on diameter, spacing and links.",
                "Staven die als oppervlakte zijn opgegeven, tellen niet mee in de toetsen op diameter, afstand en beugels.",
            )
        )
    return least


def _column(column: Column, loads: Sequence[ColumnLoad], trace: Trace) -> tuple[float, float]:
    sheet, geometry, links = column.sheet, column.geometry, column.given.links
    outline, sizes = geometry.outline, [bar.dia for bar in geometry.bars if bar.dia]
    forces = ((load, load.N_Ed) for load in loads)
    least = shared.check_least_steel(sheet, trace, geometry.A_s, outline.area, column.steel.f_yd, forces)
    shared.check_most_steel(sheet, trace, geometry.A_s, outline.area)
    if sizes:
        shared.check_bar_dia(sheet, min(sizes))
    _check_count(column)
    shared.check_gaps(sheet, trace, geometry.bars, column.given.d_g)
    spacing = shared.largest_link_spacing(
        sheet, trace, min(sizes, default=None), min(outline.width, outline.height)
    )
    if links:
        shared.check_links(sheet, trace, links.dia, links.spacing, max(sizes, default=0.0), spacing)
    reminder = Text(
        "Near beams, slabs and laps, links may be at most {s:.0f} mm apart (0.6·s_cl,max). Tie every compressed bar "
        "that is more than 150 mm from a held one.",
        "Nabij balken, vloeren en overlappingen is de beugelafstand ten hoogste {s:.0f} mm (0,6·s_cl,max). Steun elke "
        "gedrukte staaf die meer dan 150 mm van een gesteunde staaf ligt.",
    )
    sheet.note(reminder(s=0.6 * spacing))
    sheet.assume(
        Text(
            "Closer links near joints, and ties within 150 mm",
            "Dichtere beugels bij knopen, en steun binnen 150 mm",
        ),
        EC2_2004("9.5.3").unconfirmed,
    )
    return least, spacing


def _check_count(column: Column) -> None:
    sheet, shape, bars = column.sheet, column.geometry.shape, column.geometry.bars
    if isinstance(shape, Circle):
        shared.check_ring_count(sheet, len(bars))
    elif isinstance(shape, Rectangle):
        reach = column.given.cover + _CORNER_REACH
        held = {
            (bar.y > 0, bar.z > 0)
            for bar in bars
            if bar.y and bar.z and max(shape.b / 2 - abs(bar.y), shape.h / 2 - abs(bar.z)) <= reach
        }
        none = None if held else Text("No corner holds a bar.", "In geen enkele hoek ligt een staaf.")
        sheet.check(_CORNERS, 4, len(held), note=none)
    else:
        sheet.note(Text("Each corner needs a bar (9.5.2(4)).", "In elke hoek hoort een staaf (9.5.2(4))."))


def _wall(column: Column, trace: Trace) -> tuple[float, float]:
    sheet, geometry, links = column.sheet, column.geometry, column.given.links
    A_s, A_c = geometry.A_s, geometry.outline.area
    least = trace(wall_A_s_min, A_c)
    if sheet.second_generation or sheet.annex == "NL":
        kept = Text(
            "The wall keeps the minimum steel that the 2004 edition recommends",
            "Voor de wand geldt de minimumwapening die de editie van 2004 aanbeveelt",
        )
        sheet.assume(kept, EC2_2004("9.6").unconfirmed)
    sheet.check(shared.A_S_MIN, least, A_s)
    sheet.check(shared.A_S_MAX, A_s, trace(shared.A_s_max.variant(clause=EC2_2004("9.6.2(1)")), A_c))
    if spacing := _vertical_spacing(column):
        sheet.check(BAR_SPACING_MAX, spacing, trace(s_max, geometry.outline.height))
    if links:
        sheet.check(A_H_MIN, trace(A_h_min, A_s, A_c), trace(A_h, links.dia, links.spacing))
        sheet.check(_HORIZONTAL_SPACING, links.spacing, _MOST_HORIZONTAL_SPACING)
    if A_s > 0.02 * A_c:
        sheet.warn(
            Text(
                "With more than 2% of vertical steel, a wall needs links as a column does (9.6.4).",
                "Bij meer dan 2% verticale wapening heeft een wand beugels nodig, zoals een kolom (9.6.4).",
            )
        )
    return least, _MOST_HORIZONTAL_SPACING


def _vertical_spacing(column: Column) -> float | None:
    """The widest gap on either face, the strip being repeated sideways; None if no bar has a diameter."""
    if spacings := [layout.spacing for layout in column.given.bars if isinstance(layout, Faces)]:
        return min(spacings)
    gaps: list[float] = []
    for side in (1, -1):
        places = sorted(bar.y for bar in column.geometry.bars if bar.dia and side * bar.z >= 0)
        gaps += [b - a for a, b in pairwise([*places, *(y + WALL_STRIP for y in places[:1])])]
    return max(gaps, default=None)
