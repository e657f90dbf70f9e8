"""What a study can vary, and over which values."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from betoncheck.codes.materials.inputs import CONCRETE_CLASSES, NAMED_CONCRETE
from betoncheck.core.inputs.composites import Either
from betoncheck.core.inputs.scalars import Number
from betoncheck.core.levers import Change
from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Text, Voice
from betoncheck.figures.figure import spaced

from .entries import Entry, entries, titled
from .load_factor import Actions, is_action
from .work import Design

MOST_ROWS = 50
"""Of a table, whose cells are offered one by one."""
MOST_POINTS = 500
LOAD_FACTOR = "@load_factor"

Span = tuple[float, float]
_USUAL: dict[str, Span] = {"mm": (100, 1000), "m": (1, 10), "kN": (0, 1000), "kNm": (0, 500), "MPa": (0, 5)}


@dataclass(frozen=True)
class Variable:
    path: str
    label: Text
    unit: str
    present: float | None
    span: Span
    """The range to start from."""
    change: Callable[[float], Change]
    whole: bool = False
    signed: bool = False
    classes: Sequence[str] = ()
    """For a strength class: the names that the values 0, 1, 2 … stand for."""

    @property
    def title(self) -> Text:
        return titled(self.label, self.unit)

    def name_of(self, x: float) -> str | float:
        return self.classes[int(x)] if self.classes else x

    def values(self, span: Sequence[object], count: object) -> list[float]:
        """Evenly spaced, with both ends. A range or count that is no use is refused."""
        ends = sorted(end for end in span if isinstance(end, int | float) and abs(end) < 1e15)
        if len(ends) != 2 or ends[0] == ends[1]:
            message = Text(
                "Enter two different values for the range.",
                "Vul twee verschillende waarden in voor het bereik.",
            )
            raise Refusal("span", message)
        if self.classes:
            return [index for index in range(len(self.classes)) if ends[0] <= index <= ends[1]]
        if not isinstance(count, int) or not 2 <= count <= MOST_POINTS:
            message = Text(
                "Enter 2 to {most} points.", "Vul 2 tot en met {most} punten in.", most=MOST_POINTS
            )
            raise Refusal("count", message)
        even = spaced(ends[0], ends[1], count)
        return list(dict.fromkeys(round(x) if self.whole else float(f"{x:.12g}") for x in even))

    def describe(self, voice: Voice) -> dict[str, Any]:
        return {
            "path": self.path,
            "label": voice.plain(self.label),
            "unit": voice.plain(self.unit),
            "present": self.present,
            "span": self.span,
            "signed": self.signed,
            "classes": self.classes,
        }


def variables(design: Design) -> list[tuple[Text, list[Variable]]]:
    """Under the headings of the form."""
    inputs = design.calculator.inputs
    found = entries(inputs, design.input, design.editions, design.annex, most_rows=MOST_ROWS)
    groups = []
    if any(map(is_action, found)):
        groups.append((Text("All loads", "Alle belastingen"), [_load_factor(design)]))
    for group in inputs.layout:
        members = (entry for key in group.keys for entry in found if entry.path.partition(".")[0] == key)
        groups.append((group.label, [variable for entry in members if (variable := variable_of(entry))]))
    return [(label, members) for label, members in groups if members]


def _load_factor(design: Design) -> Variable:
    actions: list[Actions] = []

    def change(factor: float) -> Change:
        if not actions:  # listing the variables must stay quick with a long table
            actions.append(Actions(design))
        return actions[0].scaled(factor)

    label = Text("Factor on the entered loads", "Factor op de ingevoerde belastingen")
    return Variable(LOAD_FACTOR, label, "", 1, (0.5, 1.5), change)


def variable_of(entry: Entry) -> Variable | None:
    if isinstance(entry.declared, Either) and isinstance(entry.value, str) and entry.value in NAMED_CONCRETE:
        return _strength_class(entry)
    forms = entry.declared.forms if isinstance(entry.declared, Either) else [entry.field]
    field = next((form for form in forms if isinstance(form, Number)), None)
    if field is None:
        return None
    present = entry.value if field is entry.field else None
    return Variable(
        entry.path,
        entry.label,
        field.unit,
        present,
        _span(field, present),
        lambda x: dict(entry.implied) | {entry.path: x},
        whole=field.whole,
        signed=field.min < 0,
    )


def _strength_class(entry: Entry) -> Variable:
    older = entry.value[0] == "B"
    names = [
        name
        for name in NAMED_CONCRETE
        if name == entry.value or (name[0] == "B" if older else name in CONCRETE_CLASSES)
    ]
    present = names.index(entry.value)
    return Variable(
        entry.path,
        entry.label,
        "",
        present,
        (max(present - 3, 0), min(present + 5, len(names) - 1)),
        lambda x: dict(entry.implied) | {entry.path: names[int(x)]},
        classes=names,
    )


def _round(value: float) -> float:
    return float(f"{value:.2g}")


def _span(field: Number, present: float | None) -> Span:
    """Half to twice the present value or, without one, what is usual for the unit."""
    if present:
        low, high = sorted((_round(present / 2), _round(present * 2)))
    else:
        low, high = _USUAL.get(field.unit, (0, 10))
    low, high = max(low, field.min), min(high, field.max)
    if low >= high:
        low, high = field.min, min(field.max, field.min + 1000)
    if field.above is not None and low == field.min and not field.whole:
        low = _round(field.above + (high - field.above) / 10)
    return (math.ceil(low), math.floor(high)) if field.whole else (low, high)
