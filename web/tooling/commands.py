"""The command line of build.py."""

import argparse
import os
import subprocess
import sys
import time

from . import environment
from .checks import check
from .distribution import build
from .server import Server
from .shell import DIST, ROOT, ToolError

DEFAULT_PORT = 8000


def main() -> int:
    arguments = _parser().parse_args()
    try:
        return _run(arguments)
    except ToolError as error:
        print(error, file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="python build.py",
        description="Writes dist/site/, dist/betoncheck.html and the wheel. Each command installs what it "
        "needs, into .venv and web/node_modules.",
    )
    commands = parser.add_subparsers(dest="command", title="then, optionally")
    serve = commands.add_parser("serve", help="serve the site on this computer")
    serve.add_argument("--port", type=int, help=f"default: {DEFAULT_PORT}, or a free port if that is taken")
    commands.add_parser("check", help="run every linter, type check and test")
    benchmark = commands.add_parser("benchmark", help="run the benchmarks in e2e/benchmark")
    benchmark.add_argument("names", nargs="*", help="default: all")
    commands.add_parser("docs", help="only write the generated pages of docs/")
    return parser


def _run(arguments: argparse.Namespace) -> int:
    if arguments.command == "docs":
        return _run_module("web.tooling.docs")
    testing = arguments.command in ("check", "benchmark")
    if python := environment.python_with(["build", "check"] if testing else ["build"]):
        command = [str(python), str(ROOT / "build.py"), *sys.argv[1:]]
        if os.name == "nt":  # Windows cannot replace a process
            return subprocess.call(command)
        os.execv(python, command)
    environment.install_npm_packages()
    if testing:
        _provide_browser()
    app = build(DIST)
    print(f"Built betoncheck {app.version} ({app.build}) in dist/", flush=True)
    if arguments.command == "serve":
        _serve(arguments.port)
    if arguments.command == "benchmark":
        return _run_module("e2e.benchmark", *arguments.names)
    return check() if arguments.command == "check" else 0


def _run_module(name: str, *words: str) -> int:
    """Run a module that imports betoncheck from the working tree."""
    paths = {"PYTHONPATH": str(ROOT / "pylib")}
    return subprocess.call([sys.executable, "-m", name, *words], cwd=ROOT, env=os.environ | paths)


def _provide_browser() -> None:
    # Playwright may have been installed only a moment ago.
    from playwright.sync_api import sync_playwright

    from .browser import chromium

    with sync_playwright() as playwright:
        print(f"Browser: {chromium(playwright)}", flush=True)


def _serve(port: int | None) -> None:
    try:
        server = Server(DIST / "site", DEFAULT_PORT if port is None else port)
    except (OSError, OverflowError) as error:
        if port is not None:
            raise ToolError(f"Cannot serve on port {port}: {error}") from error
        server = Server(DIST / "site")
    with server:
        print(f"Serving at {server.url} (Ctrl+C stops it)", flush=True)
        while True:
            time.sleep(3600)
