"""Where the legs stand, the rules that they must meet, and the least layout that does."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from betoncheck.codes.areas import bar_area
from betoncheck.core.clause import EC2_2004, EC2_2023, OUR_RULE
from betoncheck.core.expression import ceil, cos_deg, larger, sin_deg, sqrt
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.text import Text

from .control import Control, Layout

_DIAMETER_FACTORS = {"links": 10, "closed_links": 11, "studs": 16}
_RULES_2004, _RULES_2023 = EC2_2004("9.4.3"), EC2_2023("12.5.1")


@formula("", Text("Least number of perimeters", "Minimaal aantal omtrekken"), OUR_RULE)
def m_min(d: float, s_r: float) -> float:
    return larger(2, ceil(1.5 * d / s_r))


@formula("", Text("Perimeters required", "Benodigd aantal omtrekken"), OUR_RULE, symbol="m_req")
def perimeters_req(m_min: float, a_out: float, x: float, s_0: float, s_r: float) -> float:
    return larger(m_min, ceil((a_out - x - s_0) / s_r) + 1)


@formula(
    "mm",
    Text("Widest spacing for this leg area", "Grootste afstand bij deze staafdoorsnede"),
    EC2_2004("9.4.3(2)", "9.11"),
)
def s_t_max(dia: float, alpha: float, f_yk: float, f_ck: float, s_r: float) -> float:
    return bar_area(dia) * (1.5 * sin_deg(alpha) + cos_deg(alpha)) * f_yk / (0.08 * sqrt(f_ck) * s_r)


@formula("mm", Text("Largest leg diameter", "Grootste staafdiameter"), _RULES_2023)
def dia_max(c: float, d: float) -> float:
    return c * sqrt(d / 200)


@formula("", Text("Legs required on a perimeter", "Benodigde staven per omtrek"), OUR_RULE)
def n_req(A_sw_req: float, dia: float, n_s: float) -> float:
    return larger(ceil(A_sw_req / bar_area(dia)), n_s)


_FOR_SPACING = Quantity("n_s", "", Text("Legs for the spacing within 2d", "Staven voor de afstand binnen 2d"))
N_OUTER_REQ = Quantity("n_outer_req", "", Text("Legs required beyond 2d", "Benodigde staven buiten 2d"))


class Counts(NamedTuple):
    n: float
    n_outer: float
    perimeters: int


class Rule(NamedTuple):
    """`demand` may not exceed `limit`."""

    label: Text
    demand: float
    limit: float


@dataclass(frozen=True)
class Rings:
    """The perimeters of legs, numbered from 0."""

    at: Control
    layout: Layout

    def distance(self, index: int) -> float:
        return self.layout.s_0 + index * self.layout.s_r

    @property
    def inner(self) -> int:
        """How many can lie within 2d."""
        return max(0, math.floor((2 * self.at.slab.d - self.layout.s_0) / self.layout.s_r + 1e-9) + 1)

    def legs(self, index: int, counts: Counts) -> float:
        return counts.n if index < self.inner else counts.n_outer

    def _critical(self, perimeters: int) -> list[int]:
        """Rings grow outward, so only the last under each limit can govern."""
        return sorted({0, max(min(self.inner, perimeters) - 1, 0), perimeters - 1})

    def _length(self, index: int) -> float:
        return self.at.support.gross(self.distance(index)).length

    def _widest(self, index: int) -> float:
        if self.at.support.second_generation and index == 0:
            return 0.75 * self.at.slab.d
        return (1.5 if index < self.inner else 2) * self.at.slab.d

    def _widest_for_area(self, trace: Trace) -> float:
        if self.at.support.second_generation:
            return math.inf
        slab, layout = self.at.slab, self.layout
        return trace(s_t_max, layout.dia, layout.angle, slab.steel.f_yk, slab.concrete.f_ck, layout.s_r)

    def propose(self, area: float, a_out: float, reach: float, trace: Trace) -> Counts:
        layout = self.layout
        least = trace(m_min, self.at.slab.d, layout.s_r)
        perimeters = int(trace(perimeters_req, least, a_out, reach, layout.s_0, layout.s_r))
        for_area = self._widest_for_area(trace)
        legs = {i: ceil(self._length(i) / min(self._widest(i), for_area)) for i in self._critical(perimeters)}
        within = trace.value(_FOR_SPACING, max((n for i, n in legs.items() if i < self.inner), default=1))
        n = trace(n_req, area, layout.dia, within)
        return Counts(n, trace.value(N_OUTER_REQ, max(n, *legs.values())), perimeters)

    def rules(self, counts: Counts, trace: Trace) -> list[Rule]:
        layout, d = self.layout, self.at.slab.d
        rules = [
            Rule(Text("Radial spacing s_r ≤ 0.75d", "Radiale afstand s_r ≤ 0,75d"), layout.s_r, 0.75 * d),
            Rule(Text("First perimeter s_0 ≤ 0.5d", "Eerste omtrek s_0 ≤ 0,5d"), layout.s_0, 0.5 * d),
            Rule(Text("First perimeter 0.3d ≤ s_0", "Eerste omtrek 0,3d ≤ s_0"), 0.3 * d, layout.s_0),
            Rule(
                Text("Number of perimeters m_min ≤ m", "Aantal omtrekken m_min ≤ m"),
                m_min(d, layout.s_r),
                counts.perimeters,
            ),
        ]
        spacings = {i: self._length(i) / self.legs(i, counts) for i in self._critical(counts.perimeters)}
        along = Text("Spacing s_t along perimeter {n}", "Afstand s_t langs omtrek {n}")
        rules += [Rule(along(n=index + 1), s_t, self._widest(index)) for index, s_t in spacings.items()]
        if self.at.support.second_generation:
            largest = trace(dia_max, _DIAMETER_FACTORS[layout.type], d)
            return [*rules, Rule(Text("Leg diameter", "Staafdiameter"), layout.dia, largest)]
        label = Text("Spacing s_t for the least leg area", "Afstand s_t voor de minimale staafdoorsnede")
        return [*rules, Rule(label, max(spacings.values()), self._widest_for_area(SILENT))]

    @property
    def source(self) -> Text:
        return (_RULES_2023 if self.at.support.second_generation else _RULES_2004).text
