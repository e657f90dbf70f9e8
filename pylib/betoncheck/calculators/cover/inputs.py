"""The inputs of the cover calculator."""

from betoncheck.codes.cover import DurabilityInputs, cast_against_input
from betoncheck.codes.exposure import exposure_input
from betoncheck.codes.fire_tables import Beam, Slab, fire_input
from betoncheck.codes.materials import ConcreteInput, concrete_input, d_g_input
from betoncheck.core.inputs import Group, Option, choice, equals, given, number
from betoncheck.core.text import Text

SLABS: tuple[Slab, ...] = ("one-way", "two-way", "flat")
BEAMS: tuple[Beam, ...] = ("beam", "continuous_beam", "waffle")


class Inputs(DurabilityInputs):
    concrete: ConcreteInput = concrete_input()
    exposure: tuple[str, ...] = exposure_input()
    member: Beam | Slab = choice(
        Text("Member", "Element"),
        Option("beam", Text("Simply supported beam", "Vrij opgelegde balk")),
        Option("continuous_beam", Text("Continuous beam", "Doorgaande balk")),
        Option("one-way", Text("One-way slab", "In één richting dragende vloer")),
        Option("two-way", Text("Two-way slab", "In twee richtingen dragende vloer")),
        Option("flat", Text("Flat slab", "Vlakke plaatvloer")),
        Option("waffle", Text("Rib of a waffle slab", "Rib van een cassettevloer")),
        default="beam",
        help=Text("A solid slab needs less cover.", "Een massieve vloer heeft minder dekking nodig."),
    )
    bar_dia: float = number(
        Text("Main bar", "Hoofdstaaf"),
        "mm",
        min=5,
        max=55,
        symbol="dia",
        help=Text(
            "The diameter; for a bundle of n bars, Ø√n.", "De diameter; voor een bundel van n staven Ø√n."
        ),
    )
    link_dia: float = number(
        Text("Link", "Beugel"),
        "mm",
        min=0,
        max=25,
        default=0,
        symbol="dia_w",
        help=Text(
            "The diameter of whatever lies outside the main bar.",
            "De diameter van wat buiten de hoofdstaaf ligt.",
        ),
    )
    cover: float | None = number(
        Text("Cover provided", "Toegepaste dekking"),
        "mm",
        above=0,
        max=500,
        default=None,
        default_text=Text("not checked", "niet getoetst"),
        symbol="c",
        help=Text("To the outside of the links.", "Tot de buitenkant van de beugels."),
    )
    d_g: float = d_g_input()
    cast_against: str = cast_against_input()
    fire: int | None = fire_input()
    b: float | None = number(
        Text("Width", "Breedte"),
        "mm",
        above=0,
        max=10000,
        when=(given("fire"), equals("member", *BEAMS)),
        help=Text("Of the beam or rib, at the bars.", "Van de balk of rib, ter hoogte van de staven."),
    )
    h: float | None = number(
        Text("Thickness", "Dikte"),
        "mm",
        above=0,
        max=10000,
        when=(given("fire"), equals("member", *SLABS)),
        help=Text("Of the slab.", "Van de vloer."),
    )
    span_ratio: float = number(
        Text("Span ratio", "Verhouding van de overspanningen"),
        min=1,
        max=100,
        default=1,
        when=(given("fire"), equals("member", "two-way")),
        help=Text(
            "Long over short; above 2 counts as one-way.",
            "Lang gedeeld door kort; boven 2 draagt de vloer in één richting.",
        ),
    )

    layout = (
        Group(Text("Member", "Element"), "member", "concrete", "exposure", "bar_dia", "link_dia", "cover"),
        Group(Text("Fire", "Brand"), "fire", "b", "h", "span_ratio"),
        Group(
            Text("Life, surface and execution", "Levensduur, oppervlak en uitvoering"),
            *("design_life", "cast_against", "d_g", "abrasion", "uneven", "quality_control"),
            folded=True,
        ),
    )
