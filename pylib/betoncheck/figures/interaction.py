"""Charts of a section's resistance with the loads on it, in kN and kNm."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from betoncheck.core.text import Text, Voice
from betoncheck.section import Section, interaction_diagram, interaction_surface, moment_contour

from . import style
from .figure import Chart, Dash, Point

FORCE_AXIS = Text("N (kN), compression positive", "N (kN), druk positief")
RESISTANCE = Text("Resistance", "Weerstand")
_PASSES, _FAILS = Text("Load passes", "Belasting voldoet"), Text("Load fails", "Belasting voldoet niet")
_MOST_NAMED = 1000
_MOST_MARKERS = 10_000
_GRID = 150


class Curve(NamedTuple):
    name: str | None
    points: Sequence[Point]
    dash: Dash = "solid"


class Marked(NamedTuple):
    """A load on a chart: at (M, N) in an N-M diagram, at (M_z, M_y) on a contour."""

    x: float
    y: float
    name: str
    ok: bool


def diagram_points(section: Section, direction: float = 0.0, factor: float = 1.0) -> list[Point]:
    """The N-M diagram as (M, N); `direction` is 0 for M_y and π/2 for M_z, and `factor` scales M."""
    return [
        (round(factor * M / 1e6, 3), round(N / 1e3, 3)) for N, M in interaction_diagram(section, direction)
    ]


def contour_points(section: Section, N: float) -> list[Point]:
    """The contour as (M_z, M_y), so that a point lies toward the side of the section that it compresses."""
    return [(round(M_z / 1e6, 3), round(M_y / 1e6, 3)) for M_y, M_z in moment_contour(section, N * 1e3)]


def interaction_chart(curves: Sequence[Curve], loads: Sequence[Marked], moment: str = "M") -> Chart:
    """An N-M diagram. `moment` is the symbol on its axis: "M", "M_y" or "M_z"."""
    moments = [*(M for curve in curves for M, _ in curve.points), *(load.x for load in loads)]
    chart = Chart(Text.same(f"{moment} (kNm)"), FORCE_AXIS, x_range=padded(moments), aspect=0.9)
    return _chart(chart, curves, loads)


def padded(values: Sequence[float]) -> tuple[float, float]:
    """A range for an axis that holds zero and all values, with some room at both ends."""
    low, high = min([0.0, *values]), max([0.0, *values])
    room = 0.05 * (high - low) or 1.0
    return low - room, high + room


def contour_chart(curves: Sequence[Curve], loads: Sequence[Marked]) -> Chart:
    chart = Chart(Text.same("M_z (kNm)"), Text.same("M_y (kNm)"), equal_scales=True, aspect=0.85)
    return _chart(chart, curves, loads)


def _chart(chart: Chart, curves: Sequence[Curve], loads: Sequence[Marked]) -> Chart:
    for index, curve in enumerate(curves):
        chart.line(
            curve.points, curve.name, colour=style.SERIES[index % len(style.SERIES)], width=2, dash=curve.dash
        )
    size = 9 if len(loads) <= 50 else 5 if len(loads) <= _MOST_NAMED else 3
    for ok in (True, False):
        group = _thinned([load for load in loads if load.ok == ok])
        if group:
            chart.markers(
                [(load.x, load.y) for load in group],
                _PASSES if ok else _FAILS,
                colour=style.PASS if ok else style.FAIL,
                size=size if ok else size + 1,
                marker="circle" if ok else "x",
                hover=[load.name for load in group] if len(group) <= _MOST_NAMED else None,
            )
    return chart


def _thinned(loads: list[Marked]) -> list[Marked]:
    """Beyond what a browser draws smoothly, loads that would cover each other share a marker."""
    if len(loads) <= _MOST_MARKERS:
        return loads
    xs, ys = [load.x for load in loads], [load.y for load in loads]
    step_x, step_y = ((max(values) - min(values)) / _GRID or 1.0 for values in (xs, ys))
    return list({(load.x // step_x, load.y // step_y): load for load in loads}.values())


class Surface(NamedTuple):
    """The resistance in three dimensions, with loads as (N, M_y, M_z, passes). It needs plotly's gl3d."""

    section: Section
    loads: Sequence[tuple[float, float, float, bool]]

    def to_json(self, voice: Voice) -> dict[str, Any]:
        rings = interaction_surface(self.section)
        grid = {
            axis: [[round(point[index] / unit, 2) for point in ring] for ring in rings]
            for axis, index, unit in (("x", 1, 1e6), ("y", 2, 1e6), ("z", 0, 1e3))
        }
        look = {"colorscale": [[0, "#b9d0ea"], [1, style.ACCENT]], "showscale": False, "opacity": 0.55}
        data: list[dict[str, Any]] = [{"type": "surface", "hoverinfo": "x+y+z"} | grid | look]
        for ok in (True, False):
            if group := [load for load in self.loads if load[3] == ok][:_MOST_MARKERS]:
                N, M_y, M_z, _ = map(list, zip(*group, strict=True))
                marker = {
                    "size": 5 if len(group) < 50 else 3,
                    "color": style.PASS if ok else style.FAIL,
                    "symbol": "circle" if ok else "x",
                }
                points = {"x": M_y, "y": M_z, "z": N, "marker": marker, "name": _PASSES if ok else _FAILS}
                data.append({"type": "scatter3d", "mode": "markers", "showlegend": True} | points)
        titles = {"xaxis": "My (kNm)", "yaxis": "Mz (kNm)", "zaxis": "N (kN)"}
        scene = {
            axis: {"title": {"text": title}, "exponentformat": "none", "nticks": 6}
            for axis, title in titles.items()
        }
        view = {
            "aspectmode": "cube",
            "camera": {"eye": {"x": 1.75, "y": 1.75, "z": 0.65}, "center": {"x": 0, "y": 0, "z": -0.2}},
        }
        flat = Chart(None, None, aspect=0.95).to_json(voice)["layout"]
        layout = {key: value for key, value in flat.items() if key not in ("xaxis", "yaxis", "annotations")}
        return {
            "data": voice.deep(data),
            "layout": layout
            | {"scene": scene | view, "showlegend": True, "margin": dict.fromkeys("lrtb", 0)},
        }
