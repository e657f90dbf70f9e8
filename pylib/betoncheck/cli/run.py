"""`betoncheck run`."""

import argparse
from dataclasses import replace
from typing import Any

from betoncheck.core.refusal import Refusal
from betoncheck.core.result import Result, describe
from betoncheck.core.text import Text, Voice
from betoncheck.project.run import run
from betoncheck.project.tables.feeding import per_member, with_loads
from betoncheck.project.tables.target import target_of

from .console import exit_status, open_project, print_json, print_table, printable, show_progress
from .table_options import add_table_arguments, open_grid, read_table, table_flags_given

HELP = "run the calculations of a project file"

_COLUMNS = (
    Text("Check", "Toets"),
    Text("Demand", "Optredend"),
    Text("Resistance", "Weerstand"),
    "",
    Text("Unity", "UC"),
    "",
    Text("Load", "Belasting"),
)
_NUMERIC = (False, True, True, False, True, False, False)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="the project file, or - for standard input")
    parser.add_argument("--json", action="store_true", help="print the results as JSON, with all steps")
    parser.add_argument(
        "--loads", metavar="TABLE", help="take the loads from this table, in place of the file's"
    )
    parser.add_argument(
        "--per-member", action="store_true", help="run one calculation for each member of the table"
    )
    add_table_arguments(parser)


def execute(arguments: argparse.Namespace, voice: Voice) -> int:
    calculations = open_project(arguments.file)["calculations"]
    if arguments.loads is not None:
        results = _run_with_table(calculations, arguments)
    elif flags := table_flags_given(arguments) + ["--per-member"] * arguments.per_member:
        raise Refusal(
            "--loads", Text("{flags}: only with --loads.", "{flags}: alleen samen met --loads.", flags=flags)
        )
    else:
        results = [run(calculation, progress=show_progress) for calculation in calculations]
    if arguments.json:
        print_json({"results": [describe(result, voice) for result in results]})
    else:
        for number, result in enumerate(results, 1):
            _print_result(describe(result, voice, loads=False), number, voice)
    return exit_status(results)


def _run_with_table(calculations: list[Any], arguments: argparse.Namespace) -> list[Result]:
    """Each calculation with a list of loads takes the table's. What the reader remarks joins its warnings."""
    targets = [target_of(calculation) for calculation in calculations]
    if not any(targets):
        message = Text(
            "No calculation in the project takes a list of loads.",
            "Geen berekening in het project heeft een lijst belastingen.",
        )
        raise Refusal("--loads", message)
    grid = open_grid(arguments.loads, arguments)
    jobs: list[tuple[Any, list[Text]]] = []
    for calculation, target in zip(calculations, targets, strict=True):
        if target is None:
            jobs.append((calculation, []))
            continue
        table = read_table(grid, target, arguments)
        split = arguments.per_member
        fed = (
            per_member(calculation, target, table.loads)
            if split
            else [with_loads(calculation, target, table.loads)]
        )
        jobs += [(each, table.dialogue.warnings + table.dialogue.notes) for each in fed]
    results = ((run(calculation, progress=show_progress), remarks) for calculation, remarks in jobs)
    return [replace(result, warnings=(*remarks, *result.warnings)) for result, remarks in results]


def _print_result(result: dict[str, Any], number: int, voice: Voice) -> None:
    name = result["name"] or voice(Text("Calculation {n}", "Berekening {n}", n=number))
    print(
        printable(
            f"{name} ({result['kind']}, {result['code']}, {result['annex']}): {_headline(result, voice)}"
        )
    )
    for error in result.get("errors", ()):
        print(printable(f"  {error['field']}: {error['message']}"))
    for reason in result.get("verdict", {}).get("reasons", ()):
        print(printable(f"  {reason}"))
    if checks := result.get("checks"):
        print_table(
            [[voice(title) for title in _COLUMNS], *(_row(c, voice) for c in checks.values())], _NUMERIC
        )
    for table in result.get("tables", ()):
        if table["main"]:
            print(printable(f"  {table['title']}"))
            print_table([table["columns"], *table["rows"]], table["numeric"])
    for warning in result["warnings"]:
        print(printable(f"  ! {warning}"))
    for note in result.get("notes", ()):
        print(printable(f"  - {note}"))
    if omitted := result.get("not_checked"):
        print(printable(f"  {voice(Text('Not checked', 'Niet getoetst'))}: {'; '.join(omitted)}"))
    print()


def _headline(result: dict[str, Any], voice: Voice) -> str:
    if "errors" in result:
        return voice(Text("REFUSED", "GEWEIGERD"))
    verdict = result["verdict"]
    unity = verdict["check"] and f"{voice(Text('unity', 'UC'))} {verdict['unity']}"
    return ", ".join(
        filter(None, (verdict["word"].upper(), unity, verdict["check"], result["governing_load"]))
    )


def _row(check: dict[str, Any], voice: Voice) -> list[str]:
    if not check["counts"]:
        word = Text("for information", "ter informatie")
    else:
        word = Text("ok", "voldoet") if check["ok"] else Text("FAILS", "VOLDOET NIET")
    shown = check["shown"]
    figures = [shown["demand"], shown["resistance"], check["unit"], shown["unity"]]
    return [check["label"], *figures, voice(word), check["load"] or ""]
