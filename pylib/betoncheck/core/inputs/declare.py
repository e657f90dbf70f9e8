"""The functions that declare fields. They return `Any`, so an attribute is annotated with its value's type."""

from collections.abc import Sequence
from typing import Any, Unpack

from betoncheck.core.text import Text

from .composites import Either, Listing, Nested, Variant
from .field import Common, Field
from .records import Record
from .scalars import Choice, Choices, Flag, Number, NumberOptions, Option, Words


def number(label: Text, unit: str = "", **options: Unpack[NumberOptions]) -> Any:
    """A `float`, within `min` (or `above`) and `max`. A unit that is a word is given as a `Text`."""
    return Number(label, unit, False, options)


def integer(label: Text, unit: str = "", **options: Unpack[NumberOptions]) -> Any:
    return Number(label, unit, True, options)


def flag(label: Text, **common: Unpack[Common]) -> Any:
    return Flag(label, **common)


def text(label: Text, **common: Unpack[Common]) -> Any:
    return Words(label, **common)


def choice(label: Text, *options: Option, **common: Unpack[Common]) -> Any:
    return Choice(label, options, **common)


def choices(label: Text, *options: Option, **common: Unpack[Common]) -> Any:
    """One option or a list of them, read as a tuple."""
    return Choices(label, options, **common)


def record(label: Text, of: type[Record], **common: Unpack[Common]) -> Any:
    """An object. With `default={}` it is always there; with `default=None` the form has a switch for it."""
    return Nested(label, of, **common)


def variant(label: Text, by: str, *records: type[Record], **common: Unpack[Common]) -> Any:
    """One of `records`: the one whose `tag` stands under the key `by`."""
    return Variant(label, by, records, **common)


def either(label: Text, *forms: Field, **common: Unpack[Common]) -> Any:
    """One of `forms`, told apart by JSON type: a choice or a number, a choice or a record."""
    return Either(label, forms, **common)


def sequence(
    label: Text,
    item: Field,
    *,
    least: int = 1,
    most: int = 200,
    names: Sequence[Text] = (),
    **common: Unpack[Common],
) -> Any:
    """A tuple of numbers, variants or other sequences. `names` labels a fixed number of them, as y and z."""
    return Listing(label, item, len(names) or least, len(names) or most, names, **common)


def table(
    label: Text, row: type[Record], *, least: int = 1, most: int = 200, **common: Unpack[Common]
) -> Any:
    """A tuple of records, shown as a table."""
    return Listing(label, Nested(label, row), least, most, (), **common)
