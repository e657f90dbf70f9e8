"""The cover for durability and bond (4.4.1). Every cover is to the outside of the links."""

from collections.abc import Sequence
from typing import Any, NamedTuple, Unpack

from betoncheck.core.checks import Check
from betoncheck.core.clause import EC2_2004
from betoncheck.core.editions import EUROCODES, FIRST_GENERATION
from betoncheck.core.expression import larger
from betoncheck.core.formula import Quantity, Trace, formula
from betoncheck.core.inputs import Option, Record, choice, flag, number
from betoncheck.core.inputs.field import Common
from betoncheck.core.national import National
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .exposure import ENVIRONMENTS, corrosion_classes, exposure_input
from .materials import CONCRETE_CLASSES

# Table 4.4N in class S4, and the f_ck from which Table 4.3N lowers the class.
_DURABILITY = {
    "X0": (10, 30),
    "XC1": (15, 30),
    "XC2": (25, 35),
    "XC3": (25, 35),
    "XC4": (30, 40),
    "XD1": (35, 40),
    "XD2": (40, 40),
    "XD3": (45, 45),
    "XS1": (35, 40),
    "XS2": (40, 45),
    "XS3": (45, 45),
}
_DUTCH_MOST = 40
_ABRASION = {"XM1": 5, "XM2": 10, "XM3": 15}
_GROUND = {"prepared_ground": 40, "soil": 75}
_DUTCH_GROUND_EXTRA = {"prepared_ground": 10, "soil": 50}

_NOMINAL = Text("Nominal cover", "Nominale dekking")
_ON_GROUND = Text("Least cover against the ground", "Kleinste dekking tegen de grond")

COVER = Check("cover", Text("Cover", "Dekking"), "mm", "detailing", EC2_2004("4.4.1"), bound="least")
DELTA_C_DEV = National(
    "delta_c_dev",
    "mm",
    Text("Allowance for deviation", "Uitvoeringstolerantie"),
    EC2_2004("4.4.1.3(1)"),
    values={"EN": 10, "NL": 5},
    codes=FIRST_GENERATION,
    limits=(0, 50),
    help=Text(
        "Belgium allows down to 0 for precast work under third-party control.",
        "België staat tot 0 toe voor prefab onder extern toezicht.",
    ),
)
COVER_PARAMETERS = (DELTA_C_DEV,)
STRUCTURAL_CLASS = Quantity(
    "structural_class", "", Text("Structural class", "Constructieklasse"), EC2_2004.table("4.3N"), symbol="S"
)
_LIFE_INCREASE = National(
    "delta_S_life",
    "",
    Text("Classes added for design life", "Verhoging van de klasse voor de levensduur"),
    EC2_2004.table("4.3N"),
    status={"BE": "unconfirmed"},
)
_ABRASION_ALLOWANCE = National(
    "delta_c_abr",
    "mm",
    Text("Allowance for abrasion", "Toeslag voor afslijting"),
    EC2_2004("4.4.1.2(13)"),
    status={"BE": "unconfirmed"},
)
_C_GROUND = Quantity("c_ground", "mm", _ON_GROUND, EC2_2004("4.4.1.3(4)").unconfirmed)


class DurabilityInputs(Record):
    """Declare `exposure` again, with `exposure_input`, for another default."""

    exposure: tuple[str, ...] = exposure_input(default="XC1")
    design_life: float = number(
        Text("Design life", "Ontwerplevensduur"),
        Text("years", "jaar"),
        above=0,
        max=100,
        default=50,
        codes=FIRST_GENERATION,
        help=Text("Above 50 years the cover grows.", "Boven 50 jaar neemt de dekking toe."),
    )
    quality_control: bool = flag(
        Text("Special quality control", "Specifieke kwaliteitsbeheersing"),
        default=False,
        codes=FIRST_GENERATION,
        help=Text(
            "Of the concrete's production; it lowers the structural class.",
            "Van de betonproductie; dit verlaagt de constructieklasse.",
        ),
    )
    uneven: bool = flag(
        Text("Uneven surface", "Oneffen oppervlak"),
        default=False,
        codes=FIRST_GENERATION,
        help=Text(
            "Such as exposed aggregate; it adds 5 mm.", "Zoals uitgewassen beton; dit geeft 5 mm extra."
        ),
    )
    abrasion: str | None = choice(
        Text("Abrasion", "Afslijting"),
        Option("XM1", Text("XM1: moderate", "XM1: matig")),
        Option("XM2", Text("XM2: heavy", "XM2: zwaar")),
        Option("XM3", Text("XM3: extreme", "XM3: extreem")),
        default=None,
        default_text=Text("none", "geen"),
        codes=FIRST_GENERATION,
        help=Text("Wear by traffic on the bare concrete.", "Slijtage door verkeer op het kale beton."),
    )


DURABILITY_KEYS = tuple(DurabilityInputs.fields)
"""For a `Group` of the form."""


def cast_against_input(**common: Unpack[Common]) -> Any:
    common.setdefault("default", "formwork")
    common.setdefault("codes", FIRST_GENERATION)
    common.setdefault(
        "help", Text("The ground asks for more cover.", "Tegen de grond is meer dekking nodig.")
    )
    return choice(
        Text("Cast against", "Gestort tegen"),
        Option("formwork", Text("formwork", "bekisting")),
        Option("prepared_ground", Text("blinding or prepared ground", "werkvloer of voorbereide grond")),
        Option("soil", Text("soil", "grond")),
        **common,
    )


def c_nom_input() -> Any:
    return number(
        Text("Required cover", "Vereiste dekking"),
        "mm",
        min=10,
        max=200,
        default=None,
        default_text=Text("computed", "berekend"),
        codes=EUROCODES,
        help=Text(
            "Replaces the computed value. The second generation checks the cover only if you enter this.",
            "Vervangt de berekende waarde. De tweede generatie toetst de dekking alleen als u dit invult.",
        ),
    )


@formula("mm", Text("Least cover for durability", "Minimumdekking voor duurzaamheid"), EC2_2004.table("4.4N"))
def c_min_dur(c_S4: float, S: float) -> float:
    return larger(10, c_S4 + 5 * (S - 4))


@formula("mm", Text("Least cover for bond", "Minimumdekking voor aanhechting"), EC2_2004.table("4.2"))
def c_min_b(dia: float, dia_w: float, d_g: float) -> float:
    bond = larger(dia_w, dia - dia_w)
    return bond + 5 if d_g > 32 else bond


@formula("mm", Text("Least cover", "Minimumdekking"), EC2_2004("4.4.1.2", "4.2"))
def c_min(c_min_b: float, c_min_dur: float, delta_c_surface: float) -> float:
    least = larger(c_min_b, c_min_dur, 10)
    return least + delta_c_surface if delta_c_surface else least


@formula("mm", _ON_GROUND, EC2_2004("4.4.1.3(4)"), name="c_ground")
def _dutch_c_ground(c_min_dur: float, delta_c_ground: float) -> float:
    return c_min_dur + delta_c_ground


@formula("mm", _NOMINAL, EC2_2004("4.4.1.1", "4.1"))
def c_nom(c_min: float, delta_c_dev: float, c_ground: float) -> float:
    return larger(c_min + delta_c_dev, c_ground) if c_ground else c_min + delta_c_dev


C_MIN_DUR, C_MIN_B, C_MIN, C_NOM = c_min_dur, c_min_b, c_min, c_nom


class Cover(NamedTuple):
    """In mm. `surface` is the allowance for unevenness and abrasion; `ground` is 0 against formwork."""

    structural_class: float
    c_min_dur: float
    c_min_b: float
    c_min: float
    c_nom: float
    surface: float
    delta_c_dev: float
    ground: float


def nominal_cover(
    sheet: Sheet,
    trace: Trace,
    given: DurabilityInputs,
    *,
    f_ck: float,
    bar_dia: float,
    link_dia: float,
    d_g: float,
    solid_slab: bool = False,
    cast_against: str = "formwork",
) -> Cover:
    """The cover that the 2004 edition requires. It enters no check and no value."""
    S, durability = _durability(sheet, trace, given, f_ck, solid_slab)
    _warn_of_weak_concrete(sheet, given.exposure, f_ck)
    bond = trace(c_min_b, bar_dia, link_dia, d_g)
    surface = 5.0 if given.uneven else 0.0
    if given.abrasion:
        surface += sheet.national(
            _ABRASION_ALLOWANCE, 0 if sheet.annex == "NL" else _ABRASION[given.abrasion]
        )
    least = trace(c_min, bond, durability, surface)
    if cast_against == "formwork":
        ground = 0.0
    elif sheet.annex == "NL":
        ground = trace(_dutch_c_ground, durability, _DUTCH_GROUND_EXTRA[cast_against])
    else:
        ground = trace.value(_C_GROUND, _GROUND[cast_against])
    deviation = sheet.national(DELTA_C_DEV)
    nominal = float(trace(c_nom, least, deviation, ground))
    return Cover(S, durability, bond, least, nominal, surface, deviation, ground)


def _durability(
    sheet: Sheet, trace: Trace, given: DurabilityInputs, f_ck: float, solid_slab: bool
) -> tuple[float, float]:
    """The structural class and c_min,dur of the listed class that governs."""
    dutch = sheet.annex == "NL"
    changes = [
        (_life_increase(sheet, given.design_life), Text("design life", "levensduur")),
        (-int(solid_slab), Text("slab", "plaatgeometrie")),
        (-int(given.quality_control), Text("quality control", "kwaliteitsbeheersing")),
    ]
    classes = corrosion_classes(sheet, given.exposure)
    candidates = []
    for name, exposure in classes.items():
        in_S4, strong = _DURABILITY[exposure]
        in_S4 = min(in_S4, _DUTCH_MOST) if dutch else in_S4
        steps = [*changes, (-int(f_ck >= strong), Text("strength class", "sterkteklasse"))]
        S = max(1, 4 + sum(step for step, _ in steps))
        candidates.append((c_min_dur(in_S4, S), S, in_S4, name, steps))
    _, S, in_S4, name, steps = max(candidates, key=lambda candidate: candidate[:2])
    if any(listed != exposure for listed, exposure in classes.items()):
        rule = Text(
            "A Belgian environment class counts as the exposure class with the same cover",
            "Een Belgische omgevingsklasse telt als de milieuklasse met dezelfde dekking",
        )
        sheet.assume(rule, EC2_2004.table("4.3N").unconfirmed)
    reasons = [Text.same("{step:+.0f} {why}", step=step, why=why) for step, why in steps if step]
    trace.value(STRUCTURAL_CLASS, S, Text.same("{name}: {steps}", name=name, steps=["S4", *reasons]))
    return S, trace(c_min_dur, in_S4, S)


def _life_increase(sheet: Sheet, years: float) -> float:
    if years <= 50:
        return 0
    return sheet.national(_LIFE_INCREASE, 1 if sheet.annex == "NL" and years <= 75 else 2)


def _warn_of_weak_concrete(sheet: Sheet, exposure: Sequence[str], f_ck: float) -> None:
    for name in exposure:
        environment = ENVIRONMENTS.get(name)
        if environment and f_ck < CONCRETE_CLASSES[environment.concrete]:
            warning = Text(
                "The concrete is weaker than environment class {name} asks: at least {least}.",
                "Het beton is zwakker dan omgevingsklasse {name} vraagt: ten minste {least}.",
            )
            sheet.warn(warning(name=name, least=environment.least_concrete))
