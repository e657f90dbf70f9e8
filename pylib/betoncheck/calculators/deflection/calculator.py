"""The deflection calculator: its examples, levers and declaration."""

from collections.abc import Iterator, Mapping
from typing import Any

from betoncheck.calculators.beam.levers import BAR_LEVERS, SIZE_LEVERS
from betoncheck.codes.materials import STRONGER_CONCRETE
from betoncheck.codes.national import MATERIAL_PARAMETERS
from betoncheck.core.calculator import Calculator, Example
from betoncheck.core.editions import FIRST_GENERATION
from betoncheck.core.levers import Change, Lever
from betoncheck.core.text import Text

from . import method
from .inputs import Inputs

_SELF_WEIGHT = Text("self-weight", "eigen gewicht")
_FINISHES = Text("finishes and walls", "afwerking en wanden")
_IN_USE = Text("in use", "in gebruik")

EXAMPLES = (
    Example(
        Text("Floor slab with partitions", "Vloer met scheidingswanden"),
        {
            "concrete": "C30/37",
            "section": {"shape": "rectangle", "b": 1000, "h": 230},
            "span": 5800,
            "cover": 25,
            "bars": [{"face": "bottom", "dia": 16, "spacing": 100}],
            "stages": [
                {"name": _SELF_WEIGHT, "q": 5.75, "age": 7},
                {"name": _FINISHES, "q": 1.5, "age": 60},
                {"name": _IN_USE, "q": 0.9, "age": 180},
            ],
            "q_max": 8.75,
            "h_0": 230,
            "partition_age": 90,
        },
        annex="BE",
    ),
    Example(
        Text("End span of a tee beam", "Eindveld van een T-balk"),
        {
            "concrete": "C30/37",
            "section": {"shape": "tee", "b_w": 300, "h": 500, "h_f": 160, "b_eff": 1200},
            "span": 8400,
            "system": "end",
            "fixity": 0.9,
            "cover": 30,
            "links": {"dia": 8, "spacing": 200},
            "bars": [
                {"face": "bottom", "n": 4, "dia": 20},
                {"face": "top", "n": 7, "dia": 20},
            ],
            "stages": [{"name": _SELF_WEIGHT, "q": 19, "age": 21}, {"name": _IN_USE, "q": 9, "age": 120}],
            "q_max": 31,
        },
        annex="BE",
    ),
)


def _camber(given: Mapping[str, Any], _: Mapping[str, Any]) -> Iterator[Change]:
    return (
        {"camber": camber}
        for camber in range(5, int(given["span"] / 250) + 1, 5)
        if camber > given.get("camber", 0)
    )


def _later_partitions(given: Mapping[str, Any], _: Mapping[str, Any]) -> Iterator[Change]:
    return ({"partition_age": age} for age in (30, 60, 90, 120, 180) if age > given.get("partition_age", 180))


CALCULATOR = Calculator(
    kind="deflection",
    title=Text("Deflection", "Doorbuiging"),
    summary=Text(
        "The long-term deflection of a beam or slab, with cracking, creep, shrinkage and load stages.",
        "De langeduurdoorbuiging van een balk of vloer, met scheurvorming, kruip, krimp en belastingfasen.",
    ),
    category="floors",
    order=40,
    codes=FIRST_GENERATION,
    inputs=Inputs,
    run=method.run,
    parameters=MATERIAL_PARAMETERS,
    checks=method.CHECKS,
    values=method.VALUES,
    examples=EXAMPLES,
    levers=(
        *BAR_LEVERS,
        SIZE_LEVERS[0],
        Lever(Text("Camber", "Zeeg"), _camber),
        Lever(Text("Build the partitions later", "De wanden later plaatsen"), _later_partitions),
        STRONGER_CONCRETE,
    ),
)
