"""`betoncheck verify`."""

import argparse
from typing import Any

from betoncheck._version import __version__
from betoncheck.core.text import Text, Voice
from betoncheck.verification.compare import BASES, reference_cases, verified

from .console import FAILED, PASSED, print_json, print_table, show_progress

HELP = "run the reference cases, and compare each figure with its source"

_COLUMNS = (
    Text("Figure", "Getal"),
    Text("Expected", "Verwacht"),
    Text("Tolerance", "Tolerantie"),
    Text("Ours", "Berekend"),
    Text("Difference", "Verschil"),
    "",
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print every case and figure as JSON")


def execute(arguments: argparse.Namespace, voice: Voice) -> int:
    cases = []
    for done, case in enumerate(reference_cases()):
        show_progress(done, len(reference_cases()))
        cases.append(verified(case, voice))
    ok = all(case["ok"] for case in cases)
    if arguments.json:
        print_json({"version": __version__, "ok": ok, "cases": cases})
    else:
        _print_cases(cases, voice)
    return PASSED if ok else FAILED


def _print_cases(cases: list[dict[str, Any]], voice: Voice) -> None:
    for basis, (title, meaning) in BASES.items():
        print(f"{voice(title)}: {voice(meaning)}\n")
        for case in (case for case in cases if case["basis"] == basis):
            print(f"{case['id']}: {case['source']}")
            rows = [
                [figure["path"], *figure["shown"], _word(figure["ok"], voice)] for figure in case["figures"]
            ]
            print_table([[voice(title) for title in _COLUMNS], *rows], (False, True, True, True, True, False))
            print()
    failed = [case["id"] for case in cases if not case["ok"]]
    summary = Text(
        "betoncheck {v}: {n} of {total} cases hold.", "betoncheck {v}: {n} van de {total} gevallen kloppen."
    )
    print(voice(summary(v=__version__, n=len(cases) - len(failed), total=len(cases))))
    if failed:
        print(voice(Text("These differ: {ids}.", "Deze wijken af: {ids}.", ids=failed)))


def _word(ok: bool, voice: Voice) -> str:
    return voice(Text("ok", "klopt") if ok else Text("DIFFERS", "WIJKT AF"))
