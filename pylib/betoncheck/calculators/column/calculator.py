"""The column calculator: its examples, levers and declaration."""

from collections.abc import Iterator, Mapping
from typing import Any

from betoncheck.codes.materials import STRONGER_CONCRETE
from betoncheck.codes.national import MATERIAL_PARAMETERS
from betoncheck.core.calculator import Calculator, Example
from betoncheck.core.editions import ALL_CODES
from betoncheck.core.levers import BAR_DIAMETERS, SPACINGS, Change, Lever, along, stepping
from betoncheck.core.text import Text

from . import method
from .inputs import Inputs
from .values import VALUES

EXAMPLES = (
    Example(
        Text("High-strength column, 600 × 1000", "Kolom van hogesterktebeton, 600 × 1000"),
        {
            "concrete": "C90/105",
            "section": {"shape": "rectangle", "b": 600, "h": 1000},
            "cover": 45,
            "links": {"dia": 10, "spacing": 150},
            "bars": [{"layout": "perimeter", "n_b": 3, "n_h": 5, "dia": 16, "corner_dia": 20}],
            "stress_block": "bilinear",
            "loads": [{"name": Text("ground floor", "begane grond"), "N_Ed": 24105, "M_Edy": 2410.5}],
        },
        annex="NL",
    ),
    Example(
        Text("Slender column with two moments", "Slanke kolom met dubbele buiging"),
        {
            "concrete": "C30/37",
            "section": {"shape": "rectangle", "b": 350, "h": 450},
            "links": {"dia": 8, "spacing": 200},
            "bars": [{"layout": "perimeter", "n_b": 3, "n_h": 3, "dia": 20}],
            "length": 5000,
            "phi_ef": 1.2,
            "loads": [
                {
                    "name": "max N",
                    "N_Ed": 1800,
                    "M_Edy": 110,
                    "M_Edy_bottom": -50,
                    "M_Edz": 25,
                    "M_Edz_bottom": 10,
                },
                {"name": "min N", "N_Ed": 600, "M_Edy": 130, "M_Edy_bottom": -65, "M_Edz": 15},
            ],
        },
        annex="NL",
    ),
    Example(
        Text("Load-bearing wall", "Dragende wand"),
        {
            "member": "wall",
            "concrete": "C30/37",
            "section": {"shape": "rectangle", "b": 1000, "h": 200},
            "cover": 25,
            "links": {"dia": 8, "spacing": 250},
            "bars": [{"layout": "faces", "dia": 10, "spacing": 150}],
            "length": 3600,
            "phi_ef": 1.5,
            "loads": [{"name": Text("per metre", "per meter"), "N_Ed": 1500, "M_Edy": 25, "M_Edy_bottom": 0}],
        },
        annex="NL",
    ),
    Example(
        Text("Round column with confinement", "Ronde kolom met omsnoering"),
        {
            "concrete": "C70/85",
            "section": {"shape": "circle", "D": 500},
            "links": {"dia": 12, "spacing": 100},
            "bars": [{"layout": "ring", "n": 10, "dia": 25}],
            "confinement": {},
            "loads": [{"name": Text("basement", "kelder"), "N_Ed": 9300, "M_Edy": 150}],
        },
        code="ec2-2023",
    ),
    Example(
        Text("Existing column to NEN 6720", "Bestaande kolom volgens NEN 6720"),
        {
            "concrete": "B35",
            "steel": "FeB500",
            "section": {"shape": "rectangle", "b": 300, "h": 300},
            "cover": 25,
            "links": {"dia": 8, "spacing": 200},
            "bars": [{"layout": "perimeter", "n_b": 2, "n_h": 2, "dia": 25}],
            "length": 4500,
            "design": True,
            "loads": [
                {"name": Text("new floor", "nieuwe vloer"), "N_Ed": 1200, "M_Edy": 70, "M_Edy_bottom": 35}
            ],
        },
        code="nen6720",
    ),
)


def _larger(label: Text, *sides: str) -> Lever:
    """A wall keeps its width, and single bars would not move with the faces."""
    lever = stepping(label, *(f"section.{side}" for side in sides), step=50)

    def changes(given: Mapping[str, Any], values: Mapping[str, Any]) -> Iterator[Change]:
        fixed_bars = any(layout["layout"] == "point" for layout in given["bars"])
        if not fixed_bars and not ("b" in sides and given.get("member") == "wall"):
            yield from lever.changes(given, values)

    return Lever(label, changes)


CALCULATOR = Calculator(
    kind="column",
    title=Text("Column or wall", "Kolom of wand"),
    summary=Text(
        "Axial force with bending about one or two axes, slenderness and detailing.",
        "Normaalkracht met enkele of dubbele buiging, slankheid en detaillering.",
    ),
    category="columns",
    order=10,
    codes=ALL_CODES,
    inputs=Inputs,
    run=method.run,
    parameters=MATERIAL_PARAMETERS,
    checks=method.CHECKS,
    values=VALUES,
    examples=EXAMPLES,
    levers=(
        along(
            Text("Thicker bars", "Dikkere staven"), "bars.*.dia", "bars.*.corner_dia", series=BAR_DIAMETERS
        ),
        stepping(Text("More bars", "Meer staven"), "bars.*.n", "bars.*.n_b", "bars.*.n_h", step=1, count=12),
        along(Text("Closer bars", "Staven dichter bijeen"), "bars.*.spacing", series=SPACINGS),
        _larger(Text("Deeper section", "Hogere doorsnede"), "h"),
        _larger(Text("Wider section", "Bredere doorsnede"), "b"),
        _larger(Text("Larger section", "Grotere doorsnede"), "b", "h", "D"),
        STRONGER_CONCRETE,
        along(Text("Thicker links", "Dikkere beugels"), "links.dia", series=BAR_DIAMETERS[:5]),
        along(Text("Closer links", "Beugels dichter bijeen"), "links.spacing", series=SPACINGS),
    ),
)
