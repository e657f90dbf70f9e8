"""The inputs of the punching calculator."""

from collections.abc import Mapping
from typing import Any, ClassVar, Literal

from betoncheck.codes.loads import Load, action_input, loads_input
from betoncheck.codes.materials import AggregateInputs, MaterialInputs, d_g_input
from betoncheck.codes.sections import Circle, Rectangle
from betoncheck.core.editions import SECOND_GENERATION
from betoncheck.core.inputs import (
    Group,
    OneOf,
    Option,
    Record,
    choice,
    either,
    equals,
    given,
    integer,
    number,
    record,
    table,
    variant,
)
from betoncheck.core.text import Text

Position = Literal["interior", "edge", "corner"]
LinkType = Literal["links", "closed_links", "studs"]
LARGEST_RATIO = 0.08

_DIAMETER = Text("Diameter", "Diameter")
_ALONG_Y = Text("Size along y", "Afmeting in y-richting")
_ALONG_Z = Text("Size along z", "Afmeting in z-richting")
_BETA = Text("Eccentricity factor", "Excentriciteitsfactor")
_NOT_USED = Text("not used", "niet gebruikt")


class ColumnLoad(Load):
    V_Ed: float = number(
        Text("Punching force", "Ponskracht"),
        "kN",
        above=0,
        action=True,
        help=Text(
            "The column force below less that above. For uplift, enter its size and the other face's bars.",
            "De kolomkracht onder min die boven. Vul bij opwaartse kracht de grootte en de wapening van de "
            "andere zijde in.",
        ),
    )
    M_Edy: float = action_input(
        "M_Edy",
        help=Text(
            "From slab to column. Positive moves the reaction toward +z, away from a free edge.",
            "Van vloer naar kolom. Positief verschuift de reactie naar +z, van een vrije rand af.",
        ),
    )
    M_Edz: float = action_input(
        "M_Edz",
        help=Text(
            "From slab to column. Positive moves the reaction toward +y, away from a free edge.",
            "Van vloer naar kolom. Positief verschuift de reactie naar +y, van een vrije rand af.",
        ),
    )

    out_of_scope: ClassVar[Mapping[str, Text]] = {
        "N_Ed": Text(
            "Enter the force that passes from slab to column as V_Ed.",
            "Vul de kracht die van de vloer naar de kolom gaat in als V_Ed.",
        )
    }

    @property
    def has_moment(self) -> bool:
        return bool(self.M_Edy or self.M_Edz)


class Mesh(Record):
    dia: float = number(_DIAMETER, "mm", above=0, max=100)
    spacing: float = number(Text("Spacing", "Hart-op-hartafstand"), "mm", above=0, symbol="s")


class Opening(Record):
    y: float = number(Text("Centre, y", "Hart, y"), "mm")
    z: float = number(Text("Centre, z", "Hart, z"), "mm")
    b: float = number(_ALONG_Y, "mm", above=0)
    h: float = number(_ALONG_Z, "mm", above=0)


class Head(Record):
    b: float | None = number(_ALONG_Y, "mm", above=0)
    h: float | None = number(_ALONG_Z, "mm", above=0)
    D: float | None = number(_DIAMETER, "mm", above=0)
    h_H: float | None = number(
        Text("Depth below the slab", "Hoogte onder de vloer"),
        "mm",
        above=0,
        default=None,
        default_text=Text("steel collar", "stalen kraag"),
        help=Text(
            "Of a concrete head or drop panel. Leave it empty for a steel collar.",
            "Van een betonnen kolomkop of kolomplaat. Laat leeg bij een stalen kraag.",
        ),
    )

    alternatives = (
        OneOf(Text("Shape", "Vorm"), {Rectangle.tag.label: ("b", "h"), Circle.tag.label: ("D",)}),
    )


class Footing(Record):
    b: float | None = number(_ALONG_Y, "mm", above=0)
    l: float | None = number(_ALONG_Z, "mm", above=0)
    pressure: float | None = number(
        Text("Net ground pressure", "Netto gronddruk"),
        "kN/m²",
        min=0,
        max=1e6,
        symbol="p",
        help=Text(
            "The least design value that goes with these loads, without the raft's own weight.",
            "De kleinste rekenwaarde die bij deze belastingen hoort, zonder het eigen gewicht van de plaat.",
        ),
    )

    alternatives = (
        OneOf(
            Text("Kind of footing", "Soort fundering"),
            {Text("Pad", "Poer"): ("b", "l"), Text("Raft", "Funderingsplaat"): ("pressure",)},
        ),
    )


class Links(Record):
    type: LinkType = choice(
        Text("Kind", "Soort"),
        Option("links", Text("single legs or open links", "haarspelden of open beugels")),
        Option("closed_links", Text("closed links", "gesloten beugels")),
        Option("studs", Text("headed studs", "deuvels met kop")),
        default="links",
        codes=SECOND_GENERATION,
    )
    dia: float = number(Text("Leg diameter", "Staafdiameter"), "mm", min=1, max=100, default=10)
    n: float | None = number(
        Text("Legs on each perimeter", "Staven per omtrek"),
        min=0.01,
        max=1e5,
        default=None,
        default_text=Text("propose", "voorstel"),
        help=Text(
            "Within 2d of the column, as if no opening broke the ring. Leave it empty for a proposal.",
            "Tot 2d van de kolomrand, alsof geen sparing de ring onderbreekt. Laat leeg voor een voorstel.",
        ),
    )
    n_outer: float | None = number(
        Text("Legs on each outer perimeter", "Staven per buitenste omtrek"),
        min=0.01,
        max=1e5,
        default=None,
        default_text=Text("the same", "evenveel"),
        when=given("n"),
        help=Text("Beyond 2d from the face.", "Verder dan 2d van de kolomrand."),
    )
    perimeters: int | None = integer(
        Text("Number of perimeters", "Aantal omtrekken"),
        min=1,
        max=1000,
        default=None,
        default_text=Text("as required", "zoals nodig"),
        symbol="m",
        when=given("n"),
    )
    s_0: float | None = number(
        Text("Face to first perimeter", "Kolomrand tot eerste omtrek"),
        "mm",
        above=0,
        default=None,
        default_text=Text("0.375 d", "0,375 d"),
        help=Text("From 0.3d to 0.5d.", "Van 0,3d tot 0,5d."),
    )
    s_r: float | None = number(
        Text("Radial spacing", "Radiale afstand"),
        "mm",
        min=1,
        default=None,
        default_text=Text("0.75 d", "0,75 d"),
        help=Text("Between perimeters; at most 0.75d.", "Tussen de omtrekken; ten hoogste 0,75d."),
    )
    angle: float = number(
        Text("Angle to the slab", "Hoek met het vloervlak"),
        "°",
        min=45,
        max=90,
        default=90,
        symbol="alpha",
        folded=True,
    )
    c_v: float = number(
        Text("Cover to the end of the legs", "Dekking op het einde van de staven"),
        "mm",
        min=0,
        default=30,
        codes=SECOND_GENERATION,
        folded=True,
        help=Text("From the compression face of the slab.", "Vanaf de gedrukte zijde van de vloer."),
    )


def _depth(label: Text, help: Text) -> Any:
    return number(label, "mm", min=50, max=10_000, help=help)


def _ratio(label: Text) -> Any:
    help = Text(
        "Bonded tension bars over the column plus 3d each side, as a fraction: 0.01 is 1%.",
        "Trekwapening met aanhechting over de kolom plus 3d aan weerszijden, als fractie: 0,01 is 1%.",
    )
    return number(label, above=0, max=LARGEST_RATIO, help=help)


def _stress(label: Text) -> Any:
    help = Text(
        "Mean over the slab, such as prestress. Compression is positive.",
        "Gemiddeld over de vloer, zoals voorspanning. Druk is positief.",
    )
    return number(label, "MPa", min=-100, max=100, default=0, help=help)


def _edge(label: Text, *positions: Position) -> Any:
    help = Text("From the column face; 0 if flush.", "Vanaf de kolomrand; 0 als de kolom op de rand staat.")
    return number(label, "mm", min=0, default=0, when=equals("position", *positions), help=help)


class Inputs(MaterialInputs, AggregateInputs):
    section: Rectangle | Circle = variant(Text("Section", "Doorsnede"), "shape", Rectangle, Circle)
    position: Position = choice(
        Text("Position", "Plaats"),
        Option("interior", Text("interior", "middenkolom")),
        Option("edge", Text("edge", "randkolom")),
        Option("corner", Text("corner", "hoekkolom")),
        default="interior",
        help=Text(
            "An edge lies on the −z side; a corner has a second one on the −y side.",
            "Een rand ligt aan de −z-zijde; een hoek heeft een tweede aan de −y-zijde.",
        ),
    )
    edge_z: float = _edge(Text("To the edge on the −z side", "Tot de rand aan de −z-zijde"), "edge", "corner")
    edge_y: float = _edge(Text("To the edge on the −y side", "Tot de rand aan de −y-zijde"), "corner")
    d: float | None = _depth(
        Text("Effective depth", "Nuttige hoogte"),
        Text("The mean of the two tension layers.", "Het gemiddelde van de twee lagen trekwapening."),
    )
    d_y: float | None = _depth(
        Text("Effective depth, y", "Nuttige hoogte, y"),
        Text("Of the tension bars along y.", "Van de trekwapening in y-richting."),
    )
    d_z: float | None = _depth(
        Text("Effective depth, z", "Nuttige hoogte, z"),
        Text("Of the tension bars along z.", "Van de trekwapening in z-richting."),
    )
    rho_l: float | None = _ratio(Text("Reinforcement ratio", "Wapeningsverhouding"))
    rho_ly: float | None = _ratio(Text("Reinforcement ratio, y", "Wapeningsverhouding, y"))
    rho_lz: float | None = _ratio(Text("Reinforcement ratio, z", "Wapeningsverhouding, z"))
    bars_y: Mesh | None = record(Text("Tension bars along y", "Trekwapening in y-richting"), Mesh)
    bars_z: Mesh | None = record(Text("Tension bars along z", "Trekwapening in z-richting"), Mesh)
    loads: tuple[ColumnLoad, ...] = loads_input(ColumnLoad)
    beta: str | float = either(
        _BETA,
        choice(
            _BETA,
            Option("auto", Text("automatic", "automatisch")),
            Option("simplified", Text("simplified", "vereenvoudigd")),
            Option("calculated", Text("calculated", "berekend")),
        ),
        number(Text("Own value…", "Eigen waarde…"), min=1, max=100),
        default="auto",
        symbol="beta",
        help=Text(
            "Automatic takes the larger of the simplified and the calculated value.",
            "Automatisch neemt de grootste van de vereenvoudigde en de berekende waarde.",
        ),
    )
    links: Links | None = record(
        Text("Links or studs", "Beugels of deuvels"),
        Links,
        default=None,
        help=Text(
            "Where they are needed and none are entered, a layout is proposed.",
            "Als ze nodig zijn en niet zijn ingevuld, volgt een voorstel.",
        ),
    )
    openings: tuple[Opening, ...] = table(
        Text("Openings", "Sparingen"),
        Opening,
        least=0,
        most=50,
        default=[],
        help=Text("Measured from the centre of the column.", "Gemeten vanaf het hart van de kolom."),
    )
    head: Head | None = record(
        Text("Head or collar", "Kolomkop of kraag"),
        Head,
        default=None,
        help=Text("Concentric with the column.", "Centrisch op de kolom."),
    )
    footing: Footing | None = record(
        Text("The slab is a footing", "De plaat is een fundering"),
        Footing,
        default=None,
        help=Text(
            "Ground pressure inside the perimeter is deducted.",
            "De gronddruk binnen de controle-omtrek wordt afgetrokken.",
        ),
    )
    sigma_cy: float = _stress(Text("In-plane stress, y", "Normaalspanning, y"))
    sigma_cz: float = _stress(Text("In-plane stress, z", "Normaalspanning, z"))
    d_g: float = d_g_input(SECOND_GENERATION)
    a_p: float | None = number(
        Text("Distance to zero moment", "Afstand tot het momentennulpunt"),
        "mm",
        above=0,
        default=None,
        default_text=_NOT_USED,
        codes=SECOND_GENERATION,
        help=Text(
            "Geometric mean of both directions: about 0.22 span, or half the width of a pad.",
            "Meetkundig gemiddelde van beide richtingen: ongeveer 0,22 maal de overspanning, of de halve "
            "poerbreedte.",
        ),
    )

    alternatives = (
        OneOf(
            Text("Effective depth", "Nuttige hoogte"),
            {Text("One value", "Eén waarde"): ("d",), Text("Each way", "Per richting"): ("d_y", "d_z")},
        ),
        OneOf(
            Text("Flexural steel", "Buigwapening"),
            {
                Text("One ratio", "Eén verhouding"): ("rho_l",),
                Text("Each way", "Per richting"): ("rho_ly", "rho_lz"),
                Text("Bars", "Staven"): ("bars_y", "bars_z"),
            },
        ),
    )
    layout = (
        Group(Text("Column", "Kolom"), "section", "position", "edge_z", "edge_y"),
        Group(
            Text("Slab", "Vloer"),
            *("concrete", "d", "d_y", "d_z", "rho_l", "rho_ly", "rho_lz", "bars_y", "bars_z"),
        ),
        Group(Text("Loads", "Belastingen"), "loads", "beta"),
        Group(Text("Punching reinforcement", "Ponswapening"), "links"),
        Group(Text("Openings", "Sparingen"), "openings", folded=True),
        Group(Text("Head or footing", "Kolomkop of fundering"), "head", "footing", folded=True),
        Group(
            Text("Steel, prestress and more", "Staal, voorspanning en meer"),
            *("steel", "sigma_cy", "sigma_cz", "d_g", "D_lower", "a_p"),
            folded=True,
        ),
    )
