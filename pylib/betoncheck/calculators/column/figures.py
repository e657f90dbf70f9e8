"""Which drawings a column gets, and those of its section and its resistance."""

from collections.abc import Sequence
from functools import partial
from math import copysign, cos, pi, sin

from betoncheck.codes.column_inputs import WALL_STRIP, AxisName
from betoncheck.codes.materials import Concrete, Steel
from betoncheck.codes.resistance import design_laws
from betoncheck.core.checks import passes
from betoncheck.core.editions import Code
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.figures import style
from betoncheck.figures.figure import Chart, Point, Sketch, spaced
from betoncheck.figures.interaction import (
    RESISTANCE,
    Curve,
    Marked,
    Surface,
    contour_chart,
    contour_points,
    diagram_points,
    interaction_chart,
)
from betoncheck.figures.section import Picture, section_sketch, state_caption, state_sketch
from betoncheck.section import MomentCurvature, State

from . import charts
from .column import Column
from .confinement import MODEL_NAMES
from .judge import Judge, Rated
from .picture import picture

_MOST_ARROWS = 12
_DIRECTIONS = {"y": 0.0, "z": pi / 2}
_EDITIONS: dict[Code, str] = {"ec2-2004": "2004", "ec2-2023": "2023"}


def add(
    judge: Judge, shown: Rated, rated: Sequence[Rated], state: State | None, curve: MomentCurvature | None
) -> None:
    column = judge.column
    draw, geometry, load = column.sheet.draw, column.geometry, shown.load
    draw(
        "section",
        Text("Section", "Doorsnede"),
        lambda: section_sketch(_picture(column, shown), state, moments=geometry.axes),
    )
    if state:
        title = Text("Strain and stress at failure", "Rek en spanning bij bezwijken")
        draw("state", title, partial(_state, column, shown, state), caption=state_caption(state))
    for axis in geometry.axes:
        title = Text("N-M diagram about {axis}", "N-M-diagram om {axis}", axis=axis)
        skew = any(one.bending.M_y and one.bending.M_z for one in rated)
        draw(
            f"interaction_{axis}",
            title,
            partial(_interaction, judge, shown, rated, axis),
            caption=_ONE_AXIS if skew else None,
        )
    if not geometry.wall and shown.resistances.N_Rd_min < load.N_Ed < shown.resistances.N_Rd_max:
        title = Text("Both moments at N = {N} kN", "Beide momenten bij N = {N} kN", N=load.N_Ed)
        draw("contour", title, lambda: _contour(judge, shown))
    charts.add(judge, shown, curve)
    if not column.nen:
        title = Text("The editions of 2004 and 2023", "De edities van 2004 en 2023")
        draw("editions", title, lambda: _editions(judge, shown, rated), caption=_EDITIONS_CAPTION)
    if not geometry.wall and not column.laws.concrete.block:
        title = Text("Resistance in three dimensions", "Weerstand in drie dimensies")
        draw("surface", title, lambda: _surface(shown, rated), on_request=True)


def _picture(column: Column, shown: Rated, width: float = WALL_STRIP) -> Picture:
    drawn = picture(column.given, column.geometry, width)
    return drawn._replace(core=shown.resistances.section.outline) if column.confined else drawn


def _state(column: Column, shown: Rated, state: State) -> Sketch:
    section = shown.resistances.section
    drawn = _picture(column, shown, min(WALL_STRIP, 1.2 * column.geometry.outline.height))
    return state_sketch(
        drawn, state, lambda eps: section.law_of(state).stress(eps, state.eps_top), section.steel.stress
    )


def _moment(rated: Rated, axis: AxisName) -> float:
    return rated.bending.M_y if axis == "y" else rated.bending.M_z


def _marks(rated: Sequence[Rated], axis: AxisName) -> list[Marked]:
    return [
        Marked(round(_moment(one, axis), 2), one.load.N_Ed, one.load.title, passes(one.unity))
        for one in rated
    ]


def _names(judge: Judge) -> Sequence[Text]:
    return MODEL_NAMES if len(judge.models) > 1 else (RESISTANCE,)


def _interaction(judge: Judge, shown: Rated, rated: Sequence[Rated], axis: AxisName) -> Chart:
    curves = [
        Curve(name, diagram_points(model.section, _DIRECTIONS[axis]))
        for name, model in zip(_names(judge), judge.models, strict=True)
    ]
    chart = interaction_chart(curves, _marks(rated, axis), f"M_{axis}")
    top = max(model.N_Rd_max for model in judge.models)
    e_min = (judge.column.sheet.values[f"e_min_{axis}"] or 0.0) / 1e3
    chart.line(
        [(-top * e_min, top), (0, 0), (top * e_min, top)],
        Text.same("e_min"),
        colour=style.MUTED,
        width=1,
        dash="dot",
    )
    size = max((abs(M) for M, _ in curves[0].points), default=0.0)
    moved = [
        ((first, one.load.N_Ed), (_moment(one, axis), one.load.N_Ed))
        for one in (rated if len(rated) <= _MOST_ARROWS else [shown])
        if abs((first := max(one.load.end_moments(axis), key=abs)) - _moment(one, axis)) > 0.01 * size
    ]
    for (first, N), (design, _) in moved:
        clear_of_marker = copysign(min(0.025 * size, abs(design - first) / 2), design - first)
        chart.arrow((first, N), (design - clear_of_marker, N), colour=style.MUTED)
    if moved:
        name = Text("First order", "Eerste orde")
        chart.markers([tail for tail, _ in moved], name, colour=style.MUTED, marker="circle-open", size=7)
    return chart


def _contour(judge: Judge, shown: Rated) -> Chart:
    N, rating, values = shown.load.N_Ed, shown.bending, judge.column.sheet.values
    exact = [] if judge.column.laws.concrete.block else zip(_names(judge), judge.models, strict=True)
    curves = [Curve(name, contour_points(model.section, N)) for name, model in exact]
    if judge.column.simplified and (M_Rdy := values["M_Rdy"]) and (M_Rdz := values["M_Rdz"]):
        formula = _power_curve(M_Rdz, M_Rdy, judge.exponent(N))
        curves.append(Curve(Text("Formula (5.39)", "Formule (5.39)"), formula, "dash"))
    points = [(rating.M_z, rating.M_y)]
    if values.get("alpha"):
        points = [(0.0, values["M_Edy"] or 0.0), (values["M_Edz"] or 0.0, 0.0)]
    chart = contour_chart(
        curves, [Marked(*point, shown.load.title, passes(rating.unity)) for point in points]
    )
    if rating.far and rating.M:
        on_ray = [
            (rating.M_z * size / rating.M, rating.M_y * size / rating.M)
            for size in (rating.far, max(rating.far, rating.M))
        ]
        chart.line([(0, 0), on_ray[1]], colour=style.MUTED, width=1, dash="dot")
        chart.markers(
            on_ray[:1], Text.same("M_Rd"), colour=style.ACCENT, marker="diamond", hover=[Text.same("M_Rd")]
        )
    return chart


def _power_curve(width: float, height: float, a: float) -> list[Point]:
    def bent(value: float) -> float:
        return copysign(float(abs(value) ** (2 / a)), value)

    return [(width * bent(cos(turn)), height * bent(sin(turn))) for turn in spaced(0, 2 * pi, 73)]


def _editions(judge: Judge, shown: Rated, rated: Sequence[Rated]) -> Chart:
    column = judge.column
    curves: list[Curve] = []
    axis: AxisName = "z" if abs(shown.bending.M_z) > abs(shown.bending.M_y) else "y"
    for code, name in _EDITIONS.items():
        sheet = Sheet(code, column.sheet.chosen_annex, column.sheet.parameters, detailed=False)
        try:
            laws = design_laws(
                sheet, Concrete(sheet, column.given.concrete), Steel(sheet, column.given.steel), column.given
            )
        except Refusal:  # a strength that only the other edition covers
            continue
        section = laws.section(column.geometry.outline, column.geometry.bars)
        curves.append(Curve(name, diagram_points(section, _DIRECTIONS[axis]), "dash" if curves else "solid"))
    return interaction_chart(curves, _marks(rated, axis), f"M_{axis}")


def _surface(shown: Rated, rated: Sequence[Rated]) -> Surface:
    loads = [(one.load.N_Ed, one.bending.M_y, one.bending.M_z, passes(one.unity)) for one in rated]
    return Surface(shown.resistances.section, loads)


_ONE_AXIS = Text(
    "The curve holds for this moment alone: a load with both moments can fail inside it.",
    "De lijn geldt voor alleen dit moment: een belasting met beide momenten kan ook daarbinnen niet voldoen.",
)
_EDITIONS_CAPTION = Text(
    "The same section, without confinement. The loads are marked by the edition in force.",
    "Dezelfde doorsnede, zonder omsnoering. De belastingen zijn gemarkeerd volgens de gekozen editie.",
)
