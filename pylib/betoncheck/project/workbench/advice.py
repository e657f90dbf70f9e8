"""What to do next: changes for a calculation that fails, the reserve of one that passes."""

from typing import Any

from betoncheck.core.text import Voice

from .load_factor import describe_reserve, load_factor
from .suggest import describe_suggestion, suggest
from .work import Design, Work


def advise(design: Design, voice: Voice) -> Work[dict[str, Any]]:
    """Holds `suggestions` or `reserve`, or neither where there is nothing to say."""
    present = design.run()
    yield 0
    if present.errors:
        return {}
    if not present.ok:
        found = yield from suggest(design, present)
        return {"suggestions": [describe_suggestion(design, suggestion, voice) for suggestion in found]}
    reserve = (yield from load_factor(design, present)) if present.checks else None
    return {"reserve": describe_reserve(design, reserve, voice)} if reserve else {}
