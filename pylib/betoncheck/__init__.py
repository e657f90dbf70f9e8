"""Checks reinforced concrete to Eurocode 2. The names exported here are the public interface."""

from collections.abc import Mapping
from typing import Any

from ._version import __version__
from .core.refusal import InputError
from .core.result import CheckResult, Result
from .project.run import run as _run

__all__ = ["CheckResult", "InputError", "Result", "__version__", "calculate"]


def calculate(calculation: Mapping[str, Any]) -> Result:
    """Run one calculation of the case format.

    Bad input raises nothing: the result then has `errors`, and `ok` is false.
    """
    return _run(dict(calculation) if isinstance(calculation, Mapping) else calculation)
