"""The cracked elastic section: linear steel, and concrete that is linear in compression only."""

from collections.abc import Iterable
from math import atan2, hypot, inf

from .geometry import Bar, Moments, Outline
from .state import BarForce, Forces, State

_Vector = tuple[float, float, float]
"""Terms that go with 1, y and z: a plane (ε_0, dε/dy, dε/dz), or a load (N, M_z, M_y)."""

_MAX_STEPS = 100
_NOTHING = Moments(0.0, 0.0, 0.0, 0.0, 0.0, 0.0)


class ElasticSection:
    """A section in service. With `displace`, a compressed bar takes the place of its concrete."""

    def __init__(
        self, outline: Outline, bars: Iterable[Bar], E_c: float, E_s: float, *, displace: bool = False
    ) -> None:
        self.outline = outline
        self.bars = tuple(bars)
        self.E_c, self.E_s = E_c, E_s
        self.displace = displace
        self._steel = _of_bars(self.bars)
        self._gross = outline.zone(0.0, outline.extent(0.0)[0])
        self._size = outline.width + outline.height

    def solve(self, N: float, M_y: float, M_z: float = 0.0) -> State | None:
        """The state that carries a load (N, Nmm); None if there is none.

        Its `x` is not cut off at the faces: `compression_depth` is.
        """
        load = (N, M_z, M_y)
        tolerance = 1e-10 * hypot(N * self._size, M_y, M_z)
        plane = _solve(self._stiffness(self._gross), load)
        for _ in range(_MAX_STEPS):
            if plane is None:
                return None
            concrete = self._compressed(plane)
            inner = _times(self._stiffness(concrete), plane)
            rest = (load[0] - inner[0], load[1] - inner[1], load[2] - inner[2])
            if hypot(rest[0] * self._size, rest[1], rest[2]) <= tolerance:
                return self._state(plane, inner)
            # A trace of the gross section keeps the step finite when only a line of bars is active.
            step = _solve(self._stiffness(_sum(concrete, self._gross, 1e-11)), rest)
            plane = (
                self._descend(plane, step, load, _dot(inner, plane) / 2 - _dot(load, plane)) if step else None
            )
        return None

    def concrete_stress(self, state: State, y: float | None = None, z: float | None = None) -> float:
        """The compressive stress at a point, by default the largest; 0 where the concrete is cracked."""
        strain = state.eps_top if y is None or z is None else state.strain(y, z)
        return self.E_c * max(0.0, strain) / 1000

    def steel_stress(self, state: State, y: float, z: float) -> float:
        """The stress of a bar at this point, positive in compression."""
        return self.E_s * state.strain(y, z) / 1000

    def steel_tension(self, state: State) -> float:
        """The largest tensile bar stress as a positive number; 0 if no bar is stretched."""
        return max([0.0, *(-self.steel_stress(state, bar.y, bar.z) for bar in self.bars)])

    def forces(self, state: State) -> Forces:
        """The concrete force and each bar's strain, stress and force."""
        bars = []
        for bar in self.bars:
            depth, stress = state.depth(bar.y, bar.z), self.steel_stress(state, bar.y, bar.z)
            bars.append(BarForce(bar, depth, state.strain(bar.y, bar.z), stress, stress * bar.area))
        eps_0 = state.strain(0.0, 0.0)
        plane = (eps_0, state.strain(1.0, 0.0) - eps_0, state.strain(0.0, 1.0) - eps_0)
        gross = _times(self._zone(plane), plane)
        depth_c = state.depth(gross[1] / gross[0], gross[2] / gross[0]) if gross[0] > 0 else None
        N, M_z, M_y = (self.E_c * term / 1000 for term in _times(self._compressed(plane), plane))
        return Forces(N, M_y, M_z, depth_c, tuple(bars))

    def _zone(self, plane: _Vector) -> Moments:
        eps_0, per_y, per_z = plane
        kappa = hypot(per_y, per_z)
        if kappa == 0:
            return self._gross if eps_0 > 0 else _NOTHING
        return self.outline.zone(atan2(per_y, per_z), -eps_0 / kappa)

    def _compressed(self, plane: _Vector) -> Moments:
        if not self.displace:
            return self._zone(plane)
        inside = [bar for bar in self.bars if plane[0] + plane[1] * bar.y + plane[2] * bar.z > 0]
        return _sum(self._zone(plane), _of_bars(inside), -1.0)

    def _stiffness(self, concrete: Moments) -> Moments:
        """Per mille of strain."""
        E_c, E_s = self.E_c / 1000, self.E_s / 1000
        return Moments(*[E_c * c + E_s * s for c, s in zip(concrete, self._steel, strict=True)])

    def _descend(self, plane: _Vector, step: _Vector, load: _Vector, energy: float) -> _Vector | None:
        """Newton's step, halved until the potential energy, which is convex, does not rise."""
        part = 1.0
        for _ in range(60):
            trial = (plane[0] + part * step[0], plane[1] + part * step[1], plane[2] + part * step[2])
            inner = _times(self._stiffness(self._compressed(trial)), trial)
            if _dot(inner, trial) / 2 - _dot(load, trial) <= energy + 1e-9 * abs(energy):
                return trial
            part /= 2
        return None

    def _state(self, plane: _Vector, inner: _Vector) -> State:
        eps_0, per_y, per_z = plane
        kappa = hypot(per_y, per_z)
        uniform = kappa * self._size <= 1e-10 * abs(eps_0)
        angle, kappa = (0.0, 0.0) if uniform else (atan2(per_y, per_z), kappa)
        low, top = self.outline.extent(angle)
        return State(angle, top, top - low, eps_0 + kappa * top, kappa, inner[0], inner[2], inner[1])


def compression_depth(state: State) -> float:
    """The depth of the compression zone: 0 in whole tension or without load, H in whole compression."""
    return min(state.x, state.H) if state.eps_top > 0 else 0.0


def _of_bars(bars: Iterable[Bar]) -> Moments:
    terms = [(a, a * y, a * z, a * y * y, a * z * z, a * y * z) for y, z, a, _ in bars]
    return Moments(*map(sum, zip(_NOTHING, *terms, strict=True)))


def _sum(first: Moments, second: Moments, factor: float) -> Moments:
    return Moments(*[a + factor * b for a, b in zip(first, second, strict=True)])


def _dot(a: _Vector, b: _Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def _times(matrix: Moments, plane: _Vector) -> _Vector:
    area, y, z, yy, zz, yz = matrix
    return _dot((area, y, z), plane), _dot((y, yy, yz), plane), _dot((z, yz, zz), plane)


def _solve(matrix: Moments, load: _Vector) -> _Vector | None:
    """The plane for which `_times` gives the load, found about the centre of stiffness."""
    area, y, z, yy, zz, yz = matrix
    if not 0 < area < inf:
        return None
    y_0, z_0 = y / area, z / area
    yy, zz, yz = yy - y * y_0, zz - z * z_0, yz - y * z_0
    det = yy * zz - yz * yz
    if not det > 0:
        return None
    about_z, about_y = load[1] - load[0] * y_0, load[2] - load[0] * z_0
    per_y, per_z = (about_z * zz - about_y * yz) / det, (about_y * yy - about_z * yz) / det
    return load[0] / area - per_y * y_0 - per_z * z_0, per_y, per_z
