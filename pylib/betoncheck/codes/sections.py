"""How the shape of a section is entered."""

from betoncheck.core.inputs import Option, Record, number
from betoncheck.core.text import Text


class Rectangle(Record):
    tag = Option("rectangle", Text("Rectangle", "Rechthoek"))

    b: float = number(Text("Width", "Breedte"), "mm", above=0, help=Text("Along y.", "In y-richting."))
    h: float = number(Text("Depth", "Hoogte"), "mm", above=0, help=Text("Along z.", "In z-richting."))


class Circle(Record):
    tag = Option("circle", Text("Circle", "Cirkel"))

    D: float = number(Text("Diameter", "Diameter"), "mm", above=0)
