"""The cells of a table, and the limits on their number."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from betoncheck.codes.loads import MOST_LOADS
from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Text

MOST_BYTES = 50_000_000
MOST_UNPACKED_BYTES = 200_000_000
MOST_COLUMNS = 256
MOST_CELLS = 5_000_000
HEAD_ROWS = 100
"""The header is looked for in this many rows that are not empty."""

Cell = str | float
"""Trimmed text, or a workbook's number."""


class Row(NamedTuple):
    number: int
    """As a spreadsheet shows it, from 1."""
    cells: list[Cell]


@dataclass(frozen=True)
class Grid:
    rows: list[Row]
    """Those that are not empty."""
    separator: str | None = None
    sheets: tuple[str, ...] = ()
    sheet: str | None = None
    rivals: tuple[str, ...] = ()
    """The other sheets that hold loads."""


def collect(rows: Iterable[Row]) -> list[Row]:
    """All rows, refused as soon as they pass a limit."""
    kept, cells = [], 0
    for row in rows:
        kept.append(row)
        cells += len(row.cells)
        if len(kept) > MOST_LOADS + HEAD_ROWS or cells > MOST_CELLS or len(row.cells) > MOST_COLUMNS:
            raise too_large()
    return kept


def too_large() -> Refusal:
    message = Text(
        "The table is too large: the limits are {rows} rows, {columns} columns and {cells} million cells.",
        "De tabel is te groot: de grenzen zijn {rows} rijen, {columns} kolommen en {cells} miljoen cellen.",
    )
    return Refusal("file", message(rows=MOST_LOADS, columns=MOST_COLUMNS, cells=MOST_CELLS // 10**6))


def letter(index: int) -> str:
    """A column's name in a spreadsheet: A for 0, AA for 26."""
    first, last = divmod(index, 26)
    return (letter(first - 1) if first else "") + chr(ord("A") + last)


def words(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def excerpt(cell: Cell, most: int = 40) -> str:
    text = words(cell)
    return text if len(text) <= most else text[:most] + "…"


def no_progress(done: int, total: int) -> None:
    """For work that nobody watches."""
