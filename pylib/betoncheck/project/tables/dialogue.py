"""The user's choices about a table, and all that the reader has to say in return."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from betoncheck.core.refusal import InputError, Refusal, unknown_name
from betoncheck.core.text import Text

MOST_FAULTS = 20


@dataclass
class Setting:
    """A choice that bears on this table. Its key is also its flag; `column.C` is `--column C=...`."""

    label: str
    options: Mapping[str, str]
    value: str | None
    question: Text | None = None
    """Why the user has to choose before the table can be read."""


@dataclass
class Dialogue:
    choices: Mapping[str, str]
    settings: dict[str, Setting] = field(default_factory=dict)
    faults: list[InputError] = field(default_factory=list)
    fault_count: int = 0
    warnings: list[Text] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)

    def offer(self, key: str, label: str, options: Mapping[str, str], default: str | None) -> str | None:
        """The user's choice, or else `default`."""
        value = self.choices.get(key, default)
        if key in self.choices and value not in options:
            raise Refusal(key, unknown_name(str(value), options))
        self.settings[key] = Setting(label, options, value)
        return value

    def ask(self, key: str, question: Text) -> None:
        """Leave an offered setting open: nothing is read until the user has chosen."""
        self.settings[key].value = None
        self.settings[key].question = question

    def fault(self, place: str, message: Text) -> None:
        self.fault_count += 1
        if len(self.faults) < MOST_FAULTS:
            self.faults.append(InputError(place, message))

    @property
    def questions(self) -> dict[str, Text]:
        return {key: setting.question for key, setting in self.settings.items() if setting.question}

    @property
    def errors(self) -> list[InputError]:
        """The first faults, and the number of the others."""
        if self.fault_count <= MOST_FAULTS:
            return self.faults
        more = Text("And {n} more faults.", "En nog {n} fouten.", n=self.fault_count - MOST_FAULTS)
        return [*self.faults, InputError("file", more)]

    @property
    def settled(self) -> bool:
        return not self.faults and not self.questions


def some(items: list[str], most: int = 5) -> Text:
    """The first few, for a message that must stay short."""
    if len(items) <= most:
        return Text.same("{first}", first=items)
    return Text("{first} and {n} more", "{first} en nog {n}", first=items[:most], n=len(items) - most)
