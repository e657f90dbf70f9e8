"""How a wall and its strips are entered."""

from betoncheck.codes.materials import MaterialInputs
from betoncheck.core.inputs import Group, Option, choice, integer, number
from betoncheck.core.text import Text

STRIP_COUNT = Text("Strips on each face", "Strippen per zijde")


class Inputs(MaterialInputs):
    M_Ed: float = number(
        Text("Design moment", "Rekenmoment"),
        "kNm",
        min=0,
        action=True,
        help=Text("After the alteration.", "Na de verbouwing."),
    )
    M_Rd: float = number(
        Text("Present resistance", "Huidige weerstand"),
        "kNm",
        min=0,
        default=0,
        help=Text("Without strips, at the same axial force.", "Zonder strippen, bij dezelfde normaalkracht."),
    )
    d: float = number(
        Text("Depth", "Nuttige hoogte"),
        "mm",
        min=1,
        help=Text(
            "From the strips to the compressed face. Centroid to face is safer.",
            "Van de strippen tot de gedrukte zijde. Van zwaartepunt tot zijde is veiliger.",
        ),
    )
    material: str = choice(
        Text("Material", "Materiaal"),
        Option("cfrp", Text("Carbon fibre", "Koolstofvezel")),
        Option("steel", Text("Steel", "Staal")),
        default="cfrp",
        help=Text("Sets the defaults of a strip.", "Bepaalt de standaardwaarden van een strip."),
    )
    b: float = number(
        Text("Width", "Breedte"),
        "mm",
        min=1,
        max=1e4,
        default=100,
        help=Text("Of one strip.", "Van één strip."),
    )
    t: float | None = number(
        Text("Thickness", "Dikte"),
        "mm",
        min=0.01,
        max=200,
        default=None,
        default_text=Text("1.2 mm; steel 5 mm", "1,2 mm; staal 5 mm"),
        help=Text("Of one strip, all its layers together.", "Van één strip, alle lagen samen."),
    )
    n: int | None = integer(
        STRIP_COUNT,
        min=0,
        max=10000,
        default=None,
        default_text=Text("as required", "zoals nodig"),
        help=Text("On each face that can be in tension.", "Op elke zijde die op trek kan komen."),
    )
    E: float | None = number(
        Text("Modulus of elasticity", "Elasticiteitsmodulus"),
        "MPa",
        min=1000,
        default=None,
        default_text=Text("165000 MPa; steel 210000 MPa", "165000 MPa; staal 210000 MPa"),
        help=Text("From the maker's data.", "Volgens de leverancier."),
    )
    f_k: float | None = number(
        Text("Tensile or yield strength", "Treksterkte of vloeigrens"),
        "MPa",
        min=1,
        max=1e4,
        default=None,
        default_text=Text("2800 MPa; steel 235 MPa", "2800 MPa; staal 235 MPa"),
        help=Text(
            "Required for carbon fibre stiffer than 200000 MPa.",
            "Verplicht bij koolstofvezel stijver dan 200000 MPa.",
        ),
    )
    eps_lim: float | None = number(
        Text("Strain limit for bond", "Rekgrens voor de aanhechting"),
        "‰",
        above=0,
        max=10,
        default=None,
        default_text=Text("computed", "berekend"),
        help=Text("Replaces the computed limit.", "Vervangt de berekende grens."),
    )

    layout = (
        Group(
            Text("Existing core or wall", "Bestaande kern of wand"), "concrete", "steel", "d", "M_Rd", "M_Ed"
        ),
        Group(Text("Strips", "Strippen"), "material", "b", "t", "n"),
        Group(
            Text("Properties of the strips", "Eigenschappen van de strippen"),
            "E",
            "f_k",
            "eps_lim",
            folded=True,
        ),
    )
