"""Warnings of what a table holds that will not be checked, or not as the user may think."""

import unicodedata
from collections.abc import Sequence

from betoncheck.core.text import Text

from .columns import IGNORE, Column
from .dialogue import Dialogue, some
from .grid import Row, words
from .header import Header
from .vocabulary import ENVELOPE, SERVICE, label_of


def warn_of_unchecked(
    column: Column, label: Text, unit: str, values: Sequence[float | None], dialogue: Dialogue
) -> None:
    """For an action that the receiver does not take."""
    if largest := max((abs(value) for value in values if value), default=0.0):
        message = Text(
            "{label} is NOT checked here: column {column}, up to {value} {unit}, is left out. Check it separately.",
            "{label} wordt hier NIET getoetst: kolom {column}, tot {value} {unit}, blijft weg. Toets dit apart.",
        )
        dialogue.warnings.append(message(label=label, column=column.title, value=largest, unit=unit))


def warn_of_unread(columns: Sequence[Column], dialogue: Dialogue) -> None:
    """Columns that merely label a row, such as the type of case, get a note."""
    unread = [
        c for c in columns if c.role in (None, IGNORE) and f"column.{c.letter}" not in dialogue.questions
    ]
    labels = [column for column in unread if set(map(label_of, column.heading.readings)) - {None, "state"}]
    others = [c for c in unread if c not in labels and any(cell != "" for cell in c.cells)]
    message = Text("Columns that are not read: {columns}.", "Kolommen die niet zijn gelezen: {columns}.")
    for found, remarks in ((others, dialogue.warnings), (labels, dialogue.notes)):
        if found:
            remarks.append(message(columns=some([column.title for column in found], 12)))


def warn_of_envelopes(
    header: Header,
    texts: Sequence[Column],
    numeric: Sequence[Column],
    places: Sequence[int],
    dialogue: Dialogue,
) -> set[int]:
    """Returns the numbers of the rows that are marked as a maximum, minimum or envelope."""
    marked: set[int] = set()
    for column in texts:
        signs = {cell for cell in set(column.cells) if isinstance(cell, str) and ENVELOPE.search(cell)}
        marked.update(header.body[place].number for place in places if column.cells[place] in signs)
    above = [words(cell) for row in header.titles for cell in row.cells] + [
        c.heading.text for c in numeric if not c.own_name
    ]
    if marked:
        subject = Text(
            "Envelope rows: {rows}.",
            "Rijen uit een omhullende: {rows}.",
            rows=some([str(n) for n in sorted(marked)]),
        )
    elif any(map(ENVELOPE.search, above)):
        subject = Text("The table seems to be an envelope.", "De tabel lijkt een omhullende te zijn.")
    else:
        return marked
    message = Text(
        "{subject} The forces of an envelope need not act together, and the worst combination may be missing.",
        "{subject} De krachten van een omhullende treden niet altijd samen op, en de maatgevende combinatie kan ontbreken.",
    )
    dialogue.warnings.append(message(subject=subject))
    return marked


def warn_of_lookalikes(members: Sequence[str], dialogue: Dialogue) -> None:
    """A member that is spelt in two ways would be designed twice, each time for a part of its loads."""
    spellings: dict[str, list[str]] = {}
    for member in dict.fromkeys(members):
        letters = unicodedata.normalize("NFKC", member).casefold().split()
        spellings.setdefault("".join(word.rstrip(".") for word in letters), []).append(f"“{member}”")
    if alike := [" / ".join(found) for found in spellings.values() if len(found) > 1]:
        message = Text(
            "These members are kept apart, though their names are nearly the same: {members}.",
            "Deze staven blijven gescheiden, al zijn hun namen bijna gelijk: {members}.",
        )
        dialogue.warnings.append(message(members=some(alike)))


def warn_of_service_names(
    rows: Sequence[Row], names: Sequence[str], states: Sequence[str], dialogue: Dialogue
) -> None:
    like_service = {name for name in set(names) if SERVICE.search(name)}
    triples = zip(rows, names, states, strict=True)
    if found := [str(row.number) for row, name, state in triples if state == "uls" and name in like_service]:
        message = Text(
            "These rows are named like service loads, but are read as ultimate loads: {rows}.",
            "Deze rijen hebben de naam van een BGT-belasting, maar zijn gelezen als UGT: {rows}.",
        )
        dialogue.warnings.append(message(rows=some(found)))
