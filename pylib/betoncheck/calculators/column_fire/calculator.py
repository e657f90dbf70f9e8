"""The fire check of columns and walls: its examples, levers and declaration."""

from collections.abc import Iterable, Mapping
from typing import Any

from betoncheck.codes.materials import STRONGER_CONCRETE
from betoncheck.codes.national import MATERIAL_PARAMETERS
from betoncheck.core.calculator import Calculator, Example
from betoncheck.core.editions import FIRST_GENERATION, NEN_6720
from betoncheck.core.levers import BAR_DIAMETERS, Change, Lever, along, stepping
from betoncheck.core.text import Text

from . import method
from .inputs import Inputs
from .method_a import E_MAX

_FIRE = Text("fire", "brand")

EXAMPLES = (
    Example(
        Text("Column, 90 minutes", "Kolom, 90 minuten"),
        {
            "fire": 90,
            "concrete": "C30/37",
            "section": {"shape": "rectangle", "b": 400, "h": 400},
            "length": 3000,
            "cover": 35,
            "links": {"dia": 8},
            "bars": [{"layout": "perimeter", "n_b": 3, "n_h": 3, "dia": 20}],
            "loads": [{"name": _FIRE, "N_Ed": 1900, "M_Edy": 40}],
        },
        annex="NL",
    ),
    Example(
        Text("Tall column, by equation", "Hoge kolom, met de vergelijking"),
        {
            "fire": 90,
            "method": "equation",
            "concrete": "C30/37",
            "section": {"shape": "rectangle", "b": 300, "h": 400},
            "length": 4200,
            "cover": 30,
            "links": {"dia": 8},
            "bars": [{"layout": "perimeter", "n_b": 2, "n_h": 3, "dia": 20}],
            "loads": [{"name": _FIRE, "N_Ed": 1080, "M_Edy": 30}],
            "N_Rd": 2400,
        },
    ),
    Example(
        Text("Load-bearing wall, 120 minutes", "Dragende wand, 120 minuten"),
        {
            "fire": 120,
            "member": "wall",
            "concrete": "C30/37",
            "section": {"shape": "rectangle", "b": 1000, "h": 200},
            "length": 3000,
            "cover": 25,
            "links": {"dia": 8},
            "bars": [{"layout": "faces", "dia": 10, "spacing": 150}],
            "mu_fi": 0.5,
        },
        annex="BE",
    ),
    Example(
        Text("Existing column to NEN 6071", "Bestaande kolom volgens NEN 6071"),
        {
            "fire": 90,
            "concrete": "B35",
            "steel": "FeB500",
            "section": {"shape": "rectangle", "b": 300, "h": 300},
            "length": 3400,
            "cover": 25,
            "links": {"dia": 8},
            "bars": [{"layout": "perimeter", "n_b": 2, "n_h": 2, "dia": 25}],
            "loads": [{"name": _FIRE, "N_Ed": 1000}],
            "design": True,
        },
        code="nen6720",
    ),
)

_COVER = stepping(Text("More cover", "Meer dekking"), "cover", step=5, count=16)


def _more_cover(given: Mapping[str, Any], values: Mapping[str, Any]) -> Iterable[Change]:
    return _COVER.changes({"cover": Inputs.fields["cover"].default, **given}, values)


CALCULATOR = Calculator(
    kind="column-fire",
    title=Text("Column or wall in fire", "Kolom of wand bij brand"),
    summary=Text(
        "How long a braced column or a load-bearing wall lasts in the standard fire.",
        "Hoe lang een geschoorde kolom of een dragende wand de standaardbrand doorstaat.",
    ),
    category="columns",
    order=20,
    codes=FIRST_GENERATION + NEN_6720,
    inputs=Inputs,
    run=method.run,
    parameters=(*MATERIAL_PARAMETERS, E_MAX),
    checks=method.CHECKS,
    values=method.VALUES,
    examples=EXAMPLES,
    levers=(
        Lever(_COVER.label, _more_cover),
        stepping(Text("More bars", "Meer staven"), "bars.*.n", "bars.*.n_b", "bars.*.n_h", step=1, count=6),
        along(
            Text("Thicker bars", "Dikkere staven"), "bars.*.dia", "bars.*.corner_dia", series=BAR_DIAMETERS
        ),
        stepping(
            Text("A larger section", "Een grotere doorsnede"), "section.b", "section.h", "section.D", step=25
        ),
        stepping(
            Text("A deeper section or thicker wall", "Een hogere doorsnede of dikkere wand"),
            "section.h",
            step=10,
        ),
        STRONGER_CONCRETE,
    ),
)
