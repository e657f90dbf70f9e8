"""The smallest single changes that make a failing calculation pass."""

from collections.abc import Generator, Iterable
from dataclasses import dataclass
from itertools import islice
from typing import Any

from betoncheck.core.inputs import need
from betoncheck.core.levers import Change
from betoncheck.core.paths import changed
from betoncheck.core.presentation import verdict
from betoncheck.core.result import Result, sheet_of
from betoncheck.core.text import Text, Voice

from .entries import Entry, amount, entries
from .work import Design, Work, failures

MOST_CANDIDATES = 100
"""For one lever."""
_MOST_STEPS = 6


@dataclass(frozen=True)
class Suggestion:
    label: Text
    change: Change
    result: Result
    """Of the whole calculation with this change."""


def suggest(design: Design, present: Result) -> Work[list[Suggestion]]:
    """Each lever's first change that passes. If there is none at all, those that mend some of the checks."""
    levers, failing = design.calculator.levers, _failing(present)
    found: list[Suggestion] = []
    for done, lever in enumerate(levers):
        candidates = islice(lever.changes(design.input, present.values), MOST_CANDIDATES)
        best = yield from _best(design, candidates, failing, done / len(levers))
        if best and not any(_includes(best[0], other.change) for other in found if other.result.ok):
            found.append(Suggestion(lever.label, *best))
    return [suggestion for suggestion in found if suggestion.result.ok] or found


def _failing(result: Result) -> set[str]:
    return {outcome.check.name for outcome in failures(result)}


def _includes(change: Change, smaller: Change) -> bool:
    return all(path in change and change[path] == value for path, value in smaller.items())


def _best(
    design: Design, candidates: Iterable[Change], failing: set[str], share: float
) -> Generator[float, None, tuple[Change, Result] | None]:
    """The first candidate that leaves the fewest of the failing checks, and breaks no other."""
    best = None
    for change in candidates:
        result = design.run(change, verdict_only=True)
        yield share
        if result.ok:
            return change, result
        if not result.errors and _failing(result) < failing:
            best, failing = (change, result), _failing(result)
    return best


def describe_suggestion(design: Design, suggestion: Suggestion, voice: Voice) -> dict[str, Any]:
    result = suggestion.result
    return {
        "label": voice(suggestion.label),
        "change": suggestion.change,
        "words": [voice(words) for words in in_words(design, suggestion.change)],
        "ok": result.ok,
        "unity": verdict(need(sheet_of(result)), voice)["unity"],
        "failing": [voice(outcome.check.label) for outcome in failures(result)],
    }


def in_words(design: Design, change: Change) -> list[Text]:
    """Each input that differs, from its old to its new value."""
    keys = [path.partition(".")[0] for path in change]
    before, after = (
        {e.path: e for e in entries(design.calculator.inputs, raw, [design.code], design.annex, keys=keys)}
        for raw in (design.input, changed(design.input, change))
    )
    differing = [
        new
        for path, new in after.items()
        if (new.value != before[path].value if path in before else new.given)
    ]
    words = [
        _step(
            new.name if index and new.within == differing[index - 1].within else new.label,
            before.get(new.path),
            new,
        )
        for index, new in enumerate(differing)
    ]
    dropped = Text("{label} is dropped", "{label} vervalt")
    words += [dropped(label=old.label) for path, old in before.items() if old.given and path not in after]
    if len(words) > _MOST_STEPS:
        words[_MOST_STEPS - 2 :] = [Text("and {n} more", "en nog {n}", n=len(words) - _MOST_STEPS + 2)]
    return words


def _step(label: Text, old: Entry | None, new: Entry) -> Text:
    value = amount(new.shown, new.unit)
    if old is None or old.value is None:
        return Text.same("{label} {new}", label=label, new=value)
    return Text.same("{label} {old}\u00a0→\u00a0{new}", label=label, old=old.shown, new=value)
