"""Shear of a circle with hoops or a spiral. The geometry follows Feltham (2004) and Vosslamber (2015)."""

from math import pi

from betoncheck.core.clause import EC2_2004, EC2_2023, GEOMETRY, OUR_RULE, Clause
from betoncheck.core.expression import asin, clamp, cos, larger, scale, sin, smaller, sqrt
from betoncheck.core.formula import formula
from betoncheck.core.text import Text

ROUND = Clause(Text("after Feltham and Vosslamber", "naar Feltham en Vosslamber"))

_WIDTH = Text("Width that carries shear", "Breedte die dwarskracht opneemt")
_RATIO = Text("Ratio of tension steel", "Wapeningsverhouding van de trekwapening")
_LEVER = Text("Lever arm", "Inwendige hefboomsarm")
_LINKS = Text("Link area that acts along the shear", "Werkzame beugeldoorsnede")
_SHIFTED = Text("Moment with the pull of the truss", "Moment met de trek uit het vakwerk")


def _segment(angle: float) -> float:
    """The part of a unit circle above a chord that lies sin(angle) below the centre."""
    return pi / 2 + angle + sin(angle) * cos(angle)


@formula(
    "rad",
    Text("Angle to the centroid of the tension bars", "Hoek naar het zwaartepunt van de trekstaven"),
    ROUND,
)
def alpha_s(r_s: float, e: float, r: float) -> float:
    return asin((2 * r_s / pi - e) / r)


@formula("rad", Text("The same angle on the link circle", "Dezelfde hoek op de beugelcirkel"), ROUND)
def beta(r_s: float, r_v: float) -> float:
    return asin(2 * r_s / (pi * r_v))


@formula("mm", Text("Effective depth", "Nuttige hoogte"), ROUND)
def d(r: float, alpha_s: float) -> float:
    return r * (1 + sin(alpha_s))


@formula(
    "mm",
    Text("Width of a rectangle inside the links", "Breedte van een rechthoek binnen de beugels"),
    OUR_RULE,
    name="b_w",
)
def inscribed_width(r_v: float, beta: float) -> float:
    return 2 * r_v * cos(beta)


@formula("mm", _WIDTH, ROUND, name="b_w")
def segment_width(r: float, alpha_s: float, d: float) -> float:
    return r**2 * _segment(alpha_s) / d


@formula("", _RATIO, OUR_RULE, name="rho_l")
def inscribed_ratio(A_s: float, b_w: float, r_s: float, d: float) -> float:
    return A_s * asin(smaller(1, b_w / (2 * r_s))) / (pi * b_w * d)


@formula("", _RATIO, ROUND, name="rho_l")
def segment_ratio(A_s: float, b_w: float, d: float) -> float:
    return A_s / (2 * b_w * d)


@formula("mm²", Text("Shear area", "Afschuifoppervlak"), ROUND)
def A_v(b_w: float, d: float) -> float:
    return b_w * d


@formula("", Text("Legs that a hoop is worth", "Werkzame sneden van een ronde beugel"), ROUND)
def k_c(beta: float) -> float:
    return _segment(beta) / (1 + sin(beta))


@formula("", Text("Effectiveness of a spiral", "Effectiviteit van een spiraal"), ROUND)
def k_s(k_c: float, alpha_s: float, beta: float, s: float, D: float, r_v: float) -> float:
    return (k_c * (1 + sin(alpha_s)) - 2 * s * (1 + sin(beta)) / (pi * D)) / (
        2 * sqrt(1 + (s / (2 * pi * r_v)) ** 2)
    )


@formula("", Text("Spiral relative to hoops", "Spiraal ten opzichte van beugels"), ROUND)
def k_p(k_s: float, k_c: float, alpha_s: float) -> float:
    return larger(0, 2 * k_s / (k_c * (1 + sin(alpha_s))))


@formula("mm²/m", _LINKS, ROUND)
def a_sw(k_c: float, k_p: float, A_w: float, s: float) -> float:
    return scale(k_c * k_p * A_w / s, 3)


@formula("mm²/m", _LINKS, EC2_2023("8.2.3(9)"), name="a_sw")
def a_sw_2023(b_w: float, D_h: float, k_p: float, A_w: float, s: float) -> float:
    return scale(2 * (b_w / D_h) * k_p * A_w / s, 3)


@formula("mm²/m", Text("Both legs of the links", "Beide sneden van de beugels"), GEOMETRY, name="a_sw_prov")
def both_legs(A_w: float, s: float) -> float:
    return scale(2 * A_w / s, 3)


@formula("mm", _LEVER, EC2_2004("6.2.3(1)"))
def z(d: float) -> float:
    return 0.9 * d


@formula("mm", _LEVER, EC2_2023("8.2.3(9)").our_choice, name="z")
def z_2023(d: float, a_c: float) -> float:
    """`a_c` is the depth of the concrete force."""
    return clamp(d - a_c, 0.5 * d, 0.9 * d)


@formula(
    "",
    Text("Steepest strut that the links allow", "Steilste drukdiagonaal die de beugels toelaten"),
    OUR_RULE,
)
def cot_theta_shift(V_Ed: float, a_sw: float, f_yd: float, z: float, cot_theta_max: float) -> float:
    return clamp(scale(V_Ed, 6) / (a_sw * f_yd * z), 1, cot_theta_max)


@formula("kNm", _SHIFTED, EC2_2004("6.2.3(7)").unconfirmed)
def M_Ed_shift(M_Ed: float, z: float, cot_theta_shift: float, V_Ed: float) -> float:
    return M_Ed + scale(0.5 * z * cot_theta_shift * V_Ed, -3)


@formula(
    "kNm",
    Text("Capped at the peak moment", "Begrensd op het grootste moment"),
    EC2_2004("6.2.3(7)").unconfirmed,
    name="M_Ed_shift",
)
def capped_shift(M_Ed: float, M_Ed_shift: float, M_max: float) -> float:
    return larger(M_Ed, smaller(M_Ed_shift, M_max))
