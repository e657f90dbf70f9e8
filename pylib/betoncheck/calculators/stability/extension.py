"""How a cantilevered extension is entered, and the same as plain figures."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, cast

from betoncheck.core.checks import ratio, severity
from betoncheck.core.inputs import Option, Record, absent, choice, either, equals, number, table
from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Text

System = Literal["2", "3", "5"]
LONGEST = 50
STIFFEST = 1e20
"""Far beyond any real stiffness, since a huge number is a usual way to say rigid."""

_SYSTEMS = {
    "2": Text("2: beams, hinged, over columns", "2: liggers, scharnierend, over kolommen"),
    "3": Text("3: clamped, over columns", "3: ingeklemd, over kolommen"),
    "5": Text("5: clamped, no columns", "5: ingeklemd, zonder kolommen"),
}
_ALIASES = [Option(alias, Text.same(alias), hidden=True) for alias in ("3A", "3B", "5A", "5B")]
_ON_COLUMNS = equals("system", "2", "3", "3A", "3B")
_OUTRIGGER = equals("system", "3", "3A", "3B")
_COLUMN_SPRING = Text("Spring of the columns", "Veerstijfheid van de kolommen")
RIGID = Option("rigid", Text("rigid", "star"))


class Support(Record):
    share: float = number(
        Text("Share", "Aandeel"),
        min=0,
        max=1,
        help=Text("Of the reaction, from 0 to 1.", "Van de reactie, van 0 tot 1."),
    )
    column: float | None = number(
        Text("Reserve of the column", "Reserve van de kolom"),
        "kN",
        min=0,
        default=None,
        help=Text("The design load that it can still take.", "De rekenbelasting die er nog bij kan."),
    )
    piles: float | None = number(
        Text("Reserve of its piles", "Reserve van haar palen"),
        "kN",
        min=0,
        default=None,
        help=Text(
            "The design load that its cap can still take.", "De rekenbelasting die nog op haar poer kan."
        ),
    )


class Cantilever(Record):
    system: str = choice(
        Text("Structural system", "Constructief systeem"),
        *(Option(value, label) for value, label in _SYSTEMS.items()),
        *_ALIASES,
        help=Text(
            "Beams hinged to the core, or trusses or walls clamped to it; with or without facade columns.",
            "Liggers scharnierend aan de kern, of ingeklemde vakwerken of wanden; met of zonder gevelkolommen.",
        ),
    )
    length_m: float = number(
        Text("Length", "Lengte"),
        "m",
        min=0,
        max=LONGEST,
        symbol="L",
        help=Text("Beyond the facade line, on the +z side.", "Buiten de gevellijn, aan de +z-zijde."),
    )
    g: float = number(
        Text("Permanent weight", "Blijvend gewicht"),
        "kN/m",
        min=0,
        max=1e6,
        action=True,
        help=Text(
            "Characteristic, of all its floors, per metre of L.",
            "Karakteristiek, van alle vloeren, per meter L.",
        ),
    )
    q: float = number(
        Text("Imposed load", "Opgelegde belasting"),
        "kN/m",
        min=0,
        max=1e6,
        default=0,
        action=True,
        help=Text(
            "Characteristic, on all its floors, per metre of L.",
            "Karakteristiek, op alle vloeren, per meter L.",
        ),
    )
    level_m: float = number(
        Text("Level of the connection", "Hoogte van de aansluiting"),
        "m",
        above=0,
        max=200,
        symbol="z",
        help=Text("From the foundation to its mid-depth.", "Van de fundering tot het midden ervan."),
    )
    facade_m: float = number(
        Text("Distance to the facade", "Afstand tot de gevel"),
        "m",
        min=0,
        max=200,
        symbol="e",
        help=Text("From the centroid of the bracing.", "Vanaf het zwaartepunt van de kern of wanden."),
    )
    backspan_m: float | None = number(
        Text("Back span", "Achterveld"),
        "m",
        above=0,
        max=200,
        symbol="a",
        when=_ON_COLUMNS,
        help=Text("From the connection to the facade line.", "Van de aansluiting tot de gevellijn."),
    )
    EI: float | None = number(
        Text("Bending stiffness", "Buigstijfheid"),
        "kNm²",
        min=1,
        max=STIFFEST,
        symbol="EI_b",
        when=_OUTRIGGER,
        help=Text("Of all trusses or walls together.", "Van alle vakwerken of wanden samen."),
    )
    k_columns: float | str | None = either(
        _COLUMN_SPRING,
        number(_COLUMN_SPRING, "kN/m", min=1, max=STIFFEST),
        choice(_COLUMN_SPRING, RIGID),
        symbol="k_c",
        when=_OUTRIGGER,
        help=Text(
            "Axial, of all facade columns with their piles.", "Axiaal, van alle gevelkolommen met hun palen."
        ),
    )
    supports: tuple[Support, ...] | None = table(
        Text("Facade columns", "Gevelkolommen"),
        Support,
        least=0,
        most=50,
        default=None,
        when=_ON_COLUMNS,
        help=Text(
            "A reserve that is left out is not checked.", "Een weggelaten reserve wordt niet getoetst."
        ),
    )
    settlement: float = number(
        Text("Settlement of the core", "Zakking van de kern"),
        "mm",
        min=-1000,
        max=1000,
        default=0,
        symbol="Delta",
        when=_OUTRIGGER,
        folded=True,
        help=Text(
            "Relative to the columns, after connecting.", "Ten opzichte van de kolommen, na het koppelen."
        ),
    )
    M_reserve: float | None = number(
        Text("Known moment reserve", "Bekende momentreserve"),
        "kNm",
        min=0,
        default=None,
        folded=True,
        help=Text(
            "Of the bracing, from an earlier calculation.",
            "Van de kern of wanden, uit een eerdere berekening.",
        ),
    )
    height_m: float | None = number(
        Text("Height of the side face", "Hoogte van de zijgevel"),
        "m",
        above=0,
        max=200,
        default=None,
        symbol="h_s",
        when=absent("/wind.q"),
        folded=True,
        help=Text(
            "To report the wind across the extension.", "Om de wind dwars op de uitkraging te vermelden."
        ),
    )


@dataclass(frozen=True)
class Extension:
    """An extension of any length, in kN and m. What its system does not use is 0."""

    system: System
    g: float
    q: float
    z: float
    e: float
    a: float
    EI_b: float
    f_col: float
    """The flexibility of the columns."""
    settlement: float
    """In mm."""
    column: tuple[float, float] | None
    """The share and reserve of the column that runs out first."""
    cap: tuple[float, float] | None
    M_reserve: float | None


def _governing(supports: Iterable[tuple[float, float | None]]) -> tuple[float, float] | None:
    known = [(share, reserve) for share, reserve in supports if reserve is not None]
    return max(known, key=lambda support: severity(ratio(*support)), default=None)


def extension_of(given: Cantilever, H: float) -> Extension:
    if given.level_m > H:
        message = Text(
            "The connection cannot lie above the roof ({H} m).",
            "De aansluiting kan niet boven het dak ({H} m) liggen.",
        )
        raise Refusal(given.at("level_m"), message(H=H))
    if (given.backspan_m or 0) > given.facade_m:
        message = Text(
            "The back span cannot exceed the distance to the facade ({e} m).",
            "Het achterveld kan niet groter zijn dan de afstand tot de gevel ({e} m).",
        )
        raise Refusal(given.at("backspan_m"), message(e=given.facade_m))
    supports = given.supports or ()
    return Extension(
        system=cast(System, given.system[0]),
        g=given.g,
        q=given.q,
        z=given.level_m,
        e=given.facade_m,
        a=given.backspan_m or 0.0,
        EI_b=given.EI or 0.0,
        f_col=1 / given.k_columns if isinstance(given.k_columns, float) else 0.0,
        settlement=given.settlement,
        column=_governing((support.share, support.column) for support in supports),
        cap=_governing((support.share, support.piles) for support in supports),
        M_reserve=given.M_reserve,
    )
