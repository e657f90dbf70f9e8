"""What each column holds, and in which unit."""

from collections import Counter
from dataclasses import dataclass

from betoncheck.core.refusal import Refusal, unknown_name
from betoncheck.core.text import Text

from .dialogue import Dialogue
from .grid import Cell, excerpt, letter, words
from .header import Header, Heading
from .numbers import is_number
from .programs import ROBOT, Program
from .target import ANY, Target
from .units import MASSES, SIZES, is_action_unit, known_unit
from .vocabulary import (
    ABOUT_UNITS,
    ACTIONS,
    LIKE_AN_ACTION,
    LOAD_WORDS,
    MEMBER_FORCES,
    MODEL_AXES,
    OWN_NAMES,
    fold,
    is_compound_key,
    label_of,
)

IGNORE = "ignore"
LABELS = {
    "member": Text("Member", "Staaf"),
    "name": Text("Name of the load", "Naam van de belasting"),
    "key": Text("Member / case", "Staaf / belasting"),
    "storey": Text("Storey", "Verdieping"),
    "position": Text("Position", "Positie"),
    "state": Text("Limit state", "Grenstoestand"),
}
_COMPONENTS = {
    "V_y": (Text("Shear along y", "Dwarskracht in y"), "kN"),
    "V_z": (Text("Shear along z", "Dwarskracht in z"), "kN"),
    "T": (Text("Torsion", "Wringing"), "kNm"),
}
_UNIT_SETTINGS = {
    "kN": ("force-unit", Text("Unit of forces", "Eenheid van krachten")),
    "kNm": ("moment-unit", Text("Unit of moments", "Eenheid van momenten")),
}
_PER_METRE = {"kN/m": "kN", "kNm/m": "kNm"}


@dataclass
class Column:
    index: int
    heading: Heading
    cells: list[Cell]
    """One for each row of the table's body."""
    role: str | None = None
    own_name: bool = False
    """Whether its heading is one of our names for its role."""
    scale: float = 1.0

    @property
    def letter(self) -> str:
        return letter(self.index)

    @property
    def title(self) -> str:
        return f"{self.letter} “{excerpt(self.heading.text)}”" if self.heading.text else self.letter


def quantities(target: Target) -> dict[str, tuple[Text, str]]:
    """The roles that hold numbers, each with its label and our unit."""
    declared = ANY.numbers | target.numbers
    return {key: (field.label, field.unit) for key, field in declared.items()} | _COMPONENTS


def find_columns(header: Header, program: Program | None, target: Target, dialogue: Dialogue) -> list[Column]:
    """Every column that has a heading or a cell, with its role."""
    width = max(len(header.headings), *(len(row.cells) for row in header.body))
    headings = header.headings + [Heading("", (), None)] * (width - len(header.headings))
    every = (
        Column(index, heading, [row.cells[index] if index < len(row.cells) else "" for row in header.body])
        for index, heading in enumerate(headings)
    )
    columns = [c for c in every if c.heading.text or any(cell != "" for cell in c.cells)]
    present = {word for column in columns for word in column.heading.readings}
    for column in columns:
        _recognise(column, present, program, target)
    _settle_labels(columns)
    _offer_roles(columns, target, dialogue)
    _ask_about_doubles(columns, dialogue)
    _ask_about_strangers(columns, target, dialogue)
    return columns


def _recognise(column: Column, present: set[str], program: Program | None, target: Target) -> None:
    own = OWN_NAMES | target.names
    actions = ACTIONS | MEMBER_FORCES if program is ROBOT else dict(ACTIONS)
    if program is not ROBOT and present & MODEL_AXES:
        actions = {}  # reactions: any of the moments may be the torsion
    elif {"my", "mz"} <= present:
        actions["mx"] = "T"  # with only My beside it, Mx bends
    for word in column.heading.readings:
        label = None if is_action_unit(column.heading.unit) else label_of(word)
        column.role, column.own_name = own.get(word) or actions.get(word) or label, word in own
        if column.role:
            break
    if any(map(is_compound_key, column.heading.names)):
        column.role = "key"


def _settle_labels(columns: list[Column]) -> None:
    """Beside a load case, "Name" is the member. Of columns with the same label, the first counts."""
    roles = {column.role for column in columns}
    renamed = {"case": "name", "aside": IGNORE}
    if roles & {"case", "key"}:
        renamed["name"] = IGNORE if roles & {"member", "key"} else "member"
    taken = set()
    for column in columns:
        role = renamed.get(column.role or "", column.role)
        column.role = IGNORE if role in taken and role in LABELS and role != "state" else role
        taken.add(role)


def _offer_roles(columns: list[Column], target: Target, dialogue: Dialogue) -> None:
    roles: dict[str, str] = {IGNORE: Text("Not read", "Niet gelezen"), **LABELS}
    roles |= {key: label for key, (label, _) in quantities(target).items()}
    roles |= {key: field.label for key, field in target.choices.items()}
    chosen = {dialogue.choices.get(f"column.{column.letter}") for column in columns}
    for column in columns:
        key = f"column.{column.letter}"
        displaced = column.role in chosen and column.role in LABELS
        role = dialogue.offer(key, column.title, roles, IGNORE if displaced else column.role or IGNORE)
        if key in dialogue.choices or displaced:
            column.own_name = column.own_name and role == column.role
            column.role = role


def _ask_about_doubles(columns: list[Column], dialogue: Dialogue) -> None:
    counts = Counter(column.role for column in columns if column.role not in (None, IGNORE))
    for role in (role for role, count in counts.items() if count > 1):
        rivals = [column for column in columns if column.role == role]
        message = Text(
            "The columns {columns} would hold the same thing. Say what column {one} holds.",
            "De kolommen {columns} zouden hetzelfde bevatten. Geef aan wat kolom {one} bevat.",
        )
        unchosen = [column for column in rivals if f"column.{column.letter}" not in dialogue.choices]
        for column in unchosen or rivals:
            dialogue.ask(
                f"column.{column.letter}", message(columns=[c.title for c in rivals], one=column.letter)
            )
        for column in rivals:
            column.role = IGNORE


def _ask_about_strangers(columns: list[Column], target: Target, dialogue: Dialogue) -> None:
    """An unknown column that looks like a force may be an action that the receiver still lacks."""
    roles = {"V_Ed" if column.role in ("V_y", "V_z") else column.role for column in columns}
    lacking = [key for key, field in target.numbers.items() if field.action and key not in roles]
    nothing_known = not roles & quantities(target).keys()
    for column in columns:
        named_load = "N_Ed" in lacking and _may_be_an_axial_load(column, dialogue)
        if (column.role and not named_load) or not lacking or not any(map(is_number, column.cells)):
            continue
        heading = column.heading
        like_a_force = is_action_unit(heading.unit) or any(map(LIKE_AN_ACTION.match, heading.names))
        if named_load or like_a_force or nothing_known or not any(other.heading.text for other in columns):
            question = Text("What does column {column} hold?", "Wat staat er in kolom {column}?")
            dialogue.ask(f"column.{column.letter}", question(column=column.title))


def _may_be_an_axial_load(column: Column, dialogue: Dialogue) -> bool:
    """Numbers under "Load" are those of load cases, or else forces."""
    return f"column.{column.letter}" not in dialogue.choices and column.heading.readings[-1] in LOAD_WORDS


def settle_units(columns: list[Column], header: Header, target: Target, dialogue: Dialogue) -> None:
    """Gives each of these columns of numbers its scale."""
    ours = {key: unit for key, (_, unit) in quantities(target).items()}
    stated = {column.heading.unit for column in columns} | _units_in_titles(header)
    foreign = not stated.isdisjoint(MASSES) or any(
        SIZES[unit].get(found or "", 1) != 1 for unit in _UNIT_SETTINGS for found in stated
    )
    for column in columns:
        if (unit := ours[column.role or ""]) not in SIZES:
            continue
        written = column.heading.unit
        if target.per_metre and _PER_METRE.get(written or "") == unit:
            written = unit
        default: str | None
        if written in SIZES[unit] and not _may_be_a_symbol(column, columns):
            _warn_of_overruled(column, unit, dialogue)
            default = written
        else:
            assumed = unit if column.own_name and not written and not foreign else None
            default = _shared_unit(column, unit, assumed, dialogue)
        key = f"unit.{column.letter}"
        chosen = dialogue.offer(key, column.title, {name: name for name in SIZES[unit]}, default)
        if chosen is None and unit not in _UNIT_SETTINGS:
            dialogue.ask(key, _unit_question(column))
        column.scale = SIZES[unit].get(chosen or "", 1.0)


def _may_be_a_symbol(column: Column, columns: list[Column]) -> bool:
    """ "Axial force (N)" is in newtons only if another column is too."""
    if column.heading.unit != "N" or column.role != "N_Ed" or len(column.heading.readings[0]) <= 4:
        return False
    return not any((other.heading.unit or "").startswith("N") for other in columns if other is not column)


def _shared_unit(column: Column, unit: str, assumed: str | None, dialogue: Dialogue) -> str | None:
    """The unit that is chosen at once for all forces, or all moments, whose heading gives none."""
    if unit not in _UNIT_SETTINGS or f"unit.{column.letter}" in dialogue.choices:
        return assumed
    key, label = _UNIT_SETTINGS[unit]
    if key not in dialogue.choices and assumed:
        return assumed
    if key not in dialogue.settings and not dialogue.offer(key, label, {u: u for u in SIZES[unit]}, None):
        dialogue.ask(key, _unit_question(column))
    return dialogue.choices.get(key)


def _unit_question(column: Column) -> Text:
    if column.heading.unit:
        return Text(
            "“{unit}” in column {column} is not clearly a unit of what the column holds.",
            "“{unit}” in kolom {column} is niet duidelijk een eenheid van wat de kolom bevat.",
        )(unit=column.heading.unit, column=column.title)
    return Text("Column {column} gives no unit.", "Kolom {column} noemt geen eenheid.", column=column.title)


def _warn_of_overruled(column: Column, unit: str, dialogue: Dialogue) -> None:
    chosen = dialogue.choices.get(_UNIT_SETTINGS[unit][0]) if unit in _UNIT_SETTINGS else None
    if chosen not in (None, column.heading.unit) and f"unit.{column.letter}" not in dialogue.choices:
        message = Text(
            "Column {column} is read in the unit of its heading, not in {unit}.",
            "Kolom {column} is gelezen in de eenheid van haar kop, niet in {unit}.",
        )
        dialogue.warnings.append(message(column=column.title, unit=chosen))


def _units_in_titles(header: Header) -> set[str | None]:
    """A lone N is more often the force than the newton, unless the title speaks of units."""
    text = " ".join(words(cell) for row in header.titles + header.rows[:-1] for cell in row.cells)
    found = {known_unit(token) for token in text.translate(str.maketrans(",;:", "   ")).split()}
    return found if ABOUT_UNITS.search(text) else found - {"N", "ton"}


def column_named(header: Header, name: str) -> str:
    """The letter of the column that has this heading, or else this letter."""
    for same in (str.__eq__, lambda text, wanted: fold(text) == fold(wanted)):
        for index, heading in enumerate(header.headings):
            if name and any(same(text, name) for text in (heading.text, *heading.names)):
                return letter(index)
    if name.upper() in map(letter, range(max(len(row.cells) for row in (*header.rows, *header.body)))):
        return name.upper()
    raise Refusal("column", unknown_name(name, [heading.text for heading in header.headings]))
