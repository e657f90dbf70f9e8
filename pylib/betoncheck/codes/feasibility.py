"""What the calculators for existing buildings say of their own standing."""

from betoncheck.core.text import Text

FEASIBILITY = Text(
    "This is a model for a feasibility study. It does not replace the final design.",
    "Dit is een model voor een haalbaarheidsstudie. Het vervangt de definitieve berekening niet.",
)
