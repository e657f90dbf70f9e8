"""A group of steps that also fills the result's `values`."""

from collections.abc import Iterable
from typing import ParamSpec

from .formula import Formula, Quantity, Trace
from .sheet import Sheet
from .text import Text

P = ParamSpec("P")


class Reported(Trace):
    """Each step named like one of `declared` becomes that value; of two with one name, the last stands."""

    def __init__(self, sheet: Sheet, heading: Text, declared: Iterable[Quantity]) -> None:
        group = sheet.trace(heading)
        super().__init__(group.heading)
        self.steps = group.steps
        self._values = sheet.values
        self._names = {quantity.name for quantity in declared}

    def __call__(self, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        value = super().__call__(formula, *args, **kwargs)
        self._keep(formula, value)
        return value

    def value(self, quantity: Quantity, value: float, note: Text | None = None) -> float:
        self._keep(quantity, value)
        return super().value(quantity, value, note)

    def missing(self, quantity: Quantity, why: Text) -> None:
        self._keep(quantity, None)
        super().missing(quantity, why)

    def _keep(self, quantity: Quantity, value: float | None) -> None:
        if quantity.name in self._names:
            self._values[quantity.name] = value
