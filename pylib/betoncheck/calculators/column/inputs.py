"""The inputs of the column calculator."""

from typing import Any, ClassVar, Literal

from betoncheck.codes.column_inputs import IS_COLUMN, AxisName, ColumnActions, ColumnInputs
from betoncheck.codes.loads import Load, loads_input
from betoncheck.codes.materials import AggregateInputs
from betoncheck.codes.resistance import ResistanceInputs
from betoncheck.core.editions import EUROCODES, FIRST_GENERATION, NEN_6720, SECOND_GENERATION
from betoncheck.core.inputs import (
    Group,
    OneOf,
    Option,
    Record,
    choice,
    equals,
    flag,
    given,
    integer,
    number,
    record,
    sequence,
)
from betoncheck.core.text import Text

_MEMBER = given("length")
_RECTANGLE = equals("/section.shape", "rectangle")


class ColumnLoad(ColumnActions, Load):
    out_of_scope: ClassVar = {
        "V_Ed": Text(
            "The column calculator does not check shear. Remove it here, and check it separately.",
            "De kolomberekening toetst geen dwarskracht. Verwijder haar hier en toets haar apart.",
        )
    }


def _flexibility(label: Text) -> Any:
    return number(
        label,
        min=0,
        max=1e12,
        help=Text(
            "About (EI/l of the column)/Σ(2·EI/l of the beams); at least 0.1 is used. A pin is very large.",
            "Ongeveer (EI/l van de kolom)/Σ(2·EI/l van de balken); ten minste 0,1 telt. Een scharnier is zeer groot.",
        ),
    )


class Buckling(Record):
    alternatives = (
        OneOf(
            Text("Effective length", "Kniklengte"),
            {
                Text("As a length", "Als lengte"): ("l_0",),
                Text("From the restraints", "Uit de inklemming"): ("k_1", "k_2"),
            },
        ),
    )

    braced: bool = flag(
        Text("Braced", "Geschoord"),
        default=True,
        help=Text(
            "Walls or a core keep the floors from swaying.",
            "Wanden of een kern voorkomen dat de vloeren verplaatsen.",
        ),
    )
    l_0: float | None = number(
        Text("Effective length", "Kniklengte"),
        "mm",
        min=0,
        max=2e5,
        default=None,
        default_text=Text("clear length", "vrije lengte"),
        help=Text(
            "0 if the member is held throughout.", "0 als het element over de hele lengte is gesteund."
        ),
    )
    k_1: float | None = _flexibility(Text("Flexibility of one end", "Flexibiliteit van het ene einde"))
    k_2: float | None = _flexibility(
        Text("Flexibility of the other end", "Flexibiliteit van het andere einde")
    )


def _legs(label: Text) -> Any:
    return integer(label, min=2, max=50, default=2, codes=SECOND_GENERATION, when=_RECTANGLE)


class Confinement(Record):
    sigma_2: float | None = number(
        Text("Effective lateral stress", "Effectieve zijdelingse drukspanning"),
        "MPa",
        min=0,
        max=100,
        default=None,
        codes=FIRST_GENERATION,
        help=Text(
            "The 2004 edition has no formula for it.", "De editie van 2004 geeft er geen formule voor."
        ),
    )
    legs_y: int = _legs(Text("Link legs parallel to y", "Beugelsneden evenwijdig aan y"))
    legs_z: int = _legs(Text("Link legs parallel to z", "Beugelsneden evenwijdig aan z"))
    model: Literal["smeared", "core"] = choice(
        Text("Model", "Model"),
        Option("smeared", Text("Whole section, unconfined strains", "Hele doorsnede, gewone grensstuik")),
        Option("core", Text("Core only, confined strains", "Alleen de kern, verhoogde grensstuik")),
        default="smeared",
        codes=SECOND_GENERATION,
        help=Text(
            "The cover spalls beyond the unconfined strain.",
            "Voorbij de gewone grensstuik spat de dekking af.",
        ),
    )
    b_i: tuple[float, ...] | None = sequence(
        Text("Distances between tied bars", "Afstanden tussen gesteunde staven"),
        number(Text("Distance", "Afstand"), "mm", above=0, max=1e5),
        default=None,
        default_text=Text("from the legs", "uit de sneden"),
        codes=SECOND_GENERATION,
        folded=True,
        help=Text("All of them, once round the core.", "Alle afstanden, eenmaal rond de kern."),
    )
    d_dg: float | None = number(
        Text("Roughness of the aggregate", "Ruwheid door het toeslagmateriaal"),
        "mm",
        min=16,
        max=40,
        default=None,
        default_text=Text("from the aggregate", "uit de korrelgrootte"),
        codes=SECOND_GENERATION,
        folded=True,
    )


class Inputs(ColumnInputs, AggregateInputs, ResistanceInputs):
    loads: tuple[ColumnLoad, ...] = loads_input(
        ColumnLoad,
        help=Text(
            "Design values. With a length, enter first-order end moments; under a transverse load, the largest "
            "moment at both ends.",
            "Rekenwaarden. Vul bij een lengte de eerste-orde-eindmomenten in; bij dwarsbelasting het grootste "
            "moment aan beide einden.",
        ),
    )
    length: float | None = number(
        Text("Clear length", "Vrije lengte"),
        "mm",
        above=0,
        max=1e5,
        default=None,
        default_text=Text("section only", "alleen doorsnede"),
        symbol="l",
        help=Text(
            "Adds imperfection and second order. Without it, the moments are taken as final.",
            "Voegt imperfectie en tweede orde toe. Zonder lengte gelden de momenten als definitief.",
        ),
    )
    buckling_y: Buckling = record(
        Text("Buckling about y (depth h)", "Knik om y (hoogte h)"), Buckling, default={}, when=_MEMBER
    )
    buckling_z: Buckling = record(
        Text("Buckling about z (width b)", "Knik om z (breedte b)"),
        Buckling,
        default={},
        when=(_MEMBER, IS_COLUMN),
    )
    phi_ef: float = number(
        Text("Effective creep ratio", "Effectieve kruipcoëfficiënt"),
        min=0,
        max=5,
        default=2.14,
        codes=EUROCODES,
        when=_MEMBER,
        help=Text(
            "The final creep coefficient times M_0Eqp/M_0Ed. The default gives the standard's A = 0.7.",
            "De eindkruipcoëfficiënt maal M_0Eqp/M_0Ed. De standaardwaarde geeft A = 0,7 uit de norm.",
        ),
    )
    second_order: Literal["curvature", "stiffness"] = choice(
        Text("Second-order method", "Tweede-ordemethode"),
        Option("curvature", Text("Nominal curvature", "Nominale kromming")),
        Option("stiffness", Text("Nominal stiffness", "Nominale stijfheid"), FIRST_GENERATION),
        default="curvature",
        codes=EUROCODES,
        when=_MEMBER,
    )
    c: float | None = number(
        Text("Distribution of the curvature", "Verdeling van de kromming"),
        min=8,
        max=10,
        default=None,
        default_text=Text("8 or 10", "8 of 10"),
        codes=EUROCODES,
        when=(_MEMBER, equals("second_order", "curvature")),
        help=Text(
            "For the nominal curvature. By default 8 under a constant moment, else 10.",
            "Voor de nominale kromming. Standaard 8 bij een constant moment, anders 10.",
        ),
    )
    c_0: float = number(
        Text("Distribution of the moment", "Verdeling van het moment"),
        min=8,
        max=12,
        default=8,
        codes=FIRST_GENERATION,
        when=(_MEMBER, equals("second_order", "stiffness")),
        help=Text("8 constant, 9.6 parabolic, 12 triangular.", "8 constant, 9,6 parabolisch, 12 driehoekig."),
    )
    e_min_rule: Literal["first_order", "total"] | None = choice(
        Text("Minimum eccentricity", "Minimale excentriciteit"),
        Option("first_order", Text("Before second order", "Vóór de tweede orde")),
        Option("total", Text("Floor on the final moment", "Ondergrens van het eindresultaat")),
        default=None,
        default_text=Text("by edition", "volgens de editie"),
        codes=EUROCODES,
        when=_MEMBER,
        help=Text(
            "Before second order is safer, and the default in 2004; in 2023 it is a floor.",
            "Vóór de tweede orde is veiliger en standaard in 2004; in 2023 is het een ondergrens.",
        ),
    )
    rho_wall: float = number(
        Text("Reduction for held edges", "Reductie voor gesteunde randen"),
        min=0.1,
        max=1,
        default=1,
        symbol="rho",
        codes=NEN_6720,
        when=_MEMBER,
        help=Text(
            "A wall held on four edges: the distance between the cross walls over l. On three: that to the free "
            "edge over l.",
            "Een wand met vier gesteunde randen: de afstand tussen de dwarswanden gedeeld door l. Met drie: de "
            "afstand tot de vrije rand gedeeld door l.",
        ),
    )
    biaxial: Literal["exact", "simplified"] = choice(
        Text("Bending about both axes", "Dubbele buiging"),
        Option("exact", Text("Exact, with a skew neutral axis", "Exact, met een schuine neutrale lijn")),
        Option("simplified", Text("Interaction formula (5.39)", "Interactieformule (5.39)")),
        default="exact",
        codes=EUROCODES,
        when=IS_COLUMN,
    )
    confinement: Confinement | None = record(
        Text("Count on confinement by the links", "Reken op omsnoering door de beugels"),
        Confinement,
        default=None,
        codes=EUROCODES,
        help=Text(
            "Shown beside the unconfined result; the better of the two counts.",
            "Staat naast het resultaat zonder omsnoering; het gunstigste van de twee telt.",
        ),
    )
    design: bool = flag(
        Text("Find the required steel", "Bepaal de benodigde wapening"),
        default=False,
        help=Text("Scales all bars alike, where they are.", "Schaalt alle staven evenredig, op hun plaats."),
    )

    layout = (
        Group(Text("Section", "Doorsnede"), "member", "concrete", "steel", "section"),
        Group(Text("Reinforcement", "Wapening"), "cover", "links", "bars", "design"),
        Group(Text("Loads", "Belastingen"), "loads"),
        Group(
            Text("Length and buckling", "Lengte en knik"),
            "length",
            "buckling_y",
            "buckling_z",
            "phi_ef",
            "rho_wall",
        ),
        Group(Text("Confinement", "Omsnoering"), "confinement", folded=True),
        Group(
            Text("Method", "Rekenmethode"),
            *("second_order", "c", "c_0", "e_min_rule", "biaxial"),
            *("stress_block", "steel_branch", "pivot", "bars_displace_concrete"),
            folded=True,
        ),
        Group(Text("Aggregate", "Toeslagmateriaal"), "d_g", "D_lower", folded=True),
    )

    def buckling(self, axis: AxisName) -> Buckling:
        return self.buckling_y if axis == "y" else self.buckling_z
