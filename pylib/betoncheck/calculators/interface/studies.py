"""The ready studies of a joint: 2004 against the second generation, after A. Groos's thesis."""

from functools import partial
from typing import Any

from betoncheck.codes.materials import Concrete, Steel
from betoncheck.core.editions import ANNEX_NAMES, Annex, Code
from betoncheck.core.inputs import Option, Record, choice, number
from betoncheck.core.sheet import Sheet
from betoncheck.core.studies import Curve, ReadyStudy
from betoncheck.core.text import Text

from . import first_generation, limits, second_generation
from .inputs import LARGEST_RATIO, ROUGHNESS_NAMES, Anchorage, Inputs, Roughness
from .joint import Action, Joint


class Strength(Record):
    f_ck: float = number(Text("Cylinder strength", "Cilinderdruksterkte"), "MPa", min=12, max=100, default=30)
    annex: Annex = choice(
        Text("Annex for 2004", "Bijlage voor 2004"),
        *(Option(annex, name) for annex, name in ANNEX_NAMES.items()),
        default="NL",
    )


class Crossed(Strength):
    sigma_n: float = number(Text("Normal stress", "Normaalspanning"), "MPa", min=0, max=100, default=2)
    rho_i: float = number(
        Text("Reinforcement ratio", "Wapeningsverhouding"), min=0, max=LARGEST_RATIO, default=0.03
    )
    angle: float = number(Text("Angle of the bars", "Hoek van de staven"), "°", min=35, max=135, default=45)
    roughness: Roughness = choice(
        Text("Surface", "Oppervlak"),
        *(Option(value, label) for value, label in ROUGHNESS_NAMES.items()),
        default="rough",
    )


def _joint(given: Strength, code: Code, **raw: Any) -> Joint:
    """No strength depends on the sizes or the load, which the input requires."""
    sheet = Sheet(code, given.annex, detailed=False)
    sizes = {"b_i": 1000, "z": 1000, "loads": [{"V_Ed": 1}]}
    read = sheet.read(Inputs, sizes | {"concrete": {"f_ck": given.f_ck}} | raw)
    joint = Joint(read, Concrete(sheet, read.concrete), Steel(sheet, read.steel), read.rho_i or 0.0)
    limits.refuse_outside_scope(joint, read.loads, sheet)
    return joint


def _cohesion(given: Strength, code: Code, roughness: Roughness) -> float:
    resistance = first_generation.resistance if code == "ec2-2004" else second_generation.resistance
    return resistance(_joint(given, code, roughness=roughness), Action(0, 0, 90), 0).cohesion


def _resistance(given: Crossed, code: Code, anchorage: Anchorage) -> float:
    angle = given.angle if anchorage == "full" else 90
    joint = _joint(
        given, code, roughness=given.roughness, rho_i=given.rho_i, angle=angle, anchorage=anchorage
    )
    resistance = (
        second_generation.with_anchored_bars if anchorage == "full" else second_generation.with_short_bars
    )
    if code == "ec2-2004":
        resistance = first_generation.resistance
    return resistance(joint, Action(0, given.sigma_n, angle), given.rho_i).value


_EDITIONS: tuple[tuple[Code, str], ...] = (("ec2-2004", "2004"), ("ec2-2023", "2023"))
_GROUP = Text("2004 against the second generation", "2004 tegen de tweede generatie")
_FORMULAS: tuple[Curve[Crossed], ...] = (
    Curve(Text.same("2004"), partial(_resistance, code="ec2-2004", anchorage="full"), 0),
    Curve(
        Text("(8.76), anchored", "(8.76), verankerd"),
        partial(_resistance, code="ec2-2023", anchorage="full"),
        1,
    ),
    Curve(
        Text("(8.77), short bars", "(8.77), korte staven"),
        partial(_resistance, code="ec2-2023", anchorage="partial"),
        2,
    ),
)


def _of_resistance(key: str, title: Text, varied: str, span: tuple[float, float]) -> ReadyStudy[Crossed]:
    caption = Text(
        "After A. Groos (2023), but with the upper limits, which the thesis leaves out. The 2021 draft equals 2023. "
        "In (8.77) the bars stand at 90°.",
        "Naar A. Groos (2023), maar met de bovengrenzen, die de scriptie weglaat. Het ontwerp van 2021 is gelijk aan "
        "2023. In (8.77) staan de staven onder 90°.",
    )
    axis = Text("Shear resistance (MPa)", "Afschuifweerstand (MPa)")
    return ReadyStudy(key, title, Crossed, varied, span, axis, _FORMULAS, _GROUP, caption)


STUDIES = (
    ReadyStudy(
        "25",
        Text("25. Cohesion for each surface", "25. Cohesie per oppervlak"),
        Strength,
        "f_ck",
        (12, 50),
        Text("Cohesion (MPa)", "Cohesie (MPa)"),
        [
            Curve(
                Text.same("{surface}, {year}", surface=surface, year=year),
                partial(_cohesion, code=code, roughness=roughness),
                colour,
                dash,
            )
            for colour, (roughness, surface) in enumerate(ROUGHNESS_NAMES.items())
            for dash, (code, year) in enumerate(_EDITIONS)
        ],
        _GROUP,
        Text(
            "After A. Groos (2023). Solid: c·f_ctd of 2004, in which rough and very rough coincide. Dashed: "
            "c_v1·√f_ck / γ_c of 2023 and its draft.",
            "Naar A. Groos (2023). Doorgetrokken: c·f_ctd van 2004, waarin ruw en zeer ruw samenvallen. Gestreept: "
            "c_v1·√f_ck / γ_c van 2023 en het ontwerp daarvan.",
        ),
    ),
    _of_resistance(
        "26", Text("26. Resistance, usual strengths", "26. Weerstand, gangbare sterkten"), "f_ck", (20, 50)
    ),
    _of_resistance(
        "27", Text("27. Resistance, all strengths", "27. Weerstand, alle sterkten"), "f_ck", (12, 90)
    ),
    _of_resistance(
        "ratio",
        Text("Resistance against reinforcement", "Weerstand als functie van de wapening"),
        "rho_i",
        (0, 0.03),
    ),
)
