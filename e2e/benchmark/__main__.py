"""Runs the benchmarks on the build in dist/: `python build.py benchmark [names]`.

Every other module in this folder but `harness` is a benchmark, with a function `run(bench)`.
"""

import importlib
import os
import pkgutil
import platform
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

from e2e.benchmark.harness import Bench
from web.tooling.browser import launch
from web.tooling.server import Server
from web.tooling.shell import DIST


def main(names):
    modules = (module.name for module in pkgutil.iter_modules([str(Path(__file__).parent)]))
    known = [name for name in modules if name != "harness" and not name.startswith("_")]
    if unknown := [name for name in names if name not in known]:
        return f"No benchmark is called {', '.join(unknown)}. Choose from: {', '.join(known)}."
    missed = []
    with sync_playwright() as playwright, Server(DIST) as server, launch(playwright) as browser:
        print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, ", end="")
        print(f"Python {platform.python_version()}, Chromium {browser.version}")
        for name in names or known:
            module = importlib.import_module(f"e2e.benchmark.{name}")
            print(f"\n{name}: {(module.__doc__ or '').strip().partition(chr(10))[0]}", flush=True)
            bench = Bench(browser, server.url + "site/")
            module.run(bench)
            missed += [f"{name}: {label}" for label in bench.missed]
            for context in browser.contexts:
                context.close()
    return "\nMissed targets:\n  " + "\n  ".join(missed) if missed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
