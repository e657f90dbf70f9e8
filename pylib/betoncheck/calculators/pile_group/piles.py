"""From the input to single piles."""

from collections.abc import Sequence
from typing import NamedTuple

from betoncheck.core.clause import MECHANICS
from betoncheck.core.expression import scale
from betoncheck.core.formula import Trace, formula
from betoncheck.core.inputs import need
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .inputs import STIFFNESS, Grid, PileType, StagedGrid

MOST_PILES = 2000
_SHAFT = ("E", "A", "length_m")


class Pile(NamedTuple):
    """In kN and m."""

    label: str
    y: float
    z: float
    k: float
    R_c: float
    R_t: float
    new: bool

    @property
    def make(self) -> tuple[float, float, float]:
        """What like piles have in common."""
        return self.k, self.R_c, self.R_t


@formula("kN/m", STIFFNESS, MECHANICS, name="k")
def spring(E: float, A: float, l: float) -> float:
    return E * A / scale(l, 3)


def place(sheet: Sheet, common: PileType, grids: Sequence[Grid], trace: Trace) -> list[Pile]:
    """Every pile, labelled P1, P2 … in the order of the input."""
    if sum(len(grid.y_m) * len(grid.z_m) for grid in grids) > MOST_PILES:
        raise Refusal(
            "piles", Text("Enter at most {n} piles.", "Vul ten hoogste {n} palen in.", n=MOST_PILES)
        )
    piles: dict[tuple[float, float], Pile] = {}
    springs: dict[tuple[float, ...], float] = {}
    for grid in grids:
        k = grid.k or (None if any(map(grid.was_given, _SHAFT)) else common.k)
        if k is None:
            shaft = _shaft(common, grid)
            if shaft not in springs:
                springs[shaft] = trace(spring, *shaft)
            k = springs[shaft]
            sheet.warn(_WITHOUT_SOIL)
        elif entered := [key for key in _SHAFT if grid.was_given(key)]:
            raise Refusal(grid.at(entered[0]), _BOTH)
        R_c, R_t = grid.R_c or common.R_c, common.R_t if grid.R_t is None else grid.R_t
        new = isinstance(grid, StagedGrid) and grid.new
        for y in grid.y_m:
            for z in grid.z_m:
                spot = (round(y, 3), round(z, 3))
                if spot in piles:
                    raise Refusal(grid.path, _COINCIDENT(y=y, z=z))
                piles[spot] = Pile(f"P{len(piles) + 1}", y, z, k, R_c, R_t, new)
    return list(piles.values())


def _shaft(common: PileType, grid: Grid) -> tuple[float, ...]:
    found = {key: getattr(grid, key) or getattr(common, key) for key in _SHAFT}
    for key, value in found.items():
        if value is None:
            raise Refusal(grid.at(key), _INCOMPLETE)
    return tuple(need(value) for value in found.values())


_WITHOUT_SOIL = Text(
    "The spring E·A/length leaves out the soil and so overstates the stiffness. Enter k from the ground report.",
    "De veer E·A/lengte laat de grond weg en overschat dus de stijfheid. Vul k uit het funderingsadvies in.",
)
_BOTH = Text(
    "Give either the spring, or the modulus, area and length; not both.",
    "Geef de veerstijfheid op, of de modulus, oppervlakte en lengte; niet beide.",
)
_INCOMPLETE = Text(
    "A spring from the shaft needs the modulus, the area and the length.",
    "Voor een veer uit de schacht zijn de modulus, de oppervlakte en de lengte nodig.",
)
_COINCIDENT = Text("Two piles stand at y = {y} m, z = {z} m.", "Er staan twee palen op y = {y} m, z = {z} m.")
