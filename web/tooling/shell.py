"""The project's folders, and running other programs in them."""

import os
import subprocess
from collections.abc import Mapping
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WEB = ROOT / "web"
NODE_MODULES = WEB / "node_modules"
DIST = ROOT / "dist"


class ToolError(Exception):
    """A step failed. The message tells the user why, and is shown without a traceback."""


def run(*command: str | Path, cwd: Path = ROOT, env: Mapping[str, str] | None = None) -> str:
    """Run a program and return what it printed, or raise ToolError with all of its output."""
    words = [str(word) for word in command]
    try:
        done = subprocess.run(
            words,
            cwd=cwd,
            env={**os.environ, "PYTHONUTF8": "1", **(env or {})},
            capture_output=True,
            encoding="utf-8",
            errors="replace",
        )
    except OSError as error:
        raise ToolError(f"Could not run {words[0]}: {error}") from error
    if done.returncode:
        raise ToolError(f"{' '.join(words)} failed:\n{done.stdout}{done.stderr}")
    return done.stdout
