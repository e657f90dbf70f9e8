"""The inputs of the fire check of a column or wall."""

from collections.abc import Mapping
from typing import Any, ClassVar, Literal

from betoncheck.codes.bars import Links
from betoncheck.codes.column_inputs import IS_COLUMN, ColumnActions, ColumnInputs, section_input
from betoncheck.codes.fire_tables import FIRE_MINUTES
from betoncheck.codes.loads import NamedLoad, loads_input
from betoncheck.codes.sections import Circle, Rectangle
from betoncheck.core.editions import FIRST_GENERATION, NEN_6720
from betoncheck.core.inputs import Group, Option, choice, flag, given, number, record
from betoncheck.core.text import Text

MINUTES = Text("{n} minutes", "{n} minuten")


class FireLoad(ColumnActions, NamedLoad):
    N_Ed: float = number(
        Text("Axial force", "Normaalkracht"),
        "kN",
        above=0,
        action=True,
        help=Text("Compression, in the fire combination.", "Druk, in de brandcombinatie."),
    )

    out_of_scope: ClassVar[Mapping[str, Text]] = {
        "state": Text(
            "These loads are the fire combination, so they have no state.",
            "Deze belastingen zijn de brandcombinatie en hebben dus geen grenstoestand.",
        )
    }


class FireLinks(Links):
    """Only the diameter places the bars; a spacing is accepted so that a column's input can be reused."""

    spacing: float = number(
        Links.fields["spacing"].label,
        "mm",
        above=0,
        max=1e4,
        symbol="s",
        default=None,
        default_text=Text("plays no part", "speelt geen rol"),
        folded=True,
    )


def _factor(label: Text) -> Any:
    from_table = Text("from the table", "uit de tabel")
    return number(label, min=0, max=1, default=None, default_text=from_table, codes=NEN_6720)


class Inputs(ColumnInputs):
    section: Rectangle | Circle = section_input(Rectangle, Circle)
    links: FireLinks | None = record(
        ColumnInputs.fields["links"].label,
        FireLinks,
        default=None,
        help=Text(
            "They set the bars further in. In a wall: the horizontal bars.",
            "Ze leggen de staven verder naar binnen. In een wand: de horizontale staven.",
        ),
    )
    fire: int = choice(
        Text("Required fire resistance", "Vereiste brandwerendheid"),
        *(Option(minutes, MINUTES(n=minutes)) for minutes in FIRE_MINUTES),
        help=Text(
            "In the standard fire. NEN 6071 goes to 120 minutes.",
            "Bij de standaardbrand. NEN 6071 gaat tot 120 minuten.",
        ),
    )
    length: float = number(
        Text("Clear height", "Vrije hoogte"),
        "mm",
        above=0,
        symbol="l",
        help=Text("Between the floors of a braced building.", "Tussen de vloeren van een geschoord gebouw."),
    )
    l_0_fi: float | None = number(
        Text("Effective length in fire", "Kniklengte bij brand"),
        "mm",
        above=0,
        default=None,
        default_text=Text("the clear height", "de vrije hoogte"),
        when=IS_COLUMN,
        help=Text(
            "Braced and above 30 minutes: 0.5 l on an intermediate floor, 0.5 l to 0.7 l on the top floor.",
            "Geschoord en boven 30 minuten: 0,5 l op een tussenverdieping, 0,5 l tot 0,7 l op de bovenste.",
        ),
    )
    method: Literal["table", "equation"] = choice(
        Text("Method A", "Methode A"),
        Option("table", Text("by table", "met de tabel")),
        Option("equation", Text("by equation (5.7)", "met vergelijking (5.7)")),
        default="table",
        codes=FIRST_GENERATION,
        when=IS_COLUMN,
        help=Text(
            "The table reaches an effective length of 3 m and a load level of 0.7; the equation 6 m and 1.",
            "De tabel gaat tot een kniklengte van 3 m en een belastingniveau van 0,7; de vergelijking tot 6 m en 1.",
        ),
    )
    heated: Literal["all_sides", "one_side"] = choice(
        Text("Heated", "Verhitting"),
        Option("all_sides", Text("on more than one side", "aan meer dan één zijde")),
        Option("one_side", Text("on one side", "aan één zijde")),
        default="all_sides",
        codes=FIRST_GENERATION,
        help=Text(
            "Only the tables use it; the equation takes fire on all sides.",
            "Alleen voor de tabellen; de vergelijking gaat uit van brand aan alle zijden.",
        ),
    )
    mu_fi: float = number(
        Text("Load level", "Belastingniveau"),
        min=0,
        max=1,
        default=0.7,
        codes=FIRST_GENERATION,
        help=Text(
            "N_Ed,fi/N_Rd. For a member that passes at normal temperature N_Ed,fi/N_Ed is safe, and 0.7 customary.",
            "N_Ed,fi/N_Rd. Voldoet het element bij normale temperatuur, dan is N_Ed,fi/N_Ed veilig en 0,7 gebruikelijk.",
        ),
    )
    loads: tuple[FireLoad, ...] | None = loads_input(
        FireLoad,
        default=None,
        help=Text(
            "First-order actions of the fire combination. NEN 6071 needs them; method A uses them for its limit "
            "on the eccentricity.",
            "Eerste-ordekrachten van de brandcombinatie. NEN 6071 heeft ze nodig; methode A gebruikt ze voor de "
            "grens aan de excentriciteit.",
        ),
    )
    N_Rd: float | None = number(
        Text("Resistance at normal temperature", "Opneembare kracht bij normale temperatuur"),
        "kN",
        above=0,
        default=None,
        codes=FIRST_GENERATION,
        when=given("loads"),
        help=Text(
            "Gives the load level. It includes eccentricity and second order, so it is less than N_Rd,max.",
            "Geeft het belastingniveau. Inclusief excentriciteit en tweede orde, dus kleiner dan N_Rd,max.",
        ),
    )
    k_b: float | None = _factor(Text("Factor on the concrete strength", "Factor op de betonsterkte"))
    k_s: float | None = _factor(Text("Factor on the steel strength", "Factor op de staalsterkte"))
    design: bool = flag(
        Text("Find the required steel", "Bepaal de benodigde wapening"), default=False, codes=NEN_6720
    )

    layout = (
        Group(Text("Fire", "Brand"), "fire", "member", "method", "heated"),
        Group(Text("Member", "Element"), "concrete", "section", "length", "l_0_fi"),
        Group(Text("Reinforcement", "Wapening"), "cover", "links", "bars", "steel", "design"),
        Group(Text("Loads in fire", "Belastingen bij brand"), "mu_fi", "loads", "N_Rd"),
        Group(Text("Own factors", "Eigen factoren"), "k_b", "k_s", folded=True),
    )
