"""The inputs of the deflection calculator."""

from typing import Literal

from betoncheck.calculators.beam.inputs import OUT_OF_SCOPE
from betoncheck.calculators.beam.section_inputs import (
    BeamRectangle,
    ReinforcementInputs,
    ShearLinks,
    System,
    Tee,
    links_input,
    section_input,
    span_input,
    system_input,
)
from betoncheck.codes.cement import Cement, cement_input
from betoncheck.core.inputs import Group, Option, Record, choice, equals, given, number, table, text
from betoncheck.core.text import Text

from .ageing import DAYS

_COMPUTED = Text("computed", "berekend")
_OLDEST = 36_500


class Stage(Record):
    name: str | None = text(Text("Name", "Naam"), default=None)
    q: float = number(
        Text("Added load", "Bijkomende belasting"),
        "kN/m",
        above=0,
        max=1e5,
        action=True,
        help=Text("On a slab 1000 mm wide: kN/m².", "Op een vloer van 1000 mm breed: kN/m²."),
    )
    age: float = number(
        Text("Age", "Ouderdom"),
        DAYS,
        min=1,
        max=_OLDEST,
        default=28,
        symbol="t_0",
        help=Text(
            "Of the concrete when this load arrives.", "Van het beton wanneer deze belasting aangrijpt."
        ),
    )

    @property
    def title(self) -> str:
        return self.name or Text("stage {n}", "fase {n}", n=str(self.index + 1))


class Inputs(ReinforcementInputs):
    section: BeamRectangle | Tee = section_input(
        help=Text("A slab is a rectangle 1000 mm wide.", "Een vloer is een rechthoek van 1000 mm breed.")
    )
    links: ShearLinks | None = links_input(
        Text("They only set the depth of the bars.", "Ze bepalen alleen de ligging van de staven.")
    )
    span: float = span_input()
    system: System = system_input(
        help=Text("The bars run the whole span.", "De staven lopen over de hele overspanning door.")
    )
    fixity: float = number(
        Text("Degree of fixity", "Inklemmingsgraad"),
        min=0,
        max=1,
        default=1,
        when=equals("system", "end", "interior"),
        help=Text(
            "The part of the full fixing moment that develops.",
            "Het deel van het volledige inklemmingsmoment dat optreedt.",
        ),
    )
    stages: tuple[Stage, ...] = table(
        Text("Load stages", "Belastingfasen"),
        Stage,
        most=20,
        help=Text(
            "Together the quasi-permanent load, self-weight included.",
            "Samen de quasi-blijvende belasting, inclusief eigen gewicht.",
        ),
    )
    q_max: float | None = number(
        Text("Largest total load", "Grootste totale belasting"),
        "kN/m",
        above=0,
        max=1e6,
        action=True,
        default=None,
        default_text=Text("the sum", "de som"),
        help=Text(
            "It decides the cracking; normally the frequent load.",
            "Bepaalt de scheurvorming; gewoonlijk de frequente belasting.",
        ),
    )
    method: Literal["rigorous", "simplified"] = choice(
        Text("Method", "Methode"),
        Option("rigorous", Text("integrate the curvature", "kromming integreren")),
        Option("simplified", Text("one section", "één doorsnede")),
        default="rigorous",
        help=Text(
            "One section suits a simple span or a cantilever.",
            "Eén doorsnede kan bij een vrij opgelegde ligger of een uitkraging.",
        ),
    )
    RH: float = number(
        Text("Relative humidity", "Relatieve vochtigheid"),
        "%",
        min=40,
        max=99,
        default=50,
        help=Text("About 50 indoors and 80 outdoors.", "Ongeveer 50 binnen en 80 buiten."),
    )
    cement_class: Cement = cement_input()
    h_0: float | None = number(
        Text("Notional size", "Fictieve dikte"),
        "mm",
        min=50,
        max=20_000,
        default=None,
        default_text=_COMPUTED,
        help=Text("2 A_c/u. For a slab, enter its thickness.", "2 A_c/u. Vul voor een vloer de dikte in."),
    )
    creep: float | None = number(
        Text("Creep coefficient", "Kruipcoëfficiënt"),
        min=0,
        max=7,
        default=None,
        default_text=_COMPUTED,
        symbol="phi",
        help=Text(
            "Replaces the computed value at all ages.", "Vervangt de berekende waarde bij elke ouderdom."
        ),
    )
    eps_cs: float | None = number(
        Text("Shrinkage strain", "Krimpverkorting"),
        "‰",
        min=0,
        max=1.5,
        default=None,
        default_text=_COMPUTED,
        help=Text(
            "Replaces the computed value at all ages.", "Vervangt de berekende waarde bij elke ouderdom."
        ),
    )
    restraint: Literal["high", "low", "none"] = choice(
        Text("Restraint of shrinkage", "Verhindering van de krimp"),
        Option("high", Text("high", "groot")),
        Option("low", Text("low", "klein")),
        Option("none", Text("none", "geen")),
        default="high",
        help=Text(
            "With less restraint the concrete cracks later.",
            "Bij minder verhindering scheurt het beton later.",
        ),
    )
    partition_age: float | None = number(
        Text("Age when partitions are built", "Ouderdom bij het plaatsen van de wanden"),
        DAYS,
        min=1,
        max=_OLDEST,
        default=None,
        default_text=Text("no check", "niet getoetst"),
        help=Text(
            "Checks the deflection that comes after it.", "Toetst de doorbuiging die daarna nog optreedt."
        ),
    )
    camber: float = number(
        Text("Camber", "Zeeg"),
        "mm",
        min=0,
        max=400,
        default=0,
        help=Text("At most the span over 250.", "Ten hoogste de overspanning gedeeld door 250."),
    )
    limit_total: float = number(
        Text("Final deflection: span over", "Einddoorbuiging: overspanning gedeeld door"),
        min=10,
        max=5000,
        default=250,
        help=Text("After taking off the camber.", "Na aftrek van de zeeg."),
    )
    limit_increment: float = number(
        Text("Increment: span over", "Bijkomende doorbuiging: overspanning gedeeld door"),
        min=10,
        max=5000,
        default=500,
        when=given("partition_age"),
        help=Text(
            "NL: 333 for floors (0.003 l), 500 under brittle walls, 250 for roofs; add the variable "
            "part of the frequent load as a stage.",
            "NL: 333 voor vloeren (0,003 l), 500 onder scheurgevoelige wanden, 250 voor daken; voeg "
            "het veranderlijke deel van de frequente belasting toe als fase.",
        ),
    )

    out_of_scope = OUT_OF_SCOPE | {
        "loads": Text(
            "Enter the loads here as “stages”. The beam and slab calculators check moments and shear forces.",
            "Vul de belastingen hier in als “stages”. De balk- en vloerberekening toetsen momenten en dwarskrachten.",
        )
    }
    layout = (
        Group(Text("Member", "Element"), "concrete", "section", "span", "system", "fixity"),
        Group(Text("Reinforcement", "Wapening"), "cover", "bars", "links"),
        Group(Text("Loads", "Belastingen"), "stages", "q_max"),
        Group(Text("Limits", "Grenswaarden"), "limit_total", "camber", "partition_age", "limit_increment"),
        Group(
            Text("Creep and shrinkage", "Kruip en krimp"),
            "RH",
            "cement_class",
            "h_0",
            "creep",
            "eps_cs",
            "restraint",
            folded=True,
        ),
        Group(
            Text("Method and materials", "Methode en materialen"),
            "method",
            "steel",
            "bars_displace_concrete",
            folded=True,
        ),
    )
