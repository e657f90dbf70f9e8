"""`betoncheck verify`."""

import argparse
from typing import Any

from betoncheck._version import __version__
from betoncheck.core.text import Text, Voice
from betoncheck.verification.outcome import BASES, FIGURE_COLUMNS, verify_all

from .console import FAILED, PASSED, print_json, print_table, show_progress

HELP = "run the reference cases, and compare each figure with its source"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print every case and figure as JSON")


def execute(arguments: argparse.Namespace, voice: Voice) -> int:
    cases = verify_all(voice, show_progress)
    ok = all(case["ok"] for case in cases)
    if arguments.json:
        print_json({"version": __version__, "ok": ok, "cases": cases})
    else:
        _print_cases(cases, voice)
        _print_summary(cases, voice)
    return PASSED if ok else FAILED


def _print_cases(cases: list[dict[str, Any]], voice: Voice) -> None:
    for basis, (title, meaning) in BASES.items():
        print(f"{voice(title)}: {voice(meaning)}\n")
        for case in cases:
            if case["basis"] == basis:
                _print_case(case, voice)


def _print_case(case: dict[str, Any], voice: Voice) -> None:
    print(f"{case['id']}: {case['source']}")
    if "note" in case:
        print(case["note"])
    rows = [
        [_name(figure), *figure["shown"], _word(figure["ok"], voice), figure["label"]]
        for figure in case["figures"]
    ]
    print_table([[*map(voice, FIGURE_COLUMNS), "", ""], *rows], (False, True, True, True, True, False, False))
    print()


def _print_summary(cases: list[dict[str, Any]], voice: Voice) -> None:
    failed = [case["id"] for case in cases if not case["ok"]]
    summary = Text(
        "betoncheck {v}: {n} of {total} cases hold.", "betoncheck {v}: {n} van de {total} gevallen kloppen."
    )
    print(voice(summary(v=__version__, n=len(cases) - len(failed), total=len(cases))))
    if failed:
        print(voice(Text("These differ: {ids}.", "Deze wijken af: {ids}.", ids=failed)))


def _name(figure: dict[str, Any]) -> str:
    return f"{figure['path']} [{figure['unit']}]" if figure["unit"] else str(figure["path"])


def _word(ok: bool, voice: Voice) -> str:
    return voice(Text("ok", "klopt") if ok else Text("DIFFERS", "WIJKT AF"))
