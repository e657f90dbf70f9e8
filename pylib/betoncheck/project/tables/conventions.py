"""The choices that hold for a table as a whole: decimal mark, signs, axes and limit state."""

from collections.abc import Iterable

from betoncheck.codes.loads import SERVICE_STATES, STATE_NAMES
from betoncheck.core.text import Text

from .columns import Column
from .dialogue import Dialogue
from .grid import Cell, words
from .header import Header
from .numbers import weigh
from .programs import Program
from .target import Target
from .vocabulary import ANY_SIGN_REMARK, SIGN_REMARK

_SIGNS = {"compression": Text("compression", "druk"), "tension": Text("tension", "trek")}
_MARKS = {"point": Text("point: 1,234.5", "punt: 1,234.5"), "comma": Text("comma: 1.234,5", "komma: 1.234,5")}
_KEEP = Text("as in the table", "zoals in de tabel")
_SWAPPED = {"M_Edy": "M_Edz", "M_Edy_bottom": "M_Edz_bottom", "V_y": "V_z"}


def decimal_mark(cells: Iterable[Cell], dialogue: Dialogue) -> str:
    evidence = weigh(cells)
    if not (evidence.mark or evidence.doubtful):
        return "point"
    mark = dialogue.offer("decimal", Text("Decimal mark", "Decimaalteken"), _MARKS, evidence.mark)
    if mark is None:
        question = Text(
            "“{cell}” can be read in two ways, and no other number shows the decimal mark.",
            "“{cell}” is op twee manieren te lezen, en geen ander getal toont het decimaalteken.",
        )
        dialogue.ask("decimal", question(cell=evidence.doubtful))
    return mark or "point"


def axial_sign(column: Column, header: Header, program: Program | None, dialogue: Dialogue) -> int:
    """The factor that makes compression positive."""
    remarks = [
        column.heading.text,
        *(words(cell) for row in header.titles + header.rows for cell in row.cells),
    ]
    known, why = None, Text("as chosen", "zoals gekozen")
    if column.own_name and not any(SIGN_REMARK.search(remark) for remark in remarks):
        known = "compression"
        reason = Text("as the heading is our own N_Ed", "omdat de kop onze eigen N_Ed is")
    elif (
        program
        and program.signature[0] in column.heading.readings
        and not any(map(ANY_SIGN_REMARK.search, remarks))
    ):
        known = program.positive
        reason = Text(
            "as the headings are those of {name}", "omdat de koppen die van {name} zijn", name=program.name
        )
    sign = dialogue.offer("positive-n", Text("A positive N is", "Een positieve N is"), _SIGNS, known)
    if sign is None:
        question = Text(
            "Is a positive number in column {column} compression or tension?",
            "Is een positief getal in kolom {column} druk of trek?",
        )
        dialogue.ask("positive-n", question(column=column.title))
        return 1
    note = Text(
        "A positive N in the table is taken as {sign}, {why}.",
        "Een positieve N in de tabel geldt als {sign}, {why}.",
    )
    dialogue.notes.append(note(sign=_SIGNS[sign], why=reason if sign == known else why))
    return 1 if sign == "compression" else -1


def turn_axes(columns: list[Column], dialogue: Dialogue) -> None:
    """Swaps y and z, and then reverses moments, as the user chooses."""
    if not any((column.role or "").startswith("M_Ed") for column in columns):
        return
    axes = {"keep": _KEEP, "swap": Text("swapped", "verwisseld")}
    if dialogue.offer("axes", Text("Axes y and z", "Assen y en z"), axes, "keep") == "swap":
        swaps = _SWAPPED | {after: before for before, after in _SWAPPED.items()}
        for column in columns:
            column.role = swaps.get(column.role or "", column.role)
    signs = {"keep": _KEEP, "reverse": Text("reversed", "omgekeerd")}
    for axis in "yz":
        moments = [column for column in columns if (column.role or "").startswith(f"M_Ed{axis}")]
        label = Text("Sign of moment about {axis}", "Teken moment om {axis}", axis=axis)
        if moments and dialogue.offer(f"sign-m{axis}", label, signs, "keep") == "reverse":
            for column in moments:
                column.scale *= -1
    if not all(column.own_name for column in columns if (column.role or "").startswith("M_Ed")):
        dialogue.notes.append(
            Text(
                "Check the axes and signs of the moments: they follow the local axes of your model.",
                "Controleer de assen en tekens van de momenten: ze volgen de lokale assen van uw model.",
            )
        )


def default_state(target: Target, dialogue: Dialogue) -> str:
    """The limit state of rows that give none."""
    options: dict[str, str] = {str(option.value): option.label for option in target.states}
    state = dialogue.offer("state", Text("Limit state", "Grenstoestand"), options, "uls")
    if state in SERVICE_STATES:
        warning = Text(
            "Rows without a limit state are read as {state}: they get no check of strength.",
            "Rijen zonder grenstoestand zijn gelezen als {state}: ze worden niet op sterkte getoetst.",
        )
        dialogue.warnings.append(warning(state=options[state]))
    return state or "uls"


def service_state(cell: str, dialogue: Dialogue) -> str:
    """The state of rows that say no more than SLS."""
    options: dict[str, str] = {state: STATE_NAMES[state] for state in SERVICE_STATES}
    state = dialogue.offer("service-state", Text("Service rows are", "BGT-rijen zijn"), options, None)
    if state is None:
        question = Text(
            "Which service combination is “{cell}”?", "Welke BGT-combinatie is “{cell}”?", cell=cell
        )
        dialogue.ask("service-state", question)
    return state or SERVICE_STATES[0]
