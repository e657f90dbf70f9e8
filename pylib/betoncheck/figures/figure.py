"""Builds plotly figures as plain JSON.

Everything here stays within a small part of plotly (scatter and bar traces and annotations, on one pair of
axes), which the report can also draw without a browser. A plain string is shown as the user's own words.
"""

import math
from collections.abc import Iterable, Sequence
from typing import Any, Literal

from betoncheck.core.text import Text, Voice

from . import style

Point = tuple[float, float]
Dash = Literal["solid", "dash", "dot", "dashdot"]
Marker = Literal["circle", "circle-open", "square", "diamond", "x", "cross", "triangle-up"]
Side = Literal["centre", "left", "right", "above", "below"]

_ANCHORS: dict[Side, dict[str, Any]] = {
    "centre": {"xanchor": "center", "yanchor": "middle"},
    "left": {"xanchor": "right", "yanchor": "middle", "xshift": -3},
    "right": {"xanchor": "left", "yanchor": "middle", "xshift": 3},
    "above": {"xanchor": "center", "yanchor": "bottom", "yshift": 1},
    "below": {"xanchor": "center", "yanchor": "top", "yshift": -1},
}


def _said(words: str) -> Text:
    return words if isinstance(words, Text) else Text.same("{words}", words=words)


def _number(value: float | None) -> float | None:
    return float(value) if value is not None and math.isfinite(value) else None


def _stroke(colour: str, width: float, dash: Dash) -> dict[str, Any]:
    """Left to simplify a line, plotly slants the straights between arcs."""
    return {"color": colour, "width": width, "dash": dash, "simplify": False}


def _coordinates(points: Iterable[tuple[float, float | None] | None]) -> dict[str, list[float | None]]:
    pairs = [point or (None, None) for point in points]
    return {"x": [_number(x) for x, _ in pairs], "y": [_number(y) for _, y in pairs]}


class Figure:
    """What charts and drawings share. Whatever has a `name` stands in the legend."""

    def __init__(self) -> None:
        self.traces: list[dict[str, Any]] = []
        self.annotations: list[dict[str, Any]] = []
        self.layout: dict[str, Any] = {}

    def _add(self, name: str | None, trace: dict[str, Any]) -> None:
        naming = {"showlegend": False} if name is None else {"name": _said(name), "showlegend": True}
        self.traces.append({"type": "scatter", "hoverinfo": "skip"} | naming | trace)

    def line(
        self,
        points: Iterable[tuple[float, float | None] | None],
        name: str | None = None,
        *,
        colour: str = style.INK,
        width: float = 1.5,
        dash: Dash = "solid",
    ) -> None:
        """`None`, for a point or its y, leaves a gap."""
        hover = {"hoverinfo": "x+y+name"} if name and isinstance(self, Chart) else {}
        line = _stroke(colour, width, dash)
        self._add(name, {"mode": "lines", "line": line} | _coordinates(points) | hover)

    def area(
        self,
        *outlines: Sequence[Point],
        name: str | None = None,
        fill: str = style.CONCRETE,
        colour: str = style.INK,
        width: float = 1.5,
        dash: Dash = "solid",
    ) -> None:
        """Filled outlines. Draw a hole as a white area on top."""
        points = [point for outline in outlines if outline for point in (*outline, outline[0], None)]
        line = _stroke(colour, width, dash)
        self._add(
            name,
            {"mode": "lines", "fill": "toself", "fillcolor": fill, "line": line} | _coordinates(points[:-1]),
        )

    def markers(
        self,
        points: Iterable[Point],
        name: str | None = None,
        *,
        colour: str = style.INK,
        size: float = 8,
        marker: Marker = "circle",
        hover: Iterable[str] | None = None,
    ) -> None:
        """`hover` has one text for each point."""
        tips = (
            {} if hover is None else {"hovertext": [_said(words) for words in hover], "hoverinfo": "x+y+text"}
        )
        look = {"color": colour, "size": size, "symbol": marker}
        self._add(
            name, {"mode": "markers", "marker": look, "cliponaxis": False} | _coordinates(points) | tips
        )

    def label(
        self, at: Point, words: str, side: Side = "centre", *, colour: str = style.INK, size: float = 12
    ) -> None:
        """Words at a point, or to one `side` of it."""
        font = {"color": colour, "size": size}
        self.annotations.append(
            {"x": at[0], "y": at[1], "text": _said(words), "showarrow": False, "font": font} | _ANCHORS[side]
        )

    def arrow(self, tail: Point, head: Point, *, colour: str = style.INK, width: float = 1.5) -> None:
        self.annotations.append(
            {"x": head[0], "y": head[1], "ax": tail[0], "ay": tail[1], "axref": "x", "ayref": "y", "text": ""}
            | {"showarrow": True, "arrowhead": 2, "arrowwidth": width, "arrowcolor": colour}
        )

    def _axes(self) -> dict[str, Any]:
        return {}

    def to_json(self, voice: Voice) -> dict[str, Any]:
        """`layout.meta.aspect` is the height that suits the figure, over its width."""
        layout = {
            "font": {"family": style.FONT, "size": 12, "color": style.INK},
            "paper_bgcolor": "white",
            "plot_bgcolor": "white",
            "separators": ", " if voice.lang == "nl" else ". ",
            "showlegend": any(trace["showlegend"] for trace in self.traces),
            "legend": {"orientation": "h", "x": 0, "y": 1.02, "yanchor": "bottom", "traceorder": "normal"},
            "margin": {"l": 8, "r": 12, "t": 12, "b": 8},
            "hovermode": "closest",
            "annotations": self.annotations,
        }
        return dict(voice.deep({"data": self.traces, "layout": layout | self._axes() | self.layout}))


def _axis(title: Text | None, **more: Any) -> dict[str, Any]:
    look = {"gridcolor": style.GRID, "zerolinecolor": style.MUTED, "zerolinewidth": 1, "automargin": True}
    labels = {"title": {"text": title or "", "standoff": 8}, "exponentformat": "none", "ticklabelstandoff": 3}
    return look | labels | more


class Chart(Figure):
    """A chart with two axes. Titles carry their units: "N (kN)". A range is in the axis's own values."""

    def __init__(
        self,
        x: Text | None,
        y: Text | None,
        *,
        x_range: tuple[float, float] | None = None,
        y_range: tuple[float, float] | None = None,
        log_x: bool = False,
        log_y: bool = False,
        from_zero: bool = False,
        equal_scales: bool = False,
        aspect: float = 0.62,
    ) -> None:
        super().__init__()
        self.layout = {"xaxis": _axis(x), "yaxis": _axis(y), "meta": {"aspect": aspect}}
        for key, span, log in (("xaxis", x_range, log_x), ("yaxis", y_range, log_y)):
            if log:
                self.layout[key] |= {"type": "log", "exponentformat": "power", "dtick": 1}
            if span:
                self.layout[key]["range"] = [math.log10(end) if log else end for end in span]
        if from_zero:
            self.layout["yaxis"]["rangemode"] = "tozero"
        if equal_scales:
            self.layout["yaxis"]["scaleanchor"] = "x"

    def bars(
        self,
        values: Sequence[float | None],
        name: str | None = None,
        *,
        colour: str = style.ACCENT,
        horizontal: bool = False,
    ) -> None:
        """Bars at 0, 1, 2 …, which `categories` names. Further bars stack on them."""
        along, across = ("y", "x") if horizontal else ("x", "y")
        trace = {along: list(range(len(values))), across: [_number(value) for value in values], "width": 0.6}
        look = {
            "orientation": "h" if horizontal else "v",
            "marker": {"color": colour},
            "hoverinfo": f"{across}+name",
        }
        self._add(name, {"type": "bar"} | trace | look)
        self.layout["barmode"] = "relative"

    def categories(self, names: Sequence[str], *, horizontal: bool = False) -> None:
        """Name the places 0, 1, 2 … along x; or, for horizontal bars, down y."""
        span = [-0.6, len(names) - 0.4]
        self.layout["yaxis" if horizontal else "xaxis"] |= {
            "tickvals": list(range(len(names))),
            "ticktext": [_said(name) for name in names],
            "range": span[::-1] if horizontal else span,
            "showgrid": False,
            "zeroline": False,
        }


class Sketch(Figure):
    """A drawing to scale, without a grid. `margin` leaves room for labels, as a share of its size."""

    def __init__(self, margin: float = 0.1) -> None:
        super().__init__()
        self.margin = margin

    def discs(
        self, circles: Iterable[tuple[float, float, float]], name: str | None = None, *, fill: str = style.INK
    ) -> None:
        """Circles (x, y, diameter) at their true size, such as bars."""
        self.area(
            *(circle((x, y), size / 2, 14) for x, y, size in circles),
            name=name,
            fill=fill,
            colour=fill,
            width=1,
        )

    def dimension(self, start: Point, end: Point, words: str, side: Side = "above") -> None:
        """A dimension line with an arrow at each end, and its text to one `side`."""
        middle = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
        self.arrow(start, end, colour=style.MUTED, width=1)
        self.arrow(end, start, colour=style.MUTED, width=1)
        self.label(middle, words, side)

    def axes(self, origin: Point, length: float, names: tuple[str, str] = ("y", "z")) -> None:
        """Arrows in the positive directions."""
        x, y = origin
        for head, name, side in (((x + length, y), names[0], "right"), ((x, y + length), names[1], "above")):
            self.arrow(origin, head, colour=style.MUTED, width=1)
            self.label(head, name, "right" if side == "right" else "above", colour=style.MUTED)

    def _extent(self, axis: str) -> tuple[float, float]:
        values = [value for trace in self.traces for value in trace[axis] if value is not None]
        values += [note[key] for note in self.annotations for key in (axis, f"a{axis}") if key in note]
        return min(values, default=0.0), max(values, default=1.0)

    def _axes(self) -> dict[str, Any]:
        (left, right), (bottom, top) = self._extent("x"), self._extent("y")
        size = max(right - left, top - bottom) or 1.0
        beside, above = self.margin * size, 0.06 * size
        hidden = {"visible": False, "fixedrange": True}
        return {
            "xaxis": hidden | {"range": [left - beside, right + beside]},
            "yaxis": hidden | {"range": [bottom - above, top + above], "scaleanchor": "x"},
            "meta": {"aspect": min(1.1, max(0.3, (top - bottom + 2 * above) / (right - left + 2 * beside)))},
        }


def rectangle(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def circle(centre: Point, radius: float, sides: int = 72) -> list[Point]:
    angles = (2 * math.pi * corner / sides for corner in range(sides))
    return [(centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)) for angle in angles]


def spaced(first: float, last: float, count: int) -> list[float]:
    """`count` evenly spaced values, both ends included."""
    return [first + (last - first) * index / (count - 1) for index in range(count)]
