"""The bonded strips calculator: its examples, levers and declaration."""

from collections.abc import Iterator, Mapping
from typing import Any

from betoncheck.codes.national import MATERIAL_PARAMETERS
from betoncheck.core.calculator import Calculator, Example
from betoncheck.core.editions import FIRST_GENERATION
from betoncheck.core.levers import Change, Lever
from betoncheck.core.text import Text

from . import method
from .inputs import Inputs

EXAMPLES = (
    Example(
        Text("Carbon strips on a core", "Koolstofstrippen op een kern"),
        {"concrete": "C28/35", "M_Ed": 8005, "M_Rd": 4200, "d": 5700, "E": 185000, "n": 14},
        annex="NL",
    ),
    Example(
        Text("Steel strips on a wall", "Stalen strippen op een wand"),
        {"concrete": "C45/55", "material": "steel", "M_Ed": 20311, "d": 10780, "n": 18},
        annex="NL",
    ),
)


def _more(_: Mapping[str, Any], values: Mapping[str, Any]) -> Iterator[Change]:
    yield {"n": values["n_req"]}


def _wider(given: Mapping[str, Any], _: Mapping[str, Any]) -> Iterator[Change]:
    present = given.get("b", Inputs.fields["b"].default)
    return ({"b": b} for b in (60, 80, 100, 120, 150, 200) if b > present)


def _thicker(given: Mapping[str, Any], _: Mapping[str, Any]) -> Iterator[Change]:
    material = given.get("material", "cfrp")
    present = given.get("t", method.DEFAULTS[material].t)
    sizes = (6, 8, 10, 12, 15) if material == "steel" else (1.2, 1.4, 2.4, 2.8, 3.6, 4.2)
    return ({"t": t} for t in sizes if t > present)


CALCULATOR = Calculator(
    kind="bonded-strips",
    title=Text("Bonded strips", "Lijmwapening"),
    summary=Text(
        "Preliminary design of carbon or steel strips glued to a core or wall.",
        "Voorlopig ontwerp van koolstof- of staalstrippen, gelijmd op een kern of wand.",
    ),
    category="existing",
    order=30,
    codes=FIRST_GENERATION,
    inputs=Inputs,
    run=method.run,
    parameters=MATERIAL_PARAMETERS,
    checks=(method.BENDING,),
    values=method.VALUES,
    examples=EXAMPLES,
    levers=(
        Lever(Text("More strips", "Meer strippen"), _more),
        Lever(Text("Wider strips", "Bredere strippen"), _wider),
        Lever(Text("Thicker strips", "Dikkere strippen"), _thicker),
    ),
)
