"""Bearing at other sizes of the same footing. A pad keeps its proportions."""

import math
from collections.abc import Sequence
from heapq import nlargest

from betoncheck.core.checks import passes, severity, worst
from betoncheck.section import find_threshold

from .approaches import Situation
from .base import Contact, Shape, contact
from .ground import bearing_unity
from .soil import Ground

_STEP = 0.05
_WATCHED = 12

Case = tuple[Ground | None, Contact]
"""Without ground, the footing need only stand."""


class Sizing:
    """Of thousands of combinations it follows the worst few, and tries them all on the size that it finds."""

    def __init__(self, shape: Shape, situations: Sequence[Situation], set_b: Sequence[Contact]) -> None:
        self._shape = shape
        self._cases: list[Case] = [(s.ground, found) for s in situations for found in s.contacts]
        if all(situation.contacts is not set_b for situation in situations):
            self._cases += [(None, found) for found in set_b]
        self._watched = self._worst_at(shape.l)
        column = shape.c_z if shape.strip else max(shape.c_z, shape.c_y * shape.l / shape.b)
        self.shortest = column + _STEP

    def shape(self, l: float) -> Shape:
        return self._shape._replace(l=l, b=self._shape.b * (1 if self._shape.strip else l / self._shape.l))

    def _unity(self, case: Case, l: float) -> float | None:
        ground, combination = case[0], case[1].combination
        shape = self.shape(l)
        *effects, weight = combination.effects
        weight *= shape.b * l / (self._shape.b * self._shape.l)
        found = contact(shape, combination._replace(effects=(*effects, weight)))
        if ground is None:
            return 0.0 if found.stands else None
        return bearing_unity(ground, found)

    def _worst_at(self, l: float) -> list[Case]:
        return nlargest(_WATCHED, self._cases, key=lambda case: severity(self._unity(case, l)))

    def unity(self, l: float) -> float | None:
        return worst(self._unity(case, l) for case in self._watched)

    def smallest(self) -> float | None:
        """The least length that passes, in steps of 50 mm; `None` if not even four times the present one does."""
        shortest = self.shortest
        while True:
            found = find_threshold(
                lambda l: passes(self.unity(_rounded_up(l))), shortest, 4 * self._shape.l, x_tol=_STEP / 4
            )
            if found is None:
                return None
            length = _rounded_up(found)
            if len(self._cases) > _WATCHED:
                self._watched += self._worst_at(length)
            if passes(self.unity(length)):
                return length
            shortest = length


def _rounded_up(length: float) -> float:
    return _STEP * math.ceil(length / _STEP - 1e-9)
