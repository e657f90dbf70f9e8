"""Operations on load tables. `data` is a file or a paste, in base64."""

from base64 import b64decode, b64encode
from collections import Counter
from typing import Any

from betoncheck.core.checks import passes
from betoncheck.core.inputs import need
from betoncheck.core.numbers import Lang, show_unity
from betoncheck.core.result import sheet_of
from betoncheck.core.text import Text, Voice
from betoncheck.project.csv_export import csv_text
from betoncheck.project.tables.columns import Column
from betoncheck.project.tables.dialogue import Setting
from betoncheck.project.tables.feeding import as_optimiser, per_member, with_loads
from betoncheck.project.tables.grid import Grid, excerpt
from betoncheck.project.tables.reading import LoadTable, TableLoad, of_members, read_loads
from betoncheck.project.tables.results import check_labels, export_rows, given_keys, load_results
from betoncheck.project.tables.source import read_grid
from betoncheck.project.tables.target import target_of
from betoncheck.project.tables.workbook_export import workbook_bytes

from . import Request
from .latest import latest_result

_SHOWN_ROWS = 200
_SAMPLES = 3

_latest_grid: dict[tuple[str, str | None], Grid] = {}


def _read(request: Request, data: str, calculation: object, choices: dict[str, str]) -> LoadTable:
    """Each choice in the preview reads the table again, so its cells are kept."""
    key = (data, choices.get("sheet"))
    if key not in _latest_grid:
        _latest_grid.clear()
        _latest_grid[key] = read_grid(b64decode(data), key[1], request.progress)
    return read_loads(_latest_grid[key], choices, need(target_of(calculation)), request.progress)


def preview(
    request: Request,
    data: str,
    calculation: object,
    choices: dict[str, str],
    members: list[str] | None = None,
) -> dict[str, Any]:
    """How the table is understood, and what the user can or must choose."""
    table, voice = _read(request, data, calculation, choices), request.voice
    dialogue = table.dialogue
    counts = Counter(load.member for load in table.loads)
    loads = of_members(table.loads, members and [member for member in members if member in counts])
    return {
        "layout": _layout(table),
        "columns": [_column(column) for column in table.columns],
        "settings": {key: _setting(setting, voice) for key, setting in dialogue.settings.items()},
        "faults": [voice(error.message) for error in dialogue.errors],
        "warnings": [voice(warning) for warning in dialogue.warnings],
        "notes": [voice(note) for note in dialogue.notes],
        "members": [{"name": name, "count": count} for name, count in counts.items() if name],
        "count": len(loads),
        "rows": [load._asdict() for load in loads[:_SHOWN_ROWS]],
        "ranges": _ranges(table, loads),
    }


def _layout(table: LoadTable) -> str | None:
    """What a table must have in common with another for the same choices to hold. That takes headings."""
    if not table.header.rows or not table.columns:
        return None
    headings = [f"{column.letter}:{column.heading.text}" for column in table.columns]
    return "\t".join([need(table.target.kind), *headings])


def _column(column: Column) -> dict[str, Any]:
    samples = [excerpt(cell, 20) for cell in column.cells[:50] if cell != ""][:_SAMPLES]
    return {"letter": column.letter, "heading": column.heading.text, "samples": samples}


def _setting(setting: Setting, voice: Voice) -> dict[str, Any]:
    return {
        "label": voice.plain(setting.label),
        "value": setting.value,
        "options": [
            {"value": value, "label": voice.plain(label)} for value, label in setting.options.items()
        ],
        "question": voice.optional(setting.question),
    }


def _ranges(table: LoadTable, loads: list[TableLoad]) -> dict[str, tuple[float, float]]:
    values = {key: [load.values[key] for load in loads if key in load.values] for key in table.target.numbers}
    return {key: (min(found), max(found)) for key, found in values.items() if found}


def apply(
    request: Request,
    data: str,
    calculation: dict[str, Any],
    choices: dict[str, str],
    members: list[str] | None,
    use: str,
) -> list[dict[str, Any]]:
    """The calculation with the table's loads. `use` is `replace`, `add`, `optimise` or `per-member`."""
    table = _read(request, data, calculation, choices)
    _latest_grid.clear()
    loads = need(of_members(table.loads, members) or None)
    if use == "per-member":
        return per_member(calculation, table.target, loads)
    receiver = as_optimiser(calculation) if use == "optimise" else calculation
    return [with_loads(receiver, table.target, loads, add=use == "add")]


def results(request: Request, calculation: dict[str, Any], focus: int | None = None) -> dict[str, Any]:
    """The verdict of every load, in the order of the input."""
    result = latest_result(request, calculation, focus)
    sheet, voice = need(sheet_of(result)), request.voice
    loads = calculation["input"]["loads"]
    rows = [
        [
            row["name"],
            row["ok"],
            row["unity"],
            show_unity(row["unity"], passes(row["unity"]), voice.lang),
            row["check"],
        ]
        for row in load_results(sheet, loads, voice)
    ]
    return {
        "governing": voice.plain(result.governing_load),
        "keys": given_keys(need(target_of(calculation)), loads),
        "checks": check_labels(sheet, voice),
        "rows": rows,
    }


def export(request: Request, calculation: dict[str, Any], csv: Lang | None, focus: int | None = None) -> str:
    """The results per load in base64: as CSV for Excel in the language `csv`, or else as a workbook."""
    sheet, voice = need(sheet_of(latest_result(request, calculation, focus))), Voice(request.voice.lang)
    rows = export_rows(sheet, need(target_of(calculation)), calculation["input"]["loads"], voice)
    if csv:
        return b64encode(csv_text(rows, csv).encode(errors="replace")).decode()
    return b64encode(workbook_bytes(rows, voice(Text("Loads", "Belastingen")))).decode()
