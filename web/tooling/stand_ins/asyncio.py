"""Stands in for asyncio, which is slow to import. The worker only makes plain calls."""

from typing import NoReturn


class InvalidStateError(Exception):
    """Pyodide looks up this name, and the next, as it starts."""


def get_event_loop() -> NoReturn:
    raise NotImplementedError("This build of Pyodide has no event loop.")
