"""Turns a zip of Python source into a zip of bytecode. Runs inside Pyodide, started by precompile.mjs."""

import ast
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
                code = compile(
                    _undocumented(content, name), name, "exec", dont_inherit=True, optimize=optimize
                )
                target.writestr(zipfile.ZipInfo(name + "c"), HEADER + marshal.dumps(code))
            else:
                target.writestr(zipfile.ZipInfo(name), content)


def _undocumented(source: bytes, name: str) -> ast.Module:
    """Cut each docstring to a dot. Not to nothing: a dataclass without one spends time composing its own."""
    tree = ast.parse(source, name)
    for node in ast.walk(tree):
        if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef) and ast.get_docstring(node):
            node.body[0] = ast.copy_location(ast.Expr(ast.Constant(".")), node.body[0])
    return ast.fix_missing_locations(tree)
