"""The figures of a fire check."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from math import copysign, cos, hypot, pi, sin

from betoncheck.calculators.column.picture import picture
from betoncheck.codes.materials import Concrete, Steel
from betoncheck.codes.resistance import Laws, concrete_law, steel_law
from betoncheck.core.checks import passes
from betoncheck.core.sheet import Sheet
from betoncheck.core.symbols import symbol_text
from betoncheck.core.text import Text
from betoncheck.figures import style
from betoncheck.figures.figure import Chart, Point, Side, Sketch, rectangle, spaced
from betoncheck.figures.interaction import Curve, Marked, diagram_points, interaction_chart
from betoncheck.figures.section import section_sketch
from betoncheck.section import Bar, Circle

from . import equation
from .equation import Equation
from .inputs import MINUTES
from .member import Member, Method
from .method_a import Eurocode, Tabulated
from .reduced_section import LOST_LAYER, HotSection

_HEAT = style.SERIES[1]
_AXIS_DISTANCE = Text("Axis distance a (mm)", "Wapeningsafstand a (mm)")
_THIS = Text("This member", "Dit element")


def add(sheet: Sheet, method: Method, unities: Mapping[int, float | None]) -> None:
    member = method.member
    sheet.draw("section", Text("Section in the fire", "Doorsnede bij brand"), lambda: _section(method))
    if isinstance(method, Eurocode):
        sheet.draw(
            "axis_distance",
            Text("Axis distance required", "Benodigde wapeningsafstand"),
            lambda: _required(method),
            caption=Text(
                "At μ_fi = {mu}. The member lasts each duration whose line runs below it.",
                "Bij μ_fi = {mu}. Het element haalt elke tijdsduur waarvan de lijn eronder loopt.",
                mu=method.mu_fi,
            ),
        )
    if isinstance(method, Equation):
        sheet.draw(
            "terms",
            Text("The terms of equation (5.7)", "De termen van vergelijking (5.7)"),
            lambda: _terms(method),
        )
        title = Text(
            "Fire resistance against axis distance", "Brandwerendheid als functie van de wapeningsafstand"
        )
        sheet.draw("duration", title, lambda: _duration(method))
    if not isinstance(method, Eurocode):
        caption = Text(
            "Each load stands at the larger of its design moment and its least moment.",
            "Elke belasting staat bij het grootste van haar rekenmoment en haar minimummoment.",
        )
        for index, axis in enumerate("yz"):
            title = Text("N-M diagram about {axis}", "N-M-diagram om {axis}", axis=axis)
            sheet.draw(f"interaction_{axis}", title, partial(_interaction, member, index), caption=caption)
        sheet.draw(
            "durations",
            Text("Unity at each duration", "Unity check per tijdsduur"),
            lambda: _unities(unities),
        )


def _section(method: Method) -> Sketch:
    member = method.member
    given, geometry, outline = member.given, member.geometry, member.geometry.outline
    drawn = picture(given, geometry)
    sketch = section_sketch(drawn, moments=())
    one_side = isinstance(method, Tabulated) and method.one_side
    sketch.line(_heated(member, one_side), Text("Heated face", "Verhitte zijde"), colour=_HEAT, width=4)
    if not isinstance(method, Eurocode):
        v_m = LOST_LAYER[given.fire]
        b, h = outline.width / 2, outline.height / 2
        sketch.line(_hatching(b, h, v_m), Text("Lost layer", "Verloren laag"), colour=_HEAT, width=0.7)
        core = rectangle(v_m - b, v_m - h, b - v_m, h - v_m)
        sketch.line([*core, core[0]], colour=_HEAT, width=1, dash="dash")
    _dimension_a(sketch, member, drawn.bars)
    return sketch


def _heated(member: Member, one_side: bool) -> list[Point | None]:
    """One side is drawn as the +z side; the tables hold for any."""
    outline = member.geometry.outline
    b, h = outline.width / 2, outline.height / 2
    if isinstance(outline, Circle):
        turn = pi / 4 if one_side else pi
        return [(b * sin(angle), b * cos(angle)) for angle in spaced(-turn, turn, 73)]
    top: list[Point | None] = [(-b, h), (b, h)]
    if one_side:
        return top
    return [*top, None, (-b, -h), (b, -h)] if member.geometry.wall else [*top, (b, -h), (-b, -h), (-b, h)]


def _hatching(b: float, h: float, depth: float) -> Iterator[Point | None]:
    """Lines at 45° across the four strips of this depth; `b` and `h` are half the sides."""
    strips = (
        (-b, h - depth, b, h),
        (-b, -h, b, depth - h),
        (-b, depth - h, depth - b, h - depth),
        (b - depth, depth - h, b, h - depth),
    )
    for offset in spaced(-b - h, b + h, 41):
        for left, bottom, right, top in strips:
            first, last = max(left, bottom - offset), min(right, top - offset)
            if first < last:
                yield from ((first, first + offset), (last, last + offset), None)


def _dimension_a(sketch: Sketch, member: Member, bars: Sequence[Bar]) -> None:
    outline, a = member.geometry.outline, member.a
    y, z, *_ = min(bars, key=lambda bar: (round(member.clearance(bar.y, bar.z), 6), -bar.z - bar.y))
    if isinstance(outline, Circle):
        radius = hypot(y, z)
        face = (y * (1 + a / radius), z * (1 + a / radius)) if radius else (0.0, a)
    elif member.geometry.wall or outline.height / 2 - abs(z) <= a + 1e-6:
        face = (y, z + copysign(a, z))
    else:
        face = (y + copysign(a, y), z)
    sketch.line([(y, z), face], colour=style.ACCENT, width=2)
    sketch.markers([(y, z), face], colour=style.ACCENT, size=5)
    side: Side = (
        "right"
        if face[0] > y + a / 2
        else "left"
        if face[0] < y - a / 2
        else "above"
        if face[1] > z
        else "below"
    )
    sketch.label(face, Text.same("a = {a}", a=a), side, colour=style.ACCENT)


def _required(method: Eurocode) -> Chart:
    member = method.member
    if isinstance(method, Equation):
        size, axis = method.b_eff, Text("Equivalent width (mm)", "Equivalente breedte (mm)")
    else:
        size = member.size
        axis = (
            Text("Thickness (mm)", "Dikte (mm)")
            if member.geometry.wall
            else Text("Width (mm)", "Breedte (mm)")
        )
    chart = Chart(axis, _AXIS_DISTANCE, from_zero=True, aspect=0.8)
    sizes = sorted({*map(float, range(100, 505, 5)), max(size, 500.0)})
    for colour, minutes in zip(style.SERIES, method.DURATIONS, strict=False):
        points = [(b, a) for b in sizes if (a := method.axis_distance(minutes, b))]
        if points:
            name = Text.same("{n} min", n=minutes)
            chart.line(points, name, colour=colour, width=3.5 if minutes == member.given.fire else 1.5)
    chart.markers([(size, member.a)], _THIS, marker="diamond", size=11)
    return chart


def _terms(method: Equation) -> Chart:
    chart = Chart(Text("Sum of the terms", "Som van de termen"), None, aspect=0.45)
    terms = method.terms(method.mu_fi)
    for colour, quantity, term in zip(style.SERIES, equation.TERMS, terms, strict=False):
        name = Text.same(symbol_text(quantity.name) + " = {term:.1f}", term=term)
        chart.bars([term], name, colour=colour, horizontal=True)
    chart.categories([""], horizontal=True)
    needed = equation.sum_needed(method.member.given.fire)
    name = Text("Needed: {sum:.1f}", "Nodig: {sum:.1f}", sum=needed)
    chart.line([(needed, -0.5), (needed, 0.5)], name, dash="dash")
    chart.markers(
        [(sum(terms), 0)], Text("Sum: {sum:.1f}", "Som: {sum:.1f}", sum=sum(terms)), marker="diamond", size=11
    )
    return chart


def _duration(method: Equation) -> Chart:
    member = method.member
    load, _, length, width, bars = method.terms(method.mu_fi)
    chart = Chart(_AXIS_DISTANCE, Text.same("R (min)"), from_zero=True)
    distances = [*spaced(equation.LEAST_A, equation.MOST_A, 23), max(member.a, equation.MOST_A)]
    *curve, point = [
        (a, equation.R(load, equation.R_a(a), length, width, bars)) for a in (*distances, member.a)
    ]
    chart.line(curve, Text.same("R"), colour=style.ACCENT, width=2)
    required = [(distances[0], member.given.fire), (distances[-1], member.given.fire)]
    chart.line(required, Text("Required", "Vereist"), colour=style.MUTED, dash="dash")
    chart.markers([point], _THIS, marker="diamond", size=11)
    return chart


def _interaction(member: Member, index: int) -> Chart:
    given, geometry = member.given, member.geometry
    hot = HotSection(member, given.fire, geometry)
    axis, direction = hot.axes[index], index * pi / 2
    apart = Sheet("nen6720", "EN", detailed=False)
    cold = Laws(
        concrete_law(apart, Concrete(apart, given.concrete), None), steel_law(Steel(apart, given.steel))
    )
    cold_points = diagram_points(cold.section(geometry.outline, geometry.bars), direction)
    hot_points = diagram_points(hot.resistances.section, direction, axis.h_c / axis.h)
    curves = [Curve(Text("Cold", "Koud"), cold_points, "dash"), Curve(MINUTES(n=given.fire), hot_points)]
    marks = []
    for load in member.loads:
        rated = hot.rate(load)
        M = rated.bent.axes[axis.name].M
        M = copysign(max(abs(M), load.N_Ed * hot.e_min[index] / 1e3), M)
        marks.append(Marked(M, load.N_Ed, load.title, passes(rated.unity)))
    return interaction_chart(curves, marks, f"M_{axis.name}")


def _unities(unities: Mapping[int, float | None]) -> Chart:
    top = min(3.0, max(1.0, *(unity or 0 for unity in unities.values())))
    chart = Chart(Text("Minutes", "Minuten"), Text("Unity", "Unity check"), y_range=(0, 1.15 * top))
    for ok, name, colour in (
        (True, Text("Passes", "Voldoet"), style.PASS),
        (False, Text("Fails", "Voldoet niet"), style.FAIL),
    ):
        bars = [
            min(unity, top) if unity is not None and passes(unity) == ok else None
            for unity in unities.values()
        ]
        if any(bars):
            chart.bars(bars, name, colour=colour)
    chart.categories([str(minutes) for minutes in unities])
    chart.line([(-0.6, 1), (len(unities) - 0.4, 1)], colour=style.MUTED, width=1, dash="dash")
    for place, unity in enumerate(unities.values()):
        words = Text("no figure", "geen waarde") if unity is None else Text.same("{unity:.2f}", unity=unity)
        chart.label((place, min(unity or 0, top)), words, "above")
    return chart
