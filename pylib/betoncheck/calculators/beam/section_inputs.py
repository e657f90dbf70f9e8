"""How the cross-section of a beam or slab is entered."""

from typing import Any, Literal, Unpack

from betoncheck.codes.materials import MaterialInputs
from betoncheck.codes.resistance import displace_input
from betoncheck.codes.sections import Rectangle
from betoncheck.core.inputs import OneOf, Option, Record, choice, integer, number, record, table, variant
from betoncheck.core.inputs.field import Common
from betoncheck.core.text import Text

Side = Literal["bottom", "top"]
System = Literal["simple", "end", "interior", "cantilever"]

SIDE_NAMES: dict[Side, Text] = {"bottom": Text("bottom", "onder"), "top": Text("top", "boven")}
_OUTSTAND = Text(
    "From the web's face to a free edge, or halfway to the next web. An L-beam has 0 on one side.",
    "De halve vrije afstand tot het volgende lijf, of het overstek; 0 bij een L-balk.",
)


def size_input(label: Text, least: float = 20, most: float = 20_000, **common: Unpack[Common]) -> Any:
    return number(label, "mm", min=least, max=most, **common)


class BeamRectangle(Rectangle):
    b: float = size_input(Text("Width", "Breedte"))
    h: float = size_input(Text("Depth", "Hoogte"))


class Tee(Record):
    tag = Option("tee", Text("Tee", "T-balk"))

    b_w: float = size_input(Text("Web width", "Lijfbreedte"))
    h: float = size_input(Text("Overall depth", "Totale hoogte"))
    h_f: float = size_input(
        Text("Flange thickness", "Flensdikte"), 10, help=Text("The flange is on top.", "De flens ligt boven.")
    )
    b_eff: float | None = size_input(Text("Effective width", "Meewerkende breedte"), most=50_000)
    l_0: float | None = size_input(
        Text("Distance between zero moments", "Afstand tussen de momentnulpunten"),
        100,
        100_000,
        help=Text(
            "Simple span: l. End span: 0.85 l. Interior span: 0.7 l. At a support: 0.15 (l_1 + l_2).",
            "De overspanning bij vrije oplegging, 0,85 l in een eindveld, 0,7 l in een tussenveld, "
            "0,15 (l_1 + l_2) boven een steunpunt.",
        ),
    )
    b_1: float | None = size_input(
        Text("Flange on one side", "Flens aan de ene zijde"), 0, 50_000, help=_OUTSTAND
    )
    b_2: float | None = size_input(
        Text("Flange on the other side", "Flens aan de andere zijde"), 0, 50_000, help=_OUTSTAND
    )

    alternatives = (
        OneOf(
            Text("Flange width", "Flensbreedte"),
            {Text("Given", "Opgegeven"): ("b_eff",), Text("Computed", "Berekend"): ("l_0", "b_1", "b_2")},
        ),
    )


class Row(Record):
    face: Side = choice(
        Text("Face", "Zijde"), *(Option(side, name) for side, name in SIDE_NAMES.items()), default="bottom"
    )
    n: int | None = integer(
        Text("Number", "Aantal"),
        min=1,
        max=1000,
        default=None,
        help=Text("Give the number or the spacing.", "Geef het aantal of de hart-op-hartafstand."),
    )
    dia: float = size_input(Text("Diameter", "Diameter"), 4, 50)
    spacing: float | None = size_input(
        Text("Spacing", "Hart-op-hartafstand"), 10, 2000, default=None, symbol="s"
    )
    axis: float | None = size_input(
        Text("Axis distance", "Wapeningsafstand"),
        2,
        default=None,
        default_text=Text("inside the links", "binnen de beugels"),
        symbol="a",
        folded=True,
        help=Text(
            "From that face to the centre of the bars. A second layer needs it.",
            "Van die zijde tot het hart van de staven. Nodig voor een tweede laag.",
        ),
    )
    area: float | None = number(
        Text("Area", "Oppervlakte"),
        "mm²",
        min=1,
        max=1e6,
        default=None,
        default_text=Text("computed", "berekend"),
        symbol="A_s",
        folded=True,
        help=Text("Replaces the area of the whole row.", "Vervangt de oppervlakte van de hele rij."),
    )
    layout = choice(Text("Layout", "Indeling"), Option("row", Text("row", "rij")), default="row", folded=True)


class ShearLinks(Record):
    dia: float = size_input(Text("Diameter", "Diameter"), 4, 25)
    spacing: float = size_input(Text("Spacing", "Hart-op-hartafstand"), 20, 2000, symbol="s")
    legs: float = number(Text("Legs", "Sneden"), min=1, max=100, default=2, symbol="n")
    angle: float = number(
        Text("Angle to the axis", "Hoek met de as"),
        "°",
        min=45,
        max=90,
        default=90,
        symbol="alpha",
        folded=True,
    )


def section_input(**common: Unpack[Common]) -> Any:
    return variant(Text("Cross-section", "Doorsnede"), "shape", BeamRectangle, Tee, **common)


def links_input(help: Text) -> Any:
    return record(Text("Links", "Beugels"), ShearLinks, default=None, help=help)


def bars_input(help: Text) -> Any:
    return table(Text("Rows of bars", "Rijen staven"), Row, most=12, help=help)


def span_input(**common: Unpack[Common]) -> Any:
    common["symbol"] = "l"
    return size_input(Text("Effective span", "Theoretische overspanning"), 100, 100_000, **common)


def system_input(**common: Unpack[Common]) -> Any:
    common["default"] = "simple"
    return choice(
        Text("Static system", "Statisch systeem"),
        Option("simple", Text("simply supported", "vrij opgelegd")),
        Option("end", Text("end span", "eindveld")),
        Option("interior", Text("interior span", "tussenveld")),
        Option("cantilever", Text("cantilever", "uitkraging")),
        **common,
    )


class ReinforcementInputs(MaterialInputs):
    bars_displace_concrete: bool = displace_input()
    cover: float = size_input(
        Text("Cover", "Dekking"),
        10,
        150,
        default=30,
        symbol="c",
        help=Text(
            "To the links, or to the bars if there are none.",
            "Op de beugels, of op de staven als die ontbreken.",
        ),
    )
    links: ShearLinks | None = links_input(
        Text("A beam always needs links.", "Een balk heeft altijd beugels nodig.")
    )
    bars: tuple[Row, ...] = bars_input(
        Text("A row on each face that a load stretches.", "Een rij aan elke zijde die onder trek komt.")
    )
