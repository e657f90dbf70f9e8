"""The checks on a building, and the longest extension that each allows."""

from functools import cache
from typing import NamedTuple

from betoncheck.calculators.pile_group import checks as piles
from betoncheck.core.checks import Check, passes, ratio
from betoncheck.core.clause import EC2_2004, EN_1990, MECHANICS
from betoncheck.core.formula import SILENT, Quantity, Trace
from betoncheck.core.inputs import need
from betoncheck.core.text import Text
from betoncheck.section import find_threshold

from . import formulas
from .extension import LONGEST
from .model import Building, State, analyse

BUCKLING = Check("buckling", Text("Buckling", "Knik"), "kN", clause=formulas.ANNEX_H)
SECOND_ORDER = Check(
    "second_order", Text("Second order neglected", "Tweede orde verwaarloosd"), "kN", clause=formulas.ANNEX_H
)
COMPRESSION = Check("compression", Text("Compressive stress", "Drukspanning"), "MPa", clause=MECHANICS)
TENSION = Check("tension", Text("Tensile stress", "Trekspanning"), "MPa", clause=MECHANICS)
UNCRACKED = Check(
    "uncracked", Text("Stays uncracked", "Blijft ongescheurd"), "MPa", clause=EC2_2004("H.1.2").unconfirmed
)
DEFLECTION = Check(
    "deflection", Text("Top deflection", "Uitbuiging van de top"), "mm", "service", EN_1990("A1.4.3")
)
COLUMNS = Check("columns", Text("Facade columns", "Gevelkolommen"), "kN", clause=MECHANICS)
COLUMN_PILES = Check(
    "column_piles", Text("Piles of the columns", "Palen van de kolommen"), "kN", clause=MECHANICS
)
MOMENT_RESERVE = Check(
    "moment_reserve", Text("Known moment reserve", "Bekende momentreserve"), "kNm", clause=MECHANICS
)
CHECKS = {
    check.name: check
    for check in (
        *(BUCKLING, SECOND_ORDER, COMPRESSION, TENSION, UNCRACKED, DEFLECTION),
        *(piles.COMPRESSION, piles.TENSION, COLUMNS, COLUMN_PILES, MOMENT_RESERVE),
    )
}

LONGEST_EXTENSION = Text("Longest extension", "Langste uitkraging")
L_MAX = Quantity("L_max_m", "m", LONGEST_EXTENSION, symbol="L_max")
L_MAX_BY_CHECK = {
    name: L_MAX.variant(
        f"L_max_{name}_m", label=Text.same("{a}: {b}", a=LONGEST_EXTENSION, b=check.label), symbol="L_max"
    )
    for name, check in CHECKS.items()
}
R_C = Quantity(
    "R_c", "kN", Text("Reaction of the extension alone", "Reactie van de uitkraging alleen"), MECHANICS
)
M_C = formulas.M_k.variant("M_c")

LENGTHS = [quarters / 4 for quarters in range(4 * LONGEST + 1)]
Unities = dict[str, float | None]


def weight_alone(building: Building, L: float, W_Ed: float, trace: Trace = SILENT) -> tuple[float, float]:
    """The facade reaction and the moment on the bracing, without wind or settlement."""
    frame = building.ultimate
    R_c = trace.value(R_C, frame.weight_reaction(W_Ed, L, trace, settled=False))
    return R_c, trace(M_C, W_Ed, need(frame.extension).e, L, R_c, 0.0)


def demands(building: Building, state: State) -> dict[str, tuple[float, float]]:
    """The demand and resistance of each check that applies."""
    limits, extension, F_V_Ed, F_V_B = (
        building.limits,
        building.extension,
        state.loading.F_V_Ed,
        building.ultimate.F_V_B,
    )
    tension = max(0.0, -state.lowest.sigma)
    found = {BUCKLING.name: (F_V_Ed, F_V_B)}
    if not building.amplify:
        found[SECOND_ORDER.name] = F_V_Ed, 0.1 * F_V_B
    found[COMPRESSION.name] = max(0.0, state.highest.sigma), limits.f_cd
    found[TENSION.name] = tension, limits.sigma_t_Rd
    if limits.f_ctm is not None:
        found[UNCRACKED.name] = tension, limits.f_ctm
    found[DEFLECTION.name] = state.deflection.u, limits.u_lim
    if building.foundation:
        pressed, pulled = building.foundation.worst(building.feet(state.loading, state.cases))
        found[piles.COMPRESSION.name], found[piles.TENSION.name] = pressed[1:], pulled[1:]
    if extension is None:
        return found
    for check, support in ((COLUMNS, extension.column), (COLUMN_PILES, extension.cap)):
        if support:
            share, reserve = support
            found[check.name] = formulas.N_col(share, state.R_max), reserve
    if extension.M_reserve is not None:
        _, M_c = weight_alone(building, state.loading.L, state.loading.W_Ed)
        found[MOMENT_RESERVE.name] = abs(M_c), extension.M_reserve
    return found


class Scan(NamedTuple):
    longest: dict[str, float]
    """By check, the shortest first."""
    unities: list[Unities]
    """At each of `LENGTHS`; empty where the building buckles."""


def scan(building: Building) -> Scan:
    """Scans upward before it bisects, because a unity need not rise steadily with the length."""

    @cache
    def unities(L: float) -> Unities:
        state = analyse(building, building.loading(L))
        return (
            {} if state is None else {name: ratio(*pair) for name, pair in demands(building, state).items()}
        )

    def longest(name: str) -> float:
        for index, found in enumerate(curves):
            if not passes(found.get(name)):
                bracket = LENGTHS[index], LENGTHS[max(0, index - 1)]
                return find_threshold(lambda L: passes(unities(L).get(name)), *bracket, x_tol=1e-3) or 0.0
        return float(LONGEST)

    curves = [unities(L) for L in LENGTHS]
    lengths = {name: longest(name) for name in curves[0] or _applicable(building)}
    return Scan(dict(sorted(lengths.items(), key=lambda item: item[1])), curves)


def _applicable(building: Building) -> list[str]:
    """The checks of a building that buckles even without its extension."""
    extension = need(building.extension)
    absent = {
        SECOND_ORDER.name: building.amplify,
        UNCRACKED.name: building.limits.f_ctm is None,
        piles.COMPRESSION.name: building.foundation is None,
        piles.TENSION.name: building.foundation is None,
        COLUMNS.name: not extension.column,
        COLUMN_PILES.name: not extension.cap,
        MOMENT_RESERVE.name: extension.M_reserve is None,
    }
    return [name for name in CHECKS if not absent.get(name)]
