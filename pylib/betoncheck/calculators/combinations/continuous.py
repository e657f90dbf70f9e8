"""A continuous beam of constant stiffness on simple supports, under every pattern of variable load."""

from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from betoncheck.codes.actions import Characteristic, Rule, combine
from betoncheck.core.clause import MECHANICS
from betoncheck.core.expression import clamp
from betoncheck.core.formula import formula
from betoncheck.core.text import Text


@formula("kN", Text("Shear at the left end", "Dwarskracht aan het linkereinde"), MECHANICS)
def V_left(q: float, l: float, M_left: float, M_right: float) -> float:
    return q * l / 2 + (M_right - M_left) / l


@formula("m", Text("Place of the peak", "Plaats van het maximum"), MECHANICS, name="x")
def peak_place(V_left: float, q: float, l: float) -> float:
    return clamp(V_left / q, 0, l)


@formula("kNm", Text("Moment in the span", "Veldmoment"), MECHANICS, name="M")
def moment(M_left: float, V_left: float, q: float, x: float) -> float:
    return M_left + V_left * x - q * x**2 / 2


class Span(NamedTuple):
    """One span under one pattern, in kN and m. `loaded` numbers the spans that carry the variable load."""

    l: float
    q: float
    M_left: float
    M_right: float
    V_left: float
    loaded: tuple[int, ...]

    def moment(self, x: float) -> float:
        return moment(self.M_left, self.V_left, self.q, x)

    def shear(self, x: float) -> float:
        return self.V_left - self.q * x

    @property
    def turning_points(self) -> tuple[float, float, float]:
        """The moments among which the largest and the smallest lie."""
        inside = self.moment(peak_place(self.V_left, self.q, self.l)) if self.q else self.M_left
        return self.M_left, inside, self.M_right

    @property
    def M_max(self) -> float:
        return max(self.turning_points)

    @property
    def V_max(self) -> float:
        return max(abs(self.V_left), abs(self.shear(self.l)))


Envelope = list[tuple[Span, ...]]
"""For each span, its state under every pattern."""


def envelope(lengths: Sequence[float], actions: Sequence[Characteristic], rules: Sequence[Rule]) -> Envelope:
    """`lengths` are in m, and the only effect of `actions` is q."""
    patterns: dict[tuple[float, ...], tuple[int, ...]] = {}
    for permanent, variable in _extreme_loads(actions, rules):
        for switches in product((False, True), repeat=len(lengths)):
            loaded = tuple(number for number, on in enumerate(switches, 1) if on)
            patterns.setdefault(tuple(permanent + on * variable for on in switches), loaded)
    return list(zip(*(_solve(lengths, loads, loaded) for loads, loaded in patterns.items()), strict=True))


def _extreme_loads(actions: Sequence[Characteristic], rules: Sequence[Rule]) -> Iterator[tuple[float, float]]:
    """The permanent and the variable load at their extremes.

    Moments and shears are linear in both, so no combination between these can govern.
    """
    parts = [a for a in actions if a.psi is None], [a for a in actions if a.psi]
    for rule in rules:
        permanent, variable = ([sum(found.effects) for found in combine(part, rule)] for part in parts)
        yield from product((max(permanent), min(permanent)), (max(variable), min(variable)))


def _solve(lengths: Sequence[float], loads: Sequence[float], loaded: tuple[int, ...]) -> list[Span]:
    ends = pairwise(_support_moments(lengths, loads))
    return [
        Span(l, q, left, right, V_left(q, l, left, right), loaded)
        for l, q, (left, right) in zip(lengths, loads, ends, strict=True)
    ]


def _support_moments(lengths: Sequence[float], loads: Sequence[float]) -> list[float]:
    """The three-moment equations. Each moment is first written as `constant` − `share` times the next."""
    reduced = [(0.0, 0.0)]
    for (l_1, q_1), (l_2, q_2) in pairwise(zip(lengths, loads, strict=True)):
        constant, share = reduced[-1]
        pivot = 2 * (l_1 + l_2) - l_1 * share
        reduced.append(((-(q_1 * l_1**3 + q_2 * l_2**3) / 4 - l_1 * constant) / pivot, l_2 / pivot))
    moments = [0.0]
    for constant, share in reversed(reduced):
        moments.append(constant - share * moments[-1])
    return moments[::-1]
