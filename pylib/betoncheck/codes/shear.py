"""Shear without links, and the limits on the concrete strut."""

from typing import Any, NamedTuple

from betoncheck.core.clause import EC2_2004, EC2_2023
from betoncheck.core.expression import cbrt, larger, power, scale, smaller, sqrt
from betoncheck.core.formula import Quantity, Trace, formula
from betoncheck.core.inputs import number
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .materials import AggregateInputs, Concrete, Steel, roughness_size
from .national import COT_THETA_MAX

LARGEST_RHO_L = 0.02
"""The 2004 edition counts no more tension steel than this."""

_RESISTANCE = Text("Shear resistance without links", "Dwarskrachtweerstand zonder beugels")
_LEAST_STRESS = Text("Least shear strength", "Ondergrens van de schuifsterkte")
_STRESS = Text("Shear strength without links", "Schuifsterkte zonder beugels")


@formula("", Text("Ratio of tension steel", "Wapeningsverhouding"), EC2_2004("6.2.2(1)"), name="rho_l")
def tension_ratio(A_s: float, b_w: float, d: float) -> float:
    return A_s / (b_w * d)


@formula("", Text("Size factor", "Schaalfactor"), EC2_2004("6.2.2(1)"), name="k")
def size_factor(d: float) -> float:
    return smaller(2, 1 + sqrt(200 / d))


@formula(
    "", Text("Coefficient of the concrete term", "Coëfficiënt van het betonaandeel"), EC2_2004("6.2.2(1)")
)
def C_Rd_c(gamma_c: float) -> float:
    return 0.18 / gamma_c


@formula("MPa", _LEAST_STRESS, EC2_2004("6.2.2(1)", "6.3N"))
def v_min(k: float, f_ck: float) -> float:
    return 0.035 * power(k, 1.5) * sqrt(f_ck)


@formula("MPa", Text("Mean axial stress", "Gemiddelde normaalspanning"), EC2_2004("6.2.2(1)"))
def sigma_cp(N_Ed: float, A_c: float, f_cd: float) -> float:
    return smaller(scale(N_Ed, 3) / A_c, 0.2 * f_cd)


@formula("MPa", _STRESS, EC2_2004("6.2.2(1)", "6.2"))
def v_Rd_c(
    C_Rd_c: float, k: float, rho_l: float, f_ck: float, v_min: float, k_1: float, sigma_cp: float
) -> float:
    """Also (6.47) for punching. Tension can make it negative."""
    return larger(C_Rd_c * k * cbrt(100 * smaller(rho_l, LARGEST_RHO_L) * f_ck), v_min) + k_1 * sigma_cp


@formula("kN", _RESISTANCE, EC2_2004("6.2.2(1)", "6.2"))
def V_Rd_c(v_Rd_c: float, b_w: float, d: float) -> float:
    return scale(larger(v_Rd_c, 0) * b_w * d, -3)


@formula("MPa", _LEAST_STRESS, EC2_2023("8.2.1(4)", "8.20"))
def tau_Rdc_min(gamma_V: float, f_ck: float, f_yd: float, d_dg: float, d: float) -> float:
    return 11 / gamma_V * sqrt(f_ck * d_dg / (f_yd * d))


@formula("", Text("Factor for axial force", "Factor voor normaalkracht"), EC2_2023("8.2.2(4)", "8.31"))
def k_vp(N_Ed: float, M_Ed: float, V_Ed: float, d: float) -> float:
    """Multiplied through by |V_Ed|, which may then be zero."""
    return larger(0.1, 1 - N_Ed * d / (3 * larger(scale(abs(M_Ed), 3), abs(V_Ed) * d)))


@formula("MPa", _STRESS, EC2_2023("8.2.2(2)", "8.27"))
def tau_Rd_c(
    gamma_V: float, rho_l: float, f_ck: float, d_dg: float, k_vp: float, d: float, tau_Rdc_min: float
) -> float:
    return larger(0.66 / gamma_V * cbrt(100 * rho_l * f_ck * d_dg / (k_vp * d)), tau_Rdc_min)


@formula("kN", _RESISTANCE, EC2_2023("8.2.2(2)"), name="V_Rd_c")
def V_Rd_c_2023(tau_Rd_c: float, b_w: float, z: float) -> float:
    return scale(tau_Rd_c * b_w * z, -3)


@formula(
    "",
    Text("Strength factor of cracked concrete", "Sterktefactor van gescheurd beton"),
    EC2_2004("6.2.2(6)", "6.6N"),
)
def nu(f_ck: float) -> float:
    return 0.6 * (1 - f_ck / 250)


V_RD_C_MIN = Quantity("V_Rd_c_min", "kN", Text("Least resistance without links", "Ondergrens zonder beugels"))
_NU_2023 = nu.variant(clause=EC2_2023("8.2.3").unconfirmed)


class Unlinked(NamedTuple):
    """Forces in kN. `stress` is v_Rd,c or τ_Rd,c; `k_vp` exists in the second generation only."""

    V_Rd_c: float
    V_Rd_c_min: float
    stress: float
    k_vp: float | None


def shear_without_links(
    sheet: Sheet,
    trace: Trace,
    concrete: Concrete,
    steel: Steel,
    aggregate: AggregateInputs | None,
    *,
    b_w: float,
    d: float,
    rho_l: float,
    z: float | None = None,
    N_Ed: float = 0.0,
    A_c: float = 0.0,
    M_Ed: float = 0.0,
    V_Ed: float = 0.0,
) -> Unlinked:
    """V_Rd,c. `A_c` goes with `N_Ed`; `aggregate`, `z`, `M_Ed` and `V_Ed` matter in the second generation."""
    f_ck = concrete.f_ck
    if not sheet.second_generation:
        k = trace(size_factor, d)
        least = trace(v_min, k, f_ck)
        axial = trace(sigma_cp, N_Ed, A_c, concrete.f_cd_shear) if N_Ed else 0.0
        stress = trace(v_Rd_c, trace(C_Rd_c, concrete.gamma_c), k, rho_l, f_ck, least, 0.15, axial)
        return Unlinked(
            trace(V_Rd_c, stress, b_w, d), V_Rd_c(least + 0.15 * axial, b_w, d), max(stress, 0.0), None
        )
    assert aggregate is not None
    z = 0.9 * d if z is None else z
    d_dg = roughness_size(sheet, trace, aggregate, f_ck)
    least = trace(tau_Rdc_min, concrete.gamma_V, f_ck, steel.f_yd, d_dg, d)
    axial = trace(k_vp, N_Ed, M_Ed, V_Ed, d) if N_Ed and (M_Ed or V_Ed) else 1.0
    stress = trace(tau_Rd_c, concrete.gamma_V, rho_l, f_ck, d_dg, axial, d, least)
    return Unlinked(trace(V_Rd_c_2023, stress, b_w, z), V_Rd_c_2023(least, b_w, z), stress, axial)


def strut_factor(sheet: Sheet, trace: Trace, f_ck: float) -> float:
    """ν."""
    return trace.value(_NU_2023, 0.5) if sheet.second_generation else trace(nu, f_ck)


def cot_theta_input() -> Any:
    return number(
        Text("Strut slope", "Helling van de drukdiagonaal"),
        min=1,
        max=2.5,
        default=None,
        default_text=Text("the best", "de gunstigste"),
        help=Text("From 1 to the national limit.", "Van 1 tot de nationale grens."),
    )


def flattest_strut(
    sheet: Sheet, steel: Steel, cot_theta: float | None, N_Ed: float = 0.0, V_Ed: float = 0.0
) -> float:
    """The largest cot θ for this load. A `cot_theta` above the national limit is refused."""
    limit = sheet.national(COT_THETA_MAX)
    if cot_theta is not None and cot_theta > limit:
        message = Text(
            "Enter a number from 1 to {limit}.", "Vul een getal van 1 tot en met {limit} in.", limit=limit
        )
        raise Refusal("cot_theta", message)
    if not sheet.second_generation:
        return limit
    if N_Ed < 0:
        limit -= 0.1 * abs(N_Ed / V_Ed) if V_Ed else limit
    return max(1.0, 0.8 * limit if steel.ductility == "A" else limit)
