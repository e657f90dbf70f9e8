"""`betoncheck run`."""

import argparse
from typing import Any

from betoncheck.core.result import describe
from betoncheck.core.text import Text, Voice
from betoncheck.project.run import run

from .console import exit_status, open_project, print_json, print_table, printable, show_progress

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


def execute(arguments: argparse.Namespace, voice: Voice) -> int:
    calculations = open_project(arguments.file)["calculations"]
    results = [run(calculation, progress=show_progress) for calculation in calculations]
    if arguments.json:
        print_json({"results": [describe(result, voice) for result in results]})
    else:
        for number, result in enumerate(results, 1):
            _print_result(describe(result, voice, loads=False), number, voice)
    return exit_status(results)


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
