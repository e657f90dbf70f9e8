"""The inputs that describe a column or wall, at normal temperature and in fire."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from betoncheck import section as engine
from betoncheck.core.inputs import Option, Record, choice, equals, number, record, sequence, variant
from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Text

from .bars import MOST_BARS, Faces, Layout, Links, Perimeter, PointBar, Ring, place_bars, refuse_misplaced
from .loads import action_input
from .materials import MaterialInputs
from .sections import Circle, Polygon, Rectangle, Shape, outline_of

AxisName = Literal["y", "z"]
"""The axis of bending: y goes with M_Edy and the depth h, z with M_Edz and the width b."""

WALL_STRIP = 1000
IS_COLUMN = equals("/member", "column")


def _bottom(label: Text, symbol: str) -> Any:
    return number(
        label,
        "kNm",
        action=True,
        default=None,
        default_text=Text("as top", "idem"),
        symbol=symbol,
        folded=True,
        help=Text(
            "Equal signs at top and bottom compress the same face.",
            "Gelijke tekens boven en onder geven druk aan dezelfde zijde.",
        ),
    )


class ColumnActions(Record):
    """The actions of a load; mix it with `Load` or `NamedLoad`."""

    N_Ed: float = action_input("N_Ed")
    M_Edy: float = action_input("M_Edy")
    M_Edz: float = action_input("M_Edz")
    M_Edy_bottom: float | None = _bottom(Text("Moment about y, bottom", "Moment om y, onder"), "M_y_bot")
    M_Edz_bottom: float | None = _bottom(Text("Moment about z, bottom", "Moment om z, onder"), "M_z_bot")

    def end_moments(self, axis: AxisName) -> tuple[float, float]:
        """At the top and at the bottom."""
        top, bottom = (self.M_Edy, self.M_Edy_bottom) if axis == "y" else (self.M_Edz, self.M_Edz_bottom)
        return top, top if bottom is None else bottom


def larger_and_other(top: float, bottom: float) -> tuple[float, float, float]:
    """(M_b, M_a, sign): both end moments times the sign of the larger, which comes first."""
    first, second = (top, bottom) if abs(top) >= abs(bottom) else (bottom, top)
    sign = -1.0 if first < 0 else 1.0
    return abs(first), sign * second + 0.0, sign


def section_input(*shapes: type[Record]) -> Any:
    return variant(Text("Section", "Doorsnede"), "shape", *shapes)


class ColumnInputs(MaterialInputs):
    member: Literal["column", "wall"] = choice(
        Text("Member", "Element"),
        Option("column", Text("Column", "Kolom")),
        Option("wall", Text("Wall", "Wand")),
        default="column",
        help=Text(
            "A wall is a strip 1000 mm wide, with loads per metre.",
            "Een wand is een strook van 1000 mm breed, met belastingen per meter.",
        ),
    )
    section: Shape = section_input(Rectangle, Circle, Polygon)
    cover: float = number(
        Text("Cover", "Dekking"),
        "mm",
        min=10,
        max=150,
        default=30,
        symbol="c",
        help=Text("To the outside of the links.", "Tot de buitenkant van de beugels."),
    )
    links: Links | None = record(
        Text("Links", "Beugels"),
        Links,
        default=None,
        help=Text(
            "In a wall: the horizontal bars, on both faces.",
            "In een wand: de horizontale staven, aan beide zijden.",
        ),
    )
    bars: tuple[Layout, ...] = sequence(
        Text("Main bars", "Langswapening"),
        variant(Text("Layout", "Indeling"), "layout", Perimeter, Ring, PointBar, Faces),
        most=MOST_BARS,
        help=Text(
            "A layout lies against the links. Place a single bar from the centre, or in a polygon's own coordinates.",
            "Een indeling ligt tegen de beugels. Plaats een losse staaf vanuit het midden, of in de coördinaten van de veelhoek.",
        ),
    )


@dataclass(frozen=True)
class Geometry:
    """The concrete and the bars, with the gross centroid at the origin."""

    outline: engine.Outline
    bars: tuple[engine.Bar, ...]
    shape: Shape
    wall: bool

    @property
    def A_s(self) -> float:
        return sum(bar.area for bar in self.bars)

    @property
    def axes(self) -> tuple[AxisName, ...]:
        return ("y",) if self.wall else ("y", "z")

    def depth(self, axis: AxisName) -> float:
        return self.outline.height if axis == "y" else self.outline.width

    def mirrored_about(self, axis: AxisName) -> bool:
        flips = (1, -1) if axis == "y" else (-1, 1)
        return self.outline.is_symmetric(*flips) and engine.bars_are_symmetric(self.bars, *flips)

    @property
    def doubly_symmetric(self) -> bool:
        return self.mirrored_about("y") and self.mirrored_about("z")

    def with_steel(self, A_s: float) -> "Geometry":
        """The same bars, with all areas scaled by one factor."""
        factor = A_s / self.A_s
        bars = tuple(bar._replace(area=bar.area * factor) for bar in self.bars)
        return Geometry(self.outline, bars, self.shape, self.wall)


def geometry_of(given: ColumnInputs, loads: Sequence[ColumnActions] = ()) -> Geometry:
    """Refuses a section, bars or loads that do not suit the member."""
    shape, wall = given.section, given.member == "wall"
    outline, centroid = outline_of(shape)
    if wall:
        _refuse_other_than_strip(shape, loads)
    elif any(isinstance(layout, Faces) for layout in given.bars):
        message = Text(
            "The layout “{layout}” is for walls only.", "De indeling “{layout}” is alleen voor wanden."
        )
        raise Refusal("bars", message(layout=Faces.tag.label))
    bars = place_bars(given.bars, shape, given.cover + (given.links.dia if given.links else 0), centroid)
    refuse_misplaced(outline, bars, centroid)
    return Geometry(outline, bars, shape, wall)


def _refuse_other_than_strip(shape: Shape, loads: Sequence[ColumnActions]) -> None:
    if not isinstance(shape, Rectangle) or shape.b != WALL_STRIP:
        message = Text(
            "A wall is a rectangle 1000 mm wide, with the thickness as its depth.",
            "Een wand is een rechthoek van 1000 mm breed, met de dikte als hoogte.",
        )
        raise Refusal("section.b" if isinstance(shape, Rectangle) else "section", message)
    for load in loads:
        if any(load.end_moments("z")):
            message = Text(
                "A wall strip takes no moment in its own plane: enter 0.",
                "Een wandstrook neemt geen moment in het eigen vlak op: vul 0 in.",
            )
            raise Refusal(load.at("M_Edz" if load.M_Edz else "M_Edz_bottom"), message)


def inner_outline(outline: engine.Outline, inset: float) -> engine.Outline | None:
    """A circle or rectangle less `inset` all round, such as the centre line of a link; None if none is left."""
    b, h = outline.width - 2 * inset, outline.height - 2 * inset
    if min(b, h) <= 0:
        return None
    return engine.Circle(b) if isinstance(outline, engine.Circle) else engine.rectangle(b, h)
