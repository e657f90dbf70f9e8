"""How the shape of a section is entered, and the outline that it gives."""

from betoncheck import section as engine
from betoncheck.core.inputs import Option, Record, number, sequence
from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Text

_MOST_CORNERS = 200
_SMALLEST_SIDE = 20


class Rectangle(Record):
    tag = Option("rectangle", Text("Rectangle", "Rechthoek"))

    b: float = number(Text("Width", "Breedte"), "mm", above=0, help=Text("Along y.", "In y-richting."))
    h: float = number(Text("Depth", "Hoogte"), "mm", above=0, help=Text("Along z.", "In z-richting."))


class Circle(Record):
    tag = Option("circle", Text("Circle", "Cirkel"))

    D: float = number(Text("Diameter", "Diameter"), "mm", above=0)


_CORNER = sequence(
    Text("Corner", "Hoekpunt"),
    number(Text("Coordinate", "Coördinaat"), "mm", min=-1e5, max=1e5),
    names=(Text.same("y"), Text.same("z")),
)


class Polygon(Record):
    tag = Option("polygon", Text("Polygon", "Veelhoek"))

    points: tuple[engine.Point, ...] = sequence(
        Text("Corners", "Hoekpunten"),
        _CORNER,
        least=3,
        most=_MOST_CORNERS,
        help=Text(
            "In order round the outline, from any origin.",
            "Op volgorde langs de omtrek, vanuit een willekeurige oorsprong.",
        ),
    )
    holes: tuple[tuple[engine.Point, ...], ...] = sequence(
        Text("Holes", "Sparingen"),
        sequence(Text("Hole", "Sparing"), _CORNER, least=3, most=_MOST_CORNERS),
        least=0,
        most=10,
        default=[],
        help=Text("Each by its corners.", "Elk met haar hoekpunten."),
    )


Shape = Rectangle | Circle | Polygon

_FAULTS = {
    "too_few_points": Text(
        "Enter at least three different corners.", "Vul ten minste drie verschillende hoekpunten in."
    ),
    "crosses_itself": Text(
        "These sides cross or touch each other. List the corners in order.",
        "Deze zijden kruisen of raken elkaar. Geef de hoekpunten op volgorde op.",
    ),
    "hole_outside": Text(
        "This hole is not wholly inside the outline.", "Deze sparing ligt niet geheel binnen de omtrek."
    ),
    "holes_overlap": Text("This hole overlaps another.", "Deze sparing overlapt een andere."),
}


def outline_of(shape: Shape) -> tuple[engine.Outline, engine.Point]:
    """The outline with its centroid at the origin, and where that centroid lay in the user's coordinates."""
    if isinstance(shape, Circle):
        _require_size(shape.at("D"), shape.D)
        return engine.Circle(shape.D), (0.0, 0.0)
    if isinstance(shape, Rectangle):
        _require_size(shape.at("b"), shape.b)
        _require_size(shape.at("h"), shape.h)
        return engine.rectangle(shape.b, shape.h), (0.0, 0.0)
    if found := engine.polygon_fault(shape.points, shape.holes):
        fault, hole = found
        raise Refusal(shape.at("points" if hole is None else f"holes.{hole}"), _FAULTS[fault])
    polygon = engine.Polygon(shape.points, shape.holes)
    _require_size(shape.at("points"), min(polygon.width, polygon.height))
    return polygon.centred(), polygon.centroid


def _require_size(path: str, size: float) -> None:
    if size < _SMALLEST_SIDE:
        message = Text(
            "A section measures at least {least} mm. Enter sizes in millimetres.",
            "Een doorsnede meet ten minste {least} mm. Vul de maten in millimeters in.",
        )
        raise Refusal(path, message(least=_SMALLEST_SIDE))
