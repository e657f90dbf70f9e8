"""The joint as the editions see it, and the resistance that they return."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from betoncheck.codes.areas import bar_area
from betoncheck.codes.materials import Concrete, Steel
from betoncheck.core.checks import passes, ratio
from betoncheck.core.clause import EC2_2004, GEOMETRY, OUR_RULE
from betoncheck.core.expression import scale, sin_deg, smaller
from betoncheck.core.formula import Quantity, formula
from betoncheck.core.text import Text

from .inputs import Inputs

COHESION = Text("Cohesion", "Cohesie")
FRICTION = Text("Friction", "Wrijving")
STEEL_TERM = Text("Share of the bars", "Aandeel van de staven")
UPPER_LIMIT = Text("Upper limit", "Bovengrens")
RESISTANCE = Text("Shear resistance", "Afschuifweerstand")
ACTING = Text("Acting shear stress", "Optredende schuifspanning")

MU = Quantity("mu", "", Text("Friction coefficient", "Wrijvingscoëfficiënt"), EC2_2004("6.2.5(2)"))


@dataclass(frozen=True)
class Joint:
    given: Inputs
    concrete: Concrete
    steel: Steel
    rho_i: float


class Action(NamedTuple):
    """What one load does to the joint. `angle` is `None` where inclined bars do not resist it."""

    stress: float
    sigma_n: float
    angle: float | None


class Resistance(NamedTuple):
    """The three terms of a formula and its upper limit, in MPa."""

    cohesion: float
    friction: float
    steel_term: float
    limit: float
    value: float

    @property
    def total(self) -> float:
        return self.cohesion + self.friction + self.steel_term


@formula(
    "",
    Text("Reinforcement ratio", "Wapeningsverhouding"),
    GEOMETRY,
    symbols={"legs": "n", "spacing": "s"},
)
def rho_i(legs: float, dia: float, spacing: float, b_i: float) -> float:
    return legs * bar_area(dia) / (spacing * b_i)


@formula("MPa", ACTING, EC2_2004("6.2.5(1)", "6.24"), name="v_Edi")
def composite_stress(beta: float, V_Ed: float, z: float, b_i: float) -> float:
    return beta * scale(abs(V_Ed), 3) / (z * b_i)


@formula("MPa", ACTING, EC2_2004("6.2.5(1)"), name="v_Edi", symbols={"length": "l"})
def direct_stress(V_Ed: float, length: float, b_i: float) -> float:
    return scale(abs(V_Ed), 3) / (length * b_i)


@formula("MPa", FRICTION, EC2_2004("6.2.5(1)", "6.25"), symbol="v_mu")
def friction(mu: float, sigma_n: float, f_cd: float) -> float:
    return mu * smaller(sigma_n, 0.6 * f_cd)


@formula("", Text("Ratio that the tension needs", "Verhouding nodig voor de trek"), OUR_RULE)
def rho_t(sigma_n: float, f_yd: float, alpha: float) -> float:
    return abs(sigma_n) / (f_yd * sin_deg(alpha))


@formula("mm²/m", Text("Reinforcement required", "Benodigde wapening"), GEOMETRY)
def a_s_req(rho_i_req: float, b_i: float) -> float:
    return scale(rho_i_req * b_i, 3)


def suffices(stress: float, resistance: float) -> bool:
    """A negative resistance counts as none, which is enough only where there is no shear."""
    return passes(ratio(stress, max(resistance, 0.0)))


def least_ratio(stress: float, bare: Resistance, unit: Resistance) -> float | None:
    """The least ρ at which both the sum and its limit reach `stress`, given the resistances at ρ = 0 and 1.

    Both are straight lines in ρ. Bars that lean the wrong way make a line fall, so there may be no answer.
    """
    lines: Sequence[tuple[float, float]] = (
        (bare.total, unit.total - bare.total),
        (bare.limit, unit.limit - bare.limit),
    )
    rho = max([0.0, *((stress - start) / slope for start, slope in lines if slope > 0)])
    enough = all(suffices(stress, start + slope * rho) for start, slope in lines)
    return rho if enough else None
