"""The pile group calculator: its examples and declaration."""

from betoncheck.codes.national import MATERIAL_PARAMETERS
from betoncheck.core.calculator import Calculator, Example
from betoncheck.core.editions import FIRST_GENERATION
from betoncheck.core.text import Text

from . import levers, method
from .inputs import Inputs

CORE_PILES = {
    "pile": {"E": 38500, "A": 160000, "length_m": 20, "R_c": 3000},
    "piles": [
        {"y_m": [-7.2, -4.8, -2.4, 0, 2.4, 4.8, 7.2], "z_m": [-7.2, -4.8, 4.8, 7.2]},
        {"y_m": [-7.2, -4.8, 4.8, 7.2], "z_m": [-2.4, 0, 2.4]},
    ],
}
"""Under the core of the tower of Huisman and Moerkerke (2014)."""

EXAMPLES = (
    Example(
        Text("Forty piles under a core", "Veertig palen onder een kern"),
        CORE_PILES
        | {
            "loads": [
                {"name": Text("wind, most weight", "wind, grootste gewicht"), "N_Ed": 78648, "M_Edy": 132550},
                {
                    "name": Text("wind, least weight", "wind, kleinste gewicht"),
                    "N_Ed": 43920,
                    "M_Edy": 132550,
                },
            ]
        },
        annex="NL",
    ),
    Example(
        Text("Four new piles beside a loaded cap", "Vier nieuwe palen naast een belaste poer"),
        {
            "pile": {"k": 200000, "R_c": 2500},
            "piles": [
                {"y_m": [-0.75, 0.75], "z_m": [-0.75, 0.75]},
                {"y_m": [-0.75, 0.75], "z_m": [-2.2, 2.2], "k": 120000, "R_c": 1200, "new": True},
            ],
            "preload": {"N_Ed": 6500},
            "loads": [{"name": Text("extended", "uitgebreid"), "N_Ed": 10500, "M_Edy": 1500, "M_Edz": 300}],
        },
        annex="NL",
    ),
)

CALCULATOR = Calculator(
    kind="pile-group",
    title=Text("Pile group", "Paalgroep"),
    summary=Text(
        "Pile forces under a rigid cap, its rotation stiffness, and piles added later.",
        "Paalkrachten onder een stijve poer, de rotatiestijfheid en bijgeplaatste palen.",
    ),
    category="foundations",
    order=30,
    codes=FIRST_GENERATION,
    inputs=Inputs,
    run=method.run,
    parameters=MATERIAL_PARAMETERS,
    checks=method.CHECKS,
    values=method.VALUES,
    examples=EXAMPLES,
    levers=(levers.STRONGER_PILES, levers.TENSION_PILES, levers.WIDER_GROUP),
)
