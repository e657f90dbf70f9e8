"""The resistance of a joint to EN 1992-1-1:2023, 8.2.6. The 2021 draft is the same."""

from typing import NamedTuple

from betoncheck.core.checks import passes, ratio
from betoncheck.core.clause import EC2_2023, OUR_RULE
from betoncheck.core.expression import cos_deg, larger, scale, smaller, sqrt
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.text import Text

from . import first_generation
from . import joint as shared
from .inputs import Roughness
from .joint import COHESION, RESISTANCE, STEEL_TERM, UPPER_LIMIT, Action, Joint, Resistance, least_ratio


class Factors(NamedTuple):
    c_v1: float
    mu_v: float
    c_v2: float = 0.0
    k_v: float = 0.0
    k_dowel: float = 0.0


FACTORS: dict[Roughness, Factors] = {
    "very_smooth": Factors(0.01, 0.5, 0.0, 0.0, 1.5),
    "smooth": Factors(0.08, 0.6, 0.0, 0.5, 1.1),
    "rough": Factors(0.15, 0.7, 0.08, 0.5, 0.9),
    "very_rough": Factors(0.19, 0.9, 0.15, 0.5, 0.9),
    "keyed": Factors(0.37, 0.9),
}

_TABLE = EC2_2023.table("8.2")
_ANCHORED = EC2_2023("8.2.6(5)", "8.76")
_SHORT = EC2_2023("8.2.6(7)", "8.77")

_C_V1 = first_generation.C.variant("c_v1", clause=_TABLE)
_C_V2 = _C_V1.variant("c_v2")
_MU_V = shared.MU.variant("mu_v", clause=_TABLE)
_K_V = Quantity("k_v", "", Text("Clamping factor", "Klemfactor"), _TABLE)
_K_DOWEL = Quantity("k_dowel", "", Text("Dowel factor", "Deuvelfactor"), _TABLE)

composite_stress = shared.composite_stress.variant("tau_Edi", clause=EC2_2023("8.2.6(4)", "8.75"))
direct_stress = shared.direct_stress.variant("tau_Edi", clause=EC2_2023("8.2.6(3)", "8.74"))
_friction = shared.friction.variant(clause=_ANCHORED, symbol="tau_mu")
_anchored_bars = first_generation.steel_term.variant(clause=_ANCHORED, symbol="tau_s")


@formula("", Text("Ratio left for shear", "Verhouding over voor afschuiving"), OUR_RULE, name="rho")
def _left_for_shear(rho_i: float, rho_t: float) -> float:
    return larger(rho_i - rho_t, 0)


@formula("MPa", COHESION, _ANCHORED, symbol="tau_c")
def cohesion(c_v: float, f_ck: float, gamma_c: float) -> float:
    return c_v * sqrt(f_ck) / gamma_c


@formula("MPa", UPPER_LIMIT, _ANCHORED)
def tau_Rdi_max(f_cd: float, rho: float, f_yd: float, alpha: float) -> float:
    return 0.30 * f_cd + rho * f_yd * cos_deg(alpha)


@formula("MPa", RESISTANCE, _ANCHORED)
def tau_Rdi(tau_c: float, tau_mu: float, tau_s: float, tau_Rdi_max: float) -> float:
    return smaller(tau_c + tau_mu + tau_s, tau_Rdi_max)


@formula("MPa", STEEL_TERM, _SHORT, name="steel_term", symbol="tau_s")
def _short_bars(k_v: float, rho: float, f_yd: float, mu_v: float, k_dowel: float, f_cd: float) -> float:
    return k_v * rho * f_yd * mu_v + k_dowel * rho * sqrt(f_yd * f_cd)


@formula("MPa", UPPER_LIMIT, _SHORT, name="tau_Rdi_max")
def _short_limit(f_cd: float) -> float:
    return 0.25 * f_cd


@formula("mm²/m", Text("Least edge reinforcement", "Minimale randwapening"), EC2_2023("8.2.6", "8.78"))
def a_s_min_edge(t_min: float, f_ctm: float, f_yk: float) -> float:
    return scale(t_min * f_ctm / f_yk, 3)


def _cohesion_factor(joint: Joint, sigma_n: float, quantity: Quantity, value: float, trace: Trace) -> float:
    if sigma_n < 0:
        return trace.value(quantity, 0.0, Text("none under tension", "geen bij trek"))
    if joint.given.dynamic or joint.given.cracked:
        why = Text(
            "none in a cracked or dynamically loaded joint",
            "geen in een gescheurde of dynamisch belaste voeg",
        )
        return trace.value(quantity.variant(clause=OUR_RULE), 0.0, why)
    return trace.value(quantity, value)


def with_anchored_bars(joint: Joint, action: Action, rho: float, trace: Trace = SILENT) -> Resistance:
    """(8.76), for the ratio `rho` that is left for shear."""
    concrete, f_cd, f_yd = joint.concrete, joint.concrete.f_cd_shear, joint.steel.f_yd
    factors = FACTORS[joint.given.roughness]
    rho, alpha = (0.0, 90.0) if action.angle is None else (rho, action.angle)
    c_v1 = _cohesion_factor(joint, action.sigma_n, _C_V1, factors.c_v1, trace)
    mu_v = trace.value(_MU_V, factors.mu_v)
    tau_c = trace(cohesion, c_v1, concrete.f_ck, concrete.gamma_c)
    tau_mu = trace(_friction, mu_v, max(action.sigma_n, 0.0), f_cd)
    tau_s = trace(_anchored_bars, rho, f_yd, mu_v, alpha)
    limit = trace(tau_Rdi_max, f_cd, rho, f_yd, alpha)
    return Resistance(tau_c, tau_mu, tau_s, limit, trace(tau_Rdi, tau_c, tau_mu, tau_s, limit))


def with_short_bars(joint: Joint, action: Action, rho: float, trace: Trace = SILENT) -> Resistance:
    """(8.77)."""
    given, concrete, f_cd = joint.given, joint.concrete, joint.concrete.f_cd_shear
    factors = FACTORS[given.roughness]
    if given.anchorage == "dowel":
        factors = factors._replace(c_v2=0.0, mu_v=0.0, k_v=0.0)
    elif given.roughness in ("rough", "very_rough") and given.topping:
        factors = factors._replace(c_v2=1.2 * factors.c_v2)
    c_v2 = _cohesion_factor(joint, action.sigma_n, _C_V2, factors.c_v2, trace)
    mu_v, k_v = trace.value(_MU_V, factors.mu_v), trace.value(_K_V, factors.k_v)
    k_dowel = trace.value(_K_DOWEL, 0.0 if given.near_edge else factors.k_dowel)
    tau_c = trace(cohesion.variant(clause=_SHORT), c_v2, concrete.f_ck, concrete.gamma_c)
    tau_mu = trace(_friction.variant(clause=_SHORT), mu_v, max(action.sigma_n, 0.0), f_cd)
    tau_s = trace(_short_bars, k_v, rho, joint.steel.f_yd, mu_v, k_dowel, f_cd)
    limit = trace(_short_limit, f_cd)
    return Resistance(
        tau_c, tau_mu, tau_s, limit, trace(tau_Rdi.variant(clause=_SHORT), tau_c, tau_mu, tau_s, limit)
    )


def resistance(joint: Joint, action: Action, rho: float, trace: Trace = SILENT) -> Resistance:
    if action.sigma_n < 0:
        rho = trace(_left_for_shear, rho, shared.rho_t(action.sigma_n, joint.steel.f_yd, joint.given.angle))
    if joint.given.anchorage == "full":
        return with_anchored_bars(joint, action, rho, trace)
    # A joint that holds without bars does not get weaker by a few short ones.
    if with_short_bars(joint, action, rho).value > with_anchored_bars(joint, action, 0).value:
        return with_short_bars(joint, action, rho, trace)
    bare = with_anchored_bars(joint, action, 0, trace)
    trace.remark(
        Text("the joint without bars is at least as strong", "de voeg zonder staven is minstens zo sterk")
    )
    return bare


def required_ratio(joint: Joint, action: Action, rho_t: float) -> float | None:
    if passes(ratio(action.stress, with_anchored_bars(joint, action, 0).value)):
        return rho_t
    with_bars = with_anchored_bars if joint.given.anchorage == "full" else with_short_bars
    for_shear = least_ratio(action.stress, with_bars(joint, action, 0), with_bars(joint, action, 1))
    return None if for_shear is None else for_shear + rho_t
