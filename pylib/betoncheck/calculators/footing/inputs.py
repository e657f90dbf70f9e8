"""The inputs of the footing calculator."""

from collections.abc import Mapping
from typing import Any, ClassVar

from betoncheck.codes.actions import Action, FactorInputs, actions_input, effect_input
from betoncheck.codes.materials import MaterialInputs
from betoncheck.codes.sections import Rectangle
from betoncheck.core.inputs import (
    Group,
    OneOf,
    Option,
    Record,
    absent,
    choice,
    flag,
    number,
    record,
    variant,
)
from betoncheck.core.text import Text

LARGEST_SIDE = 30_000


def _pressure(label: Text, help: Text) -> Any:
    return number(label, "kN/m²", min=1, max=50_000, help=help)


class Soil(Record):
    q_allow: float | None = _pressure(
        Text("Allowable pressure", "Toelaatbare gronddruk"),
        Text(
            "Gross, against the characteristic combination.",
            "Bruto, tegenover de karakteristieke combinatie.",
        ),
    )
    q_Rd: float | None = _pressure(
        Text("Design resistance", "Rekenwaarde van het draagvermogen"),
        Text(
            "From the ground report, against the design loads.",
            "Uit het grondrapport, tegenover de rekenbelasting.",
        ),
    )
    phi: float | None = number(
        Text("Friction angle", "Hoek van inwendige wrijving"),
        "°",
        min=15,
        max=45,
        help=Text("Effective and characteristic.", "Effectief en karakteristiek."),
    )
    c: float = number(
        Text("Cohesion", "Cohesie"),
        "kN/m²",
        min=0,
        max=1000,
        default=0,
        help=Text("Effective and characteristic.", "Effectief en karakteristiek."),
    )
    delta: float | None = number(
        Text("Friction angle at the base", "Wrijvingshoek onder de zool"),
        "°",
        min=0,
        max=45,
        default=None,
        default_text=Text.same("φ ≤ 30"),
        help=Text(
            "For sliding; less under a precast footing.", "Voor glijden; kleiner onder een prefab fundering."
        ),
    )
    submerged: bool = flag(
        Text("Water at ground level", "Grondwater op maaiveld"),
        default=False,
        help=Text(
            "Otherwise it is deeper than one width below the base.",
            "Anders staat het meer dan één breedte onder de zool.",
        ),
    )
    c_u: float | None = _pressure(
        Text("Undrained shear strength", "Ongedraineerde schuifsterkte"),
        Text("Characteristic.", "Karakteristiek."),
    )
    gamma: float = number(
        Text("Unit weight", "Volumegewicht"),
        "kN/m³",
        min=5,
        max=30,
        default=18,
        help=Text(
            "Of the soil on, beside and under the footing.", "Van de grond op, naast en onder de fundering."
        ),
    )

    alternatives = (
        OneOf(
            Text("The ground is given by", "De grond is gegeven door"),
            {
                Text("Allowable pressure", "Toelaatbare druk"): ("q_allow",),
                Text("Design resistance", "Rekenwaarde"): ("q_Rd",),
                Text("Drained", "Gedraineerd"): ("phi", "c", "delta", "submerged"),
                Text("Undrained", "Ongedraineerd"): ("c_u",),
            },
        ),
    )


class Bars(Record):
    dia: float = number(Text("Diameter", "Diameter"), "mm", min=5, max=50)
    spacing: float = number(Text("Spacing", "Hart-op-hartafstand"), "mm", min=25, max=1000)


def _presses(edge: str) -> Text:
    return Text("Positive presses the {edge} edge down.", "Positief drukt de {edge}-rand omlaag.", edge=edge)


class FootingAction(Action):
    N: float = effect_input("N", help=Text("Downward is positive.", "Omlaag is positief."))
    M_y: float = effect_input("M_y", help=_presses("+z"))
    H_z: float = effect_input("H_z", help=_presses("+z"))
    M_z: float = effect_input("M_z", help=_presses("+y"), folded=True)
    H_y: float = effect_input("H_y", help=_presses("+y"), folded=True)

    out_of_scope: ClassVar[Mapping[str, Text]] = {
        "V": Text(
            "Enter a horizontal force with its direction, as H_y or H_z.",
            "Vul een horizontale kracht met haar richting in, als H_y of H_z.",
        ),
        "q": Text(
            "Enter the load of a wall as N, per metre.", "Vul de belasting van een wand in als N, per meter."
        ),
    }


def _side(label: Text, help: Text, least: float = 100) -> Any:
    return number(label, "mm", min=least, max=LARGEST_SIDE, help=help)


_GROUND = Text("Ground", "Ondergrond")
_NO_BARS = Text("plain concrete", "ongewapend")


class Inputs(MaterialInputs, FactorInputs):
    b: float | None = _side(Text("Width", "Breedte"), Text("Along y.", "In y-richting."))
    column: Rectangle | None = variant(
        Text("Column", "Kolom"),
        "shape",
        Rectangle,
        help=Text("At the centre of the pad.", "In het midden van de poer."),
    )
    wall: float | None = _side(
        Text("Wall thickness", "Wanddikte"),
        Text(
            "Along z. Loads and results are then per metre.",
            "In z-richting. Belastingen en resultaten gelden dan per meter.",
        ),
        least=50,
    )
    l: float = _side(
        Text("Length", "Lengte"),
        Text("Along z; for a strip, across the wall.", "In z-richting; bij een strook dwars op de wand."),
    )
    h: float = number(
        Text("Thickness", "Dikte"), "mm", min=150, max=10_000, help=Text("Of the concrete.", "Van het beton.")
    )
    depth: float | None = number(
        Text("Depth of the base", "Aanlegdiepte"),
        "mm",
        min=150,
        max=30_000,
        default=None,
        default_text=Text("the thickness", "de dikte"),
        help=Text("From ground level to the underside.", "Van maaiveld tot de onderkant."),
    )
    bars_z: Bars | None = record(
        Text("Bars along z", "Staven in z-richting"),
        Bars,
        help=Text(
            "The lowest layer. Without bars the footing is plain.",
            "De onderste laag. Zonder staven is de fundering ongewapend.",
        ),
        default=None,
        default_text=_NO_BARS,
    )
    bars_y: Bars | None = record(
        Text("Bars along y", "Staven in y-richting"),
        Bars,
        help=Text("The second layer.", "De tweede laag."),
        when=absent("wall"),
        default=None,
        default_text=_NO_BARS,
    )
    cover: float = number(
        Text("Cover", "Dekking"),
        "mm",
        min=25,
        max=150,
        default=50,
        symbol="c",
        help=Text("Under the lowest bars.", "Onder de onderste staven."),
    )
    actions: tuple[FootingAction, ...] = actions_input(
        FootingAction,
        Text(
            "Characteristic values at the top of the footing, without its own weight.",
            "Karakteristieke waarden op de bovenkant van de fundering, zonder haar eigen gewicht.",
        ),
    )
    soil: Soil = record(_GROUND, Soil)
    design_approach: str | None = choice(
        Text("Design approach", "Ontwerpbenadering"),
        *(Option(name, Text.same(name)) for name in ("DA1", "DA2", "DA3")),
        default=None,
        default_text=Text("by annex", "volgens de bijlage"),
        help=Text(
            "DA1 unless you choose. Belgium prescribes DA1, the Netherlands DA3.",
            "DA1, tenzij u kiest. België schrijft DA1 voor, Nederland DA3.",
        ),
    )

    alternatives = (
        OneOf(
            Text("Footing", "Fundering"),
            {
                Text("Pad under a column", "Poer onder een kolom"): ("b", "column"),
                Text("Strip under a wall", "Strook onder een wand"): ("wall",),
            },
        ),
    )
    layout = (
        Group(Text("Shape", "Vorm"), "b", "l", "h", "depth", "column", "wall"),
        Group(Text("Actions", "Belastingen"), "actions"),
        Group(_GROUND, "soil"),
        Group(
            Text("Concrete and bars", "Beton en wapening"), "concrete", "bars_z", "bars_y", "cover", "steel"
        ),
        Group(
            Text("Partial factors", "Partiële factoren"),
            "consequence_class",
            "expression",
            "design_approach",
            folded=True,
        ),
    )
