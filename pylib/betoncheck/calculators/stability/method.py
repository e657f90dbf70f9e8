"""Checks a braced building, and finds the longest extension that it can take."""

from typing import Any

from betoncheck.calculators.pile_group import checks as piles
from betoncheck.codes.imperfection import theta_i
from betoncheck.codes.materials import Concrete
from betoncheck.core.checks import passes
from betoncheck.core.clause import OUR_RULE
from betoncheck.core.exhibits import Handover, Table
from betoncheck.core.formula import Quantity
from betoncheck.core.inputs import Record, need
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import bracing, charts, checks, elevation, formulas, limits, steps, wind
from .building import C, building_of
from .extension import LONGEST, Cantilever
from .inputs import Inputs
from .model import ABOVE_CONNECTION, Building, Loading, State, analyse

VALUES = (
    *(checks.L_MAX, formulas.n, formulas.amplification, steps.M_ED, formulas.sigma_max, formulas.sigma_min),
    Quantity("cracked", "", Text("The bracing cracks", "De kern of wanden scheuren"), symbol=""),
    *(
        formulas.u,
        formulas.u_lim,
        piles.P_MAX,
        piles.P_MIN,
        bracing.A,
        bracing.I,
        bracing.W,
        bracing.E,
        bracing.alpha_n,
    ),
    *(
        formulas.high,
        formulas.low,
        formulas.W_Ed,
        formulas.F_V_Ed,
        wind.q_p,
        wind.C_F,
        wind.q_w,
        theta_i,
        formulas.q_i,
    ),
    *(C, formulas.F_V_B, formulas.F_V_lim, checks.R_C, formulas.N_c, checks.M_C, steps.R_MAX, steps.R_MIN),
    *(formulas.M_res_compression, formulas.M_res_tension, formulas.M_res_piles, formulas.M_res_deflection),
    *(wind.F_side, wind.M_side, wind.T_side),
    *checks.L_MAX_BY_CHECK.values(),
)


def run(given: Inputs, sheet: Sheet) -> None:
    concrete = Concrete(sheet, given.concrete)
    building = building_of(sheet, given, concrete)
    trace = sheet.trace(Text("Design loads and second order", "Rekenbelastingen en tweede orde"))
    loading = building.loading(given.cantilever.length_m if given.cantilever else 0.0, trace)
    sheet.values |= {"W_Ed": loading.W_Ed, "F_V_Ed": loading.F_V_Ed, "q_i": loading.q_i, "n": loading.n}
    sheet.values["u_lim"] = building.limits.u_lim
    elevation.add(sheet, building, loading, given.depth_m)
    if given.cantilever and not sheet.verdict_only:
        _longest_extensions(sheet, building, loading.L)
    if state := analyse(building, loading):
        _check(sheet, building, state)
        charts.add_state(sheet, building, state)
        steps.record(sheet, building, state)
        sheet.values["cracked"] = -state.lowest.sigma > concrete.f_ctm
        limits.warn_of_state(sheet, given, concrete, building.extension, state)
        _offer_pile_group(sheet, given, building, state)
    else:
        _fail_by_buckling(sheet, building, loading)
    if given.cantilever:
        _side_wind(sheet, given.cantilever, building)
    limits.warn_of_input(sheet, given, building)
    limits.state_scope(sheet, building)


def _check(sheet: Sheet, building: Building, state: State) -> None:
    for name, (demand, resistance) in checks.demands(building, state).items():
        none_left = piles.NO_TENSILE_RESISTANCE if name == piles.TENSION.name else _NO_RESERVE
        sheet.check(
            checks.CHECKS[name], demand, resistance, note=none_left if demand and not resistance else None
        )
    if any(stress.case is ABOVE_CONNECTION for stress in (state.highest, state.lowest)):
        rule = Text(
            "The section just above the connection is checked too",
            "Ook de doorsnede net boven de aansluiting is getoetst",
        )
        sheet.assume(rule, OUR_RULE)


_NO_RESERVE = Text("Load is added where there is no reserve.", "Er komt belasting bij waar geen reserve is.")


def _fail_by_buckling(sheet: Sheet, building: Building, loading: Loading) -> None:
    """At the buckling load itself the ratio is 1, which would pass."""
    note = Text(
        "The building is unstable: its vertical load is at or beyond its buckling load. No moments, stresses or "
        "deflections exist. Stiffen the bracing or its foundation.",
        "Het gebouw is instabiel: de verticale belasting is gelijk aan of groter dan de kniklast. Er bestaan geen "
        "momenten, spanningen of uitbuigingen. Maak de kern, de wanden of de fundering stijver.",
    )
    unity = None if passes(1 / loading.n) else 1 / loading.n
    sheet.check(checks.BUCKLING, loading.F_V_Ed, building.ultimate.F_V_B, unity=unity, note=note)


def _longest_extensions(sheet: Sheet, building: Building, L: float) -> None:
    scan = checks.scan(building)
    sheet.values["L_max_m"] = min(scan.longest.values())
    sheet.values |= {checks.L_MAX_BY_CHECK[name].name: length for name, length in scan.longest.items()}
    if not sheet.detailed or not scan.unities[0]:
        return
    caption = Text(
        "For a feasibility study: the length at which each check first fails. The search ends at {most} m.",
        "Voor een haalbaarheidsstudie: de lengte waarbij elke toets voor het eerst niet voldoet. Er is gezocht tot {most} m.",
    )
    columns = [Text("Check", "Toets"), Text.same("L_max (m)")]
    rows = [(checks.CHECKS[name].label, charts.shown_length(length)) for name, length in scan.longest.items()]
    sheet.tables.append(
        Table(checks.LONGEST_EXTENSION, columns, rows, marked=(0,), caption=caption(most=LONGEST), main=True)
    )
    charts.add_scan(sheet, scan, L)


def _side_wind(sheet: Sheet, given: Cantilever, building: Building) -> None:
    if given.height_m is None:
        return
    trace = sheet.trace(Text("Wind on the side face, for information", "Wind op de zijgevel, ter informatie"))
    force = sheet.values["F_side"] = trace(
        wind.F_side, need(building.wind.p_w), given.length_m, given.height_m
    )
    sheet.values["M_side"] = trace(wind.M_side, building.gamma_Q, force, given.level_m)
    sheet.values["T_side"] = trace(wind.T_side, building.gamma_Q, force, given.facade_m, given.length_m)
    note = Text(
        "The wind on the side face ({F} kN) is only reported. Check the other axis in a second calculation with it as "
        "the extra wind force, and the corner piles in a pile group with both moments.",
        "De wind op de zijgevel ({F} kN) is alleen vermeld. Toets de andere as in een tweede berekening met deze kracht "
        "als extra windkracht, en de hoekpalen in een paalgroep met beide momenten.",
    )
    sheet.note(note(F=force))


def _entered(record: Record) -> dict[str, Any]:
    return {key: record.peek(key) for key in record.fields if record.was_given(key)}


def _offer_pile_group(sheet: Sheet, given: Inputs, building: Building, state: State) -> None:
    def group() -> dict[str, Any]:
        feet = zip(steps.foot_names(building, state), building.feet(state.loading, state.cases), strict=True)
        return {
            "pile": _entered(need(given.pile)),
            "piles": [_entered(grid) for grid in need(given.piles)],
            "loads": [{"name": name, "N_Ed": round(N, 1), "M_Edy": round(M, 1)} for name, (N, M) in feet],
        }

    if building.foundation:
        label = Text(
            "Send the piles and their loads to a pile group",
            "Stuur de palen en hun belastingen naar een paalgroep",
        )
        sheet.handovers.append(Handover(label, "pile-group", group))
