"""A finished sheet as JSON data: what the page, the report and the command line all read."""

import math
from typing import Any

from .checks import GROUP_NAMES, Outcome, governing, passes, severity
from .exhibits import Premise
from .numbers import show_unity
from .sheet import Sheet
from .text import Text, Voice


def present(sheet: Sheet, voice: Voice, *, loads: bool) -> dict[str, Any]:
    described = {
        "verdict": verdict(sheet, voice),
        "checks": {
            name: _check(outcome, name not in sheet.informative, voice)
            for name, outcome in sheet.outcomes.items()
            if name not in sheet.unlisted
        },
        "notes": [voice(note) for note in sheet.notes],
        "not_checked": [voice(subject) for subject in sheet.omissions],
        "premises": [premise.describe(voice) for premise in _premises(sheet)],
        "steps": [
            {"heading": voice(trace.heading), "steps": [step.describe(voice) for step in trace.steps]}
            for trace in sheet.traces
            if trace.steps
        ],
        "tables": [table.describe(voice) for table in sheet.tables],
        "figures": [drawing.describe(voice) for drawing in sheet.drawings],
        "handovers": [handover.describe(voice) for handover in sheet.handovers],
    }
    return described | ({"loads": per_load(sheet, voice)} if loads else {}) | sheet.extra


def verdict(sheet: Sheet, voice: Voice) -> dict[str, Any]:
    """The verdict in words. `reasons` explains a failure that the unity alone does not."""
    counting = sheet.counting()
    worst = governing(counting)
    failing = [outcome for outcome in counting if not passes(outcome.unity)]
    reasons = list(dict.fromkeys(outcome.note for outcome in failing if outcome.note))
    if detailing := [outcome.check.label for outcome in failing if outcome.check.group == "detailing"]:
        reasons.append(
            Text("Detailing fails: {checks}.", "De detaillering voldoet niet: {checks}.", checks=detailing)
        )
    if not counting:
        word = Text("Calculated", "Berekend")
    else:
        word = Text("Fails", "Voldoet niet") if failing else Text("Passes", "Voldoet")
    return {
        "word": voice(word),
        "has_checks": bool(counting),
        "unity": worst and show_unity(worst.unity, passes(worst.unity), voice.lang),
        "check": worst and voice(worst.check.label),
        "reasons": [voice(reason) for reason in reasons],
    }


def per_load(sheet: Sheet, voice: Voice) -> list[dict[str, Any]]:
    """Each checked load with its own verdict. `check` names its worst check, detailing included."""
    rows = []
    for index, outcomes in sorted(sheet.per_load.items()):
        counting = sheet.counting(outcomes)
        worst = governing(counting)
        failing = [outcome for outcome in counting if not passes(outcome.unity)]
        named = max(failing, key=lambda outcome: severity(outcome.unity), default=worst)
        rows.append(
            {
                "index": index,
                "name": voice.plain(next(iter(outcomes.values())).load_name),
                "ok": not failing,
                "unity": 0.0 if worst is None else worst.unity,
                "check": named and named.check.name,
                "checks": {name: outcome.unity for name, outcome in outcomes.items()},
            }
        )
    return rows


def _finite(value: float | None) -> float | None:
    return value if value is not None and math.isfinite(value) else None


def _check(outcome: Outcome, counts: bool, voice: Voice) -> dict[str, Any]:
    check, ok = outcome.check, passes(outcome.unity)
    return {
        "unity": outcome.unity,
        "ok": ok,
        "group": check.group,
        "bound": check.bound,
        "counts": counts,
        "load": voice.plain(outcome.load_name),
        "label": voice(check.label),
        "group_label": voice(GROUP_NAMES[check.group]),
        "clause": check.clause and voice(check.clause.text),
        "demand": _finite(outcome.demand),
        "resistance": _finite(outcome.resistance),
        "unit": voice.plain(check.unit),
        "shown": {
            "demand": voice(outcome.demand),
            "resistance": voice(outcome.resistance),
            "unity": show_unity(outcome.unity, ok, voice.lang),
        },
        "note": voice.optional(outcome.note),
    }


def _premises(sheet: Sheet) -> list[Premise]:
    """The national values, then the rules, checks and traced formulas that are unconfirmed or our choice."""
    listed = sorted(sheet.premises.values(), key=lambda premise: premise.value is None)
    cited = [(step.quantity.label, step.quantity.clause) for trace in sheet.traces for step in trace.steps]
    cited += [(outcome.check.label, outcome.check.clause) for outcome in sheet.outcomes.values()]
    marked = {label: clause for label, clause in cited if clause and clause.status != "sourced"}
    return listed + [Premise(label, None, clause, clause.status) for label, clause in marked.items()]
