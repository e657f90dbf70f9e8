"""The inputs of the pile calculator."""

from typing import Literal

from betoncheck.codes import bars, sections
from betoncheck.codes.cement import Cement, cement_input
from betoncheck.codes.cover import DurabilityInputs, c_nom_input, cast_against_input
from betoncheck.codes.exposure import exposure_input
from betoncheck.codes.loads import SERVICE_STATES, Load, State, action_input, loads_input, state_input
from betoncheck.codes.materials import AggregateInputs, MaterialInputs
from betoncheck.codes.resistance import ResistanceInputs
from betoncheck.codes.service import ServiceInputs
from betoncheck.codes.shear import cot_theta_input
from betoncheck.core.editions import FIRST_GENERATION
from betoncheck.core.inputs import (
    Group,
    Option,
    Record,
    absent,
    choice,
    equals,
    given,
    integer,
    number,
    record,
    sequence,
    text,
    variant,
)
from betoncheck.core.text import Text

Member = Literal["column", "precast_pile", "cased_pile", "uncased_pile"]
ULTIMATE_STATES: tuple[State, ...] = ("uls", "accidental")

_BAR_COUNT = Text("Number of bars", "Aantal staven")
_BAR_DIA = Text("Bar diameter", "Staafdiameter")
_LINK_DIA = Text("Link diameter", "Beugeldiameter")
_SPACING = Text("Spacing or pitch", "Beugelafstand of spoed")
_UNCHANGED = Text("unchanged", "ongewijzigd")
_ONE_CAGE = absent("/optimise")
_IN_FATIGUE = equals("state", "fatigue")


class Circle(sections.Circle):
    D: float = number(
        Text("Nominal diameter", "Nominale diameter"),
        "mm",
        min=200,
        max=3000,
        help=Text(
            "An uncased pile is checked with a smaller diameter.",
            "Een paal zonder blijvende buis wordt met een kleinere diameter getoetst.",
        ),
    )


class BarRing(bars.Ring):
    tag = Option("ring", Text("Ring", "Krans"))

    n: int = integer(_BAR_COUNT, min=3, max=60)
    dia: float = number(_BAR_DIA, "mm", min=8, max=40)


class Links(Record):
    type: str = choice(
        Text("Form", "Vorm"),
        Option("hoop", Text("Hoops", "Ronde beugels")),
        Option("spiral", Text("Spiral", "Spiraal")),
        default="hoop",
    )
    dia: float | None = number(_LINK_DIA, "mm", min=5, max=20, when=_ONE_CAGE)
    spacing: float | None = number(_SPACING, "mm", min=10, max=5000, symbol="s", when=_ONE_CAGE)


class Offset(Record):
    y: float = number(Text("Across", "Horizontaal"), "mm", min=-1500, max=1500, default=0)
    z: float = number(Text("Up", "Verticaal"), "mm", min=-1500, max=1500, default=0)


class Search(Record):
    max_types: int | None = integer(
        Text("Most cage types", "Grootste aantal korftypen"),
        min=1,
        max=1000,
        default=None,
        default_text=Text("no limit", "onbeperkt"),
        help=Text(
            "Fewer types are easier on site, and cost some steel.",
            "Minder typen is eenvoudiger op het werk, en kost wat staal.",
        ),
    )
    dia: tuple[float, ...] = sequence(
        Text("Bar diameters", "Staafdiameters"),
        number(_BAR_DIA, "mm", min=8, max=40),
        most=12,
        folded=True,
        default=[12, 16, 20, 25, 32],
    )
    n: tuple[int, ...] = sequence(
        Text("Numbers of bars", "Aantallen staven"),
        integer(_BAR_COUNT, min=3, max=60),
        most=58,
        folded=True,
        default=list(range(4, 25)),
        default_text=Text("4 to 24", "4 tot en met 24"),
    )
    link_dia: tuple[float, ...] = sequence(
        Text("Link diameters", "Beugeldiameters"),
        number(_LINK_DIA, "mm", min=5, max=20),
        most=8,
        folded=True,
        default=[8, 10, 12],
    )
    spacing: tuple[float, ...] = sequence(
        Text("Spacings or pitches", "Beugelafstanden of spoeden"),
        number(_SPACING, "mm", min=10, max=5000),
        most=20,
        folded=True,
        default=[100, 150, 200, 250, 300],
    )


class CycleEnd(Record):
    N_Ed: float | None = action_input("N_Ed", default=None, default_text=_UNCHANGED)
    M_Edy: float | None = action_input("M_Edy", default=None, default_text=_UNCHANGED)
    M_Edz: float | None = action_input("M_Edz", default=None, default_text=_UNCHANGED)
    V_Ed: float | None = action_input("V_Ed", default=None, default_text=_UNCHANGED)


class _Labelled(Record):
    pile: str | None = text(
        Text("Pile", "Paal"),
        default=None,
        when=given("/optimise"),
        help=Text(
            "Loads with the same label share a cage.", "Belastingen met hetzelfde kenmerk delen een korf."
        ),
    )


class PileLoad(Load, _Labelled):
    state: State = state_input(*ULTIMATE_STATES, *SERVICE_STATES, "fatigue")
    N_Ed: float = action_input("N_Ed")
    M_Edy: float = action_input("M_Edy")
    M_Edz: float = action_input("M_Edz", folded=True)
    V_Ed: float = action_input("V_Ed", help=Text("The resultant.", "De resultante."))
    M_max: float | None = number(
        Text("Peak moment along the member", "Grootste moment over de lengte"),
        "kNm",
        min=0,
        default=None,
        action=True,
        folded=True,
        when=equals("state", *ULTIMATE_STATES),
        help=Text(
            "Under this load. It caps the pull that shear adds to the bars.",
            "Bij deze belasting. Het begrenst de extra trek in de staven door dwarskracht.",
        ),
    )
    to: CycleEnd | None = record(
        Text("Other end of the cycle", "Andere uiterste van de wisseling"),
        CycleEnd,
        when=_IN_FATIGUE,
        folded=True,
    )
    cycles: float | None = number(
        Text("Number of cycles", "Aantal wisselingen"), min=1, max=1e12, when=_IN_FATIGUE, folded=True
    )


class Inputs(MaterialInputs, AggregateInputs, DurabilityInputs, ResistanceInputs, ServiceInputs):
    member: Member = choice(
        Text("Member", "Element"),
        Option("column", Text("Round column", "Ronde kolom")),
        Option("precast_pile", Text("Precast pile", "Prefab paal")),
        Option("cased_pile", Text("Cast in a casing that stays", "In de grond gevormd, blijvende buis")),
        Option("uncased_pile", Text("Cast without a casing", "In de grond gevormd, zonder blijvende buis")),
        help=Text(
            "A tube that is withdrawn does not count as a casing.",
            "Een buis die wordt getrokken, is geen blijvende buis.",
        ),
    )
    section: Circle = variant(Text("Section", "Doorsnede"), "shape", Circle)
    cover: float | None = number(
        Text("Cover", "Dekking"),
        "mm",
        min=10,
        max=200,
        default=None,
        default_text=Text("the required cover", "de vereiste dekking"),
        symbol="c",
        help=Text(
            "From the nominal face to the links. The second generation needs it.",
            "Van de nominale omtrek tot de beugels. Verplicht bij de tweede generatie.",
        ),
    )
    optimise: Search | None = record(
        Text("Find the lightest cage for each pile", "Zoek voor elke paal de lichtste korf"),
        Search,
        default=None,
        help=Text(
            "For a table of piles. The sizes that are tried are under “More options”.",
            "Voor een tabel met palen. De maten die worden geprobeerd staan onder “Meer opties”.",
        ),
    )
    bars: tuple[BarRing, ...] | None = sequence(
        Text("Main bars", "Langswapening"),
        variant(Text("Layout", "Indeling"), "layout", BarRing),
        most=1,
        when=_ONE_CAGE,
    )
    links: Links = record(Text("Links", "Beugels"), Links, default={})
    loads: tuple[PileLoad, ...] = loads_input(
        PileLoad,
        help=Text(
            "Combined values, with their load factors. A building's engineer may hand over unfactored actions: "
            "combine those first.",
            "Gecombineerde waarden, inclusief belastingfactoren. De constructeur van het gebouw levert soms "
            "belastingen zonder factoren aan: combineer die eerst.",
        ),
    )
    exposure: tuple[str, ...] = exposure_input(default="XC2")
    cast_against: str | None = cast_against_input(
        default=None,
        default_text=Text("soil if uncased, else formwork", "grond zonder buis, anders bekisting"),
        help=Text(
            "A withdrawn tube counts as prepared ground.", "Een getrokken buis telt als voorbereide grond."
        ),
    )
    c_nom: float | None = c_nom_input()
    cage_position: str | None = choice(
        Text("Position of the cage", "Stand van de korf"),
        Option("worst", Text("The worst for each load", "De ongunstigste per belasting")),
        Option("as_drawn", Text("As drawn", "Zoals getekend")),
        default=None,
        default_text=Text("pile: worst; column: as drawn", "paal: ongunstigst; kolom: getekend"),
        help=Text(
            "Nobody controls how a pile cage is turned.", "Niemand heeft in de hand hoe een paalkorf draait."
        ),
    )
    cage_offset: Offset = record(
        Text("Offset of the cage", "Excentriciteit van de korf"),
        Offset,
        default={},
        help=Text("Of its centre from that of the pile.", "Van het hart van de korf tot dat van de paal."),
    )
    cot_theta: float | None = cot_theta_input()
    shear_model: str = choice(
        Text("Concrete that carries shear", "Beton dat dwarskracht opneemt"),
        Option("inscribed", Text("Rectangle inside the links", "Rechthoek binnen de beugels")),
        Option(
            "segment", Text("Segment above the tension bars", "Segment boven de trekstaven"), FIRST_GENERATION
        ),
        default="inscribed",
        help=Text(
            "The segment gives up to half as much again.", "Het segment geeft tot de helft meer weerstand."
        ),
    )
    no_bar_rule: str = choice(
        Text(
            "If no bar lies in the effective tension area", "Als geen staaf in het effectieve trekgebied ligt"
        ),
        Option("upper_bound", Text("Take the upper bound", "Neem de bovengrens")),
        Option("enlarge", Text("Enlarge the area", "Vergroot het gebied")),
        default="upper_bound",
        codes=FIRST_GENERATION,
        help=Text(
            "Common with deep cover. The upper bound follows the standard's wording.",
            "Komt vaak voor bij grote dekking. De bovengrens volgt de tekst van de norm.",
        ),
    )
    bar_detail: str = choice(
        Text("Detail of the bars", "Detaillering van de staven"),
        Option("straight", Text("Straight, not welded", "Recht, niet gelast")),
        Option("welded", Text("Welded", "Gelast")),
        Option("coupler", Text("With couplers", "Met koppelingen")),
        default="straight",
        help=Text("A tack-welded cage counts as welded.", "Een korf met hechtlassen telt als gelast."),
    )
    t_0: float = number(
        Text("Age at the first load cycle", "Ouderdom bij de eerste wisseling"),
        Text("days", "dagen"),
        min=28,
        max=1e6,
        default=28,
        codes=FIRST_GENERATION,
        help=Text("Not the design life.", "Niet de ontwerplevensduur."),
    )
    cement_class: Cement = cement_input(codes=FIRST_GENERATION)

    layout = (
        Group(Text("Pile or column", "Paal of kolom"), "member", "section", "concrete", "steel", "cover"),
        Group(Text("Cage", "Wapeningskorf"), "optimise", "bars", "links"),
        Group(Text("Loads", "Belastingen"), "loads"),
        Group(Text("Exposure", "Milieu"), "exposure", folded=True),
        Group(Text("Position of the cage", "Stand van de korf"), "cage_position", "cage_offset", folded=True),
        Group(
            Text("Required cover and aggregate", "Vereiste dekking en toeslagmateriaal"),
            *(
                "design_life",
                "cast_against",
                "quality_control",
                "uneven",
                "abrasion",
                "c_nom",
                "d_g",
                "D_lower",
            ),
            folded=True,
        ),
        Group(Text("Bending", "Buiging"), *ResistanceInputs.fields, folded=True),
        Group(Text("Shear", "Dwarskracht"), "cot_theta", "shear_model", folded=True),
        Group(Text("Crack width", "Scheurwijdte"), *ServiceInputs.fields, "no_bar_rule", folded=True),
        Group(Text("Fatigue", "Vermoeiing"), "bar_detail", "t_0", "cement_class", folded=True),
    )
