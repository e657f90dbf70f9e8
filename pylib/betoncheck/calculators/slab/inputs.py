"""The inputs of a slab."""

from typing import Literal

from betoncheck.calculators.beam import inputs as beam
from betoncheck.calculators.beam.section_inputs import (
    Row,
    ShearLinks,
    System,
    bars_input,
    links_input,
    size_input,
    span_input,
    system_input,
)
from betoncheck.codes.loads import loads_input
from betoncheck.core.inputs import Group, Option, Record, choice, equals, given, number, record
from betoncheck.core.text import Text

SlabKind = Literal["one-way", "two-way", "flat", "ribbed"]
Strip = Literal["column", "middle"]

STRIP_NAMES: dict[Strip, Text] = {
    "column": Text("column strip", "kolomstrook"),
    "middle": Text("middle strip", "middenstrook"),
}
_RIBBED = equals("member", "ribbed")
_IN_STRIPS = (equals("member", "flat"), given("strip"))
_COLUMN_SHARE = Text(
    "The column strip's part of the total moment.", "Het deel van het totale moment in de kolomstrook."
)


class SlabLoad(beam.MemberLoad):
    M_Edy: float = beam.moment_input(
        "kNm",
        Text(
            "Positive sags. Per metre; with a strip, the total over the width.",
            "Positief geeft trek onderin. Per meter; bij een strook het totaal over de breedte.",
        ),
    )
    V_Ed: float = beam.shear_input(
        "kN",
        Text(
            "Per metre; with a strip, the total over the width.",
            "Per meter; bij een strook het totaal over de breedte.",
        ),
    )
    q: float | None = beam.uniform_input(
        "kN/m²",
        Text(
            "Self-weight included, in place of moment and shear. For simple supports or a cantilever.",
            "Inclusief eigen gewicht, in plaats van moment en dwarskracht. Voor vrije opleggingen of een uitkraging.",
        ),
    )
    V_flange: float | None = beam.flange_force_input("kN", equals("/member", "ribbed"))


class Ribs(Record):
    spacing: float = size_input(Text("Spacing", "Hart-op-hartafstand"), 100, 5000, symbol="s")
    b_w: float = size_input(Text("Rib width", "Ribbreedte"), most=5000)
    h_f: float = size_input(Text("Flange thickness", "Spiegeldikte"), 10, 2000)


class Inputs(beam.MemberInputs):
    member: SlabKind = choice(
        Text("Kind of slab", "Soort vloer"),
        Option("one-way", Text("spanning one way", "in één richting dragend")),
        Option("two-way", Text("spanning two ways", "in twee richtingen dragend")),
        Option("flat", Text("flat slab on columns", "vlakke plaatvloer op kolommen")),
        Option("ribbed", Text("ribbed", "ribbenvloer")),
        default="one-way",
        help=Text("One calculation checks one direction.", "Eén berekening toetst één richting."),
    )
    h: float = size_input(
        Text("Thickness", "Dikte"),
        50,
        2000,
        help=Text("Of a ribbed slab: the overall depth.", "Bij een ribbenvloer: de totale hoogte."),
    )
    ribs: Ribs | None = record(
        Text("Ribs", "Ribben"),
        Ribs,
        when=_RIBBED,
        help=Text("Bars and results are for one rib.", "Staven en resultaten gelden per rib."),
    )
    span: float | None = span_input(
        default=None,
        help=Text(
            "Along the bars. Required for two-way and flat slabs.",
            "In de richting van de staven. Verplicht bij twee richtingen en vlakke plaatvloeren.",
        ),
    )
    span_2: float | None = size_input(
        Text("Span across the bars", "Overspanning dwars op de staven"),
        100,
        100_000,
        symbol="l_2",
        when=equals("member", "two-way", "flat"),
    )
    system: System = system_input(
        help=Text(
            "Sets the permitted span over depth. In a flat slab only a cantilever differs.",
            "Bepaalt de toelaatbare slankheid. Bij een vlakke plaatvloer wijkt alleen een uitkraging af.",
        ),
    )
    strip: Strip | None = choice(
        Text("Strip", "Strook"),
        *(Option(strip, name) for strip, name in STRIP_NAMES.items()),
        default=None,
        default_text=Text("loads are per metre", "belastingen per meter"),
        when=equals("member", "flat"),
        help=Text(
            "With a strip, enter the totals of an equivalent frame as loads.",
            "Vul bij een strook de totalen van een vervangend raamwerk in als belastingen.",
        ),
    )
    share_hogging: float = number(
        Text("Share at the supports", "Aandeel bij de steunpunten"),
        min=0.6,
        max=0.8,
        default=0.7,
        when=_IN_STRIPS,
        help=_COLUMN_SHARE,
    )
    share_sagging: float = number(
        Text("Share in the span", "Aandeel in het veld"),
        min=0.5,
        max=0.7,
        default=0.6,
        when=_IN_STRIPS,
        help=_COLUMN_SHARE,
    )
    bars: tuple[Row, ...] = bars_input(
        Text(
            "Give the spacing, or in a rib the number. A second layer needs its axis distance.",
            "Geef de hart-op-hartafstand, of in een rib het aantal. Een tweede laag vraagt haar wapeningsafstand.",
        )
    )
    links: ShearLinks | None = links_input(
        Text(
            "From a thickness of 200 mm. In a solid slab the legs are per metre.",
            "Vanaf 200 mm dikte. In een massieve vloer gelden de sneden per meter.",
        )
    )
    a_sf: float | None = beam.flange_steel_input(_RIBBED)
    loads: tuple[SlabLoad, ...] = loads_input(SlabLoad)

    layout = (
        Group(
            Text("Slab", "Vloer"),
            "member",
            "concrete",
            "h",
            "ribs",
            "span",
            "span_2",
            "system",
            "strip",
            "share_hogging",
            "share_sagging",
            "partitions",
        ),
        Group(Text("Reinforcement", "Wapening"), "cover", "bars", "links", "a_sf"),
        beam.LOADS_GROUP,
        *beam.FURTHER_GROUPS,
    )
