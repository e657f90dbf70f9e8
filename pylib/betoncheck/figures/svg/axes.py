"""Fits a figure's axes in the space given, and draws their grid, ticks and titles."""

import math
from typing import Any, NamedTuple

from betoncheck.core.numbers import Lang

from .scales import Scale, scale_of
from .shapes import FONT_SIZE, LINE_HEIGHT, path, text, text_width, wrapped

_LINE = FONT_SIZE * LINE_HEIGHT
_GAP = 5
_SLANT = 50
_X_SPACING, _Y_SPACING = 48, 28

Tick = tuple[float, list[str]]
"""A position, with the lines of its label."""


class Plot(NamedTuple):
    x: Scale
    y: Scale
    x_ticks: list[Tick]
    y_ticks: list[Tick]
    slanted: bool
    """Whether the labels along x are turned to fit."""
    width: float
    height: float


def fitted(figure: dict[str, Any], width: float, top: float, height: float) -> Plot:
    """The margins depend on the labels and the labels on the margins, so a few rounds settle them."""
    layout = figure["layout"]
    margin = layout["margin"]
    lang: Lang = "nl" if layout["separators"].startswith(",") else "en"
    left, right, bottom = margin["l"], margin["r"], margin["b"]
    for _ in range(3):
        x = scale_of(figure, "x", min(left, 0.6 * width), width - right)
        y = scale_of(figure, "y", height - min(bottom, (height - top) / 2), top + margin["t"])
        if layout["yaxis"].get("scaleanchor") == "x":
            x, y = (scale.widened(max(x.per_pixel, y.per_pixel)) for scale in (x, y))
        y_ticks = [(at, wrapped(label, 0.42 * width)) for at, label in y.ticks(_Y_SPACING, lang)]
        x_ticks, slanted = _ticks_along(x, lang)
        plot = Plot(x, y, x_ticks, y_ticks, slanted, width, height)
        left = max(left, margin["l"] + _widest(y_ticks) + _title_room(y, height))
        bottom = max(bottom, margin["b"] + _depth(plot) + _title_room(x, width))
        if x_ticks:
            overhang = _widest(x_ticks[-1:]) * (math.cos(math.radians(_SLANT)) if slanted else 0.5)
            right = min(width / 4, max(right, overhang - (x.end - x.place(x_ticks[-1][0]))))
    return plot


def _ticks_along(x: Scale, lang: Lang) -> tuple[list[Tick], bool]:
    """Numbers thin out until they fit. Names wrap, or else slant."""
    ticks: list[Tick] = [(at, [label]) for at, label in x.ticks(_X_SPACING, lang)]
    if "tickvals" not in x.axis:
        spacing = max(_X_SPACING, _widest(ticks) + 2 * _GAP)
        return [(at, [label]) for at, label in x.ticks(spacing, lang)], False
    slot = 1 / x.per_pixel
    folded = [(at, wrapped(label, slot - _GAP)) for at, (label,) in ticks]
    if _widest(folded) <= slot and all(len(lines) <= 3 for _, lines in folded):
        return folded, False
    return ticks[:: math.ceil(_LINE / math.sin(math.radians(_SLANT)) / slot)], True


def _widest(ticks: list[Tick]) -> float:
    return max((text_width(line) for _, lines in ticks for line in lines), default=0)


def _depth(plot: Plot) -> float:
    """The height of the labels along x."""
    if plot.slanted:
        return _LINE + _widest(plot.x_ticks) * math.sin(math.radians(_SLANT))
    return _LINE * max((len(lines) for _, lines in plot.x_ticks), default=0)


def _title(scale: Scale, room: float) -> list[str]:
    words = scale.axis.get("title", {}).get("text")
    return wrapped(words, 0.8 * room) if words else []


def _title_room(scale: Scale, room: float) -> float:
    lines = len(_title(scale, room))
    return lines and lines * _LINE + _GAP


def axis_lines(plot: Plot) -> str:
    """The grid, and over it the lines through zero."""
    x, y = plot.x, plot.y
    grid, zeros = [], []
    for scale, ticks in ((x, plot.x_ticks), (y, plot.y_ticks)):
        for position, _ in ticks:
            at, axis = scale.place(position), scale.axis
            line = [(at, y.start), (at, y.end)] if scale is x else [(x.start, at), (x.end, at)]
            if axis.get("showgrid", True):
                grid.append(path([line], stroke=axis["gridcolor"]))
            if position == 0 and axis.get("zeroline", "type" not in axis):
                zeros.append(path([line], stroke=axis["zerolinecolor"], stroke_width=axis["zerolinewidth"]))
    return "".join(grid + zeros)


def axis_words(plot: Plot) -> str:
    x, y = plot.x, plot.y
    parts = [text((x.start - _GAP, y.place(at)), lines, "end") for at, lines in plot.y_ticks]
    for at, lines in plot.x_ticks:
        under = (x.place(at), y.start + 3 + _LINE * len(lines) / 2)
        parts.append(text(under, lines, "start", turn=_SLANT) if plot.slanted else text(under, lines))
    below, beside = _title(x, plot.width), _title(y, plot.height)
    parts.append(text(((x.start + x.end) / 2, plot.height - 4 - _LINE * len(below) / 2), below))
    parts.append(text((2 + _LINE * len(beside) / 2, (y.start + y.end) / 2), beside, turn=-90))
    return "".join(parts)
