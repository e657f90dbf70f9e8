"""The drawings and charts of a beam or slab."""

from collections.abc import Callable

from betoncheck.codes.truss import Truss
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.figures import style
from betoncheck.figures.figure import Chart, Figure, spaced
from betoncheck.figures.section import state_caption, state_sketch
from betoncheck.section import State

from . import pictures
from .member import Action, Member

_ASPECT = 0.7
_SECTION = Text("Cross-section", "Doorsnede")
_THIS_DESIGN = Text("This design", "Dit ontwerp")
_LIMIT = Text("Limit", "Grenswaarde")


def _level(
    chart: Chart, first: float, last: float, level: float, name: Text, colour: str = style.INK
) -> None:
    chart.line([(first, level), (last, level)], name, colour=colour, dash="dash")


def add_section(member: Member, state: State | None = None) -> None:
    section, links = member.cross_section, member.given.links
    caption = pictures.describe_bars(section, links)
    if state:
        caption = Text(
            "{bars} Beside it the forces at failure and their lever arm.",
            "{bars} Ernaast de krachten bij bezwijken en hun hefboomsarm.",
            bars=caption,
        )
    member.sheet.draw(
        "section",
        _SECTION,
        lambda: pictures.section_with_forces(
            section, links, (state, member.section.forces(state)) if state else None
        ),
        caption=caption,
    )


def add_bending(member: Member, action: Action, state: State) -> None:
    shape, section, caption = member.shape, member.section, state_caption(state)
    widest = shape.h if member.solid_slab else max(shape.h, min(1.5 * shape.b_w, 2 * shape.h))
    if widest < shape.b_eff:
        caption = Text(
            "{state} Part of the width is drawn.",
            "{state} Een deel van de breedte is getekend.",
            state=caption,
        )

    def strain_and_stress() -> Figure:
        picture = pictures.picture(member.cross_section, member.given.links, widest)
        drawn = {bar.z for bar in picture.bars}
        picture = picture._replace(bars=[*picture.bars, *(bar for bar in section.bars if bar.z not in drawn)])
        return state_sketch(
            picture,
            state,
            lambda strain: section.law_of(state).stress(strain, state.eps_top),
            section.steel.stress,
        )

    add_section(member, state)
    member.sheet.draw(
        "strain",
        Text("Strain and stress at failure", "Rek en spanning bij bezwijken"),
        strain_and_stress,
        caption=caption,
    )
    title = Text(
        "Moment resistance against tension steel", "Opneembaar moment als functie van de trekwapening"
    )
    member.sheet.draw("resistance", title, lambda: _resistance_chart(member, action, state))


def _resistance_chart(member: Member, action: Action, state: State) -> Chart:
    face, section = action.face, member.section
    sides = [layer.side for layer in member.cross_section.layers]

    def resistance(area: float) -> float | None:
        bars = (
            bar._replace(area=bar.area * area / face.A_s) if side == face.side else bar
            for bar, side in zip(section.bars, sides, strict=True)
        )
        found = section.with_bars(bars).limit_state(0.0, face.angle)
        return found and abs(found.M_y) / 1e6

    required = member.flexure(action).required(action.M).A_s_req or 0.0
    most = max(face.A_s, min(required, 0.04 * member.shape.outline.area)) * 1.8
    chart = Chart(Text.same("A_s (mm²)"), Text.same("M (kNm)"), from_zero=True, aspect=_ASPECT)
    chart.line(
        [(area, resistance(area)) for area in spaced(most / 200, most, 16)],
        Text.same("M_Rd"),
        colour=style.ACCENT,
        width=2,
    )
    _level(chart, 0, most, action.M, Text.same("M_Ed"))
    chart.markers([(face.A_s, abs(state.M_y) / 1e6)], _THIS_DESIGN)
    return chart


def add_truss(
    sheet: Sheet, action: Action, truss: Truss, flattest: float, V_Rd_c: float, slope: float
) -> None:
    def build() -> Chart:
        chart = Chart(Text.same("cot θ"), Text.same("V (kN)"), from_zero=True, aspect=_ASPECT)
        slopes = spaced(1, flattest, 21)
        chart.line(
            [(cot, truss.links(cot)) for cot in slopes], Text.same("V_Rd,s"), colour=style.ACCENT, width=2
        )
        chart.line(
            [(cot, truss.strut(cot)) for cot in slopes],
            Text.same("V_Rd,max"),
            colour=style.SERIES[1],
            width=2,
        )
        chart.line([(1, V_Rd_c), (flattest, V_Rd_c)], Text.same("V_Rd,c"), colour=style.MUTED, dash="dot")
        _level(chart, 1, flattest, action.V, Text.same("V_Ed"))
        chart.markers([(slope, min(truss.links(slope), truss.strut(slope)))], _THIS_DESIGN)
        return chart

    sheet.draw(
        "truss",
        Text(
            "Shear resistance against strut slope",
            "Dwarskrachtweerstand als functie van de helling van de drukdiagonaal",
        ),
        build,
    )


def add_cracks(
    sheet: Sheet, action: Action, width: Callable[[float], float], allowed: float, M_yield: float
) -> None:
    def build() -> Chart:
        chart = Chart(Text.same("M (kNm)"), Text.same("w_k (mm)"), from_zero=True, aspect=_ASPECT)
        chart.line(
            [(M, width(M)) for M in spaced(0, M_yield, 21)], Text.same("w_k"), colour=style.ACCENT, width=2
        )
        _level(chart, 0, max(M_yield, action.M), allowed, _LIMIT)
        chart.markers([(action.M, width(action.M))], _THIS_DESIGN)
        return chart

    caption = Text("The curve ends where the bars yield.", "De lijn eindigt waar de wapening vloeit.")
    sheet.draw(
        "cracks",
        Text("Crack width against moment", "Scheurwijdte als functie van het moment"),
        build,
        caption=caption,
    )


def add_span_depth(
    sheet: Sheet,
    limits: Callable[[float], tuple[float, float, float]],
    required: float,
    actual: float,
    limit: float,
) -> None:
    """`limits` gives the ratio, the basic limit and the final limit for a required area."""

    def build() -> Chart:
        curve = [limits(area) for area in spaced(0.4 * required, 2.5 * required, 36)]
        chart = Chart(
            Text("ρ required (%)", "ρ benodigd (%)"),
            Text.same("l/d"),
            y_range=(0, 1.6 * max(actual, limit)),
            aspect=_ASPECT,
        )
        chart.line(
            [(100 * rho, final) for rho, _, final in curve],
            _LIMIT,
            colour=style.ACCENT,
            width=2,
        )
        chart.line(
            [(100 * rho, basic) for rho, basic, _ in curve],
            Text("Basic value", "Basiswaarde"),
            colour=style.MUTED,
            dash="dot",
        )
        chart.markers([(100 * limits(required)[0], actual)], _THIS_DESIGN)
        return chart

    sheet.draw(
        "span_depth",
        Text("Span over depth against steel ratio", "Slankheid als functie van de wapeningsverhouding"),
        build,
    )
