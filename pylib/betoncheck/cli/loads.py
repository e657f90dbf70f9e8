"""`betoncheck loads`."""

import argparse
from typing import Any

from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Text, Voice
from betoncheck.project.tables.reading import LoadTable
from betoncheck.project.tables.target import ANY, target_of

from .console import PASSED, print_json, print_table
from .table_options import add_table_arguments, open_grid, print_remarks, read_table

HELP = "read a load table, and print its loads in kN and kNm with compression positive"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="CSV, tab-separated text or .xlsx; - for standard input")
    parser.add_argument("--json", action="store_true", help="print the loads as JSON")
    parser.add_argument("--kind", help="read the columns that this calculator takes, such as beam")
    add_table_arguments(parser)


def execute(arguments: argparse.Namespace, voice: Voice) -> int:
    target = ANY if arguments.kind is None else target_of({"kind": arguments.kind})
    if target is None:
        message = Text(
            "“{kind}” is no calculator with a list of loads.",
            "“{kind}” is geen berekening met een lijst belastingen.",
        )
        raise Refusal("--kind", message(kind=arguments.kind))
    table = read_table(open_grid(arguments.file, arguments), target, arguments)
    print_remarks(table.dialogue, voice)
    loads = _loads(table)
    if arguments.json:
        remarks = {"warnings": table.dialogue.warnings, "notes": table.dialogue.notes}
        print_json({"loads": loads} | voice.deep(remarks))
    else:
        _print_loads(loads, table, voice)
    return PASSED


def _loads(table: LoadTable) -> list[dict[str, Any]]:
    zeros = {key: 0.0 for key, field in table.target.numbers.items() if field.default == 0}
    return [
        {"member": load.member or None, "name": load.name or None} | zeros | load.values
        for load in table.loads
    ]


def _print_loads(loads: list[dict[str, Any]], table: LoadTable, voice: Voice) -> None:
    numbers = table.target.numbers
    keys = list(dict.fromkeys(key for load in loads for key in load))
    headings = [f"{key} [{numbers[key].unit or '-'}]" if key in numbers else key for key in keys]
    rows = [[voice(load.get(key), ".10g") for key in keys] for load in loads]
    print_table([headings, *rows], [key in numbers for key in keys], indent="")
