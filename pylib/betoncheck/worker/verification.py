"""Operations of the Verification page."""

from typing import Any

from betoncheck.verification.findings import ABOUT_ERRORS, ABOUT_UNCONFIRMED, ERROR_COLUMNS, topics
from betoncheck.verification.outcome import BASES, FIGURE_COLUMNS, verify_all

from . import Request


def verify(request: Request) -> dict[str, Any]:
    """Runs every reference case. `bases` are the kinds of expected figure, which the page keeps apart."""
    voice = request.voice
    return {
        "bases": [
            {"basis": key, "title": voice.plain(title), "meaning": voice.plain(meaning)}
            for key, (title, meaning) in BASES.items()
        ],
        "columns": [voice.plain(column) for column in FIGURE_COLUMNS],
        "cases": verify_all(voice, request.progress),
    }


def findings(request: Request) -> dict[str, Any]:
    """The errors in the sources and the unconfirmed rules."""
    voice = request.voice
    return {
        "about_errors": voice.plain(ABOUT_ERRORS),
        "about_unconfirmed": voice.plain(ABOUT_UNCONFIRMED),
        "columns": [voice.plain(column) for column in ERROR_COLUMNS.values()],
        "topics": [
            {
                "kind": topic.kind,
                "title": voice.plain(topic.title),
                "errors": [
                    {"source": voice.plain(source), "rows": voice.deep(rows)}
                    for source, rows in topic.errors.items()
                ],
                "unconfirmed": voice.deep(topic.unconfirmed),
            }
            for topic in topics()
        ],
    }
