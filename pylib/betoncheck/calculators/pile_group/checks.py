"""The checks on pile forces, and the reserves that are left."""

from collections.abc import Sequence
from operator import truediv
from typing import Literal, NamedTuple

from betoncheck.core.checks import Check, ratio, severity
from betoncheck.core.clause import MECHANICS
from betoncheck.core.formula import Formula, Quantity, Trace, formula
from betoncheck.core.text import Text

from .cap import NOISE, Cap
from .piles import Pile

Axis = Literal["y", "z"]

COMPRESSION = Check("pile_compression", Text("Pile in compression", "Paal op druk"), "kN", clause=MECHANICS)
TENSION = Check("pile_tension", Text("Pile in tension", "Paal op trek"), "kN", clause=MECHANICS)
P_MAX = Quantity("P_max", "kN", Text("Largest pile force", "Grootste paalkracht"))
P_MIN = Quantity("P_min", "kN", Text("Smallest pile force", "Kleinste paalkracht"))
NO_TENSILE_RESISTANCE = Text(
    "A pile is in tension, and has no tensile resistance.",
    "Een paal staat op trek en heeft geen trekdraagvermogen.",
)
NOT_CHECKED = (
    Text("The pile cap", "De poer"),
    Text("Horizontal load on the piles", "Horizontale belasting op de palen"),
    Text("Group effects", "Groepswerking"),
    Text("The geotechnical resistance of the piles", "Het geotechnische draagvermogen van de palen"),
)


class Use(NamedTuple):
    """The pile that decides a check, by its place in the list."""

    pile: int
    demand: float
    resistance: float


def most_compressed(piles: Sequence[Pile], forces: Sequence[float]) -> Use:
    ratios = list(map(truediv, forces, [pile.R_c for pile in piles]))
    index = ratios.index(max(ratios))
    return Use(index, max(0.0, forces[index]), piles[index].R_c)


def most_pulled(piles: Sequence[Pile], forces: Sequence[float]) -> Use:
    """A load on the very edge of the kern leaves rounding noise, which is not tension."""
    least = min(forces)
    zero = -NOISE * max(max(forces), -least)
    if least >= zero:
        index = forces.index(least)
        return Use(index, 0.0, piles[index].R_t)
    pulled = (Use(index, -force, piles[index].R_t) for index, force in enumerate(forces) if force < zero)
    return max(pulled, key=lambda use: (severity(ratio(use.demand, use.resistance)), use.demand))


def pile_unity(pile: Pile, force: float, largest: float) -> float | None:
    """Of one pile, in a group whose largest force is given."""
    if force >= -NOISE * largest:
        return max(0.0, force) / pile.R_c
    return ratio(-force, pile.R_t)


@formula("kNm", Text("Moment reserve, compression", "Momentreserve, druk"), MECHANICS)
def _until_crushed(R_c: float, P_i: float, p_i: float) -> float:
    return (R_c - P_i) / p_i


@formula("kNm", Text("Moment reserve, tension", "Momentreserve, trek"), MECHANICS)
def _until_pulled(R_t: float, P_i: float, p_i: float) -> float:
    return (R_t + P_i) / p_i


_ABOUT = Text("{what}, about {axis}", "{what}, om {axis}")
MOMENT_RESERVES: dict[str, list[Formula[...]]] = {
    axis: [
        reserve.variant(f"M_res_{axis}_{name}", label=_ABOUT(what=reserve.label, axis=axis))
        for name, reserve in (("compression", _until_crushed), ("tension", _until_pulled))
    ]
    for axis in "yz"
}


def moment_reserves(
    cap: Cap, axis: Axis, highest: Sequence[float], lowest: Sequence[float], trace: Trace
) -> dict[str, float | None]:
    """The further moment of either sign that the piles can take, given the envelope of their forces."""
    reserves = MOMENT_RESERVES[axis]
    if not (cap.C_y if axis == "y" else cap.C_z):
        for reserve in reserves:
            trace.missing(reserve, Text("the cap is free to rotate", "de poer kan vrij draaien"))
        return {reserve.name: None for reserve in reserves}
    unit = [abs(each.M_y if axis == "y" else each.M_z) for each in cap.influences]
    zero = NOISE * max(unit)
    resistances = ([pile.R_c for pile in cap.piles], [pile.R_t for pile in cap.piles])
    found: dict[str, float | None] = {}
    for reserve, limits, forces in zip(reserves, resistances, (highest, lowest), strict=True):
        terms = list(zip(limits, forces, unit, strict=True))
        _, index = min((reserve(*term), index) for index, term in enumerate(terms) if term[2] > zero)
        found[reserve.name] = trace(reserve, *terms[index])
        trace.remark(_UNIT_FORCE(pile=cap.piles[index].label))
    return found


_UNIT_FORCE = Text(
    "pile {pile}; p_i is its force from a unit moment",
    "paal {pile}; p_i is zijn kracht door een eenheidsmoment",
)
