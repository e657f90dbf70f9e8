"""Tables of bars and links that supply the required areas."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from betoncheck.codes.areas import bar_area
from betoncheck.codes.column_detailing import a_min
from betoncheck.core.exhibits import Table
from betoncheck.core.levers import SPACINGS
from betoncheck.core.text import Text

from .bending import least_steel
from .geometry import Face
from .member import Action, Member
from .section_inputs import SIDE_NAMES
from .shear import Web, a_sw

_BEAM_BARS = (10, 12, 16, 20, 25, 32)
_SLAB_BARS = (8, 10, 12, 16, 20, 25)
_LINKS = (6, 8, 10, 12)
_MOST_LEGS = 20
_CLOSEST_LINKS = 75


class _Layout(NamedTuple):
    name: Text
    area: float
    axis: float


def add_bar_choices(member: Member, widest: float | None) -> None:
    """`widest` is the largest bar spacing of a solid slab, whose bars go by spacing."""
    rows: list[list[float | str | None]] = []
    for face in dict.fromkeys(action.face for action in member.ultimate):
        actions = [action for action in member.ultimate if action.face is face]
        strictest = min(actions, key=lambda action: action.load.delta)
        action = strictest._replace(M=max(action.M for action in actions))
        for dia in _BEAM_BARS if widest is None else _SLAB_BARS:
            layouts = _counted(member, face, dia) if widest is None else _spaced(member, face, dia, widest)
            if found := _first_sufficient(member, action, layouts):
                layout, *required = found
                rows.append(
                    [SIDE_NAMES[face.side], layout.name, round(layout.area), *map(math.ceil, required)]
                )
    if not rows:
        return
    columns = [
        Text("Face", "Zijde"),
        Text("Bars", "Staven"),
        *map(Text.same, ("A_s (mm²)", "A_s,req (mm²)", "A_s2,req (mm²)")),
    ]
    count = len(columns) if any(row[-1] for row in rows) else -1
    title = Text("Bars to choose from", "Mogelijke staven")
    member.sheet.tables.append(
        Table(title, columns[:count], [row[:count] for row in rows], caption=_BARS_CAPTION)
    )


def _first_sufficient(
    member: Member, action: Action, layouts: Iterator[_Layout]
) -> tuple[_Layout, float, float] | None:
    """With the tension and the compression steel that are required at its own effective depth."""
    tension = compression = 0.0
    solved_at = None
    for layout in layouts:
        d = member.shape.h - layout.axis
        if layout.area < tension or d < member.shape.h / 4:
            continue
        if d != solved_at:
            *_, A_s, A_s2 = member.flexure(action, d).required(action.M)
            least = least_steel(member, action, d=d)
            if A_s is None or A_s2 is None or least is None:
                return None
            tension, compression, solved_at = max(A_s, least), A_s2, d
        if layout.area >= tension:
            return layout, tension, compression
    return None


def _axis(face: Face, dia: float) -> float:
    """Under the same cover as the present outer row."""
    return face.layers[0].axis + (dia - face.layers[0].dia) / 2


def _counted(member: Member, face: Face, dia: float) -> Iterator[_Layout]:
    gap, axis = a_min(dia, member.given.d_g), _axis(face, dia)
    fitting = int((member.cross_section.room(face.layers[0].width) + gap) / (dia + gap))
    for n in range(min(2, max(1, fitting)), fitting + 1):
        yield _Layout(Text.same("{n} Ø{dia}", n=n, dia=dia), n * bar_area(dia), axis)
    for n in range(2, fitting + 1):
        name = Text("{a} + {b} Ø{dia}, two layers", "{a} + {b} Ø{dia}, twee lagen", a=fitting, b=n, dia=dia)
        yield _Layout(name, (fitting + n) * bar_area(dia), axis + (dia + gap) * n / (fitting + n))


def _spaced(member: Member, face: Face, dia: float, widest: float) -> Iterator[_Layout]:
    for spacing in SPACINGS:
        if dia + a_min(dia, member.given.d_g) <= spacing <= widest:
            area = member.shape.b_w / spacing * bar_area(dia)
            yield _Layout(Text.same("Ø{dia}-{s}", dia=dia, s=spacing), area, _axis(face, dia))


def add_link_choices(member: Member, webs: Mapping[Face, Web]) -> None:
    forces = {web: max(a.V for a in member.ultimate if a.face is face) for face, web in webs.items()}
    forces = {web: V_Ed for web, V_Ed in forces.items() if web.needs_links(V_Ed)}
    designs = [web.required(V_Ed) for web, V_Ed in forces.items()]
    areas = [area for _, area in designs if area]
    if not areas or len(areas) < len(designs):
        return
    longest = min(web.longest_spacing(V_Ed) for web, V_Ed in forces.items())
    widest = min(web.widest_legs(V_Ed) for web, V_Ed in forces.items())
    web = next(iter(forces))
    rows: list[list[float | str | None]] = []
    for dia in _LINKS:
        for legs in range(2, _MOST_LEGS + 1):
            spacing = 25 * int(min(longest, a_sw(legs, dia, 1) / max(areas)) / 25)
            if spacing >= _CLOSEST_LINKS and web.leg_spacing(dia, legs) <= widest:
                rows.append(
                    [Text.same("Ø{dia}-{s}", dia=dia, s=spacing), legs, round(a_sw(legs, dia, spacing))]
                )
                break
    if rows:
        columns = [Text("Links", "Beugels"), Text("Legs", "Sneden"), Text.same("a_sw (mm²/m)")]
        caption = _LINKS_CAPTION(area=max(areas), slope=min(slope or 1.0 for slope, _ in designs))
        member.sheet.tables.append(
            Table(Text("Links to choose from", "Mogelijke beugels"), columns, rows, caption=caption)
        )


_BARS_CAPTION = Text(
    "For bending and the least steel, each at its own effective depth. Enter your choice to have "
    "cracking and the rest checked.",
    "Voor buiging en minimumwapening, elk bij de eigen nuttige hoogte. Vul uw keuze in om "
    "scheurvorming en de rest te toetsen.",
)
_LINKS_CAPTION = Text(
    "Required: {area:.0f} mm²/m at cot θ = {slope:.2f} and the present effective depth.",
    "Benodigd: {area:.0f} mm²/m bij cot θ = {slope:.2f} en de huidige nuttige hoogte.",
)
