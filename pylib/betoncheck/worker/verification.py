"""Operations of the Verification page."""

from dataclasses import asdict
from typing import Any

from betoncheck.verification.compare import compare, reference_cases

from . import Request


def verify(request: Request) -> list[dict[str, Any]]:
    """Every reference case, with `ok` and its compared `figures`."""
    cases, found = reference_cases(), []
    for done, case in enumerate(cases):
        request.progress(done, len(cases))
        figures = compare(case)
        found.append(
            case | {"ok": all(figure.ok for figure in figures), "figures": [asdict(f) for f in figures]}
        )
    return found
