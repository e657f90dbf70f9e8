"""The drawings of a pile: its section at failure and in service, and the charts round them."""

from collections import Counter
from collections.abc import Callable, Sequence
from math import ceil, cos, floor, hypot, log10, pi, sin

from betoncheck.codes.bending import BENDING
from betoncheck.codes.cracking import CRACK_WIDTH
from betoncheck.codes.loads import STATE_NAMES
from betoncheck.core.checks import passes
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.figures import style
from betoncheck.figures.figure import Chart, Point, Sketch, circle, spaced
from betoncheck.figures.interaction import Curve, Marked, diagram_points, interaction_chart
from betoncheck.figures.section import Picture, link_round, section_sketch, state_caption, state_sketch
from betoncheck.section import Circle, State
from betoncheck.section.curves import force_levels

from .bending import INTERACTION, design_moment, limits
from .cage import Cage, Position, Ring
from .checker import Checker
from .fatigue import Fatigue
from .inputs import ULTIMATE_STATES, PileLoad
from .pile import Pile
from .service import Crack, Service

_MOST_CURVES = 8
_MOST_TYPES_CHARTED = 8
_TENSION_FILL = "rgba(184,110,0,0.28)"
_NO_LINE = "rgba(0,0,0,0)"
_DIAGRAM = Text("N-M diagram", "N-M-diagram")
_UNDER = Text("Under {load}; cage: {position}.", "Bij {load}; korf: {position}.")
_TURNED = Text(
    "{under} The resultant moment compresses the top.",
    "{under} Het resulterende moment drukt bovenin.",
)


def _picture(ring: Ring, position: Position) -> Picture:
    pile = ring.pile
    return Picture(
        pile.nominal_outline, position.bars, link_round(Circle(2 * ring.r_v), position.centre), pile.outline
    )


def _section(ring: Ring, position: Position, state: State | None) -> Sketch:
    pile = ring.pile
    as_drawn = not pile.any_turn and position in ring.positions
    sketch = section_sketch(_picture(ring, position), state, moments=("y", "z") if as_drawn else ())
    if pile.D_nom > pile.D:
        outline = circle((0.0, 0.0), pile.r)
        sketch.line(
            [*outline, outline[0]], Text("Design Ø {D}", "Reken-Ø {D}", D=pile.D), dash="dot", width=1
        )
    return sketch


def _under(pile: Pile, load: PileLoad, position: Position) -> Text:
    under = _UNDER(load=load.title, position=position.name)
    return _TURNED(under=under) if pile.turns_under(load) else under


def add_section(sheet: Sheet, checker: Checker, cage: Cage, loads: Sequence[PileLoad]) -> None:
    """The section at failure, and with its cracks, each under the load that governs."""
    ring, pile = cage.ring, cage.ring.pile
    title = Text("Section, {cage}", "Doorsnede, {cage}", cage=cage.name)
    if BENDING.name in sheet.outcomes:
        load = sheet.shown(BENDING, loads)
        position, section, state, _ = limits(ring, load)[0]
        sheet.draw(
            "section", title, lambda: _section(ring, position, state), caption=_under(pile, load, position)
        )
        if state:
            stress = section.law_of(state).stress
            sheet.draw(
                "strain",
                Text("Strain and stress at failure", "Rek en spanning bij bezwijken"),
                lambda: state_sketch(
                    _picture(ring, position),
                    state,
                    lambda eps: stress(eps, state.eps_top),
                    section.steel.stress,
                ),
                caption=state_caption(state),
            )
    else:
        sheet.draw("section", title, lambda: _section(ring, ring.positions[0], None))
    if CRACK_WIDTH.name in sheet.outcomes:
        service_load = sheet.shown(CRACK_WIDTH, loads)
        crack = checker.service.widest_crack(ring, service_load)
        sheet.draw(
            "tension_area",
            Text("Cracked section in service", "Gescheurde doorsnede in de gebruikstoestand"),
            lambda: _cracked_section(ring, crack),
            caption=_under(pile, service_load, crack.stressed.position),
        )


def _cracked_section(ring: Ring, crack: Crack) -> Sketch:
    state, r = crack.stressed.state, ring.pile.r
    sketch = _section(ring, crack.stressed.position, state)
    if state and crack.zone and (area := crack.zone.area).depth > 0:
        if area.is_ring:
            outer, inner = circle((0.0, 0.0), r), circle((0.0, 0.0), r - area.depth)
            outline: Sequence[Point] = [*outer, outer[0], inner[0], *reversed(inner)]
        else:
            outline = ring.pile.outline.clip(state.angle + pi, r - area.depth)[0]
        sketch.area(outline, name=Text.same("A_c,eff"), fill=_TENSION_FILL, colour=_NO_LINE, width=0)
    return sketch


def add_charts(sheet: Sheet, checker: Checker, cage: Cage, loads: Sequence[PileLoad]) -> None:
    ring = cage.ring
    if ultimate := [load for load in loads if load.state in ULTIMATE_STATES]:
        load = sheet.shown(BENDING, loads)
        caption = Text(
            "Loads stand at their resultant moment, with the minimum eccentricity.",
            "Belastingen staan bij hun resulterende moment, met de minimale excentriciteit.",
        )
        if not ring.pile.turns_under(load):
            along = Text(
                "{a} The curve is for the direction of {load}.",
                "{a} De kromme geldt voor de richting van {load}.",
            )
            caption = along(a=caption, load=load.title)
        sheet.draw("interaction", _DIAGRAM, lambda: _diagram(sheet, ring, ultimate, load), caption=caption)
    if CRACK_WIDTH.name in sheet.outcomes:
        service_load = sheet.shown(CRACK_WIDTH, loads)
        sheet.draw(
            "crack_width",
            Text("Crack width against moment", "Scheurwijdte als functie van het moment"),
            lambda: _crack_chart(checker.service, ring, service_load),
            caption=Text(
                "At the axial force of {load}, until the bars yield. The width jumps where a bar enters or leaves A_c,eff.",
                "Bij de normaalkracht van {load}, tot de staven vloeien. De wijdte springt als een staaf in A_c,eff komt "
                "of eruit gaat.",
                load=service_load.title,
            ),
        )
    if (cycles := checker.fatigue(loads)) and "damage_s" in sheet.values:
        sheet.draw(
            "fatigue",
            Text("S-N curve of the bars", "Wöhlerkromme van de staven"),
            lambda: _fatigue_chart(cycles, ring),
            caption=Text(
                "The blocks at the bar with most damage. Their damage adds up, so blocks below the curve can fail together.",
                "De blokken in de staaf met de meeste schade. Hun schade telt op: blokken onder de kromme kunnen samen falen.",
            ),
        )


def _marked(pile: Pile, load: PileLoad, ok: bool) -> Marked:
    name = Text.same("{pile}: {load}", pile=load.pile, load=load.title) if load.peek("pile") else load.title
    return Marked(design_moment(pile, load), load.N_Ed, name, ok)


def _diagram(sheet: Sheet, ring: Ring, loads: Sequence[PileLoad], shown: PileLoad) -> Chart:
    pile, curves = ring.pile, []
    for situation in sorted(
        {pile.situation(load) for load in loads}, key=lambda situation: situation.accidental
    ):
        positions = ring.positions_under(shown)
        for position in positions:
            points = diagram_points(position.section(situation), pile.bending_direction(shown))
            half = points[: len(points) // 2]
            if situation.accidental:
                name = STATE_NAMES["accidental"] if position is positions[0] else None
                curves.append(Curve(name, half, "dash"))
            else:
                curves.append(Curve(position.name, half))
    checks = (BENDING.name, INTERACTION.name)
    marks = [
        _marked(pile, load, all(passes(sheet.per_load[load.index][check].unity) for check in checks))
        for load in loads
    ]
    return interaction_chart(curves, marks)


def _crack_chart(service: Service, ring: Ring, load: PileLoad) -> Chart:
    pile, allowed = ring.pile, service.cracking(ring).allowed
    M, direction = hypot(load.M_Edy, load.M_Edz), pile.direction(load)
    moments = spaced(0.0, max(1.6 * M, 0.1 * ring.A_s * pile.steel.f_yk * pile.D / 1e6), 49)
    swept = [
        service.cracks(ring, load.replace(M_Edy=m * cos(direction), M_Edz=m * sin(direction)))
        for m in moments
    ]
    chart = Chart(Text.same("M (kNm)"), Text.same("w_k (mm)"), from_zero=True)
    for index, cracks in enumerate(zip(*swept, strict=True)):
        widths = [
            crack.width if (crack.stressed.sigma_s or 0) <= pile.steel.f_yk else None for crack in cracks
        ]
        chart.line(
            zip(moments, widths, strict=True),
            cracks[0].stressed.position.name,
            colour=style.SERIES[index],
            width=2,
        )
    chart.line(
        [(0.0, allowed), (moments[-1], allowed)],
        Text("Limit", "Grenswaarde"),
        colour=style.MUTED,
        dash="dash",
    )
    if (width := service.widest_crack(ring, load).width) is not None:
        chart.markers([(M, width)], load.title, size=9, hover=[load.title])
    return chart


def _fatigue_chart(cycles: Fatigue, ring: Ring) -> Chart:
    curve, blocks = cycles.bars(ring)[0].most_damaged
    named = [
        (n, stress, block.load.title)
        for (stress, n), block in zip(blocks, cycles.blocks, strict=True)
        if stress > 0.01
    ]
    counts = [n for n, _, _ in named]
    lives = (min([1e4, *counts]) / 2, curve.N_star, 2 * max([1e8, *counts]))
    stresses = [*map(curve.stress_range, lives), *(stress for _, stress, _ in named)]
    decades = (10 ** floor(log10(min(stresses))), 10 ** ceil(log10(max(stresses))))
    titles = Text("Number of cycles", "Aantal wisselingen"), Text.same("Δσ_s (MPa)")
    chart = Chart(*titles, y_range=decades, log_x=True, log_y=True)
    chart.line(
        [(n, curve.stress_range(n)) for n in lives],
        Text("Design curve", "Rekenkromme"),
        colour=style.ACCENT,
        width=2,
    )
    chart.markers(
        [(n, stress) for n, stress, _ in named],
        Text("Blocks", "Blokken"),
        size=9,
        hover=[name for _, _, name in named],
    )
    return chart


def add_cage_curves(sheet: Sheet, pile: Pile, piles: Sequence[tuple[Cage, Sequence[PileLoad], bool]]) -> None:
    """`piles` holds each pile's cage, its loads, and whether the cage passes."""
    if not any(load.state in ULTIMATE_STATES for _, loads, _ in piles for load in loads):
        return
    sheet.draw(
        "cages",
        Text("N-M curves of the cages", "N-M-krommen van de korven"),
        lambda: _cage_curves(pile, piles),
        caption=Text(
            "The most used rings of bars, each in its weakest position, over the ultimate loads. "
            "Crosses mark piles without a cage.",
            "De meest gebruikte staafkransen, elk in de zwakste stand, met de UGT-belastingen. Kruisjes: palen zonder korf.",
        ),
    )


def _cage_curves(pile: Pile, piles: Sequence[tuple[Cage, Sequence[PileLoad], bool]]) -> Chart:
    used = Counter(cage.ring for cage, _, ok in piles if ok) or Counter(cage.ring for cage, _, _ in piles)
    rings: dict[Text, Ring] = {}
    for ring, _ in used.most_common():
        rings.setdefault(Text.same("{n}Ø{dia}", n=ring.n, dia=ring.dia), ring)
    shown = sorted(list(rings.items())[:_MOST_CURVES], key=lambda entry: entry[1].A_s)
    marks = [
        _marked(pile, load, ok) for _, loads, ok in piles for load in loads if load.state in ULTIMATE_STATES
    ]
    return interaction_chart([Curve(name, _weakest_curve(ring)) for name, ring in shown], marks)


def _weakest_curve(ring: Ring) -> list[Point]:
    sections = [position.section(ring.pile.persistent) for position in ring.positions]
    points = []
    for N in force_levels(sections[0], 48):
        moments = [state.M_y for section in sections if (state := section.limit_state(N))]
        if moments:
            points.append((min(moments) / 1e6, N / 1e3))
    return points


def add_mass_chart(
    sheet: Sheet,
    mass: Callable[[int], float | None],
    type_count: int,
    chosen: int | None,
    *,
    on_request: bool,
) -> None:
    """`mass` gives the total for a number of types; `type_count` is the number without a limit."""
    chosen = min(chosen or type_count, type_count)

    def build() -> Chart:
        counts = sorted({*range(1, min(type_count, _MOST_TYPES_CHARTED) + 1), chosen, type_count})
        masses = {count: mass(count) for count in counts}
        chart = Chart(
            Text("Number of cage types", "Aantal korftypen"), Text("Total mass (kg/m)", "Totale massa (kg/m)")
        )
        chart.bars([None if count == chosen else masses[count] for count in counts], colour=style.MUTED)
        chart.bars(
            [masses[count] if count == chosen else None for count in counts], Text("Chosen", "Gekozen")
        )
        chart.categories([str(count) for count in counts])
        return chart

    sheet.draw(
        "mass",
        Text("Steel against the number of cage types", "Staal als functie van het aantal korftypen"),
        build,
        on_request=on_request,
    )
