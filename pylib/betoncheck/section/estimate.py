"""Quick resistances for the many loads that do not govern."""

from .ray import RaySolver

ESTIMATE_ERROR = 1e-3
"""No estimate is off by more than this fraction. Solve exactly wherever that could matter."""

Ends = tuple[float, float]
"""The far and the near end of a resistance."""

_CELLS = 64
_FINEST = 128
_CHORD_ERROR = 2e-4
_SKEW_TOLERANCE = 1e-4


class Estimator:
    """Resistances along one axis come from a table over N, and skew ones from a solve that stops early."""

    def __init__(self, solver: RaySolver) -> None:
        self._solver = solver
        self._symmetric = solver.section.doubly_symmetric
        self._tables = {ray: _Table(solver, *ray) for ray in ((1, 0), (-1, 0), (0, 1), (0, -1))}

    def ends(self, N: float, M_y: float, M_z: float) -> Ends | None:
        """As `RaySolver.resistance`, within `ESTIMATE_ERROR`."""
        if self._symmetric:
            M_y, M_z = abs(M_y), abs(M_z)
        if M_y and M_z:
            found = self._solver.resistance(N, M_y, M_z, _SKEW_TOLERANCE)
            return (found.far, found.near) if found else None
        ray = (0, 1 if M_z > 0 else -1) if M_z else (-1 if M_y < 0 else 1, 0)
        return self._tables[ray].ends(N)


class _Table:
    """Chords between exact points, each halved until its middle lies on the curve; filled as needed."""

    def __init__(self, solver: RaySolver, M_y: float, M_z: float) -> None:
        self._solver, self._ray = solver, (M_y, M_z)
        self._N_min = solver.section.N_min
        self._step = (solver.section.N_max - self._N_min) / (_CELLS * _FINEST)
        self._nodes: dict[int, Ends | None] = {}
        self._straight: dict[int, bool] = {}

    def ends(self, N: float) -> Ends | None:
        place = (N - self._N_min) / self._step
        half = _FINEST // 2 if 0 < place < _CELLS * _FINEST else 0
        while half:
            middle = int(place) // (2 * half) * (2 * half) + half
            straight = self._straight.get(middle)
            if straight is None:
                straight = self._straight[middle] = self._is_straight(middle, half)
            if straight:
                a, b = self._nodes[middle], self._nodes[middle + half if place > middle else middle - half]
                part = abs(place - middle) / half
                return a and b and (a[0] + part * (b[0] - a[0]), a[1] + part * (b[1] - a[1]))
            half //= 2
        return self._exact(N)

    def _is_straight(self, middle: int, half: int) -> bool:
        a, m, b = (self._node(middle + i * half) for i in (-1, 0, 1))
        if not (a and m and b):
            return False
        return all(abs((a[i] + b[i]) / 2 - m[i]) <= _CHORD_ERROR * min(a[i], m[i], b[i]) for i in (0, 1))

    def _node(self, index: int) -> Ends | None:
        if index not in self._nodes:
            self._nodes[index] = self._exact(self._N_min + index * self._step)
        return self._nodes[index]

    def _exact(self, N: float) -> Ends | None:
        found = self._solver.resistance(N, *self._ray)
        return (found.far, found.near) if found else None
