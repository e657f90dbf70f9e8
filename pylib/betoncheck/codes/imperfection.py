"""The inclination that stands for geometric imperfections."""

from betoncheck.core.clause import EC2_2004
from betoncheck.core.expression import clamp, sqrt
from betoncheck.core.formula import formula
from betoncheck.core.text import Text

_CLAUSE = EC2_2004("5.2(5)")


@formula("", Text("Reduction for the height", "Reductie voor de hoogte"), _CLAUSE)
def alpha_h(l: float) -> float:
    """`l` is in metres."""
    return clamp(2 / sqrt(l), 2 / 3, 1)


@formula("", Text("Reduction for the number of members", "Reductie voor het aantal elementen"), _CLAUSE)
def alpha_m(m: float) -> float:
    return sqrt(0.5 * (1 + 1 / m))


@formula("", Text("Inclination", "Scheefstand"), EC2_2004("5.2(5)", "5.1"))
def theta_i(theta_0: float, alpha_h: float, alpha_m: float) -> float:
    return theta_0 * alpha_h * alpha_m
