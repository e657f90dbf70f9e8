"""How a group of piles is entered."""

from typing import Any

from betoncheck.codes.loads import Load, NamedLoad, action_input, loads_input
from betoncheck.core.inputs import Group, OneOf, Record, flag, number, record, sequence, table
from betoncheck.core.text import Text

STIFFNESS = Text("Axial spring", "Axiale veerstijfheid")
_MODULUS = Text("Modulus of elasticity", "Elasticiteitsmodulus")
_AREA = Text("Area of the shaft", "Oppervlakte van de schacht")
_LENGTH = Text("Length", "Lengte")
_COMPRESSION = Text("Resistance in compression", "Draagvermogen op druk")
_TENSION = Text("Resistance in tension", "Draagvermogen op trek")

PILE = Text("Each pile", "Elke paal")
PILES = Text("Pile positions", "Paalposities")
PILES_HELP = Text(
    "A line puts one pile at every pair of its y and z values.",
    "Een regel zet een paal op elk paar van zijn y- en z-waarden.",
)


class PileType(Record):
    k: float | None = number(
        STIFFNESS, "kN/m", above=0, help=Text("Of pile and soil together.", "Van paal en grond samen.")
    )
    E: float | None = number(_MODULUS, "MPa", above=0, help=Text("Of the shaft.", "Van de schacht."))
    A: float | None = number(_AREA, "mm²", above=0, max=1e8, help=Text("Of one pile.", "Van één paal."))
    length_m: float | None = number(
        _LENGTH, "m", above=0, max=200, help=Text("From the cap to the toe.", "Van de poer tot de paalpunt.")
    )
    R_c: float = number(
        _COMPRESSION,
        "kN",
        above=0,
        help=Text("Design value, from the ground report.", "Rekenwaarde, uit het funderingsadvies."),
    )
    R_t: float = number(
        _TENSION,
        "kN",
        min=0,
        default=0,
        help=Text(
            "Design value. At 0, any tension fails.", "Rekenwaarde. Bij 0 voldoet geen enkele trekkracht."
        ),
    )

    alternatives = (
        OneOf(
            Text("Stiffness", "Stijfheid"),
            {
                Text("Spring", "Veer"): ("k",),
                Text("From the shaft", "Uit de schacht"): ("E", "A", "length_m"),
            },
        ),
    )


def _positions(axis: str) -> Any:
    label = Text("Positions along {axis}", "Posities in {axis}-richting", axis=axis)
    return sequence(label, number(Text.same(axis), "m", min=-1000, max=1000))


def _own(label: Text, unit: str, **limits: Any) -> Any:
    same = Text("as the other piles", "als de andere palen")
    return number(label, unit, default=None, default_text=same, folded=True, **limits)


class Grid(Record):
    """Piles at every pair of two lists, which may differ from the others."""

    y_m: tuple[float, ...] = _positions("y")
    z_m: tuple[float, ...] = _positions("z")
    k: float | None = _own(STIFFNESS, "kN/m", above=0)
    E: float | None = _own(_MODULUS, "MPa", above=0)
    A: float | None = _own(_AREA, "mm²", above=0, max=1e8)
    length_m: float | None = _own(_LENGTH, "m", above=0, max=200)
    R_c: float | None = _own(_COMPRESSION, "kN", above=0)
    R_t: float | None = _own(_TENSION, "kN", min=0)


class StagedGrid(Grid):
    new: bool = flag(
        Text("New", "Nieuw"),
        default=False,
        help=Text("Added under a cap that is already loaded.", "Bijgeplaatst onder een al belaste poer."),
    )


class Actions(NamedLoad):
    N_Ed: float = action_input("N_Ed", help=Text("Downward, the cap included.", "Omlaag, met de poer."))
    M_Edy: float = action_input(
        "M_Edy", help=Text("Positive presses the +z piles.", "Positief drukt op de palen aan de +z-zijde.")
    )
    M_Edz: float = action_input(
        "M_Edz", help=Text("Positive presses the +y piles.", "Positief drukt op de palen aan de +y-zijde.")
    )


class CapLoad(Load, Actions):
    pass


class Inputs(Record):
    pile: PileType = record(PILE, PileType)
    piles: tuple[StagedGrid, ...] = table(PILES, StagedGrid, help=PILES_HELP)
    loads: tuple[CapLoad, ...] = loads_input(
        CapLoad, help=Text("Totals, acting at the origin.", "Totalen, aangrijpend in de oorsprong.")
    )
    preload: Actions | None = record(
        Text("Load on the old piles", "Belasting op de oude palen"),
        Actions,
        default=None,
        help=Text(
            "What they carry when new piles are connected. Required with new piles.",
            "Wat zij dragen als nieuwe palen worden gekoppeld. Verplicht bij nieuwe palen.",
        ),
    )

    layout = (
        Group(Text("Piles", "Palen"), "piles", "pile"),
        Group(Text("Loads", "Belastingen"), "loads"),
        Group(Text("Adding piles", "Palen bijplaatsen"), "preload"),
    )
