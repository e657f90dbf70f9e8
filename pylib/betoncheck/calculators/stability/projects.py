"""The example tower before and after its two inner facade columns are strengthened.

The hinged extension is statically determinate, so stiffer columns attract no more load. The figures of the
columns and their piles are assumed.
"""

from typing import Any

from betoncheck.core.calculator import Example, ExampleProject
from betoncheck.core.text import Text

from .examples import HINGED, WITH_CORE, facade_columns

_EXISTING, _RESISTANCE, _ADDED = 7080, 9000, 2500
"""In kN, for an inner column; its four piles resist as much as the column."""

_OLD_PILES = {"y_m": [-0.75, 0.75], "z_m": [-0.75, 0.75]}
_NEW_PILES = {"y_m": [-0.75, 0.75], "z_m": [-2.2, 2.2], "k": 120000, "R_c": 1200, "new": True}
_CAP = {
    "pile": {"k": 200000, "R_c": _RESISTANCE // 4},
    "preload": {"N_Ed": _EXISTING},
    "loads": [{"name": Text("with the extension", "met de uitkraging"), "N_Ed": _EXISTING + _ADDED}],
}
_JACKET = {
    "section": {"shape": "rectangle", "b": 600, "h": 600},
    "concrete": "C45/55",
    "N_Rd": _RESISTANCE,
    "N_existing": _EXISTING,
    "N_added": _ADDED,
    "N_0": 4500,
    "t": 60,
}


def _extended(reserve: int) -> dict[str, Any]:
    return WITH_CORE | {"cantilever": HINGED | facade_columns(reserve, reserve)}


_CALCULATIONS: tuple[tuple[str, Text, dict[str, Any]], ...] = (
    ("stability", Text("As it stands", "Bestaande toestand"), WITH_CORE),
    (
        "stability",
        Text("Before: extended by 7 m", "Vóór: 7 m uitkraging"),
        _extended(_RESISTANCE - _EXISTING),
    ),
    (
        "pile-group",
        Text("Before: piles of an inner column", "Vóór: palen van een middenkolom"),
        _CAP | {"piles": [_OLD_PILES]},
    ),
    ("column-jacket", Text("After: jacket on an inner column", "Na: mantel om een middenkolom"), _JACKET),
    (
        "pile-group",
        Text("After: four new piles", "Na: vier nieuwe palen"),
        _CAP | {"piles": [_OLD_PILES, _NEW_PILES]},
    ),
    ("stability", Text("After: extended by 7 m", "Na: 7 m uitkraging"), _extended(_ADDED)),
)

PROJECTS = (
    ExampleProject(
        Text("A tower before and after strengthening", "Een toren vóór en na versterking"),
        [(kind, Example(name, given, annex="NL")) for kind, name, given in _CALCULATIONS],
    ),
)
