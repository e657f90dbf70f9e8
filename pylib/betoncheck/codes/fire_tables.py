"""The tabulated fire resistance of beams and slabs (EN 1992-1-2, section 5). Sizes are in mm."""

from typing import Any, Literal, NamedTuple

from betoncheck.core.checks import Check
from betoncheck.core.clause import EC2_FIRE, Clause
from betoncheck.core.formula import Quantity, Trace, formula
from betoncheck.core.inputs import Option, choice
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .interpolation import interpolate

Beam = Literal["beam", "continuous_beam", "waffle"]
Slab = Literal["one-way", "two-way", "flat"]
FIRE_MINUTES = (30, 60, 90, 120, 180, 240)

# Pairs of width and axis distance.
_BEAMS: dict[Beam, dict[int, tuple[tuple[int, int], ...]]] = {
    "beam": {
        30: ((80, 25), (120, 20), (160, 15), (200, 15)),
        60: ((120, 40), (160, 35), (200, 30), (300, 25)),
        90: ((150, 55), (200, 45), (300, 40), (400, 35)),
        120: ((200, 65), (240, 60), (300, 55), (500, 50)),
        180: ((240, 80), (300, 70), (400, 65), (600, 60)),
        240: ((280, 90), (350, 80), (500, 75), (700, 70)),
    },
    "continuous_beam": {
        30: ((80, 15), (160, 12)),
        60: ((120, 25), (200, 12)),
        90: ((150, 35), (250, 25)),
        120: ((200, 45), (300, 35), (450, 35), (500, 30)),
        180: ((240, 60), (400, 50), (550, 50), (600, 40)),
        240: ((280, 75), (500, 60), (650, 60), (700, 50)),
    },
    "waffle": {
        30: ((80, 10),),
        60: ((100, 25), (120, 15), (200, 10)),
        90: ((120, 35), (160, 25), (250, 15)),
        120: ((160, 45), (190, 40), (300, 30)),
        180: ((310, 60), (600, 50)),
        240: ((450, 70), (700, 60)),
    },
}
_BEAM_TABLES: dict[Beam, str] = {"beam": "5.5", "continuous_beam": "5.6", "waffle": "5.11"}
_LAST_WITH_CORNER_RULE: dict[Beam, int] = {"beam": 2, "continuous_beam": 1}

# The thickness; then the axis distance one-way, two-way up to a span ratio of 1.5, and up to 2.
_SLABS = {
    30: (60, 10, 10, 10),
    60: (80, 20, 10, 15),
    90: (100, 30, 15, 20),
    120: (120, 40, 20, 25),
    180: (150, 55, 30, 40),
    240: (175, 65, 40, 50),
}
_FLAT_SLABS = {30: (150, 10), 60: (180, 15), 90: (200, 25), 120: (200, 35), 180: (200, 45), 240: (200, 50)}

FIRE_SIZE = Check(
    "fire_size", Text("Size for fire", "Afmeting bij brand"), "mm", clause=EC2_FIRE("5"), bound="least"
)
FIRE_AXIS_DISTANCE = Check(
    "fire_axis_distance",
    Text("Axis distance for fire", "Wapeningsafstand bij brand"),
    "mm",
    clause=EC2_FIRE("5"),
    bound="least",
)
SIZE_MIN = Quantity("size_min", "mm", Text("Least size for fire", "Kleinste afmeting bij brand"), symbol="")
A_FIRE = Quantity("a_fire", "mm", Text("Least axis distance", "Kleinste wapeningsafstand"))
_B_MIN = SIZE_MIN.variant(label=Text("Least width for fire", "Kleinste breedte bij brand"), symbol="b_min")
_H_MIN = SIZE_MIN.variant(label=Text("Least thickness for fire", "Kleinste dikte bij brand"), symbol="h_s")


@formula("mm", Text("Side axis distance of a corner bar", "Zijdelingse afstand van een hoekstaaf"), EC2_FIRE)
def a_sd(a_fire: float) -> float:
    return a_fire + 10


A_SD = a_sd


class FireRequirement(NamedTuple):
    """`a_sd` is for the corner bar of a single layer; a slab has none."""

    size_min: float
    a_fire: float
    a_sd: float | None


def fire_input() -> Any:
    return choice(
        Text("Fire resistance", "Brandwerendheid"),
        *(Option(minutes, Text("{n} minutes", "{n} minuten", n=minutes)) for minutes in FIRE_MINUTES),
        default=None,
        default_text=Text("not checked", "niet getoetst"),
        help=Text("By the tables of EN 1992-1-2.", "Volgens de tabellen van EN 1992-1-2."),
    )


def beam_in_fire(
    sheet: Sheet, trace: Trace, minutes: int, member: Beam, *, b: float, f_ck: float
) -> FireRequirement:
    """What a beam or rib of width `b` needs. The table's conditions go on the sheet, but no check."""
    row = _BEAMS[member][minutes]
    clause = _table(_BEAM_TABLES[member], minutes == 180 or (member, minutes) == ("waffle", 30))
    size = trace.value(_B_MIN.variant(clause=clause), float(row[0][0]))
    at_width = Text("at b = {b} mm", "bij b = {b} mm", b=b)
    axis = trace.value(A_FIRE.variant(clause=clause), interpolate(b, row), at_width)
    corner = a_sd.variant(clause=clause)
    if member != "waffle" and b > row[_LAST_WITH_CORNER_RULE[member]][0]:
        side = trace.value(corner, axis, Text("no increase at this width", "geen toeslag bij deze breedte"))
    else:
        side = trace(corner, axis)
    _state_assumptions(sheet, f_ck, side)
    if member != "beam":
        _state_continuity(sheet, minutes)
    if member == "continuous_beam" and minutes >= 120:
        sheet.note(_PINNED_END(width=row[1][0]))
    if member == "waffle":
        sheet.note(_WAFFLE(h=_SLABS[minutes][0]))
    return FireRequirement(size, axis, side)


def slab_thickness_in_fire(trace: Trace, minutes: int) -> float:
    """The least thickness of a solid slab on line supports, or of the flange over ribs."""
    return trace.value(_H_MIN.variant(clause=_table("5.8", minutes in (30, 180))), float(_SLABS[minutes][0]))


def slab_in_fire(
    sheet: Sheet,
    trace: Trace,
    minutes: int,
    member: Slab,
    *,
    f_ck: float,
    span_ratio: float = 1.0,
    redistributed: bool = False,
) -> FireRequirement:
    """What a solid slab needs. `redistributed`, by over 15%, gives a flat slab the one-way axis distance."""
    _, one_way, square, oblong = _SLABS[minutes]
    clause = _table("5.9" if member == "flat" else "5.8", minutes in (30, 180))
    why = None
    if member == "flat":
        thickness, axis = _FLAT_SLABS[minutes]
        size = trace.value(_H_MIN.variant(clause=clause), float(thickness))
        if redistributed:
            axis, clause = one_way, _table("5.8", unconfirmed=True)
            why = Text(
                "as one-way: over 15% is redistributed", "als in één richting: meer dan 15% herverdeeld"
            )
    else:
        size = slab_thickness_in_fire(trace, minutes)
        axis = one_way if member == "one-way" or span_ratio > 2 else oblong if span_ratio > 1.5 else square
        if member == "two-way" and span_ratio > 2:
            why = Text(
                "as one-way: the span ratio exceeds 2", "als in één richting: de verhouding is boven 2"
            )
        elif member == "two-way":
            sheet.note(_FOUR_EDGES)
    trace.value(A_FIRE.variant(clause=clause), axis, why)
    _state_assumptions(sheet, f_ck, axis)
    _state_continuity(sheet, minutes)
    if minutes >= 90:
        sheet.note(_FLAT_TOP_STEEL if member == "flat" else _SOLID_TOP_STEEL)
    return FireRequirement(size, float(axis), None)


def _table(number: str, unconfirmed: bool) -> Clause:
    return EC2_FIRE.table(number).unconfirmed if unconfirmed else EC2_FIRE.table(number)


def _state_assumptions(sheet: Sheet, f_ck: float, axis_distance: float) -> None:
    sheet.warn(_ASSUMED)
    sheet.assume(
        Text("The range of the fire tables", "Het bereik van de brandtabellen"), EC2_FIRE("5").unconfirmed
    )
    if f_ck > 50:
        sheet.warn(_TOO_STRONG)
    if axis_distance >= 70:
        sheet.warn(_MESH)


def _state_continuity(sheet: Sheet, minutes: int) -> None:
    sheet.note(_REDISTRIBUTION)
    if minutes >= 90:
        sheet.note(_TOP_STEEL)


_ASSUMED = Text(
    "The fire tables assume a load level of 0.7 in fire, and siliceous concrete up to C50/60. "
    "An axis distance from 70 mm needs surface mesh.",
    "De brandtabellen gaan uit van een belastingniveau van 0,7 bij brand en van grindbeton tot en met C50/60. "
    "Vanaf een wapeningsafstand van 70 mm is huidwapening nodig.",
)
_TOO_STRONG = Text(
    "This concrete is stronger than C50/60: the further fire rules for high-strength concrete are not applied.",
    "Dit beton is sterker dan C50/60: de aanvullende brandregels voor hogesterktebeton zijn niet toegepast.",
)
_MESH = Text(
    "Fire: the tables ask for an axis distance of 70 mm or more here, so add surface mesh.",
    "Brand: de tabellen vragen hier een wapeningsafstand van 70 mm of meer; pas dus huidwapening toe.",
)
_REDISTRIBUTION = Text(
    "Fire: the tables for continuous members and flat slabs allow at most 15% redistribution.",
    "Brand: de tabellen voor doorgaande elementen en vlakke plaatvloeren staan ten hoogste 15% herverdeling toe.",
)
_TOP_STEEL = Text(
    "Fire: over 0.3 l on each side of an inner support, keep top steel of at least A_s,req(0)·(1 − 2.5 x/l).",
    "Brand: houd over 0,3 l aan weerszijden van een tussensteunpunt ten minste A_s,req(0)·(1 − 2,5 x/l) "
    "als bovenwapening aan.",
)
_FLAT_TOP_STEEL = Text(
    "Fire: in the column strip, 20% of the top steel runs through the whole span.",
    "Brand: in de kolomstrook loopt 20% van de bovenwapening over de hele overspanning door.",
)
_SOLID_TOP_STEEL = Text(
    "Fire: in a continuous solid slab, the Belgian guide runs 20% of the top steel through the whole span.",
    "Brand: in een doorgaande massieve vloer laat de Belgische gids 20% van de bovenwapening doorlopen.",
)
_PINNED_END = Text(
    "Fire: with a pinned end and V_Ed > 0.67 V_Rd,max, the beam must be {width} mm wide at the first inner support.",
    "Brand: bij een scharnierend einde en V_Ed > 0,67 V_Rd,max moet de balk bij het eerste tussensteunpunt "
    "{width} mm breed zijn.",
)
_WAFFLE = Text(
    "Fire: the waffle slab needs at least one restrained edge, and a flange of {h} mm.",
    "Brand: de cassettevloer heeft ten minste één ingeklemde rand nodig, en een flens van {h} mm.",
)
_FOUR_EDGES = Text(
    "Fire: the two-way figure needs support on all four edges, and is to the lowest layer of bars.",
    "Brand: de waarde voor twee richtingen vraagt oplegging langs vier randen en geldt voor de onderste laag.",
)
