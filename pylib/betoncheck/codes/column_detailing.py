"""The detailing limits of a column, which piles share. Each function enters its checks on the sheet."""

from collections.abc import Iterable, Sequence
from itertools import combinations

from betoncheck.core.checks import Check, NamedLoad, ratio, severity
from betoncheck.core.clause import EC2_2004, EC2_2023
from betoncheck.core.expression import larger, scale, smaller
from betoncheck.core.formula import Trace, formula
from betoncheck.core.national import National
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.section import Bar, clear_gap

A_S_MIN = Check(
    "A_s_min", Text("Minimum reinforcement", "Minimumwapening"), "mm²", "detailing", bound="least"
)
A_S_MAX = Check("A_s_max", Text("Maximum reinforcement", "Maximumwapening"), "mm²", "detailing", bound="most")
BAR_DIA = Check(
    "bar_dia", Text("Least bar diameter", "Kleinste staafdiameter"), "mm", "detailing", bound="least"
)
BAR_COUNT = Check("bar_count", Text("Number of bars", "Aantal staven"), "", "detailing", bound="least")
BAR_GAP_MIN = Check(
    "bar_gap_min",
    Text("Clear gap between bars", "Vrije ruimte tussen staven"),
    "mm",
    "detailing",
    bound="least",
)
LINK_DIA = Check("link_dia", Text("Link diameter", "Beugeldiameter"), "mm", "detailing", bound="least")
LINK_SPACING = Check("link_spacing", Text("Link spacing", "Beugelafstand"), "mm", "detailing", bound="most")
CHECKS = (A_S_MIN, A_S_MAX, BAR_DIA, BAR_COUNT, BAR_GAP_MIN, LINK_DIA, LINK_SPACING)

_FROM_MEMORY = EC2_2023("12.6").unconfirmed
LEAST_BAR_DIA = National(
    "dia_min",
    "mm",
    Text("Least bar diameter in a column", "Kleinste staafdiameter in een kolom"),
    EC2_2004("9.5.2(1)"),
    values={"EN": 8, "BE": 12},
    second_generation=(12, _FROM_MEMORY),
)
_LEAST_BAR_COUNT = National(
    "n_min",
    "",
    Text("Least number of bars in a circle", "Kleinste aantal staven in een cirkel"),
    EC2_2004("9.5.2(4)"),
    values={"EN": 4},
    second_generation=(6, _FROM_MEMORY),
)
_LINK_FACTOR = National(
    "k_cl",
    "",
    Text("Link spacing, in bar diameters", "Beugelafstand, in staafdiameters"),
    EC2_2004("9.5.3(3)"),
    values={"EN": 20, "BE": 15},
    second_generation=(15, _FROM_MEMORY),
)
_LINK_CAP = National(
    "s_cap",
    "mm",
    Text("Upper limit on the link spacing", "Bovengrens van de beugelafstand"),
    EC2_2004("9.5.3(3)"),
    values={"EN": 400, "BE": 300},
    second_generation=(300, _FROM_MEMORY),
)
_LARGEST_SPACING = Text("Largest link spacing", "Grootste beugelafstand")


@formula("mm²", A_S_MIN.label, EC2_2004("9.5.2(2)", "9.12N"))
def A_s_min(N_Ed: float, f_yd: float, A_c: float) -> float:
    return larger(0.1 * scale(N_Ed, 3) / f_yd, 0.002 * A_c)


@formula("mm²", A_S_MAX.label, EC2_2004("9.5.2(3)"))
def A_s_max(A_c: float) -> float:
    return 0.04 * A_c


@formula("mm", Text("Least clear gap", "Kleinste vrije ruimte"), EC2_2004("8.2(2)"))
def a_min(dia: float, d_g: float) -> float:
    return larger(dia, d_g + 5, 20)


@formula("mm", Text("Least link diameter", "Kleinste beugeldiameter"), EC2_2004("9.5.3(1)"))
def dia_w_min(dia_max: float) -> float:
    return larger(6, dia_max / 4)


@formula("mm", _LARGEST_SPACING, EC2_2004("9.5.3(3)"))
def s_cl_max(k_cl: float, dia_min: float, b_min: float, s_cap: float) -> float:
    return smaller(k_cl * dia_min, b_min, s_cap)


@formula("mm", _LARGEST_SPACING, EC2_2004("9.5.3(3)"), name="s_cl_max")
def _s_cl_max_without_bars(b_min: float, s_cap: float) -> float:
    return smaller(b_min, s_cap)


def check_least_steel(
    sheet: Sheet, trace: Trace, A_s: float, A_c: float, f_yd: float, forces: Iterable[tuple[NamedLoad, float]]
) -> float:
    """A_s,min for the largest force (kN). A load is named only where its force decides."""
    floor, largest = A_s_min(0.0, f_yd, A_c), 0.0
    sheet.check(A_S_MIN, floor, A_s)
    for load, N_Ed in forces:
        largest = max(largest, N_Ed)
        if (needed := A_s_min(N_Ed, f_yd, A_c)) > floor:
            sheet.check(A_S_MIN, needed, A_s, load)
    return trace(A_s_min, largest, f_yd, A_c)


def check_most_steel(sheet: Sheet, trace: Trace, A_s: float, A_c: float) -> float:
    most = trace(A_s_max, A_c)
    sheet.check(A_S_MAX, A_s, most)
    return most


def check_bar_dia(sheet: Sheet, thinnest: float) -> None:
    sheet.check(BAR_DIA, sheet.national(LEAST_BAR_DIA), thinnest)


def check_ring_count(sheet: Sheet, count: int) -> None:
    sheet.check(BAR_COUNT, sheet.national(_LEAST_BAR_COUNT), count)


def check_gaps(sheet: Sheet, trace: Trace, bars: Sequence[Bar], d_g: float) -> None:
    """The worst pair among the bars that have a diameter; two neighbours are enough for a ring."""
    sized = [bar for bar in bars if bar.dia]
    needed = {bar.dia: a_min(bar.dia, d_g) for bar in sized}
    pairs = [(max(a.dia, b.dia), max(0.0, clear_gap(a, b))) for a, b in combinations(sized, 2)]
    if pairs:
        dia, gap = max(pairs, key=lambda pair: severity(ratio(needed[pair[0]], pair[1])))
        touching = None if gap else Text("Two bars touch.", "Twee staven raken elkaar.")
        sheet.check(BAR_GAP_MIN, trace(a_min, dia, d_g), gap, note=touching)


def largest_link_spacing(sheet: Sheet, trace: Trace, thinnest: float | None, smaller_side: float) -> float:
    """s_cl,max; `thinnest` is None where no bar has a diameter."""
    clause = _FROM_MEMORY if sheet.second_generation else None
    if thinnest is None:
        return trace(_s_cl_max_without_bars.variant(clause=clause), smaller_side, sheet.national(_LINK_CAP))
    factor, cap = sheet.national(_LINK_FACTOR), sheet.national(_LINK_CAP)
    return trace(s_cl_max.variant(clause=clause) if clause else s_cl_max, factor, thinnest, smaller_side, cap)


def check_links(
    sheet: Sheet, trace: Trace, dia: float, spacing: float, thickest: float, s_max: float
) -> None:
    """`thickest` is the largest main bar, and `s_max` comes from `largest_link_spacing`."""
    sheet.check(LINK_DIA, trace(dia_w_min, thickest), dia)
    sheet.check(LINK_SPACING, spacing, s_max)
