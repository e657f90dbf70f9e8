"""The deflected line, the curvature, and the growth of the deflection."""

import math

from betoncheck.calculators.beam.pictures import describe_bars, section_with_forces
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.figures import style
from betoncheck.figures.figure import Chart, spaced

from .history import History, State
from .line import INTERVALS

_ALONG = Text("Along the span (m)", "Langs de overspanning (m)")
_DEFLECTION = Text("Deflection (mm)", "Doorbuiging (mm)")
_LIMIT = Text("Limit", "Grenswaarde")
_CRACKED = {
    1: Text("Cracked at the bottom", "Gescheurd onderin"),
    -1: Text("Cracked at the top", "Gescheurd bovenin"),
}
_FIFTY_YEARS = 18_250
_COARSE = 40
"""Fewer intervals than the check has, where each of some twenty ages needs a search for the support moment."""


def add(sheet: Sheet, member: History, final: State, limit: float) -> None:
    """`limit` is the deflection at which the check is just met."""
    given = member.given
    caption = (
        Text("The limit includes the camber.", "De grenswaarde is inclusief de zeeg.")
        if given.camber
        else None
    )
    sheet.draw(
        "line",
        Text("Deflected line", "Doorbuigingslijn"),
        lambda: _line(member, final, limit),
        caption=caption,
    )
    caption = (
        Text(
            "Only the final value has the cracks from the largest load.",
            "Alleen de eindwaarde bevat de scheuren door de grootste belasting.",
        )
        if given.q_max
        else None
    )
    sheet.draw(
        "time",
        Text("Deflection against age", "Doorbuiging als functie van de ouderdom"),
        lambda: _growth(member, final, limit),
        caption=caption,
    )
    caption = Text(
        "Positive sags. It jumps where the section cracks.",
        "Positief geeft trek onderin. Zij springt waar de doorsnede scheurt.",
    )
    sheet.draw("curvature", Text("Curvature", "Kromming"), lambda: _curvature(final), caption=caption)
    sheet.draw(
        "section",
        Text("Cross-section", "Doorsnede"),
        lambda: section_with_forces(member.section, given.links),
        caption=describe_bars(member.section, given.links),
    )


def _places(state: State) -> list[float]:
    return spaced(0, state.span.length / 1000, len(state.line.curvature))


def _line(member: History, final: State, limit: float) -> Chart:
    line, places = final.line, _places(final)
    points = list(zip(places, line.deflection, strict=True))
    lowest = max(limit, *line.deflection)
    chart = Chart(
        _ALONG, _DEFLECTION, y_range=(1.15 * lowest, min(line.deflection) - 0.1 * lowest), aspect=0.5
    )
    chart.line(points, colour=style.INK)
    for sign, colour in ((1, style.ACCENT), (-1, style.SERIES[1])):
        if sign in line.cracked:
            zone = (
                point if cracked == sign else None
                for point, cracked in zip(points, line.cracked, strict=True)
            )
            chart.line(zone, _CRACKED[sign], colour=colour, width=4)
    chart.line([(0, limit), (places[-1], limit)], _LIMIT, dash="dash")
    supports = points[:1] if member.given.system == "cantilever" else [points[0], points[-1]]
    chart.markers(
        supports, marker="square" if member.given.system == "cantilever" else "triangle-up", size=11
    )
    peak = max(points, key=lambda point: point[1])
    chart.markers([peak], Text.same("{u:.1f} mm", u=final.deflection))
    return chart


def _curvature(final: State) -> Chart:
    chart = Chart(_ALONG, Text.same("1/r (1/km)"), from_zero=True, aspect=0.5)
    points = zip(_places(final), (1000 * kappa for kappa in final.line.curvature), strict=True)
    chart.line(points, colour=style.ACCENT, width=2)
    return chart


def _growth(member: History, final: State, limit: float) -> Chart:
    arrivals = sorted({stage.age for stage in member.stages})
    first, last = arrivals[0], max(_FIFTY_YEARS, 2 * arrivals[-1])
    ages = {math.exp(log) for log in spaced(math.log(1.15 * first), math.log(last), 11)}
    ages |= {age * factor for age in arrivals for factor in (1, 1 + 1e-9)}
    chart = Chart(Text("Age (days)", "Ouderdom (dagen)"), _DEFLECTION, log_x=True, from_zero=True, aspect=0.7)

    def point(age: float) -> tuple[float, float]:
        state = member.at(age, intervals=_COARSE if member.fixed else INTERVALS)
        return age, state.deflection if state else 0.0

    partitions = member.given.partition_age
    curve = dict(map(point, sorted(ages | {partitions} if partitions else ages)))
    chart.line(
        curve.items(), Text("From the load stages", "Door de belastingfasen"), colour=style.ACCENT, width=2
    )
    chart.line([(min(curve), limit), (max(curve), limit)], _LIMIT, dash="dash")
    chart.markers([(max(curve), final.deflection)], Text("Final", "Eindwaarde"))
    if partitions:
        chart.markers(
            [(partitions, curve[partitions])],
            Text("Partitions", "Wanden"),
            colour=style.SERIES[1],
            marker="diamond",
        )
    return chart
