"""The inputs of a beam, most of which a slab shares."""

from typing import Any, Literal

from betoncheck.codes.cover import DURABILITY_KEYS, DurabilityInputs, c_nom_input, cast_against_input
from betoncheck.codes.fire_tables import fire_input
from betoncheck.codes.loads import ServiceLoad, loads_input
from betoncheck.codes.materials import AggregateInputs
from betoncheck.codes.resistance import StressBlock, stress_block_input
from betoncheck.codes.service import ServiceInputs
from betoncheck.codes.shear import cot_theta_input
from betoncheck.core.editions import FIRST_GENERATION
from betoncheck.core.inputs import Group, Option, choice, equals, flag, given, number
from betoncheck.core.inputs.conditions import Condition
from betoncheck.core.text import Text

from .section_inputs import (
    BeamRectangle,
    ReinforcementInputs,
    System,
    Tee,
    section_input,
    size_input,
    span_input,
    system_input,
)

_ULTIMATE = equals("state", "uls")
_USE_COLUMN = Text(
    "This calculator checks bending about one axis without axial force. Use the column calculator.",
    "Deze berekening toetst buiging om één as zonder normaalkracht. Gebruik de kolomberekening.",
)


def moment_input(unit: str, help: Text) -> Any:
    return number(Text("Moment", "Moment"), unit, min=-1e6, max=1e6, default=0, action=True, help=help)


def shear_input(unit: str, help: Text) -> Any:
    return number(
        Text("Shear force", "Dwarskracht"), unit, min=-1e6, max=1e6, default=0, action=True, help=help
    )


def uniform_input(unit: str, help: Text) -> Any:
    label = Text("Uniform load", "Gelijkmatige last")
    return number(label, unit, min=-1e5, max=1e5, default=None, action=True, help=help)


def flange_force_input(unit: str, flanged: Condition) -> Any:
    return number(
        Text("Shear for the flange", "Dwarskracht voor de flens"),
        unit,
        min=-1e6,
        max=1e6,
        default=None,
        default_text=Text("the shear force", "de dwarskracht"),
        action=True,
        folded=True,
        codes=FIRST_GENERATION,
        when=(_ULTIMATE, flanged),
        help=Text(
            "ΔM/Δx, over a length Δx of no more than halfway from M = 0 to the largest moment.",
            "ΔM/Δx, met Δx ten hoogste de halve afstand van momentnulpunt tot grootste moment.",
        ),
    )


def flange_steel_input(flanged: Condition) -> Any:
    return number(
        Text("Steel across the flange joint", "Dwarswapening in de flens"),
        "mm²/m",
        min=0,
        max=1e5,
        default=None,
        default_text=Text("not checked", "niet getoetst"),
        codes=FIRST_GENERATION,
        when=flanged,
        help=Text(
            "All bars that cross from web to flange.", "Alle staven die van het lijf naar de flens lopen."
        ),
    )


class MemberLoad(ServiceLoad):
    M_Edy: float = moment_input(
        "kNm", Text("Positive sags: the bottom is in tension.", "Positief geeft trek aan de onderzijde.")
    )
    V_Ed: float = shear_input(
        "kN", Text("Taken as given, also near a support.", "Niet gereduceerd, ook niet bij een oplegging.")
    )
    q: float | None = uniform_input(
        "kN/m",
        Text(
            "Self-weight included, in place of moment and shear. For a simple span or a cantilever.",
            "Inclusief eigen gewicht, in plaats van moment en dwarskracht. Voor een vrij opgelegde "
            "ligger of een uitkraging.",
        ),
    )
    delta: float = number(
        Text("Redistribution", "Herverdeling"),
        min=0.7,
        max=1,
        default=1,
        folded=True,
        when=_ULTIMATE,
        help=Text(
            "The entered moment over the elastic one; 1 where it was not lowered.",
            "Het opgegeven moment gedeeld door het elastische; 1 waar het niet is verlaagd.",
        ),
    )
    V_flange: float | None = flange_force_input("kN", equals("/section.shape", "tee"))

    out_of_scope = {  # noqa: RUF012
        "N_Ed": _USE_COLUMN,
        "M_Edz": _USE_COLUMN,
        "T_Ed": Text("No calculator here checks torsion.", "Geen van de berekeningen toetst wringing."),
    }


OUT_OF_SCOPE = {
    "prestress": Text(
        "No calculator here checks a prestressed member.",
        "Geen van de berekeningen toetst een voorgespannen element.",
    ),
    "lightweight": Text(
        "No calculator here covers lightweight concrete.", "Geen van de berekeningen geldt voor lichtbeton."
    ),
    "N_Ed": _USE_COLUMN,
}


class MemberInputs(ReinforcementInputs, AggregateInputs, DurabilityInputs, ServiceInputs):
    loads: tuple[MemberLoad, ...] = loads_input(MemberLoad)
    stress_block: StressBlock | None = stress_block_input()
    z: float | None = size_input(
        Text("Lever arm for shear", "Hefboomsarm voor dwarskracht"),
        5,
        default=None,
        default_text=Text("0.9 d", "0,9 d"),
        help=Text("From 0.5 d to d.", "Van 0,5 d tot d."),
    )
    cot_theta: float | None = cot_theta_input()
    a_sf: float | None = flange_steel_input(equals("section.shape", "tee"))
    cast_against: str = cast_against_input()
    c_nom: float | None = c_nom_input()
    crack_method: Literal["width", "tables"] = choice(
        Text("Crack control", "Scheurbeheersing"),
        Option("width", Text("calculate the width", "scheurwijdte berekenen")),
        Option(
            "tables",
            Text("tables of diameter and spacing", "tabellen voor diameter en afstand"),
            FIRST_GENERATION,
        ),
        default="width",
        help=Text("The tables hold for 0.2, 0.3 and 0.4 mm.", "De tabellen gelden voor 0,2, 0,3 en 0,4 mm."),
    )
    span: float | None = span_input(
        default=None,
        help=Text(
            "Needed for a uniform load and for span over depth.",
            "Nodig voor een gelijkmatige last en voor de slankheid.",
        ),
    )
    system: System = system_input(
        help=Text(
            "Sets the span over depth and the fire table.",
            "Bepaalt de toelaatbare slankheid en de brandtabel.",
        )
    )
    partitions: bool = flag(
        Text("Carries brittle partitions", "Draagt scheurgevoelige wanden"),
        default=True,
        codes=FIRST_GENERATION,
        when=given("span"),
        help=Text(
            "Lowers the span over depth of long spans.",
            "Verlaagt de toelaatbare slankheid bij grote overspanningen.",
        ),
    )
    fire: int | None = fire_input()

    out_of_scope = OUT_OF_SCOPE


LOADS_GROUP = Group(Text("Loads", "Belastingen"), "loads")
FURTHER_GROUPS = (
    Group(Text("Durability", "Duurzaamheid"), *DURABILITY_KEYS, "cast_against", "c_nom", folded=True),
    Group(Text("Fire", "Brand"), "fire", folded=True),
    Group(
        Text("Cracking", "Scheurvorming"), "crack_method", "w_max", "creep", "alpha_e_with_creep", folded=True
    ),
    Group(Text("Shear model", "Dwarskrachtmodel"), "z", "cot_theta", folded=True),
    Group(
        Text("Materials", "Materialen"),
        "steel",
        "d_g",
        "D_lower",
        "stress_block",
        "bars_displace_concrete",
        folded=True,
    ),
)


class Inputs(MemberInputs):
    section: BeamRectangle | Tee = section_input()

    layout = (
        Group(Text("Beam", "Balk"), "concrete", "section", "span", "system", "partitions"),
        Group(Text("Reinforcement", "Wapening"), "cover", "bars", "links", "a_sf"),
        LOADS_GROUP,
        *FURTHER_GROUPS,
    )
