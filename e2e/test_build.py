"""What the build writes, and the Python that it ships."""

import ast
import json
import re
import struct
import sys

import pytest

from web.tooling import cache
from web.tooling.distribution import build
from web.tooling.shell import ROOT, WEB


def contents(folder):
    return {str(path.relative_to(folder)): cache.digest(path.read_bytes()) for path in folder.rglob("*.*")}


def test_build_from_an_empty_cache_gives_the_same_bytes(built, dist, tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "FOLDER", tmp_path / "cache")
    build(tmp_path / "again")
    assert contents(tmp_path / "again") == contents(dist)


@pytest.mark.parametrize("name", ["site/index.html", "betoncheck.html"])
def test_policy_allows_no_eval_and_no_unhashed_script(built, dist, name):
    policy = re.search(r'"Content-Security-Policy" content="(.*?)"', (dist / name).read_text("utf-8"))[1]
    sources = {directive: rest for directive, *rest in map(str.split, policy.split(";"))}
    assert sources["default-src"] == ["'none'"]
    unhashed = {source for source in sources["script-src"] if not source.startswith("'sha256-")}
    assert unhashed <= {"'self'", "blob:", "'wasm-unsafe-eval'"}


def test_manifest_names_icons_of_the_right_size(built):
    for icon in json.loads(built.public["manifest.webmanifest"])["icons"]:
        width, height = struct.unpack(">II", built.public[icon["src"]][16:24])
        assert icon["sizes"] == f"{width}x{height}"


def test_notices_name_everything_that_is_bundled(built):
    packages = json.loads((WEB / "package.json").read_text())["dependencies"]
    for name in [*packages, "@preact/signals-core", "PYTHON SOFTWARE FOUNDATION", "Emscripten"]:
        assert name in built.licences.decode()


def standard_imports():
    """Each import of the standard library in the wheel, also inside a function. The page has no command line."""
    for path in (ROOT / "pylib").rglob("*.py"):
        if path.stem in ("cli", "__main__") or path.parent.name == "cli":
            continue
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import | ast.ImportFrom):
                module = getattr(node, "module", node.names[0].name) or ""
                if not getattr(node, "level", 0) and module.split(".")[0] in sys.stdlib_module_names:
                    yield ast.unparse(node)


LATE_USES = """
import io, zipfile, datetime, xml.etree.ElementTree as tree
for codec in ("cp1252", "cp437", "latin-1", "utf-16", "utf-8-sig"):
    assert "é".encode(codec).decode(codec) == "é"
with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
    archive.writestr("a.xml", "<a>1</a>")
assert tree.fromstring(zipfile.ZipFile(buffer).read("a.xml")).text == "1"
result = datetime.datetime.strptime("2024-02-29", "%Y-%m-%d").day
"""


def test_shipped_library_has_all_that_the_wheel_imports(app):
    imports = sorted(set(standard_imports()))
    assert "import math" in imports
    assert app.open().python("\n".join([*imports, LATE_USES])) == 29
