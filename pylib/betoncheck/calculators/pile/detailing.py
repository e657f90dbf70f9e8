"""Cover and detailing, on the nominal section."""

from collections.abc import Sequence
from math import pi

from betoncheck.codes import column_detailing as column
from betoncheck.codes.column_detailing import A_S_MIN, BAR_COUNT, BAR_DIA, BAR_GAP_MIN
from betoncheck.codes.cover import COVER
from betoncheck.core.checks import Check
from betoncheck.core.clause import EC2_2004, GEOMETRY, OUR_RULE
from betoncheck.core.expression import sin
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.national import National
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .cage import Cage, Ring
from .inputs import PileLoad
from .pile import BORED_PILES

_CAST_PILES = EC2_2004("9.8.5(3)")
BAR_GAP_MAX = Check(
    "bar_gap_max",
    Text("Largest gap between bars", "Grootste vrije ruimte tussen staven"),
    "mm",
    "detailing",
    _CAST_PILES,
    bound="most",
)
LINK_GAP_MIN = Check(
    "link_gap_min",
    Text("Clear gap between links", "Vrije ruimte tussen beugels"),
    "mm",
    "detailing",
    BORED_PILES.unconfirmed,
    bound="least",
)
CHECKS = (COVER, *column.CHECKS, BAR_GAP_MAX, LINK_GAP_MIN)
VALUES = (column.A_s_min, column.A_s_max, column.s_cl_max)

_SLENDER = Text("EN 1536 itself accepts four bars of 12 mm.", "EN 1536 zelf staat vier staven van 12 mm toe.")
PILE_DIA_MIN = National(
    "pile_dia_min",
    "mm",
    Text("Least bar diameter in a cast pile", "Kleinste staafdiameter in een gestorte paal"),
    _CAST_PILES,
    symbol="dia_min",
    values={"EN": 16},
    limits=(8, 40),
    help=_SLENDER,
)
PILE_N_MIN = National(
    "pile_n_min",
    "",
    Text("Least number of bars in a cast pile", "Kleinste aantal staven in een gestorte paal"),
    _CAST_PILES,
    symbol="n_min",
    values={"EN": 6},
    limits=(3, 60),
    help=_SLENDER,
)
_LARGEST_GAP = 200.0
_FLOW = Quantity(
    "a_min",
    "mm",
    Text("Gap that the concrete needs to flow", "Ruimte om het beton te laten doorstromen"),
    BORED_PILES,
)
_FLOW_OF_FINE_CONCRETE = _FLOW.variant(clause=BORED_PILES.unconfirmed)
_AS_A_COLUMN = Text(
    "A cast pile keeps a column's limits on the area of steel and the spacing of the links",
    "Een gestorte paal houdt de grenzen van een kolom voor de hoeveelheid wapening en de beugelafstand",
)
_TOUCHING = Text("They touch.", "Ze raken elkaar.")
_AT_THE_FACE = Text(
    "The cage reaches the face of the concrete.", "De korf raakt de buitenkant van het beton."
)


@formula("mm²", A_S_MIN.label, _CAST_PILES.table("9.6N"), name="A_s_min")
def _least_steel_of_a_cast_pile(A_c: float) -> float:
    return 0.005 * A_c if A_c <= 5e5 else 2500.0 if A_c <= 1e6 else 0.0025 * A_c


@formula("mm", BAR_GAP_MIN.label, GEOMETRY, name="a")
def _straight_gap(r_s: float, n: float, dia: float) -> float:
    return 2 * r_s * sin(pi / n) - dia


@formula("mm", Text("Gap along the ring", "Vrije ruimte langs de krans"), GEOMETRY, name="a_arc")
def _curved_gap(r_s: float, n: float, dia: float) -> float:
    return 2 * pi * r_s / n - dia


def check_cage(sheet: Sheet, cage: Cage, trace: Trace = SILENT) -> dict[str, float]:
    """All that does not depend on the loads. Returns the limits, by their names in the result."""
    ring, pile = cage.ring, cage.ring.pile
    if ring.c_nom is not None:
        sheet.check(COVER, ring.c_nom, ring.least_cover, note=None if ring.least_cover else _AT_THE_FACE)
    if pile.cast_in_place:
        _check_cast_pile(sheet, cage, trace)
    else:
        _check_column_bars(sheet, ring, trace)
    most = column.check_most_steel(sheet, trace, ring.A_s, pile.nominal_outline.area)
    widest = column.largest_link_spacing(sheet, trace, ring.dia, pile.D_nom)
    column.check_links(sheet, trace, ring.link_dia, cage.spacing, ring.dia, widest)
    return {"A_s_max": most, "s_cl_max": widest}


def check_least_steel(sheet: Sheet, ring: Ring, loads: Sequence[PileLoad], trace: Trace = SILENT) -> float:
    pile, area = ring.pile, ring.pile.nominal_outline.area
    if pile.cast_in_place:
        least = trace(_least_steel_of_a_cast_pile, area)
        sheet.check(A_S_MIN, least, ring.A_s)
        return least
    forces = ((load, load.N_Ed) for load in loads if load.state == "uls")
    return column.check_least_steel(sheet, trace, ring.A_s, area, pile.steel.f_yd, forces)


def _check_column_bars(sheet: Sheet, ring: Ring, trace: Trace) -> None:
    given = ring.pile.given
    if given.member == "precast_pile" and sheet.annex == "BE":
        sheet.check(
            BAR_DIA, sheet.national(column.LEAST_BAR_DIA, column.LEAST_BAR_DIA.values["EN"]), ring.dia
        )
    else:
        column.check_bar_dia(sheet, ring.dia)
    column.check_ring_count(sheet, ring.n)
    _check_gap(
        sheet,
        BAR_GAP_MIN,
        trace(column.a_min, ring.dia, given.d_g),
        trace(_straight_gap, ring.r_s, ring.n, ring.dia),
    )


def _check_cast_pile(sheet: Sheet, cage: Cage, trace: Trace) -> None:
    ring = cage.ring
    sheet.assume(_AS_A_COLUMN, OUR_RULE)
    sheet.check(BAR_DIA, sheet.national(PILE_DIA_MIN), ring.dia)
    sheet.check(BAR_COUNT, sheet.national(PILE_N_MIN), ring.n)
    least = (
        trace.value(_FLOW_OF_FINE_CONCRETE, 80.0) if ring.pile.given.d_g <= 20 else trace.value(_FLOW, 100.0)
    )
    _check_gap(sheet, BAR_GAP_MIN, least, trace(_straight_gap, ring.r_s, ring.n, ring.dia))
    sheet.check(BAR_GAP_MAX, max(trace(_curved_gap, ring.r_s, ring.n, ring.dia), 0.0), _LARGEST_GAP)
    _check_gap(sheet, LINK_GAP_MIN, least, cage.spacing - ring.link_dia)


def _check_gap(sheet: Sheet, check: Check, least: float, gap: float) -> None:
    sheet.check(check, least, max(gap, 0.0), note=None if gap > 0 else _TOUCHING)
