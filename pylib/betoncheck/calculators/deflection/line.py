"""The deflected line of a prismatic member under uniform load."""

from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from betoncheck.calculators.beam.section_inputs import System
from betoncheck.section import find_root

from .stiffness import Bent

INTERVALS = 200
_LARGEST_FIXING = 0.25
_FIXING_TOLERANCE = 1e-6


class Line(NamedTuple):
    """At equal steps along the span: the curvature in 1/m (positive sags), and the deflection in mm (positive down)."""

    curvature: Sequence[float]
    cracked: Sequence[int]
    """+1 where the bottom is cracked, −1 where the top is, and 0 elsewhere."""
    deflection: Sequence[float]
    slope: Sequence[float]


def _integral(values: Sequence[float], step: float) -> list[float]:
    return list(accumulate(((a + b) * step / 2 for a, b in pairwise(values)), initial=0.0))


def integrate(curvature: Sequence[float], cracked: Sequence[int], span: float, system: System) -> Line:
    """Twice by the trapezium rule. A cantilever has its root at the start."""
    count = len(curvature) - 1
    slope = _integral([-kappa / 1000 for kappa in curvature], span / count)
    deflection = _integral(slope, span / count)
    if system != "cantilever":
        end = deflection[-1]
        slope = [value - end / span for value in slope]
        deflection = [value - end * index / count for index, value in enumerate(deflection)]
    return Line(curvature, cracked, deflection, slope)


def unit_moment(system: System, fixing: float, at: float) -> float:
    """M/(q l²) at this part of the span. An end span has its support moment at the start."""
    if system == "cantilever":
        return -((1 - at) ** 2) / 2
    return at * (1 - at) / 2 - fixing * (1 - at if system == "end" else 1)


class Span(NamedTuple):
    """The member at one age. `moment` and `cracking` are q l², in kNm, of its load and of the load that cracked it."""

    length: float
    system: System
    moment: float
    cracking: float
    bent: Callable[[bool], Bent]
    """The section in sagging (true) or hogging."""

    def line(self, fixing: float, intervals: int = INTERVALS) -> Line:
        sections = {1: self.bent(True), -1: self.bent(False)}
        curvature, cracked = [], []
        for index in range(intervals + 1):
            unit = unit_moment(self.system, fixing, index / intervals)
            sign = 1 if unit >= 0 else -1
            share, load, shrinkage = sections[sign].curvature(
                sign * unit * self.moment, sign * unit * self.cracking
            )
            curvature.append(sign * (load + shrinkage))
            cracked.append(sign if share else 0)
        return integrate(curvature, cracked, self.length, self.system)

    def full_fixing(self, intervals: int = INTERVALS, *, softer: bool = True) -> float:
        """The support moment over q l² that keeps the member level at its fixed support.

        The slope jumps as one more section cracks, and may jump across zero. `softer` then takes the side
        with the larger deflection, and otherwise that with the smaller.
        """

        def slope(fixing: float) -> float:
            return self.line(fixing, intervals).slope[0]

        free = slope(0.0)
        if free <= 0:
            return 0.0
        found = find_root(slope, 0.0, _LARGEST_FIXING, f_a=free, x_tol=_FIXING_TOLERANCE)
        if found is None:
            return _LARGEST_FIXING
        return max(0.0, found + (-_FIXING_TOLERANCE if softer else _FIXING_TOLERANCE))
