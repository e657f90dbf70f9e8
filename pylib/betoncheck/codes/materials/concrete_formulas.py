"""The formulas for the properties of concrete."""

from betoncheck.core.clause import EC2_2004, EC2_2023, VBC
from betoncheck.core.expression import cbrt, ln, power, smaller
from betoncheck.core.formula import Quantity, formula
from betoncheck.core.text import Text

_TABLE = EC2_2004.table("3.1")
_DESIGN = Text("Design compressive strength", "Rekenwaarde van de druksterkte")
_TENSILE = Text("Mean tensile strength", "Gemiddelde treksterkte")
_MODULUS = Text("Modulus of elasticity", "Elasticiteitsmodulus")

F_CK = Quantity("f_ck", "MPa", Text("Cylinder strength", "Cilinderdruksterkte"))
F_CK_CUBE = Quantity("f_ck_cube", "MPa", Text("Cube strength", "Kubusdruksterkte"))


@formula("MPa", Text("Mean compressive strength", "Gemiddelde druksterkte"), _TABLE)
def f_cm(f_ck: float) -> float:
    return f_ck + 8


@formula(
    "",
    Text("Partial factor without a casing", "Partiële factor zonder blijvende buis"),
    EC2_2004("2.4.2.5(2)"),
)
def gamma_pile(k_f: float, gamma: float) -> float:
    return k_f * gamma


@formula("MPa", _DESIGN, EC2_2004("3.1.6(1)", "3.15"))
def f_cd(alpha_cc: float, f_ck: float, gamma_c: float) -> float:
    return alpha_cc * f_ck / gamma_c


@formula("", Text("Brittleness factor", "Brosheidsfactor"), EC2_2023("5.1.6(1)", "5.4"))
def eta_cc(f_ck_ref: float, f_ck: float) -> float:
    return smaller(1, cbrt(f_ck_ref / f_ck))


@formula("MPa", _DESIGN, EC2_2023("5.1.6(1)", "5.3"), name="f_cd")
def f_cd_2023(eta_cc: float, k_tc: float, f_ck: float, gamma_c: float) -> float:
    return eta_cc * k_tc * f_ck / gamma_c


@formula("MPa", _DESIGN, VBC, name="f_cd")
def f_cd_nen(f_ck_cube: float) -> float:
    return 0.6 * f_ck_cube


@formula("MPa", _MODULUS, _TABLE)
def E_cm(f_cm: float) -> float:
    return 22000 * power(f_cm / 10, 0.3)


@formula("MPa", _MODULUS, EC2_2023("5.1.4", "5.1"), name="E_cm")
def E_cm_2023(f_cm: float) -> float:
    return 9500 * cbrt(f_cm)


@formula("MPa", Text("Design modulus", "Rekenwaarde van de E-modulus"), EC2_2004("5.8.6(3)", "5.20"))
def E_cd(E_cm: float, gamma_cE: float) -> float:
    return E_cm / gamma_cE


@formula("MPa", _TENSILE, _TABLE)
def f_ctm(f_ck: float) -> float:
    return 0.3 * power(f_ck, 2 / 3)


@formula("MPa", _TENSILE, _TABLE, name="f_ctm")
def f_ctm_high(f_cm: float) -> float:
    return 2.12 * ln(1 + f_cm / 10)


@formula("MPa", _TENSILE, EC2_2023.table("5.1"), name="f_ctm")
def f_ctm_high_2023(f_ck: float) -> float:
    return 1.1 * cbrt(f_ck)


@formula(
    "MPa", Text("Design tensile strength", "Rekenwaarde van de treksterkte"), EC2_2004("3.1.6(2)", "3.16")
)
def f_ctd(alpha_ct: float, f_ctm: float, gamma_c: float) -> float:
    return alpha_ct * 0.7 * f_ctm / gamma_c


# The shape of the stress block above C50/60.


@formula("‰", Text("Ultimate strain", "Grensstuik"), _TABLE)
def eps_cu2(f_ck: float) -> float:
    return 2.6 + 35 * ((90 - f_ck) / 100) ** 4


eps_cu3 = eps_cu2.variant("eps_cu3")


@formula("‰", Text("Strain at peak stress", "Stuik bij de grootste spanning"), _TABLE)
def eps_c2(f_ck: float, eps_cu2: float) -> float:
    return smaller(2 + 0.085 * power(f_ck - 50, 0.53), eps_cu2)


@formula("‰", eps_c2.label, _TABLE)
def eps_c3(f_ck: float) -> float:
    return 1.75 + 0.55 * (f_ck - 50) / 40


@formula("", Text("Exponent of the parabola", "Exponent van de parabool"), _TABLE)
def n(f_ck: float) -> float:
    return 1.4 + 23.4 * ((90 - f_ck) / 100) ** 4


@formula("", Text("Depth factor of the block", "Hoogtefactor van het blok"), EC2_2004("3.1.7(3)", "3.20"))
def lambda_(f_ck: float) -> float:
    return 0.8 - (f_ck - 50) / 400


@formula("", Text("Stress factor of the block", "Spanningsfactor van het blok"), EC2_2004("3.1.7(3)", "3.22"))
def eta(f_ck: float) -> float:
    return 1 - (f_ck - 50) / 200
