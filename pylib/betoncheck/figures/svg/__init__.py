"""Draws the plotly JSON of `figures/figure.py` as static SVG, without a browser."""

from typing import Any

from .axes import Plot, axis_lines, axis_words, fitted
from .legend import legend
from .marks import annotation, trace_marks
from .shapes import element

_LEAST_HEIGHT, _MOST_HEIGHT = 170, 400


def to_svg(figure: dict[str, Any], width: float, label: str) -> str:
    """An `svg` element for an HTML page. The figure's texts are markup, and `label` is escaped text."""
    layout = figure["layout"]
    named = [trace for trace in figure["data"] if trace["showlegend"]]
    key, top = legend(named if layout["showlegend"] else [], width)
    height = top + max(_LEAST_HEIGHT, min(_MOST_HEIGHT, width * layout["meta"]["aspect"]))
    plot = fitted(figure, width, top, height)
    parts = [
        axis_lines(plot),
        *_traces(figure["data"], plot),
        axis_words(plot),
        *(annotation(note, plot) for note in layout["annotations"]),
        key,
    ]
    return element(
        "svg",
        "".join(parts),
        viewBox=f"0 0 {width:.0f} {height:.0f}",
        role="img",
        aria_label=label,
        fill=layout["font"]["color"],
        stroke_linejoin="round",
    )


def _traces(traces: list[dict[str, Any]], plot: Plot) -> list[str]:
    """Bars lie under all else. An inner `svg` clips, which needs no id that could clash on a page."""
    left, top = plot.x.start, plot.y.end
    width, height = plot.x.length, plot.y.length
    box = f"{left:.1f} {top:.1f} {width:.1f} {height:.1f}"
    ordered = sorted(traces, key=lambda trace: trace["type"] != "bar")
    return [
        element("svg", marks, x=left, y=top, width=width, height=height, viewBox=box) if clipped else marks
        for marks, clipped in trace_marks(ordered, plot)
    ]
