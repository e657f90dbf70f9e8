"""The licence notices of everything that the app bundles."""

import json

from .shell import NODE_MODULES, WEB

RULE = "=" * 78


def notices() -> str:
    """One text: each npm package that ships, then the parts inside Pyodide, whose package has no notices."""
    sections = ["betoncheck includes the following software, under these licences."]
    for name in json.loads((WEB / "package.json").read_text("utf-8"))["dependencies"]:
        sections.extend(_npm_notices(name))
    sections.extend(
        _section(path.stem, path.read_text("utf-8")) for path in sorted((WEB / "licences").glob("*.txt"))
    )
    return "\n\n".join(sections) + "\n"


def _npm_notices(name: str) -> list[str]:
    folder = NODE_MODULES / name
    package = json.loads((folder / "package.json").read_text("utf-8"))
    title = f"{name} {package['version']} ({package['license']})"
    if name == "pyodide":
        return [
            _section(title, "Source code: https://github.com/pyodide/pyodide\nIts licences follow below.")
        ]
    found = [_section(title, (folder / "LICENSE").read_text("utf-8"))]
    return found + [notice for other in package.get("dependencies", {}) for notice in _npm_notices(other)]


def _section(title: str, text: str) -> str:
    return f"{RULE}\n{title}\n{RULE}\n\n{text.strip()}"
