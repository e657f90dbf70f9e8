"""Provides the pinned Python tools, Node and the npm packages on a machine that has only Python."""

import hashlib
import os
import shutil
import sys
import sysconfig
import tomllib
from importlib import metadata
from pathlib import Path

from .shell import NODE_MODULES, ROOT, WEB, ToolError, run

VENV = ROOT / ".venv"
OLDEST_NODE = 20


def python_with(groups: list[str]) -> Path | None:
    """Make the dependency groups available, Node's too if the machine has no usable one.

    Returns the interpreter to start again with, or None if the running one will do. Nothing is ever
    installed outside `.venv`.
    """
    os.environ["PATH"] = os.pathsep.join([sysconfig.get_path("scripts"), os.environ.get("PATH", "")])
    missing = [pin for pin in _pins(groups if _has_node() else [*groups, "node"]) if not _installed(pin)]
    if not missing:
        return None
    if Path(sys.prefix).resolve() != VENV.resolve():
        return _venv_python()
    print(f"Installing into .venv: {', '.join(missing)}", flush=True)
    run(sys.executable, "-m", "pip", "install", "--disable-pip-version-check", *missing)
    return None


def install_npm_packages() -> None:
    """Run `npm ci`, unless node_modules already matches the lock file."""
    stamp = NODE_MODULES / ".lock-digest"
    wanted = hashlib.sha256((WEB / "package-lock.json").read_bytes()).hexdigest()
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print("Installing the npm packages", flush=True)
    npm("ci", "--include=dev")
    stamp.write_text(wanted)


def npm(*arguments: str) -> str:
    """Run npm in web/. Its full path is needed on Windows, where it is a batch file."""
    return run(shutil.which("npm") or "npm", *arguments, cwd=WEB)


def _pins(groups: list[str]) -> list[str]:
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["dependency-groups"]
    return [pin for group in groups for pin in declared[group]]


def _installed(pin: str) -> bool:
    name, version = pin.split("==")
    try:
        return metadata.version(name) == version
    except metadata.PackageNotFoundError:
        return False


def _has_node() -> bool:
    try:
        major = int(run("node", "--version").lstrip("v").split(".")[0])
    except (ToolError, ValueError):
        return False
    return major >= OLDEST_NODE and shutil.which("npm") is not None


def _venv_python() -> Path:
    python = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    try:
        run(python, "-m", "pip", "--version")
    except ToolError:
        print("Creating .venv", flush=True)
        try:
            run(sys.executable, "-m", "venv", "--clear", VENV)
        except ToolError as error:
            raise ToolError(f"{error}\nOn Debian and Ubuntu, install python3-venv first.") from error
    return python
