"""Input that cannot be calculated, with the field to blame."""

from collections.abc import Iterable
from dataclasses import dataclass

from .text import Text


@dataclass(frozen=True)
class InputError:
    """`field` is a path into the input, such as `loads.0.N_Ed`."""

    field: str
    message: Text


class Refusal(Exception):
    """Raised for input that is out of range or out of scope. Overload is a failed check, never this."""

    def __init__(self, field: str, message: Text, more: Iterable[InputError] = ()) -> None:
        super().__init__(f"{field}: {message}")
        self.errors = (InputError(field, message), *more)

    @staticmethod
    def of(errors: list[InputError]) -> "Refusal":
        return Refusal(errors[0].field, errors[0].message, errors[1:])


def unknown_name(name: str, known: Iterable[str]) -> Text:
    """The message for a misspelt key: the nearest name, or else all that are accepted."""
    from difflib import get_close_matches  # slow to import, and seldom needed

    names = {option.lower(): option for option in known}
    name = name[:60]
    if nearest := get_close_matches(name.lower(), names, n=1, cutoff=0.5):
        return Text(
            "Unknown name “{name}”. Did you mean “{nearest}”?",
            "Onbekende naam “{name}”. Bedoelt u “{nearest}”?",
            name=name,
            nearest=names[nearest[0]],
        )
    return Text(
        "Unknown name “{name}”. Accepted here: {known}.",
        "Onbekende naam “{name}”. Hier is toegestaan: {known}.",
        name=name,
        known=list(names.values()) or None,
    )
