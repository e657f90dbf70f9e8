"""A record: named fields that are read, defaulted and laid out together."""

import re
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, ClassVar, Self, TypeVar

from betoncheck.core.editions import CODE_NAMES
from betoncheck.core.refusal import unknown_name
from betoncheck.core.text import Text, Voice

from .conditions import Condition
from .field import Field, Reading
from .scalars import Option, Words

T = TypeVar("T")
_INDEX = re.compile(r"\.\d+")


def need(value: T | None) -> T:
    """The value of a field that the declarations require in this situation."""
    if value is None:
        raise ValueError("a required input is missing")
    return value


class Group:
    """Fields under one heading in the form. A folded group starts closed."""

    def __init__(self, label: Text, *keys: str, folded: bool = False) -> None:
        self.label = label
        self.keys = keys
        self.folded = folded

    def describe(self, voice: Voice) -> dict[str, Any]:
        return {"label": voice(self.label), "keys": list(self.keys), "folded": self.folded}


class OneOf:
    """Ways to give the same thing, as {name: keys}. The form shows a switch; mixing them is refused.

    A required field in a way that was not taken reads as `None`.
    """

    def __init__(self, label: Text, ways: Mapping[Text, tuple[str, ...]], *, required: bool = True) -> None:
        self.label = label
        self.ways = ways
        self.required = required

    def unused(self, raw: Mapping[str, object], prefix: str, reading: Reading) -> set[str]:
        """The keys of the ways not taken."""
        ways = list(self.ways.values())
        taken = [keys for keys in ways if any(key in raw for key in keys)]
        if len(taken) > 1:
            first, second = (next(key for key in keys if key in raw) for keys in taken[:2])
            both = Text("{label}: give {a} or {b}, not both.", "{label}: geef {a} of {b} op, niet beide.")
            reading.refuse(prefix + second, both(label=self.label, a=first, b=second))
        keep = taken[0] if len(taken) == 1 else ways[0] if self.required and not taken else ()
        return {key for keys in ways for key in keys} - set(keep)

    def describe(self, voice: Voice) -> dict[str, Any]:
        ways = [{"label": voice.plain(label), "keys": list(keys)} for label, keys in self.ways.items()]
        return {"label": voice(self.label), "required": self.required, "ways": ways}


class Record:
    """Subclass it and declare fields as class attributes. Fields of base classes are inherited.

    A record notes which of its given values the calculator reads, so that the result can warn of the others.
    """

    fields: ClassVar[dict[str, Field]] = {}
    layout: ClassVar[tuple[Group, ...]] = ()
    """The form's groups; a calculator's own record puts each field in exactly one."""
    alternatives: ClassVar[tuple[OneOf, ...]] = ()
    out_of_scope: ClassVar[Mapping[str, Text]] = {}
    """Names that users may expect here, each with the reason for refusing it. Zero or false is let through."""
    tag: ClassVar[Option]
    """In a `variant`: the value that selects this record."""

    index: int = 0
    """The row's place in its table, from 0."""
    path: str = ""
    _own: ClassVar[dict[str, Field]] = {}
    _given: dict[str, Any]
    _defaults: dict[str, Any]
    _used: set[str]
    _plans: ClassVar[dict[tuple[str, str], tuple[dict[str, Any], list[str]]]]

    def __init_subclass__(cls) -> None:
        cls._own = {key: field for key, field in vars(cls).items() if isinstance(field, Field)}
        for key in cls._own:
            delattr(cls, key)
        bases = reversed(cls.__mro__)
        cls.fields = {key: field for base in bases for key, field in vars(base).get("_own", {}).items()}
        cls._plans = {}

    if not TYPE_CHECKING:  # a type checker should see the declared fields only

        def __getattr__(self, key: str) -> Any:
            if key not in self.fields:
                raise AttributeError(f"{type(self).__name__} has no field {key!r}")
            self._used.add(key)
            value = vars(self)[key] = self.peek(key)
            return value

    def peek(self, key: str) -> Any:
        """A value as it was read, without counting that as a use: to validate it, or to title a row."""
        return self._given[key] if key in self._given else self._defaults[key]

    def at(self, key: str) -> str:
        """The path of one of this record's fields, for a `Refusal`."""
        return f"{self.path}.{key}" if self.path else key

    def was_given(self, key: str) -> bool:
        return key in self._given

    def replace(self, **changes: object) -> Self:
        """A copy with other values, which are not validated."""
        if unknown := changes.keys() - self.fields.keys():
            raise KeyError(unknown)
        copy = object.__new__(type(self))
        vars(copy).update(vars(self), **changes)
        return copy

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{key}={vars(self).get(key, self.peek(key))!r}' for key in self.fields)})"

    @classmethod
    def read(cls, raw: dict[str, Any], path: str, reading: Reading) -> Self:
        reading.root = reading.root or (cls.fields, raw)
        prefix = f"{path}." if path else ""
        defaults, guarded = cls._plan(reading)
        values: dict[str, Any] = {}
        for key, value in raw.items():
            if field := cls.fields.get(key):
                values[key] = field.read(value, prefix + key, reading)
            elif key not in cls.out_of_scope:
                reading.refuse(f"{prefix}{key}", unknown_name(str(key), cls.fields))
            elif value != 0:
                reading.refuse(prefix + key, cls.out_of_scope[key])
        unused = {key for ways in cls.alternatives for key in ways.unused(raw, prefix, reading)}
        for key in guarded:
            field = cls.fields[key]
            if key not in raw and not field.required:
                continue
            reason = cls._why_unused(field, raw, reading)
            if key not in raw:
                if reason is None and key not in unused:
                    missing = Text(
                        "Required: enter {what}.", "Verplicht: vul {what} in.", what=field.accepts()
                    )
                    reading.refuse(prefix + key, missing)
            elif reason is not None:
                ignored = Text(
                    "{label} ({key}) is not used: {why}.", "{label} ({key}) is niet gebruikt: {why}."
                )
                reading.warnings[ignored(label=field.label, key=key, why=reason)] = None
                del values[key]
        entered, used = reading.usage.setdefault(_INDEX.sub("", prefix), ({}, set()))
        for key in values.keys() - entered.keys():
            if raw[key] != cls.fields[key].default and not isinstance(cls.fields[key], Words):
                entered[key] = cls.fields[key].label
        record = object.__new__(cls)
        vars(record).update(path=path, _given=values, _defaults=defaults, _used=used)
        return record

    @classmethod
    def applicable(cls, raw: dict[str, Any], reading: Reading) -> list[str]:
        """The keys that apply to this input, whether given or not. `reading.root` must be set."""
        unused = {key for ways in cls.alternatives for key in ways.unused(raw, "", reading)}
        kept = (key for key in cls.fields if key not in unused)
        return [key for key in kept if cls._why_unused(cls.fields[key], raw, reading) is None]

    @classmethod
    def _plan(cls, reading: Reading) -> tuple[dict[str, Any], list[str]]:
        """The defaults, and the keys that are required or do not always apply. A table reads them once."""
        edition = (reading.code, reading.annex)
        if edition not in cls._plans:
            defaults = {key: field.fallback(reading) for key, field in cls.fields.items()}
            guarded = [
                key for key, field in cls.fields.items() if field.required or field.codes or field.when
            ]
            cls._plans[edition] = (defaults, guarded)
        return cls._plans[edition]

    @classmethod
    def _why_unused(cls, field: Field, raw: dict[str, Any], reading: Reading) -> Text | None:
        if field.codes and reading.code not in field.codes:
            return Text(
                "{code} has no such input", "{code} kent deze invoer niet", code=CODE_NAMES[reading.code]
            )
        for condition in field.when:
            if reason := _failure(condition, cls.fields, raw, reading):
                return reason
        return None

    @classmethod
    def describe(cls, voice: Voice) -> dict[str, Any]:
        return {
            "fields": [field.describe(key, voice) for key, field in cls.fields.items()],
            "groups": [group.describe(voice) for group in cls.layout],
            "alternatives": [ways.describe(voice) for ways in cls.alternatives],
        }


def _failure(
    condition: Condition, fields: dict[str, Field], raw: dict[str, Any], reading: Reading
) -> Text | None:
    """Why the condition does not hold, or `None` if it does."""
    found = [_look_up(path, fields, raw, reading) for path in condition.paths]
    present = [label for label, _, given in found if given]
    label, value, _ = found[0]
    if condition.test == "equals" and value not in condition.values:
        return Text(
            "it does not go with this choice of “{x}”", "het past niet bij deze keuze van “{x}”", x=label
        )
    if condition.test == "given" and not present:
        return Text("it applies only with “{x}”", "het geldt alleen samen met “{x}”", x=label)
    if condition.test == "absent" and present:
        return Text("it does not apply with “{x}”", "het geldt niet samen met “{x}”", x=present[0])
    return None


def _look_up(path: str, fields: dict[str, Field], raw: Any, reading: Reading) -> tuple[str, object, bool]:
    """The label and value (or default) at a condition's path, and whether the value was given and stands."""
    if path == "@annex":
        return Text("National annex", "Nationale bijlage"), reading.annex, True
    if path.startswith("/"):
        fields, raw = need(reading.root)
    label: str = path
    given = True
    for key in path.lstrip("/").split("."):
        field = fields.get(key)
        stands = (
            isinstance(raw, dict) and key in raw and not (field and field.gives_way(raw[key], reading.code))
        )
        given = given and stands
        raw = raw[key] if stands else None if field is None or field.required else field.default
        label, fields = (field.label, field.members(raw)) if field else (label, {})
    return label, raw, given
