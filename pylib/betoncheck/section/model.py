"""A reinforced section and its path of limit strain planes."""

from collections.abc import Iterable
from functools import cached_property
from math import cos, inf, sin

from .geometry import Bar, Circle, Outline, bars_are_symmetric
from .integrate import Resultant, concrete_resultant
from .laws import ConcreteLaw, SteelLaw
from .roots import find_root
from .state import BarForce, Forces, State

PATH_END = 2.0
EXACT = 1e-10
"""The relative error at which a solve stops."""


class Section:
    """Concrete, bars and their laws. Build it once and solve it for many loads.

    Moments are about the origin, so put the gross centroid there; `outline` is the concrete that carries
    load, which for a confined column is its core. With `pivot`, a wholly compressed section ends at a
    uniform ε_c instead of ε_cu. With `displace`, the concrete stress at each bar is deducted.
    """

    def __init__(
        self,
        outline: Outline,
        bars: Iterable[Bar],
        concrete: ConcreteLaw,
        steel: SteelLaw,
        *,
        pivot: bool = False,
        displace: bool = False,
    ) -> None:
        self.outline = outline
        self.bars = tuple(bars)
        always_narrows = concrete.may_narrow and isinstance(outline, Circle)
        self.concrete = concrete.narrowed() if always_narrows else concrete
        self.steel = steel
        self.pivot = pivot
        self.displace = displace
        self.A_s = sum(bar.area for bar in self.bars)
        self._points = [(bar.y, bar.z, bar.area) for bar in self.bars]
        self._displacing = [p for p in self._points if outline.clearance(p[0], p[1]) > 0] if displace else []
        self._steel = (
            steel.eps_y,
            steel.E / 1000,
            steel.E_h / 1000,
            steel.f_y - steel.E_h * steel.eps_y / 1000,
        )
        self._eps_ud = steel.eps_ud if self.A_s > 0 else inf
        self._eps_cu = min(concrete.eps_cu, self._eps_ud)
        self._eps_end = min(concrete.eps_c, self._eps_cu) if pivot else self._eps_cu
        self.path_start = 0.0 if self._eps_ud == inf else -0.5
        self.N_min = -self.A_s * steel.strength
        self.N_max = self.resultant(0.0, 1.0, 0.0, self._eps_end, 0.0)[0]

    def with_bars(self, bars: Iterable[Bar]) -> "Section":
        return Section(
            self.outline, bars, self.concrete, self.steel, pivot=self.pivot, displace=self.displace
        )

    def is_symmetric(self, flip_y: int, flip_z: int) -> bool:
        """Whether multiplying y and z by these signs leaves concrete and bars as they are."""
        return bars_are_symmetric(self.bars, flip_y, flip_z) and self.outline.is_symmetric(flip_y, flip_z)

    @cached_property
    def doubly_symmetric(self) -> bool:
        return self.is_symmetric(-1, 1) and self.is_symmetric(1, -1)

    def resultant(self, s: float, c: float, top: float, eps_top: float, kappa: float) -> Resultant:
        """N, M_y and M_z of a strain plane, whose angle has the sine `s` and the cosine `c`."""
        N, M_y, M_z = concrete_resultant(self.outline, self.concrete, s, c, top, eps_top, kappa)
        eps_0, per_y, per_z = eps_top - kappa * top, kappa * s, kappa * c
        eps_y, elastic, plastic, offset = self._steel
        for y, z, area in self._points:
            eps = eps_0 + per_y * y + per_z * z
            if eps > eps_y:
                force = area * (plastic * eps + offset)
            elif eps < -eps_y:
                force = area * (plastic * eps - offset)
            else:
                force = area * elastic * eps
            N += force
            M_y += force * z
            M_z += force * y
        for y, z, area in self._displacing:
            force = area * self.concrete.stress(eps_0 + per_y * y + per_z * z, eps_top)
            N -= force
            M_y -= force * z
            M_z -= force * y
        return N, M_y, M_z

    def plane(self, angle: float, eps_top: float, kappa: float) -> State:
        """The state of any strain plane."""
        low, top = self.outline.extent(angle)
        resultant = self.resultant(sin(angle), cos(angle), top, eps_top, kappa)
        return State(angle, top, top - low, eps_top, kappa, *resultant)

    def limit_plane(self, t: float, s: float, c: float, top: float, H: float) -> tuple[float, float]:
        """Top strain and curvature at `t` on the limit path, which runs from `path_start` to `PATH_END`.

        Below 0 the farthest bar is at its strain limit; up to 1 the top is at ε_cu and the neutral axis
        sinks to the far face; beyond 1 the plane turns to a uniform strain.
        """
        eps_cu = self._eps_cu
        if t >= 1.0:
            eps_top = eps_cu + (t - 1.0) * (self._eps_end - eps_cu)
            return eps_top, (2.0 - t) * eps_cu / H
        eps_ud = self._eps_ud
        if eps_ud == inf:
            return eps_cu, eps_cu / (H * (t if t > 1e-13 else 1e-13))
        d = max(top - min(y * s + z * c for y, z, _ in self._points), 1e-9 * H)
        if t >= 0.0:
            balanced = d * eps_cu / (eps_cu + eps_ud)
            return eps_cu, eps_cu / (balanced + t * (H - balanced))
        eps_top = (4.0 * t + 1.0) * (eps_cu if t > -0.25 else eps_ud)
        return eps_top, (eps_top + eps_ud) / d

    def on_path(self, t: float, angle: float) -> State:
        """The limit state at `t` on the path, without the narrowing rule."""
        s, c = sin(angle), cos(angle)
        low, top = self.outline.extent(angle)
        eps_top, kappa = self.limit_plane(t, s, c, top, top - low)
        return State(angle, top, top - low, eps_top, kappa, *self.resultant(s, c, top, eps_top, kappa))

    def locate(self, N: float, angle: float, guess: float | None = None) -> tuple[float, State] | None:
        """The place on the path, and the state there, that carries `N`. A near `guess` saves steps."""
        if not self.N_min < N < self.N_max:
            return None
        s, c = sin(angle), cos(angle)
        low, top = self.outline.extent(angle)
        H = top - low
        tried: dict[float, tuple[float, float, Resultant]] = {}

        def excess(t: float) -> float:
            eps_top, kappa = self.limit_plane(t, s, c, top, H)
            resultant = self.resultant(s, c, top, eps_top, kappa)
            tried[t] = eps_top, kappa, resultant
            return resultant[0] - N

        a, f_a, b, f_b = self.path_start, self.N_min - N, PATH_END, self.N_max - N
        span = f_b - f_a
        t = 0.05 - 1.1 * f_a / span if guess is None else guess
        for _ in range(2):
            if a < t < b:
                f = excess(t)
                a, f_a, b, f_b = (t, f, b, f_b) if f < 0 else (a, f_a, t, f)
                t -= 1.3 * f / span
        root = find_root(excess, a, b, f_a=f_a, f_b=f_b, f_tol=EXACT * min(N - self.N_min, self.N_max - N))
        if root is None or root not in tried or not abs(tried[root][2][0] - N) <= 1e-8 * span:
            return None
        eps_top, kappa, resultant = tried[root]
        return root, State(angle, top, H, eps_top, kappa, *resultant)

    def limit_state(self, N: float, angle: float = 0.0) -> State | None:
        """The limit state under `N` with the side toward `angle` compressed.

        Angle 0 gives a positive M_y, π/2 a positive M_z. None at or beyond `N_min` and `N_max`.
        """
        found = self.locate(N, angle)
        if found and self.narrows(found[1]):
            found = self.reduced.locate(N, angle)
            return found[1]._replace(narrowed=True) if found else None
        return found[1] if found else None

    def narrows(self, state: State) -> bool:
        """Whether the rectangular block of this state has to be reduced."""
        law = self.concrete
        return law.may_narrow and state.eps_top > 0 and self.outline.narrows(state.angle, law.block * state.x)

    @cached_property
    def reduced(self) -> "Section":
        """This section with the reduced rectangular block."""
        law = self.concrete.narrowed()
        return Section(self.outline, self.bars, law, self.steel, pivot=self.pivot, displace=self.displace)

    def law_of(self, state: State) -> ConcreteLaw:
        """The concrete law that a state was found with."""
        return self.concrete.narrowed() if state.narrowed else self.concrete

    def forces(self, state: State) -> Forces:
        """The concrete force and each bar's strain, stress and force."""
        s, c = sin(state.angle), cos(state.angle)
        law = self.law_of(state)
        N, M_y, M_z = concrete_resultant(self.outline, law, s, c, state.top, state.eps_top, state.kappa)
        depth_c = state.depth(M_z / N, M_y / N) if N > 0 else None
        for y, z, area in self._displacing:
            force = area * law.stress(state.strain(y, z), state.eps_top)
            N, M_y, M_z = N - force, M_y - force * z, M_z - force * y
        bars = []
        for bar in self.bars:
            strain = state.strain(bar.y, bar.z)
            stress = self.steel.stress(strain)
            bars.append(BarForce(bar, state.depth(bar.y, bar.z), strain, stress, stress * bar.area))
        return Forces(N, M_y, M_z, depth_c, tuple(bars))
