"""What all kinds of field share."""

from abc import ABC, abstractmethod
from typing import Any, ClassVar, TypedDict, Unpack

from betoncheck.core.editions import Annex, Code
from betoncheck.core.refusal import InputError
from betoncheck.core.text import Text, Voice

from .conditions import Condition

REQUIRED: Any = object()
MOST_ERRORS = 50


class Common(TypedDict, total=False):
    """Keywords that every declaration takes."""

    help: Text
    """One line under the field."""
    default: Any
    """As it would stand in a file. Leave it out to require the field; `None` makes the field optional."""
    default_text: Text
    """What happens without the field, where `default` cannot say: "0.75 d"."""
    symbol: str
    """Spelled like a result name. A number whose key is a symbol needs none."""
    codes: tuple[Code, ...]
    """The editions that use the field."""
    when: Condition | tuple[Condition, ...]
    """All must hold for the field to apply."""
    folded: bool
    """Seldom needed: a table hides this column, and a record this field, until asked."""


class Reading:
    """The state of reading one input: the edition, and what is wrong or unused so far."""

    def __init__(self, code: Code, annex: Annex) -> None:
        self.code = code
        self.annex = annex
        self.errors: list[InputError] = []
        self.warnings: dict[Text, None] = {}
        self.root: tuple[dict[str, Field], dict[str, Any]] | None = None
        self.usage: dict[str, tuple[dict[str, Text], set[str]]] = {}
        """By a record's path without indices: the labels of the keys entered, and the keys used."""

    def unused(self) -> dict[str, Text]:
        """The paths and labels of what was entered, other than a default, and never read by the calculator."""
        found = {
            prefix + key: label
            for prefix, (entered, used) in self.usage.items()
            for key, label in entered.items()
            if key not in used
        }
        return {
            path: found[path] for path in sorted(found) if not any(path.startswith(f"{p}.") for p in found)
        }

    def refuse(self, path: str, message: Text) -> None:
        if len(self.errors) < MOST_ERRORS:
            self.errors.append(InputError(path, message))


class Field(ABC):
    type: ClassVar[str]
    json_types: ClassVar[tuple[Any, ...]]

    def __init__(self, label: Text, **common: Unpack[Common]) -> None:
        self.label = label
        self.help = common.get("help")
        self.default = common.get("default", REQUIRED)
        self.default_text = common.get("default_text")
        self.symbol = common.get("symbol")
        self.codes = common.get("codes")
        when = common.get("when", ())
        self.when = when if isinstance(when, tuple) else (when,)
        self.folded = common.get("folded", False)

    @property
    def required(self) -> bool:
        return self.default is REQUIRED

    @abstractmethod
    def accepts(self) -> Text:
        """What may be entered, as a noun phrase: "a number from 10 to 150 mm"."""

    @abstractmethod
    def read(self, raw: object, path: str, reading: Reading) -> Any:
        """The value for the calculator. What is wrong with it goes to `reading`."""

    def members(self, raw: object) -> dict[str, "Field"]:
        """The fields inside this one, for the value `raw`."""
        return {}

    def gives_way(self, raw: object, code: Code) -> bool:
        """Whether this edition ignores the value, and takes the default."""
        return bool(self.codes and code not in self.codes)

    def fallback(self, reading: Reading) -> Any:
        """The value when none is given."""
        if self.default is None or self.required:
            return None
        quiet = Reading(reading.code, reading.annex)
        quiet.root = reading.root
        return self.read(self.default, "", quiet)

    def reject(self, path: str, reading: Reading) -> None:
        reading.refuse(path, Text("Enter {what}.", "Vul {what} in.", what=self.accepts()))

    def describe(self, key: str, voice: Voice) -> dict[str, Any]:
        return {
            "key": key,
            "type": self.type,
            "label": voice(self.label),
            "symbol": voice.symbol(self.symbol) if self.symbol else None,
            "help": voice.optional(self.help),
            "accepts": voice(self.accepts()),
            "required": self.required,
            "default": None if self.required else self.default,
            "default_text": voice.plain(self.default_text),
            "codes": self.codes and list(self.codes),
            "when": [condition.describe() for condition in self.when],
            "folded": self.folded,
        }
