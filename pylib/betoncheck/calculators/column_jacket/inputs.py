"""How a column and its jacket are entered."""

from betoncheck.codes.materials import ConcreteInput, concrete_input
from betoncheck.codes.sections import Circle, Rectangle
from betoncheck.core.inputs import Group, Record, number, record, variant
from betoncheck.core.text import Text

_UHPC = Text("The default is an ultra-high-performance concrete.", "Standaard is ultrahogesterktebeton.")
THICKNESS = Text("Thickness of the jacket", "Dikte van de mantel")


class JacketConcrete(Record):
    f_ck: float = number(
        Text("Cylinder strength", "Cilinderdruksterkte"), "MPa", min=12, max=250, default=170, help=_UHPC
    )
    E_cm: float = number(
        Text("Modulus of elasticity", "Elasticiteitsmodulus"),
        "MPa",
        min=1000,
        max=1e5,
        default=52000,
        help=Text("Before creep.", "Vóór kruip."),
    )
    creep: float = number(
        Text("Creep coefficient", "Kruipcoëfficiënt"),
        min=0,
        max=10,
        default=0.8,
        symbol="phi",
        help=Text(
            "Creep hands load back to the old column.", "Door kruip gaat belasting terug naar de oude kolom."
        ),
    )
    eps_cs: float = number(
        Text("Shrinkage", "Krimp"),
        "‰",
        min=0,
        max=5,
        default=0.55,
        help=Text(
            "It uses up strain before the jacket carries load.",
            "Die kost stuik voordat de mantel gaat dragen.",
        ),
    )


class Inputs(Record):
    section: Rectangle | Circle = variant(Text("Section", "Doorsnede"), "shape", Rectangle, Circle)
    concrete: ConcreteInput = concrete_input(help=Text("Of the existing column.", "Van de bestaande kolom."))
    N_Rd: float = number(
        Text("Present resistance", "Huidige weerstand"),
        "kN",
        above=0,
        help=Text(
            "Design value, slenderness and minimum eccentricity included.",
            "Rekenwaarde, met slankheid en minimale excentriciteit.",
        ),
    )
    N_existing: float = number(
        Text("Existing load", "Bestaande belasting"),
        "kN",
        above=0,
        action=True,
        symbol="N_ex",
        help=Text("Design value, before the extension.", "Rekenwaarde, vóór de uitbreiding."),
    )
    N_added: float = number(
        Text("Added load", "Extra belasting"),
        "kN",
        above=0,
        action=True,
        symbol="N_add",
        help=Text("Design value, from the extension.", "Rekenwaarde, uit de uitbreiding."),
    )
    N_0: float | None = number(
        Text("Load while the jacket hardens", "Belasting tijdens het verharden"),
        "kN",
        min=0,
        action=True,
        default=None,
        default_text=Text("the existing load", "de bestaande belasting"),
        help=Text(
            "What is really there; less if the column is jacked.", "Wat er echt op staat; minder na vijzelen."
        ),
    )
    t: float | None = number(
        THICKNESS,
        "mm",
        above=0,
        max=1e4,
        default=None,
        default_text=Text("as required", "zoals nodig"),
        help=Text(
            "Left empty: what is required, rounded up to 5 mm and at least 25.",
            "Leeg: wat nodig is, naar boven afgerond op 5 mm en ten minste 25.",
        ),
    )
    jacket: JacketConcrete = record(
        Text("Concrete of the jacket", "Beton van de mantel"), JacketConcrete, default={}
    )

    layout = (
        Group(Text("Existing column", "Bestaande kolom"), "section", "concrete", "N_Rd"),
        Group(Text("Loads", "Belastingen"), "N_existing", "N_added", "N_0"),
        Group(Text("Jacket", "Mantel"), "t"),
        Group(Text("Material of the jacket", "Materiaal van de mantel"), "jacket", folded=True),
    )
