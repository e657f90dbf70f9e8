"""Where a line through the origin cuts the moment contour, found by bracketing alone.

This is the slow and sure way, for any section and force. A `direction` is that of a pair of moments:
M_y = M·cos(direction) and M_z = M·sin(direction).
"""

from math import cos, nan, pi, sin

from .model import EXACT, Section
from .roots import find_positive, find_root
from .state import State

_SCAN = 16


def moment_along(state: State, direction: float) -> float:
    return state.M_y * cos(direction) + state.M_z * sin(direction)


def moment_across(state: State, direction: float) -> float:
    return state.M_z * cos(direction) - state.M_y * sin(direction)


class Cut:
    """The contour at one force, and one line across it.

    As the neutral axis turns, the state runs round the contour. It crosses the line from right to left at
    the far end and back at the near end, so one angle on each side brackets both.
    """

    def __init__(self, section: Section, N: float, direction: float) -> None:
        self._section, self._N, self._direction = section, N, direction
        self._states: dict[float, State | None] = {}
        self._guess: float | None = None
        size = section.outline.width + section.outline.height
        self._noise = 1e-14 * size * (section.N_max - section.N_min)
        self._tolerance = EXACT * size * min(N - section.N_min, section.N_max - N) + self._noise

    def far(self) -> State | None:
        """The state where the line leaves the contour; None if it misses."""
        return self._end(0)

    def near(self) -> State | None:
        """The state where the line enters the contour, which may be behind the origin."""
        return self._end(1)

    def _end(self, half_turns: int) -> State | None:
        straight = self._direction + half_turns * pi
        if abs(self._offset(straight)) <= self._noise * 100:
            return self._states[straight]
        right, left = self._side(-1), self._side(1)
        if right is None or left is None:
            return None
        left = right + (left - right) % (2 * pi)
        a, b = (left, right + 2 * pi) if half_turns else (right, left)
        if a < straight < b:
            a, b = (straight, b) if (self._offset(straight) > 0) == bool(half_turns) else (a, straight)
        angle = find_root(self._offset, a, b, f_tol=self._tolerance)
        if angle is None or not abs(self._offset(angle)) <= 1e4 * self._tolerance:
            return None
        return self._states[angle]

    def _side(self, sign: int) -> float | None:
        """An angle whose state lies to the left (+1) or to the right (-1) of the line."""

        def beyond(angle: float) -> float:
            return sign * self._offset(angle) - self._tolerance

        square = self._direction + sign * pi / 2
        if beyond(square) > 0:
            return square
        step = 2 * pi / _SCAN
        best = max((square + i * step for i in range(-_SCAN // 2, _SCAN // 2)), key=beyond)
        return best if beyond(best) > 0 else find_positive(beyond, best - step, best + step, x_tol=1e-4)

    def _offset(self, angle: float) -> float:
        if angle not in self._states:
            self._states[angle] = self._solve(angle)
        state = self._states[angle]
        return moment_across(state, self._direction) if state else nan

    def _solve(self, angle: float) -> State | None:
        if self._section.concrete.may_narrow:
            return self._section.limit_state(self._N, angle)
        found = self._section.locate(self._N, angle, self._guess)
        if found is None:
            return None
        self._guess = found[0]
        return found[1]
