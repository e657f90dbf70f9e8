"""Moment against curvature under a constant force."""

from collections.abc import Callable
from itertools import pairwise
from math import cos, nan, sin
from typing import NamedTuple

from .model import Section
from .roots import find_root
from .state import State


class MomentCurvature(NamedTuple):
    """States from no curvature to the limit, and the named points among them (None if not reached)."""

    states: list[State]
    decompression: State | None
    plastic: State | None
    yield_compression: State | None
    yield_tension: State | None

    @property
    def ultimate(self) -> State:
        return self.states[-1]


def state_at_curvature(section: Section, N: float, angle: float, kappa: float) -> State | None:
    """The state with this curvature (1/m) that carries `N`, whether or not it is within the strain limits."""
    s, c = sin(angle), cos(angle)
    low, top = section.outline.extent(angle)
    span = section.N_max - section.N_min
    least = -min(section.steel.eps_ud, 100 * section.steel.eps_y)
    most = section.concrete.eps_cu + kappa * (top - low)

    def excess(eps_top: float) -> float:
        return section.resultant(s, c, top, eps_top, kappa)[0] - N

    at_zero = excess(0.0)
    eps_top = find_root(excess, 0.0, most if at_zero < 0 else least, f_a=at_zero, f_tol=1e-9 * span)
    return None if eps_top is None else section.plane(angle, eps_top, kappa)


def moment_curvature(
    section: Section, N: float, angle: float = 0.0, points: int = 16
) -> MomentCurvature | None:
    """The M-N-κ curve for a neutral axis that keeps its angle. Not for the rectangular block."""
    ultimate = section.limit_state(N, angle)
    if ultimate is None or section.concrete.block or not section.bars:
        return None
    curvatures = (ultimate.kappa * (i / points) ** 2 for i in range(points))
    states = [state for kappa in curvatures if (state := state_at_curvature(section, N, angle, kappa))]
    if len(states) < points:
        return None
    states.append(ultimate)
    depths = [ultimate.depth(bar.y, bar.z) for bar in section.bars]
    eps_y = section.steel.eps_y

    def first(passed: Callable[[State], float]) -> State | None:
        def at(kappa: float) -> float:
            state = state_at_curvature(section, N, angle, kappa)
            return passed(state) if state else nan

        for before, after in pairwise(states):
            f_a, f_b = passed(before), passed(after)
            if f_a <= 1e-7 and f_b >= -1e-7:
                kappa = find_root(at, before.kappa, after.kappa, f_a=f_a, f_b=f_b, f_tol=1e-7)
                return None if kappa is None else state_at_curvature(section, N, angle, kappa)
        return None

    named = (
        first(lambda state: -state.eps_bottom),
        first(lambda state: state.eps_top - section.concrete.eps_c),
        first(lambda state: state.eps_top - state.kappa * min(depths) - eps_y),
        first(lambda state: state.kappa * max(depths) - state.eps_top - eps_y),
    )
    return MomentCurvature(sorted([*states, *filter(None, named)], key=lambda state: state.kappa), *named)
