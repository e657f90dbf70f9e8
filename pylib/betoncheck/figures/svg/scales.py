"""From a figure's values to places along an axis. Ranges are found much as plotly finds them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from betoncheck.core.numbers import Lang, power_of_ten, show

from .shapes import label_box

_PADDING = 0.05


@dataclass(frozen=True)
class Scale:
    """`first` lies at pixel `start` and `last` at `end`. On a log axis they are exponents."""

    axis: dict[str, Any]
    first: float
    last: float
    start: float
    end: float

    @property
    def length(self) -> float:
        return abs(self.end - self.start)

    @property
    def per_pixel(self) -> float:
        return abs(self.last - self.first) / self.length

    def place(self, position: float) -> float:
        return self.start + (position - self.first) / (self.last - self.first) * (self.end - self.start)

    def holds(self, position: float) -> bool:
        return -1e-6 <= (position - self.first) / (self.last - self.first) <= 1 + 1e-6

    def widened(self, per_pixel: float) -> "Scale":
        middle = (self.first + self.last) / 2
        half = math.copysign(per_pixel * self.length / 2, self.last - self.first)
        return replace(self, first=middle - half, last=middle + half)

    def ticks(self, spacing: float, lang: Lang) -> list[tuple[float, str]]:
        """Positions about `spacing` pixels apart or more, each with its label."""
        if not self.axis.get("visible", True):
            return []
        if "tickvals" in self.axis:
            return list(zip(self.axis["tickvals"], self.axis["ticktext"], strict=True))
        rough = self.per_pixel * spacing
        if is_log(self.axis):
            step: float = self.axis["dtick"] * math.ceil(rough / 2)
        else:
            decade = 10.0 ** math.floor(math.log10(rough))
            step = next(factor * decade for factor in (1, 2, 5, 10) if factor * decade >= rough * 0.999)
        low, high = sorted((self.first / step, self.last / step))
        positions = [count * step for count in range(math.ceil(low - 1e-6), math.floor(high + 1e-6) + 1)]
        return [(at, power_of_ten(int(at)) if is_log(self.axis) else show(at, lang, 10)) for at in positions]


def is_log(axis: dict[str, Any]) -> bool:
    return {"linear": False, "log": True}[axis.get("type", "linear")]


def positions(values: Sequence[float | None], axis: dict[str, Any]) -> Sequence[float | None]:
    if not is_log(axis):
        return values
    return [math.log10(value) if value is not None and value > 0 else None for value in values]


def stacked(bars: Sequence[dict[str, Any]]) -> Iterator[list[dict[str, tuple[float, float]]]]:
    """For each trace its bars, as spans along x and y. Positive and negative values stack apart."""
    tops: dict[tuple[float, bool], float] = {}
    for trace in bars:
        along, across = {"v": ("x", "y"), "h": ("y", "x")}[trace["orientation"]]
        half, boxes = trace["width"] / 2, []
        for place, value in zip(trace[along], trace[across], strict=True):
            if value is not None:
                base = tops.get((place, value < 0), 0.0)
                tops[place, value < 0] = base + value
                boxes.append({along: (place - half, place + half), across: (base, base + value)})
        yield boxes


class Reach(NamedTuple):
    """A position that must be in view, with the pixels that it needs below and above it."""

    position: float
    below: float = 0
    above: float = 0


def scale_of(figure: dict[str, Any], name: str, start: float, end: float) -> Scale:
    axis = figure["layout"][f"{name}axis"]
    from_zero = {"normal": False, "tozero": True}[axis.get("rangemode", "normal")]
    first, last = axis.get("range", (0, 0))
    if first == last:
        length = abs(end - start)
        reaches = list(_reaches(figure, name, _PADDING * length))
        if from_zero:
            reaches = [reach._replace(below=0) if reach.position >= 0 else reach for reach in reaches]
        first, last = _range([*reaches, Reach(0)] if from_zero or not reaches else reaches, length)
    return Scale(axis, first, last, start, end)


def _reaches(figure: dict[str, Any], name: str, padding: float) -> Iterator[Reach]:
    axis = figure["layout"][f"{name}axis"]
    for boxes in stacked([trace for trace in figure["data"] if trace["type"] == "bar"]):
        for end in (end for box in boxes for end in box[name]):
            yield Reach(end, padding * (end < 0), padding * (end > 0))
    for trace in figure["data"]:
        found = [at for at in positions(trace[name], axis) if at is not None]
        if found and trace["type"] != "bar":
            room = (
                padding + trace["marker"]["size"] / 2 if "marker" in trace else padding if name == "y" else 2
            )
            yield from (Reach(min(found), room, room), Reach(max(found), room, room))
    for note in figure["layout"]["annotations"]:
        if note["showarrow"]:
            yield from (Reach(note[name], 3, 3), Reach(note[f"a{name}"], 3, 3))
        else:
            start, end = label_box(note, name)
            yield Reach(note[name], -start, end)


def _range(reaches: Sequence[Reach], length: float) -> tuple[float, float]:
    """The room in pixels depends on the range, so a few rounds settle it."""
    low, high = min(reach.position for reach in reaches), max(reach.position for reach in reaches)
    if math.isclose(low, high, abs_tol=1e-12):
        half = max(1.0, abs(low) / 10)
        return low - half, high + half
    most = 0.35 * length
    for _ in range(6):
        per_pixel = (high - low) / length
        low = min(reach.position - min(reach.below, most) * per_pixel for reach in reaches)
        high = max(reach.position + min(reach.above, most) * per_pixel for reach in reaches)
    return low, high
