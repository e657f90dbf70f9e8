"""The formulas of a section and a member, in kN, kNm and mm. `h` is the depth for the axis in hand."""

from math import pi

from betoncheck.core.clause import EC2_2004, GEOMETRY, OUR_RULE, VBC
from betoncheck.core.expression import clamp, larger, power, scale, smaller, sqrt
from betoncheck.core.formula import Quantity, formula
from betoncheck.core.text import Text

_EFFECTIVE_LENGTH = Text("Effective length", "Kniklengte")
_SLENDERNESS = Text("Slenderness", "Slankheid")
_LIMIT = Text("Slenderness limit", "Grensslankheid")
_SECOND_ORDER = Text("Second-order moment", "Tweede-ordemoment")

A_C = Quantity("A_c", "mm²", Text("Gross concrete area", "Bruto betonoppervlakte"), GEOMETRY)
A_S = Quantity("A_s", "mm²", Text("Area of the bars", "Oppervlakte van de wapening"), GEOMETRY)
I_C = Quantity(
    "I_c", "mm⁴", Text("Second moment of the concrete", "Traagheidsmoment van het beton"), GEOMETRY
)
I_S = Quantity("I_s", "mm⁴", Text("Second moment of the bars", "Traagheidsmoment van de wapening"), GEOMETRY)
M_B = Quantity("M_b", "kNm", Text("Larger end moment", "Grootste eindmoment"))
M_A = Quantity("M_a", "kNm", Text("Other end moment", "Andere eindmoment"))
C_CURVATURE = Quantity(
    "c", "", Text("Distribution of the curvature", "Verdeling van de kromming"), EC2_2004("5.8.8.2(4)")
)


@formula("", Text("Relative axial force", "Relatieve normaalkracht"), EC2_2004("5.8.3.1(1)"))
def n(N_Ed: float, A_c: float, f_cd: float) -> float:
    return scale(N_Ed, 3) / (A_c * f_cd)


@formula(
    "", Text("Force over the plastic resistance", "Normaalkracht gedeeld door de plastische weerstand"), VBC
)
def alpha_n(N_Ed: float, A_c: float, f_cd: float, A_s: float, f_yd: float) -> float:
    return scale(N_Ed, 3) / (A_c * f_cd + A_s * f_yd)


@formula(
    "kNm",
    Text("Moment at the minimum eccentricity", "Moment bij de minimale excentriciteit"),
    OUR_RULE,
    name="M_Ed",
)
def least_moment(N_Ed: float, e_min: float) -> float:
    return scale(N_Ed * e_min, -3)


@formula("mm", _EFFECTIVE_LENGTH, EC2_2004("5.8.3.2(3)", "5.15"), name="l_0")
def l_0_braced(l: float, k_1: float, k_2: float) -> float:
    return 0.5 * l * sqrt((1 + k_1 / (0.45 + k_1)) * (1 + k_2 / (0.45 + k_2)))


@formula("mm", _EFFECTIVE_LENGTH, EC2_2004("5.8.3.2(3)", "5.16"), name="l_0")
def l_0_unbraced(l: float, k_1: float, k_2: float) -> float:
    return l * larger(sqrt(1 + 10 * k_1 * k_2 / (k_1 + k_2)), (1 + k_1 / (1 + k_1)) * (1 + k_2 / (1 + k_2)))


L_0 = Quantity("l_0", "mm", _EFFECTIVE_LENGTH)


@formula("mm", Text("Imperfection", "Imperfectie"), EC2_2004("5.2(7)", "5.2"))
def e_i(theta_0: float, alpha_h: float, l_0: float) -> float:
    return theta_0 * alpha_h * l_0 / 2


@formula("", _SLENDERNESS, EC2_2004("5.8.3.2(1)", "5.14"))
def lambda_(l_0: float, I_c: float, A_c: float) -> float:
    return l_0 / sqrt(I_c / A_c)


@formula(
    "kNm",
    Text("Larger end moment with imperfection", "Grootste eindmoment met imperfectie"),
    EC2_2004("5.8.8.2(2)"),
)
def M_02(M_b: float, N_Ed: float, e_i: float) -> float:
    return M_b + scale(N_Ed * e_i, -3)


@formula(
    "kNm",
    Text("Other end moment with imperfection", "Andere eindmoment met imperfectie"),
    EC2_2004("5.8.8.2(2)"),
)
def M_01(M_a: float, N_Ed: float, e_i: float) -> float:
    return M_02(M_a, N_Ed, e_i)


@formula("", Text("Moment ratio", "Momentenverhouding"), EC2_2004("5.8.3.1(1)"))
def r_m(M_01: float, M_02: float) -> float:
    return M_01 / M_02


@formula("", _LIMIT, EC2_2004("5.8.3.1(1)", "5.13N"))
def lambda_lim(phi_ef: float, omega: float, r_m: float, n: float) -> float:
    return 20 * sqrt(1 + 2 * omega) * (1.7 - r_m) / ((1 + 0.2 * phi_ef) * sqrt(n))


@formula(
    "kNm",
    Text("Equivalent first-order moment", "Equivalent eerste-ordemoment"),
    EC2_2004("5.8.8.2(2)", "5.32"),
)
def M_0e(M_02: float, M_01: float) -> float:
    return larger(0.6 * M_02 + 0.4 * M_01, 0.4 * M_02)


@formula(
    "kNm",
    Text("Raised to the minimum eccentricity", "Verhoogd tot de minimale excentriciteit"),
    EC2_2004("6.1(4)").our_choice,
    name="M_0e",
)
def raised(M_0e: float, N_Ed: float, e_min: float) -> float:
    return larger(M_0e, least_moment(N_Ed, e_min))


@formula(
    "",
    Text("Correction for the axial force", "Correctie voor de normaalkracht"),
    EC2_2004("5.8.8.3(3)", "5.36"),
)
def K_r(omega: float, n: float) -> float:
    return clamp((1 + omega - n) / (1 + omega - 0.4), 0, 1)


@formula("", Text("Factor for creep", "Factor voor kruip"), EC2_2004("5.8.8.3(4)", "5.37"))
def K_phi(f_ck: float, lambda_: float, phi_ef: float) -> float:
    return larger(1, 1 + (0.35 + f_ck / 200 - lambda_ / 150) * phi_ef)


@formula("mm", Text("Effective depth", "Nuttige hoogte"), EC2_2004("5.8.8.3(2)", "5.35"))
def d(h: float, I_s: float, A_s: float) -> float:
    return h / 2 + sqrt(I_s / A_s)


@formula("1/m", Text("Nominal curvature", "Nominale kromming"), EC2_2004("5.8.8.3(1)", "5.34"))
def kappa(K_r: float, K_phi: float, f_yd: float, E_s: float, d: float) -> float:
    return scale(K_r * K_phi * f_yd / (E_s * 0.45 * d), 3)


@formula("kNm", _SECOND_ORDER, EC2_2004("5.8.8.2(3)", "5.33"))
def M_2(N_Ed: float, kappa: float, l_0: float, c: float) -> float:
    return scale(N_Ed * kappa * l_0**2 / c, -6)


@formula(
    "",
    Text("Factor for cracking and creep", "Factor voor scheurvorming en kruip"),
    EC2_2004("5.8.7.2(2)", "5.22"),
)
def K_c(f_ck: float, n: float, lambda_: float, phi_ef: float) -> float:
    return sqrt(f_ck / 20) * smaller(0.2, n * lambda_ / 170) / (1 + phi_ef)


@formula("kNm²", Text("Nominal stiffness", "Nominale stijfheid"), EC2_2004("5.8.7.2(1)", "5.21"))
def EI(K_c: float, E_cd: float, I_c: float, E_s: float, I_s: float) -> float:
    return scale(K_c * E_cd * I_c + E_s * I_s, -9)


@formula("kN", Text("Buckling load", "Kniklast"), EC2_2004("5.8.7.3(1)"))
def N_B(EI: float, l_0: float) -> float:
    return scale(pi**2 * EI / l_0**2, 6)


@formula("kNm", _SECOND_ORDER, EC2_2004("5.8.7.3(1)", "5.28"), name="M_2")
def M_2_stiffness(M_0e: float, c_0: float, N_B: float, N_Ed: float) -> float:
    return M_0e * pi**2 / (c_0 * (N_B / N_Ed - 1))


@formula("kNm", Text("Moment near the other end", "Moment nabij het andere einde"), EC2_2004("5.8.8.2"))
def M_far(M_a: float, N_Ed: float, e_i: float, M_2: float) -> float:
    return M_02(abs(M_a), N_Ed, e_i) + M_2 / 2


@formula("kNm", Text("Design moment", "Rekenmoment"), EC2_2004("5.8.8.2(1)", "5.31"))
def M_design(M_02: float, M_0e: float, M_2: float, M_far: float) -> float:
    return larger(M_02, M_0e + M_2, M_far)


@formula(
    "kNm",
    Text("Moment if the member bows the other way", "Moment bij uitbuigen naar de andere zijde"),
    OUR_RULE,
)
def M_rev(M_design_0: float, M_b: float, M_a: float) -> float:
    return M_design_0 - larger(0.6 * M_b + 0.4 * M_a, 0)


@formula("", _SLENDERNESS, VBC, name="lambda")
def lambda_nen(l_c: float, h: float) -> float:
    return l_c / h


@formula("", _LIMIT, VBC.unconfirmed, name="lambda_lim")
def lambda_lim_nen(alpha_n: float) -> float:
    if alpha_n <= 0.25:
        return 5 / sqrt(alpha_n)
    return smaller(10, 15 - 10 * alpha_n)


A_EXPONENT = Quantity(
    "a", "", Text("Exponent for two moments", "Exponent voor dubbele buiging"), EC2_2004("5.8.9(4)")
)


@formula(
    "", Text("Sum for two moments", "Som voor dubbele buiging"), EC2_2004("5.8.9(4)", "5.39"), symbol="S"
)
def biaxial_sum(M_Edy: float, M_Rdy: float, M_Edz: float, M_Rdz: float, a: float) -> float:
    return power(abs(M_Edy) / M_Rdy, a) + power(abs(M_Edz) / M_Rdz, a)


@formula(
    "",
    Text("Unity check in proportion to the moments", "Unity check evenredig met de momenten"),
    OUR_RULE,
    name="unity",
    symbol="UC",
)
def biaxial_unity(S: float, a: float) -> float:
    return power(S, 1 / a)


@formula(
    "",
    Text("Unity check for the axial force", "Unity check voor de normaalkracht"),
    EC2_2004("6.1"),
    name="unity",
    symbol="UC",
)
def axial_unity(N_Ed: float, N_Rd: float) -> float:
    return N_Ed / N_Rd
