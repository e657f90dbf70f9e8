"""Tests of the geometry that a user typed."""

from collections.abc import Sequence
from itertools import combinations
from math import hypot
from typing import Literal

from .geometry import Bar, Edge, Outline, Point, distance_to_edge, edges_of, encloses

Fault = Literal["too_few_points", "crosses_itself", "hole_outside", "holes_overlap"]

_TOUCH = 1e-6  # mm


def _side(edge: Edge, y: float, z: float) -> float:
    y1, z1, y2, z2 = edge
    return (y2 - y1) * (z - z1) - (z2 - z1) * (y - y1)


def _straddles(a: Edge, b: Edge) -> bool:
    return _side(a, *b[:2]) * _side(a, *b[2:]) < 0


def _ends_on(a: Edge, b: Edge) -> bool:
    return distance_to_edge(b, *a[2:]) < _TOUCH


def _meet(a: Edge, b: Edge) -> bool:
    """Whether two edges cross or touch. Their starts need no test: each is the end of another edge."""
    return (_straddles(a, b) and _straddles(b, a)) or _ends_on(a, b) or _ends_on(b, a)


def _crosses_itself(edges: list[Edge]) -> bool:
    for i, edge in enumerate(edges):
        before = edges[i - 1]
        if _ends_on(edge, before) or distance_to_edge(edge, *before[:2]) < _TOUCH:
            return True
        if any(_meet(edge, other) for other in edges[i + 2 : len(edges) - (i == 0)]):
            return True
    return False


def polygon_fault(
    points: Sequence[Point], holes: Sequence[Sequence[Point]] = ()
) -> tuple[Fault, int | None] | None:
    """What makes these rings no polygon, and the index of the hole at fault (None: the outline)."""
    rings = [[e for e in edges_of(ring) if hypot(e[2] - e[0], e[3] - e[1]) > 0] for ring in (points, *holes)]
    for i, edges in enumerate(rings):
        if len(edges) < 3:
            return "too_few_points", i - 1 if i else None
        if any(hypot(e[2] - e[0], e[3] - e[1]) < _TOUCH for e in edges) or _crosses_itself(edges):
            return "crosses_itself", i - 1 if i else None
    for (i, first), (j, second) in combinations(enumerate(rings), 2):
        touching = any(_meet(a, b) for a in first for b in second)
        within = encloses(first, *second[0][:2])
        if i == 0 and (touching or not within):
            return "hole_outside", j - 1
        if i > 0 and (touching or within or encloses(second, *first[0][:2])):
            return "holes_overlap", j - 1
    return None


def bar_outside(outline: Outline, bars: Sequence[Bar]) -> Bar | None:
    """The first bar that is not wholly inside the concrete."""
    return next((b for b in bars if outline.clearance(b.y, b.z) < max(b.dia / 2 - _TOUCH, _TOUCH)), None)


def clear_gap(a: Bar, b: Bar) -> float:
    return hypot(a.y - b.y, a.z - b.z) - (a.dia + b.dia) / 2


def bars_overlapping(bars: Sequence[Bar]) -> tuple[Bar, Bar] | None:
    """The first two bars that overlap or share a centre. Touching is allowed."""
    for a, b in combinations(bars, 2):
        if clear_gap(a, b) < -_TOUCH or (a.y == b.y and a.z == b.z):
            return a, b
    return None
