"""How links and the bars of a column are entered, and where each layout puts its bars."""

from collections.abc import Sequence
from math import radians
from typing import Any

from betoncheck import section as engine
from betoncheck.core.inputs import OneOf, Option, Record, integer, need, number
from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Text
from betoncheck.section import Bar, round_bar

from .areas import bar_area
from .sections import Circle, Rectangle, Shape

MOST_BARS = 500
_DIAMETER = Text("Diameter", "Diameter")
_SPACING = Text("Spacing", "Hart-op-hartafstand")


def _diameter() -> Any:
    return number(_DIAMETER, "mm", min=1, max=100)


class Links(Record):
    dia: float = number(_DIAMETER, "mm", above=0, max=100)
    spacing: float = number(_SPACING, "mm", above=0, max=1e4, symbol="s")


class Ring(Record):
    tag = Option("ring", Text("Ring, in a circle", "Krans, in een cirkel"))

    n: int = integer(Text("Number of bars", "Aantal staven"), min=1, max=200)
    dia: float = _diameter()
    start_angle: float = number(
        Text("Angle of the first bar", "Hoek van de eerste staaf"),
        "°",
        min=-360,
        max=360,
        default=0,
        folded=True,
        help=Text("From +z toward +y.", "Van +z naar +y."),
    )


class Perimeter(Record):
    tag = Option("perimeter", Text("Around a rectangle", "Rondom, in een rechthoek"))

    n_b: int = integer(
        Text("Bars along the width", "Staven over de breedte"),
        min=2,
        max=100,
        help=Text("On one face, corners included.", "Per zijde, inclusief de hoekstaven."),
    )
    n_h: int = integer(
        Text("Bars along the depth", "Staven over de hoogte"),
        min=2,
        max=100,
        help=Text("On one face, corners included.", "Per zijde, inclusief de hoekstaven."),
    )
    dia: float = _diameter()
    corner_dia: float | None = number(
        Text("Corner bars", "Hoekstaven"),
        "mm",
        min=1,
        max=100,
        default=None,
        default_text=Text("the same", "gelijk"),
        symbol="dia",
    )


class PointBar(Record):
    tag = Option("point", Text("Single bar", "Losse staaf"))
    alternatives = (
        OneOf(Text("Size", "Afmeting"), {_DIAMETER: ("dia",), Text("Area", "Oppervlakte"): ("area",)}),
    )

    y: float = number(Text("Across", "Horizontaal"), "mm", min=-1e5, max=1e5)
    z: float = number(Text("Up", "Verticaal"), "mm", min=-1e5, max=1e5)
    dia: float | None = _diameter()
    area: float | None = number(Text("Area", "Oppervlakte"), "mm²", min=0.01, max=1e6, symbol="A_s")


class Faces(Record):
    tag = Option("faces", Text("Both faces of a wall", "Beide zijden van een wand"))

    dia: float = _diameter()
    spacing: float = number(_SPACING, "mm", min=10, max=1e4, symbol="s")


Layout = Ring | Perimeter | PointBar | Faces

_NO_ROOM = Text(
    "The bars do not fit inside the cover and the links.",
    "De staven passen niet binnen de dekking en de beugels.",
)


def place_bars(
    layouts: Sequence[Layout], shape: Shape, inset: float, centroid: engine.Point = (0.0, 0.0)
) -> tuple[Bar, ...]:
    """The bars of all layouts. They touch the links, whose inside lies `inset` from the faces."""
    bars: list[Bar] = []
    for layout in layouts:
        if isinstance(layout, PointBar):
            y, z = layout.y - centroid[0], layout.z - centroid[1]
            bars.append(round_bar(y, z, layout.dia) if layout.dia else Bar(y, z, need(layout.area)))
        elif isinstance(layout, Ring) and isinstance(shape, Circle):
            radius = _reach(shape.D, inset, layout.dia)
            bars += engine.ring_of_bars(layout.n, layout.dia, radius, radians(layout.start_angle))
        elif isinstance(layout, Perimeter) and isinstance(shape, Rectangle):
            bars += _perimeter(layout, shape, inset)
        elif isinstance(layout, Faces) and isinstance(shape, Rectangle):
            bars += _faces(layout, shape, inset)
        else:
            message = Text(
                "The layout “{layout}” does not suit the shape “{shape}”.",
                "De indeling “{layout}” past niet bij de vorm “{shape}”.",
            )
            raise Refusal("bars", message(layout=layout.tag.label, shape=shape.tag.label))
    return tuple(bars)


def _reach(size: float, inset: float, dia: float) -> float:
    """From the centre of the section to that of a bar against the link."""
    reach = size / 2 - inset - dia / 2
    if reach <= 0:
        raise Refusal("bars", _NO_ROOM)
    return reach


def _perimeter(layout: Perimeter, shape: Rectangle, inset: float) -> list[Bar]:
    dia = layout.dia
    corner = layout.corner_dia or dia
    y_corner, z_corner = _reach(shape.b, inset, corner), _reach(shape.h, inset, corner)
    bars = [round_bar(y, z, corner) for z in (z_corner, -z_corner) for y in (-y_corner, y_corner)]
    for side in (1, -1):
        bars += [
            round_bar(y, side * _reach(shape.h, inset, dia), dia) for y in _between(y_corner, layout.n_b)
        ]
        bars += [
            round_bar(side * _reach(shape.b, inset, dia), z, dia) for z in _between(z_corner, layout.n_h)
        ]
    return bars


def _between(reach: float, count: int) -> list[float]:
    return [reach * (2 * i - count + 1) / (count - 1) for i in range(1, count - 1)]


def _faces(layout: Faces, shape: Rectangle, inset: float) -> list[Bar]:
    if layout.spacing < layout.dia:
        raise Refusal(
            "bars", Text("At this spacing the bars overlap.", "Bij deze afstand overlappen de staven.")
        )
    z, area = _reach(shape.h, inset, layout.dia), shape.b / layout.spacing * bar_area(layout.dia)
    return [Bar(0.0, z, area, layout.dia), Bar(0.0, -z, area, layout.dia)]


def refuse_misplaced(
    outline: engine.Outline, bars: Sequence[Bar], centroid: engine.Point = (0.0, 0.0)
) -> None:
    """Bars lie inside the concrete and do not overlap."""

    def place(bar: Bar) -> Text:
        return Text.same("y = {y}, z = {z}", y=round(bar.y + centroid[0], 1), z=round(bar.z + centroid[1], 1))

    if len(bars) > MOST_BARS:
        raise Refusal("bars", Text("Enter at most {n} bars.", "Vul ten hoogste {n} staven in.", n=MOST_BARS))
    if outside := engine.bar_outside(outline, bars):
        message = Text(
            "The bar at {a} is not inside the concrete.", "De staaf op {a} ligt niet binnen het beton."
        )
        raise Refusal("bars", message(a=place(outside)))
    if pair := engine.bars_overlapping(bars):
        message = Text("The bars at {a} and {b} overlap.", "De staven op {a} en {b} overlappen elkaar.")
        raise Refusal("bars", message(a=place(pair[0]), b=place(pair[1])))
    if sum(bar.area for bar in bars) >= outline.area:
        message = Text(
            "The bars have more area than the concrete.", "De staven hebben meer oppervlakte dan het beton."
        )
        raise Refusal("bars", message)
