"""Pasted cells, CSV and tab-separated text."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Progress
from betoncheck.core.text import Text

from .grid import HEAD_ROWS, MOST_COLUMNS, Cell, Grid, Row, collect, no_progress, too_large
from .header import header_score
from .numbers import is_number

_SEPARATORS = "\t;,|"
_DECLARATION = re.compile(r'"?sep=([\t;,|])"?[\t;,]*(?=[\r\n])', re.I)
_SAMPLE = 100_000
_LONGEST_LINE = 1_000_000
_MOST_LINES = 1_100_000
"""Empty ones included: a spreadsheet may save all its rows."""
_INVISIBLE = " \t\r\n\u00a0\u202f\u200b\ufeff\x1a"


def read_delimited(text: str, progress: Progress) -> Grid:
    declared = _DECLARATION.match(text)
    separator = declared[1] if declared else _separator(text[:_SAMPLE])
    rows = _rows(text[declared.end() :] if declared else text, separator, progress)
    return Grid(collect(rows), separator)


def _separator(sample: str) -> str:
    """The one that gives the most known headings. Names and numbers may well hold the others."""
    scores = {separator: _score(sample, separator) for separator in _SEPARATORS}
    if any(scores.values()):
        return max(scores, key=scores.__getitem__)
    if all(map(is_number, sample.splitlines()[:-1] or [sample.strip()])):
        return "\t"  # one column, whose commas are decimal marks
    return next((separator for separator in _SEPARATORS if separator in sample), "\t")


def _score(sample: str, separator: str) -> int:
    head: list[Row] = []
    with suppress(Refusal):  # if this is the separator, the full reading reports it
        head.extend(islice(_rows(sample, separator, no_progress), HEAD_ROWS))
    return header_score(head)


def _rows(text: str, separator: str, progress: Progress) -> Iterator[Row]:
    stream, number = io.StringIO(text, newline=None), 0
    try:
        for number, record in enumerate(
            csv.reader(_lines(stream), delimiter=separator, skipinitialspace=True), 1
        ):
            if number % 2000 == 0:
                progress(stream.tell(), len(text))
            if number > _MOST_LINES or any(record[MOST_COLUMNS:]):
                raise too_large()
            cells: list[Cell] = [cell.strip(_INVISIBLE) for cell in record[:MOST_COLUMNS]]
            if any("\n" in cell and _holds_rows(cell, separator, len(record)) for cell in record):
                raise _runaway(number)
            if any(cells):
                yield Row(number, cells)
    except csv.Error:
        raise _runaway(number + 1) from None


def _lines(stream: io.StringIO) -> Iterator[str]:
    while line := stream.readline(_LONGEST_LINE):
        if len(line) == _LONGEST_LINE:
            raise too_large()
        yield line


def _holds_rows(cell: str, separator: str, width: int) -> bool:
    """A stray quotation mark makes one cell of the rows after it."""
    return cell.count(separator) >= max(1, width - 1) and any(map(str.isdigit, cell.partition("\n")[2]))


def _runaway(number: int) -> Refusal:
    message = Text(
        "Row {n} has a cell that does not end. Look for a quotation mark that is not closed.",
        "Rij {n} heeft een cel zonder einde. Zoek naar een aanhalingsteken dat niet is gesloten.",
    )
    return Refusal("file", message(n=str(number)))
