"""One input under each edition that its calculator has."""

from typing import Any

from betoncheck.core.checks import GROUP_NAMES, Outcome, passes
from betoncheck.core.editions import CODE_NAMES, Code
from betoncheck.core.inputs import need
from betoncheck.core.numbers import show_unity
from betoncheck.core.presentation import verdict
from betoncheck.core.refusal import InputError
from betoncheck.core.result import Result, sheet_of
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text, Voice

from .work import Design, Work

EDITION_NAMES: dict[Code, Text] = {
    "ec2-2004": Text.same("2004"),
    "ec2-2023": Text.same("2023"),
    "pren-2021": Text("2021 draft", "ontwerp 2021"),
    "nen6720": CODE_NAMES["nen6720"],
}


def compare(design: Design) -> Work[dict[Code, Result]]:
    results = {}
    for code in design.editions:
        results[code] = design.run(code=code)
        yield len(results) / len(design.editions)
    return results


def describe_comparison(design: Design, results: dict[Code, Result], voice: Voice) -> dict[str, Any]:
    """Editions in columns and checks in rows. Differences are from the chosen edition, unless that refused."""
    sheets = {code: sheet for code, result in results.items() if (sheet := sheet_of(result))}
    reference = design.code if design.code in sheets else next(iter(sheets), None)
    checks = {
        name: outcome.check for sheet in reversed(sheets.values()) for name, outcome in sheet.outcomes.items()
    }
    names = dict.fromkeys(name for sheet in sheets.values() for name in sheet.outcomes)
    ordered = sorted(names, key=lambda name: list(GROUP_NAMES).index(checks[name].group))
    base = sheets[reference] if reference else None
    return {
        "reference": reference,
        "editions": [
            _edition(design, code, result, list(sheets.values()), voice) for code, result in results.items()
        ],
        "checks": [
            {
                "name": name,
                "label": voice(checks[name].label),
                "cells": [_cell(name, sheets.get(code), base, voice) for code in results],
            }
            for name in ordered
        ],
    }


def _edition(design: Design, code: Code, result: Result, all_: list[Sheet], voice: Voice) -> dict[str, Any]:
    sheet = sheet_of(result)
    return {
        "code": code,
        "label": voice.plain(EDITION_NAMES[code]),
        "title": voice.plain(CODE_NAMES[code]),
        "chosen": code == design.code,
        "state": "refused" if sheet is None else "pass" if result.ok else "fail",
        "verdict": sheet and verdict(sheet, voice),
        "remarks": [
            voice(remark)
            for remark in (_remarks(sheet, all_) if sheet else [blame(design, e) for e in result.errors])
        ],
    }


def _remarks(sheet: Sheet, all_: list[Sheet]) -> list[Text]:
    """The inputs that this edition ignored, and the warnings that not every edition gives."""
    ignored = need(sheet.reading).warnings
    own = [text for text in sheet.warnings if any(text not in other.warnings for other in all_)]
    return list(dict.fromkeys([*ignored, *own]))


def blame(design: Design, error: InputError) -> Text:
    """A refusal with the name of its field, for where the form cannot point at it."""
    field = design.calculator.inputs.fields.get(error.field.partition(".")[0])
    if field is None or error.message.startswith(f"{field.label}:"):
        return error.message
    return Text.same("{label}: {message}", label=field.label, message=error.message)


def resistance_of(outcome: Outcome) -> tuple[float | None, str]:
    """In kN or kNm where a check on stresses has that, since the stresses of two editions do not compare."""
    return outcome.force or (outcome.resistance, outcome.check.unit)


def _cell(name: str, sheet: Sheet | None, base: Sheet | None, voice: Voice) -> dict[str, Any] | None:
    if sheet is None or name not in sheet.outcomes:
        return None
    outcome = sheet.outcomes[name]
    other = base.outcomes.get(name) if base and base is not sheet else None
    (resistance, unit), ok = resistance_of(outcome), passes(outcome.unity)
    before, same_unit = resistance_of(other) if other else (None, None)
    return {
        "unity": show_unity(outcome.unity, ok, voice.lang),
        "ok": ok,
        "counts": name not in sheet.informative,
        "resistance": None if resistance is None or not unit else f"{voice(resistance)} {voice.plain(unit)}",
        "unity_change": _change(outcome.unity, other.unity if other else None, voice),
        "resistance_change": _change(resistance, before, voice) if unit == same_unit else None,
        "note": None if outcome.unity is not None else voice.optional(outcome.note),
    }


def _change(value: float | None, base: float | None, voice: Voice) -> str | None:
    if value is None or not base:
        return None
    percent = 100 * (value / base - 1)
    if abs(percent) < 0.05:
        return "0%"
    return voice(percent, "+.1f" if abs(percent) < 9.95 else "+.0f") + "%"
