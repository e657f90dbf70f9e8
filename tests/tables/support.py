"""Shorthands for the tests of load tables."""

import io
from pathlib import Path

import openpyxl

from betoncheck.project.tables.reading import read_loads
from betoncheck.project.tables.source import read_grid
from betoncheck.project.tables.target import ANY, target_of

FIXTURES = Path(__file__).parent / "fixtures"
KEYS = ("N_Ed", "M_Edy", "M_Edz", "V_Ed")
LOADS = [
    ("7", "21", 1462.25, -218.4, 31.5, 65),
    ("7", "22", -85.5, 17.75, -4.2, 9.6),
    ("9", "21", 13280, 1904.6, -1022.8, 130),
]
"""What every file in `fixtures` holds."""


def read(data, choices=None, kind=None):
    choices = choices or {}
    grid = read_grid(data.encode() if isinstance(data, str) else data, choices.get("sheet"))
    return read_loads(grid, choices, target_of({"kind": kind}) if kind else ANY)


def tuples(table):
    return [(load.member, load.name, *(load.values.get(key, 0) for key in KEYS)) for load in table.loads]


def values(data, choices=None, kind=None):
    table = read(data, choices, kind)
    assert table.dialogue.settled, (table.dialogue.questions, table.dialogue.faults)
    return [load.values for load in table.loads]


def warnings(table):
    return " ".join(table.dialogue.warnings)


def workbook(**sheets):
    """Written by openpyxl, from the rows of each sheet."""
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()
