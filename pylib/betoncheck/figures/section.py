"""A section to scale: on its own, or with its strain and stress beside it."""

from collections.abc import Callable, Sequence
from math import cos, degrees, hypot, isfinite, pi, sin, sqrt
from typing import NamedTuple

from betoncheck.core.text import Text
from betoncheck.section import Bar, Circle, Outline, State

from . import style
from .figure import Point, Sketch, spaced

_NEUTRAL_AXIS = Text("Neutral axis", "Neutrale lijn")
_COMPRESSION = Text("Compression zone", "Drukzone")
_TENSION = style.SERIES[1]
_NO_FILL = "rgba(0,0,0,0)"


class Picture(NamedTuple):
    """What is drawn of a section, in the coordinates of its states.

    `links` are centre lines, as lists of points; a closed link repeats its first. `core` is the concrete
    that carries load, where that is not all of `outline`.
    """

    outline: Outline
    bars: Sequence[Bar]
    links: Sequence[Sequence[Point]] = ()
    core: Outline | None = None


def link_round(outline: Outline | None, centre: Point = (0.0, 0.0)) -> list[list[Point]]:
    """`Picture.links` for one link along an outline, moved to `centre`."""
    ring = outline.rings[0] if outline else ()
    return [[(y + centre[0], z + centre[1]) for y, z in (*ring, ring[0])]] if ring else []


def section_sketch(
    picture: Picture, state: State | None = None, *, moments: Sequence[str] = ("y", "z")
) -> Sketch:
    """The section upright, with its sizes, its axes, and the face that each positive moment compresses.

    The sketch is in the section's own coordinates, so a caller can add to it.
    """
    outline = picture.outline
    sketch = Sketch(margin=0.2 if "z" in moments else 0.1)
    _draw_section(sketch, picture, state, 0.0, named=True)
    (bottom, top), (left, right) = outline.extent(0.0), outline.extent(pi / 2)
    gap = 0.08 * max(outline.width, outline.height)
    width = Text.same("Ø {size}" if isinstance(outline, Circle) else "{size}", size=outline.width)
    sketch.dimension((left, bottom - gap), (right, bottom - gap), width, "below")
    if not isinstance(outline, Circle):
        sketch.dimension(
            (left - gap, bottom), (left - gap, top), Text.same("{size}", size=outline.height), "left"
        )
    for head in ((right + 1.5 * gap, 0.0), (0.0, top + 1.5 * gap)):
        sketch.arrow((0.0, 0.0), head, colour=style.MUTED, width=1)
    sketch.label((right + 1.5 * gap, 0.0), "y", "right", colour=style.MUTED)
    sketch.label((0.0, top + 1.5 * gap), "z", "above", colour=style.MUTED)
    if "y" in moments:
        words = Text("+M_y: compressed", "+M_y: druk")
        sketch.label((0.2 * gap, top + 0.7 * gap), words, "right", colour=style.MUTED, size=11)
    if "z" in moments:
        words = Text("+M_z: compr.", "+M_z: druk")
        sketch.label((right, -0.8 * gap), words, "right", colour=style.MUTED, size=11)
    return sketch


def state_sketch(
    picture: Picture, state: State, stress: Callable[[float], float], bar_stress: Callable[[float], float]
) -> Sketch:
    """The section, turned until its neutral axis is level, with the strain and the stress beside it.

    `stress` and `bar_stress` give the stress in the concrete and in a bar for a strain.
    """
    hogging = cos(state.angle) < -1 + 1e-9
    turn, up = (0.0, -1) if hogging else (state.angle, 1)
    sketch = Sketch(margin=0.05)
    _draw_section(sketch, picture, state, turn, named=False)
    left, right = picture.outline.extent(turn + pi / 2)
    panel = 0.42 * max(right - left, state.H)
    if abs(sin(turn)) > 1e-6:
        _turned_axes(sketch, picture.outline, turn)
    levels = up * state.top, up * (state.top - state.H)
    _draw_strain(sketch, state, levels, right + 0.45 * panel, panel)
    _draw_stress(sketch, picture, state, levels, right + 2.3 * panel, panel, stress, bar_stress)
    return sketch


def state_caption(state: State) -> Text:
    """Says where the neutral axis lies, and whether the section is drawn turned."""
    if not isfinite(state.x):
        where = Text("The strain is uniform.", "De rek is gelijkmatig.")
    elif 0 < state.x < state.H:
        where = Text("The compression zone is {x:.0f} mm deep.", "De drukzone is {x:.0f} mm hoog.", x=state.x)
    elif state.x > 0:
        where = Text("The whole section is compressed.", "De hele doorsnede is gedrukt.")
    else:
        where = Text("The whole section is stretched.", "De hele doorsnede is getrokken.")
    if abs(sin(state.angle)) <= 1e-6:
        return Text("{where} Compression is positive.", "{where} Druk is positief.", where=where)
    return Text(
        "{where} Compression is positive. The section is drawn turned by {angle:.0f}°.",
        "{where} Druk is positief. De doorsnede is {angle:.0f}° gedraaid getekend.",
        where=where,
        angle=abs((degrees(state.angle) + 180) % 360 - 180),
    )


def _turned(points: Sequence[Point], turn: float) -> list[Point]:
    s, c = sin(turn), cos(turn)
    return [(round(y * c - z * s, 2), round(y * s + z * c, 2)) for y, z in points]


def _turned_axes(sketch: Sketch, outline: Outline, turn: float) -> None:
    gap = 0.1 * max(outline.width, outline.height)
    for name, angle in (("y", pi / 2), ("z", 0.0)):
        reaches = (outline.extent(angle)[1] + extra for extra in (gap, 1.7 * gap))
        head, beyond = _turned([(reach * sin(angle), reach * cos(angle)) for reach in reaches], turn)
        sketch.arrow((0.0, 0.0), head, colour=style.MUTED, width=1)
        sketch.label(beyond, name, colour=style.MUTED)


def _draw_section(sketch: Sketch, picture: Picture, state: State | None, turn: float, *, named: bool) -> None:
    outer, *holes = (_turned(ring, turn) for ring in picture.outline.rings)
    sketch.area(outer)
    loaded = picture.core or picture.outline
    level = state.top - min(state.x, 2 * state.H) if state and state.eps_top > 0 else None
    if state and level is not None and (zone := loaded.clip(state.angle, level)):
        name = _COMPRESSION if named else None
        sketch.area(_turned(zone[0], turn), name=name, fill=style.ACCENT_FILL, colour=_NO_FILL, width=0)
    if holes:
        sketch.area(*holes, fill="white")
    for link in picture.links:
        sketch.line(_turned(link, turn), colour=style.MUTED, width=2)
    centres = _turned([(bar.y, bar.z) for bar in picture.bars], turn)
    sizes = (bar.dia or sqrt(4 * bar.area / pi) for bar in picture.bars)
    sketch.discs((y, z, size) for (y, z), size in zip(centres, sizes, strict=True))
    if state and level is not None and state.x < state.H:
        ends = _turned(_across(loaded, state.angle, level), turn)
        sketch.line(ends, _NEUTRAL_AXIS if named else None, colour=style.ACCENT, dash="dash")


def _across(outline: Outline, angle: float, level: float) -> list[Point]:
    """The line at a level, a little longer than its cut through the outline."""
    s, c = sin(angle), cos(angle)
    extra = 0.04 * hypot(outline.width, outline.height)
    cut = [
        y * c - z * s for y, z in outline.clip(angle, level)[0] if abs(y * s + z * c - level) < 1e-6 * extra
    ]
    ends = (min(cut, default=0.0) - extra, max(cut, default=0.0) + extra)
    return [(v * c + level * s, level * c - v * s) for v in ends]


def _label_ends(
    sketch: Sketch, x: float, levels: Point, top: Text, bottom: Text | None, colour: str = style.INK
) -> None:
    upright = levels[0] > levels[1]
    sketch.label((x, levels[0]), top, "above" if upright else "below", size=11)
    if bottom:
        sketch.label((x, levels[1]), bottom, "below" if upright else "above", size=11, colour=colour)


def _draw_strain(sketch: Sketch, state: State, levels: Point, left: float, panel: float) -> None:
    top, bottom = state.eps_top, state.eps_bottom
    least, most = min(bottom, 0.0), max(top, 0.0)
    scale = panel / (most - least or 1.0)
    zero = left - least * scale
    corners = [
        (zero, levels[0]),
        (zero + top * scale, levels[0]),
        (zero + bottom * scale, levels[1]),
        (zero, levels[1]),
    ]
    sketch.area(corners, fill=style.ACCENT_FILL, colour=style.ACCENT, width=1)
    sketch.line([corners[0], corners[3]], width=1)
    first, second = (Text.same("{eps} ‰", eps=round(eps, 2)) for eps in (top, bottom))
    _label_ends(sketch, left + panel / 2, levels, Text.same("ε = {eps}", eps=first), second)


def _draw_stress(
    sketch: Sketch,
    picture: Picture,
    state: State,
    levels: Point,
    zero: float,
    panel: float,
    stress: Callable[[float], float],
    bar_stress: Callable[[float], float],
) -> None:
    """The concrete stress as a block, and that of each level of bars as a line, on a scale of its own."""

    def height(depth: float) -> float:
        return levels[0] + (levels[1] - levels[0]) * depth / state.H

    depths = spaced(0.0, min(max(state.x, 0.0), state.H), 101)
    block = [(stress(state.eps_top - state.kappa * depth), height(depth)) for depth in depths]
    peak = max(value for value, _ in block)
    if peak > 0:
        edge = [(zero + 0.7 * panel * value / peak, level) for value, level in block]
        outline = [(zero, block[0][1]), *edge, (zero, block[-1][1])]
        sketch.area(outline, fill=style.ACCENT_FILL, colour=style.ACCENT, width=1)
    rows = {
        round(state.depth(bar.y, bar.z), 1): bar_stress(state.strain(bar.y, bar.z)) for bar in picture.bars
    }
    largest = max(map(abs, rows.values()), default=0.0) or 1.0
    for sign, colour in ((1, style.INK), (-1, _TENSION)):
        lines = [
            point
            for depth, value in rows.items()
            if sign * value > 0
            for point in ((zero, height(depth)), (zero + 0.55 * panel * value / largest, height(depth)), None)
        ]
        if lines:
            sketch.line(lines, colour=colour, width=2)
    sketch.line([(zero, levels[0]), (zero, levels[1])], width=1)
    lowest = rows[max(rows)] if rows else None
    steel = None if lowest is None else Text("bar {stress} MPa", "staaf {stress} MPa", stress=round(lowest))
    concrete = Text.same("σ_c = {stress} MPa", stress=round(peak, 1))
    _label_ends(
        sketch, zero + 0.15 * panel, levels, concrete, steel, _TENSION if (lowest or 0) < 0 else style.INK
    )
    sketch.line([(zero + 0.9 * panel, levels[0])], width=0)
