"""The result of each load, for the page's table and for export."""

from typing import Any

from betoncheck.codes.loads import STATE_NAMES
from betoncheck.core.presentation import per_load
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text, Voice
from betoncheck.project.csv_export import Cell

from .target import MEMBER_KEY, Target

_VERDICTS = {
    True: Text("passes", "voldoet"),
    False: Text("FAILS", "VOLDOET NIET"),
    None: Text("not checked", "niet getoetst"),
}


def load_results(sheet: Sheet, loads: list[dict[str, Any]], voice: Voice) -> list[dict[str, Any]]:
    """One for every load. `ok` is `None` for a load that the calculator did not check."""
    checked = {row["index"]: row for row in per_load(sheet, voice)}
    unnamed = Text("load {n}", "belasting {n}")
    return [
        checked.get(index)
        or {"index": index, "name": load.get("name") or voice.plain(unnamed(n=str(index + 1)))}
        | {"ok": None, "unity": None, "check": None, "checks": {}}
        for index, load in enumerate(loads)
    ]


def check_labels(sheet: Sheet, voice: Voice) -> dict[str, str]:
    """Of every check on any load. A pile schedule keeps only some of them among its own outcomes."""
    checks = {name: one.check for outcomes in sheet.per_load.values() for name, one in outcomes.items()}
    return {name: voice(check.label) for name, check in checks.items()}


def given_keys(target: Target, loads: list[dict[str, Any]]) -> list[str]:
    """The numbers that at least one of the loads gives."""
    present = {key for load in loads for key in load}
    return [key for key in target.numbers if key in present]


def export_rows(sheet: Sheet, target: Target, loads: list[dict[str, Any]], voice: Voice) -> list[list[Cell]]:
    """Each load with its unities, under headings that the reader takes back in."""
    results = load_results(sheet, loads, voice)
    labels = check_labels(sheet, voice)
    columns: list[tuple[str, list[Cell]]] = []
    if any(MEMBER_KEY in load for load in loads):
        columns.append((Text("Pile", "Paal"), [load.get(MEMBER_KEY) for load in loads]))
    columns.append((Text("Name", "Naam"), [row["name"] for row in results]))
    if any("state" in load for load in loads):
        states: list[Cell] = [STATE_NAMES[load.get("state", "uls")] for load in loads]
        columns.append((Text("Limit state", "Grenstoestand"), states))
    for key in target.choices:
        if any(key in load for load in loads):
            columns.append((key, [load.get(key) for load in loads]))
    for key in given_keys(target, loads):
        field = target.numbers[key]
        default = None if field.required else field.default
        columns.append(
            (f"{key} [{field.unit}]" if field.unit else key, [load.get(key, default) for load in loads])
        )
    columns += [
        (Text("Verdict", "Oordeel"), [_VERDICTS[row["ok"]] for row in results]),
        (Text("Unity", "UC"), [row["unity"] for row in results]),
        (Text("Governing check", "Maatgevende toets"), [labels.get(row["check"]) for row in results]),
    ]
    for name in dict.fromkeys(name for row in results for name in row["checks"]):
        if name not in sheet.informative:
            unities = [_unity(row["checks"], name) for row in results]
            columns.append((Text("Unity: {check}", "UC: {check}", check=labels[name]), unities))
    if not sheet.ok and all(row["ok"] is not False for row in results):
        columns.append((Text("Whole calculation", "Hele berekening"), [_VERDICTS[False]] * len(loads)))
    rows = zip(*([heading, *cells] for heading, cells in columns), strict=True)
    return [[voice(cell) if isinstance(cell, Text) else cell for cell in row] for row in rows]


def _unity(checks: dict[str, float | None], name: str) -> Cell:
    """A check without a finite unity fails, so its cell must not look like one that does not apply."""
    return _VERDICTS[False] if checks.get(name, 0) is None else checks.get(name)
