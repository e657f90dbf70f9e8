"""Checks reinforced concrete to Eurocode 2. The names exported here are the public interface."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ._version import __version__
from .core.refusal import InputError
from .core.result import CheckResult, Result
from .core.text import ENGLISH as _ENGLISH
from .project.run import run as _run

__all__ = ["CheckResult", "InputError", "Result", "__version__", "calculate"]


def calculate(calculation: Mapping[str, Any]) -> Result:
    """Run one calculation of the case format.

    Bad input raises nothing: the result then has `errors`, and `ok` is false.
    """
    result = _run(dict(calculation) if isinstance(calculation, Mapping) else calculation)
    # A copy, so that the report shows the input of this result after the caller has changed theirs.
    kept = None if result.errors else _ENGLISH.deep(dict(calculation))
    return replace(result, _calculation=kept, _as_html=_as_html)


def _as_html(result: Result) -> str:
    from .project.report import notebook_html  # not needed for a quick start

    return notebook_html(result)
