"""Operations on the calculation in view."""

from typing import Any

from betoncheck.core.inputs import need
from betoncheck.core.result import Result, describe, sheet_of
from betoncheck.core.text import Voice
from betoncheck.project.run import run

from . import Request

_latest: list[tuple[tuple[str, int | None], Result]] = []


def _result(request: Request, calculation: object, focus: int | None) -> Result:
    """The page asks for the figures after the verdict, so the latest result is kept."""
    key = (repr(calculation), focus)  # unlike `==`, this tells true from 1
    if not _latest or _latest[0][0] != key:
        _latest.clear()
        _latest.append((key, run(calculation, focus=focus, progress=request.progress)))
    return _latest[0][1]


def calculate(request: Request, calculation: object, focus: int | None = None) -> dict[str, Any]:
    """The result with its steps. Its figures are only named, and `load_count` stands in for `loads`."""
    result = _result(request, calculation, focus)
    sheet = sheet_of(result)
    return describe(result, request.voice, loads=False) | {"load_count": len(sheet.per_load) if sheet else 0}


def figure(request: Request, calculation: object, key: str, focus: int | None = None) -> dict[str, Any]:
    return _result(request, calculation, focus).figure(key, request.voice.lang)


def loads(request: Request, calculation: object, focus: int | None = None) -> Any:
    """The results per load."""
    return describe(_result(request, calculation, focus), request.voice).get("loads", [])


def handover(request: Request, calculation: object, index: int) -> Any:
    """The inputs that one of the result's handovers sends."""
    offered = need(sheet_of(_result(request, calculation, None))).handovers[index]
    return Voice(request.voice.lang).deep(dict(offered.input()))


def summaries(request: Request, calculations: list[object]) -> list[dict[str, Any]]:
    """Verdicts alone, for the list of a project's calculations."""
    found = []
    for calculation in calculations:
        result = run(calculation, detailed=False, progress=request.progress)
        state = "refused" if result.errors else "pass" if result.ok else "fail"
        verdict = describe(result, request.voice, loads=False).get("verdict")
        found.append({"state": state, "unity": result.unity, "verdict": verdict})
    return found
