"""Operations on project files."""

from base64 import b64decode
from typing import Any

from betoncheck.project.file import read_project

from . import Request


def read(request: Request, data: str) -> dict[str, Any]:
    """The project in a file's bytes, given in base64."""
    return read_project(b64decode(data))
