"""Keeps the results of slow build steps, by the content of their inputs."""

import gzip
import hashlib
import uuid
from collections.abc import Callable
from contextlib import suppress

from .shell import NODE_MODULES

FOLDER = NODE_MODULES / ".cache" / "betoncheck"
ENTRIES_KEPT = 200


def digest(*parts: bytes) -> str:
    """A short name for this content."""
    return hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in parts)).hexdigest()[:12]


def cached(step: str, inputs: list[bytes], make: Callable[[], bytes]) -> bytes:
    """The stored result of `step` for these inputs, or else that of `make`. Builds may run side by side."""
    entry = FOLDER / f"{step}-{digest(*inputs)}"
    with suppress(FileNotFoundError):
        content = entry.read_bytes()
        entry.touch()
        return content
    content = make()
    FOLDER.mkdir(parents=True, exist_ok=True)
    partial = FOLDER / uuid.uuid4().hex
    partial.write_bytes(content)
    partial.replace(entry)
    _forget_oldest()
    return content


def gzipped(content: bytes) -> bytes:
    """Compress without a time stamp or a mark of the operating system, so that builds are reproducible."""

    def compress() -> bytes:
        packed = gzip.compress(content, mtime=0)
        return packed[:9] + b"\xff" + packed[10:]

    return cached("gzip", [content], compress)


def _forget_oldest() -> None:
    with suppress(FileNotFoundError):
        for entry in sorted(FOLDER.iterdir(), key=lambda path: path.stat().st_mtime)[:-ENTRIES_KEPT]:
            entry.unlink()
