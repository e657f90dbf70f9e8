"""The footing calculator: its examples, levers and declaration."""

from collections.abc import Iterator, Mapping
from typing import Any

from betoncheck.codes.actions import ACTION_PARAMETERS
from betoncheck.codes.materials import STRONGER_CONCRETE
from betoncheck.codes.national import MATERIAL_PARAMETERS
from betoncheck.core.calculator import Calculator, Example
from betoncheck.core.editions import FIRST_GENERATION
from betoncheck.core.levers import BAR_DIAMETERS, SPACINGS, Change, Lever, along, stepping
from betoncheck.core.text import Text

from . import method, punching
from .concrete import K_SHEAR
from .inputs import Inputs

EXAMPLES = (
    Example(
        Text("Pad under an office column", "Poer onder een kantoorkolom"),
        {
            "concrete": "C30/37",
            "b": 2600,
            "l": 2600,
            "h": 600,
            "depth": 1000,
            "column": {"shape": "rectangle", "b": 400, "h": 400},
            "bars_z": {"dia": 16, "spacing": 150},
            "bars_y": {"dia": 16, "spacing": 150},
            "actions": [{"name": "G", "type": "permanent", "N": 800}, {"name": "Q", "type": "B", "N": 450}],
            "soil": {"q_allow": 220},
        },
        annex="BE",
    ),
    Example(
        Text("Pad on sand, with wind", "Poer op zand, met wind"),
        {
            "concrete": "C30/37",
            "b": 2200,
            "l": 2800,
            "h": 700,
            "depth": 1200,
            "column": {"shape": "rectangle", "b": 400, "h": 500},
            "bars_z": {"dia": 16, "spacing": 150},
            "bars_y": {"dia": 16, "spacing": 150},
            "actions": [
                {"name": "G", "type": "permanent", "N": 700, "M_y": 30},
                {"name": "Q", "type": "B", "N": 300},
                {"name": "wind", "type": "wind", "M_y": 60, "H_z": 30},
            ],
            "soil": {"phi": 30, "gamma": 19, "submerged": True},
        },
        annex="BE",
    ),
    Example(
        Text("Plain strip under a house wall", "Ongewapende strook onder een woningwand"),
        {
            "concrete": "C20/25",
            "wall": 200,
            "l": 900,
            "h": 400,
            "actions": [{"name": "G", "type": "permanent", "N": 110}, {"name": "Q", "type": "A", "N": 35}],
            "soil": {"q_Rd": 280},
        },
        annex="BE",
    ),
)


def _thicker(given: Mapping[str, Any], _: Mapping[str, Any]) -> Iterator[Change]:
    """The base goes down where the footing would otherwise stand out of the ground."""
    for step in range(1, 31):
        h = 50 * (int(given["h"] // 50) + step)
        yield {"h": h} | ({"depth": h} if given.get("depth", h) < h else {})


_LARGER = stepping(Text("A larger footing", "Een grotere fundering"), "l", "b", step=100, count=40)


def _larger_and_thicker(given: Mapping[str, Any], values: Mapping[str, Any]) -> Iterator[Change]:
    """Without bars, a footing has to grow thicker as it projects farther."""
    if "bars_z" not in given:
        thicker = list(_thicker(given, values))
        for step, larger in enumerate(_LARGER.changes(given, values)):
            yield from (larger | change for change in thicker[step : 2 * step + 3])


CALCULATOR = Calculator(
    kind="footing",
    title=Text("Footing", "Fundering op staal"),
    summary=Text(
        "A pad or strip: bearing, sliding, overturning, bending, shear and punching.",
        "Een poer of strook: draagvermogen, glijden, kantelen, buiging, dwarskracht en pons.",
    ),
    category="foundations",
    order=20,
    codes=FIRST_GENERATION,
    inputs=Inputs,
    run=method.run,
    parameters=(K_SHEAR, *punching.PARAMETERS, *ACTION_PARAMETERS, *MATERIAL_PARAMETERS),
    checks=method.CHECKS,
    values=method.VALUES,
    examples=EXAMPLES,
    levers=(
        _LARGER,
        Lever(Text("A thicker footing", "Een dikkere fundering"), _thicker),
        Lever(Text("A larger and thicker footing", "Een grotere en dikkere fundering"), _larger_and_thicker),
        stepping(Text("A deeper base", "Een grotere aanlegdiepte"), "depth", step=100),
        along(Text("Thicker bars", "Dikkere staven"), "bars_z.dia", "bars_y.dia", series=BAR_DIAMETERS),
        along(
            Text("Closer bars", "Staven dichter bijeen"), "bars_z.spacing", "bars_y.spacing", series=SPACINGS
        ),
        STRONGER_CONCRETE,
    ),
)
