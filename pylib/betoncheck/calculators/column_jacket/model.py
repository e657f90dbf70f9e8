"""How an old column and its jacket share an axial load. Forces are in kN, sizes in mm and strains in ‰."""

from dataclasses import dataclass
from math import pi
from typing import NamedTuple

from betoncheck.codes.service import E_c_eff
from betoncheck.core.checks import Check
from betoncheck.core.clause import EC2_2004, GEOMETRY, MECHANICS, OUR_RULE
from betoncheck.core.expression import ceil, larger, power, scale, smaller, sqrt
from betoncheck.core.formula import SILENT, Trace, formula
from betoncheck.core.text import Text

from .inputs import THICKNESS

SHARING = Check(
    "sharing",
    Text("Added load on the old column", "Extra belasting op de oude kolom"),
    "kN",
    clause=MECHANICS,
)
CAPACITY = Check(
    "capacity", Text("Column and jacket together", "Kolom en mantel samen"), "kN", clause=OUR_RULE
)
THINNEST = 25

_AREA = Text("Area of the old column", "Oppervlakte van de oude kolom")
_PERIMETER = Text("Perimeter of the old column", "Omtrek van de oude kolom")


@formula("mm²", _AREA, GEOMETRY, name="A")
def rectangle_area(b: float, h: float) -> float:
    return b * h


@formula("mm", _PERIMETER, GEOMETRY, name="u")
def rectangle_perimeter(b: float, h: float) -> float:
    return 2 * (b + h)


@formula("mm²", _AREA, GEOMETRY, name="A")
def circle_area(D: float) -> float:
    return pi * D**2 / 4


@formula("mm", _PERIMETER, GEOMETRY, name="u")
def circle_perimeter(D: float) -> float:
    return pi * D


@formula("kN", Text("Reserve of the old column", "Reserve van de oude kolom"), MECHANICS)
def r(N_Rd: float, N_ex: float) -> float:
    return N_Rd - N_ex


@formula(
    "MPa",
    Text("Modulus of the jacket after creep", "Modulus van de mantel na kruip"),
    EC2_2004("7.4.3(5)", "7.20"),
)
def E_j(E_cm_j: float, phi: float) -> float:
    return E_c_eff(E_cm_j, phi)


@formula(
    "‰",
    Text("Strain of the old column when the jacket hardens", "Stuik van de oude kolom bij het verharden"),
    EC2_2004("3.1.7(1)", "3.17").our_choice,
)
def eps_0(eps_c2: float, N_0: float, N_Rd: float, n: float) -> float:
    return eps_c2 * (1 - power(1 - N_0 / N_Rd, 1 / n))


@formula("MPa", Text("Design strength of the jacket", "Rekensterkte van de mantel"), OUR_RULE.unconfirmed)
def f_cd_j(f_ck_j: float, gamma_c: float) -> float:
    return 0.85 * f_ck_j / gamma_c


@formula("MPa", Text("Stress that the jacket can reach", "Spanning die de mantel kan halen"), OUR_RULE)
def sigma_j(f_cd_j: float, E_j: float, gamma_cE: float, eps_c2: float, eps_0: float, eps_cs: float) -> float:
    return smaller(f_cd_j, E_j / gamma_cE * scale(larger(0, eps_c2 - eps_0 - eps_cs), -3))


@formula("mm²", Text("Area required", "Benodigde oppervlakte"), MECHANICS)
def A_req(E_cm: float, A: float, E_j: float, N_add: float, r: float, sigma_j: float) -> float:
    return larger(E_cm * A / E_j * (N_add / r - 1), scale(N_add - r, 3) / sigma_j)


@formula("mm", Text("Thickness required", "Benodigde dikte"), GEOMETRY)
def t_req(u: float, kappa: float, A_req: float) -> float:
    return (sqrt(u**2 + 4 * kappa * A_req) - u) / (2 * kappa)


@formula("mm", THICKNESS, OUR_RULE, name="t")
def chosen_thickness(t_req: float) -> float:
    return larger(THINNEST, 5 * ceil(t_req / 5))


@formula("mm²", Text("Area of the jacket", "Oppervlakte van de mantel"), GEOMETRY)
def A_j(u: float, kappa: float, t: float) -> float:
    return u * t + kappa * t**2


@formula("kN", SHARING.label, MECHANICS, symbol="delta_N_c")
def dN_column(N_add: float, E_cm: float, A: float, E_j: float, A_j: float) -> float:
    return N_add * E_cm * A / (E_cm * A + E_j * A_j)


@formula("kN", Text("Load on the jacket", "Belasting op de mantel"), MECHANICS, symbol="N_j")
def N_jacket(N_add: float, delta_N_c: float) -> float:
    return N_add - delta_N_c


@formula("kN", Text("Resistance with the jacket", "Weerstand met de mantel"), MECHANICS)
def N_Rd_total(N_Rd: float, sigma_j: float, A_j: float) -> float:
    return N_Rd + scale(sigma_j * A_j, -3)


@formula(
    "mm",
    Text("Length to load the jacket by bond", "Lengte om de mantel via aanhechting te belasten"),
    EC2_2004("6.2.5").unconfirmed,
)
def l_transfer(N_j: float, u: float, f_ctd: float) -> float:
    return scale(N_j, 3) / (u * 0.4 * f_ctd)


class Shares(NamedTuple):
    A_j: float
    dN_column: float
    N_jacket: float
    N_Rd_total: float


@dataclass(frozen=True)
class Column:
    """All but the jacket's thickness. `kappa` is the area of the jacket's corners over t²."""

    A: float
    u: float
    kappa: float
    E_cm: float
    E_j: float
    sigma_j: float
    N_Rd: float
    N_existing: float
    N_added: float
    reserve: float

    @property
    def N_total(self) -> float:
        return self.N_existing + self.N_added

    def shares(self, t: float, trace: Trace = SILENT) -> Shares:
        area = trace(A_j, self.u, self.kappa, t)
        on_column = trace(dN_column, self.N_added, self.E_cm, self.A, self.E_j, area)
        on_jacket = trace(N_jacket, self.N_added, on_column)
        return Shares(area, on_column, on_jacket, trace(N_Rd_total, self.N_Rd, self.sigma_j, area))

    def required_thickness(self, trace: Trace) -> float | None:
        if self.N_added <= self.reserve:
            return trace.value(t_req, 0.0, Text("the old column is enough", "de oude kolom volstaat"))
        if self.sigma_j == 0:
            trace.missing(
                t_req, Text("no strain is left for the jacket", "er is geen stuik over voor de mantel")
            )
            return None
        area = trace(A_req, self.E_cm, self.A, self.E_j, self.N_added, self.reserve, self.sigma_j)
        return trace(t_req, self.u, self.kappa, area)
