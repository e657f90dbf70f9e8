"""The combinations as N-M points, and the envelopes of a continuous beam."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import accumulate

from betoncheck.codes.actions import EFFECTS
from betoncheck.codes.loads import STATE_NAMES, State
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.figures import style
from betoncheck.figures.figure import Chart, Marker, Point, spaced

from .continuous import Envelope, Span
from .states import LimitState

_MARKERS: tuple[Marker, ...] = ("circle", "square", "diamond", "cross")
_MOST_NAMED = 300
_CELLS = 150


def axis_title(effect: str) -> Text:
    return Text.same(f"{effect} ({EFFECTS[effect].unit})")


def add(
    sheet: Sheet, effects: Sequence[str], states: Sequence[LimitState], envelopes: Mapping[State, Envelope]
) -> None:
    if envelopes:
        sheet.draw(
            "moments",
            Text("Moment envelope", "Omhullende momentenlijn"),
            lambda: _along_beam(envelopes, Span.moment, Text.same("M (kNm)"), downward=True),
            caption=Text(
                "Sagging is positive, and drawn downward.", "Veldmomenten zijn positief en omlaag getekend."
            ),
        )
        sheet.draw(
            "shears",
            Text("Shear envelope", "Omhullende dwarskrachtenlijn"),
            lambda: _along_beam(envelopes, Span.shear, Text.same("V (kN)"), downward=False),
        )
    for moment in ("M_y", "M_z"):
        if "N" in effects and moment in effects:
            title = Text("Axial force with {M}", "Normaalkracht met {M}", M=Text.same(moment))
            sheet.draw(f"N_{moment}", title, partial(_points, effects, states, moment))
    if not sheet.drawings:
        for place, effect in enumerate(effects):
            sheet.draw(f"range_{effect}", EFFECTS[effect].label, partial(_range, states, place, effect))


def _points(effects: Sequence[str], states: Sequence[LimitState], moment: str) -> Chart:
    chart = Chart(axis_title(moment), axis_title("N"), aspect=0.75)
    x, y = effects.index(moment), effects.index("N")
    for limit, colour, marker in zip(states, style.SERIES, _MARKERS, strict=False):
        points = [(found.effects[x], found.effects[y]) for found in limit.combinations]
        if len(points) <= _MOST_NAMED:
            names = map(limit.name, range(len(points)))
            chart.markers(points, limit.label, colour=colour, marker=marker, size=7, hover=names)
        else:
            chart.markers(_thinned(points), limit.label, colour=colour, marker=marker, size=4)
    return chart


def _thinned(points: Sequence[Point]) -> list[Point]:
    """One of the points that would be drawn on top of each other."""
    across, up = ((max(values) - min(values)) / _CELLS or 1.0 for values in zip(*points, strict=True))
    return list({(x // across, y // up): (x, y) for x, y in points}.values())


def _range(states: Sequence[LimitState], place: int, effect: str) -> Chart:
    chart = Chart(axis_title(effect), None, aspect=0.45)
    for row, limit in enumerate(states):
        ends = [(limit.combinations[index].effects[place], row) for index in limit.extremes(place)]
        chart.line(ends, colour=style.ACCENT, width=4)
        chart.markers(ends, colour=style.ACCENT)
        for end in dict.fromkeys(ends):
            chart.label((end[0], row - 0.1), Text.same("{x}", x=end[0]), "above")
    chart.categories([limit.label for limit in states], horizontal=True)
    return chart


def _outline(envelope: Envelope, effect: Callable[[Span, float], float]) -> tuple[list[Point], list[Point]]:
    """The largest and the smallest value along the beam."""
    upper, lower, start = [], [], 0.0
    for patterns in envelope:
        for x in spaced(0, patterns[0].l, 25):
            values = [effect(span, x) for span in patterns]
            upper.append((start + x, max(values)))
            lower.append((start + x, min(values)))
        start += patterns[0].l
    return upper, lower


def _along_beam(
    envelopes: Mapping[State, Envelope],
    effect: Callable[[Span, float], float],
    title: Text,
    *,
    downward: bool,
) -> Chart:
    upper, lower = _outline(envelopes["uls"], effect)
    top, bottom = max(0, *(y for _, y in upper)), min(0, *(y for _, y in lower))
    room = 0.14 * (top - bottom)
    span = (top + room, bottom - room) if downward else (bottom - room, top + room)
    chart = Chart(Text.same("x (m)"), title, y_range=span, aspect=0.55)
    chart.area(upper + lower[::-1], name=STATE_NAMES["uls"], fill=style.ACCENT_FILL, colour=style.ACCENT)
    high, low = _outline(envelopes["quasi-permanent"], effect)
    chart.line(
        [*high, None, *low], STATE_NAMES["quasi-permanent"], colour=style.SERIES[1], width=1, dash="dot"
    )
    supports = [(x, 0.0) for x in accumulate((patterns[0].l for patterns in envelopes["uls"]), initial=0.0)]
    chart.line(supports)
    chart.markers(supports, marker="triangle-up", size=11)
    return chart
