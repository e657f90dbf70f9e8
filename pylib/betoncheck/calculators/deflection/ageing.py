"""Creep, shrinkage and early strength of concrete. Ages are in days, and the final age is infinite."""

import math

from betoncheck.codes.cement import HARDENING, Cement, beta_cc
from betoncheck.codes.interpolation import interpolate
from betoncheck.codes.materials import Concrete
from betoncheck.core.clause import EC2_2004
from betoncheck.core.expression import cbrt, exp, larger, power, smaller, sqrt
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.text import Text

DAYS = Text("days", "dagen")

_AGE_EXPONENT = {"S": -1, "N": 0, "R": 1}
_DRYING = {"S": (3, 0.13), "N": (4, 0.12), "R": (6, 0.11)}
_SIZE_FACTORS = ((100, 1.0), (200, 0.85), (300, 0.75), (500, 0.70))
_CURING_DAYS = 7

_K_H = Quantity("k_h", "", Text("Size factor", "Factor voor de fictieve dikte"), EC2_2004.table("3.3"))
_ENTERED = Text("as entered", "zoals opgegeven")


@formula("", Text("Factor for humidity", "Factor voor de luchtvochtigheid"), EC2_2004("B.1", "B.3"))
def phi_RH(RH: float, h_0: float, a: float) -> float:
    return (1 + power(a, 0.7) * (1 - RH / 100) / (0.1 * cbrt(h_0))) * power(a, 0.2)


@formula("", Text("Factor for strength", "Factor voor de sterkte"), EC2_2004("B.1", "B.8c"), name="a")
def strength_factor(f_cm: float) -> float:
    return smaller(1, 35 / f_cm)


@formula(
    DAYS,
    Text("Age at loading, for this cement", "Ouderdom bij belasten, voor dit cement"),
    EC2_2004("B.1", "B.9"),
)
def t_a(t_0: float, alpha: float) -> float:
    return larger(0.5, t_0 * power(9 / (2 + power(t_0, 1.2)) + 1, alpha))


@formula(
    "",
    Text("Final creep coefficient", "Eindwaarde van de kruipcoëfficiënt"),
    EC2_2004("B.1", "B.2"),
    symbol="phi",
)
def creep(phi_RH: float, f_cm: float, t_a: float) -> float:
    return phi_RH * 16.8 / sqrt(f_cm) / (0.1 + power(t_a, 0.2))


@formula(DAYS, Text("Time scale of creep", "Tijdschaal van de kruip"), EC2_2004("B.1", "B.8"))
def beta_H(RH: float, h_0: float, a: float) -> float:
    return smaller(1.5 * (1 + (0.012 * RH) ** 18) * h_0 + 250 * sqrt(a), 1500 * sqrt(a))


@formula(
    "", Text("Creep coefficient at this age", "Kruipcoëfficiënt bij deze ouderdom"), EC2_2004("B.1", "B.7")
)
def phi_t(phi: float, t: float, t_0: float, beta_H: float) -> float:
    return phi * power((t - t_0) / (beta_H + t - t_0), 0.3)


@formula("‰", Text("Basic drying shrinkage", "Basiswaarde van de uitdrogingskrimp"), EC2_2004("B.2", "B.11"))
def eps_cd_0(alpha_ds1: float, alpha_ds2: float, f_cm: float, RH: float) -> float:
    return 0.85 * (220 + 110 * alpha_ds1) * exp(-alpha_ds2 * f_cm / 10) * 1.55 * (1 - (RH / 100) ** 3) / 1000


@formula("", Text("Progress of drying", "Voortgang van de uitdroging"), EC2_2004("3.1.4(6)", "3.10"))
def beta_ds(t: float, t_s: float, h_0: float) -> float:
    return larger(0, t - t_s) / (larger(0, t - t_s) + 0.04 * power(h_0, 1.5))


@formula(
    "",
    Text("Progress of autogenous shrinkage", "Voortgang van de autogene krimp"),
    EC2_2004("3.1.4(6)", "3.13"),
)
def beta_as(t: float) -> float:
    return 1 - exp(-0.2 * sqrt(t))


@formula("‰", Text("Shrinkage strain", "Krimpverkorting"), EC2_2004("3.1.4(6)", "3.8"))
def eps_cs(beta_ds: float, k_h: float, eps_cd_0: float, beta_as: float, f_ck: float) -> float:
    return beta_ds * k_h * eps_cd_0 + beta_as * 0.0025 * (f_ck - 10)


class Ageing:
    """One concrete in one climate. A given `phi` or `shrinkage` holds at all ages."""

    def __init__(
        self,
        concrete: Concrete,
        cement: Cement,
        RH: float,
        h_0: float,
        phi: float | None,
        shrinkage: float | None,
        trace: Trace,
    ) -> None:
        self._concrete, self._cement, self._h_0 = concrete, cement, h_0
        self._phi, self._shrinkage = phi, shrinkage
        self.eps_cd_0 = trace(eps_cd_0, *_DRYING[cement], concrete.f_cm, RH)
        self._k_h = trace.value(_K_H, interpolate(h_0, _SIZE_FACTORS))
        a = trace(strength_factor, concrete.f_cm)
        self._phi_RH = trace(phi_RH, RH, h_0, a)
        self._beta_H = trace(beta_H, RH, h_0, a)

    def creep(self, t: float, t_0: float, trace: Trace = SILENT) -> float:
        if self._phi is not None:
            return trace.value(creep, self._phi, _ENTERED)
        final = trace(creep, self._phi_RH, self._concrete.f_cm, trace(t_a, t_0, _AGE_EXPONENT[self._cement]))
        return final if math.isinf(t) else trace(phi_t, final, t, t_0, self._beta_H)

    def shrinkage(self, t: float, trace: Trace = SILENT) -> float:
        if self._shrinkage is not None:
            return trace.value(eps_cs, self._shrinkage, _ENTERED)
        drying, autogenous = (
            (1.0, 1.0) if math.isinf(t) else (trace(beta_ds, t, _CURING_DAYS, self._h_0), trace(beta_as, t))
        )
        return trace(eps_cs, drying, self._k_h, self.eps_cd_0, autogenous, self._concrete.f_ck)

    def maturity(self, t_0: float) -> float:
        return min(1.0, beta_cc(HARDENING[self._cement], t_0))
