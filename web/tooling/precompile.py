"""Turns a zip of Python source into a zip of bytecode. Runs inside Pyodide, started by precompile.mjs."""

import importlib.util
import marshal
import zipfile

# PEP 552: bytecode that is never compared with a source file, followed by an unused hash.
HEADER = importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)


def precompile(source_path: str, target_path: str, optimize: int) -> None:
    """Entries are stored uncompressed: gzip over the whole is smaller, and an import inflates nothing."""
    with zipfile.ZipFile(source_path) as source, zipfile.ZipFile(target_path, "w") as target:
        for name in sorted(source.namelist()):
            content = source.read(name)
            if name.endswith(".py"):
                code = compile(content, name, "exec", dont_inherit=True, optimize=optimize)
                target.writestr(zipfile.ZipInfo(name + "c"), HEADER + marshal.dumps(code))
            else:
                target.writestr(zipfile.ZipInfo(name), content)
