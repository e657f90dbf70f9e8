"""A cage, and the positions in which it may lie in the concrete."""

from collections.abc import Callable
from functools import cached_property
from math import pi, sin
from typing import NamedTuple, TypeVar

from betoncheck.codes.areas import bar_area
from betoncheck.core.clause import GEOMETRY
from betoncheck.core.expression import sqrt
from betoncheck.core.formula import SILENT, Trace, formula
from betoncheck.core.inputs import need
from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Text
from betoncheck.section import ElasticSection, Point, RaySolver, Section, ring_of_bars

from .inputs import PileLoad
from .pile import Pile, Situation

Solved = TypeVar("Solved")
_MOST_REMEMBERED = 2000

_MASS = Text("Mass of the cage", "Massa van de korf")
_TURNS = (
    Text("bar at the extreme", "staaf op het uiterste punt"),
    Text("turned half a pitch", "halve steek gedraaid"),
)
_SHIFTS = {
    1: Text("{turn}, offset to compression", "{turn}, naar de drukzijde"),
    -1: Text("{turn}, offset to tension", "{turn}, naar de trekzijde"),
}
_AS_DRAWN = Text("as drawn", "zoals getekend")


@formula("mm", Text("Radius of the bar circle", "Straal van de staafcirkel"), GEOMETRY)
def r_s(D_nom: float, c: float, dia_w: float, dia: float) -> float:
    return D_nom / 2 - c - dia_w - dia / 2


@formula("mm", Text("Radius of the links", "Straal van de beugels"), GEOMETRY)
def r_v(D_nom: float, c: float, dia_w: float) -> float:
    return D_nom / 2 - c - dia_w / 2


@formula("mm²", Text("Area of the main bars", "Oppervlakte van de langswapening"), GEOMETRY)
def A_s(n: float, dia: float) -> float:
    return n * bar_area(dia)


@formula("kg/m", _MASS, GEOMETRY, symbol="m")
def mass(A_s: float, A_w: float, r_v: float, s: float) -> float:
    return 0.00785 * (A_s + A_w * 2 * pi * r_v / s)


@formula("kg/m", _MASS, GEOMETRY, name="mass", symbol="m")
def _mass_with_spiral(A_s: float, A_w: float, r_v: float, s: float) -> float:
    return 0.00785 * (A_s + A_w * sqrt((2 * pi * r_v) ** 2 + s**2) / s)


class Position:
    """The bars in one place. It keeps its sections, since a table of piles asks for them again and again."""

    def __init__(self, ring: "Ring", name: Text, start: float, centre: Point) -> None:
        self._pile = ring.pile
        self.name, self.centre = name, centre
        self.bars = ring_of_bars(ring.n, ring.dia, ring.r_s, start, centre)
        self._solvers: dict[Situation, RaySolver] = {}
        self._elastic: dict[float, ElasticSection] = {}

    def solver(self, situation: Situation) -> RaySolver:
        if situation not in self._solvers:
            self._solvers[situation] = RaySolver(situation.laws.section(self._pile.outline, self.bars))
        return self._solvers[situation]

    def section(self, situation: Situation) -> Section:
        return self.solver(situation).section

    def elastic(self, E_c: float) -> ElasticSection:
        if E_c not in self._elastic:
            pile = self._pile
            self._elastic[E_c] = ElasticSection(
                pile.outline, self.bars, E_c, pile.steel.E_s, displace=pile.given.bars_displace_concrete
            )
        return self._elastic[E_c]


class Ring:
    """The main bars inside links of one diameter: all of a cage but the spacing of its links."""

    def __init__(self, pile: Pile, n: int, dia: float, link_dia: float, start: float = 0.0) -> None:
        self.pile, self.n, self.dia, self.link_dia = pile, n, dia, link_dia
        self._start = start
        self.c_nom = pile.required_cover(dia, link_dia).c_nom
        self.cover = pile.given.cover or need(self.c_nom)
        self.least_cover = max(self.cover - pile.e, 0.0)
        self.r_s, self.r_v, self.A_s = self.sizes()
        self.A_w = bar_area(link_dia)

    def sizes(self, trace: Trace = SILENT) -> tuple[float, float, float]:
        shared = self.pile.D_nom, self.cover, self.link_dia
        return trace(r_s, *shared, self.dia), trace(r_v, *shared), trace(A_s, self.n, self.dia)

    @cached_property
    def positions(self) -> list[Position]:
        pile = self.pile
        return self._turned if pile.any_turn else [Position(self, _AS_DRAWN, self._start, pile.offset)]

    def positions_under(self, load: PileLoad) -> list[Position]:
        return self._turned if self.pile.turns_under(load) else self.positions

    @cached_property
    def _turned(self) -> list[Position]:
        """These are symmetric about z, for a moment that compresses +z."""
        pile = self.pile
        turns = zip(_TURNS, (pi, pi + pi / self.n), strict=True)
        if not pile.e:
            return [Position(self, name, start, (0.0, 0.0)) for name, start in turns]
        return [
            Position(self, shifted(turn=name), start, (0.0, side * pile.e))
            for name, start in turns
            for side, shifted in _SHIFTS.items()
        ]


class Cage(NamedTuple):
    ring: Ring
    spacing: float

    def mass(self, trace: Trace = SILENT) -> float:
        ring = self.ring
        return trace(
            _mass_with_spiral if ring.pile.spiral else mass, ring.A_s, ring.A_w, ring.r_v, self.spacing
        )

    @property
    def name(self) -> Text:
        ring = self.ring
        return Text.same(
            "{n}Ø{dia} + Ø{link}-{s}", n=ring.n, dia=ring.dia, link=ring.link_dia, s=self.spacing
        )

    def misfit(self) -> Refusal | None:
        """Why this cage cannot be built in this pile, if it cannot."""
        ring, pile = self.ring, self.ring.pile
        if (beyond := pile.e + pile.D_nom / 2 - ring.cover - pile.r) > 1e-9:
            message = Text(
                "The cage reaches {beyond} mm outside the design diameter of {D} mm.",
                "De korf steekt {beyond} mm buiten de rekendiameter van {D} mm.",
            )
            return Refusal("cage_offset" if pile.e else "cover", message(beyond=beyond, D=pile.D))
        if 2 * ring.r_s * sin(pi / ring.n) < ring.dia - 1e-9:
            message = Text(
                "The bars overlap: {n} of {dia} mm do not fit inside the cover and the links.",
                "De staven overlappen: {n} van {dia} mm passen niet binnen de dekking en de beugels.",
            )
            return Refusal("bars", message(n=ring.n, dia=ring.dia))
        if self.spacing < ring.link_dia:
            message = Text(
                "The links overlap. Enter at least their diameter, {dia} mm.",
                "De beugels overlappen. Vul ten minste hun diameter in, {dia} mm.",
            )
            return Refusal("links.spacing", message(dia=ring.link_dia))
        return None


def remembered(solve: Callable[[Ring, PileLoad], Solved]) -> Callable[[Ring, PileLoad], Solved]:
    """Keep recent answers: several checks, and all spacings of the links, share one strain plane."""

    def recall(ring: Ring, load: PileLoad) -> Solved:
        solved, key = ring.pile.solved, (solve, ring, load)
        if key not in solved:
            if len(solved) >= _MOST_REMEMBERED:
                solved.clear()
            solved[key] = solve(ring, load)
        found: Solved = solved[key]
        return found

    return recall
