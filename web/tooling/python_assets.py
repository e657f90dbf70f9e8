"""The Python side of the app: the wheel, its catalogues, and precompiled archives for Pyodide."""

import io
import sys
import tempfile
import zipfile
from pathlib import Path

from .cache import cached
from .shell import NODE_MODULES, ROOT, WEB, run

PYODIDE = NODE_MODULES / "pyodide"
LANGUAGES = ("en", "nl")
HERE = Path(__file__).parent
# These replace the modules of the same path, which Pyodide imports at every start and the app never uses.
STAND_INS = HERE / "stand_ins"

# Parts of the standard library that a calculator has no use for: networks, terminals, processes and
# developers' tools. A browser test imports every module that the wheel names, in the library that ships.
LEFT_OUT = """
    __hello__ __phello__ _pydatetime _pyio _pyrepl _ssl antigravity argparse asyncio bdb cProfile cmd
    compileall concurrent/futures/interpreter concurrent/futures/process concurrent/interpreters configparser
    ctypes dbm doctest email fileinput ftplib getopt getpass http imaplib importlib/_bootstrap
    importlib/_bootstrap_external importlib/metadata ipaddress logging/config logging/handlers mailbox
    mimetypes modulefinder multiprocessing netrc optparse pdb pickletools plistlib poplib profile pstats pty
    py_compile pyclbr pydoc pyodide/_nodesock_transport pyodide/console pyodide/http rlcompleter sched shelve
    smtplib socketserver sqlite3 ssl symtable tabnanny tarfile this tomllib trace tracemalloc tty unittest
    urllib/request urllib/robotparser wave wsgiref xml/dom xmlrpc zipapp zoneinfo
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
    stock = (PYODIDE / "python_stdlib.zip").read_bytes()
    left_out = tuple(name + ending for name in LEFT_OUT.split() for ending in (".py", "/"))

    def make() -> bytes:
        files = {name: content for name, content in _unzipped(stock).items() if not name.startswith(left_out)}
        files |= {
            path.relative_to(STAND_INS).as_posix(): path.read_bytes() for path in STAND_INS.rglob("*.py")
        }
        return _precompiled(files, optimize=2, library=stock)

    return cached("stdlib", [stock, *_recipe()], make)


def package(wheel: bytes) -> bytes:
    """The wheel as bytecode. It keeps its assertions, so it behaves as it does anywhere."""

    def make() -> bytes:
        files = {name: content for name, content in _unzipped(wheel).items() if ".dist-info/" not in name}
        return _precompiled(files, optimize=0, library=standard_library())

    return cached("package", [wheel, *_recipe()], make)


def _recipe() -> list[bytes]:
    """What bytecode depends on besides its source."""
    tools = [Path(__file__), HERE / "precompile.mjs", HERE / "precompile.py", PYODIDE / "package.json"]
    return [path.read_bytes() for path in [*tools, *sorted(STAND_INS.rglob("*.py"))]]


def _precompiled(files: dict[str, bytes], *, optimize: int, library: bytes) -> bytes:
    """Compile with Pyodide itself, running on `library`, since bytecode belongs to one version of Python."""
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        (folder / "library.zip").write_bytes(library)
        with zipfile.ZipFile(folder / "source.zip", "w") as source:
            for name, content in files.items():
                source.writestr(name, content)
        run("node", HERE / "precompile.mjs", folder, str(optimize), cwd=WEB)
        return (folder / "compiled.zip").read_bytes()


def _unzipped(archive: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(archive)) as opened:
        return {name: opened.read(name) for name in opened.namelist()}
