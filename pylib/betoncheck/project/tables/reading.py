"""From a grid of cells and the user's choices to loads in our units and signs.

Whatever could turn a fail into a pass is never guessed: it becomes a question, and there are no loads until
all questions are answered and all faults mended.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import Any, NamedTuple

from betoncheck.codes.loads import MOST_LOADS
from betoncheck.core.numbers import LANGUAGES
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Progress
from betoncheck.core.text import Text, Voice

from . import conventions, remarks
from .body import cell_fault, labels, load_rows
from .columns import IGNORE, Column, find_columns, quantities, settle_units
from .dialogue import Dialogue, some
from .grid import Grid, excerpt, no_progress, too_large, words
from .header import Header, find_header
from .numbers import is_number, parse
from .programs import identify
from .target import ANY, Target
from .vocabulary import fold, state_of

_SHEARS = ("V_y", "V_z")


class TableLoad(NamedTuple):
    row: int
    member: str
    name: str
    values: dict[str, Any]
    """By the keys of the receiver's loads."""
    envelope: bool


@dataclass
class LoadTable:
    grid: Grid
    target: Target
    dialogue: Dialogue
    header: Header
    columns: list[Column] = field(default_factory=list)
    loads: list[TableLoad] = field(default_factory=list)
    """Empty unless the dialogue is settled."""


def read_loads(
    grid: Grid, choices: Mapping[str, str], target: Target = ANY, progress: Progress = no_progress
) -> LoadTable:
    table = LoadTable(grid, target, Dialogue(choices), find_header(grid.rows, target.names))
    _offer_sheets(grid, table.dialogue)
    if table.header.body:
        _Reader(table, progress).read()
    if not table.loads and table.dialogue.settled:
        table.dialogue.fault(
            "file", Text("The table has no rows with loads.", "De tabel heeft geen rijen met belastingen.")
        )
    return table


def _offer_sheets(grid: Grid, dialogue: Dialogue) -> None:
    if len(grid.sheets) < 2:
        return
    dialogue.offer("sheet", Text("Sheet", "Blad"), {name: name for name in grid.sheets}, grid.sheet)
    if grid.rivals and "sheet" not in dialogue.choices:
        dialogue.ask(
            "sheet", Text("Several sheets may hold loads.", "Meerdere bladen kunnen belastingen bevatten.")
        )
    else:
        note = Text("Only the sheet “{sheet}” is read.", "Alleen het blad “{sheet}” is gelezen.")
        dialogue.notes.append(note(sheet=grid.sheet))


class _Reader:
    def __init__(self, table: LoadTable, progress: Progress) -> None:
        self.table, self.progress = table, progress
        self.header, self.target, self.dialogue = table.header, table.target, table.dialogue
        self.program = identify(self.header.headings)
        self.columns = table.columns = find_columns(self.header, self.program, self.target, self.dialogue)
        self.quantities = quantities(self.target)
        self.numeric = [column for column in self.columns if column.role in self.quantities]
        self.places: list[int] = []

    def read(self) -> None:
        if not self.numeric:
            self._report_no_forces()
            return
        self.places = load_rows(self.table.grid, self.header, self.numeric, self.dialogue)
        if len(self.places) > MOST_LOADS:
            raise too_large()
        settle_units(self.numeric, self.header, self.target, self.dialogue)
        for column in self.numeric:
            if column.role == "N_Ed" and "N_Ed" in self.target.numbers:
                column.scale *= conventions.axial_sign(column, self.header, self.program, self.dialogue)
        conventions.turn_axes(self.numeric, self.dialogue)
        roles = {column.role: column for column in self.columns if column.role not in (None, IGNORE)}
        self._make_loads({role: column for role, column in roles.items() if role})

    def _make_loads(self, roles: dict[str, Column]) -> None:
        values: dict[str, Sequence[Any]] = dict(self._actions(roles))
        values |= {key: self._options(roles[key], key) for key in self.target.choices if key in roles}
        members, names = labels(self.header, roles, self.places, self.dialogue)
        remarks.warn_of_lookalikes(members, self.dialogue)
        rows = [self.header.body[place] for place in self.places]
        if self.target.states:
            states = self._states(roles.get("state"))
            remarks.warn_of_service_names(rows, names, states, self.dialogue)
            values = {"state": [None if state == "uls" else state for state in states]} | values
        elif "state" in roles:
            roles["state"].role = None
        texts = [column for column in self.columns if column.role not in self.quantities]
        envelopes = remarks.warn_of_envelopes(self.header, texts, self.numeric, self.places, self.dialogue)
        remarks.warn_of_unread(self.columns, self.dialogue)
        if not self.dialogue.settled:
            return
        for index, row in enumerate(rows):
            given = {key: column[index] for key, column in values.items() if column[index] is not None}
            self.table.loads.append(
                TableLoad(row.number, members[index], names[index], given, row.number in envelopes)
            )

    def _report_no_forces(self) -> None:
        if not self.dialogue.questions:
            message = Text(
                "No column holds a force or moment that this calculation takes: {keys}.",
                "Geen enkele kolom bevat een kracht of moment voor deze berekening: {keys}.",
            )
            self.dialogue.fault("file", message(keys=[k for k, f in self.target.numbers.items() if f.action]))

    def _actions(self, roles: dict[str, Column]) -> dict[str, list[float | None]]:
        """The numbers that the receiver takes. The others are warned of."""
        witnesses = self.numeric + ([roles["position"]] if "position" in roles else [])
        cells = chain.from_iterable((c.cells[place] for place in self.places) for c in witnesses)
        mark = conventions.decimal_mark(cells, self.dialogue)
        found = {}
        for done, column in enumerate(self.numeric):
            self.progress(done, len(self.numeric))
            found[column.role or ""] = self._numbers(column, mark)
        if "V_Ed" in self.target.numbers and found.keys() & _SHEARS:
            self._join_shears(found)
        for role in [role for role in found if role not in self.target.numbers]:
            remarks.warn_of_unchecked(roles[role], *self.quantities[role], found.pop(role), self.dialogue)
        if not found:
            self._report_no_forces()
        elif absent := [
            k for k, f in self.target.numbers.items() if f.action and f.default == 0 and k not in found
        ]:
            note = Text(
                "Not in the table, so taken as 0: {keys}.", "Niet in de tabel, dus op 0 gesteld: {keys}."
            )
            self.dialogue.notes.append(note(keys=[Text.same(key) for key in absent]))
        return {key: found[key] for key in self.target.numbers if key in found}

    def _join_shears(self, found: dict[str, list[float | None]]) -> None:
        """Beside a column V_Ed the components stay behind, and are warned of."""
        if "V_Ed" in found:
            return
        parts = [found.pop(role) for role in _SHEARS if role in found]
        found["V_Ed"] = [_tidy(math.hypot(*(v or 0.0 for v in row))) for row in zip(*parts, strict=True)]
        if len(parts) > 1:
            self.dialogue.notes.append(
                Text(
                    "The two shear forces are combined: V_Ed is their resultant.",
                    "V_Ed is de resultante van beide dwarskrachten.",
                )
            )

    def _numbers(self, column: Column, mark: str) -> list[float | None]:
        values, empty = [], []
        for place in self.places:
            cell = column.cells[place]
            value = parse(cell, mark)
            if cell == "":
                empty.append(str(self.header.body[place].number))
            elif value is None:
                what = Text("“{cell}” is no number.", "“{cell}” is geen getal.")
                if is_number(cell):
                    what = Text(
                        "“{cell}” has another decimal mark than the table.",
                        "“{cell}” heeft een ander decimaalteken dan de tabel.",
                    )
                cell_fault(self.dialogue, self.header.body[place], column, what(cell=excerpt(cell)))
            values.append(None if value is None else _tidy(value * column.scale))
        declared = self.target.numbers.get(column.role or "")
        if empty and not (declared and (declared.default is None or not declared.action)):
            self._ask_about_empty_cells(column, empty)
        return values

    def _ask_about_empty_cells(self, column: Column, rows: list[str]) -> None:
        if "empty" in self.dialogue.settings:
            return
        options = {"zero": Text("count as 0", "tellen als 0")}
        if not self.dialogue.offer("empty", Text("Empty cells", "Lege cellen"), options, None):
            question = Text(
                "Column {column} is empty in row {rows}. Fill it in, or let empty cells count as 0.",
                "Kolom {column} is leeg in rij {rows}. Vul haar aan, of laat lege cellen als 0 tellen.",
            )
            self.dialogue.ask("empty", question(column=column.title, rows=some(rows)))

    def _states(self, column: Column | None) -> list[str]:
        cells = [words(column.cells[place]) if column else "" for place in self.places]
        meanings = {}
        for cell in dict.fromkeys(cells):
            state = state_of(cell) if cell else conventions.default_state(self.target, self.dialogue)
            meanings[cell] = conventions.service_state(cell, self.dialogue) if state == "service" else state
        if column:
            self._report_unknown(column, meanings, [option.label for option in self.target.states])
        return [meanings[cell] or "uls" for cell in cells]

    def _options(self, column: Column, key: str) -> list[Any]:
        """A choice is given by its value, or by its label in either language."""
        options = self.target.choices[key].options.values()
        known = {fold(Voice(lang)(o.label)): o.value for o in options for lang in LANGUAGES}
        known |= {fold(str(option.value)): option.value for option in options}
        meanings = {text: known.get(fold(text)) for text in set(map(words, column.cells))}
        self._report_unknown(column, meanings, [option.label for option in options])
        return [meanings[words(column.cells[place])] for place in self.places]

    def _report_unknown(self, column: Column, meanings: Mapping[str, object], accepted: list[Text]) -> None:
        what = Text("“{cell}” is none of: {accepted}.", "“{cell}” is geen van: {accepted}.")
        for place in self.places:
            if (cell := words(column.cells[place])) and meanings[cell] is None:
                cell_fault(
                    self.dialogue,
                    self.header.body[place],
                    column,
                    what(cell=excerpt(cell), accepted=accepted),
                )


def _tidy(value: float) -> float:
    """Without the noise of a conversion, and without a negative zero."""
    return float(f"{value:.15g}") + 0.0


def of_members(loads: list[TableLoad], members: Sequence[str] | None) -> list[TableLoad]:
    """The loads of these members; of all, for `None`."""
    if members is None:
        return loads
    present, wanted = dict.fromkeys(load.member for load in loads), set(members)
    if unknown := [member for member in members if member not in present]:
        message = Text(
            "The table has no member {unknown}. It has: {present}.",
            "De tabel heeft geen staaf {unknown}. Wel: {present}.",
        )
        raise Refusal("member", message(unknown=some(unknown), present=some([m or "–" for m in present], 20)))
    return [load for load in loads if load.member in wanted]
