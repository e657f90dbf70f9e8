"""The stability calculator: its levers and declaration."""

from collections.abc import Iterator, Mapping
from math import floor
from typing import Any

from betoncheck.calculators.pile_group.levers import STRONGER_PILES, TENSION_PILES
from betoncheck.codes.load_factors import SET_B_PARAMETERS
from betoncheck.codes.materials import STRONGER_CONCRETE
from betoncheck.codes.national import MATERIAL_PARAMETERS
from betoncheck.core.calculator import Calculator
from betoncheck.core.editions import FIRST_GENERATION
from betoncheck.core.levers import Change, Lever, stepping
from betoncheck.core.paths import expand, get_at
from betoncheck.core.text import Text

from . import method
from .checks import CHECKS
from .examples import EXAMPLES
from .inputs import Inputs
from .projects import PROJECTS


def _shorter(_: Mapping[str, Any], values: Mapping[str, Any]) -> Iterator[Change]:
    if length := floor(10 * values.get("L_max_m", 0)) / 10:
        yield {"cantilever.length_m": length}


def _lighter(given: Mapping[str, Any], _: Mapping[str, Any]) -> Iterator[Change]:
    if g := get_at(given, "cantilever.g"):
        yield from ({"cantilever.g": round(g * twentieths / 20)} for twentieths in range(19, 9, -1))


def _strengthened_supports(given: Mapping[str, Any], values: Mapping[str, Any]) -> Iterator[Change]:
    """Each reserve that falls short, raised to its share of the reaction in steps of 50 kN."""
    change: Change = {}
    for path in expand(given, "cantilever.supports.*.column") + expand(given, "cantilever.supports.*.piles"):
        demand = get_at(given, path.rpartition(".")[0])["share"] * values.get("R_max", 0)
        if get_at(given, path) < demand:
            change[path] = 50 * (floor(demand / 50) + 1)
    if change:
        yield change


def _more_steel(given: Mapping[str, Any], _: Mapping[str, Any]) -> Iterator[Change]:
    present = given.get("rho", Inputs.fields["rho"].default)
    return ({"rho": rho / 1000} for rho in (3, 4, 5, 6, 8, 10, 12, 15, 20) if rho / 1000 > present)


def _stiffer_foundation(given: Mapping[str, Any], _: Mapping[str, Any]) -> Iterator[Change]:
    if isinstance(C := given.get("C"), int | float):
        yield from ({"C": round(C * factor)} for factor in (1.25, 1.5, 2, 3, 5, 10))


CALCULATOR = Calculator(
    kind="stability",
    title=Text("Building stability", "Stabiliteit van een gebouw"),
    summary=Text(
        "A core or walls under wind, and how far a cantilevered extension can project.",
        "Een kern of wanden onder wind, en hoe ver een uitbreiding kan uitkragen.",
    ),
    category="existing",
    order=10,
    codes=FIRST_GENERATION,
    inputs=Inputs,
    run=method.run,
    parameters=(*MATERIAL_PARAMETERS, *SET_B_PARAMETERS),
    checks=tuple(CHECKS.values()),
    values=method.VALUES,
    examples=EXAMPLES,
    projects=PROJECTS,
    levers=(
        Lever(Text("A shorter extension", "Een kortere uitkraging"), _shorter),
        Lever(Text("A lighter extension", "Een lichtere uitkraging"), _lighter),
        Lever(
            Text("Strengthen the facade columns and their piles", "Gevelkolommen en hun palen versterken"),
            _strengthened_supports,
        ),
        stepping(Text("Thicker walls", "Dikkere wanden"), "section.t", step=50, count=10),
        Lever(Text("More vertical steel", "Meer verticale wapening"), _more_steel),
        Lever(Text("A stiffer foundation", "Een stijvere fundering"), _stiffer_foundation),
        STRONGER_PILES,
        TENSION_PILES,
        STRONGER_CONCRETE,
    ),
)
