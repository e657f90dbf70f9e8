"""The design moments of a member about one axis, to the Eurocode."""

from typing import NamedTuple

from betoncheck.codes import column_formulas
from betoncheck.codes.column_inputs import AxisName, larger_and_other
from betoncheck.codes.imperfection import alpha_h
from betoncheck.codes.national import THETA_0
from betoncheck.core.formula import SILENT, Trace
from betoncheck.core.inputs import need
from betoncheck.core.text import Text

from . import formulas as f
from .column import Column

BUCKLES = Text(
    "The member buckles: the force reaches the buckling load.",
    "Het element knikt: de normaalkracht bereikt de kniklast.",
)
_CONSTANT = 0.8
"""A moment counts as constant where the smaller end has this share of the larger."""
_STOCKY = Text("λ ≤ λ_lim: no second-order effect", "λ ≤ λ_lim: geen tweede-orde-effect")
_NO_RATIO = Text("unbraced, or mainly imperfection", "ongeschoord, of vooral imperfectie")
_NOT_MIRRORED = Text(
    "the section is not symmetric about this axis", "de doorsnede is niet symmetrisch om deze as"
)
_UNBRACED = Text("unbraced: the larger end moment", "ongeschoord: het grootste eindmoment")
_RAISED_END = f.raised.variant("M_02")


class Ends(NamedTuple):
    """A load on one axis, with what follows from its imperfection and holds without that too."""

    N: float
    M_b: float
    M_a: float
    M_02: float
    M_01: float
    n: float
    lambda_lim: float
    c: float


class Design(NamedTuple):
    """Sizes of moment. `M_2` is None if the member buckles, and then the two after it mean nothing."""

    M_0e: float
    M_2: float | None
    M_far: float
    M_design: float


class Moments(NamedTuple):
    """The highest and the lowest signed moment, with the imperfection on this axis and without it."""

    imperfect: tuple[float, float]
    perfect: tuple[float, float]
    slender: bool


class Member:
    def __init__(self, column: Column, axis: AxisName, trace: Trace = SILENT) -> None:
        given, geometry = column.given, column.geometry
        self._column = column
        self.axis = axis
        self.braced = given.buckling(axis).braced
        self.l_0 = column.effective_length(axis, trace)
        reduction = trace(alpha_h, need(given.length) / 1000)
        self.e_i = trace(f.e_i, column.sheet.national(THETA_0), reduction, self.l_0)
        self._h, self._A_c, self._A_s = geometry.depth(axis), geometry.outline.area, geometry.A_s
        self._I_c = trace.value(f.I_C, geometry.outline.I_y if axis == "y" else geometry.outline.I_z)
        self.slenderness = trace(f.lambda_, self.l_0, self._I_c, self._A_c)
        levels = [(bar.z if axis == "y" else bar.y, bar.area) for bar in geometry.bars]
        centre = sum(level * area for level, area in levels) / self._A_s
        self._I_s = sum((level - centre) ** 2 * area for level, area in levels)
        self._omega = column.omega(SILENT)
        self.mirrored = geometry.mirrored_about(axis)
        self.by_stiffness = given.second_order == "stiffness"
        self._c = None if self.by_stiffness else given.c
        rule = given.e_min_rule or ("total" if column.sheet.second_generation else "first_order")
        self._e_min = column_formulas.e_min(self._h) if rule == "first_order" and self.l_0 > 0 else 0.0

    def moments(self, N: float, top: float, bottom: float) -> Moments | None:
        """None if the member buckles. With unequal bars a smaller or an opposite moment can govern."""
        M_b, M_a, sign = larger_and_other(top, bottom)
        loaded = self.ends(N, M_b, M_a)
        bare = self.ends(N, 0.0, 0.0) if M_b else loaded
        extremes = []
        for imperfect in (True, False):
            design = self.design(loaded, imperfect)
            bowed = self.design(bare, imperfect) if M_b else design
            if design.M_2 is None or bowed.M_2 is None:
                return None
            lowest = min(-design.M_far if M_a < 0 else M_a, -f.M_rev(bowed.M_design, M_b, M_a))
            extremes.append((sign * design.M_design + 0.0, sign * lowest + 0.0))
        return Moments(extremes[0], extremes[1], self.slenderness > min(loaded.lambda_lim, bare.lambda_lim))

    def ends(self, N: float, M_b: float, M_a: float, trace: Trace = SILENT) -> Ends:
        M_02, M_01 = trace(f.M_02, M_b, N, self.e_i), trace(f.M_01, M_a, N, self.e_i)
        by_moment = self.braced and M_b > N * self.e_i / 1e3
        r_m = trace(f.r_m, M_01, M_02) if by_moment else trace.value(f.r_m, 1.0, _NO_RATIO)
        n = f.n(N, self._A_c, self._column.concrete.f_cd)
        limit = trace(f.lambda_lim, self._column.given.phi_ef, self._omega, r_m, n)
        c = self._c or (8.0 if by_moment and M_a >= _CONSTANT * M_b else 10.0)
        return Ends(N, M_b, M_a, M_02, M_01, n, limit, c)

    def design(self, ends: Ends, imperfect: bool, trace: Trace = SILENT) -> Design:
        N = ends.N
        M_02, M_01, e_i = (ends.M_02, ends.M_01, self.e_i) if imperfect else (ends.M_b, ends.M_a, 0.0)
        M_0e = trace(f.M_0e, M_02, M_01) if self.braced else trace.value(f.M_0e, M_02, _UNBRACED)
        if imperfect and self._e_min:
            M_0e = trace(f.raised, M_0e, N, self._e_min)
            if (floor := f.least_moment(N, self._e_min)) > M_02:
                M_02 = trace.value(_RAISED_END, floor)
        M_2 = self._second_order(ends, M_0e, trace)
        if M_2 is None:
            return Design(M_0e, None, 0.0, 0.0)
        M_far = trace(f.M_far, ends.M_a, N, e_i, M_2)
        return Design(M_0e, M_2, M_far, trace(f.M_design, M_02, M_0e, M_2, M_far))

    def _second_order(self, ends: Ends, M_0e: float, trace: Trace) -> float | None:
        if self.slenderness <= ends.lambda_lim:
            return trace.value(f.M_2, 0.0, _STOCKY)
        if self.by_stiffness:
            N_B = self.buckling_load(ends, trace)
            if not ends.N < N_B:
                trace.missing(f.M_2_stiffness, BUCKLES)
                return None
            return trace(f.M_2_stiffness, M_0e, self._column.given.c_0, N_B, ends.N)
        steel = self._column.steel
        K_r, K_phi = self.curvature_factors(ends, trace)
        d = trace(f.d, self._h, trace.value(f.I_S, self._I_s), self._A_s)
        kappa = trace(f.kappa, K_r, K_phi, steel.f_yd, steel.E_s, d)
        return trace(f.M_2, ends.N, kappa, self.l_0, trace.value(f.C_CURVATURE, ends.c))

    def curvature_factors(self, ends: Ends, trace: Trace = SILENT) -> tuple[float, float]:
        """K_r and K_φ."""
        K_r = trace(f.K_r, self._omega, ends.n) if self.mirrored else trace.value(f.K_r, 1.0, _NOT_MIRRORED)
        return K_r, trace(f.K_phi, self._column.concrete.f_ck, self.slenderness, self._column.given.phi_ef)

    def buckling_load(self, ends: Ends, trace: Trace = SILENT) -> float:
        concrete, steel = self._column.concrete, self._column.steel
        K_c = trace(f.K_c, concrete.f_ck, ends.n, self.slenderness, self._column.given.phi_ef)
        EI = trace(f.EI, K_c, concrete.E_cd, self._I_c, steel.E_s, trace.value(f.I_S, self._I_s))
        return trace(f.N_B, EI, self.l_0)
