"""The drawings and charts of a joint."""

import math
from collections.abc import Sequence
from dataclasses import replace

from betoncheck.codes.materials import Concrete, Steel
from betoncheck.core.checks import worst
from betoncheck.core.editions import Code
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.figures import style
from betoncheck.figures.figure import Chart, Point, Sketch, spaced

from . import first_generation, limits, second_generation
from .inputs import LARGEST_RATIO, ROUGHNESS_NAMES, Anchorage, JointLoad, Roughness
from .joint import ACTING, COHESION, FRICTION, STEEL_TERM, UPPER_LIMIT, Action, Joint, Resistance, a_s_req

_STRESS = Text("Shear stress (MPa)", "Schuifspanning (MPa)")
_LENGTH, _LAYER = 600.0, 80.0
_RELIEF: dict[Roughness, float] = {"very_smooth": 0, "smooth": 0.8, "rough": 3, "very_rough": 6, "keyed": 10}
_MOST_NAMED_LOADS = 12
_COMPARED: tuple[tuple[Code, Anchorage, Text], ...] = (
    ("ec2-2004", "full", Text.same("2004")),
    ("ec2-2023", "full", Text("2023, full anchorage", "2023, volledig verankerd")),
    ("ec2-2023", "partial", Text("2023, partial anchorage", "2023, gedeeltelijk verankerd")),
)


def add(
    sheet: Sheet,
    joint: Joint,
    action: Action,
    resistance: Resistance,
    actions: Sequence[tuple[JointLoad, Action]],
    required: Sequence[float | None],
) -> None:
    sheet.draw(
        "joint",
        Text("The joint", "De voeg"),
        lambda: _sketch(joint),
        caption=Text(
            "Schematic. The arrows show positive directions.",
            "Schematisch. De pijlen geven de positieve richting.",
        ),
    )
    sheet.draw(
        "terms",
        Text("What carries the shear", "Wat de afschuiving draagt"),
        lambda: _terms(action, resistance),
    )
    sheet.draw(
        "editions",
        Text("Resistance against reinforcement", "Weerstand als functie van de wapening"),
        lambda: _against_ratio(sheet, joint, action),
    )
    if len(actions) == 1:
        return
    loads = [load for load, _ in actions]
    stresses = [action.stress for _, action in actions]
    areas = [None if rho is None else a_s_req(rho, joint.given.b_i) for rho in required]
    sheet.draw(
        "stresses",
        Text("Acting stress per load", "Schuifspanning per belasting"),
        lambda: _per_load(loads, stresses, _STRESS),
    )
    sheet.draw(
        "required",
        Text("Reinforcement required per load", "Benodigde wapening per belasting"),
        lambda: _per_load(loads, areas, Text.same("a_s,req (mm²/m)")),
        caption=Text(
            "The bars may be stepped to follow the shear. A gap means that no amount is enough.",
            "De wapening mag de dwarskracht trapsgewijs volgen. Een gat betekent dat geen hoeveelheid volstaat.",
        ),
    )


def _profile(roughness: Roughness) -> list[Point]:
    height = _RELIEF[roughness]
    if roughness == "keyed":
        key = ((0, -height), (35, -height), (50, height), (85, height))
        return [
            *((start + x, y) for start in range(0, int(_LENGTH), 100) for x, y in key),
            (_LENGTH, -height),
        ]
    return [(x, height * (-1) ** index) for index, x in enumerate(spaced(0, _LENGTH, 41))]


def _sketch(joint: Joint) -> Sketch:
    given, sketch = joint.given, Sketch(margin=0.03)
    profile = _profile(given.roughness)
    sketch.area([*profile, (_LENGTH, -_LAYER), (0, -_LAYER)], name=Text("Old concrete", "Oud beton"))
    sketch.area(
        [*profile, (_LENGTH, _LAYER), (0, _LAYER)],
        name=Text("New concrete", "Nieuw beton"),
        fill=style.NEW_CONCRETE,
    )
    if joint.rho_i:
        dx, dy = 65 * math.cos(math.radians(given.angle)), 65 * math.sin(math.radians(given.angle))
        bars = [point for x in (100, 300, 500) for point in ((x - dx, -dy), (x + dx, dy), None)]
        name = Text("Bars at α = {angle}°", "Staven onder α = {angle}°", angle=given.angle)
        sketch.line(bars, name, colour=style.ACCENT, width=3)
    sketch.label((200, -12), ROUGHNESS_NAMES[given.roughness], "below", colour=style.MUTED)
    for side in (1, -1):
        level = side * (_LAYER + 22)
        sketch.arrow((430 - side * 60, level), (430 + side * 60, level), colour=style.ACCENT, width=2)
        sketch.arrow((150, side * (_LAYER + 50)), (150, side * (_LAYER + 3)))
    sketch.label((430, _LAYER + 26), Text.same("V_Ed"), "above", colour=style.ACCENT)
    sketch.label((155, _LAYER + 35), Text.same("σ_n"), "right")
    return sketch


def _terms(action: Action, resistance: Resistance) -> Chart:
    chart = Chart(_STRESS, None, aspect=0.35)
    terms = (
        (resistance.cohesion, COHESION),
        (resistance.friction, FRICTION),
        (resistance.steel_term, STEEL_TERM),
    )
    for (value, name), colour in zip(terms, style.SERIES, strict=False):
        chart.bars([value], name, colour=colour, horizontal=True)
    chart.categories([""], horizontal=True)
    chart.line([(action.stress, -0.5), (action.stress, 0.5)], ACTING, width=2.5)
    chart.line(
        [(resistance.limit, -0.5), (resistance.limit, 0.5)], UPPER_LIMIT, colour=style.MUTED, dash="dash"
    )
    return chart


def _under(code: Code, anchorage: Anchorage, sheet: Sheet, joint: Joint, action: Action) -> Joint | None:
    """The same joint under another edition, if that edition covers it."""
    other, given = sheet.branch(code), joint.given.replace(anchorage=anchorage)
    least, most = limits.permitted_angles(given, other)
    if not least <= (action.angle or given.angle) <= most:
        return None
    if anchorage != "full" and (action.sigma_n < 0 or given.roughness == "keyed"):
        return None
    try:
        return replace(
            joint, given=given, concrete=Concrete(other, given.concrete), steel=Steel(other, given.steel)
        )
    except Refusal:
        return None


def _against_ratio(sheet: Sheet, joint: Joint, action: Action) -> Chart:
    chart = Chart(Text.same("ρ_i (%)"), _STRESS, from_zero=True)
    required = sheet.values["rho_i_req"]
    most = min(LARGEST_RATIO, max(2.5 * joint.rho_i, 2.5 * (required or 0), 0.004))
    heights = [action.stress]
    for (code, anchorage, name), colour in zip(_COMPARED, style.SERIES, strict=False):
        if other := _under(code, anchorage, sheet, joint, action):
            resistance = first_generation.resistance if code == "ec2-2004" else second_generation.resistance
            curve = [(100 * rho, resistance(other, action, rho).value) for rho in spaced(0, most, 41)]
            chart.line(curve, name, colour=colour, width=2)
            heights += [value for _, value in curve]
    chart.markers([(100 * joint.rho_i, action.stress)], Text("Provided", "Aanwezig"), size=10)
    if required is not None and required <= most:
        line = [(100 * required, 0.0), (100 * required, worst(heights))]
        chart.line(line, Text("Required", "Benodigd"), colour=style.MUTED, dash="dash")
    chart.line([(0, action.stress), (100 * most, action.stress)], ACTING, dash="dot")
    return chart


def _per_load(loads: Sequence[JointLoad], values: Sequence[float | None], title: Text) -> Chart:
    if len(loads) > _MOST_NAMED_LOADS:
        chart = Chart(Text("Load number", "Nummer van de belasting"), title, from_zero=True)
        chart.line(zip((load.index + 1 for load in loads), values, strict=True), colour=style.ACCENT)
        return chart
    chart = Chart(None, title, from_zero=True, aspect=0.5)
    chart.bars(values)
    chart.categories([load.title for load in loads])
    return chart
