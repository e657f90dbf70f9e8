"""What the commands share: reading files, exit statuses, and printing."""

import json
import sys
from collections.abc import Iterable, Sequence
from typing import Any

from betoncheck.core.refusal import Refusal
from betoncheck.core.result import Result
from betoncheck.core.text import Text
from betoncheck.project.file import MOST_BYTES, read_project

PASSED, FAILED, REFUSED = 0, 1, 2


def read_file(path: str, most_bytes: int) -> bytes:
    """At most one byte beyond `most_bytes`, which the reader then refuses. "-" is standard input."""
    try:
        if path == "-":
            return sys.stdin.buffer.read(most_bytes + 1)
        with open(path, "rb") as file:
            return file.read(most_bytes + 1)
    except OSError as error:
        message = Text(
            "Cannot read {path}: {why}.", "Kan {path} niet lezen: {why}.", path=path, why=error.strerror
        )
        raise Refusal("file", message) from None


def open_project(path: str) -> dict[str, Any]:
    project = read_project(read_file(path, MOST_BYTES))
    if not project["calculations"]:
        raise Refusal(
            "file", Text("The project has no calculations.", "Het project heeft geen berekeningen.")
        )
    return project


def exit_status(results: Iterable[Result]) -> int:
    return max(REFUSED if result.errors else PASSED if result.ok else FAILED for result in results)


def show_progress(done: int, total: int) -> None:
    """A counter on a terminal, for long lists only. What is printed next overwrites it."""
    if total >= 200 and sys.stderr.isatty():
        print(f"{100 * done // total:3d}%", end="\r", file=sys.stderr, flush=True)


def print_json(data: object) -> None:
    print(json.dumps(data, allow_nan=False))


def printable(text: str) -> str:
    """Without control characters, with which a name could rewrite what the terminal shows."""
    return "".join(character if character.isprintable() else " " for character in text)


def print_table(rows: Sequence[Sequence[str]], numeric: Sequence[bool], indent: str = "  ") -> None:
    widths = [max(len(row[column]) for row in rows) for column in range(len(numeric))]
    for row in rows:
        cells = zip(row, widths, numeric, strict=True)
        line = "  ".join(cell.rjust(width) if right else cell.ljust(width) for cell, width, right in cells)
        print(indent + printable(line).rstrip())
