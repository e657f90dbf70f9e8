"""The command line. Each command is a module with `add_arguments` and `execute`."""

import argparse
import io
import os
import sys
from collections.abc import Sequence

from betoncheck._version import __version__
from betoncheck.core.numbers import LANGUAGES
from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Voice

from . import loads, report, run, verify
from .console import REFUSED, print_json, printable

_COMMANDS = {"run": run, "loads": loads, "report": report, "verify": verify}


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="betoncheck",
        description="Checks reinforced concrete to Eurocode 2.",
        epilog="Exit status: 0 if all passes, 1 if a check fails, 2 if input is refused.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"betoncheck {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    for name, module in _COMMANDS.items():
        command = commands.add_parser(name, help=module.HELP, description=module.HELP, allow_abbrev=False)
        module.add_arguments(command)
        command.add_argument("--lang", choices=LANGUAGES, default="en", help="the language of the output")
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a console may lack Greek letters
    arguments = _parser().parse_args(argv)
    voice = Voice(arguments.lang)
    try:
        status: int = _COMMANDS[arguments.command].execute(arguments, voice)
        sys.stdout.flush()
    except Refusal as refusal:
        errors = [{"field": error.field, "message": voice(error.message)} for error in refusal.errors]
        for error in errors:
            print(f"betoncheck: {printable(error['message'])}", file=sys.stderr)
        if getattr(arguments, "json", False):
            print_json({"errors": errors})
        return REFUSED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except KeyboardInterrupt:
        return 130
    return status
