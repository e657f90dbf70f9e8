"""The charts of a column's behaviour: curvature, moments over the height and material laws."""

from functools import partial
from math import cos, inf, pi, sin

from betoncheck.codes.column_inputs import AxisName, larger_and_other
from betoncheck.core.inputs import need
from betoncheck.core.text import Text
from betoncheck.figures import style
from betoncheck.figures.figure import Chart, Marker, spaced
from betoncheck.figures.interaction import padded
from betoncheck.section import ConcreteLaw, MomentCurvature, State, moment_along

from .column import LEAST_FORCE, Column
from .confinement import MODEL_NAMES
from .judge import Judge, Rated
from .values import NAMED_POINTS

_MARKERS: tuple[Marker, ...] = ("circle", "square", "triangle-up", "diamond", "cross")
_STRAIN, _STRESS = Text.same("ε (‰)"), Text.same("σ (MPa)")


def add(judge: Judge, shown: Rated, curve: MomentCurvature | None) -> None:
    column, load = judge.column, shown.load
    draw = column.sheet.draw
    for axis in column.geometry.axes:
        if (
            load.N_Ed > LEAST_FORCE
            and column.sheet.values.get(f"l_0_{axis}")
            and _design_moment(column, shown, axis)
        ):
            title = Text(
                "Moments about {axis} over the height", "Momenten om {axis} over de hoogte", axis=axis
            )
            draw(f"moments_{axis}", title, partial(_over_height, column, shown, axis), caption=_SCHEMATIC)
    if curve:
        title = Text("M-N-κ about y at N = {N} kN", "M-N-κ om y bij N = {N} kN", N=load.N_Ed)
        draw("curvature", title, partial(_curvature, curve))
    draw(
        "concrete_law",
        Text("Design law of the concrete", "Rekendiagram van het beton"),
        lambda: _concrete(column),
    )
    draw("steel_law", Text("Design law of the steel", "Rekendiagram van het staal"), lambda: _steel(column))


def _design_moment(column: Column, shown: Rated, axis: AxisName) -> float | None:
    if column.nen:
        return shown.load.N_Ed * (column.sheet.values[f"e_t_{axis}"] or 0.0) / 1e3
    return column.sheet.values[f"M_design_{axis}"]


def _over_height(column: Column, shown: Rated, axis: AxisName) -> Chart:
    values, load = column.sheet.values, shown.load
    top, bottom = load.end_moments(axis)
    sign, length = larger_and_other(top, bottom)[2], need(column.given.length) / 1000
    design = sign * need(_design_moment(column, shown, axis))
    span = padded([top, bottom, design])
    chart = Chart(Text.same(f"M_{axis} (kNm)"), Text("Height (m)", "Hoogte (m)"), x_range=span, aspect=0.85)
    chart.line([(0, 0), (0, length)], width=3)
    chart.line([(bottom, 0), (top, length)], Text("First order", "Eerste orde"), colour=style.MUTED)
    if not column.nen:
        shift = sign * load.N_Ed * need(values[f"e_i_{axis}"]) / 1e3
        name = Text("With imperfection", "Met imperfectie")
        chart.line([(bottom + shift, 0), (top + shift, length)], name, colour=style.SERIES[1], dash="dash")
        M_0e, M_2 = need(values[f"M_0e_{axis}"]), need(values[f"M_2_{axis}"])
        bow = [
            (sign * (M_0e + M_2 * _shape(column, axis, part, abs(top) >= abs(bottom))), part * length)
            for part in spaced(0, 1, 21)
        ]
        chart.line(
            bow, Text("Second order, M_0e + M_2", "Tweede orde, M_0e + M_2"), colour=style.ACCENT, width=2
        )
    chart.line([(design, 0), (design, length)], Text("Design moment", "Rekenmoment"), dash="dot")
    return chart


def _shape(column: Column, axis: AxisName, part: float, top_governs: bool) -> float:
    """A braced member bows most at mid-height; in one that sways, the moment peaks at an end."""
    if column.given.buckling(axis).braced:
        return sin(pi * part)
    return sin(pi * part / 2) if top_governs else cos(pi * part / 2)


def _curvature(curve: MomentCurvature) -> Chart:
    def point(state: State) -> tuple[float, float]:
        return round(state.kappa * 1000, 4), round(moment_along(state, state.angle) / 1e6, 3)

    chart = Chart(Text.same("κ (10⁻³/m)"), Text.same("M_y (kNm)"), from_zero=True, aspect=0.85)
    chart.line(map(point, curve.states), colour=style.ACCENT, width=2)
    named = {**NAMED_POINTS, "ultimate": Text("failure", "bezwijken")}
    for (key, name), marker, colour in zip(named.items(), _MARKERS, style.SERIES[1:], strict=False):
        if state := getattr(curve, key):
            chart.markers([point(state)], name, colour=colour, marker=marker, size=9, hover=[name])
    return chart


def _concrete(column: Column) -> Chart:
    def points(law: ConcreteLaw) -> list[tuple[float, float]]:
        if law.block:
            start = (1 - law.block) * law.eps_cu
            return [(0, 0), (start, 0), (start, law.f), (law.eps_cu, law.f)]
        return [(eps, law.stress(eps)) for eps in (*spaced(0, law.eps_c, 25), law.eps_cu)]

    chart = Chart(_STRAIN, _STRESS, from_zero=True, aspect=0.55)
    name = MODEL_NAMES[0] if column.confined else None
    chart.line(points(column.laws.concrete), name, colour=style.ACCENT, width=2)
    if column.confined:
        chart.line(points(column.confined.law), MODEL_NAMES[1], colour=style.SERIES[1], width=2)
    return chart


def _steel(column: Column) -> Chart:
    law = column.laws.steel
    end = 5 * law.eps_y if law.eps_ud == inf else law.eps_ud
    chart = Chart(_STRAIN, _STRESS, from_zero=True, aspect=0.55)
    chart.line([(eps, law.stress(eps)) for eps in (0.0, law.eps_y, end)], colour=style.ACCENT, width=2)
    if law.eps_ud == inf:
        chart.label(
            (0.8 * end, law.f_y), Text("no strain limit", "geen grensrek"), "below", colour=style.MUTED
        )
    return chart


_SCHEMATIC = Text(
    "The shapes are schematic; the check uses the design moment.",
    "Het verloop is schematisch; de toets gebruikt het rekenmoment.",
)
