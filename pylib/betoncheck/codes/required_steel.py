"""The least steel that carries all loads, with the bars where they are."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from betoncheck.core.checks import passes, severity, worst
from betoncheck.core.clause import OUR_RULE
from betoncheck.core.formula import Quantity, Trace
from betoncheck.core.text import Text
from betoncheck.section import find_root

Load = TypeVar("Load")
Unities = Callable[[float, Sequence[Load]], Sequence[float | None]]
"""The strength unity of each of some loads, for a total area of steel."""

A_S_REQ = Quantity(
    "A_s_req", "mm²", Text("Steel required for strength", "Benodigde wapening voor sterkte"), OUR_RULE
)

_NEXT_TO_NONE, _MOST = 1e-7, 0.08
_TOLERANCE = 1e-7


def required_steel(unities: Unities[Load], loads: Sequence[Load], A_c: float, trace: Trace) -> float | None:
    """0 if no steel is needed, and None above 8% of `A_c`.

    The search runs on the few loads that have proved to govern, and its answer is then tried on all.
    """
    area: float | None = _NEXT_TO_NONE * A_c
    deciding: list[Load] = []
    trial = 0.01 * A_c
    for _ in range(len(loads) + 1):
        found = unities(trial, loads)
        if deciding and passes(worst(found)):
            break
        deciding.append(loads[max(range(len(loads)), key=lambda index: severity(found[index]))])
        area = _least(lambda A_s: worst(unities(A_s, deciding)), A_c)
        if area is None:
            break
        trial = area
    else:
        area = None
    if area is None:
        trace.missing(A_S_REQ, Text("even 8% of steel is not enough", "zelfs 8% wapening is niet genoeg"))
        return None
    how = Text(
        "all bars scaled alike until the unity is 1",
        "alle staven evenredig geschaald tot de unity check 1 is",
    )
    return trace.value(A_S_REQ, area if area > _NEXT_TO_NONE * A_c else 0.0, how)


def _least(unity: Callable[[float], float | None], A_c: float) -> float | None:
    passing = []

    def reserve(A_s: float) -> float:
        """Just above zero at a unity of 1, and nearly linear in the area."""
        found = unity(A_s)
        if passes(found):
            passing.append(A_s)
        return 1 / max(severity(found), 1e-3) - 1 - 2 * _TOLERANCE

    least = _NEXT_TO_NONE * A_c
    at_least = reserve(least)
    if not passing:
        find_root(reserve, least, _MOST * A_c, f_a=at_least, f_tol=_TOLERANCE, x_tol=1e-9 * A_c)
    return min(passing, default=None)
