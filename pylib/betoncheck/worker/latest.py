"""The result of the calculation in view, which several operations read."""

from betoncheck.core.result import Result
from betoncheck.project.run import run

from . import Request

_latest: list[tuple[tuple[str, int | None], Result]] = []


def latest_result(request: Request, calculation: object, focus: int | None) -> Result:
    """The page asks for the figures after the verdict, so the latest result is kept."""
    key = (repr(calculation), focus)  # unlike `==`, this tells true from 1
    if not _latest or _latest[0][0] != key:
        _latest.clear()
        _latest.append((key, run(calculation, focus=focus, progress=request.progress)))
    return _latest[0][1]
