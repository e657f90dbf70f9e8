"""Puts the loads of a table in a calculation."""

from typing import Any

from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Text
from betoncheck.project.file import MOST_CALCULATIONS

from .reading import TableLoad
from .target import MEMBER_KEY, Target

Calculation = dict[str, Any]


def optimises(calculation: Calculation, target: Target) -> bool:
    """Whether the calculation tells members apart by itself, as the pile optimiser does."""
    return MEMBER_KEY in target.fields and "optimise" in calculation.get("input", {})


def with_loads(
    calculation: Calculation, target: Target, loads: list[TableLoad], *, add: bool = False
) -> Calculation:
    """With these loads in place of its own, or after them. Loads of several members carry the member's name."""
    given = calculation.get("input", {})
    labelled = optimises(calculation, target)
    prefixed = not labelled and len({load.member for load in loads}) > 1
    entries = []
    for load in loads:
        name = " / ".join(filter(None, (load.member, load.name))) if prefixed else load.name
        entry = {MEMBER_KEY: load.member} if labelled and load.member else {}
        entries.append(entry | ({"name": name} if name else {}) | load.values)
    kept = given["loads"] if add and isinstance(given.get("loads"), list) else []
    return calculation | {"input": given | {"loads": kept + entries}}


def per_member(calculation: Calculation, target: Target, loads: list[TableLoad]) -> list[Calculation]:
    """A copy of the calculation for each member."""
    groups: dict[str, list[TableLoad]] = {}
    for load in loads:
        groups.setdefault(load.member, []).append(load)
    if len(groups) > MOST_CALCULATIONS:
        message = Text(
            "The table has {n} members, and a project at most {most} calculations.",
            "De tabel heeft {n} staven, en een project ten hoogste {most} berekeningen.",
        )
        raise Refusal("member", message(n=len(groups), most=MOST_CALCULATIONS))
    stem = calculation["name"] if isinstance(calculation.get("name"), str) else ""
    return [
        with_loads(calculation, target, own) | {"name": " – ".join(filter(None, (stem, member)))}
        for member, own in groups.items()
    ]


def as_optimiser(calculation: Calculation) -> Calculation:
    """A pile that searches for its cage: without bars, and with no more of its links than their type."""
    given = dict(calculation.get("input", {}))
    if "optimise" in given:
        return calculation
    given.pop("bars", None)
    if isinstance(given.get("links"), dict):
        given["links"] = {key: value for key, value in given["links"].items() if key == "type"}
    return calculation | {"input": given | {"optimise": {}}}
