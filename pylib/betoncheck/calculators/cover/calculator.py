"""The cover calculator: its examples, levers and declaration."""

from betoncheck.codes.cover import COVER_PARAMETERS
from betoncheck.codes.materials import STRONGER_CONCRETE
from betoncheck.codes.national import MATERIAL_PARAMETERS
from betoncheck.core.calculator import Calculator, Example
from betoncheck.core.editions import FIRST_GENERATION
from betoncheck.core.levers import stepping
from betoncheck.core.text import Text

from . import method
from .inputs import Inputs

EXAMPLES = (
    Example(
        Text("Office beam, 90 minutes of fire", "Kantoorbalk, 90 minuten brand"),
        {
            "concrete": "C25/30",
            "exposure": ["XC1"],
            "bar_dia": 20,
            "link_dia": 8,
            "cover": 35,
            "fire": 90,
            "b": 300,
        },
        annex="BE",
    ),
    Example(
        Text("Balcony in frost and rain", "Balkon in vorst en regen"),
        {"member": "one-way", "concrete": "C30/37", "exposure": ["EE3"], "bar_dia": 12, "cover": 35},
        annex="BE",
    ),
)

CALCULATOR = Calculator(
    kind="cover",
    title=Text("Cover", "Betondekking"),
    summary=Text(
        "The cover for durability, bond and fire, in beams and slabs.",
        "De dekking voor duurzaamheid, aanhechting en brand, in balken en vloeren.",
    ),
    category="basis",
    order=20,
    codes=FIRST_GENERATION,
    inputs=Inputs,
    run=method.run,
    parameters=(*COVER_PARAMETERS, *MATERIAL_PARAMETERS),
    checks=method.CHECKS,
    values=method.VALUES,
    examples=EXAMPLES,
    levers=(
        stepping(Text("More cover", "Meer dekking"), "cover", step=5),
        stepping(Text("A wider beam", "Een bredere balk"), "b", step=10, count=60),
        stepping(Text("A thicker slab", "Een dikkere vloer"), "h", step=10),
        STRONGER_CONCRETE,
    ),
)
