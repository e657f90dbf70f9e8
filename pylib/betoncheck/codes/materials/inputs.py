"""How concrete and steel are entered: by class, or by strength with overrides."""

from collections.abc import Iterator, Mapping
from typing import Any

from betoncheck.core.editions import EUROCODES, NEN_6720
from betoncheck.core.inputs import Option, Record, choice, either, number, record
from betoncheck.core.levers import Change, Lever
from betoncheck.core.text import Text

_PRESENT = {12: 15, 16: 20, 20: 25, 25: 30, 30: 37, 35: 45, 40: 50, 45: 55, 50: 60, 55: 67, 60: 75, 70: 85}
_PRESENT |= {80: 95, 90: 105, 100: 115}
_OLDER = {28: 35, 32: 40, 53: 65}

CONCRETE_CLASSES: dict[str, int] = {f"C{f_ck}/{cube}": f_ck for f_ck, cube in _PRESENT.items()}
"""The classes of EN 206, weakest first, with f_ck."""

NAMED_CONCRETE: dict[str, tuple[float, float]] = {
    **{f"C{f_ck}/{cube}": (f_ck, cube) for f_ck, cube in sorted((_PRESENT | _OLDER).items())},
    **{f"B{cube}": (0.8 * cube, cube) for cube in range(15, 70, 5)},
}
"""Cylinder and cube strength. NEN 6720, which alone has the B classes, uses only the second."""

NAMED_STEEL: dict[str, tuple[float, str]] = {
    **{f"B500{ductility}": (500, ductility) for ductility in "ABC"},
    **{f"FeB{f_yk}": (f_yk, "B") for f_yk in (500, 400, 220)},
}

_COMPUTED = Text("computed", "berekend")


def _override(label: Text, unit: str, least: float, most: float, **more: Any) -> Any:
    return number(label, unit, min=least, max=most, default=None, default_text=_COMPUTED, folded=True, **more)


class ConcreteStrength(Record):
    f_ck: float | None = number(
        Text("Cylinder strength", "Cilinderdruksterkte"), "MPa", min=12, max=100, codes=EUROCODES
    )
    f_ck_cube: float | None = number(
        Text("Cube strength", "Kubusdruksterkte"),
        "MPa",
        min=10,
        max=130,
        default=None,
        help=Text("Required for NEN 6720.", "Verplicht bij NEN 6720."),
    )
    f_cd: float | None = _override(Text("Design strength", "Rekenwaarde van de druksterkte"), "MPa", 0.1, 200)
    f_ctm: float | None = _override(Text("Mean tensile strength", "Gemiddelde treksterkte"), "MPa", 0.01, 20)
    E_cm: float | None = _override(Text("Modulus of elasticity", "Elasticiteitsmodulus"), "MPa", 1000, 1e5)
    eps_c2: float | None = _override(
        Text("Strain at peak, parabola", "Stuik bij de top, parabool"), "‰", 0.1, 50
    )
    eps_cu2: float | None = _override(Text("Ultimate strain, parabola", "Grensstuik, parabool"), "‰", 0.1, 50)
    n: float | None = _override(Text("Exponent of the parabola", "Exponent van de parabool"), "", 1, 2)
    eps_c3: float | None = _override(
        Text("Strain at peak, bilinear", "Stuik bij de knik, bilineair"), "‰", 0.1, 50
    )
    eps_cu3: float | None = _override(
        Text("Ultimate strain, bilinear", "Grensstuik, bilineair"), "‰", 0.1, 50
    )


class SteelStrength(Record):
    f_yk: float = number(Text("Yield strength", "Vloeigrens"), "MPa", min=220, max=700)
    ductility: str = choice(
        Text("Ductility class", "Ductiliteitsklasse"), *(Option(c, Text.same(c)) for c in "ABC"), default="B"
    )
    f_yd: float | None = _override(
        Text("Design yield strength", "Rekenwaarde van de vloeigrens"), "MPa", 10, 800
    )
    E_s: float | None = _override(Text("Modulus of elasticity", "Elasticiteitsmodulus"), "MPa", 2e4, 3e5)
    k: float | None = _override(
        Text("Tensile over yield strength", "Treksterkte gedeeld door vloeigrens"), "", 1, 2
    )
    eps_uk: float | None = _override(
        Text("Strain at maximum load", "Rek bij maximale belasting"), "‰", 1, 300
    )


ConcreteInput = str | ConcreteStrength
SteelInput = str | SteelStrength

_CONCRETE = Text("Concrete", "Beton")
_STEEL = Text("Reinforcing steel", "Betonstaal")
_BY_STRENGTH = Text("Other strength…", "Andere sterkte…")


def concrete_input(label: Text = _CONCRETE, help: Text | None = None) -> Any:
    classes = (Option(name, Text.same(name), NEN_6720 if name[0] == "B" else None) for name in NAMED_CONCRETE)
    help = help or Text("Strength class, or a strength of your own.", "Sterkteklasse, of een eigen sterkte.")
    return either(label, choice(label, *classes), record(_BY_STRENGTH, ConcreteStrength), help=help)


def steel_input(label: Text = _STEEL, help: Text | None = None) -> Any:
    grades = (Option(name, Text.same(name)) for name in NAMED_STEEL)
    help = help or Text("Grade, or a strength of your own.", "Staalsoort, of een eigen sterkte.")
    return either(
        label, choice(label, *grades), record(_BY_STRENGTH, SteelStrength), default="B500B", help=help
    )


class MaterialInputs(Record):
    concrete: ConcreteInput = concrete_input()
    steel: SteelInput = steel_input()


def _stronger_classes(given: Mapping[str, Any], _: Mapping[str, Any]) -> Iterator[Change]:
    concrete = given["concrete"]
    if isinstance(concrete, str):
        cube = NAMED_CONCRETE[concrete][1]
        family = (
            CONCRETE_CLASSES if concrete[0] == "C" else [name for name in NAMED_CONCRETE if name[0] == "B"]
        )
        yield from ({"concrete": name} for name in family if NAMED_CONCRETE[name][1] > cube)
    elif set(concrete) == {"f_ck"}:  # other overrides belong to the present strength
        yield from ({"concrete": name} for name, f_ck in CONCRETE_CLASSES.items() if f_ck > concrete["f_ck"])


STRONGER_CONCRETE = Lever(Text("Stronger concrete", "Sterker beton"), _stronger_classes)
