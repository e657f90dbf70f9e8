"""The footing's shape, and how its base meets the ground. Lengths are in m and forces in kN."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from betoncheck.codes.actions import EFFECTS, Characteristic, Combination
from betoncheck.core.checks import Check, passes, ratio
from betoncheck.core.clause import GEOMETRY, MECHANICS, Clause
from betoncheck.core.formula import SILENT, Trace, formula
from betoncheck.core.inputs import need
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .inputs import Inputs

EN_1997 = Clause(Text.same("EN 1997-1:2004"))
ANNEX_D = EN_1997.annex("D")
COLUMN_EFFECTS = ("N", "M_y", "M_z", "H_y", "H_z")
"""The effects of a combination, which the footing's weight follows as the last."""
WATER = 10


class Shape(NamedTuple):
    """`c_y` and `c_z` are the sides of the column. A strip is a pad 1 m wide that its wall fills."""

    b: float
    l: float
    h: float
    depth: float
    c_y: float
    c_z: float
    strip: bool


def shape_of(given: Inputs) -> Shape:
    depth = given.depth or given.h
    if depth < given.h:
        message = Text("Enter at least the thickness, {h} mm.", "Vul ten minste de dikte in, {h} mm.")
        raise Refusal("depth", message(h=given.h))
    if given.wall is not None:
        b, c_y, c_z = 1000.0, 1000.0, given.wall
        _refuse_too_wide("wall", c_z, given.l)
    else:
        b, c_y, c_z = need(given.b), need(given.column).b, need(given.column).h
        _refuse_too_wide("column.b", c_y, b)
        _refuse_too_wide("column.h", c_z, given.l)
    return Shape(
        b / 1e3, given.l / 1e3, given.h / 1e3, depth / 1e3, c_y / 1e3, c_z / 1e3, given.wall is not None
    )


def _refuse_too_wide(field: str, size: float, side: float) -> None:
    if size >= side:
        message = Text(
            "The footing must be larger than what it carries: enter less than {side} mm.",
            "De fundering moet groter zijn dan wat erop staat: vul minder dan {side} mm in.",
        )
        raise Refusal(field, message(side=side))


@formula(
    "kN",
    Text("Weight of the footing and the soil on it", "Gewicht van de fundering en de grond erop"),
    MECHANICS,
    symbol="W",
    symbols={"depth": "D"},
)
def weight(b: float, l: float, h: float, depth: float, gamma: float, submerged: bool) -> float:
    pressure = 25 * h + gamma * (depth - h)
    return b * l * (pressure - WATER * depth if submerged else pressure)


@formula("kN", Text("Vertical force on the ground", "Verticale kracht op de grond"), MECHANICS)
def V(N: float, W_d: float) -> float:
    return N + W_d


@formula("m", Text("Eccentricity along z", "Excentriciteit in z-richting"), MECHANICS)
def e_z(M_y: float, H_z: float, h: float, V: float) -> float:
    return abs(M_y + H_z * h) / V


@formula("m", Text("Eccentricity along y", "Excentriciteit in y-richting"), MECHANICS)
def e_y(M_z: float, H_y: float, h: float, V: float) -> float:
    return e_z(M_z, H_y, h, V)


@formula("m", Text("Effective length", "Effectieve lengte"), ANNEX_D)
def l_eff(l: float, e_z: float) -> float:
    return l - 2 * e_z


@formula("m", Text("Effective width", "Effectieve breedte"), ANNEX_D)
def b_eff(b: float, e_y: float) -> float:
    return l_eff(b, e_y)


@formula("m²", Text("Effective area", "Effectieve oppervlakte"), GEOMETRY)
def A_eff(b_eff: float, l_eff: float) -> float:
    return b_eff * l_eff


@formula("kN/m²", Text("Pressure on the ground", "Gronddruk"), EN_1997("6.5.2"))
def q_Ed(V: float, A_eff: float) -> float:
    return V / A_eff


class Contact(NamedTuple):
    """The base under one combination. Where nothing presses it down, the eccentricities are infinite."""

    combination: Combination
    V: float
    e_y: float
    e_z: float
    b_eff: float
    l_eff: float
    H_y: float
    H_z: float

    @property
    def stands(self) -> bool:
        return self.b_eff > 1e-9 and self.l_eff > 1e-9

    @property
    def area(self) -> float:
        return A_eff(self.b_eff, self.l_eff) if self.stands else 0.0

    @property
    def H(self) -> float:
        return math.hypot(self.H_y, self.H_z)


def contact(shape: Shape, combination: Combination, trace: Trace = SILENT) -> Contact:
    N, M_y, M_z, H_y, H_z, W_d = combination.effects
    force = trace(V, N, W_d)
    if force <= 1e-9:
        return Contact(combination, force, math.inf, math.inf, 0.0, 0.0, H_y, H_z)
    along_z = trace(e_z, M_y, H_z, shape.h, force) if M_y or H_z else 0.0
    along_y = trace(e_y, M_z, H_y, shape.h, force) if M_z or H_y else 0.0
    length = trace(l_eff, shape.l, along_z) if along_z else shape.l
    width = trace(b_eff, shape.b, along_y) if along_y else shape.b
    return Contact(combination, force, along_y, along_z, width, length, H_y, H_z)


_W_D = weight.variant("W_d", label=Text("Design weight", "Rekenwaarde van het gewicht"))
_COMBINED = (*(EFFECTS[key] for key in COLUMN_EFFECTS), _W_D)


def combination_note(check: Check, unity: float | None, name: str, why: Text | None = None) -> Text:
    """A combination is no entry of `loads`, so the note names it. That of a failure also stands alone."""
    if passes(unity):
        return Text("Under {name}", "Bij {name}", name=name)
    failure = Text(
        "{check}: fails under {name}.", "{check}: voldoet niet bij {name}.", check=check.label, name=name
    )
    return Text.same("{failure} {why}", failure=failure, why=why) if why else failure


class Footing:
    """The shape with its actions, of which the last is its own weight."""

    def __init__(self, shape: Shape, actions: Sequence[Characteristic]) -> None:
        self.shape = shape
        self.actions = actions
        self._printed: set[Combination] = set()

    def title(self, found: Contact) -> Text:
        return found.combination.title(self.actions)

    def enter(
        self,
        sheet: Sheet,
        check: Check,
        demand: float | None,
        resistance: float | None,
        found: Contact,
        why: Text | None = None,
    ) -> None:
        """Enter a check under its worst combination. `why` is shown only if it fails."""
        note = combination_note(check, ratio(demand, resistance), self.title(found), why)
        sheet.check(check, demand, resistance, note=note)

    def retrace(self, trace: Trace, found: Contact) -> None:
        """Print how the actions lead to this contact, or refer to where that stands."""
        if trace is SILENT:
            return
        combination = found.combination
        if combination in self._printed:
            trace.value(V, found.V, Text("{name}, as above", "{name}, als hierboven", name=self.title(found)))
            return
        self._printed.add(combination)
        acting = [place for place, effect in enumerate(combination.effects) if effect]
        for place in acting:
            quantity = _COMBINED[place]
            combination.trace_effect(trace, quantity, self.actions, place, quantity.name.removesuffix("_d"))
            if place == acting[0]:
                trace.remark(self.title(found))
        contact(self.shape, combination, trace)
