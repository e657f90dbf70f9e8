"""The values of a stable building, with the steps of the combinations that govern."""

from betoncheck.calculators.pile_group import checks as piles
from betoncheck.calculators.pile_group import figures as pile_figures
from betoncheck.core.checks import severity
from betoncheck.core.clause import MECHANICS
from betoncheck.core.exhibits import Table
from betoncheck.core.formula import Quantity, Trace
from betoncheck.core.inputs import need
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import checks, formulas
from .foundation import Foundation
from .model import ABOVE_CONNECTION, Building, Case, State, Stress

M_ED = Quantity("M_Ed", "kNm", Text("Largest moment at the foot", "Grootste moment aan de voet"), MECHANICS)
R_MAX = formulas.R.variant("R_max", label=Text("Largest facade reaction", "Grootste gevelreactie"))
R_MIN = formulas.R.variant("R_min", label=Text("Smallest facade reaction", "Kleinste gevelreactie"))


def level_name(stress: Stress) -> Text:
    if stress.case is ABOVE_CONNECTION:
        return Text("above the connection", "boven de aansluiting")
    return (
        Text("under the connection", "onder de aansluiting")
        if stress.x
        else Text("at the foot", "aan de voet")
    )


def wind_name(s: int) -> Text:
    return Text("wind toward {side}", "wind naar {side}", side="+z" if s > 0 else "−z")


def record(sheet: Sheet, building: Building, state: State) -> None:
    feet = building.feet(state.loading, state.cases)
    reactions = [case.R for case in state.cases]
    sheet.values |= {"amplification": state.loading.alpha, "R_max": max(reactions), "R_min": min(reactions)}
    sheet.values |= {
        "sigma_max": state.highest.sigma,
        "sigma_min": state.lowest.sigma,
        "u": state.deflection.u,
    }
    M_Ed = sheet.values["M_Ed"] = max(abs(M) for _, M in feet)
    _extension_alone(sheet, building, state)
    if sheet.detailed:
        _stresses(sheet, building, state)
        _columns(sheet, building, state)
        trace = sheet.trace(checks.DEFLECTION.label)
        building.explain_deflection(state.loading.L, state.deflection, trace)
        sheet.tables.append(_combinations(building, state, feet))
        if building.foundation:
            _pile_forces(sheet, building, state, building.foundation, feet)
    trace = sheet.trace(
        Text("Reserves, as a further first-order moment", "Reserves, als extra eerste-ordemoment")
    )
    trace.value(M_ED, M_Ed)
    _reserves(sheet, building, state, trace)
    if building.foundation:
        _pile_reserve(sheet, building.foundation, feet, state.loading.alpha, trace)


def _extension_alone(sheet: Sheet, building: Building, state: State) -> None:
    sheet.values |= {"R_c": 0.0, "N_c": 0.0, "M_c": 0.0}
    if building.extension:
        trace = sheet.trace(Text("The weight of the extension alone", "Alleen het gewicht van de uitkraging"))
        L, W_Ed = state.loading[:2]
        R_c, M_c = checks.weight_alone(building, L, W_Ed, trace)
        sheet.values |= {"R_c": R_c, "M_c": M_c, "N_c": trace(formulas.N_c, W_Ed, R_c)}


def _stresses(sheet: Sheet, building: Building, state: State) -> None:
    for formula, stress in ((formulas.sigma_max, state.highest), (formulas.sigma_min, state.lowest)):
        where = Text.same("{a} {b}, {c}", a=formula.label, b=level_name(stress), c=wind_name(stress.case.s))
        trace = sheet.trace(where)
        building.explain(state.loading, stress.case, trace)
        N_x, M_x = building.forces(state.loading, stress.case, stress.x, stress.N, trace)
        trace(formula, N_x, building.bracing.A, M_x, building.bracing.W)


def _columns(sheet: Sheet, building: Building, state: State) -> None:
    extension = building.extension
    if extension is None or extension.system == "5":
        return
    trace, case = sheet.trace(checks.COLUMNS.label), max(state.cases, key=lambda case: case.R)
    building.explain(state.loading, case, trace)
    trace.value(R_MAX, case.R, wind_name(case.s))
    trace.value(R_MIN, min(case.R for case in state.cases))
    for check, support in ((checks.COLUMNS, extension.column), (checks.COLUMN_PILES, extension.cap)):
        if support:
            trace(formulas.N_col.variant(label=check.label), support[0], case.R)
            trace.remark(
                Text("ξ is the share of the column that governs", "ξ is het aandeel van de maatgevende kolom")
            )


def foot_names(building: Building, state: State) -> list[Text]:
    """In the order of `Building.feet`."""

    def name(weight: str, index: int, case: Case) -> Text:
        extension = [Text.same("w_max" if index < 2 else "w_min")] if building.extension else []
        return Text.same("{parts}", parts=[Text.same(weight), *extension, wind_name(case.s)])

    return [name(weight, *numbered) for weight in ("N_max", "N_min") for numbered in enumerate(state.cases)]


def _combinations(building: Building, state: State, feet: list[tuple[float, float]]) -> Table:
    on_columns = building.extension is not None and building.extension.system != "5"
    rows = zip(foot_names(building, state), feet, 2 * state.cases, strict=True)
    return Table(
        Text("Loads on the foundation", "Belastingen op de fundering"),
        [
            Text("Combination", "Combinatie"),
            *map(Text.same, ("N_Ed (kN)", "M_Ed (kNm)", "R (kN)")[: 2 + on_columns]),
        ],
        [[name, *map(round, (*foot, case.R)[: 2 + on_columns])] for name, foot, case in rows],
        caption=Text(
            "N is the weight of the building, w that of an extension, and R the reaction on facade columns.",
            "N is het gewicht van het gebouw, w dat van een uitkraging en R de reactie op gevelkolommen.",
        ),
    )


def _pile_forces(
    sheet: Sheet, building: Building, state: State, foundation: Foundation, feet: list[tuple[float, float]]
) -> None:
    names, cap, loads = foot_names(building, state), foundation.cap, []
    for check, use in zip((piles.COMPRESSION, piles.TENSION), foundation.worst(feet), strict=True):
        pile, load = foundation.locate(use)
        trace = sheet.trace(
            Text.same("{check} ({pile}; {load})", check=check.label, pile=pile.label, load=names[load])
        )
        weight, index = divmod(load, len(state.cases))
        N, M = building.forces(state.loading, state.cases[index], 0.0, building.weights[weight], trace)
        cap.force(pile, (N, M, 0.0), trace)
        loads.append((severity(sheet.outcomes[check.name].unity), load))
    _, load = max(loads)
    pile_figures.add_plan(sheet, cap.piles, cap.forces((*feet[load], 0.0)), names[load])


def _reserves(sheet: Sheet, building: Building, state: State, trace: Trace) -> None:
    W, alpha, limits, deflection = building.bracing.W, state.loading.alpha, building.limits, state.deflection
    sheet.values |= {
        "M_res_compression": trace(formulas.M_res_compression, W, limits.f_cd, state.highest.sigma, alpha),
        "M_res_tension": trace(formulas.M_res_tension, W, limits.sigma_t_Rd, state.lowest.sigma, alpha),
        "M_res_deflection": trace(
            formulas.M_res_deflection, limits.u_lim, deflection.u, building.f_t, deflection.alpha_k
        ),
    }


def _pile_reserve(
    sheet: Sheet, foundation: Foundation, feet: list[tuple[float, float]], alpha: float, trace: Trace
) -> None:
    forces = [[a * N + b * M for N, M in feet] for a, b, _ in foundation.cap.influences]
    highest, lowest = list(map(max, forces)), list(map(min, forces))
    sheet.values |= {
        "P_max": trace.value(piles.P_MAX, max(highest)),
        "P_min": trace.value(piles.P_MIN, min(lowest)),
    }
    reserves = piles.moment_reserves(foundation.cap, "y", highest, lowest, trace)
    sheet.values["M_res_piles"] = trace(formulas.M_res_piles, min(map(need, reserves.values())), alpha)
