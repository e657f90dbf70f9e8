"""The plan, the section, and bearing against size. Drawings are in mm."""

import math
from collections.abc import Sequence

from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.figures import style
from betoncheck.figures.figure import Chart, Point, Sketch, rectangle, spaced

from .approaches import Situation
from .base import Contact, Footing, Shape, q_Ed
from .concrete import Layer
from .ground import Loaded
from .sizing import Sizing

_MANY_COMBINATIONS = 2000
_BARS = "#aab3bd"
_SOIL = "#f1ece2"


def add(
    sheet: Sheet,
    footing: Footing,
    layers: Sequence[Layer],
    governing: Loaded,
    situations: Sequence[Situation],
    set_b: Sequence[Contact],
) -> None:
    shape, found = footing.shape, governing.contact
    caption = Text(
        "In mm, under the combination that governs bearing: {name}.",
        "In mm, bij de maatgevende combinatie voor het draagvermogen: {name}.",
        name=footing.title(found),
    )
    sheet.draw("plan", Text("Plan", "Plattegrond"), lambda: _plan(shape, layers, found), caption=caption)
    sheet.draw(
        "section",
        Text("Section along z", "Doorsnede in z-richting"),
        lambda: _section(shape, layers, found),
        caption=caption,
    )
    sheet.draw(
        "size",
        Text("Bearing against size", "Draagvermogen als functie van de afmeting"),
        lambda: _against_size(shape, Sizing(shape, situations, set_b)),
        caption=Text(
            "For bearing alone, at the same thickness and proportions. Another size changes the other checks too.",
            "Alleen het draagvermogen, bij gelijke dikte en verhoudingen. Een andere maat verandert ook de andere toetsen.",
        ),
        on_request=len(set_b) > _MANY_COMBINATIONS,
    )


def _mm(length: float) -> Text:
    return Text.same("{x}", x=round(length))


def _resultant(shape: Shape, found: Contact) -> Point:
    """Where it meets the base, as (y, z) with their signs."""
    _, M_y, M_z, H_y, H_z, _ = found.combination.effects
    return math.copysign(1000 * found.e_y, M_z + H_y * shape.h), math.copysign(
        1000 * found.e_z, M_y + H_z * shape.h
    )


def _bar_places(width: float, spacing: float) -> list[float]:
    count = max(1, round(width / spacing))
    return [(index - (count - 1) / 2) * spacing for index in range(count)]


def _across(axis: str, places: Sequence[float], reach: float) -> list[Point | None]:
    """Lines that run along `axis` to `reach` on both sides, one at each place."""
    ends = [((place, -reach), (place, reach)) for place in places]
    return [point for line in ends for point in (*(end if axis == "z" else end[::-1] for end in line), None)]


def _plan(shape: Shape, layers: Sequence[Layer], found: Contact) -> Sketch:
    y, z, c_y, c_z = (500 * side for side in (shape.b, shape.l, shape.c_y, shape.c_z))
    gap = 0.1 * max(y, z)
    sketch = Sketch(0.14)
    sketch.area(rectangle(-y, -z, y, z))
    bars: list[Point | None] = []
    sections: list[Point | None] = []
    for cantilever, layer, _, d in layers:
        face, reach = 500 * cantilever.column, 500 * cantilever.side
        bars += _across(cantilever.axis, _bar_places(cantilever.width, layer.spacing), 0.96 * reach)
        places = [sign * place for place in (face, face + d) if place < reach for sign in (-1, 1)]
        sections += _across("y" if cantilever.axis == "z" else "z", places, cantilever.width / 2)
    if layers:
        sketch.line(bars, Text("Bars", "Staven"), colour=_BARS, width=0.8)
    e_y, e_z = _resultant(shape, found)
    if found.stands:
        half_b, half_l = 500 * found.b_eff, 500 * found.l_eff
        effective = rectangle(e_y - half_b, e_z - half_l, e_y + half_b, e_z + half_l)
        sketch.area(
            effective,
            name=Text("Effective area", "Effectief vlak"),
            fill=style.ACCENT_FILL,
            colour=style.ACCENT,
            width=1,
        )
    sketch.area(rectangle(-c_y, -c_z, c_y, c_z), fill=style.MUTED)
    if layers:
        sketch.line(sections, Text("Checked sections", "Getoetste sneden"), dash="dash", width=1)
    diamond = [(y / 3, 0), (0, z / 3), (-y / 3, 0), (0, -z / 3), (y / 3, 0)]
    kern = _across("y", (-z / 3, z / 3), y) if shape.strip else diamond
    sketch.line(kern, Text.same("Kern"), colour=style.SERIES[1], dash="dot")
    if abs(e_y) < 3 * y and abs(e_z) < 3 * z:
        sketch.markers([(e_y, e_z)], Text("Resultant", "Resultante"), marker="x", size=10)
    sketch.dimension((-y, -z - gap), (y, -z - gap), _mm(2 * y), "below")
    sketch.dimension((y + gap, -z), (y + gap, z), _mm(2 * z), "right")
    sketch.axes((-y - 3 * gap, -z - gap), 1.6 * gap)
    return sketch


def _section(shape: Shape, layers: Sequence[Layer], found: Contact) -> Sketch:
    z, c_z, h, depth = 500 * shape.l, 500 * shape.c_z, 1000 * shape.h, 1000 * shape.depth
    unit = 0.1 * max(z, depth)
    top = depth + 1.5 * unit
    sketch = Sketch(0.14)
    sketch.line([(0, -4 * unit)])  # room for the label below
    sketch.area(rectangle(-z - unit, 0, z + unit, depth), fill=_SOIL, width=0)
    sketch.line([(-z - unit, depth), (z + unit, depth)], colour=style.SERIES[6])
    sketch.area([(-z, 0), (z, 0), (z, h), (c_z, h), (c_z, top), (-c_z, top), (-c_z, h), (-z, h)])
    for cantilever, bars, _, d in layers:
        if cantilever.axis == "z":
            sketch.line([(-0.96 * z, h - d), (0.96 * z, h - d)])
        else:
            sketch.discs((place, h - d, bars.dia) for place in _bar_places(2 * z, bars.spacing))
    sketch.arrow((0, top + 2 * unit), (0, top))
    sketch.label((0, top + unit), Text.same("N = {N} kN", N=found.combination.effects[0]), "right")
    sketch.dimension((z + 1.6 * unit, 0), (z + 1.6 * unit, h), _mm(h), "right")
    sketch.dimension((-z - 1.6 * unit, 0), (-z - 1.6 * unit, depth), _mm(depth), "left")
    sketch.arrow((-z, top + unit), (-z + 2 * unit, top + unit), colour=style.MUTED, width=1)
    sketch.label((-z + 2 * unit, top + unit), "z", "right", colour=style.MUTED)
    if not found.stands:
        sketch.label((0, -unit), Text("No equilibrium", "Geen evenwicht"), "below", colour=style.FAIL)
        return sketch
    centre, half = _resultant(shape, found)[1], 500 * found.l_eff
    sketch.area(
        rectangle(centre - half, -2 * unit, centre + half, 0),
        fill=style.ACCENT_FILL,
        colour=style.ACCENT,
        width=1,
    )
    for place in spaced(centre - half, centre + half, 3 + round(6 * half / z))[1:-1]:
        sketch.arrow((place, -2 * unit), (place, 0), colour=style.ACCENT, width=1)
    pressure = Text.same(
        "q_Ed = {q} kN/m² over {l} mm",
        q=q_Ed(found.V, found.area),
        l=round(2 * half),
    )
    sketch.label((0, -2.4 * unit), pressure, "below", colour=style.ACCENT)
    return sketch


def _against_size(shape: Shape, sizing: Sizing) -> Chart:
    smallest = sizing.smallest()
    marked = (shape.l, smallest or shape.l)
    first, last = min(shape.l, max(sizing.shortest, 0.6 * min(marked))), 1.4 * max(marked)
    present = sizing.unity(shape.l)
    top = max(2.0, 1.15 * (present or 0))
    chart = Chart(Text("Length l (mm)", "Lengte l (mm)"), Text("Unity", "Unity check"), y_range=(0, top))
    chart.line([(1000 * first, 1), (1000 * last, 1)], colour=style.MUTED, dash="dash", width=1)
    lengths = sorted({*spaced(first, last, 20), *marked})
    chart.line([(1000 * l, sizing.unity(l)) for l in lengths], colour=style.ACCENT, width=2)
    if present is not None:
        chart.markers([(1000 * shape.l, present)], Text("This footing", "Deze fundering"), size=9)
    if smallest is not None:
        size = _mm(1000 * smallest)
        if not shape.strip:
            size = Text.same("{b} × {l}", b=math.ceil(1000 * sizing.shape(smallest).b - 1e-6), l=size)
        name = Text("Smallest that passes: {size}", "Kleinste die voldoet: {size}", size=size)
        chart.markers(
            [(1000 * smallest, sizing.unity(smallest) or 0)],
            name,
            colour=style.PASS,
            marker="circle-open",
            size=14,
        )
    return chart
