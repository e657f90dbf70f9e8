"""The resistance of a joint to EN 1992-1-1:2004, 6.2.5."""

from betoncheck.codes.shear import nu
from betoncheck.core.clause import EC2_2004
from betoncheck.core.expression import cos_deg, sin_deg, smaller
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.text import Text

from .inputs import Roughness
from .joint import (
    COHESION,
    MU,
    RESISTANCE,
    STEEL_TERM,
    UPPER_LIMIT,
    Action,
    Joint,
    Resistance,
    friction,
    least_ratio,
)

FACTORS: dict[Roughness, tuple[float, float]] = {
    "very_smooth": (0.025, 0.5),
    "smooth": (0.20, 0.6),
    "rough": (0.40, 0.7),
    "very_rough": (0.40, 0.7),
    "keyed": (0.50, 0.9),
}
"""c and μ."""

_EQUATION = EC2_2004("6.2.5(1)", "6.25")
C = Quantity("c", "", Text("Cohesion factor", "Cohesiefactor"), EC2_2004("6.2.5(2)"))


@formula("MPa", COHESION, _EQUATION, symbol="v_c")
def cohesion(c: float, f_ctd: float) -> float:
    return c * f_ctd


@formula("MPa", STEEL_TERM, _EQUATION, symbol="v_s")
def steel_term(rho_i: float, f_yd: float, mu: float, alpha: float) -> float:
    return rho_i * f_yd * (mu * sin_deg(alpha) + cos_deg(alpha))


@formula("MPa", UPPER_LIMIT, _EQUATION)
def v_Rdi_max(nu: float, f_cd: float) -> float:
    return 0.5 * nu * f_cd


@formula("MPa", RESISTANCE, _EQUATION)
def v_Rdi(v_c: float, v_mu: float, v_s: float, v_Rdi_max: float) -> float:
    return smaller(v_c + v_mu + v_s, v_Rdi_max)


def cohesion_factor(joint: Joint, sigma_n: float, trace: Trace = SILENT) -> float:
    given = joint.given
    c = given.c if given.roughness == "very_smooth" else FACTORS[given.roughness][0]
    if sigma_n < 0:
        return trace.value(C, 0.0, Text("none under tension", "geen bij trek"))
    if given.cracked and given.roughness != "keyed":
        clause = (
            EC2_2004("6.2.5(4)").our_choice
            if given.roughness == "very_smooth"
            else EC2_2004("6.2.5(4)").unconfirmed
        )
        return trace.value(
            C.variant(clause=clause), 0.0, Text("none in a cracked joint", "geen in een gescheurde voeg")
        )
    if given.dynamic:
        halved = Text("halved for a dynamic load", "gehalveerd voor dynamische belasting")
        return trace.value(C.variant(clause=EC2_2004("6.2.5(5)").unconfirmed), c / 2, halved)
    return trace.value(C, c)


def resistance(joint: Joint, action: Action, rho: float, trace: Trace = SILENT) -> Resistance:
    concrete, f_cd = joint.concrete, joint.concrete.f_cd_shear
    c = cohesion_factor(joint, action.sigma_n, trace)
    mu = trace.value(MU, FACTORS[joint.given.roughness][1])
    v_c = trace(cohesion, c, concrete.f_ctd)
    v_mu = trace(friction, mu, action.sigma_n, f_cd)
    v_s = trace(steel_term, 0.0 if action.angle is None else rho, joint.steel.f_yd, mu, action.angle or 90)
    limit = trace(v_Rdi_max, trace(nu, concrete.f_ck), f_cd)
    return Resistance(v_c, v_mu, v_s, limit, trace(v_Rdi, v_c, v_mu, v_s, limit))


def required_ratio(joint: Joint, action: Action, rho_t: float) -> float | None:
    for_shear = least_ratio(action.stress, resistance(joint, action, 0), resistance(joint, action, 1))
    return None if for_shear is None else max(for_shear, rho_t)
