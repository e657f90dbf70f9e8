"""Pieces of HTML that the parts of the report share. All that goes in is markup already."""

import re
from collections.abc import Iterable, Sequence
from typing import Literal

State = Literal["pass", "fail", "refused", "calculated"]

_SIGNS: dict[State, str] = {"pass": "✓ ", "fail": "✗ ", "refused": "! ", "calculated": ""}
_MOST_ROWS_KEPT_TOGETHER = 10
_LONG_WORD = re.compile(r"\S{24}")


def tag(name: str, content: str | Iterable[str], *classes: str | bool | None) -> str:
    """A class that is false or `None` is left out."""
    named = " ".join(name for name in classes if isinstance(name, str))
    opening = f'{name} class="{named}"' if named else name
    return f"<{opening}>{''.join([content] if isinstance(content, str) else content)}</{name}>"


def optional(name: str, content: str | None, *classes: str) -> str:
    return tag(name, content, *classes) if content else ""


def part(heading: str, content: str) -> str:
    """Nothing without content."""
    return content and tag("section", tag("h3", heading) + content)


def bullets(items: Sequence[str], *classes: str) -> str:
    return optional("ul", "".join(tag("li", item) for item in items), *classes)


def cells(contents: Sequence[str], numeric: Sequence[bool], name: str = "td") -> str:
    return "".join(
        tag(name if content else "td", content, right and "numeric", _is_unwieldy(content) and "breakable")
        for content, right in zip(contents, numeric, strict=True)
    )


def _is_unwieldy(content: str) -> bool:
    """A long name without spaces would push its table off the page."""
    return len(content) >= 24 and _LONG_WORD.search(without_tags(content)) is not None


def without_tags(markup: str) -> str:
    return re.sub("<[^>]*>", "", markup)


def table(headings: Sequence[str], numeric: Sequence[bool], rows: Sequence[str], *classes: str) -> str:
    """A short table stays on one page. A long one repeats its headings."""
    head = optional("thead", tag("tr", cells(headings, numeric, "th")) if any(headings) else "")
    short = len(rows) <= _MOST_ROWS_KEPT_TOGETHER
    return tag("table", head + tag("tbody", rows), *classes, short and "whole", len(numeric) > 9 and "dense")


def amount(shown: str, unit: str) -> str:
    if not unit or shown == "–":
        return shown
    return shown + unit if unit == "°" else f"{shown}\u00a0{unit}"


def stamp(state: State, words: str) -> str:
    """A verdict that also reads without colour."""
    return tag("span", _SIGNS[state] + words, "stamp", state)
