"""Concrete outlines and bars, in mm.

`y` runs to the right and `z` up. An `angle`, in radians from +z toward +y, points at the compressed
side; the `level` of a point is its coordinate in that direction, y·sin(angle) + z·cos(angle).
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import pairwise
from math import acos, cos, hypot, pi, sin
from typing import NamedTuple

Point = tuple[float, float]
Ring = tuple[Point, ...]
Edge = tuple[float, float, float, float]


class Bar(NamedTuple):
    """A point of steel. `dia` is 0 for a bar given by its area alone."""

    y: float
    z: float
    area: float
    dia: float = 0.0


def round_bar(y: float, z: float, dia: float) -> Bar:
    return Bar(y, z, pi * dia * dia / 4, dia)


def ring_of_bars(
    n: int, dia: float, radius: float, start: float = 0.0, centre: Point = (0.0, 0.0)
) -> tuple[Bar, ...]:
    """`n` evenly spaced bars, the first at the angle `start`."""
    angles = (start + 2 * pi * i / n for i in range(n))
    return tuple(round_bar(centre[0] + radius * sin(a), centre[1] + radius * cos(a), dia) for a in angles)


class Moments(NamedTuple):
    """The integrals of 1, y, z, y², z² and y·z over an area, about the origin."""

    area: float
    y: float
    z: float
    yy: float
    zz: float
    yz: float


def edges_of(ring: Sequence[Point]) -> list[Edge]:
    return [(*a, *b) for a, b in pairwise([*ring, *ring[:1]])]


def _moments(edges: Iterable[Edge]) -> Moments:
    area = y = z = yy = zz = yz = 0.0
    for y1, z1, y2, z2 in edges:
        cross = y1 * z2 - y2 * z1
        area += cross
        y += cross * (y1 + y2)
        z += cross * (z1 + z2)
        yy += cross * (y1 * y1 + y1 * y2 + y2 * y2)
        zz += cross * (z1 * z1 + z1 * z2 + z2 * z2)
        yz += cross * (y1 * (2 * z1 + z2) + y2 * (z1 + 2 * z2))
    return Moments(area / 2, y / 6, z / 6, yy / 12, zz / 12, yz / 24)


def _wound(points: Iterable[Sequence[float]], sign: int) -> Ring:
    """The ring without repeated points, anticlockwise for sign +1 and clockwise for -1."""
    ring = [(float(p[0]), float(p[1])) for p in points]
    ring = [p for i, p in enumerate(ring) if p != ring[(i + 1) % len(ring)]]
    return tuple(ring if sign * _moments(edges_of(ring)).area >= 0 else reversed(ring))


def _clipped(ring: Ring, angle: float, level: float) -> Ring:
    s, c = sin(angle), cos(angle)
    kept: list[Point] = []
    for y1, z1, y2, z2 in edges_of(ring):
        above_1, above_2 = y1 * s + z1 * c - level, y2 * s + z2 * c - level
        if above_1 >= 0:
            kept.append((y1, z1))
        if above_1 * above_2 < 0:
            part = above_1 / (above_1 - above_2)
            kept.append((y1 + part * (y2 - y1), z1 + part * (z2 - z1)))
    return tuple(kept)


def encloses(edges: Iterable[Edge], y: float, z: float) -> bool:
    """Whether a point is inside closed rings of edges, by the even-odd rule."""
    crossings = (
        (z1 > z) != (z2 > z) and y < y1 + (z - z1) * (y2 - y1) / (z2 - z1) for y1, z1, y2, z2 in edges
    )
    return sum(crossings) % 2 == 1


def distance_to_edge(edge: Edge, y: float, z: float) -> float:
    y1, z1, y2, z2 = edge
    dy, dz = y2 - y1, z2 - z1
    along = min(1.0, max(0.0, ((y - y1) * dy + (z - z1) * dz) / (dy * dy + dz * dz)))
    return hypot(y - y1 - along * dy, z - z1 - along * dz)


class Polygon:
    """An outline with holes, given in either winding. Test a user's points with `polygon_fault` first.

    `I_y` (the integral of z², which resists M_y), `I_z` and `I_yz` are about the centroid.
    """

    def __init__(
        self, points: Iterable[Sequence[float]], holes: Iterable[Iterable[Sequence[float]]] = ()
    ) -> None:
        self.points = _wound(points, 1)
        self.holes = tuple(_wound(hole, -1) for hole in holes)
        self.rings = (self.points, *self.holes)
        self.edges = tuple(edge for ring in self.rings for edge in edges_of(ring))
        whole = _moments(self.edges)
        y, z = whole.y / whole.area, whole.z / whole.area
        self.area = whole.area
        self.centroid: Point = (y, z)
        self.I_y = whole.zz - whole.area * z * z
        self.I_z = whole.yy - whole.area * y * y
        self.I_yz = whole.yz - whole.area * y * z
        ys, zs = zip(*self.points, strict=True)
        self.width: float = max(ys) - min(ys)
        self.height: float = max(zs) - min(zs)

    def moved(self, dy: float, dz: float) -> "Polygon":
        outer, *holes = ([(y + dy, z + dz) for y, z in ring] for ring in self.rings)
        return Polygon(outer, holes)

    def centred(self) -> "Polygon":
        """The same outline with its centroid at the origin."""
        return self.moved(-self.centroid[0], -self.centroid[1])

    def extent(self, angle: float) -> tuple[float, float]:
        """The lowest and the highest level."""
        s, c = sin(angle), cos(angle)
        levels = [y * s + z * c for y, z in self.points]
        return min(levels), max(levels)

    def clip(self, angle: float, level: float) -> list[Ring]:
        """The rings round the part above a level, for drawing; those of holes run clockwise."""
        return [part for ring in self.rings if len(part := _clipped(ring, angle, level)) > 2]

    def zone(self, angle: float, level: float) -> Moments:
        """Area and moments of the part above a level."""
        return _moments(edge for ring in self.clip(angle, level) for edge in edges_of(ring))

    def clearance(self, y: float, z: float) -> float:
        """The distance from a point to the nearest face; negative outside the concrete."""
        distance = min(distance_to_edge(edge, y, z) for edge in self.edges)
        return distance if encloses(self.edges, y, z) else -distance

    @property
    def is_convex(self) -> bool:
        turns = (
            (a[2] - a[0]) * (b[3] - b[1]) - (a[3] - a[1]) * (b[2] - b[0])
            for a, b in pairwise([*self.edges, self.edges[0]])
        )
        return not self.holes and all(turn > -1e-9 * self.area for turn in turns)

    def narrows(self, angle: float, depth: float) -> bool:
        """Whether the zone within `depth` of the top gets narrower anywhere toward the top."""
        s, c = sin(angle), cos(angle)
        low, top = self.extent(angle)
        low, slack = max(low, top - depth), 1e-7 * (top - low)
        turned = [(a * s + b * c, a * c - b * s, d * s + e * c, d * c - e * s) for a, b, d, e in self.edges]
        levels = sorted({low, *(edge[0] for edge in turned if edge[0] > low)})
        probes = [a + part * (b - a) for a, b in pairwise(levels) if b - a > slack for part in (0.01, 0.99)]
        widths = [
            sum(
                (v1 + (v2 - v1) * (u - u1) / (u2 - u1)) * (1 if u2 > u1 else -1)
                for u1, v1, u2, v2 in turned
                if (u1 > u) != (u2 > u)
            )
            for u in probes
        ]
        return any(upper < lower - slack for lower, upper in pairwise(widths))

    def is_symmetric(self, flip_y: int, flip_z: int) -> bool:
        """Whether multiplying y and z by these signs leaves the outline as it is."""

        def sides(sy: int, sz: int) -> set[frozenset[Point]]:
            return {
                frozenset((round(sy * y, 4), round(sz * z, 4)) for y, z in (edge[:2], edge[2:]))
                for edge in self.edges
            }

        return sides(1, 1) == sides(flip_y, flip_z)


class Circle:
    """A solid circle round the origin, with the attributes and methods of `Polygon`."""

    def __init__(self, D: float) -> None:
        self.D = self.width = self.height = D
        self.radius = D / 2
        self.area = pi * D * D / 4
        self.centroid: Point = (0.0, 0.0)
        self.I_y = self.I_z = pi * D**4 / 64
        self.I_yz = 0.0

    @cached_property
    def rings(self) -> tuple[Ring, ...]:
        return (self.clip(0.0, -self.radius)[0][:-1],)

    def extent(self, angle: float) -> tuple[float, float]:
        return -self.radius, self.radius

    def half_angle(self, level: float) -> float:
        """Half the angle that the arc above a level spans."""
        return acos(min(1.0, max(-1.0, level / self.radius)))

    def clip(self, angle: float, level: float) -> list[Ring]:
        half, steps = self.half_angle(level), 72
        turns = (angle + half * (1 - 2 * i / steps) for i in range(steps + 1))
        return [tuple((self.radius * sin(a), self.radius * cos(a)) for a in turns)] if half else []

    def zone(self, angle: float, level: float) -> Moments:
        r, half = self.radius, self.half_angle(level)
        sine, cosine = sin(half), cos(half)
        area = r * r * (half - sine * cosine)
        first = 2 / 3 * (r * sine) ** 3
        along = r * r * area / 4 + r**4 * sine**3 * cosine / 2
        across = r * r * area / 4 - r**4 * sine**3 * cosine / 6
        s, c = sin(angle), cos(angle)
        yy, zz = along * s * s + across * c * c, along * c * c + across * s * s
        return Moments(area, first * s, first * c, yy, zz, (along - across) * s * c)

    def clearance(self, y: float, z: float) -> float:
        return self.radius - hypot(y, z)

    def narrows(self, angle: float, depth: float) -> bool:
        return True

    def is_symmetric(self, flip_y: int, flip_z: int) -> bool:
        return True


Outline = Polygon | Circle


def rectangle(b: float, h: float) -> Polygon:
    return Polygon([(-b / 2, -h / 2), (b / 2, -h / 2), (b / 2, h / 2), (-b / 2, h / 2)])


def box(b: float, h: float, t: float) -> Polygon:
    """A hollow rectangle with walls `t` thick."""
    return Polygon(rectangle(b, h).points, [rectangle(b - 2 * t, h - 2 * t).points])


def tee(b_w: float, h: float, h_f: float, b_eff: float) -> Polygon:
    """A tee with its flange on top and its centroid at the origin; `extent(0)` gives the two faces."""
    right = [(b_w / 2, 0.0), (b_w / 2, h - h_f), (b_eff / 2, h - h_f), (b_eff / 2, h)]
    return Polygon([*right, *((-y, z) for y, z in reversed(right))]).centred()


def bars_are_symmetric(bars: Sequence[Bar], flip_y: int, flip_z: int) -> bool:
    """Whether multiplying y and z by these signs leaves the bars as they are."""
    placed = Counter((round(bar.y, 4), round(bar.z, 4), round(bar.area, 4)) for bar in bars)
    return all(placed[flip_y * y, flip_z * z, area] == count for (y, z, area), count in placed.items())
