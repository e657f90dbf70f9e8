"""The moment resistance at a given force, in the direction of a load."""

from math import atan2, cos, floor, hypot, pi, sin
from typing import NamedTuple

from .contour import Cut, moment_along
from .model import EXACT, PATH_END, Section
from .state import State

_FORCE_CELLS = 40
_CELL_ANGLE = pi / 20
_MAX_STEPS = 16


class Resistance(NamedTuple):
    """The sizes of moment that a section carries along a ray: from `near` to `far`, in Nmm.

    `near` is 0 where the contour holds the origin. `state` is the limit state at the far end.
    """

    far: float
    near: float
    state: State


class _Start(NamedTuple):
    """A solved point, and how its place on the path and its angle change with force and bearing."""

    N: float
    bearing: float
    t: float
    angle: float
    slopes: tuple[float, float, float, float]


class RaySolver:
    """Finds resistances of one section; keep it for as long as the section, since it learns.

    A skew load starts from a solved point at the centre of its cell, in a grid of force and direction, and
    takes Broyden steps to the exact state. Those points are solved when first needed and do not depend on
    the loads, so a load gets the same answer alone as in a batch. Whatever does not converge that way,
    and any contour that may miss the origin, goes to the bracketing search.
    """

    def __init__(self, section: Section) -> None:
        self.section = section
        self._cell_force = (section.N_max - section.N_min) / _FORCE_CELLS
        # Bearings are directions with the moments scaled by the depths, which makes a contour roundish.
        self._aspect = section.outline.height / section.outline.width
        self._starts: dict[tuple[int, int], _Start | None] = {}
        self._centred: dict[int, bool] = {}

    def resistance(self, N: float, M_y: float, M_z: float, tolerance: float = EXACT) -> Resistance | None:
        """The resistance under `N` in the direction of (`M_y`, `M_z`), or of +M_y if both are zero.

        None at or beyond an axial resistance, if the ray misses the contour, or without convergence.
        `tolerance` is about the relative error allowed.
        """
        section = self.section
        if not section.N_min < N < section.N_max:
            return None
        if section.doubly_symmetric:
            found = self._solve(N, abs(M_y), abs(M_z), tolerance)
            return _mirrored(found, M_y < 0, M_z < 0) if found and (M_y < 0 or M_z < 0) else found
        return self._solve(N, M_y + 0.0, M_z + 0.0, tolerance)

    def _solve(self, N: float, M_y: float, M_z: float, tolerance: float) -> Resistance | None:
        section = self.section
        row = int((N - section.N_min) / self._cell_force)
        if M_y and M_z and not section.concrete.may_narrow and self._holds_origin(row):
            bearing = atan2(M_z * self._aspect, M_y)
            cell = row, floor(bearing / _CELL_ANGLE)
            if cell not in self._starts:
                self._starts[cell] = self._start(*cell)
            start = self._starts[cell]
            if start and (found := self._converge(start, N, bearing, tolerance)):
                return Resistance(hypot(found[1].M_y, found[1].M_z), 0.0, found[1])
        direction = atan2(M_z, M_y)
        cut = Cut(section, N, direction)
        far = cut.far()
        if far is None or not (size := moment_along(far, direction)) > 0:
            return None
        if section.doubly_symmetric:
            return Resistance(size, 0.0, far)
        near = cut.near()
        if near is None or (entry := moment_along(near, direction)) > size:
            return None
        return Resistance(size, max(0.0, entry), far)

    def _holds_origin(self, row: int) -> bool:
        """Whether every contour in a row of cells holds the origin: so it is if those at both edges do."""
        if self.section.doubly_symmetric:
            return True
        for edge in (row, row + 1):
            if edge not in self._centred:
                cut = Cut(self.section, self.section.N_min + edge * self._cell_force, 0.0)
                far, near = cut.far(), cut.near()
                self._centred[edge] = bool(far and near and near.M_y < 0 < far.M_y)
        return self._centred[row] and self._centred[row + 1]

    def _start(self, row: int, column: int) -> _Start | None:
        N = self.section.N_min + (row + 0.5) * self._cell_force
        bearing = (column + 0.5) * _CELL_ANGLE
        angle = atan2(sin(bearing) * self._aspect, cos(bearing))
        rough = self._linearise(N, angle)
        if rough and (found := self._converge(rough, N, bearing, 1e-3)):
            return self._linearise(N, found[1].angle, found[0])
        far = Cut(self.section, N, atan2(sin(bearing), cos(bearing) * self._aspect)).far()
        return self._linearise(N, far.angle) if far else None

    def _linearise(self, N: float, angle: float, guess: float | None = None) -> _Start | None:
        found = self.section.locate(N, angle, guess)
        if found is None:
            return None
        t, state = found
        bearing, step = atan2(state.M_z * self._aspect, state.M_y), 1e-3
        (N_t, bearing_t), (N_a, bearing_a) = (
            ((near.N - N) / step, _turn(atan2(near.M_z * self._aspect, near.M_y) - bearing) / step)
            for near in (self.section.on_path(t + step, angle), self.section.on_path(t, angle + step))
        )
        det = N_t * bearing_a - N_a * bearing_t
        if not det > 0:
            return None
        return _Start(N, bearing, t, angle, (bearing_a / det, -N_a / det, -bearing_t / det, N_t / det))

    def _converge(
        self, start: _Start, N: float, bearing: float, tolerance: float
    ) -> tuple[float, State] | None:
        """Broyden's method on force and bearing, updating the inverse of the Jacobian."""
        section, aspect = self.section, self._aspect
        N_0, bearing_0, t, angle, (t_N, t_b, angle_N, angle_b) = start
        off_N, off_b = N_0 - N, _turn(bearing_0 - bearing)
        N_tolerance = tolerance * min(N - section.N_min, section.N_max - N)
        for _ in range(_MAX_STEPS):
            dt, da = -t_N * off_N - t_b * off_b, -angle_N * off_N - angle_b * off_b
            t += dt
            angle += da
            if not (section.path_start < t < PATH_END and -1.0 < da < 1.0):
                return None
            s, c = sin(angle), cos(angle)
            low, top = section.outline.extent(angle)
            eps_top, kappa = section.limit_plane(t, s, c, top, top - low)
            force, M_y, M_z = section.resultant(s, c, top, eps_top, kappa)
            off_N, off_b = force - N, (atan2(M_z * aspect, M_y) - bearing + pi) % (2 * pi) - pi
            if -N_tolerance <= off_N <= N_tolerance and -tolerance <= off_b <= tolerance:
                return t, State(angle, top, top - low, eps_top, kappa, force, M_y, M_z)
            miss_t, miss_a = t_N * off_N + t_b * off_b, angle_N * off_N + angle_b * off_b
            scale = dt * (dt + miss_t) + da * (da + miss_a)
            if not scale:
                return None
            by_N, by_b = (dt * t_N + da * angle_N) / scale, (dt * t_b + da * angle_b) / scale
            t_N, t_b = t_N - miss_t * by_N, t_b - miss_t * by_b
            angle_N, angle_b = angle_N - miss_a * by_N, angle_b - miss_a * by_b
        return None


def _turn(angle: float) -> float:
    """The same angle between -π and π."""
    return (angle + pi) % (2 * pi) - pi


def _mirrored(found: Resistance, flip_M_y: bool, flip_M_z: bool) -> Resistance:
    angle, top, H, eps_top, kappa, N, M_y, M_z, narrowed = found.state
    if flip_M_y:
        angle, M_y = pi - angle, -M_y
    if flip_M_z:
        angle, M_z = -angle, -M_z
    return Resistance(found.far, found.near, State(angle, top, H, eps_top, kappa, N, M_y, M_z, narrowed))
