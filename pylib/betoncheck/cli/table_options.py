"""The flags that say how to read a load table, shared by `loads` and `run`."""

import argparse
import sys

from betoncheck.codes.loads import SERVICE_STATES, STATE_NAMES
from betoncheck.core.refusal import InputError, Refusal
from betoncheck.core.text import Text, Voice
from betoncheck.project.tables.columns import column_named
from betoncheck.project.tables.dialogue import Dialogue, Setting
from betoncheck.project.tables.grid import MOST_BYTES, Grid
from betoncheck.project.tables.header import find_header
from betoncheck.project.tables.reading import LoadTable, of_members, read_loads
from betoncheck.project.tables.source import read_grid
from betoncheck.project.tables.target import Target
from betoncheck.project.tables.units import SIZES, known_unit

from .console import printable, read_file, show_progress

_SIGN = ("keep", "reverse")
_FLAGS = {
    "sheet": (None, "the sheet of a workbook, by name"),
    "positive-n": (("compression", "tension"), "what a positive axial force in the table is"),
    "decimal": (("point", "comma"), "the decimal mark"),
    "force-unit": (tuple(SIZES["kN"]), "the unit of forces whose heading gives none"),
    "moment-unit": (tuple(SIZES["kNm"]), "the unit of moments whose heading gives none"),
    "axes": (("keep", "swap"), "swap the table's y and z"),
    "sign-my": (_SIGN, "reverse the moment about y, after any swap"),
    "sign-mz": (_SIGN, "reverse the moment about z, after any swap"),
    "state": (tuple(STATE_NAMES), "the limit state of rows that give none (default: uls)"),
    "service-state": (SERVICE_STATES, "the limit state of rows that say only SLS"),
    "empty": (("zero",), "let empty cells count as 0"),
}
_PER_COLUMN = {
    "column": (
        "COLUMN=ROLE",
        "what a column holds, by heading or letter: Rz=N_Ed, F=ignore; may be repeated",
    ),
    "unit": ("COLUMN=UNIT", "the unit of one column, whatever its heading says; may be repeated"),
}


def add_table_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("reading the table")
    for key, (options, help) in _FLAGS.items():
        group.add_argument(
            f"--{key}", choices=options, help=help, type=_unit if key.endswith("unit") else str
        )
    for key, (metavar, help) in _PER_COLUMN.items():
        group.add_argument(f"--{key}", action="append", metavar=metavar, help=help)
    group.add_argument("--member", action="append", help="take only this member; may be repeated")


def _unit(written: str) -> str:
    return known_unit(written) or written


def _value(arguments: argparse.Namespace, key: str) -> str | None:
    value: str | None = getattr(arguments, key.replace("-", "_"))
    return value


def table_flags_given(arguments: argparse.Namespace) -> list[str]:
    return [f"--{key}" for key in (*_FLAGS, *_PER_COLUMN, "member") if _value(arguments, key) is not None]


def open_grid(path: str, arguments: argparse.Namespace) -> Grid:
    return read_grid(read_file(path, MOST_BYTES), arguments.sheet, show_progress)


def read_table(grid: Grid, target: Target, arguments: argparse.Namespace) -> LoadTable:
    """The table with the loads of the picked members. An open question is refused, naming its flag."""
    choices = {key: value for key in _FLAGS if (value := _value(arguments, key)) is not None}
    header = find_header(grid.rows, target.names)
    for key in _PER_COLUMN if header.body else ():
        for pair in getattr(arguments, key) or ():
            name, _, value = pair.rpartition("=")
            choices[f"{key}.{column_named(header, name)}"] = _unit(value) if key == "unit" else value
    table = read_loads(grid, choices, target)
    dialogue = table.dialogue
    asked = [_request(key, setting) for key, setting in dialogue.settings.items() if setting.question]
    if errors := asked + dialogue.errors:
        raise Refusal.of(errors)
    _warn_of_idle_flags(dialogue)
    table.loads = of_members(table.loads, arguments.member)
    return table


def _request(key: str, setting: Setting) -> InputError:
    flag, _, column = key.partition(".")
    usage = f"--{flag} {column + '=' if column else ''}{'|'.join(setting.options)}"
    message = Text("{question} Choose with {usage}", "{question} Kies met {usage}")
    return InputError(f"--{flag}", message(question=setting.question, usage=usage))


def _warn_of_idle_flags(dialogue: Dialogue) -> None:
    idle = [
        f"--{key.replace('.', ' ')}" for key in dialogue.choices if key not in (*dialogue.settings, "sheet")
    ]
    if idle:
        warning = Text("Without effect on this table: {flags}.", "Zonder gevolg voor deze tabel: {flags}.")
        dialogue.warnings.append(warning(flags=idle))


def print_remarks(dialogue: Dialogue, voice: Voice) -> None:
    """On standard error, where they are seen also when the loads go to a file."""
    for mark, remarks in (("!", dialogue.warnings), ("-", dialogue.notes)):
        for remark in remarks:
            print(printable(f"{mark} {voice(remark)}"), file=sys.stderr)
