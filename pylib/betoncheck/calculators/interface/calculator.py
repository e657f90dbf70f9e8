"""The interface calculator: its examples, levers and declaration."""

from collections.abc import Iterator, Mapping
from typing import Any

from betoncheck.codes.materials import STRONGER_CONCRETE
from betoncheck.codes.national import MATERIAL_PARAMETERS
from betoncheck.core.calculator import Calculator, Example
from betoncheck.core.editions import EUROCODES
from betoncheck.core.levers import BAR_DIAMETERS, SPACINGS, Change, Lever, along, stepping
from betoncheck.core.text import Text

from . import method
from .inputs import ROUGHNESS_NAMES, Inputs

EXAMPLES = (
    Example(
        Text("Topping on a precast slab", "Druklaag op een prefab vloer"),
        {
            "concrete": "C25/30",
            "roughness": "rough",
            "b_i": 1000,
            "z": 200,
            "links": {"dia": 6, "spacing": 200, "legs": 4},
            "loads": [
                {"name": Text("support", "oplegging"), "V_Ed": 120},
                {"name": Text("quarter span", "kwart overspanning"), "V_Ed": 60},
            ],
        },
        annex="NL",
    ),
    Example(
        Text("Construction joint in a wall", "Stortnaad in een wand"),
        {
            "concrete": "C30/37",
            "roughness": "smooth",
            "b_i": 250,
            "length": 4000,
            "links": {"dia": 10, "spacing": 200},
            "loads": [{"name": "wind", "V_Ed": 1400, "sigma_n": 1.2}],
        },
        code="ec2-2023",
    ),
)


def _rougher(given: Mapping[str, Any], _: Mapping[str, Any]) -> Iterator[Change]:
    """Not as far as keyed, which changes the area that counts."""
    classes = list(ROUGHNESS_NAMES)
    return ({"roughness": rougher} for rougher in classes[classes.index(given["roughness"]) + 1 : -1])


def _first_links(given: Mapping[str, Any], _: Mapping[str, Any]) -> Iterator[Change]:
    if "links" not in given and not given.get("rho_i"):
        legs = max(2, round(given["b_i"] / 250))
        for dia in BAR_DIAMETERS[:5]:
            for spacing in (300, 200, 150):
                yield {"rho_i": None, "links": {"dia": dia, "spacing": spacing, "legs": legs}}


CALCULATOR = Calculator(
    kind="interface",
    title=Text("Interface", "Aansluitvlak"),
    summary=Text(
        "Shear in a joint between concretes cast at different times.",
        "Afschuiving in een voeg tussen beton dat op verschillende tijdstippen is gestort.",
    ),
    category="floors",
    order=50,
    codes=EUROCODES,
    inputs=Inputs,
    run=method.run,
    parameters=MATERIAL_PARAMETERS,
    checks=method.CHECKS,
    values=method.VALUES,
    examples=EXAMPLES,
    levers=(
        Lever(Text("Add links", "Beugels toevoegen"), _first_links),
        along(Text("Thicker links", "Dikkere beugels"), "links.dia", series=BAR_DIAMETERS),
        along(Text("Closer links", "Beugels dichter bijeen"), "links.spacing", series=SPACINGS),
        stepping(Text("More reinforcement", "Meer wapening"), "rho_i", step=0.0005, count=80),
        stepping(Text("More edge reinforcement", "Meer randwapening"), "a_s_edge", step=50, count=40),
        Lever(Text("A rougher surface", "Een ruwer oppervlak"), _rougher),
        STRONGER_CONCRETE,
    ),
)
