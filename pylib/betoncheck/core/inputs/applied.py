"""The input of a finished calculation as it applied: what was entered, and the defaults that filled the rest."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

from .composites import Either, Listing, Nested, Variant
from .field import Field, Reading
from .records import Record
from .scalars import Choice, Words

Origin = Literal["entered", "default", "unused"]


@dataclass(frozen=True)
class Applied:
    """A field with its value as in a file. The value is `None` where only `default_text` can say it."""

    key: str
    field: Field
    value: Any
    origin: Origin
    path: str
    """Without indices."""
    reading: Reading

    @property
    def form(self) -> Field:
        """The field itself, or of several forms the one that the value has."""
        return (self.field.form_of(self.value) if isinstance(self.field, Either) else None) or self.field

    def item(self, index: int) -> "Applied":
        """One item of a list."""
        assert isinstance(self.form, Listing)
        return Applied("", self.form.item, self.value[index], self.origin, self.path, self.reading)

    def members(self) -> list["Applied"]:
        """What a record holds. A variant starts with the choice that selects it."""
        form, raw, prefix = self.form, self.value, f"{self.path}."
        if isinstance(form, Variant):
            selector = Applied(form.by, form.selector, raw[form.by], self.origin, self.path, self.reading)
            return [selector, *_members(form.records[raw[form.by]], raw, self.origin, prefix, self.reading)]
        assert isinstance(form, Nested)
        return list(_members(form.record, raw, self.origin, prefix, self.reading))


def applied(inputs: type[Record], raw: dict[str, Any], finished: Reading) -> list[Applied]:
    """`finished` is the reading of `raw` after the calculator has run, which knows what was used."""
    reading = Reading(finished.code, finished.annex)
    reading.root, reading.usage = (inputs.fields, raw), finished.usage
    return list(_members(inputs, raw, "entered", "", reading))


def _members(
    record: type[Record], raw: dict[str, Any], origin: Origin, prefix: str, reading: Reading
) -> Iterator[Applied]:
    applicable = record.applicable(raw, reading)
    # The use of a record that is a default as a whole is not noted.
    used = reading.usage[prefix][1] if origin == "entered" else record.fields.keys()
    for key, field in record.fields.items():
        fits = key in applicable
        default = None if field.required else field.default
        if key in raw and not _gave_way(field, raw[key], reading):
            counts = fits and (key in used or raw[key] == default or isinstance(field, Words))
            yield Applied(key, field, raw[key], origin if counts else "unused", prefix + key, reading)
        elif fits and key in used and origin != "unused" and (default is not None or field.default_text):
            yield Applied(key, field, default, "default", prefix + key, reading)


def _gave_way(field: Field, value: object, reading: Reading) -> bool:
    """Whether the edition lacks this choice, so that the default took its place."""
    form = field.form_of(value) if isinstance(field, Either) else field
    return isinstance(form, Choice) and form.lacks(value, reading.code)
