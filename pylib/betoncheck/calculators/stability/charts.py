"""Moment, deflection and stresses of the bracing, and the checks against the length of the extension."""

from itertools import cycle, pairwise
from math import floor

from betoncheck.core.sheet import Sheet
from betoncheck.core.symbols import symbol_text
from betoncheck.core.text import Text
from betoncheck.figures import style
from betoncheck.figures.figure import Chart, Point, spaced

from . import formulas
from .checks import CHECKS, LENGTHS, LONGEST_EXTENSION, Scan
from .extension import LONGEST
from .model import Building, State
from .steps import level_name, wind_name

_LEVEL = Text("Height (m)", "Hoogte (m)")
_LENGTH = Text("Length of the extension (m)", "Lengte van de uitkraging (m)")
_ENTERED = Text("Length entered", "Opgegeven lengte")
_HIGHEST_UNITY = 1.6


def rounded_down(length: float) -> float:
    """To the centimetre, so that the length shown still passes."""
    return floor(length * 100 + 1e-9) / 100


def shown_length(length: float) -> Text:
    """A check that holds to the end of the search may hold beyond it."""
    return Text.same("≥ {L}" if length == LONGEST else "{L}", L=rounded_down(length))


def add_state(sheet: Sheet, building: Building, state: State) -> None:
    sheet.draw(
        "moment",
        Text("Moment over the height", "Moment over de hoogte"),
        lambda: _moments(building, state),
        caption=Text("Design values; positive toward +z.", "Rekenwaarden; positief naar +z."),
    )
    sheet.draw(
        "deflection",
        Text("Deflection over the height", "Uitbuiging over de hoogte"),
        lambda: _deflection(building, state),
        caption=Text("In service; positive toward +z.", "In de BGT; positief naar +z."),
    )
    sheet.draw(
        "stresses",
        Text("Stresses across the bracing", "Spanningen over de doorsnede"),
        lambda: _stresses(building, state),
        caption=Text(
            "The two combinations that govern. Compression is positive.",
            "De twee maatgevende combinaties. Druk is positief.",
        ),
    )


def add_scan(sheet: Sheet, scan: Scan, L: float) -> None:
    sheet.draw(
        "longest", Text("What gives way first", "Wat het eerst maatgevend wordt"), lambda: _longest(scan, L)
    )
    sheet.draw(
        "unities",
        Text("Unity against length", "Unity check als functie van de lengte"),
        lambda: _unities(scan, L),
    )


def _moment_line(
    building: Building, alpha: float, s: int, factor: float, q: float, M_k: float
) -> list[Point]:
    """(M, x) from the foot up, with the jump at the connection. `factor` is on the extra wind force."""
    H, wind = building.H, building.wind
    z = building.extension.z if building.extension else wind.h_F
    parts = [(x, M_k) for x in spaced(0, z, 41)] + [(x, 0.0) for x in spaced(z, H, 41)]
    return [
        (formulas.M_x(alpha, s, q, H, x, formulas.M_F(factor, wind.F, max(0, wind.h_F - x)), moment), x)
        for x, moment in parts
    ]


def _moments(building: Building, state: State) -> Chart:
    chart, loading = Chart(Text.same("M (kNm)"), _LEVEL, aspect=0.8), state.loading
    light = Text("{wind}, light extension", "{wind}, lichte uitkraging")
    for index, case in enumerate(state.cases):
        line = _moment_line(building, loading.alpha, case.s, building.gamma_Q, loading.q_h, case.M_k)
        name = wind_name(case.s) if index < 2 else light(wind=wind_name(case.s))
        chart.line(line, name, colour=style.SERIES[index % 2], width=2, dash="solid" if index < 2 else "dot")
    return chart


def deflection_line(building: Building, state: State) -> list[Point]:
    """(u in mm, x): the curvature integrated from the foot up, starting at the rotation of the spring."""
    frame, (_, alpha_k, _, s, M_k) = building.service, state.deflection
    moments = _moment_line(building, alpha_k, s, 1.0, building.wind.q_w, M_k)
    slope, u, line = moments[0][0] * frame.f_C, 0.0, [(0.0, 0.0)]
    for (below, start), (above, end) in pairwise(moments):
        step = end - start
        u += slope * step + (2 * below + above) / frame.EI * step**2 / 6
        slope += (below + above) / frame.EI * step / 2
        line.append((1000 * u, end))
    return line


def _deflection(building: Building, state: State) -> Chart:
    chart, line = Chart(Text.same("u (mm)"), _LEVEL, aspect=0.8), deflection_line(building, state)
    chart.line(line, wind_name(state.deflection.s), colour=style.ACCENT, width=2)
    limit = building.limits.u_lim * (1 if line[-1][0] >= 0 else -1)
    chart.line([(limit, 0), (limit, building.H)], Text("Limit at the top", "Grens voor de top"), dash="dash")
    chart.markers(line[-1:], Text.same("u = {u:.1f} mm", u=state.deflection.u), colour=style.ACCENT)
    return chart


def _stresses(building: Building, state: State) -> Chart:
    chart = Chart(Text.same("z (m)"), Text("Stress (MPa)", "Spanning (MPa)"), aspect=0.7)
    low, high = building.bracing.faces
    A, W = building.bracing.A, building.bracing.W
    extremes = ((formulas.sigma_max, state.highest), (formulas.sigma_min, state.lowest))
    for (formula, stress), colour in zip(extremes, style.SERIES, strict=False):
        faces = (low, high) if stress.M_x >= 0 else (high, low)
        edges = [edge(stress.N_x, A, stress.M_x, W) for edge in (formulas.sigma_min, formulas.sigma_max)]
        symbol = Text.same(symbol_text(formula.name))
        name = Text.same(
            "{what} = {sigma:.2f}, {where}", what=symbol, where=level_name(stress), sigma=stress.sigma
        )
        chart.line(zip(faces, edges, strict=True), name, colour=colour, width=2.5)
        face = faces[formula is formulas.sigma_max]
        chart.markers([(face, stress.sigma)], colour=colour)
    f_cd, f_t = building.limits.f_cd, -building.limits.sigma_t_Rd
    bounds = [(low, f_cd), (high, f_cd), None, (low, f_t), (high, f_t)]
    chart.line(bounds, Text("Limits f_cd and ρ·f_yd", "Grenzen f_cd en ρ·f_yd"), dash="dash")
    return chart


def _unities(scan: Scan, L: float) -> Chart:
    most = min(LONGEST, max(10, 1.5 * L, 2.5 * min(scan.longest.values())))
    chart = Chart(
        _LENGTH, Text("Unity", "Unity check"), x_range=(0, most), y_range=(0, _HIGHEST_UNITY), aspect=0.9
    )
    beyond = 2 * _HIGHEST_UNITY
    for index, (name, colour) in enumerate(zip(scan.longest, cycle(style.SERIES))):
        unities = (found.get(name) for found in scan.unities)
        curve = [
            (at, beyond if unity is None else unity)
            for at, unity in zip(LENGTHS, unities, strict=True)
            if at < most + 1
        ]
        chart.line(
            curve,
            CHECKS[name].label,
            colour=colour,
            width=2,
            dash="solid" if index < len(style.SERIES) else "dot",
        )
    chart.line([(0, 1), (most, 1)], width=1)
    chart.line([(L, 0), (L, _HIGHEST_UNITY)], _ENTERED, dash="dash")
    return chart


def _longest(scan: Scan, L: float) -> Chart:
    lengths = [rounded_down(length) for length in scan.longest.values()]
    chart = Chart(
        Text.same("L_max (m)"),
        None,
        x_range=(0, 1.3 * max(*lengths, L, 1)),
        aspect=0.3 + 0.055 * len(lengths),
    )
    chart.bars(lengths, LONGEST_EXTENSION, colour=style.SERIES[-1], horizontal=True)
    chart.categories([CHECKS[name].label for name in scan.longest], horizontal=True)
    for row, length in enumerate(lengths):
        chart.label((length, row), shown_length(length), "right")
    chart.line([(L, -0.6), (L, len(lengths) - 0.4)], _ENTERED, dash="dash")
    return chart
