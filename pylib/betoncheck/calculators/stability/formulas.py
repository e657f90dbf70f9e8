"""The formulas for a cantilever on a rotation spring. Forces are in kN, lengths in m and stresses in MPa.

Moments are positive toward the extension. A rigid spring has a flexibility of 0.
"""

from betoncheck.core.clause import EC2_2004, EN_1990, MECHANICS
from betoncheck.core.expression import larger, scale
from betoncheck.core.formula import formula
from betoncheck.core.text import Text

_COMBINATION = EN_1990("6.4.3.2")
ANNEX_H = EC2_2004.annex("H").unconfirmed
_OUTRIGGER = MECHANICS.our_choice

# Loads


@formula("kN", Text("Largest axial force", "Grootste normaalkracht"), _COMBINATION, name="N_max")
def high(gamma_G_a: float, gamma_G_b: float, gamma_Q: float, psi_0: float, G: float, Q: float) -> float:
    return larger(gamma_G_a * G + gamma_Q * psi_0 * Q, gamma_G_b * G + gamma_Q * Q)


@formula("kN", Text("Smallest axial force", "Kleinste normaalkracht"), _COMBINATION, name="N_min")
def low(gamma_G_inf: float, G: float) -> float:
    return gamma_G_inf * G


F_BUILDING = high.variant("F_V_0", label=Text("Weight of the building", "Gewicht van het gebouw"))


@formula(
    "kN/m",
    Text("Largest weight of the extension, per metre", "Grootste gewicht van de uitkraging, per meter"),
    _COMBINATION,
)
def w_max(gamma_G_a: float, gamma_G_b: float, gamma_Q: float, psi_0: float, g: float, q: float) -> float:
    return high(gamma_G_a, gamma_G_b, gamma_Q, psi_0, g, q)


@formula(
    "kN/m",
    Text("Smallest weight of the extension, per metre", "Kleinste gewicht van de uitkraging, per meter"),
    _COMBINATION,
)
def w_min(gamma_G_inf: float, g: float) -> float:
    return low(gamma_G_inf, g)


@formula("kN", Text("Weight of the extension", "Gewicht van de uitkraging"), MECHANICS)
def W_Ed(w_max: float, L: float) -> float:
    return w_max * L


@formula("kN", Text("Total vertical load", "Totale verticale belasting"), MECHANICS)
def F_V_Ed(F_V_0: float, W_Ed: float) -> float:
    return F_V_0 + W_Ed


@formula("kN/m", Text("Load from the imperfection", "Belasting door scheefstand"), EC2_2004("5.2"))
def q_i(theta_i: float, F_V_Ed: float, H: float) -> float:
    return theta_i * F_V_Ed / H


@formula("kN/m", Text("Horizontal design load", "Horizontale rekenbelasting"), _COMBINATION)
def q_h(gamma_Q: float, q_w: float, q_i: float) -> float:
    return gamma_Q * q_w + q_i


@formula("kNm", Text("Moment of the extra wind force", "Moment van de extra windkracht"), MECHANICS)
def M_F(gamma_Q: float, F: float, h_F: float) -> float:
    return gamma_Q * F * h_F


# Stiffness and second order


@formula("rad/kNm", Text("Flexibility of the foundation", "Flexibiliteit van de fundering"), MECHANICS)
def f_C(C: float) -> float:
    return 1 / C


@formula("kNm²", Text("Bending stiffness", "Buigstijfheid"), MECHANICS)
def EI(E: float, I: float) -> float:
    return scale(E, 3) * I


@formula("kN", Text("Axial stiffness", "Rekstijfheid"), MECHANICS)
def EA(E: float, A: float) -> float:
    return scale(E, 3) * A


@formula(
    "", Text("Relative flexibility of the foundation", "Relatieve flexibiliteit van de fundering"), ANNEX_H
)
def k(EI: float, f_C: float, H: float) -> float:
    return EI * f_C / H


@formula("kN", Text("Buckling load", "Kniklast"), ANNEX_H)
def F_V_B(n_s: float, k: float, EI: float, H: float) -> float:
    """The 2004 text has 0.7 for 3.9, which overstates the buckling load on a soft foundation."""
    return 7.8 * n_s / (n_s + 1.6) / (1 + 3.9 * k) * EI / H**2


@formula("", Text("Buckling load over vertical load", "Kniklast gedeeld door verticale belasting"), MECHANICS)
def n(F_V_B: float, F_V_Ed: float) -> float:
    return F_V_B / F_V_Ed


@formula("", Text("Magnifier", "Vergrotingsfactor"), ANNEX_H, symbol="alpha")
def amplification(n: float) -> float:
    return n / (n - 1)


@formula(
    "kN",
    Text("Limit for neglecting second order", "Grens voor het verwaarlozen van tweede orde"),
    EC2_2004("5.8.3.3", "5.18"),
)
def F_V_lim(k_1: float, n_s: float, E_cd: float, I: float, H: float) -> float:
    return k_1 * n_s / (n_s + 1.6) * scale(E_cd, 3) * I / H**2


# The reaction at the facade


@formula(
    "kN", Text("Facade reaction on a hinged beam", "Gevelreactie van een scharnierende ligger"), MECHANICS
)
def R_2(P: float, L: float, a: float) -> float:
    return P + P * L / (2 * a)


@formula("rad/kNm", Text("Flexibility at the connection", "Flexibiliteit bij de aansluiting"), MECHANICS)
def f(z: float, EI: float, f_C: float) -> float:
    return z / EI + f_C


@formula(
    "m/kN",
    Text("Gap at the columns from a unit reaction", "Gaping bij de kolommen door een eenheidsreactie"),
    _OUTRIGGER,
)
def d_11(a: float, EI_b: float, e: float, f: float, z: float, EA: float, f_col: float) -> float:
    return a**3 / (3 * EI_b) + e**2 * f + z / EA + f_col


@formula("m", Text("Gap from the weight", "Gaping door het gewicht"), MECHANICS)
def d_g(
    P: float,
    L: float,
    R_2: float,
    Delta: float,
    a: float,
    EI_b: float,
    e: float,
    f: float,
    z: float,
    EA: float,
    f_col: float,
) -> float:
    bending = P * L * a**2 / (12 * EI_b) + e * f * (P * (e + L / 2) - R_2 * e)
    return bending + (P - R_2) * z / EA - R_2 * f_col + scale(Delta, -3)


@formula("m", Text("Gap from the horizontal load", "Gaping door de horizontale belasting"), MECHANICS)
def d_h(e: float, w: float, H: float, z: float, EI: float, f_C: float) -> float:
    return e * w * ((H**3 - (H - z) ** 3) / (6 * EI) + H**2 * f_C / 2)


@formula("kN", Text("Facade reaction from the weight", "Gevelreactie door het gewicht"), MECHANICS)
def R_g(R_2: float, d_g: float, d_11: float) -> float:
    return R_2 + d_g / d_11


@formula(
    "kN",
    Text("Facade reaction from the horizontal load", "Gevelreactie door de horizontale belasting"),
    MECHANICS,
)
def R_h(d_h: float, d_11: float) -> float:
    return d_h / d_11


@formula("kN", Text("Facade reaction", "Gevelreactie"), MECHANICS)
def R(R_g: float, alpha: float, R_h: float) -> float:
    return R_g + alpha * R_h


@formula(
    "kNm",
    Text("Moment of the extension on the bracing", "Moment van de uitkraging op de kern of wanden"),
    MECHANICS,
)
def M_k(P: float, e: float, L: float, R_g: float, R_h: float) -> float:
    return P * (e + L / 2) - (R_g + R_h) * e


@formula(
    "kN",
    Text("Force of the extension on the bracing", "Kracht van de uitkraging op de kern of wanden"),
    MECHANICS,
)
def N_c(W_Ed: float, R_c: float) -> float:
    return W_Ed - R_c


# The ultimate state


@formula("kN", Text("Axial force", "Normaalkracht"), MECHANICS)
def N_x(N: float, x: float, H: float, P: float, R: float) -> float:
    return N * (1 - x / H) + P - R


@formula("kNm", Text("Moment", "Moment"), MECHANICS)
def M_x(alpha: float, s: float, q_h: float, H: float, x: float, M_F: float, M_k: float) -> float:
    return alpha * (s * (q_h * (H - x) ** 2 / 2 + M_F) + M_k)


@formula("MPa", Text("Largest stress", "Grootste spanning"), MECHANICS)
def sigma_max(N_x: float, A: float, M_x: float, W: float) -> float:
    return (N_x / A + abs(M_x) / W) / 1000


@formula("MPa", Text("Smallest stress", "Kleinste spanning"), MECHANICS)
def sigma_min(N_x: float, A: float, M_x: float, W: float) -> float:
    return (N_x / A - abs(M_x) / W) / 1000


@formula("MPa", Text("Tension that the steel can carry", "Trek die de wapening kan opnemen"), MECHANICS)
def sigma_t_Rd(rho: float, f_yd: float) -> float:
    return rho * f_yd


@formula("kN", Text("Load on the column that governs", "Belasting op de maatgevende kolom"), MECHANICS)
def N_col(xi: float, R_max: float) -> float:
    return xi * larger(0, R_max)


# Deflection


@formula("", Text("Magnifier in service", "Vergrotingsfactor in de BGT"), ANNEX_H)
def alpha_k(F_V_k: float, g: float, q: float, L: float, F_V_B: float) -> float:
    return 1 / (1 - (F_V_k + (g + q) * L) / F_V_B)


@formula(
    "m/kNm", Text("Top deflection from a unit moment", "Topuitbuiging door een eenheidsmoment"), MECHANICS
)
def f_t(z: float, H: float, EI: float, f_C: float) -> float:
    return z * (H - z / 2) / EI + H * f_C


@formula("m", Text("Top deflection from wind", "Topuitbuiging door wind"), MECHANICS)
def u_w(q_w: float, F: float, h_F: float, H: float, EI: float, f_C: float) -> float:
    line = q_w * (H**4 / (8 * EI) + H**3 * f_C / 2)
    return line + F * (h_F**2 * (3 * H - h_F) / (6 * EI) + h_F * H * f_C) if F else line


@formula("mm", Text("Top deflection", "Uitbuiging van de top"), MECHANICS)
def u(alpha_k: float, s: float, u_w: float, f_t: float, M_k: float) -> float:
    return alpha_k * abs(s * u_w + f_t * M_k) * 1000


@formula("mm", Text("Deflection limit", "Uitbuigingsgrens"), EN_1990("A1.4.3"))
def u_lim(H: float, n_u: float) -> float:
    return scale(H, 3) / n_u


# What is left

_RESERVE = Text("Moment reserve: {check}", "Momentreserve: {check}")


@formula("kNm", _RESERVE(check=Text("compression", "druk")), MECHANICS, symbol="M_res_c")
def M_res_compression(W: float, f_cd: float, sigma_max: float, alpha: float) -> float:
    return W * scale(f_cd - sigma_max, 3) / alpha


@formula("kNm", _RESERVE(check=Text("tension", "trek")), MECHANICS, symbol="M_res_t")
def M_res_tension(W: float, sigma_t_Rd: float, sigma_min: float, alpha: float) -> float:
    return W * scale(sigma_t_Rd + sigma_min, 3) / alpha


@formula("kNm", _RESERVE(check=Text("piles", "palen")), MECHANICS, symbol="M_res_p")
def M_res_piles(M_res_y: float, alpha: float) -> float:
    return M_res_y / alpha


@formula(
    "kNm",
    _RESERVE(check=Text("deflection, in service", "uitbuiging, in de BGT")),
    MECHANICS,
    symbol="M_res_u",
)
def M_res_deflection(u_lim: float, u: float, f_t: float, alpha_k: float) -> float:
    return scale(u_lim - u, -3) / (f_t * alpha_k)
