"""An input as a flat list of values with their declarations, defaults included."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from betoncheck.core.editions import SECOND_GENERATION, Annex, Code
from betoncheck.core.inputs import Field, Reading, Record
from betoncheck.core.inputs.composites import Either, Listing, Nested, Variant
from betoncheck.core.inputs.scalars import Choice, Number
from betoncheck.core.sheet import Progress
from betoncheck.core.text import Text


@dataclass(frozen=True)
class Entry:
    field: Field
    """For a field with several forms, the one in use."""
    value: Any
    path: str
    within: tuple[str, ...] = ()
    """The names of the records and rows around it."""
    given: bool = True
    declared: Field | None = None
    """The field with several forms, of which `field` is one."""
    implied: tuple[tuple[str, Any], ...] = ()
    """The defaults around it, which have to be written out before it can be set."""

    @property
    def name(self) -> Text:
        return (self.declared or self.field).label

    @property
    def label(self) -> Text:
        """The name, with where it stands."""
        name = self.name
        if self.within in ((), (name,)):
            return name
        if name in self.within:
            return Text.same("{within}", within=self.within)
        return Text.same("{within}: {name}", within=self.within, name=name)

    @property
    def unit(self) -> str:
        return self.field.unit if isinstance(self.field, Number) else ""

    @property
    def shown(self) -> object:
        """The value as the form shows it."""
        if isinstance(self.value, bool):
            return Text("yes", "ja") if self.value else Text("no", "nee")
        if isinstance(self.field, Choice) and self.value in tuple(self.field.options):
            return self.field.options[self.value].label
        return self.field.default_text if self.value is None else self.value


def amount(value: object, unit: str) -> Text:
    """A value with its unit, which stay on one line."""
    return Text.same("{value}{unit}" if unit in ("", "°") else "{value}\u00a0{unit}", value=value, unit=unit)


def titled(label: Text, unit: str) -> Text:
    return Text.same("{label} ({unit})", label=label, unit=unit) if unit else label


def entries(
    inputs: type[Record],
    raw: Mapping[str, Any],
    codes: Sequence[Code],
    annex: Annex,
    *,
    keys: Sequence[str] | None = None,
    most_rows: int | None = None,
    progress: Progress | None = None,
) -> list[Entry]:
    """The single values of a valid input that apply in any of these editions, under the top-level `keys`."""
    readings = [Reading(code, "EN" if code in SECOND_GENERATION else annex) for code in codes]
    for reading in readings:
        reading.root = (inputs.fields, dict(raw))
    top = Entry(Nested(Text.same(""), inputs), dict(raw), "")
    walk = _Walk(readings, most_rows, progress)
    members = (member for member in walk.members(inputs, top, ()) if keys is None or member.path in keys)
    return [leaf for member in members for leaf in walk.leaves(member)]


@dataclass(frozen=True)
class _Walk:
    readings: Sequence[Reading]
    most_rows: int | None
    progress: Progress | None

    def members(self, record: type[Record], parent: Entry, within: tuple[str, ...]) -> Iterator[Entry]:
        raw = parent.value
        applying = {key for reading in self.readings for key in record.applicable(raw, reading)}
        implied = parent.implied if parent.given else (*parent.implied, (parent.path, raw))
        for key, field in record.fields.items():
            if key in applying:
                value = raw.get(key, None if field.required else field.default)
                path = f"{parent.path}.{key}" if parent.path else key
                yield Entry(field, value, path, within, key in raw, implied=implied)

    def leaves(self, entry: Entry) -> Iterator[Entry]:
        field, value = entry.field, entry.value
        if isinstance(field, Either):
            form = field.forms[0] if value is None else field.form_of(value)
            yield from self.leaves(replace(entry, field=form, declared=field)) if form else ()
        elif isinstance(field, Listing):
            for row in self._rows(field, entry):
                yield from self.leaves(row)
        elif not isinstance(field, Nested | Variant):
            yield entry
        elif value is not None:
            record = field.record if isinstance(field, Nested) else field.records[value[field.by]]
            is_row = entry.path.rpartition(".")[2].isdecimal()
            within = entry.within if is_row else (*entry.within, (entry.declared or field).label)
            for member in self.members(record, entry, within):
                yield from self.leaves(member)

    def _rows(self, field: Listing, entry: Entry) -> Iterator[Entry]:
        items = entry.value or ()
        implied = entry.implied if entry.given else (*entry.implied, (entry.path, items))
        for index, item in enumerate(items[: self.most_rows]):
            if self.progress and index % 200 == 199:
                self.progress(index, len(items))
            name: str = field.label
            if field.names:
                name = Text.same("{list}, {name}", list=field.label, name=field.names[index])
            elif isinstance(item, dict) and item.get("name"):
                name = Text.same("“{name}”", name=item["name"])
            elif len(items) > 1:
                name = Text.same("{list} {number}", list=field.label, number=index + 1)
            yield Entry(field.item, item, f"{entry.path}.{index}", (*entry.within, name), implied=implied)
