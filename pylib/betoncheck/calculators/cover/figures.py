"""The corner of the section, and what sets the cover."""

import math
from collections.abc import Mapping

from betoncheck.codes.cover import Cover
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.figures import style
from betoncheck.figures.figure import Chart, Point, Sketch, circle, rectangle, spaced

from .inputs import SLABS, Inputs

_LENGTH = Text.same("{name} = {x}")


def add(sheet: Sheet, given: Inputs, cover: Cover, found: Mapping[str, float]) -> None:
    provided = Text("With the cover provided, in mm.", "Met de toegepaste dekking, in mm.")
    required = Text("With the cover required, in mm.", "Met de vereiste dekking, in mm.")
    sheet.draw(
        "corner",
        Text("Corner of the section", "Hoek van de doorsnede"),
        lambda: _corner(given, found),
        caption=required if given.cover is None else provided,
    )
    sheet.draw(
        "demands",
        Text("What sets the cover", "Wat de dekking bepaalt"),
        lambda: _demands(given, cover, found),
    )


def _bend(centre: Point, radius: float) -> list[Point]:
    angles = spaced(math.pi, 1.5 * math.pi, 10)
    return [(centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)) for angle in angles]


def _corner(given: Inputs, found: Mapping[str, float]) -> Sketch:
    below = given.cover or found["c_req"]
    side = given.cover or found.get("c_req_side", below)
    link, radius = given.link_dia, given.bar_dia / 2
    x, y = side + link + radius, below + link + radius
    right, top = 1.5 * x + 3 * radius + 40, 1.3 * y + radius + 25
    sketch = Sketch(0.2)
    sketch.area(rectangle(0, 0, right, top), width=0)
    sketch.line([(0, top), (0, 0), (right, 0)], width=2)
    if link and given.member in SLABS:
        sketch.area(rectangle(side, below, right, below + link), fill=style.MUTED, width=0)
    elif link:
        outer = [(side, top), *_bend((x, y), radius + link), (right, below)]
        inner = [(side + link, top), *_bend((x, y), radius), (right, below + link)]
        sketch.area(outer + inner[::-1], fill=style.MUTED, width=0)
    sketch.area(circle((x, y), radius, 36), fill=style.INK)
    sketch.label((x + radius, y + radius), Text.same("Ø{dia}", dia=given.bar_dia), "right")
    sketch.line([(x, y), (1.08 * right, y)], colour=style.MUTED, width=1, dash="dot")
    sketch.line([(x, y), (x, 1.1 * top)], colour=style.MUTED, width=1, dash="dot")
    sketch.dimension((x, 0), (x, below), _LENGTH(name="c", x=below), "right")
    sketch.dimension((1.05 * right, 0), (1.05 * right, y), _LENGTH(name="a", x=y), "right")
    sketch.dimension((0, y), (side, y), _LENGTH(name="c", x=side))
    sketch.dimension((0, 1.06 * top), (x, 1.06 * top), _LENGTH(name=Text.same("a_sd"), x=x))
    return sketch


def _demands(given: Inputs, cover: Cover, found: Mapping[str, float]) -> Chart:
    extra = cover.surface + cover.delta_c_dev
    bars = [
        (Text("Bond", "Aanhechting"), cover.c_min_b, extra),
        (Text("Durability", "Duurzaamheid"), cover.c_min_dur, extra),
    ]
    if cover.ground:
        bars.append((Text("Ground", "Grond"), cover.ground, 0.0))
    if "c_fire" in found:
        bars.append((Text("Fire", "Brand"), max(found["c_fire"], 0.0), 0.0))
    if "a_sd" in found:
        side = found["c_fire"] + found["a_sd"] - found["a_fire"]
        bars.append((Text("Fire, side", "Brand, zijkant"), max(side, 0.0), 0.0))
    longest = max(given.cover or 0, *(least + more for _, least, more in bars))
    chart = Chart(Text("Cover (mm)", "Dekking (mm)"), None, x_range=(0, 1.18 * longest), aspect=0.5)
    chart.bars([least for _, least, _ in bars], Text("Least cover", "Minimumdekking"), horizontal=True)
    allowances = [more for _, _, more in bars]
    chart.bars(allowances, Text("Allowances", "Toeslagen"), colour=style.SERIES[7], horizontal=True)
    chart.categories([name for name, _, _ in bars], horizontal=True)
    for place, (_, least, more) in enumerate(bars):
        chart.label((least + more, place), Text.same("{x}", x=least + more), "right")
    if given.cover is not None:
        ends = [(given.cover, -0.6), (given.cover, len(bars) - 0.4)]
        chart.line(ends, Text("Provided", "Toegepast"), dash="dash")
    return chart
