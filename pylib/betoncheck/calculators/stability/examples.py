"""The twenty-storey tower of Huisman and Moerkerke (2014), with its figures corrected.

The reserves of its facade columns are assumed.
"""

from typing import Any

from betoncheck.calculators.pile_group.calculator import CORE_PILES
from betoncheck.core.calculator import Example
from betoncheck.core.text import Text

_TOWER: dict[str, Any] = {
    "height_m": 60,
    "storeys": 20,
    "width_m": 24.4,
    "depth_m": 24.4,
    "concrete": "C30/37",
    "rho": 0.005,
    "stiffness": "fictitious",
    "wind": {"area": "II", "terrain": "built"},
}
WITH_CORE = _TOWER | {
    "section": {"shape": "box", "b": 8350, "h": 8350, "t": 350},
    "G": 48800,
    "Q": 12160,
    "G_total": 88800,
    "Q_total": 27360,
    "m": 13,
    **CORE_PILES,
}
_WITH_WALLS = _TOWER | {
    "section": {"shape": "rectangle", "b": 1400, "h": 24000},
    "G": 122400,
    "Q": 27360,
    "G_total": 122400,
    "m": 4,
    "pile": CORE_PILES["pile"],
    "piles": [
        {
            "y_m": [-10.5, -7.5, -4.5, -1.5, 1.5, 4.5, 7.5, 10.5],
            "z_m": [-11.8, -9.44, -7.08, -4.72, -2.36, 0, 2.36, 4.72, 7.08, 9.44, 11.8],
        }
    ],
}
_TWO_FLOORS = {"length_m": 10, "g": 450, "q": 120, "level_m": 45, "facade_m": 12}
HINGED = {"system": "2", **_TWO_FLOORS, "length_m": 7, "backspan_m": 8}
_OUTRIGGER = {"system": "3", **_TWO_FLOORS, "backspan_m": 8, "EI": 104000000, "k_columns": 470000}


def facade_columns(column: int, piles: int) -> dict[str, Any]:
    """Four columns, of which the inner two have these reserves."""
    corner = {"share": 0.167, "column": 5400, "piles": 3200}
    inner = {"share": 0.333, "column": column, "piles": piles}
    return {"supports": [corner, inner, inner, corner]}


EXAMPLES = (
    Example(
        Text("Tower with a clamped extension", "Toren met een ingeklemde uitkraging"),
        WITH_CORE | {"cantilever": _OUTRIGGER | facade_columns(4800, 5400)},
        annex="NL",
    ),
    Example(
        Text("Tower with an extension on hinged beams", "Toren met een uitkraging op scharnierende liggers"),
        WITH_CORE | {"cantilever": HINGED | facade_columns(4800, 5400)},
        annex="NL",
    ),
    Example(
        Text("Tower with an extension from its walls", "Toren met een uitkraging aan zijn wanden"),
        _WITH_WALLS | {"cantilever": {"system": "5", **_TWO_FLOORS, "height_m": 6}},
        annex="NL",
    ),
    Example(Text("Tower as it stands", "Toren in bestaande toestand"), WITH_CORE, annex="NL"),
)
