"""Operations of the Verification page."""

from typing import Any

from betoncheck.verification.compare import BASES, reference_cases, verified

from . import Request


def bases(request: Request) -> list[dict[str, str]]:
    """The kinds of expected figure, which the page keeps apart."""
    voice = request.voice
    return [
        {"basis": key, "title": voice(title), "meaning": voice(meaning)}
        for key, (title, meaning) in BASES.items()
    ]


def verify(request: Request) -> list[dict[str, Any]]:
    """Every reference case, with `ok` and its compared `figures`."""
    cases, found = reference_cases(), []
    for done, case in enumerate(cases):
        request.progress(done, len(cases))
        found.append(verified(case, request.voice))
    return found
