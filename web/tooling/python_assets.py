"""The Python side of the app: the wheel, its catalogues, and precompiled archives for Pyodide."""

import io
import sys
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path

from .cache import cached
from .shell import NODE_MODULES, ROOT, WEB, run

PYODIDE = NODE_MODULES / "pyodide"
LANGUAGES = ("en", "nl")
HERE = Path(__file__).parent

# Parts of the standard library that a calculator has no use for: networks, terminals, processes and
# developers' tools. A browser test imports every module that the wheel names, in the library that ships.
LEFT_OUT = """
    __hello__ __phello__ _pydatetime _pyio _pyrepl antigravity argparse bdb cProfile cmd compileall
    concurrent/futures/interpreter concurrent/futures/process concurrent/interpreters configparser ctypes dbm
    doctest email fileinput ftplib getopt getpass http imaplib importlib/_bootstrap
    importlib/_bootstrap_external importlib/metadata ipaddress logging/config logging/handlers mailbox
    mimetypes modulefinder multiprocessing netrc optparse pdb pickletools plistlib poplib profile pstats pty
    py_compile pyclbr pydoc pyodide/console pyodide/http rlcompleter sched shelve smtplib socketserver sqlite3
    symtable tabnanny tarfile this tomllib trace tracemalloc tty unittest urllib/request urllib/robotparser
    wave wsgiref xml/dom xmlrpc zipapp zoneinfo
"""

_PRINT_CATALOGUE = """
import json, sys
from betoncheck.worker import catalogue
print(json.dumps(catalogue(sys.argv[1]), ensure_ascii=False, allow_nan=False, separators=(",", ":")), end="")
"""


def build_wheel(folder: Path) -> Path:
    """Write the wheel into `folder`, in place of any earlier one."""
    for earlier in folder.glob("betoncheck-*.whl"):
        earlier.unlink()
    run(sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", folder)
    return next(folder.glob("betoncheck-*.whl"))


def catalogue(wheel: bytes, lang: str) -> bytes:
    """The description of all forms as JSON, from which the page draws them before Python has started."""

    def describe() -> bytes:
        return run(sys.executable, "-c", _PRINT_CATALOGUE, lang, cwd=ROOT / "pylib").encode()

    return cached("catalogue", [wheel, lang.encode(), _PRINT_CATALOGUE.encode()], describe)


def standard_library() -> bytes:
    """Pyodide's standard library as bytecode, without assertions and the parts left out."""
    left_out = tuple(name + ending for name in LEFT_OUT.split() for ending in (".py", "/"))
    return _precompiled(
        (PYODIDE / "python_stdlib.zip").read_bytes(),
        keep=lambda name: not name.startswith(left_out),
        optimize=2,
        library=lambda: (PYODIDE / "python_stdlib.zip").read_bytes(),
    )


def package(wheel: bytes) -> bytes:
    """The wheel as bytecode. It keeps its assertions, so it behaves as it does anywhere."""
    return _precompiled(
        wheel, keep=lambda name: ".dist-info/" not in name, optimize=0, library=standard_library
    )


def _precompiled(
    archive: bytes, *, keep: Callable[[str], bool], optimize: int, library: Callable[[], bytes]
) -> bytes:
    """Compile with Pyodide itself, running on `library`, since bytecode belongs to one version of Python."""

    def compile_in_pyodide() -> bytes:
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            (folder / "library.zip").write_bytes(library())
            (folder / "source.zip").write_bytes(_filtered(archive, keep))
            run("node", HERE / "precompile.mjs", folder, str(optimize), cwd=WEB)
            return (folder / "compiled.zip").read_bytes()

    recipe = [Path(__file__), HERE / "precompile.mjs", HERE / "precompile.py", PYODIDE / "package.json"]
    return cached("bytecode", [archive, *(path.read_bytes() for path in recipe)], compile_in_pyodide)


def _filtered(archive: bytes, keep: Callable[[str], bool]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(archive)) as source, zipfile.ZipFile(buffer, "w") as target:
        for name in filter(keep, source.namelist()):
            target.writestr(name, source.read(name))
    return buffer.getvalue()
