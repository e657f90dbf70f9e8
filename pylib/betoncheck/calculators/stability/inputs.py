"""How a braced building is entered."""

from collections.abc import Mapping
from typing import Any, ClassVar

from betoncheck.calculators.pile_group.inputs import PILE, PILES, PILES_HELP, Grid, PileType
from betoncheck.codes.load_factors import consequence_class_input
from betoncheck.codes.materials import MaterialInputs
from betoncheck.codes.sections import Circle, Polygon, Rectangle
from betoncheck.core.inputs import (
    Group,
    Option,
    absent,
    choice,
    either,
    flag,
    given,
    integer,
    number,
    record,
    table,
    variant,
)
from betoncheck.core.text import Text

from .bracing import Box, BracingShape, Properties
from .extension import RIGID, STIFFEST, Cantilever
from .wind import Wind

SPRING = Text("Rotation spring of the foundation", "Rotatieveer van de fundering")
_STIFFNESS = Text("Stiffness", "Stijfheid")


class ExistingGrid(Grid):
    out_of_scope: ClassVar[Mapping[str, Text]] = {
        "new": Text(
            "New piles are not modelled here. Check them in a pile group calculation.",
            "Nieuwe palen worden hier niet gemodelleerd. Toets ze in een paalgroepberekening.",
        )
    }


def _weight(label: Text, help: Text, **more: Any) -> Any:
    return number(label, "kN", action=True, help=help, **more)


class Inputs(MaterialInputs):
    height_m: float = number(
        Text("Height", "Hoogte"),
        "m",
        min=1,
        max=200,
        symbol="H",
        help=Text("From the foundation to the roof.", "Van de fundering tot het dak."),
    )
    storeys: int = integer(
        Text("Storeys", "Bouwlagen"),
        min=3,
        max=200,
        symbol="n_s",
        help=Text("Over that height.", "Over die hoogte."),
    )
    width_m: float | None = number(
        Text("Width", "Breedte"),
        "m",
        above=0,
        max=1000,
        symbol="b",
        when=absent("wind.q"),
        help=Text("Of the building, across the wind.", "Van het gebouw, dwars op de wind."),
    )
    depth_m: float | None = number(
        Text("Depth", "Diepte"),
        "m",
        above=0,
        max=1000,
        default=None,
        help=Text(
            "Of the building, along the wind. It sets the force coefficient.",
            "Van het gebouw, in de windrichting. Zij bepaalt de krachtcoëfficiënt.",
        ),
    )
    section: BracingShape = variant(
        Text("Section", "Doorsnede"),
        "shape",
        Box,
        Rectangle,
        Circle,
        Polygon,
        Properties,
        help=Text(
            "The wind blows along z. Equal parallel walls are one rectangle of their summed thickness.",
            "De wind waait in z-richting. Gelijke evenwijdige wanden zijn één rechthoek met hun totale dikte.",
        ),
    )
    rho: float = number(
        Text("Vertical steel ratio", "Verticale wapeningsverhouding"),
        above=0,
        max=0.04,
        default=0.002,
        help=Text(
            "A fraction: both faces, continuous through the joints.",
            "Een fractie: beide zijden, doorlopend door de voegen.",
        ),
    )
    stiffness: str | float = either(
        _STIFFNESS,
        choice(
            _STIFFNESS,
            Option("cracked", Text("cracked: 0.4 Ecd", "gescheurd: 0,4 Ecd")),
            Option("uncracked", Text("uncracked: 0.8 Ecd", "ongescheurd: 0,8 Ecd")),
            Option("fictitious", Text("fictitious (Dutch annex)", "fictief (Nederlandse bijlage)")),
        ),
        number(Text("A modulus of your own", "Een eigen modulus"), "MPa", min=1),
        default="cracked",
        symbol="E",
        help=Text(
            "Uncracked adds a check that it stays so.", "Bij ongescheurd wordt getoetst of dat zo blijft."
        ),
    )
    G: float = _weight(
        Text("Permanent, on the bracing", "Blijvend, op de kern of wanden"),
        Text(
            "Characteristic, at its foot, without the extension.",
            "Karakteristiek, aan de voet, zonder de uitkraging.",
        ),
        above=0,
    )
    Q: float = _weight(
        Text("Imposed, on the bracing", "Opgelegd, op de kern of wanden"),
        Text(
            "Characteristic, at its foot, without the extension.",
            "Karakteristiek, aan de voet, zonder de uitkraging.",
        ),
        min=0,
        default=0,
    )
    G_total: float = _weight(
        Text("Permanent, whole building", "Blijvend, hele gebouw"),
        Text(
            "All that is braced, the bracing included.",
            "Alles wat geschoord wordt, met de kern of wanden zelf.",
        ),
        above=0,
    )
    Q_total: float | None = _weight(
        Text("Imposed, whole building", "Opgelegd, hele gebouw"),
        Text(
            "All that is braced, the bracing included.",
            "Alles wat geschoord wordt, met de kern of wanden zelf.",
        ),
        min=0,
        default=None,
        default_text=Text("as Q", "als Q"),
    )
    wind: Wind = record(Text.same("Wind"), Wind)
    cantilever: Cantilever | None = record(
        Text("Cantilevered extension", "Uitkragende uitbreiding"), Cantilever, default=None
    )
    piles: tuple[ExistingGrid, ...] | None = table(
        PILES,
        ExistingGrid,
        default=None,
        help=Text(
            "{pairs} The origin is the centroid of the bracing.",
            "{pairs} De oorsprong is het zwaartepunt van de kern of wanden.",
            pairs=PILES_HELP,
        ),
    )
    pile: PileType | None = record(PILE, PileType, when=given("piles"))
    C: float | str | None = either(
        SPRING,
        number(SPRING, "kNm/rad", above=0, max=STIFFEST),
        choice(SPRING, RIGID),
        default=None,
        default_text=Text("from the piles", "uit de palen"),
        symbol="C",
        help=Text("Required without piles.", "Verplicht zonder palen."),
    )
    consequence_class: str = consequence_class_input()
    psi_0: float = number(
        Text("Combination factor", "Combinatiefactor"),
        min=0,
        max=1,
        default=0.7,
        help=Text("For the imposed loads.", "Voor de opgelegde belastingen."),
    )
    m: int = integer(
        Text("Vertical members", "Verticale elementen"),
        min=1,
        max=10000,
        default=1,
        when=absent("q_i"),
        help=Text(
            "Columns and walls that add to the imperfection.",
            "Kolommen en wanden die bijdragen aan de scheefstand.",
        ),
    )
    q_i: float | None = number(
        Text("Load from the imperfection", "Belasting door scheefstand"),
        "kN/m",
        min=0,
        max=1e5,
        default=None,
        default_text=Text("computed", "berekend"),
        action=True,
        help=Text("Design value; replaces the computed one.", "Rekenwaarde; vervangt de berekende."),
    )
    amplify: bool = flag(
        Text("Magnify for second order", "Vergroten voor tweede orde"),
        default=True,
        help=Text(
            "If not, a check shows whether it may be neglected.", "Zo niet, dan toont een toets of dat mag."
        ),
    )
    E_sls: float | None = number(
        Text("Modulus for deflection", "Modulus voor de uitbuiging"),
        "MPa",
        min=1,
        default=None,
        default_text=Text("as E", "als E"),
        help=Text("At least the modulus for strength.", "Ten minste de modulus voor sterkte."),
    )
    drift_limit: float = number(
        Text("Deflection limit: H divided by", "Uitbuigingsgrens: H gedeeld door"),
        min=1,
        max=1e5,
        default=500,
        help=Text("For the top of the building.", "Voor de top van het gebouw."),
    )

    layout = (
        Group(Text("Building", "Gebouw"), "height_m", "storeys", "width_m", "depth_m"),
        Group(Text("Extension", "Uitbreiding"), "cantilever"),
        Group(Text("Core or walls", "Kern of wanden"), "section", "concrete", "steel", "rho", "stiffness"),
        Group(Text("Loads", "Belastingen"), "G", "Q", "G_total", "Q_total", "wind"),
        Group(Text("Foundation", "Fundering"), "piles", "pile", "C"),
        Group(
            Text("Factors and imperfection", "Factoren en scheefstand"),
            *("consequence_class", "psi_0", "m", "q_i"),
            folded=True,
        ),
        Group(
            Text("Second order and deflection", "Tweede orde en uitbuiging"),
            "amplify",
            "E_sls",
            "drift_limit",
            folded=True,
        ),
    )
