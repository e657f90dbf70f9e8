"""A perimeter round a loaded area, as lines and arcs: its length, centroid, W and drawing all follow."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

Point = tuple[float, float]
_QUARTER = math.pi / 2


class Area(NamedTuple):
    """A rectangle, or a circle of diameter b = h, about the origin."""

    b: float
    h: float
    round: bool

    @property
    def core(self) -> tuple[float, float, float]:
        """Half the straight sides along y and z, and the radius of the corners."""
        return (0.0, 0.0, self.b / 2) if self.round else (self.b / 2, self.h / 2, 0.0)


class Edges(NamedTuple):
    """Clear distances to the free edges on the −y and −z sides; `None` where there is none."""

    y: float | None = None
    z: float | None = None

    @property
    def number(self) -> int:
        return (self.y is not None) + (self.z is not None)


class Sector(NamedTuple):
    """Between two rays from the origin, anticlockwise, in radians from +y."""

    start: float
    end: float

    def holds(self, point: Point) -> bool:
        return (math.atan2(point[1], point[0]) - self.start) % math.tau <= self.end - self.start


class Line(NamedTuple):
    start: Point
    end: Point

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def centroid(self) -> Point:
        return self.at(0.5)

    def at(self, share: float) -> Point:
        (y_0, z_0), (y_1, z_1) = self
        return y_0 + share * (y_1 - y_0), z_0 + share * (z_1 - z_0)

    def part(self, first: float, last: float) -> "Line":
        return Line(self.at(first), self.at(last))

    def crossings(self, normal: Point, offset: float) -> list[float]:
        """The shares at which normal · point = offset, on the piece or beyond it."""
        first, last = (normal[0] * y + normal[1] * z for y, z in self)
        return [] if first == last else [(offset - first) / (last - first)]


class Arc(NamedTuple):
    centre: Point
    radius: float
    start: float
    sweep: float

    @property
    def length(self) -> float:
        return self.radius * self.sweep

    @property
    def centroid(self) -> Point:
        half = self.sweep / 2
        return self._replace(radius=self.radius * math.sin(half) / half).at(0.5)

    def at(self, share: float) -> Point:
        angle = self.start + share * self.sweep
        return self.centre[0] + self.radius * math.cos(angle), self.centre[1] + self.radius * math.sin(angle)

    def part(self, first: float, last: float) -> "Arc":
        return Arc(self.centre, self.radius, self.start + first * self.sweep, (last - first) * self.sweep)

    def crossings(self, normal: Point, offset: float) -> list[float]:
        cosine = (offset - normal[0] * self.centre[0] - normal[1] * self.centre[1]) / self.radius
        if abs(cosine) >= 1:
            return []
        facing, turn = math.atan2(normal[1], normal[0]), math.acos(cosine)
        return [(angle - self.start) % math.tau / self.sweep for angle in (facing - turn, facing + turn)]


Piece = Line | Arc


def _split(piece: Piece, cuts: Iterable[tuple[Point, float]]) -> list[Piece]:
    """The parts between straight cuts, each a unit normal and an offset."""
    shares = {share for cut in cuts for share in piece.crossings(*cut) if 1e-12 < share < 1 - 1e-12}
    return [piece.part(first, last) for first, last in pairwise([0.0, *sorted(shares), 1.0])]


@dataclass(frozen=True)
class Perimeter:
    kept: Sequence[Piece]
    """Anticlockwise, from a free edge if it runs to one."""
    dropped: Sequence[Piece] = ()

    @cached_property
    def length(self) -> float:
        return sum(piece.length for piece in self.kept)

    @cached_property
    def centroid(self) -> Point:
        weighted = [(piece.length, piece.centroid) for piece in self.kept]
        y, z = (sum(length * point[axis] for length, point in weighted) / self.length for axis in (0, 1))
        return round(y, 9) + 0.0, round(z, 9) + 0.0

    @cached_property
    def moduli(self) -> tuple[float, float]:
        """∫|y − y_c| dl and ∫|z − z_c| dl."""
        W_y, W_z = (
            sum(
                part.length * abs(part.centroid[axis] - self.centroid[axis])
                for piece in self.kept
                for part in _split(piece, [(normal, self.centroid[axis])])
            )
            for axis, normal in enumerate(((1.0, 0.0), (0.0, 1.0)))
        )
        return W_y, W_z

    def outside(self, sectors: Sequence[Sector]) -> "Perimeter":
        """What is left when the parts within the sectors are dropped."""
        if not sectors:
            return self
        rays = [((-math.sin(angle), math.cos(angle)), 0.0) for sector in sectors for angle in sector]
        kept, dropped = list[Piece](), list(self.dropped)
        for part in (part for piece in self.kept for part in _split(piece, rays)):
            middle = part.at(0.5)
            (dropped if any(sector.holds(middle) for sector in sectors) else kept).append(part)
        return Perimeter(kept, dropped)

    def spread(self, count: int) -> list[Point]:
        """Points at equal distances: half a distance from a free edge, or symmetric about z if it is closed."""
        pitch, first = self.length / count, self.kept[0]
        closed = math.dist(first.at(0), self.kept[-1].at(1)) < 1e-6
        along = -first.at(0)[0] % pitch if closed else pitch / 2
        points: list[Point] = []
        for piece in self.kept:
            while along <= piece.length + 1e-9 and len(points) < count:
                points.append(piece.at(along / piece.length))
                along += pitch
            along -= piece.length
        return points


def around(area: Area, edges: Edges, a: float, longest: float = math.inf) -> Perimeter:
    """The perimeter at distance `a` that runs to each of `edges`. No straight counts for more than `longest`."""
    y, z, radius = area.core
    radius += a
    open_y, open_z = edges.y is not None, edges.z is not None
    left = -y if edges.y is None else -area.b / 2 - edges.y
    low = -z if edges.z is None else -area.h / 2 - edges.z
    # Each side: is it there, its line, whether it starts and ends at a free edge, and the corner after it.
    sides = (
        (not open_z, Line((left, -z - radius), (y, -z - radius)), open_y, False, (y, -z)),
        (True, Line((y + radius, low), (y + radius, z)), open_z, False, (y, z)),
        (True, Line((y, z + radius), (left, z + radius)), False, open_y, (-y, z)),
        (not open_y, Line((-y - radius, z), (-y - radius, low)), False, open_z, (-y, -z)),
    )
    kept, dropped = list[Piece](), list[Piece]()
    for index, (present, line, from_edge, to_edge, corner) in enumerate(sides):
        if not present:
            continue
        if line.length <= longest:
            kept.append(line)
        else:
            share = longest / line.length
            first = 0.0 if from_edge else share if to_edge else share / 2
            last = first + 1 - share
            kept += [line.part(0, first), line.part(last, 1)]
            dropped.append(line.part(first, last))
        if not to_edge:
            kept.append(Arc(corner, radius, (index - 1) * _QUARTER, _QUARTER))
    return Perimeter([piece for piece in kept if piece.length > 0], dropped)
