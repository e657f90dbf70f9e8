"""Draws traces and annotations."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from betoncheck.figures.figure import Point, rectangle

from .axes import Plot
from .scales import positions, stacked
from .shapes import label_box, markers, path, stroke, text


def trace_marks(traces: Sequence[dict[str, Any]], plot: Plot) -> Iterator[tuple[str, bool]]:
    """Each trace, and whether the plot's edges clip it."""
    x, y = plot.x, plot.y
    stacks = stacked([trace for trace in traces if trace["type"] == "bar"])
    for trace in traces:
        match trace["type"], trace.get("mode"):
            case "bar", None:
                boxes = (
                    [(x.place(a), y.place(b)) for a, b in rectangle(left, bottom, right, top)]
                    for (left, right), (bottom, top) in ((box["x"], box["y"]) for box in next(stacks))
                )
                yield path(boxes, closed=True, fill=trace["marker"]["color"]), True
            case "scatter", "lines":
                runs = [[(x.place(a), y.place(b)) for a, b in run] for run in _runs(trace, plot)]
                yield outline(runs, trace), True
            case "scatter", "markers":
                points = (point for run in _runs(trace, plot) for point in run)
                inside = [(x.place(a), y.place(b)) for a, b in points if x.holds(a) and y.holds(b)]
                yield markers(inside, trace["marker"]), trace["cliponaxis"]
            case unknown:
                raise ValueError(f"cannot draw {unknown}")


def _runs(trace: dict[str, Any], plot: Plot) -> list[list[Point]]:
    """The stretches between gaps."""
    pairs: Iterator[Any] = zip(
        positions(trace["x"], plot.x.axis), positions(trace["y"], plot.y.axis), strict=True
    )
    return [list(run) for gap, run in groupby(pairs, lambda pair: None in pair) if not gap]


def outline(runs: Sequence[Sequence[Point]], trace: dict[str, Any]) -> str:
    """A line, or the edge and filling of an area."""
    filled = {"none": False, "toself": True}[trace.get("fill", "none")]
    return path(runs, closed=filled, fill=trace["fillcolor"] if filled else "none", **stroke(trace["line"]))


def annotation(note: dict[str, Any], plot: Plot) -> str:
    """As in plotly, one whose point lies outside the axes is not shown."""
    if not (plot.x.holds(note["x"]) and plot.y.holds(note["y"])):
        return ""
    at = (plot.x.place(note["x"]), plot.y.place(note["y"]))
    if not note["showarrow"]:
        return _label(note, at, plot)
    if note["text"]:
        raise ValueError("cannot draw an arrow with words")
    tail = (plot.x.place(note["ax"]), plot.y.place(note["ay"]))
    return _arrow(tail, at, note["arrowcolor"], note["arrowwidth"])


def _label(note: dict[str, Any], at: Point, plot: Plot) -> str:
    """Words that would run off the figure are moved in."""
    (start, end), (low, high) = label_box(note, "x"), label_box(note, "y")
    x = max(min(at[0], plot.width - end), -start)
    y = max(min(at[1], plot.height + low), high)
    anchor, shift = {"left": ("start", start + 1), "right": ("end", end - 1)}.get(
        note["xanchor"], ("middle", (start + end) / 2)
    )
    font = note["font"]
    return text(
        (x + shift, y - (low + high) / 2), [note["text"]], anchor, size=font["size"], colour=font["color"]
    )


def _arrow(tail: Point, head: Point, colour: str, width: float) -> str:
    length = math.dist(tail, head)
    if length < 0.5:
        return ""
    along_x, along_y = ((tip - base) / length for base, tip in zip(tail, head, strict=True))
    size = min(length, 3 + 2.5 * width)

    def behind(distance: float, aside: float) -> Point:
        return head[0] - distance * along_x - aside * along_y, head[1] - distance * along_y + aside * along_x

    tip = [head, behind(size, 0.42 * size), behind(size, -0.42 * size)]
    shaft = path([[tail, behind(0.9 * size, 0)]], stroke=colour, stroke_width=width)
    return shaft + path([tip], closed=True, fill=colour)
