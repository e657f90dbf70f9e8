"""Finds the header below any titles, and joins its rows into one heading for each column."""

import re
import unicodedata
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .grid import HEAD_ROWS, Cell, Row, words
from .numbers import is_number
from .units import is_action_unit, known_unit
from .vocabulary import ACTIONS, MODEL_AXES, fold, is_compound_key, label_of

_BRACKETS = re.compile(r"[\[({]([^\[\](){}]*)[\])}]")
_BEFORE_A_UNIT = re.compile(r"\s+in\s+|[\s_,/]+")


class Heading(NamedTuple):
    text: str
    """As it stands in the table."""
    names: tuple[str, ...]
    """Its rows from the top, without their units."""
    unit: str | None
    """In our spelling if we know it."""

    @property
    def readings(self) -> list[str]:
        """The words that it may be known by: all its rows, or else the last. A group's name alone says too little."""
        return [fold(" ".join(self.names)), *map(_symbol, self.names[-1:])]


@dataclass(frozen=True)
class Header:
    titles: list[Row]
    rows: list[Row]
    """None of them if the table starts with its numbers."""
    headings: list[Heading]
    body: list[Row]


def _symbol(name: str) -> str:
    """Folded; of "Bending moment Mz" only the symbol."""
    description, _, last = name.rpartition(" ")
    return fold(last if len(description) > 4 and {fold(description), fold(last)} <= ACTIONS.keys() else name)


def _split_unit(cell: Cell) -> tuple[str, str | None]:
    """A heading's name and unit. Whatever stands in brackets counts as a unit, so that it is not overlooked."""
    text = " ".join(unicodedata.normalize("NFKC", words(cell)[:200]).split())
    if bracketed := _BRACKETS.findall(text):
        name = " ".join(_BRACKETS.sub(" ", text).split())
        if (
            fold(bracketed[0]) in ACTIONS
            and len(name) > 4
            and (len(bracketed) > 1 or not known_unit(bracketed[0]))
        ):
            name += " " + bracketed.pop(0)
        written = " ".join(bracketed).strip()
        return name, known_unit(written) or written or None
    for gap in _BEFORE_A_UNIT.finditer(text):
        unit = known_unit(text[gap.end() :])
        is_symbol = unit == "N" and "in" not in gap[0]  # as in "Axial force N" and sigma_n
        if gap.start() and is_action_unit(unit) and not is_symbol and not known_unit(text):
            return text[: gap.start()], unit
    return text, None


def _recognised(row: Row, further: Collection[str]) -> tuple[int, int]:
    """How many of the cells name a force, and how many something else that we know."""
    if any(map(is_number, row.cells)):
        return 0, 0
    names = [_split_unit(cell)[0] for cell in row.cells if cell]
    actions = sum(word in ACTIONS or word in MODEL_AXES or word in further for word in map(_symbol, names))
    return actions, sum(bool(label_of(fold(name))) or is_compound_key(name) for name in names)


def header_score(rows: Sequence[Row]) -> int:
    """How many headings the most header-like row holds; 0 if none names a force."""
    counts = (_recognised(row, ()) for row in rows)
    return max((actions + labels for actions, labels in counts if actions), default=0)


def _main_row(rows: Sequence[Row], further: Collection[str]) -> int | None:
    counts = [_recognised(row, further) for row in rows]
    for least in (2, 1):
        for index, (actions, labels) in enumerate(counts):
            if actions and actions + labels >= least:
                return index
    numeric = [any(map(is_number, row.cells)) for row in rows]
    first = numeric.index(True) if True in numeric else 0
    if first > 1 and _is_unit_row(rows[first - 1]):
        first -= 1
    return first - 1 if first and 2 * _filled(rows[first - 1]) > _filled(rows[first]) else None


def _filled(row: Row) -> int:
    return sum(cell != "" for cell in row.cells)


def _is_unit_row(row: Row) -> bool:
    """N alone may be a force or a newton, so a row of units has no other force in it."""
    texts = [words(cell) for cell in row.cells if cell != ""]
    units = [text for text in texts if known_unit(text) or _BRACKETS.fullmatch(text)]
    others = [text for text in texts if text not in units]
    if (
        len(others) > len(units)
        or any(map(is_number, texts))
        or any(fold(text) in ACTIONS for text in others)
    ):
        return False
    return any(unit != "-" for unit in units) or not others


def _is_group_row(above: Row, main: Row) -> bool:
    """Whether it heads groups of columns. A title stands alone in the first column."""
    spread = any(cell != "" for cell in above.cells[1:])
    return above.number == main.number - 1 and spread and not any(map(is_number, above.cells))


def _continues_header(row: Row, further: Collection[str]) -> bool:
    actions, labels = _recognised(row, further)
    return actions > 0 and 2 * (actions + labels) >= _filled(row) and not _is_unit_row(row)


def find_header(rows: list[Row], further: Collection[str] = ()) -> Header:
    """`further` are the folded names of a calculator's own columns."""
    main = _main_row(rows[:HEAD_ROWS], further)
    if main is None:
        return Header([], [], [], rows)
    start = main - 1 if main and _is_group_row(rows[main - 1], rows[main]) else main
    end = main + 1
    if end < len(rows) and _continues_header(rows[end], further):
        end += rows[end].cells != rows[main].cells
    named = rows[start:end]
    units = rows[end] if end < len(rows) and _is_unit_row(rows[end]) else None
    end += units is not None
    if start < main and not units and _is_unit_row(named[0]):
        units = named.pop(0)
    return Header(rows[:start], rows[start:end], _headings(named, units), rows[end:])


def _headings(named: list[Row], units: Row | None) -> list[Heading]:
    rows = [*named, units] if units else named
    width = max(index + 1 for row in rows for index, cell in enumerate(row.cells) if cell != "")
    headings, group_unit = [], None
    for index in range(width):
        texts = [words(row.cells[index]) if index < len(row.cells) else "" for row in rows]
        parts = [_split_unit(text) for text in texts[: len(named)]]
        if len(named) > 1 and texts[0]:
            group_unit = parts[0][1]
        given = [unit for _, unit in parts[len(named) > 1 :] if unit]
        if units and texts[-1].strip("[]()-–"):
            given.append(known_unit(texts[-1]) or texts[-1].strip("[]()")[:40])
        names = tuple(name for name, _ in parts if name)
        unit = " ".join(dict.fromkeys(given)) or (group_unit if names else None)
        headings.append(Heading(" ".join(" ".join(texts)[:200].split()), names, unit))
    return headings
