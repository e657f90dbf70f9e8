"""The cross-section: its shape, its rows of bars, and each face as the one in tension."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from betoncheck.codes.areas import bar_area
from betoncheck.codes.sections import Rectangle
from betoncheck.core.clause import EC2_2004, GEOMETRY
from betoncheck.core.expression import smaller
from betoncheck.core.formula import Quantity, Trace, formula
from betoncheck.core.inputs import need
from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Text
from betoncheck.section import Bar, Polygon, rectangle, tee

from .section_inputs import SIDE_NAMES, ReinforcementInputs, Row, Side, Tee

A_S = Quantity("A_s", "mm²", Text("Tension steel", "Trekwapening"), GEOMETRY)
_FLANGE = EC2_2004("5.3.2.1(3)", "5.7").unconfirmed


@formula("mm", Text("Effective outstand", "Meewerkende breedte aan één zijde"), _FLANGE)
def b_eff_i(b_i: float, l_0: float) -> float:
    return smaller(0.2 * b_i + 0.1 * l_0, 0.2 * l_0, b_i)


@formula("mm", Text("Effective width", "Meewerkende breedte"), _FLANGE)
def b_eff(b_w: float, b_eff_1: float, b_eff_2: float) -> float:
    return b_w + b_eff_1 + b_eff_2


@formula("mm", Text("Effective depth", "Nuttige hoogte"), GEOMETRY, name="d")
def effective_depth(h: float, a: float) -> float:
    return h - a


@dataclass(frozen=True)
class Shape:
    """A tee with its flange on top; a rectangle has `h_f` = 0. `b_out` is the wider outstand."""

    b_w: float
    h: float
    b_eff: float
    h_f: float = 0.0
    b_out: float = 0.0

    @property
    def flanged(self) -> bool:
        return self.h_f > 0

    @cached_property
    def outline(self) -> Polygon:
        return tee(self.b_w, self.h, self.h_f, self.b_eff) if self.b_out else rectangle(self.b_w, self.h)


def flanged_shape(b_w: float, h: float, h_f: float, width: float, b_out: float, h_f_path: str) -> Shape:
    if h_f >= h:
        message = Text(
            "Enter less than the overall depth, {h} mm.", "Vul minder in dan de totale hoogte, {h} mm."
        )
        raise Refusal(h_f_path, message(h=h))
    return Shape(b_w, h, width, h_f, b_out)


def require_web_width(width: float, b_w: float, path: str) -> None:
    if width < b_w:
        message = Text(
            "Enter at least the web width, {b_w} mm.", "Vul ten minste de lijfbreedte in, {b_w} mm."
        )
        raise Refusal(path, message(b_w=b_w))


def shape_of(given: Rectangle | Tee, trace: Trace) -> Shape:
    if isinstance(given, Rectangle):
        return Shape(given.b, given.h, given.b)
    if given.b_eff is None:
        first, second = (trace(b_eff_i, need(side), need(given.l_0)) for side in (given.b_1, given.b_2))
        width, b_out = trace(b_eff, given.b_w, first, second), max(first, second)
    else:
        require_web_width(given.b_eff, given.b_w, given.at("b_eff"))
        width, b_out = given.b_eff, (given.b_eff - given.b_w) / 2
    return flanged_shape(given.b_w, given.h, given.h_f, width, b_out, given.at("h_f"))


def require_slender(span: float, h: float, path: str = "span") -> None:
    if span < 3 * h:
        message = Text(
            "Enter at least 3 h = {least} mm. A shorter member is a deep beam, which needs a strut-and-tie model.",
            "Vul ten minste 3 h = {least} mm in. Een korter element is een wandligger, die een staafwerkmodel vraagt.",
        )
        raise Refusal(path, message(least=3 * h))


class Layer(NamedTuple):
    """A row of bars as it lies in the section. `n` is not rounded."""

    row: Row
    side: Side
    n: float
    dia: float
    axis: float
    area: float
    pitch: float
    width: float

    @property
    def name(self) -> Text:
        if self.row.n is None:
            return Text.same("Ø{dia}-{pitch}", dia=self.dia, pitch=self.pitch)
        return Text.same("{n} Ø{dia}", n=self.n, dia=self.dia)


class Face:
    """The section with one face in tension. `layers` are that face's rows, the outermost first."""

    def __init__(self, shape: Shape, side: Side, layers: Sequence[Layer]) -> None:
        self.side = side
        self.sagging = side == "bottom"
        self.angle = 0.0 if self.sagging else math.pi
        self.b = shape.b_eff if self.sagging else shape.b_w
        """The width of the compressed face."""
        # Of rows at one level, the most widely spaced counts as the outer one, in whatever order they were entered.
        self.layers = sorted(
            (layer for layer in layers if layer.side == side),
            key=lambda layer: (layer.axis, -layer.pitch, -layer.dia),
        )
        self.opposite = [layer for layer in layers if layer.side != side]
        self.A_s = sum(layer.area for layer in self.layers)
        self.axis = _centroid(self.layers)
        self.d = effective_depth(shape.h, self.axis)
        self.d_2 = _centroid(self.opposite) if self.opposite else self.axis
        self._outline = shape.outline
        self.h_cr = -self._outline.extent(self.angle)[0]
        self.W = self._outline.I_y / self.h_cr
        self.b_t = shape.b_w if self.sagging else self.area_within(self.h_cr) / self.h_cr
        """The mean width in tension, for the least steel."""

    @cached_property
    def dia(self) -> float:
        """The equivalent diameter, (7.12)."""
        layers = self.layers
        return sum(layer.n * layer.dia**2 for layer in layers) / sum(layer.n * layer.dia for layer in layers)

    def area_within(self, depth: float) -> float:
        """The gross concrete within this distance of the stretched face."""
        return self._outline.zone(math.pi - self.angle, self.h_cr - depth).area


def _centroid(layers: Sequence[Layer]) -> float:
    return sum(layer.area * layer.axis for layer in layers) / sum(layer.area for layer in layers)


class CrossSection:
    def __init__(self, shape: Shape, given: ReinforcementInputs) -> None:
        self.shape = shape
        self.cover = given.cover
        self.link_dia = given.links.dia if given.links else 0.0
        self.layers = [self._place(row) for row in given.bars]
        self._require_order()
        sides = [side for side in SIDE_NAMES if any(layer.side == side for layer in self.layers)]
        self.faces = {side: Face(shape, side, self.layers) for side in sides}
        self.bars = [Bar(0.0, self.level(layer), layer.area, layer.dia) for layer in self.layers]
        """One point for each row."""

    def level(self, layer: Layer) -> float:
        """The row's z, from the centroid."""
        bottom, top = self.shape.outline.extent(0.0)
        return bottom + layer.axis if layer.side == "bottom" else top - layer.axis

    def room(self, width: float) -> float:
        """The width inside the links."""
        return width - 2 * self.cover - 2 * self.link_dia

    @property
    def cover_provided(self) -> float:
        return min(self.cover, *(layer.axis - layer.dia / 2 - self.link_dia for layer in self.layers))

    def stretched(self, sagging: bool, cause: str) -> Face:
        """The face in tension. `cause` names what stretches it, for the refusal if it has no bars."""
        side: Side = "bottom" if sagging else "top"
        if side not in self.faces:
            message = Text(
                "Add a row at the {side} face: it is in tension under {cause}.",
                "Voeg een rij aan de {side}zijde toe: die staat onder trek bij {cause}.",
            )
            raise Refusal("bars", message(side=SIDE_NAMES[side], cause=cause))
        return self.faces[side]

    def _place(self, row: Row) -> Layer:
        shape = self.shape
        axis = self.cover + self.link_dia + row.dia / 2 if row.axis is None else row.axis
        if not row.dia / 2 <= axis <= shape.h - row.dia / 2:
            raise Refusal(row.at("axis") if row.axis else "cover", _OUTSIDE)
        width = shape.b_eff if row.face == "top" and axis <= shape.h_f else shape.b_w
        if (row.n is None) == (row.spacing is None):
            message = Text(
                "Give the number of bars or their spacing, and not both.",
                "Geef het aantal staven of hun afstand op, en niet beide.",
            )
            raise Refusal(row.at("n" if row.n is None else "spacing"), message)
        if self.room(width) < row.dia:
            raise Refusal(
                "cover",
                Text(
                    "This cover leaves no room for the bars.",
                    "Bij deze dekking is er geen ruimte voor de staven.",
                ),
            )
        if row.n is None:
            pitch = need(row.spacing)
            n = width / pitch
        else:
            n, pitch = row.n, (self.room(width) - row.dia) / (row.n - 1) if row.n > 1 else width
        if n * row.dia > width:
            raise Refusal(row.at("spacing" if row.n is None else "n"), _TOO_MANY(width=width))
        area = n * bar_area(row.dia) if row.area is None else row.area
        return Layer(row, row.face, n, row.dia, axis, area, pitch, width)

    def _require_order(self) -> None:
        lowest_top = min(
            (self.level(layer) for layer in self.layers if layer.side == "top"), default=math.inf
        )
        for layer in self.layers:
            if layer.side == "bottom" and self.level(layer) > lowest_top + 1e-9:
                message = Text(
                    "This bottom row lies above a top row.", "Deze onderste rij ligt boven een bovenste rij."
                )
                raise Refusal(layer.row.at("axis") if layer.row.axis else "cover", message)


_OUTSIDE = Text("The bars lie outside the section.", "De staven liggen buiten de doorsnede.")
_TOO_MANY = Text(
    "These bars do not fit side by side in {width} mm. Put some in a second layer.",
    "Deze staven passen niet naast elkaar in {width} mm. Leg er enkele in een tweede laag.",
)
