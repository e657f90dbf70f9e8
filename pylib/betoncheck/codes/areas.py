"""The area of round bars."""

from math import pi

from betoncheck.core.clause import GEOMETRY
from betoncheck.core.formula import formula
from betoncheck.core.text import Text


@formula("mm²", Text("Area of one bar", "Oppervlakte van één staaf"), GEOMETRY, name="A_bar")
def bar_area(dia: float) -> float:
    """Call it inside another formula to print it there."""
    return pi * dia**2 / 4
