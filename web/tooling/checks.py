"""Runs every check. One that fails does not stop the others."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

from .environment import npm
from .shell import ROOT, ToolError, run

# Each test process drives a browser of its own, so more than a few gain little.
PROCESSES = min(os.cpu_count() or 1, 4)

STATIC: dict[str, Callable[[], str]] = {
    "mypy": lambda: run(sys.executable, "-m", "mypy"),
    "ruff check": lambda: run(sys.executable, "-m", "ruff", "check"),
    "ruff format": lambda: run(sys.executable, "-m", "ruff", "format", "--check"),
    "import-linter": lambda: run("lint-imports", env={"PYTHONPATH": str(ROOT / "pylib")}),
    "Biome and tsc": lambda: npm("run", "check"),
}


def check() -> int:
    """The exit status: 0 if all checks pass."""
    started = time.monotonic()
    with ThreadPoolExecutor(PROCESSES) as pool:
        failed = [name for name, ok in zip(STATIC, pool.map(_passes, STATIC), strict=True) if not ok]
    tests = [sys.executable, "-m", "pytest", "-q", f"-n{PROCESSES}", "--dist=worksteal", "tests", "e2e"]
    if subprocess.call(tests, cwd=ROOT):
        failed.append("pytest")
    outcome = f"Failed: {', '.join(failed)}" if failed else "All checks pass"
    print(f"{outcome} ({time.monotonic() - started:.0f} s)")
    return 1 if failed else 0


def _passes(name: str) -> bool:
    try:
        STATIC[name]()
    except ToolError as error:
        print(f"{name}: FAILED\n{error}", flush=True)
        return False
    print(f"{name}: ok", flush=True)
    return True
