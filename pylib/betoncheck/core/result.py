"""The result of one calculation."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from .checks import CheckGroup, governing, passes
from .numbers import Lang
from .presentation import present
from .refusal import InputError
from .sheet import Sheet
from .text import Voice


@dataclass(frozen=True)
class CheckResult:
    """One check under its worst load. A `unity` of `None` means that no finite ratio exists: it fails."""

    unity: float | None
    ok: bool
    group: CheckGroup
    counts: bool
    load: str | None


@dataclass(frozen=True)
class Result:
    """What `calculate` returns. A refused calculation has `errors`, and neither values nor checks."""

    name: str | None
    kind: str | None
    code: str | None
    annex: str | None
    ok: bool = False
    unity: float | None = None
    governing_load: str | None = None
    values: Mapping[str, float | bool | None] = field(default_factory=dict)
    checks: Mapping[str, CheckResult] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()
    errors: tuple[InputError, ...] = ()
    _sheet: Sheet | None = field(default=None, repr=False, compare=False)
    _calculation: Any = field(default=None, repr=False, compare=False)
    _as_html: "Callable[[Result], str] | None" = field(default=None, repr=False, compare=False)

    @property
    def figures(self) -> tuple[str, ...]:
        """The names that `figure` takes."""
        return tuple(drawing.key for drawing in self._sheet.drawings) if self._sheet else ()

    def figure(self, name: str, lang: Lang = "en") -> dict[str, Any]:
        """A drawing or chart as plotly JSON, for `plotly.graph_objects.Figure`."""
        for drawing in self._sheet.drawings if self._sheet else ():
            if drawing.key == name:
                return drawing.build().to_json(Voice(lang, html=True))
        raise KeyError(f"No figure {name!r}; this result has {', '.join(self.figures) or 'none'}.")

    def to_dict(self, lang: Lang = "en") -> dict[str, Any]:
        """The result as JSON data, as `betoncheck run --json` prints it."""
        return describe(self, Voice(lang))

    def _repr_html_(self) -> str | None:
        """What a notebook displays. The report lies in a higher layer, so `calculate` supplies it."""
        return None if self._as_html is None else self._as_html(self)


def sheet_of(result: Result) -> Sheet | None:
    """The sheet behind a result; `None` if it was refused. For use within this package."""
    return result._sheet


def input_of(result: Result) -> dict[str, Any]:
    """The input behind a result that was not refused. For use within this package."""
    return dict(result._calculation["input"])


def conclude(heading: Mapping[str, Any], sheet: Sheet, calculation: Any) -> Result:
    """The result of a finished sheet."""
    if unknown := [name for name, value in sheet.values.items() if value != value]:
        raise ArithmeticError(f"no number for {', '.join(unknown)}")
    worst = governing(sheet.counting())
    return Result(
        **heading,
        ok=sheet.ok,
        unity=sheet.unity,
        governing_load=worst and worst.load_name,
        values={
            name: None if value is None or math.isinf(value) else value
            for name, value in sheet.values.items()
        },
        checks={
            name: CheckResult(
                o.unity, passes(o.unity), o.check.group, name not in sheet.informative, o.load_name
            )
            for name, o in sheet.outcomes.items()
            if name not in sheet.unlisted
        },
        warnings=tuple(sheet.warnings),
        _sheet=sheet,
        _calculation=calculation,
    )


def describe(result: Result, voice: Voice, *, loads: bool = True) -> dict[str, Any]:
    """The result as JSON data. `loads` adds the results per load, which can be many."""
    described: dict[str, Any] = {
        "name": result.name,
        "kind": result.kind,
        "code": result.code,
        "annex": result.annex,
        "ok": result.ok,
        "unity": result.unity,
        "governing_load": voice.plain(result.governing_load),
        "warnings": [voice(warning) for warning in result.warnings],
    }
    if result._sheet is None:
        return described | {
            "errors": [{"field": e.field, "message": voice(e.message)} for e in result.errors]
        }
    return described | {"values": dict(result.values)} | present(result._sheet, voice, loads=loads)
