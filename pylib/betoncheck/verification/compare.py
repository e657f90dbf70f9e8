"""Runs reference cases, and compares each expected figure with ours."""

import json
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any

from betoncheck.core.paths import get_at
from betoncheck.core.result import Result, describe
from betoncheck.core.text import ENGLISH
from betoncheck.project.run import run

_MISSING = object()


@cache
def reference_cases() -> tuple[dict[str, Any], ...]:
    folder = files("betoncheck.verification") / "cases"
    paths = sorted(folder.iterdir(), key=lambda path: path.name)
    return tuple(case for path in paths for case in json.loads(path.read_text(encoding="utf-8")))


@dataclass(frozen=True)
class Comparison:
    """One expected figure. Without a `tolerance` it must be equal."""

    path: str
    expected: Any
    tolerance: float | None
    actual: Any
    difference: float | None
    ok: bool
    missing: bool
    """The result lacks the path; `actual` is then `None`."""


def _is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def _compare(path: str, expectation: Any, actual: Any) -> Comparison:
    expected, tolerance = expectation if isinstance(expectation, list) else (expectation, None)
    difference = actual - expected if _is_number(actual) and _is_number(expected) else None
    equal = type(actual) is type(expected) and actual == expected
    ok = equal if difference is None else abs(difference) <= (tolerance or 0)
    missing = actual is _MISSING
    return Comparison(path, expected, tolerance, None if missing else actual, difference, ok, missing)


def compare(case: dict[str, Any], result: Result | None = None) -> list[Comparison]:
    """A path that the result lacks fails, also where `null` is expected."""
    described = describe(result or run(case["calculation"], detailed=False), ENGLISH, loads=False)
    return [
        _compare(path, expected, get_at(described, path, _MISSING))
        for path, expected in case["expect"].items()
    ]
