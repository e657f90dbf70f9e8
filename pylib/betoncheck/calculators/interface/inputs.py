"""The inputs of the interface calculator."""

from typing import Literal

from betoncheck.codes.loads import Load, action_input, loads_input
from betoncheck.codes.materials import ConcreteInput, SteelInput, concrete_input, steel_input
from betoncheck.core.editions import FIRST_GENERATION, SECOND_GENERATION
from betoncheck.core.inputs import Group, OneOf, Option, Record, choice, equals, flag, given, number, record
from betoncheck.core.text import Text

Roughness = Literal["very_smooth", "smooth", "rough", "very_rough", "keyed"]
Anchorage = Literal["full", "partial", "dowel"]
LARGEST_RATIO = 0.04

ROUGHNESS_NAMES: dict[Roughness, Text] = {
    "very_smooth": Text("very smooth", "zeer glad"),
    "smooth": Text("smooth", "glad"),
    "rough": Text("rough", "ruw"),
    "very_rough": Text("very rough", "zeer ruw"),
    "keyed": Text("keyed", "geprofileerd"),
}


class JointLoad(Load):
    V_Ed: float = action_input(
        "V_Ed",
        help=Text(
            "The member's shear force; in direct shear, the force along the joint.",
            "De dwarskracht in het element; bij directe afschuiving de kracht langs de voeg.",
        ),
    )
    sigma_n: float = number(
        Text("Stress across the joint", "Spanning loodrecht op de voeg"),
        "MPa",
        min=-1000,
        max=1000,
        default=0,
        action=True,
        help=Text(
            "From the least force that acts together with this shear. Compression is positive.",
            "Uit de kleinste kracht die samen met deze dwarskracht optreedt. Druk is positief.",
        ),
    )


class JointLinks(Record):
    dia: float = number(Text("Diameter", "Diameter"), "mm", above=0, max=100)
    spacing: float = number(
        Text("Spacing along the joint", "Afstand langs de voeg"), "mm", above=0, symbol="s"
    )
    legs: float = number(
        Text("Legs across the width", "Sneden over de breedte"), above=0, max=1000, default=2, symbol="n"
    )


class Inputs(Record):
    concrete: ConcreteInput = concrete_input(help=Text("The weaker of the two.", "Het zwakste van de twee."))
    steel: SteelInput = steel_input(
        help=Text("Of the bars that cross the joint.", "Van de staven door de voeg.")
    )
    roughness: Roughness = choice(
        Text("Surface", "Oppervlak"),
        *(Option(value, label) for value, label in ROUGHNESS_NAMES.items()),
        help=Text(
            "Very smooth: cast against a mould. Smooth: left as compacted. Rough: a relief of 3 mm, at most "
            "40 mm apart. Very rough: 6 mm.",
            "Zeer glad: tegen een mal gestort. Glad: onbewerkt na verdichten. Ruw: reliëf van 3 mm, ten hoogste "
            "40 mm uit elkaar. Zeer ruw: 6 mm.",
        ),
    )
    b_i: float = number(
        Text("Width of the joint", "Breedte van de voeg"),
        "mm",
        above=0,
        help=Text("1000 for a metre of slab.", "1000 voor een meter vloer."),
    )
    z: float | None = number(
        Text("Lever arm", "Inwendige hefboomsarm"),
        "mm",
        above=0,
        help=Text(
            "Of the composite section, about 0.9 d.", "Van de samengestelde doorsnede, ongeveer 0,9 d."
        ),
    )
    length: float | None = number(
        Text("Length of the joint", "Lengte van de voeg"),
        "mm",
        above=0,
        symbol="l",
        help=Text("In the direction of the force.", "In de richting van de kracht."),
    )
    beta: float = number(
        Text("Share in the new concrete", "Aandeel in het nieuwe beton"),
        above=0,
        max=1,
        default=1,
        when=given("z"),
        help=Text(
            "How much of the chord force, in compression or tension, the new concrete carries.",
            "Het deel van de druk- of trekkracht dat in het nieuwe beton ligt.",
        ),
    )
    loads: tuple[JointLoad, ...] = loads_input(JointLoad)
    links: JointLinks | None = record(
        Text("Links", "Beugels"),
        JointLinks,
        help=Text(
            "All bars that cross, shear links included.", "Alle staven door de voeg, ook gewone beugels."
        ),
    )
    rho_i: float | None = number(
        Text("Reinforcement ratio", "Wapeningsverhouding"),
        min=0,
        max=LARGEST_RATIO,
        help=Text(
            "Bar area over joint area, as a fraction.", "Staaloppervlakte gedeeld door voegoppervlakte."
        ),
    )
    angle: float = number(
        Text("Angle of the bars", "Hoek van de staven"),
        "°",
        min=35,
        max=135,
        default=90,
        symbol="alpha",
        help=Text(
            "To the joint. Below 90° the slip stretches them.", "Met de voeg. Onder 90° rekt de slip ze uit."
        ),
    )
    anchorage: Anchorage = choice(
        Text("Anchorage", "Verankering"),
        Option("full", Text("full: can yield on both sides", "volledig: kan aan beide zijden vloeien")),
        Option(
            "partial",
            Text("partial: at least half the yield force", "gedeeltelijk: minstens de halve vloeikracht"),
        ),
        Option("dowel", Text("dowel: embedded 8 diameters", "deuvel: 8 diameters ingebed")),
        default="full",
        help=Text(
            "The 2004 edition counts fully anchored bars only.",
            "De editie van 2004 telt alleen volledig verankerde staven.",
        ),
    )
    dynamic: bool = flag(Text("Fatigue or dynamic load", "Vermoeiing of dynamische belasting"), default=False)
    cracked: bool = flag(
        Text("The joint can crack significantly", "De voeg kan aanzienlijk scheuren"),
        default=False,
        help=Text("Such as a grouted joint.", "Zoals een mortelvoeg."),
    )
    c: float = number(
        Text("Cohesion factor", "Cohesiefactor"),
        min=0.025,
        max=0.10,
        default=0.025,
        codes=FIRST_GENERATION,
        when=equals("roughness", "very_smooth"),
        help=Text("From 0.025 to 0.10.", "Van 0,025 tot 0,10."),
    )
    topping: bool = flag(
        Text("Slab with a structural topping", "Vloer met constructieve druklaag"),
        default=False,
        codes=SECOND_GENERATION,
        help=Text("Raises the cohesion with short bars.", "Verhoogt de cohesie bij korte staven."),
    )
    near_edge: bool = flag(
        Text("A bar is near an edge", "Een staaf ligt dicht bij een rand"),
        default=False,
        codes=SECOND_GENERATION,
        help=Text(
            "Within 10 diameters, in the direction of the shear.",
            "Binnen 10 diameters, in de schuifrichting.",
        ),
    )
    t_min: float | None = number(
        Text("Thinner layer", "Dunste laag"),
        "mm",
        above=0,
        default=None,
        codes=SECOND_GENERATION,
        help=Text("Gives the reinforcement along free edges.", "Geeft de wapening langs vrije randen."),
    )
    a_s_edge: float | None = number(
        Text("Edge reinforcement", "Randwapening"),
        "mm²/m",
        min=0,
        max=1e6,
        default=None,
        codes=SECOND_GENERATION,
        when=given("t_min"),
        help=Text("Across the joint, along the free edge.", "Door de voeg, langs de vrije rand."),
    )

    alternatives = (
        OneOf(
            Text("Kind of joint", "Soort voeg"),
            {
                Text("Composite member", "Samengesteld element"): ("z",),
                Text("Direct shear", "Directe afschuiving"): ("length",),
            },
        ),
        OneOf(
            Text("Bars across the joint", "Staven door de voeg"),
            {Text("Links", "Beugels"): ("links",), Text("Ratio", "Verhouding"): ("rho_i",)},
            required=False,
        ),
    )
    layout = (
        Group(Text("Joint", "Voeg"), "concrete", "roughness", "c", "b_i", "z", "length", "beta"),
        Group(Text("Loads", "Belastingen"), "loads"),
        Group(Text("Reinforcement", "Wapening"), "links", "rho_i", "steel", "angle", "anchorage"),
        Group(
            Text("Conditions", "Omstandigheden"), "dynamic", "cracked", "topping", "near_edge", folded=True
        ),
        Group(Text("Free edges", "Vrije randen"), "t_min", "a_s_edge", folded=True),
    )
