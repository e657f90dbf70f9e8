"""Levers: the single changes that an engineer would try to make a calculation pass."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from .paths import expand, get_at
from .text import Text

Change = dict[str, Any]
"""New values by input path; `None` removes the input."""

BAR_DIAMETERS = (6, 8, 10, 12, 16, 20, 25, 32, 40)
SPACINGS = (400, 350, 300, 250, 200, 175, 150, 125, 100, 75, 50)


@dataclass(frozen=True)
class Lever:
    """`changes(input, values)` yields candidates, the smallest first. Each is run before it is offered."""

    label: Text
    changes: Callable[[Mapping[str, Any], Mapping[str, Any]], Iterable[Change]]


def _numbers(given: Mapping[str, Any], patterns: Sequence[str]) -> dict[str, float]:
    found = {path: get_at(given, path) for pattern in patterns for path in expand(given, pattern)}
    return {path: value for path, value in found.items() if isinstance(value, int | float)}


def stepping(label: Text, *patterns: str, step: float, count: int = 20) -> Lever:
    """Move the inputs that are present up (or down) together, the first landing on multiples of `step`."""

    def changes(given: Mapping[str, Any], _: Mapping[str, Any]) -> Iterator[Change]:
        present = _numbers(given, patterns)
        if not present:
            return
        first = next(iter(present.values()))
        start = math.floor(first / step + 1e-9) * step - first
        for number in range(1, count + 1):
            moved = {path: round(value + start + number * step, 9) for path, value in present.items()}
            yield {path: int(value) if value == int(value) else value for path, value in moved.items()}

    return Lever(label, changes)


def along(label: Text, *patterns: str, series: Sequence[float]) -> Lever:
    """Take the inputs that are present to each further value of a rising or falling series."""
    sign = 1 if series[-1] > series[0] else -1

    def changes(given: Mapping[str, Any], _: Mapping[str, Any]) -> Iterator[Change]:
        present = _numbers(given, patterns)
        for target in series:
            if change := {path: target for path, value in present.items() if sign * (target - value) > 0}:
                yield change

    return Lever(label, changes)
