"""The plan of a slab, with its supports, its strips and the direction of its bars."""

from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.figures import style
from betoncheck.figures.figure import Sketch, rectangle

from .inputs import STRIP_NAMES, Inputs
from .statics import column_strip

_CHECKED = Text("Bars checked", "Getoetste staven")
_SUPPORT = Text("Support", "Oplegging")
_USUAL_SPAN = 25
"""In thicknesses: the length that is drawn where no span is given."""


def add_plan(sheet: Sheet, given: Inputs) -> None:
    sheet.draw("plan", Text("Plan", "Plattegrond"), lambda: _plan(given))


def _plan(given: Inputs) -> Sketch:
    length = given.span or _USUAL_SPAN * given.h
    width = given.span_2 or max(0.55 * length, 3 * given.ribs.spacing if given.ribs else 2000)
    gap = 0.07 * max(length, width)
    sketch = Sketch(margin=0.16)
    sketch.area(rectangle(0, 0, length, width), colour=style.MUTED, width=1)
    if given.member == "flat":
        level = _draw_strips(sketch, given, length, width)
    else:
        level = _draw_line_supports(sketch, given, length, width)
    sketch.line([(0.1 * length, level), (0.9 * length, level)], _CHECKED, colour=style.ACCENT, width=3)
    across = (
        Text("Other direction", "Andere richting")
        if given.span_2
        else Text("Secondary bars", "Verdeelwapening")
    )
    sketch.line(
        [(0.75 * length, 0.08 * width), (0.75 * length, 0.92 * width)],
        across,
        colour=style.MUTED,
        dash="dash",
    )
    if given.span:
        sketch.dimension((0, -gap), (length, -gap), Text.same("{l}", l=length), "below")
    if given.span_2:
        sketch.dimension((-gap, 0), (-gap, width), Text.same("{l}", l=width), "left")
    return sketch


def _supported_ends(given: Inputs, length: float) -> tuple[float, ...]:
    return (0.0,) if given.system == "cantilever" else (0.0, length)


def _draw_line_supports(sketch: Sketch, given: Inputs, length: float, width: float) -> float:
    """Returns the level of the bars that are checked."""
    middle = width / 2
    if ribs := given.ribs:
        each_side = min(20, int((middle - ribs.b_w / 2) / ribs.spacing))
        levels = (middle + index * ribs.spacing for index in range(-each_side, each_side + 1))
        outlines = (rectangle(0, level - ribs.b_w / 2, length, level + ribs.b_w / 2) for level in levels)
        sketch.area(
            *outlines, name=Text("Ribs", "Ribben"), fill=style.ACCENT_FILL, colour=style.MUTED, width=1
        )
    else:
        half = min(500, middle)
        strip = rectangle(0, middle - half, length, middle + half)
        sketch.area(strip, name=Text("One metre", "Eén meter"), fill=style.ACCENT_FILL, width=0)
    if given.member == "two-way":
        edges = rectangle(0, 0, length, width)
        sketch.line([*edges, edges[0]], _SUPPORT, width=4)
    else:
        ends = _supported_ends(given, length)
        sketch.line([point for x in ends for point in ((x, 0.0), (x, width), None)], _SUPPORT, width=4)
    return middle


def _draw_strips(sketch: Sketch, given: Inputs, length: float, width: float) -> float:
    """One bay along a line of columns. Returns the level of the bars that are checked."""
    middle, half = width / 2, column_strip(length, width) / 2
    sketch.area(rectangle(0, middle - half, length, middle + half), fill=style.ACCENT_FILL, width=0)
    side = 0.025 * max(length, width)
    columns = (
        rectangle(x - side, middle - side, x + side, middle + side) for x in _supported_ends(given, length)
    )
    sketch.area(*columns, name=Text("Columns", "Kolommen"), fill=style.INK)
    beside, gap = (middle - half) / 2, 3 * side
    sketch.label((0.4 * length, middle + half), STRIP_NAMES["column"], "below")
    for level in (beside, width - beside):
        sketch.label((0.4 * length, level), Text.same("½ {strip}", strip=STRIP_NAMES["middle"]), "above")
    sketch.dimension(
        (length + gap, middle - half), (length + gap, middle + half), Text.same("{b}", b=2 * half), "right"
    )
    return beside if given.strip == "middle" else middle
