"""Checks a column under each load, then reports the one that governs."""

from collections.abc import Sequence
from dataclasses import replace
from math import pi

from betoncheck.codes.bending import AXIAL, BENDING, MIN_ECCENTRICITY
from betoncheck.codes.column_inputs import geometry_of
from betoncheck.codes.loads import checked_loads
from betoncheck.codes.materials import Concrete, Steel
from betoncheck.codes.required_steel import required_steel
from betoncheck.codes.resistance import bar_table, design_laws
from betoncheck.core.checks import governing
from betoncheck.core.exhibits import Table
from betoncheck.core.inputs import need
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.section import MomentCurvature, State, moment_along, moment_curvature

from . import detailing, figures, formulas, limits, steps
from .column import Column
from .confinement import MODEL_NAMES, confine
from .inputs import ColumnLoad, Inputs
from .judge import Judge, Rated
from .values import NAMED_POINTS

CHECKS = (AXIAL, BENDING, MIN_ECCENTRICITY, *detailing.CHECKS)


def run(given: Inputs, sheet: Sheet) -> None:
    loads = checked_loads(sheet, given.loads)
    column = _prepare(given, sheet, loads)
    judge = Judge(column)
    rated = list(judge.rate_all(sheet.each(loads), len(loads)))
    for load, model, axial, bending, eccentricity, _ in rated:
        sheet.check(AXIAL, abs(load.N_Ed), model.axial_resistance(load.N_Ed), load, unity=axial)
        bending.enter(sheet, BENDING, load)
        if eccentricity:
            eccentricity.enter(sheet, MIN_ECCENTRICITY, load)
    shown = _report(judge, loads)
    state = _report_state(judge, shown)
    curve = _report_curvature(judge, shown)
    least = detailing.check(column, loads)
    if given.design and not sheet.verdict_only:
        _report_required(column, loads, least)
    limits.warn(judge, rated)
    figures.add(judge, shown, rated, state, curve)


def _prepare(given: Inputs, sheet: Sheet, loads: Sequence[ColumnLoad]) -> Column:
    concrete, steel = Concrete(sheet, given.concrete), Steel(sheet, given.steel)
    geometry = geometry_of(given, loads)
    laws = design_laws(sheet, concrete, steel, given)
    column = Column(sheet, given, concrete, steel, geometry, laws, None)
    limits.refuse_outside_scope(column, loads)
    trace = sheet.trace(Text("Section", "Doorsnede"))
    sheet.values.update(f_cd=concrete.f_cd, f_yd=steel.f_yd, eta_cc=concrete.eta_cc)
    sheet.values.update(eps_c=laws.concrete.eps_c, eps_cu=laws.concrete.eps_cu)
    sheet.values["A_c"] = trace.value(formulas.A_C, geometry.outline.area)
    sheet.values["A_s"] = trace.value(formulas.A_S, geometry.A_s)
    sheet.values["omega"] = column.omega(trace)
    return replace(column, confined=confine(sheet, given, geometry, laws.concrete, concrete, steel))


def _report(judge: Judge, loads: Sequence[ColumnLoad]) -> Rated:
    """The values are those of the governing or the picked load. A check that another governs gets both."""
    sheet = judge.column.sheet
    picked = sheet.focus in sheet.per_load
    shown = judge.rate(
        sheet.shown(AXIAL if picked else need(governing(sheet.outcomes.values())).check, loads)
    )
    reports = ((AXIAL, steps.axial), (BENDING, steps.bending), (MIN_ECCENTRICITY, steps.eccentricity))
    for _, report in reports:
        sheet.values.update(report(judge, shown))
    for check, report in reports if sheet.detailed and not picked else ():
        if check.name in sheet.outcomes and (load := sheet.shown(check, loads)) is not shown.load:
            report(judge, judge.rate(load))
    if judge.column.confined:
        _compare_confinement(judge, shown)
    return shown


def _compare_confinement(judge: Judge, shown: Rated) -> None:
    sheet = judge.column.sheet
    both = [judge.rate_on(model, shown.load) for model in judge.models]
    sheet.values.update(unity_unconfined=both[0].unity, unity_confined=both[1].unity)
    sheet.tables.append(
        Table(
            Text("Confinement under {load}", "Omsnoering bij {load}", load=shown.load.title),
            [
                Text("Concrete", "Beton"),
                *map(Text.same, ("f_cd (MPa)", "N_Rd,max (kN)", "M_Rd (kNm)")),
                Text("Unity", "UC"),
            ],
            [
                [
                    name,
                    one.resistances.section.concrete.f,
                    one.resistances.N_Rd_max,
                    one.bending.far,
                    one.unity,
                ]
                for name, one in zip(MODEL_NAMES, both, strict=True)
            ],
            marked=[judge.models.index(shown.resistances)],
            caption=Text(
                "For each load, the better of the two counts.",
                "Per belasting telt het gunstigste van de twee.",
            ),
            main=True,
        )
    )


def _report_state(judge: Judge, shown: Rated) -> State | None:
    sheet = judge.column.sheet
    state = steps.state_of(shown, *steps.shown_pair(judge, shown))
    figures_of_state = (state.x, state.eps_top, state.eps_bottom, state.kappa) if state else (None,) * 4
    sheet.values.update(zip(("x_u", "eps_c_max", "eps_c_min", "kappa_u"), figures_of_state, strict=True))
    if state:
        limits.warn_of_state(judge, shown, state)
        if sheet.detailed:
            sheet.tables.append(bar_table(shown.resistances.section.forces(state)))
    return state


def _report_curvature(judge: Judge, shown: Rated) -> MomentCurvature | None:
    column, curve = judge.column, None
    angle = pi if (column.sheet.values["M_Edy"] or 0) < 0 else 0.0
    if column.geometry.mirrored_about("z"):
        curve = moment_curvature(shown.resistances.section, shown.load.N_Ed * 1e3, angle)
    for name in NAMED_POINTS:
        point: State | None = getattr(curve, name, None)
        column.sheet.values[f"M_{name}"] = moment_along(point, angle) / 1e6 if point else None
        column.sheet.values[f"kappa_{name}"] = point.kappa if point else None
    return curve


def _report_required(column: Column, loads: Sequence[ColumnLoad], least: float | None) -> None:
    def unities(A_s: float, some: Sequence[ColumnLoad]) -> list[float | None]:
        judge = Judge(replace(column, geometry=column.geometry.with_steel(A_s)))
        return [rated.unity for rated in judge.rate_all(some, len(some))]

    sheet, title = column.sheet, Text("Required steel", "Benodigde wapening")
    required = required_steel(unities, loads, column.geometry.outline.area, sheet.trace(title))
    sheet.values["A_s_req"] = required
    advised = None if required is None else max(required, least or 0.0)
    rows = (
        (Text("For strength", "Voor sterkte"), required),
        (Text("Minimum", "Minimum"), least),
        (Text("Provide at least", "Pas ten minste toe"), advised),
        (Text("Present", "Aanwezig"), column.geometry.A_s),
    )
    too_much = Text("Even 8% of steel is not enough.", "Zelfs 8% wapening is niet genoeg.")
    columns = [Text("Steel", "Wapening"), Text.same("A_s (mm²)")]
    sheet.tables.append(
        Table(title, columns, rows, marked=[2], caption=too_much if required is None else None, main=True)
    )
