"""Numbers as tables write them, with either decimal mark."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from .grid import Cell

_LARGEST = 1e15
_LONGEST = 60
_PLAIN = str.maketrans(
    dict.fromkeys("−–—‐‑‒﹣－", "-")
    | dict.fromkeys("\u00a0\u2007\u2009\u202f'’", " ")
    | dict.fromkeys("\u200b\u200e\u200f\ufeff", "")
)


def _pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    whole = rf"\d+|[1-9]\d{{0,2}}(?:(?:[{thousands}]\d{{3}})+|(?: \d{{3}})+)"
    return re.compile(
        rf"(?:[-+] ?)?(?:(?:{whole})(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE][-+]?\d+)?", re.ASCII
    )


_STYLES = {"point": (_pattern(".", ","), ","), "comma": (_pattern(",", "."), ".")}


def parse(cell: Cell, mark: str) -> float | None:
    """The number in a cell, if it is one with this decimal mark: `point` or `comma`."""
    if isinstance(cell, str):
        if len(cell) > _LONGEST:
            return None
        pattern, thousands = _STYLES[mark]
        if not pattern.fullmatch(cell) and not pattern.fullmatch(cell := _respelt(cell)):
            return None
        cell = float(cell.replace(thousands, "").replace(" ", "").replace(",", "."))
    return cell if abs(cell) < _LARGEST else None


def _respelt(cell: str) -> str:
    """With plain spaces, and a plain minus sign in front: ledgers write 12- and (12)."""
    cell = cell.translate(_PLAIN).strip()
    if cell.endswith("-"):
        return "-" + cell[:-1]
    return "-" + cell[1:-1] if cell.startswith("(") and cell.endswith(")") else cell


def is_number(cell: Cell) -> bool:
    return parse(cell, "point") is not None or parse(cell, "comma") is not None


class Evidence(NamedTuple):
    mark: str | None
    """The decimal mark that most cells demand, if any does."""
    doubtful: str | None
    """A cell such as 1,234, which is another number with the other mark."""


def weigh(cells: Iterable[Cell]) -> Evidence:
    """What the cells together say about the decimal mark."""
    points, commas, doubtful = 0, 0, None
    for cell in cells:
        if isinstance(cell, str) and ("." in cell or "," in cell):
            with_point, with_comma = parse(cell, "point"), parse(cell, "comma")
            if with_point is not None and with_comma is not None:
                doubtful = doubtful or cell
            points += with_comma is None and with_point is not None
            commas += with_point is None and with_comma is not None
            if max(points, commas) > 100:  # a cell that disagrees is reported when it is read
                break
    return Evidence("comma" if commas > points else "point" if points else None, doubtful)
