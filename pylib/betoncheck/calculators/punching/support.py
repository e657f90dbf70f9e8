"""The loaded area with its free edges and openings, and the perimeters that they leave."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import pi

from betoncheck.codes.sections import Circle
from betoncheck.core.clause import GEOMETRY
from betoncheck.core.formula import SILENT, Formula, Quantity, Trace, formula
from betoncheck.core.inputs import need
from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Text

from .inputs import Head, Inputs, Opening
from .perimeter import Area, Edges, Perimeter, Sector, around

_WHOLE = Text("Perimeter before reductions", "Omtrek vóór reducties")
_DROPPED = Quantity("delta_u", "mm", Text("Part that does not count", "Deel dat niet meetelt"), GEOMETRY)
_FORM_NAMES = (
    Text("closed", "gesloten"),
    Text("runs to the free edge", "loopt door tot de vrije rand"),
    Text("runs to both free edges", "loopt door tot beide vrije randen"),
)
_whole = formula("mm", _WHOLE, GEOMETRY, name="u")


@_whole
def _closed(b: float, h: float, a: float) -> float:
    return 2 * (b + h) + 2 * a * pi


@_whole
def _to_edge(c_1: float, c_2: float, g: float, a: float) -> float:
    return c_2 + 2 * (c_1 + g) + pi * a


@_whole
def _to_corner(b: float, h: float, g_y: float, g_z: float, a: float) -> float:
    return b + h + g_y + g_z + pi * a / 2


@_whole
def _round_closed(D: float, a: float) -> float:
    return pi * (D + 2 * a)


@_whole
def _round_to_edge(D: float, g: float, a: float) -> float:
    return pi * (D / 2 + a) + D + 2 * g


@_whole
def _round_to_corner(D: float, g_y: float, g_z: float, a: float) -> float:
    return pi * (D / 2 + a) / 2 + D + g_y + g_z


@_whole
def _reduced(u: float, delta_u: float) -> float:
    return u - delta_u


def one_edge(area: Area, form: Edges) -> tuple[float, float, float]:
    """The side square to the only edge, the side along it, and the distance to it."""
    return (area.h, area.b, need(form.z)) if form.y is None else (area.b, area.h, form.y)


def _whole_length(area: Area, form: Edges) -> tuple[Formula[...], tuple[float, ...]]:
    """The formula for the length of a form, and its arguments before `a`."""
    if form.y is not None and form.z is not None:
        gaps = (form.y, form.z)
        return (_round_to_corner, (area.b, *gaps)) if area.round else (_to_corner, (area.b, area.h, *gaps))
    if form.number:
        c_1, c_2, g = one_edge(area, form)
        return (_round_to_edge, (c_1, g)) if area.round else (_to_edge, (c_1, c_2, g))
    return (_round_closed, (area.b,)) if area.round else (_closed, (area.b, area.h))


def _selections(edges: Edges) -> list[Edges]:
    """Every selection of the edges, from none to all."""
    return list(dict.fromkeys(Edges(y, z) for y in (None, edges.y) for z in (None, edges.z)))


def clear_distance(opening: Opening, area: Area) -> float:
    """From the loaded area; negative where they overlap."""
    y, z, radius = area.core
    gaps = (abs(opening.y) - opening.b / 2 - y, abs(opening.z) - opening.h / 2 - z)
    return (max(gaps) if max(gaps) < 0 else math.hypot(*(max(gap, 0) for gap in gaps))) - radius


def _sector(opening: Opening) -> Sector:
    """Between the outermost rays to its corners, after widening an opening that is longer radially."""
    y, z, b, h = opening.y, opening.z, opening.b, opening.h
    widened = (b, max(h, math.sqrt(b * h))) if abs(y) >= abs(z) else (max(b, math.sqrt(b * h)), h)
    middle = math.atan2(z, y)
    turns = [
        math.remainder(math.atan2(z + up * size_z, y + right * size_y) - middle, math.tau)
        for size_y, size_z in ((b, h), widened)
        for right in (-0.5, 0.5)
        for up in (-0.5, 0.5)
    ]
    return Sector(middle + min(turns), middle + max(turns))


@dataclass(frozen=True)
class Support:
    area: Area
    edges: Edges
    openings: Sequence[Opening]
    d: float
    second_generation: bool

    @cached_property
    def near_openings(self) -> list[Opening]:
        return [hole for hole in self.openings if clear_distance(hole, self.area) <= 6 * self.d + 1e-9]

    @cached_property
    def sectors(self) -> list[Sector]:
        return [_sector(opening) for opening in self.near_openings]

    def with_fewer_edges(self) -> list["Support"]:
        return [replace(self, edges=edges) for edges in _selections(self.edges)[:-1]]

    def _shortest(self, edges: Edges, a: float) -> Edges:
        def length(form: Edges) -> float:
            whole, sizes = _whole_length(self.area, form)
            return whole(*sizes, a)

        return min(_selections(edges), key=length)

    def form(self, a: float) -> Edges:
        """The edges that the shortest perimeter runs to. The second generation counts half the overhang."""
        share = 0.5 if self.second_generation else 1.0
        return self._shortest(Edges(*(None if gap is None else share * gap for gap in self.edges)), a)

    def unbroken(self, a: float, form: Edges) -> Perimeter:
        """Before openings are taken off."""
        return around(self.area, form, a, 3 * self.d if self.second_generation else math.inf)

    def perimeter(self, a: float) -> Perimeter:
        return self.unbroken(a, self.form(a)).outside(self.sectors)

    def gross(self, a: float) -> Perimeter:
        """With the full edge distance, and nothing dropped."""
        return around(self.area, self._shortest(self.edges, a), a)

    def whole_length(self, quantity: Quantity, a: float, trace: Trace, form: Edges | None = None) -> float:
        """The length at `a` with nothing dropped, traced as `quantity`."""
        form = form or self.form(a)
        whole, sizes = _whole_length(self.area, form)
        length = trace(whole if trace is SILENT else _named(whole, quantity), *sizes, a)
        trace.remark(_FORM_NAMES[form.number])
        return length

    def measure(self, quantity: Quantity, a: float, trace: Trace, form: Edges | None = None) -> Perimeter:
        """The perimeter at `a`, with the steps that give its length."""
        perimeter = self.unbroken(a, form or self.form(a)).outside(self.sectors)
        length = self.whole_length(_closed if perimeter.dropped else quantity, a, trace, form)
        if perimeter.dropped:
            trace(_named(_reduced, quantity), length, trace.value(_DROPPED, length - perimeter.length))
        return perimeter


def _named(length: Formula[...], quantity: Quantity) -> Formula[...]:
    return length.variant(quantity.name, label=quantity.label, clause=quantity.clause)


def column_support(given: Inputs, d: float, second_generation: bool) -> Support:
    section = given.section
    area = (
        Area(section.D, section.D, True) if isinstance(section, Circle) else Area(section.b, section.h, False)
    )
    edges = Edges(
        given.edge_y if given.position == "corner" else None,
        None if given.position == "interior" else given.edge_z,
    )
    return _clear_of_openings(Support(area, edges, given.openings, d, second_generation))


def head_support(column: Support, head: Head) -> Support:
    """The head takes the column's place, and edge distances shrink by its projection."""
    inner = column.area
    area = Area(need(head.b), need(head.h), False) if head.D is None else Area(head.D, head.D, True)
    b, h = (math.hypot(inner.b, inner.h),) * 2 if area.round and not inner.round else (inner.b, inner.h)
    if area.b < b or area.h < h:
        message = Text(
            "The head must cover the column: it needs at least {b} mm along y and {h} mm along z.",
            "De kolomkop moet de kolom omsluiten: ten minste {b} mm in y-richting en {h} mm in z-richting.",
        )
        raise Refusal("head", message(b=b, h=h))
    projections = ((area.b - inner.b) / 2, (area.h - inner.h) / 2)
    gaps = [None if gap is None else gap - out for gap, out in zip(column.edges, projections, strict=True)]
    if any(gap is not None and gap < 0 for gap in gaps):
        message = Text(
            "The head reaches past the slab edge. Enter an off-centre head as the column's section.",
            "De kolomkop steekt buiten de vloerrand. Vul een excentrische kop in als kolomdoorsnede.",
        )
        raise Refusal("head", message)
    return _clear_of_openings(replace(column, area=area, edges=Edges(*gaps)))


def _clear_of_openings(support: Support) -> Support:
    for opening in support.openings:
        if clear_distance(opening, support.area) < 0:
            message = Text(
                "Opening {n} overlaps the column or its head.",
                "Sparing {n} overlapt de kolom of de kolomkop.",
            )
            raise Refusal("openings", message(n=opening.index + 1))
    return support
