"""Runs reference cases, and compares each expected figure with ours."""

import json
from dataclasses import asdict, dataclass
from functools import cache
from importlib.resources import files
from typing import Any

from betoncheck.core.numbers import show
from betoncheck.core.paths import get_at
from betoncheck.core.result import Result, describe
from betoncheck.core.text import ENGLISH, Text, Voice
from betoncheck.project.run import run

BASES: dict[str, tuple[Text, Text]] = {
    "published": (
        Text("Published", "Gepubliceerd"),
        Text(
            "Printed in a source document, and confirmed by a separate recomputation.",
            "Afgedrukt in een brondocument, en bevestigd door een afzonderlijke herberekening.",
        ),
    ),
    "peer": (
        Text("Other programs", "Andere programma's"),
        Text("The output of another program.", "De uitvoer van een ander programma."),
    ),
    "recomputed": (
        Text("Recomputed", "Herberekend"),
        Text(
            "Worked out from the formulas by model-written scripts, where the source prints no figure or a wrong "
            "one. They show that the method is programmed as described, not that the method is right.",
            "Uit de formules berekend met scripts die door een taalmodel zijn geschreven, waar de bron geen of een "
            "fout getal geeft. Ze tonen dat de methode is geprogrammeerd zoals beschreven, niet dat zij juist is.",
        ),
    ),
}
"""Where expected figures come from: a title and what it means."""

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


def _is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def _compare(path: str, expectation: Any, actual: Any) -> Comparison:
    expected, tolerance = expectation if isinstance(expectation, list) else (expectation, None)
    difference = actual - expected if _is_number(actual) and _is_number(expected) else None
    equal = type(actual) is type(expected) and actual == expected
    ok = equal if difference is None else abs(difference) <= (tolerance or 0)
    return Comparison(path, expected, tolerance, None if actual is _MISSING else actual, difference, ok)


def compare(case: dict[str, Any], result: Result | None = None) -> list[Comparison]:
    """A path that the result lacks fails, also where `null` is expected."""
    described = describe(result or run(case["calculation"], detailed=False), ENGLISH, loads=False)
    return [
        _compare(path, expected, get_at(described, path, _MISSING))
        for path, expected in case["expect"].items()
    ]


def verified(case: dict[str, Any], voice: Voice) -> dict[str, Any]:
    """The case with `ok` and its `figures`. `shown` prints expected, tolerance, ours and the difference."""
    comparisons = compare(case)
    figures = [asdict(figure) | {"shown": _shown(figure, voice)} for figure in comparisons]
    return case | {"ok": all(figure.ok for figure in comparisons), "figures": figures}


def _shown(figure: Comparison, voice: Voice) -> list[str]:
    expected, actual = (
        show(value, voice.lang, 6) if _is_number(value) else json.dumps(value)
        for value in (figure.expected, figure.actual)
    )
    return [expected, show(figure.tolerance, voice.lang), actual, show(figure.difference, voice.lang, 2)]
