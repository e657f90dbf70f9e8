"""A calculation run over a range of one input, under each edition."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from betoncheck.core.checks import passes
from betoncheck.core.editions import Code
from betoncheck.core.result import Result, sheet_of
from betoncheck.core.symbols import symbol_text
from betoncheck.core.text import Text
from betoncheck.figures import style

from .compare import EDITION_NAMES, blame
from .entries import titled
from .plot import Line, Plot, Point
from .variables import Variable
from .work import Design, Work, failures

GOVERNING, ALL_CHECKS = "unity", "checks"
_UNITY = Text("Unity", "Unity check")
_RESISTANCE = Text("Resistance", "Weerstand")
_RESULTS = Text("Results", "Resultaten")
_ABSENT = Point(None, Text("This is not calculated here.", "Dit wordt hier niet berekend."))
_NO_VALUE = Text("There is no finite value.", "Er is geen eindige waarde.")
_NO_UNITY = Text("It fails, without a finite unity.", "Voldoet niet, zonder eindige unity check.")


class Output(NamedTuple):
    """Something to plot."""

    group: Text
    label: Text
    title: Text


class Sample(NamedTuple):
    """What is kept of one run: its points by output, and what stands for any other."""

    points: dict[str, Point]
    otherwise: Point = _ABSENT

    def point(self, key: str) -> Point:
        return self.points.get(key, self.otherwise)


@dataclass(frozen=True)
class Sweep:
    design: Design
    variable: Variable
    xs: Sequence[float]
    samples: dict[Code, list[Sample]]
    present: dict[Code, Sample]

    def outputs(self) -> dict[str, Output]:
        """Those that some point has."""
        seen = {key for samples in self.samples.values() for sample in samples for key in sample.points}
        seen |= {ALL_CHECKS} if GOVERNING in seen else set()
        found: dict[str, Output] = {}
        for key, output in _declared(self.design):
            if key in seen:
                found.setdefault(key, output)
        return found or dict([next(_declared(self.design))])

    def plot(self, key: str) -> Plot:
        title = (output := self.outputs()[key]).title
        if key == ALL_CHECKS:
            code = self.design.code if self.design.code in self.samples else next(iter(self.samples))
            title, lines = (
                Text.same("{title}, {name}", title=title, name=self._name(code)),
                self._checks(code),
            )
        else:
            lines = [
                self._line(key, code, self._name(code), self.design.editions.index(code), dash)
                for dash, code in enumerate(self.samples)
            ]
        limit = 1.0 if output.group is _UNITY else None
        return Plot(self.variable, self.xs, title, lines, Text("Present design", "Huidig ontwerp"), limit)

    def _name(self, code: Code) -> Text:
        return EDITION_NAMES[code] if self.design.calculator.follows_code else Text("result", "resultaat")

    def _checks(self, code: Code) -> list[Line]:
        """Of one edition: a dozen checks in three would be unreadable."""
        made = [
            (key, output.label)
            for key, output in self.outputs().items()
            if key.startswith("check.") and any(key in sample.points for sample in self.samples[code])
        ]
        return [
            self._line(key, code, label, index, index // len(style.SERIES))
            for index, (key, label) in enumerate(made)
        ]

    def _line(self, key: str, code: Code, name: Text, colour: int, dash: int) -> Line:
        points = [sample.point(key) for sample in self.samples[code]]
        return Line(name, points, self.present[code].point(key).y, colour, dash)


def sweep(design: Design, variable: Variable, xs: Sequence[float], codes: Sequence[Code]) -> Work[Sweep]:
    samples: dict[Code, list[Sample]] = {code: [] for code in codes}
    present = {}
    for code in codes:
        present[code] = _sample(design, design.run(code=code))
        yield 0
    for done, x in enumerate(xs):
        change = variable.change(x)
        for code in codes:
            samples[code].append(_sample(design, design.run(change, code)))
            yield done / len(xs)
    return Sweep(design, variable, xs, samples, present)


def _sample(design: Design, result: Result) -> Sample:
    sheet = sheet_of(result)
    if sheet is None:
        return Sample({}, Point(None, blame(design, result.errors[0])))
    points = {f"value.{name}": _point(value) for name, value in result.values.items()}
    for name, outcome in sheet.outcomes.items():
        points[f"check.{name}"] = _point(outcome.unity, outcome.note or _NO_UNITY)
        if outcome.force:
            points[f"force.{name}.{outcome.force[1]}"] = _point(outcome.force[0])
        if outcome.resistance is not None and outcome.check.unit:
            points[f"resistance.{name}.{outcome.check.unit}"] = _point(outcome.resistance)
    if sheet.counting():
        points[GOVERNING] = _governing(result)
    return Sample(points)


def _point(value: float | None, otherwise: Text = _NO_VALUE) -> Point:
    return Point(None, otherwise) if value is None or abs(value) > 1e300 else Point(float(value))


def _governing(result: Result) -> Point:
    """The unity leaves detailing out, so a point below 1 says if it fails on that."""
    if result.ok or not passes(result.unity):
        return _point(result.unity, _NO_UNITY)
    labels = [outcome.check.label for outcome in failures(result)]
    return Point(result.unity, Text("Fails: {checks}.", "Voldoet niet: {checks}.", checks=labels))


def _declared(design: Design) -> Iterator[tuple[str, Output]]:
    checks = design.calculator.checks
    yield GOVERNING, Output(_UNITY, Text("Governing unity", "Maatgevende unity check"), _UNITY)
    yield ALL_CHECKS, Output(_UNITY, Text("Each check, in one edition", "Elke toets, in één editie"), _UNITY)
    for check in checks:
        yield f"check.{check.name}", Output(_UNITY, check.label, _UNITY)
    for check in checks:
        for kind, unit in (("force", "kN"), ("force", "kNm"), ("resistance", check.unit)):
            output = Output(_RESISTANCE, titled(check.label, unit), titled(_RESISTANCE, unit))
            yield f"{kind}.{check.name}.{unit}", output
    for quantity in design.calculator.values:
        title = titled(quantity.label, quantity.unit)
        symbol = symbol_text(quantity.name if quantity.symbol is None else quantity.symbol)
        label = Text.same("{title}, {symbol}", title=title, symbol=symbol) if symbol else title
        yield f"value.{quantity.name}", Output(_RESULTS, label, title)
