"""The column jacket calculator: its examples, levers and declaration."""

from collections.abc import Iterator, Mapping
from typing import Any

from betoncheck.codes.national import MATERIAL_PARAMETERS
from betoncheck.core.calculator import Calculator, Example
from betoncheck.core.editions import FIRST_GENERATION
from betoncheck.core.levers import Change, Lever
from betoncheck.core.text import Text

from . import method, model
from .inputs import Inputs

EXAMPLES = (
    Example(
        Text("Facade column of De Landdrost", "Gevelkolom van De Landdrost"),
        {
            "section": {"shape": "rectangle", "b": 600, "h": 600},
            "concrete": "C45/55",
            "N_Rd": 9000,
            "N_existing": 8147,
            "N_added": 1594,
            "N_0": 6485,
            "t": 140,
        },
        annex="NL",
    ),
)


def _thicker(_: Mapping[str, Any], values: Mapping[str, Any]) -> Iterator[Change]:
    if values.get("t_req"):
        yield {"t": int(model.chosen_thickness(values["t_req"]))}


def _jacked(given: Mapping[str, Any], _: Mapping[str, Any]) -> Iterator[Change]:
    present = given.get("N_0", given["N_existing"])
    return ({"N_0": round(present * twentieths / 20)} for twentieths in range(19, -1, -1))


CALCULATOR = Calculator(
    kind="column-jacket",
    title=Text("Column jacket", "Kolommantel"),
    summary=Text(
        "Preliminary design of a concrete jacket around a column that is already loaded.",
        "Voorlopig ontwerp van een betonmantel om een kolom die al belast is.",
    ),
    category="existing",
    order=20,
    codes=FIRST_GENERATION,
    inputs=Inputs,
    run=method.run,
    parameters=MATERIAL_PARAMETERS,
    checks=method.CHECKS,
    values=method.VALUES,
    examples=EXAMPLES,
    levers=(
        Lever(Text("A thicker jacket", "Een dikkere mantel"), _thicker),
        Lever(Text("Relieve the column by jacking", "De kolom ontlasten met vijzels"), _jacked),
    ),
)
