"""The combinations calculator: its examples and declaration."""

from betoncheck.codes.actions import ACTION_PARAMETERS
from betoncheck.core.calculator import Calculator, Example
from betoncheck.core.editions import ALL_CODES
from betoncheck.core.text import Text

from . import method
from .inputs import Inputs

EXAMPLES = (
    Example(
        Text("Office beam over three spans", "Kantoorbalk over drie velden"),
        {
            "actions": [{"name": "G", "type": "permanent", "q": 20}, {"name": "Q", "type": "B", "q": 12}],
            "spans": [6000, 5000, 6000],
        },
        annex="BE",
    ),
    Example(
        Text("Column with snow and wind", "Kolom met sneeuw en wind"),
        {
            "actions": [
                {"name": "G", "type": "permanent", "N": 400, "M_y": 20},
                {"name": "Q", "type": "B", "N": 200, "M_y": 15},
                {"name": "S", "type": "snow", "N": 40},
                {"name": "W1", "type": "wind", "N": -60, "M_y": 50, "group": "wind"},
                {"name": "W2", "type": "wind", "N": 30, "M_y": -50, "group": "wind"},
            ]
        },
        annex="NL",
    ),
)

CALCULATOR = Calculator(
    kind="combinations",
    title=Text("Load combinations", "Belastingcombinaties"),
    summary=Text(
        "From characteristic actions to design loads, also on a continuous beam.",
        "Van karakteristieke belastingen naar rekenwaarden, ook op een doorgaande ligger.",
    ),
    category="basis",
    order=10,
    codes=ALL_CODES,
    inputs=Inputs,
    run=method.run,
    parameters=ACTION_PARAMETERS,
    checks=(),
    values=method.VALUES,
    examples=EXAMPLES,
    levers=(),
    follows_code=False,
)
