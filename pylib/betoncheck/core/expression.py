"""Arithmetic that remembers how it was done.

A formula is an ordinary function on floats. Given `Term`s, the same function also builds the tree that
is printed. Use the functions below inside a formula: those of `math`, and the built-in `min` and `max`,
give the right number but drop out of the printed line.
"""

import math
import operator
from collections.abc import Callable
from typing import Self


def _cos_deg(angle: float) -> float:
    return 0.0 if angle % 180 == 90 else math.cos(math.radians(angle))


def _extreme(pick: Callable[[tuple[float, ...]], float]) -> Callable[..., float]:
    """`min` or `max`, but a NaN is never dropped."""
    return lambda *values: math.nan if any(map(math.isnan, values)) else pick(values)


OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    "abs": abs,
    "scale": lambda value, exponent: value * 10.0**exponent if exponent > 0 else value / 10.0**-exponent,
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "exp": math.exp,
    "ln": math.log,
    "log": math.log10,
    "ceil": lambda value: float(math.ceil(value - 1e-9)),
    "max": _extreme(max),
    "min": _extreme(min),
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
    "sin°": lambda angle: math.sin(math.radians(angle)),
    "cos°": _cos_deg,
    "tan°": lambda angle: math.tan(math.radians(angle)),
}


class Term(float):
    """A number with its origin: a named symbol (no operands), or an operation on other numbers."""

    __slots__ = ("name", "operands")
    name: str
    operands: tuple[float, ...]

    def __new__(cls, value: float, name: str, operands: tuple[float, ...] = ()) -> Self:
        term = super().__new__(cls, value)
        term.name = name
        term.operands = operands
        return term

    def __add__(self, other: float) -> float:
        return _term("+", self, other)

    def __radd__(self, other: float) -> float:
        return self if type(other) is int and other == 0 else _term("+", other, self)  # `sum` starts at 0

    def __sub__(self, other: float) -> float:
        return _term("-", self, other)

    def __rsub__(self, other: float) -> float:
        return _term("-", other, self)

    def __mul__(self, other: float) -> float:
        return _term("*", self, other)

    def __rmul__(self, other: float) -> float:
        return _term("*", other, self)

    def __truediv__(self, other: float) -> float:
        return _term("/", self, other)

    def __rtruediv__(self, other: float) -> float:
        return _term("/", other, self)

    def __pow__(self, other: float) -> float:  # type: ignore[override]
        return _term("^", self, other)

    def __rpow__(self, other: float) -> float:  # type: ignore[override]
        return _term("^", other, self)

    def __neg__(self) -> float:
        return _term("neg", self)

    def __abs__(self) -> float:
        return _term("abs", self)


def _term(name: str, *operands: float) -> Term:
    return Term(OPERATIONS[name](*map(float, operands)), name, operands)


def _function(name: str) -> Callable[[float], float]:
    plain = OPERATIONS[name]
    return lambda value: _term(name, value) if type(value) is Term else plain(value)


def _apply(name: str, *operands: float) -> float:
    return _term(name, *operands) if Term in map(type, operands) else OPERATIONS[name](*operands)


sqrt, cbrt, exp, ln, log10 = map(_function, ("sqrt", "cbrt", "exp", "ln", "log"))
sin, cos, tan, asin, acos, atan = map(_function, ("sin", "cos", "tan", "asin", "acos", "atan"))
sin_deg, cos_deg, tan_deg = map(_function, ("sin°", "cos°", "tan°"))
ceil = _function("ceil")
"""Rounds up, allowing 1e-9 for floating-point noise."""


def larger(*values: float) -> float:
    return _apply("max", *values)


def smaller(*values: float) -> float:
    return _apply("min", *values)


def clamp(value: float, lowest: float, highest: float) -> float:
    return smaller(larger(value, lowest), highest)


def scale(value: float, exponent: int) -> float:
    """A change of unit: `scale(V_Ed, 3)` turns kN into N. Only the line with numbers shows the 10³."""
    return _apply("scale", value, exponent)


def power(base: float, exponent: float) -> float:
    """For a fractional exponent, where `**` would turn a negative base into a complex number."""
    return _apply("^", base, exponent)
