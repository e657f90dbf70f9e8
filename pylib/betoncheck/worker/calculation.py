"""Operations on the calculation in view."""

from typing import Any

from betoncheck.core.inputs import need
from betoncheck.core.result import describe, sheet_of
from betoncheck.core.text import Voice
from betoncheck.project.run import run

from . import Request
from .latest import latest_result


def calculate(request: Request, calculation: object, focus: int | None = None) -> dict[str, Any]:
    """The result with its steps. Its figures are only named, and `load_count` stands in for `loads`."""
    result = latest_result(request, calculation, focus)
    sheet = sheet_of(result)
    return describe(result, request.voice, loads=False) | {"load_count": len(sheet.per_load) if sheet else 0}


def figure(request: Request, calculation: object, key: str, focus: int | None = None) -> dict[str, Any]:
    return latest_result(request, calculation, focus).figure(key, request.voice.lang)


def handover(request: Request, calculation: object, index: int) -> Any:
    """The inputs that one of the result's handovers sends."""
    offered = need(sheet_of(latest_result(request, calculation, None))).handovers[index]
    return Voice(request.voice.lang).deep(dict(offered.input()))


def summaries(request: Request, calculations: list[object]) -> list[dict[str, Any]]:
    """Verdicts alone, for the list of a project's calculations."""
    found = []
    for calculation in calculations:
        result = run(calculation, detailed=False, verdict_only=True, progress=request.progress)
        state = "refused" if result.errors else "pass" if result.ok else "fail"
        verdict = describe(result, request.voice, loads=False).get("verdict")
        found.append({"state": state, "unity": result.unity, "verdict": verdict})
    return found
