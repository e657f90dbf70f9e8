"""Fields that hold one value: a number, a yes or no, a text or a choice."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, TypedDict, Unpack

from betoncheck.core.editions import CODE_NAMES, Code
from betoncheck.core.symbols import split_symbol
from betoncheck.core.text import Text, Voice

from .field import Common, Field, Reading

# Far beyond any structure, and small enough that no formula overflows.
_LARGEST = {"mm": 1e6, "m": 1e4, "MPa": 1e6, "kN": 1e8, "kNm": 1e9, "": 1e6}
_LARGEST_OTHER = 1e13
_SMALLEST = 1e-6
LONGEST_TEXT = 200


class Limits(TypedDict, total=False):
    min: float
    above: float
    max: float
    action: bool
    """A force, moment or load: it grows when all loads are scaled up."""


class NumberOptions(Common, Limits, total=False):
    pass


class Number(Field):
    type = "number"
    json_types = (int, float)

    def __init__(self, label: Text, unit: str, whole: bool, options: NumberOptions) -> None:
        largest = _LARGEST.get(unit, _LARGEST_OTHER)
        self.unit = unit
        self.whole = whole
        self.action = options.pop("action", False)
        self.above = options.pop("above", None)
        lowest = -largest if self.above is None else self.above + (1 if whole else _SMALLEST)
        self.min = options.pop("min", lowest)
        self.max = options.pop("max", largest)
        common: Common = options
        super().__init__(label, **common)

    def accepts(self) -> Text:
        if self.above is None:
            span = Text("from {a} to {b}", "van {a} tot en met {b}", a=self.min, b=self.max)
        else:
            span = Text("above {a}, up to {b}", "groter dan {a}, tot en met {b}", a=self.above, b=self.max)
        what = Text("a whole number", "een geheel getal") if self.whole else Text("a number", "een getal")
        template = "{what} {span} {unit}" if self.unit else "{what} {span}"
        return Text.same(template, what=what, span=span, unit=self.unit)

    def read(self, raw: object, path: str, reading: Reading) -> float | None:
        if isinstance(raw, int | float) and not isinstance(raw, bool) and self.min <= raw <= self.max:
            if not self.whole:
                return float(raw)
            if raw == int(raw):
                return int(raw)
        self.reject(path, reading)
        return None

    def describe(self, key: str, voice: Voice) -> dict[str, Any]:
        described = super().describe(key, voice)
        if self.symbol is None and 0 < len(split_symbol(key)[0].removeprefix("cot\u202f")) <= 2:
            described["symbol"] = voice.symbol(key.removesuffix(f"_{self.unit}") if self.unit == "m" else key)
        return described | {
            "unit": voice.plain(self.unit),
            "min": self.min,
            "max": self.max,
            "whole": self.whole,
            "action": self.action,
        }


class Flag(Field):
    type = "flag"
    json_types = (bool,)

    def accepts(self) -> Text:
        return Text("true or false", "true of false")

    def read(self, raw: object, path: str, reading: Reading) -> bool:
        if not isinstance(raw, bool):
            self.reject(path, reading)
        return raw is True


class Words(Field):
    type = "text"
    json_types = (str,)

    def accepts(self) -> Text:
        return Text(
            "a text of at most {n} characters", "een tekst van ten hoogste {n} tekens", n=LONGEST_TEXT
        )

    def read(self, raw: object, path: str, reading: Reading) -> str | None:
        if isinstance(raw, str) and len(raw) <= LONGEST_TEXT:
            return raw
        self.reject(path, reading)
        return None


@dataclass(frozen=True)
class Option:
    """One choice. In an edition outside `codes` it gives way to the field's default, with a warning."""

    value: str | int
    label: Text
    codes: tuple[Code, ...] | None = None
    hidden: bool = False
    """An alias: accepted, but not offered by the form."""

    def describe(self, voice: Voice) -> dict[str, Any]:
        codes = self.codes and list(self.codes)
        return {"value": self.value, "label": voice.plain(self.label), "codes": codes, "hidden": self.hidden}


def one_of(options: Sequence[Option]) -> Text:
    values = [str(option.value) for option in options]
    return Text("one of {values}", "een van de waarden {values}", values=values)


class Choice(Field):
    type = "choice"
    json_types: ClassVar[tuple[Any, ...]] = (str, int, float)

    def __init__(self, label: Text, options: Sequence[Option], **common: Unpack[Common]) -> None:
        super().__init__(label, **common)
        self.options = {option.value: option for option in options}

    def accepts(self) -> Text:
        return one_of(list(self.options.values()))

    def lacks(self, raw: object, code: Code) -> bool:
        """Whether this is an option that the edition does not have."""
        return any(o.codes and code not in o.codes and o.value == raw for o in self.options.values())

    def gives_way(self, raw: object, code: Code) -> bool:
        return self.lacks(raw, code) or super().gives_way(raw, code)

    def read(self, raw: object, path: str, reading: Reading) -> Any:
        known = isinstance(raw, str | int | float) and not isinstance(raw, bool)
        option = self.options.get(raw) if known else None  # type: ignore[call-overload]
        if option is None:
            self.reject(path, reading)
            return None
        if not self.lacks(raw, reading.code):
            return option.value
        lacking = Text(
            "{label}: {code} does not have the choice “{choice}”.",
            "{label}: {code} kent de keuze “{choice}” niet.",
            label=self.label,
            code=CODE_NAMES[reading.code],
            choice=option.label,
        )
        if self.required or raw == self.default:
            reading.refuse(path, lacking)
            return None
        instead = Text("{why} The default is used for {key}.", "{why} Voor {key} geldt de standaardkeuze.")
        reading.warnings[instead(why=lacking, key=path.rpartition(".")[2])] = None
        return self.fallback(reading)

    def describe(self, key: str, voice: Voice) -> dict[str, Any]:
        options = [option.describe(voice) for option in self.options.values()]
        return super().describe(key, voice) | {"options": options}


class Choices(Choice):
    """One choice or a list of them, always read as a tuple."""

    type = "choices"
    json_types = (str, list)

    def accepts(self) -> Text:
        return Text("{one}, or a list of them", "{one}, of een lijst daarvan", one=super().accepts())

    def read(self, raw: object, path: str, reading: Reading) -> tuple[Any, ...]:
        items = raw if isinstance(raw, list) and raw else [raw]
        return tuple(dict.fromkeys(Choice.read(self, item, path, reading) for item in items))
