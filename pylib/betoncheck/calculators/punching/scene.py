"""The plan and the section, to scale."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from betoncheck.core.text import Text
from betoncheck.figures import style
from betoncheck.figures.figure import Point, Sketch, circle, rectangle, spaced

from .connection import Connection, Rating, e_y, e_z
from .footing import Foundation
from .inputs import Inputs
from .perimeter import Arc, Area, Piece
from .reinforcement import Legs
from .support import Support

_MOST_RINGS, _MOST_LEGS = 30, 120
_SLAB, _COLUMN = "#f4f5f7", "#b4bcc6"
_OUTER, _REACTION = style.SERIES[1], style.SERIES[2]
_CONTROL = Text("Control perimeter", "Controle-omtrek")


@dataclass(frozen=True)
class Scene:
    given: Inputs
    column: Area
    connection: Connection
    rating: Rating
    legs: Legs | None

    @property
    def support(self) -> Support:
        return self.connection.control.support

    @property
    def distances(self) -> list[float]:
        """Of the perimeters of legs that are drawn."""
        if not self.legs:
            return []
        return [self.legs.rings.distance(i) for i in range(min(self.legs.counts.perimeters, _MOST_RINGS))]

    @property
    def a_out(self) -> float | None:
        """Left out where it would dwarf the rest."""
        return self.legs.a_out if self.legs and self.legs.a_out < 15 * self.support.d else None

    def extent(self, axis: int) -> tuple[float, float]:
        """The part of the slab that is drawn, along y (0) or z (1)."""
        if isinstance(self.connection, Foundation) and self.connection.pad:
            return -self.connection.pad[axis] / 2, self.connection.pad[axis] / 2
        support = self.support
        half, gap = (support.area.b, support.area.h)[axis] / 2, support.edges[axis]
        reach = half + max(2 * support.d, self.a_out or 0, *self.distances) + 0.6 * support.d
        holes = [
            ((hole.y, hole.z)[axis], (hole.b, hole.h)[axis] / 2 + 0.3 * support.d)
            for hole in support.near_openings
        ]
        low = min([-reach, *(centre - size for centre, size in holes)])
        return low if gap is None else -half - gap, max([reach, *(centre + size for centre, size in holes)])

    @property
    def legs_name(self) -> Text:
        proposed = self.legs and self.legs.proposed
        return Text("Proposed legs", "Voorgestelde staven") if proposed else Text("Legs", "Ponswapening")


def _outline(area: Area) -> list[Point]:
    return (
        circle((0, 0), area.b / 2)
        if area.round
        else rectangle(-area.b / 2, -area.h / 2, area.b / 2, area.h / 2)
    )


def _path(pieces: Iterable[Piece]) -> list[Point | None]:
    """Gaps stand only between pieces that do not meet, so that dashes run on."""
    points: list[Point | None] = []
    for piece in pieces:
        if points and (last := points[-1]) and math.dist(last, piece.at(0)) > 1e-3:
            points.append(None)
        points += map(piece.at, spaced(0, 1, 13 if isinstance(piece, Arc) else 2))
    return points


def plan(scene: Scene) -> Sketch:
    sketch, support = Sketch(0.04), scene.support
    (left, right), (low, top) = scene.extent(0), scene.extent(1)
    is_pad = isinstance(scene.connection, Foundation) and scene.connection.pad
    sketch.area(rectangle(left, low, right, top), fill=_SLAB, colour=style.INK if is_pad else _SLAB)
    free = Text("Free edge", "Vrije rand")
    if support.edges.z is not None:
        sketch.line([(left, low), (right, low)], width=2.5)
        sketch.label(((left + right) / 2, low), free, "below", colour=style.MUTED)
    if support.edges.y is not None:
        sketch.line([(left, low), (left, top)], width=2.5)
    _draw_openings(sketch, support)
    if scene.given.head:
        sketch.area(_outline(support.area), name=Text("Head", "Kolomkop"), width=1)
    sketch.area(_outline(scene.column), fill=_COLUMN)
    _draw_perimeters(sketch, scene)
    _draw_legs(sketch, scene)
    load, V = scene.rating.load, scene.rating.V
    y, z = e_y(load.M_Edz, V), e_z(load.M_Edy, V)
    if left <= y <= right and low <= z <= top:
        sketch.markers([(y, z)], Text("Line of action", "Werklijn"), colour=_REACTION, marker="x")
    size = max(right - left, top - low)
    sketch.axes((right - 0.14 * size, top - 0.15 * size), 0.07 * size)
    return sketch


def _draw_openings(sketch: Sketch, support: Support) -> None:
    for hole, sector in zip(support.near_openings, support.sectors, strict=True):
        corners = rectangle(
            hole.y - hole.b / 2, hole.z - hole.h / 2, hole.y + hole.b / 2, hole.z + hole.h / 2
        )
        sketch.area(corners, fill="white", width=1)
        sketch.line([corners[0], corners[2], None, corners[1], corners[3]], colour=style.MUTED, width=0.7)
        reach = max(math.hypot(*corner) for corner in corners)
        first, last = ((reach * math.cos(angle), reach * math.sin(angle)) for angle in sector)
        sketch.line([first, (0, 0), last], colour=style.MUTED, width=1, dash="dot")


def _draw_perimeters(sketch: Sketch, scene: Scene) -> None:
    control = scene.support.perimeter(scene.rating.shear.a)
    drawn = [(control, _CONTROL, style.ACCENT)]
    if scene.a_out is not None:
        drawn.append(
            (scene.support.perimeter(scene.a_out), Text("Outer perimeter", "Buitenste omtrek"), _OUTER)
        )
    for perimeter, name, colour in drawn:
        sketch.line(_path(perimeter.kept), name, colour=colour, width=2)
        if perimeter.dropped:
            dropped = Text("Does not count", "Telt niet mee") if perimeter is control else None
            sketch.line(_path(perimeter.dropped), dropped, colour=colour, width=1, dash="dash")
    sketch.markers([control.centroid], Text("Centroid", "Zwaartepunt"), colour=style.ACCENT, marker="cross")


def _draw_legs(sketch: Sketch, scene: Scene) -> None:
    if not scene.legs:
        return
    rings, counts, _, proposed = scene.legs
    points = [
        (y, z)
        for index, a in enumerate(scene.distances)
        for y, z in scene.support.gross(a).spread(min(math.ceil(rings.legs(index, counts)), _MOST_LEGS))
        if not any(
            abs(y - hole.y) < hole.b / 2 and abs(z - hole.z) < hole.h / 2 for hole in scene.support.openings
        )
    ]
    sketch.markers(points, scene.legs_name, size=5, marker="circle-open" if proposed else "circle")


def section(scene: Scene) -> Sketch:
    """Along z. Heights run from the compression face to the tension bars: up in a slab, down in a footing."""
    sketch, support, d = Sketch(0.08), scene.support, scene.support.d
    up = -1 if scene.given.footing else 1
    (left, right), half = scene.extent(1), support.area.h / 2
    drop = (scene.given.head.h_H or 0.15 * d) if scene.given.head else 0
    column = scene.column.h / 2
    sketch.area(rectangle(-column, 0, column, -up * (drop + d)), fill=_COLUMN)
    if drop:
        sketch.area(rectangle(-half, -drop, half, 0))
    sketch.area(rectangle(left, 0, right, up * 1.12 * d), fill=_SLAB)
    sketch.line([(left, up * d), (right, up * d)], Text("Tension bars", "Trekwapening"), width=2)

    def both_sides(a: float) -> list[float]:
        sides = (-half - a, half + a) if support.form(a).z is None else (half + a,)
        return [z for z in sides if left <= z <= right]

    a = scene.rating.shear.a
    foot = d if support.second_generation else a
    cone = [p for z in both_sides(foot) for p in ((math.copysign(half, z), 0), (z, up * d), None)]
    sketch.line(cone, Text("Cone", "Ponskegel"), colour=_REACTION, dash="dash")
    for distance, name, colour in ((a, _CONTROL, style.ACCENT), (scene.a_out, None, _OUTER)):
        if distance is not None:
            lines = [p for z in both_sides(distance) for p in ((z, 0), (z, up * 1.12 * d), None)]
            sketch.line(lines, name, colour=colour, width=2)
    if scene.legs:
        layout = scene.legs.rings.layout
        lean = (d - min(layout.c_v, d / 2)) / math.tan(math.radians(layout.angle)) / 2
        legs = [
            point
            for distance in scene.distances
            for z in both_sides(distance)
            for point in (
                (z - math.copysign(lean, z), min(layout.c_v, d / 2)),
                (z + math.copysign(lean, z), d),
                None,
            )
        ]
        sketch.line(legs, scene.legs_name, colour=style.MUTED, dash="dot" if scene.legs.proposed else "solid")
    level = -up * (drop + 0.3 * d)
    sketch.dimension((half, level), (half + a, level), Text.same(""))
    sketch.label((half + a, level), Text.same("a = {a}", a=round(a)), "right")
    sketch.dimension((right + 0.2 * d, 0), (right + 0.2 * d, up * d), Text.same("d"), "right")
    return sketch
