"""`betoncheck report`."""

import argparse
import os
import sys
from pathlib import Path

from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Text, Voice

from .console import FAILED, PASSED, REFUSED, open_project, printable, show_progress

HELP = "write the report of a project file, as one HTML file that prints on A4"

_STATUSES = {"pass": PASSED, "calculated": PASSED, "fail": FAILED, "refused": REFUSED}
_REMARKS = {
    "fail": Text("{path}: calculation {n} fails.", "{path}: berekening {n} voldoet niet."),
    "refused": Text("{path}: calculation {n} is refused.", "{path}: berekening {n} is geweigerd."),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="the project file, or - for standard input")
    parser.add_argument(
        "-o", "--output", metavar="HTML", required=True, help="the file to write, or - for standard output"
    )
    parser.add_argument("--short", action="store_true", help="the short form, without the steps")


def execute(arguments: argparse.Namespace, voice: Voice) -> int:
    from betoncheck.project.report import write_report  # the other commands start faster without it

    project, output = open_project(arguments.file), arguments.output
    if all(map(os.path.isfile, (arguments.file, output))) and os.path.samefile(arguments.file, output):
        message = Text(
            "The report would replace the project file.", "Het rapport zou het projectbestand vervangen."
        )
        raise Refusal("output", message)
    report = write_report(project, voice.lang, short=arguments.short, progress=show_progress)
    _write(output, report.document().encode(errors="replace"))
    for number, state in enumerate(report.states, 1):
        if state in _REMARKS:
            print(printable(voice(_REMARKS[state](path=arguments.file, n=number))), file=sys.stderr)
    return max(_STATUSES[state] for state in report.states)


def _write(path: str, data: bytes) -> None:
    if path == "-":
        sys.stdout.buffer.write(data)
        return
    try:
        Path(path).write_bytes(data)
    except OSError as error:
        message = Text("Cannot write {path}: {why}.", "Kan {path} niet schrijven: {why}.")
        raise Refusal("output", message(path=path, why=error.strerror)) from None
