"""Named quantities, the formulas that give them, and the trace that records each step."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Generic, ParamSpec, Self

from .clause import STATUS_NAMES, Clause
from .expression import Term
from .printing import with_numbers, with_symbols
from .text import Text, Voice

P = ParamSpec("P")


@dataclass(frozen=True)
class Quantity:
    """A figure with a name. `symbol` is needed only where the name does not spell it; "" shows none."""

    name: str
    unit: str
    label: Text
    clause: Clause | None = None
    symbol: str | None = field(default=None, kw_only=True)

    def variant(
        self,
        name: str | None = None,
        *,
        label: Text | None = None,
        clause: Clause | None = None,
        symbol: str | None = None,
    ) -> Self:
        """The same thing under another name or clause: for the other axis, or the other edition."""
        if symbol is None and name is None:
            symbol = self.symbol
        return replace(
            self,
            name=name or self.name,
            label=label or self.label,
            clause=clause or self.clause,
            symbol=symbol,
        )

    def describe(self, voice: Voice) -> dict[str, Any]:
        return {
            "name": self.name,
            "symbol": voice.symbol(self.name if self.symbol is None else self.symbol),
            "label": voice(self.label),
            "unit": voice.plain(self.unit),
        }


@dataclass(frozen=True, kw_only=True)
class Formula(Quantity, Generic[P]):
    """A quantity with its one expression. Call it for the number; pass it to a `Trace` to print it too."""

    function: Callable[P, float]
    symbols: Mapping[str, str]

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> float:
        return self.function(*args, **kwargs)

    def expression(self, *args: P.args, **kwargs: P.kwargs) -> float:
        """The value as a tree, each argument being the symbol that its parameter's name spells."""
        function: Callable[..., float] = self.function
        named = dict(zip(function.__code__.co_varnames, args, strict=False)) | kwargs
        return function(**{key: _symbol(self.symbols.get(key, key), value) for key, value in named.items()})


def _symbol(name: str, value: object) -> object:
    if isinstance(value, list | tuple):
        return [_symbol(f"{name}_{number}", item) for number, item in enumerate(value, 1)]
    return Term(value, name) if isinstance(value, int | float) and not isinstance(value, bool) else value


def formula(
    unit: str,
    label: Text,
    clause: Clause,
    *,
    name: str | None = None,
    symbol: str | None = None,
    symbols: Mapping[str, str] | None = None,
) -> Callable[[Callable[P, float]], Formula[P]]:
    """Declare a formula. It is named after its function, and its parameters spell their own symbols.

    `symbols` renames parameters that do not: `{"length": "l"}`.
    """

    def declare(function: Callable[P, float]) -> Formula[P]:
        title = name or function.__name__.rstrip("_")
        return Formula(title, unit, label, clause, symbol=symbol, function=function, symbols=symbols or {})

    return declare


@dataclass(frozen=True)
class Step:
    """One printed line: symbol = formula = numbers = value."""

    quantity: Quantity
    value: float | None
    note: Text | None = None

    def describe(self, voice: Voice) -> dict[str, Any]:
        value, clause = self.value, self.quantity.clause
        shown = voice(value)
        symbolic = numbers = None
        if isinstance(value, Term):
            symbolic, numbers = with_symbols(value, voice), with_numbers(value, voice)
        return self.quantity.describe(voice) | {
            "formula": symbolic,
            "numbers": None if numbers == shown else numbers,
            "value": None if value is None or shown == "–" else float(value),
            "shown": shown,
            "clause": clause and voice(clause.text),
            "status": voice(STATUS_NAMES[clause.status]) if clause and clause.status != "sourced" else None,
            "note": voice.optional(self.note),
        }


class Trace:
    """Records steps under one heading. `SILENT` gives the same numbers and records nothing."""

    def __init__(self, heading: Text | None) -> None:
        self.heading = heading
        self.steps: list[Step] = []

    def __call__(self, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        if self.heading is None:
            return formula.function(*args, **kwargs)
        term = formula.expression(*args, **kwargs)
        self.steps.append(Step(formula, term))
        return float(term)

    def value(self, quantity: Quantity, value: float, note: Text | None = None) -> float:
        """Record a figure that no closed formula gives: from a table, the input or a solver."""
        if self.heading is not None:
            self.steps.append(Step(quantity, value, note))
        return value

    def missing(self, quantity: Quantity, why: Text) -> None:
        """Record that a figure does not exist."""
        if self.heading is not None:
            self.steps.append(Step(quantity, None, why))

    def remark(self, note: Text) -> None:
        """Add a note to the last step."""
        if self.steps:
            self.steps[-1] = replace(self.steps[-1], note=note)


SILENT = Trace(None)
