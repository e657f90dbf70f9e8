"""A building, and its forces, stresses and deflection for any length of extension."""

from dataclasses import dataclass
from typing import NamedTuple

from betoncheck.core.formula import SILENT, Quantity, Trace
from betoncheck.core.text import Text

from . import formulas
from .bracing import Bracing
from .extension import Extension
from .foundation import Foundation
from .frame import Frame
from .wind import WindLoad

SENSES = (1, -1)
"""The wind blows toward the extension, or away from it."""

_WEIGHT = Quantity(
    "P",
    "kN",
    Text("Weight of the extension in this combination", "Gewicht van de uitkraging in deze combinatie"),
)


class Loading(NamedTuple):
    """The design loads with an extension of length `L`. `alpha` means nothing unless `n` exceeds 1."""

    L: float
    W_Ed: float
    F_V_Ed: float
    q_i: float
    q_h: float
    n: float
    alpha: float


class Case(NamedTuple):
    """One weight `P` of the extension with one sense `s` of the wind: the reaction, and the moment on the bracing."""

    P: float
    s: int
    R: float
    M_k: float


ABOVE_CONNECTION = Case(0.0, 1, 0.0, 0.0)


class Stress(NamedTuple):
    """An edge stress at the level `x`, under the weight `N` of the building."""

    sigma: float
    N_x: float
    M_x: float
    x: float
    N: float
    case: Case


class Deflection(NamedTuple):
    u: float
    alpha_k: float
    P: float
    s: int
    M_k: float


class Weights(NamedTuple):
    """Design values, but for the characteristic total `F_V_k`. Those of the extension are per metre."""

    N_max: float
    N_min: float
    F_V_0: float
    F_V_k: float
    w_max: float
    w_min: float


class Limits(NamedTuple):
    """In MPa and mm. `f_ctm` is there only if the bracing has to stay uncracked."""

    f_cd: float
    sigma_t_Rd: float
    f_ctm: float | None
    u_lim: float


@dataclass(frozen=True, kw_only=True)
class Building:
    H: float
    storeys: int
    bracing: Bracing
    extension: Extension | None
    foundation: Foundation | None
    weights: Weights
    wind: WindLoad
    gamma_Q: float
    M_F: float
    theta_i: float
    q_i: float | None
    """Entered in place of the inclination `theta_i`."""
    amplify: bool
    ultimate: Frame
    service: Frame
    u_w: float
    f_t: float
    limits: Limits

    def loading(self, L: float, trace: Trace = SILENT) -> Loading:
        W_Ed, F_V_Ed = 0.0, self.weights.F_V_0
        if self.extension:
            W_Ed = trace(formulas.W_Ed, self.weights.w_max, L)
        F_V_Ed = trace(formulas.F_V_Ed, F_V_Ed, W_Ed)
        q_i = trace(formulas.q_i, self.theta_i, F_V_Ed, self.H) if self.q_i is None else self.q_i
        q_h = trace(formulas.q_h, self.gamma_Q, self.wind.q_w, q_i)
        n = trace(formulas.n, self.ultimate.F_V_B, F_V_Ed)
        alpha = trace(formulas.amplification, n) if self.amplify and n > 1 else 1.0
        return Loading(L, W_Ed, F_V_Ed, q_i, q_h, n, alpha)

    def cases(self, loading: Loading) -> list[Case]:
        if self.extension is None:
            return [Case(0.0, s, 0.0, 0.0) for s in SENSES]
        frame, L = self.ultimate, loading.L
        R_h = frame.wind_reaction(loading.q_h)
        weights = [(P, frame.weight_reaction(P, L)) for P in (loading.W_Ed, self.weights.w_min * L)]
        return [self._case(loading, P, s, R_g, s * R_h, SILENT) for P, R_g in weights for s in SENSES]

    def _case(self, loading: Loading, P: float, s: int, R_g: float, R_h: float, trace: Trace) -> Case:
        R = trace(formulas.R, R_g, loading.alpha, R_h) if R_g or R_h else 0.0
        return Case(P, s, R, self.ultimate.moment(P, loading.L, R_g, R_h, trace))

    def explain(self, loading: Loading, case: Case, trace: Trace) -> None:
        if self.extension and case is not ABOVE_CONNECTION:
            trace.value(_WEIGHT, case.P)
            R_g = self.ultimate.weight_reaction(case.P, loading.L, trace)
            R_h = self.ultimate.wind_reaction(case.s * loading.q_h, trace)
            self._case(loading, case.P, case.s, R_g, R_h, trace)

    def forces(
        self, loading: Loading, case: Case, x: float, N: float, trace: Trace = SILENT
    ) -> tuple[float, float]:
        """The axial force and the moment at the foot, or at the connection."""
        return (
            trace(formulas.N_x, N, x, self.H, case.P, case.R),
            trace(formulas.M_x, loading.alpha, case.s, loading.q_h, self.H, x, self.M_F, case.M_k),
        )

    def stresses(self, loading: Loading, cases: list[Case]) -> tuple[Stress, Stress]:
        """The largest and the smallest edge stress.

        An outrigger relieves only what lies under it, so the section just above the connection can govern.
        It stands for the smallest stress only in tension: near the roof every stress tends to zero.
        """
        levels = [0.0, self.extension.z] if self.extension else [0.0]
        spots = [(case, x) for x in levels for case in cases] + [(ABOVE_CONNECTION, x) for x in levels[1:]]
        (N_max, N_min), (A, _, W) = self.weights[:2], self.bracing[:3]
        highest, lowest = [], []
        for case, x in spots:
            N_x, M_x = self.forces(loading, case, x, N_max)
            highest.append((formulas.sigma_max(N_x, A, M_x, W), N_x, M_x, x, N_max, case))
            N_x = formulas.N_x(N_min, x, self.H, case.P, case.R)
            sigma = formulas.sigma_min(N_x, A, M_x, W)
            if sigma < 0 or case is not ABOVE_CONNECTION:
                lowest.append((sigma, N_x, M_x, x, N_min, case))
        return Stress(*max(highest)), Stress(*min(lowest))

    def feet(self, loading: Loading, cases: list[Case]) -> list[tuple[float, float]]:
        """The loads on the foundation: every case with the most weight, then with the least."""
        return [self.forces(loading, case, 0.0, N) for N in self.weights[:2] for case in cases]

    def deflection(self, L: float) -> Deflection:
        frame, alpha_k = self.service, self._alpha_k(L, SILENT)
        g, q = (self.extension.g, self.extension.q) if self.extension else (0.0, 0.0)
        R_h, found = frame.wind_reaction(self.wind.q_w), []
        for P in ((g + q) * L, g * L):
            R_g = frame.weight_reaction(P, L)
            for s in SENSES:
                M_k = frame.moment(P, L, R_g, s * R_h)
                found.append((formulas.u(alpha_k, s, self.u_w, self.f_t, M_k), alpha_k, P, s, M_k))
        return Deflection(*max(found))

    def explain_deflection(self, L: float, deflection: Deflection, trace: Trace) -> None:
        frame, (_, _, P, s, _) = self.service, deflection
        alpha_k = self._alpha_k(L, trace)
        if self.extension:
            trace.value(_WEIGHT, P)
        R_g, R_h = frame.weight_reaction(P, L, trace), frame.wind_reaction(s * self.wind.q_w, trace)
        trace(formulas.u, alpha_k, s, self.u_w, self.f_t, frame.moment(P, L, R_g, R_h, trace))
        trace.remark(
            Text(
                "characteristic loads, no imperfection; s is the sense of the wind",
                "karakteristieke belastingen, zonder scheefstand; s is de windrichting",
            )
        )

    def _alpha_k(self, L: float, trace: Trace) -> float:
        """Finite while the building is stable: no load factor is below 1, and no service modulus below E."""
        if not self.amplify:
            return 1.0
        g, q = (self.extension.g, self.extension.q) if self.extension else (0.0, 0.0)
        return trace(formulas.alpha_k, self.weights.F_V_k, g, q, L, self.service.F_V_B)


class State(NamedTuple):
    """A stable building with one length of extension."""

    loading: Loading
    cases: list[Case]
    highest: Stress
    lowest: Stress
    deflection: Deflection

    @property
    def R_max(self) -> float:
        return max(case.R for case in self.cases)


def analyse(building: Building, loading: Loading) -> State | None:
    """`None` at or beyond the buckling load."""
    if loading.n <= 1 + 1e-9:
        return None
    cases = building.cases(loading)
    return State(loading, cases, *building.stresses(loading, cases), building.deflection(loading.L))
