"""What a result shows besides its checks and steps."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from .clause import STATUS_NAMES, Clause, Status
from .formula import Quantity
from .text import Text, Voice


class Drawable(Protocol):
    def to_json(self, voice: Voice) -> dict[str, Any]: ...


@dataclass(frozen=True)
class Drawing:
    """A figure, built only when it is shown."""

    key: str
    title: Text
    build: Callable[[], Drawable]
    caption: Text | None = None
    on_request: bool = False

    def describe(self, voice: Voice) -> dict[str, Any]:
        caption = voice.optional(self.caption)
        return {
            "key": self.key,
            "title": voice(self.title),
            "caption": caption,
            "on_request": self.on_request,
        }


@dataclass(frozen=True)
class Table:
    """A cell is a number, a `Text`, the user's own words or `None`."""

    title: Text
    columns: Sequence[Text]
    rows: Sequence[Sequence[float | str | None]]
    marked: Collection[int] = ()
    """Rows to stress, such as the governing ones."""
    failing: Collection[int] = ()
    caption: Text | None = None
    main: bool = False
    """The table is the answer, as a pile schedule is, and stands right under the verdict."""

    def describe(self, voice: Voice) -> dict[str, Any]:
        return {
            "title": voice(self.title),
            "caption": voice.optional(self.caption),
            "columns": [voice(column) for column in self.columns],
            "numeric": [
                not any(isinstance(row[column], str) for row in self.rows)
                for column in range(len(self.columns))
            ],
            "rows": [[voice(cell) for cell in row] for row in self.rows],
            "marked": sorted(self.marked),
            "failing": sorted(self.failing),
            "main": self.main,
        }


@dataclass(frozen=True)
class Premise:
    """A national value or a rule that the result rests on, with its provenance."""

    subject: Quantity | Text
    value: float | None
    clause: Clause | None
    status: Status

    def describe(self, voice: Voice) -> dict[str, Any]:
        if isinstance(self.subject, Quantity):
            subject = self.subject.describe(voice)
        else:
            subject = {"name": None, "symbol": "", "label": voice(self.subject), "unit": ""}
        return subject | {
            "value": self.value,
            "shown": None if self.value is None else voice(self.value),
            "clause": self.clause and voice(self.clause.text),
            "status": self.status,
            "status_label": voice(STATUS_NAMES[self.status]),
        }


@dataclass(frozen=True)
class Handover:
    """Input for a calculation of another kind, which the page sends there with one click."""

    label: Text
    kind: str
    input: Callable[[], Mapping[str, Any]]
    """Top-level inputs that replace those of the receiving calculation."""

    def describe(self, voice: Voice) -> dict[str, Any]:
        return {"label": voice(self.label), "kind": self.kind}
