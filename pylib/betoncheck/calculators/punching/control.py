"""What the editions have in common: a control perimeter, its strength, and a layout of links."""

from abc import ABC, abstractmethod
from typing import ClassVar, NamedTuple

from betoncheck.core.clause import GEOMETRY, MECHANICS, OUR_RULE, Clause
from betoncheck.core.expression import scale
from betoncheck.core.formula import Formula, Quantity, Trace, formula
from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Text

from .inputs import LinkType
from .slab import Slab
from .support import Support

BETA = Text("Eccentricity factor", "Excentriciteitsfactor")
CONTROL = Text("Control perimeter", "Controle-omtrek")
ACTING = Text("Acting shear stress", "Optredende schuifspanning")
STRENGTH = Text("Strength without reinforcement", "Ponssterkte zonder ponswapening")
REINFORCED = Text("Strength with reinforcement", "Ponssterkte met ponswapening")
CEILING = Text("Most that reinforcement can give", "Bovengrens met ponswapening")
AREA_REQUIRED = Text("Leg area required on a perimeter", "Benodigde doorsnede per omtrek")
OUTER = Text("Perimeter that needs no reinforcement", "Omtrek waar geen ponswapening meer nodig is")
REACH = Text("Last legs to outer perimeter", "Laatste staven tot buitenste omtrek")
_CENTROID = Text("Centroid of the perimeter", "Zwaartepunt van de omtrek")
CENTROID = Quantity("y_c", "mm", _CENTROID, GEOMETRY), Quantity("z_c", "mm", _CENTROID, GEOMETRY)


@formula("kN", Text("Resistance without reinforcement", "Ponsweerstand zonder ponswapening"), MECHANICS)
def V_Rd_c(v: float, u: float, d: float) -> float:
    """Any stress on a perimeter, as a force."""
    return scale(v * u * d, -3)


def shear_stress(beta: float, V: float, u: float, d: float) -> float:
    """The body of each formula for an acting stress."""
    return beta * scale(V, 3) / (u * d)


@formula("", Text("Share of the ring that counts", "Deel van de ring dat meetelt"), OUR_RULE, name="r")
def effective_share(u: float, u_gross: float) -> float:
    return u / u_gross


@formula("", Text("Legs that count", "Staven die meetellen"), OUR_RULE)
def n_eff(r: float, n: float) -> float:
    return r * n


class Layout(NamedTuple):
    """Punching reinforcement, without its numbers of legs and perimeters."""

    type: LinkType
    dia: float
    s_0: float
    s_r: float
    angle: float
    c_v: float


class Links(ABC):
    """The rules of one edition for one layout."""

    maximum: float
    """The stress above which no reinforcement helps."""
    reach: float
    """How far the outer perimeter lies beyond the last legs."""

    @abstractmethod
    def required_area(self, stress: float, trace: Trace) -> float:
        """For one whole ring."""

    @abstractmethod
    def outer_length(self, stress: float, trace: Trace) -> float: ...

    @abstractmethod
    def strength(self, stress: float, n: float, trace: Trace) -> float: ...

    @abstractmethod
    def capacity(self, n: float) -> float:
        """The acting stress that equals the strength."""


class Control(ABC):
    """The control perimeter of one edition round one support."""

    PERIMETER: ClassVar[Quantity]
    STRESS: ClassVar[Formula[[float, float, float, float]]]
    SIMPLIFIED: ClassVar[Clause]
    DISTANCE: ClassVar[float]
    """From the loaded area, over d."""

    strength: float
    """Without reinforcement; never negative."""

    def __init__(self, slab: Slab, support: Support, trace: Trace) -> None:
        self.slab = slab
        self.support = support
        self.a = self.DISTANCE * slab.d
        self.form = support.form(self.a)
        self.gross = support.gross(self.a)
        self.perimeter = support.measure(self.PERIMETER, self.a, trace)
        self.length = self.perimeter.length
        if self.length <= 1e-9 * self.gross.length:
            raise Refusal(
                "openings",
                Text(
                    "The openings leave no control perimeter.",
                    "De sparingen laten geen controle-omtrek over.",
                ),
            )

    def force(self, stress: float) -> float:
        return V_Rd_c(stress, self.length, self.slab.d)

    def share(self, trace: Trace) -> float:
        if not self.perimeter.dropped and self.length == self.gross.length:
            return 1.0
        return trace(effective_share, self.length, self.gross.length)

    def face_stress(self, beta: float, V_Ed: float, trace: Trace) -> float | None:
        """`None` where the edition has no check at the column face."""
        return None

    @abstractmethod
    def calculated_beta(self, e_y: float, e_z: float, trace: Trace) -> float: ...

    @abstractmethod
    def links(self, layout: Layout, trace: Trace) -> Links: ...
