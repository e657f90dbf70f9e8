"""The outcome of a study: as a chart, as a table and as CSV."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any, NamedTuple

from betoncheck.core.text import Text, Voice
from betoncheck.figures import style
from betoncheck.figures.figure import Chart, Dash
from betoncheck.project.csv_export import Cell, csv_text

from .entries import amount
from .variables import Variable

DASHES: tuple[Dash, ...] = ("solid", "dash", "dot", "dashdot")
_MOST_GAPS = 4
"""Listed for one curve. A reason can differ at every point, and the CSV has them all."""
_FEW_POINTS = 20
_FEW_LINES = 6


class Point(NamedTuple):
    y: float | None
    remark: Text | None = None
    """Why there is no `y`; with one, why it fails all the same."""


@dataclass(frozen=True)
class Line:
    name: Text
    points: Sequence[Point]
    present: float | None
    colour: int
    dash: int


@dataclass(frozen=True)
class Plot:
    variable: Variable
    xs: Sequence[float]
    title: Text
    """Of the y axis, with its unit."""
    lines: Sequence[Line]
    marked: Text
    """What the variable's present value is called."""
    limit: float | None = None

    def describe(self, voice: Voice) -> dict[str, Any]:
        variable = self.variable
        return {
            "figure": self.chart().to_json(voice),
            "title": voice(self.title),
            "columns": [voice(variable.title), *(voice(line.name) for line in self.lines)],
            "rows": [
                [voice(variable.name_of(x)), *(voice(line.points[row].y) for line in self.lines)]
                for row, x in enumerate(self.xs)
            ],
            "present": self._at_present(voice),
            "gaps": [voice(gap) for gap in self._all_gaps()],
            "csv": self.csv(voice),
        }

    def _at_present(self, voice: Voice) -> str | None:
        values = [
            f"{voice(one.present)} ({voice(one.name)})" for one in self.lines if one.present is not None
        ]
        return f"{voice(self.marked)}: {'; '.join(values)}." if 0 < len(values) <= _FEW_LINES else None

    def chart(self) -> Chart:
        ys = [point.y for line in self.lines for point in line.points if point.y is not None]
        chart = Chart(self.variable.title, self.title, from_zero=min(ys, default=0) >= 0, aspect=0.8)
        if self.limit is not None:
            ends = [(self.xs[0], self.limit), (self.xs[-1], self.limit)]
            chart.line(ends, colour=style.MUTED, width=1, dash="dash")
        for line in self.lines:
            self._draw(chart, line)
        self._mark(chart)
        if self.variable.classes:
            chart.categories(self.variable.classes)
            chart.layout["xaxis"]["range"] = [self.xs[0] - 0.3, self.xs[-1] + 0.3]
        return chart

    def _draw(self, chart: Chart, line: Line) -> None:
        colour = style.SERIES[line.colour % len(style.SERIES)]
        points = [(x, point.y) for x, point in zip(self.xs, line.points, strict=True)]
        chart.line(points, line.name, colour=colour, width=2, dash=DASHES[line.dash % len(DASHES)])
        padded = [None, *(y for _, y in points), None]
        dots = [
            (x, y)
            for index, (x, y) in enumerate(points)
            if y is not None and (len(points) <= _FEW_POINTS or padded[index] is padded[index + 2] is None)
        ]
        if dots:
            chart.markers(dots, colour=colour, size=5)

    def _mark(self, chart: Chart) -> None:
        failing = [
            ((x, point.y), point.remark)
            for line in self.lines
            for x, point in zip(self.xs, line.points, strict=True)
            if point.y is not None and point.remark
        ]
        if failing:
            name = Text("Detailing fails", "Detaillering voldoet niet")
            places, remarks = zip(*failing, strict=True)
            chart.markers(places, name, colour=style.FAIL, size=6, marker="x", hover=remarks)
        x = self.variable.present
        if x is not None and self.xs[0] <= x <= self.xs[-1]:
            lines = [(line.present, line.name) for line in self.lines if line.present is not None]
            names = [name for _, name in lines]
            chart.markers([(x, y) for y, _ in lines], self.marked, size=11, marker="circle-open", hover=names)

    def _all_gaps(self) -> list[Text]:
        """A gap that several curves share is told once."""
        names: dict[Text, list[Text]] = {}
        for line in self.lines:
            for gap in self._gaps(line):
                names.setdefault(gap, []).append(line.name)
        return [Text.same("{gap} ({names})", gap=gap, names=among) for gap, among in names.items()]

    def _gaps(self, line: Line) -> list[Text]:
        gaps = []
        pairs = zip(self.xs, line.points, strict=True)
        for reason, run in groupby(pairs, lambda pair: pair[1].remark if pair[1].y is None else None):
            xs = [self.variable.name_of(x) for x, _ in run]
            if reason:
                span = Text("{a} to {b}", "{a} tot en met {b}", a=xs[0], b=xs[-1]) if xs[1:] else xs[0]
                gaps.append(Text.same("{at}. {reason}", at=amount(span, self.variable.unit), reason=reason))
        if len(gaps) > _MOST_GAPS:
            gaps[_MOST_GAPS - 1 :] = [
                Text("The CSV has the other reasons.", "De overige redenen staan in de CSV.")
            ]
        return gaps

    def csv(self, voice: Voice) -> str:
        heading = [Text.same("{title}, {name}", title=self.title, name=line.name) for line in self.lines]
        rows: list[list[Cell]] = [[self.variable.title, *heading, Text("Remarks", "Opmerkingen")]]
        for row, x in enumerate(self.xs):
            points = [(line.name, line.points[row]) for line in self.lines]
            remarks = (f"{voice.plain(name)}: {voice.plain(p.remark)}" for name, p in points if p.remark)
            rows.append([self.variable.name_of(x), *(point.y for _, point in points), " ".join(remarks)])
        return csv_text(rows, voice.lang)
