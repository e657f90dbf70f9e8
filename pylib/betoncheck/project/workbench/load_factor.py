"""The largest factor on the loads with which a calculation still passes."""

from dataclasses import dataclass
from typing import Any

from betoncheck.core.inputs.scalars import Number
from betoncheck.core.levers import Change
from betoncheck.core.result import Result
from betoncheck.core.text import Text, Voice

from .compare import blame
from .entries import Entry, entries
from .work import Design, Work, failures

_MOST_PERCENT = 1000


def is_action(entry: Entry) -> bool:
    return isinstance(entry.field, Number) and entry.field.action and bool(entry.value)


class Actions:
    """The forces, moments and loads that were entered."""

    def __init__(self, design: Design) -> None:
        self._input = design.input
        found = entries(
            design.calculator.inputs, design.input, design.editions, design.annex, progress=design.progress
        )
        self.entries = [entry for entry in found if is_action(entry) and entry.given and not entry.implied]
        self._tree: dict[str, Any] = {}
        for entry in self.entries:
            *parents, key = entry.path.split(".")
            branch = self._tree
            for parent in parents:
                branch = branch.setdefault(parent, {})
            branch[key] = None

    def scaled(self, factor: float) -> Change:
        """In one pass, since a change for each path would copy a long table for each of its rows."""
        return {key: _scaled(self._input[key], branch, factor) for key, branch in self._tree.items()}

    @property
    def labels(self) -> list[Text]:
        """A column of a table is named once."""
        in_table = (any(key.isdecimal() for key in entry.path.split(".")) for entry in self.entries)
        named = zip(self.entries, in_table, strict=True)
        return list(dict.fromkeys(entry.field.label if row else entry.label for entry, row in named))


def _scaled(value: Any, branch: dict[str, Any] | None, factor: float) -> Any:
    if branch is None:
        return value * factor
    if isinstance(value, dict):
        return value | {key: _scaled(value[key], inner, factor) for key, inner in branch.items()}
    return [
        _scaled(item, branch[str(n)], factor) if str(n) in branch else item for n, item in enumerate(value)
    ]


@dataclass(frozen=True)
class Reserve:
    factor: float
    """It was run, and passed."""
    beyond: Result | None
    """The result at 0.01 more; `None` if the search ended without a failure."""
    scaled: list[Text]


def load_factor(design: Design, present: Result) -> Work[Reserve | None]:
    """For a calculation that passes; `None` if it has no loads to scale, or no check depends on them.

    A unity need not grow with the load, so the search climbs from 1 and stops at the first failure.
    """
    actions = Actions(design)
    if not actions.entries:
        return None
    good, careful_until, follows = 100, 0, False
    while good < _MOST_PERCENT:
        step = 1 if good < careful_until else 2 if good < 200 else good // 20
        trial = min(good + step, _MOST_PERCENT)
        result = design.run(actions.scaled(trial / 100), verdict_only=True)
        yield 1 - 100 / trial
        if result.ok:
            good, follows = trial, follows or result.checks != present.checks
        elif trial == good + 1:
            # A refusal says nothing of strength where no check has followed the loads.
            says_nothing = result.errors and good > 100 and not follows
            return None if says_nothing else Reserve(good / 100, result, actions.labels)
        else:
            careful_until = trial
    return Reserve(good / 100, None, actions.labels) if follows else None


def describe_reserve(design: Design, reserve: Reserve, voice: Voice) -> dict[str, Any]:
    if reserve.beyond is None:
        limit = Text("The search ends there.", "Verder is niet gezocht.")
    elif reserve.beyond.errors:
        limit = Text("More is refused. {why}", "Meer wordt geweigerd. {why}")(
            why=blame(design, reserve.beyond.errors[0])
        )
    else:
        limit = Text("First to fail above it: {check}.", "Daarboven is maatgevend: {check}.")(
            check=failures(reserve.beyond)[0].check.label
        )
    scaled = [voice(label) for label in reserve.scaled]
    return {"factor": voice(reserve.factor, ".2f"), "limit": voice(limit), "scaled": scaled}
