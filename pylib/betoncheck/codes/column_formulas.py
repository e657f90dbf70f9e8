"""The formulas that columns, columns in fire and piles share, in kNm, mm and MPa."""

from betoncheck.core.clause import EC2_2004, GEOMETRY
from betoncheck.core.expression import larger, sqrt
from betoncheck.core.formula import formula
from betoncheck.core.text import Text


@formula(
    "", Text("Mechanical reinforcement ratio", "Mechanische wapeningsverhouding"), EC2_2004("5.8.3.1(1)")
)
def omega(A_s: float, f_yd: float, A_c: float, f_cd: float) -> float:
    return A_s * f_yd / (A_c * f_cd)


@formula("mm", Text("Minimum eccentricity", "Minimale excentriciteit"), EC2_2004("6.1(4)"))
def e_min(h: float) -> float:
    return larger(h / 30, 20)


@formula("kNm", Text("Resultant design moment", "Resulterend rekenmoment"), GEOMETRY)
def M_Ed(M_Edy: float, M_Edz: float) -> float:
    return sqrt(M_Edy**2 + M_Edz**2)
