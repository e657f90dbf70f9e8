"""Sorts the rows under the header into loads and the rest, and reads their labels."""

import re
from collections import Counter
from collections.abc import Mapping

from betoncheck.core.text import Text

from .columns import Column
from .dialogue import Dialogue, some
from .grid import Grid, Row, excerpt, words
from .header import Header
from .numbers import is_number
from .vocabulary import fold, label_of

_SEPARATED_NUMBER = re.compile(r"[,;|\t][-\d]")
_WHOLE = re.compile(r"\d+[.,]0")
_COMBINATION_MARKS = re.compile(r"( \((C|K|CQC|SRSS)\))+$")


def cell_fault(dialogue: Dialogue, row: Row, column: Column, what: Text) -> None:
    message = Text("Row {row}, column {column}: {what}", "Rij {row}, kolom {column}: {what}")
    dialogue.fault(
        f"{column.letter}{row.number}", message(row=str(row.number), column=column.title, what=what)
    )


def _is_unsplit(row: Row) -> bool:
    """Whether another separator has left a row's numbers together in its first cell."""
    return len(_SEPARATED_NUMBER.findall(words(row.cells[0]))) > 1


def load_rows(grid: Grid, header: Header, numeric: list[Column], dialogue: Dialogue) -> list[int]:
    """The places in the body of the rows that are loads. Every other row is accounted for."""
    repeats = [row.cells for row in header.rows]
    places, skipped = (
        [],
        [row for row in header.titles if sum(map(is_number, row.cells)) > 1 or _is_unsplit(row)],
    )
    for place, row in enumerate(header.body):
        if row.cells in repeats:
            continue
        if any(column.cells[place] != "" for column in numeric):
            if _lines_up(row, grid, header, numeric[-1].index, dialogue):
                places.append(place)
        elif _is_unsplit(row):
            _misaligned(row, header, dialogue)
        else:
            skipped.append(row)
    if skipped:
        listed = [f"{row.number} (“{excerpt(' '.join(map(words, row.cells)).strip())}”)" for row in skipped]
        message = Text(
            "These rows are not read as loads: {rows}.", "Deze rijen zijn niet als belasting gelezen: {rows}."
        )
        dialogue.warnings.append(message(rows=some(listed)))
    return places


def _lines_up(row: Row, grid: Grid, header: Header, last: int, dialogue: Dialogue) -> bool:
    """A separator too many or too few would put numbers under the wrong heading."""
    beyond = row.cells[_width(header) :]
    if grid.separator == "\t":  # pasted cells may have a remark beside them, and lose their last tabs
        fits = not header.rows or not any(map(is_number, beyond))
    else:
        fits = grid.separator is None or (len(row.cells) > last and not any(beyond))
    if not fits:
        _misaligned(row, header, dialogue)
    return fits


def _width(header: Header) -> int:
    return len(header.headings) or len(header.body[0].cells)


def _misaligned(row: Row, header: Header, dialogue: Dialogue) -> None:
    message = Text(
        "Row {row} has {n} cells where {width} are expected. Look for a separator too many or too few.",
        "Rij {row} heeft {n} cellen waar er {width} horen. Zoek naar een scheidingsteken te veel of te weinig.",
    )
    dialogue.fault(f"A{row.number}", message(row=str(row.number), n=len(row.cells), width=_width(header)))


def labels(
    header: Header, roles: Mapping[str, Column], places: list[int], dialogue: Dialogue
) -> tuple[list[str], list[str]]:
    """The member and the name of each load, empty where it has none."""
    found = {role: [""] * len(places) for role in ("member", "name", "position", "storey")}
    if "key" in roles:
        found |= _split_keys(header, roles["key"], places, dialogue)
    for role in found.keys() & roles.keys():
        texts = _as_labels(roles[role])
        texts = _carried_down(texts) if role in ("member", "storey") else texts
        found[role] = [texts[place] for place in places]
    members, names = found["member"], found["name"]
    if "member" in roles and any(members) and not members[0]:
        cell_fault(
            dialogue,
            header.body[places[0]],
            roles["member"],
            Text("the member is missing.", "de staaf ontbreekt."),
        )
    if len(set(zip(found["storey"], members, strict=True))) > len(set(members)):
        members = [
            f"{storey} {member}".strip() for storey, member in zip(found["storey"], members, strict=True)
        ]
    counts = Counter(zip(members, names, strict=True))
    return members, [
        f"{name} @ {position}".strip() if position and counts[member, name] > 1 else name
        for member, name, position in zip(members, names, found["position"], strict=True)
    ]


def _as_labels(column: Column) -> list[str]:
    """Some tools write every whole number as 12.0; that is member 12."""
    texts = [words(cell) for cell in column.cells]
    return [text[:-2] for text in texts] if all(map(_WHOLE.fullmatch, filter(None, texts))) else texts


def _carried_down(texts: list[str]) -> list[str]:
    last = ""
    return [last := text or last for text in texts]


def _split_keys(
    header: Header, column: Column, places: list[int], dialogue: Dialogue
) -> dict[str, list[str]]:
    """The last part is the case, whose own name may hold a slash."""
    named = column.heading.names[-1].split("/") if column.heading.names else []
    count = len(named) if len(named) > 1 and label_of(fold(named[-1])) == "case" else 0
    keys = []
    for place in places:
        key = words(column.cells[place])
        parts = [part.strip() for part in key.split("/", count - 1)]
        if len(parts) < max(count, 2) or not parts[0]:
            what = Text(
                "“{cell}” is no member and case.", "“{cell}” is geen staaf met belasting.", cell=excerpt(key)
            )
            cell_fault(dialogue, header.body[place], column, what)
        keys.append(parts)
    return {
        "member": [parts[0] for parts in keys],
        "position": ["/".join(parts[1:-1]) for parts in keys],
        "name": [_COMBINATION_MARKS.sub("", parts[-1][:300]) for parts in keys],
    }
