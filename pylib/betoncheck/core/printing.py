"""Prints an expression tree with its symbols, or with its numbers, as text or as markup."""

import math
from dataclasses import dataclass, replace
from functools import cache

from .expression import OPERATIONS, Term
from .numbers import DIGITS, power_of_ten, rounded, show
from .text import Voice

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_MOST_DIGITS = 15

Printed = tuple[str, int]
"""Text, and how tightly it binds."""


def with_symbols(term: float, voice: Voice) -> str:
    return _Printer(voice, None).print(term)[0]


def with_numbers(term: float, voice: Voice) -> str:
    """The substitution, with as many figures as it takes to lead to the printed answer."""
    digits = next((n for n in range(DIGITS, _MOST_DIGITS) if _reproduces(term, n)), _MOST_DIGITS)
    return _Printer(voice, digits).print(term)[0]


def _reproduces(term: float, digits: int) -> bool:
    try:
        return math.isclose(_evaluate(term, digits), term, rel_tol=1e-3, abs_tol=1e-12)
    except (ArithmeticError, ValueError):
        return False


def _evaluate(term: float, digits: int) -> float:
    if not isinstance(term, Term):
        return term
    if not term.operands:
        return rounded(term, digits)
    return OPERATIONS[term.name](*(_evaluate(operand, digits) for operand in term.operands))


@cache
def _as_constant(value: float) -> tuple[float, str, int]:
    """A formula's own number as factor·name/divisor, since Python has worked out 2π and 1/3 already."""
    for name, size in (("", 1.0), ("π", math.pi), ("π²", math.pi**2)):
        divisors = (3, 6, 7, 9, 12) if not name else (2, 3, 4, 6, 8, 12, 16, 32, 64)
        for divisor in (1, *divisors) if not name else (*((1,) if value >= size else ()), *divisors, 1):
            factor = value / size * divisor
            short = rounded(factor, 7) if divisor == 1 else round(factor)
            if math.isclose(short, factor, rel_tol=1e-12) and (divisor == 1 or not name or short == 1):
                return short, name, divisor
    return value, "", 1


@dataclass(frozen=True)
class _Printer:
    voice: Voice
    digits: int | None
    """Significant figures of the substituted numbers; `None` prints symbols."""
    stacked: bool = True
    """Whether markup may set a fraction on two lines."""

    def print(self, term: float) -> Printed:
        if not isinstance(term, Term):
            return self._constant(term)
        if not term.operands:
            if self.digits is None:
                symbol = self.voice.symbol(term.name)
                return symbol, _POWER if term.name.startswith("cot_") else _ATOM
            return self._number(term, self.digits)
        match term.name, term.operands:
            case "+", (left, right):
                return f"{self._tight(left, _SUM)} + {self._after_sign(right, _SUM)}", _SUM
            case "-", (left, right):
                return f"{self._tight(left, _SUM)} − {self._after_sign(right, _PRODUCT)}", _SUM
            case "neg", (value,):
                return f"−{self._tight(value, _PRODUCT)}", _SUM
            case "*", (left, right):
                return f"{self._factor(left)} · {self._factor(right)}", _PRODUCT
            case "/", (above, below):
                return self._fraction(above, below)
            case "^", (base, exponent):
                return self._power(base, exponent)
            case "scale", (value, exponent):
                if self.digits is None:
                    return self.print(value)
                return f"{self._factor(value)} · {power_of_ten(int(exponent))}", _PRODUCT
        return self._function(term)

    def _number(self, value: float, digits: int) -> Printed:
        text = show(value, self.voice.lang, digits)
        return text, _SUM if value < 0 else _PRODUCT if "·" in text else _ATOM

    def _constant(self, value: float) -> Printed:
        factor, name, divisor = _as_constant(abs(value))
        text, binding = self._number(factor, 7)
        if name:
            text, binding = (
                (name, _ATOM if name == "π" else _POWER) if factor == 1 else (text + name, _PRODUCT)
            )
        if divisor != 1:
            text, binding = f"{text}/{divisor}", _PRODUCT
        return ("−" + text, _SUM) if value < 0 else (text, binding)

    def _tight(self, term: float, at_least: int) -> str:
        text, binding = self.print(term)
        return text if binding >= at_least else f"({text})"

    def _after_sign(self, term: float, at_least: int) -> str:
        text = self._tight(term, at_least)
        return f"({text})" if text.startswith("−") else text

    def _factor(self, term: float) -> str:
        return self._tight(term, _PRODUCT)

    def _fraction(self, above: float, below: float) -> Printed:
        if self.voice.html and self.stacked:
            inner = replace(self, stacked=False)
            parts = "".join(f"<span>{inner.print(part)[0]}</span>" for part in (above, below))
            return f'<span class="frac">{parts}</span>', _POWER
        return f"{self._factor(above)}/{self._tight(below, _POWER)}", _PRODUCT

    def _power(self, base: float, exponent: float) -> Printed:
        inner = replace(self, stacked=False)
        if self.voice.html:
            return f"{inner._tight(base, _ATOM)}<sup>{inner.print(exponent)[0]}</sup>", _POWER
        return f"{self._tight(base, _ATOM)}^{self._tight(exponent, _ATOM)}", _POWER

    def _function(self, term: Term) -> Printed:
        parts = [self.print(operand)[0] for operand in term.operands]
        match term.name:
            case "abs":
                return f"|{parts[0]}|", _ATOM
            case "ceil":
                return f"⌈{parts[0]}⌉", _ATOM
            case "sqrt" | "cbrt":
                sign = "√" if term.name == "sqrt" else "∛"
                return sign + replace(self, stacked=False)._tight(term.operands[0], _ATOM), _POWER
            case "max" | "min" if self.voice.html and self.digits is not None:
                index = [float(operand) for operand in term.operands].index(term) if term == term else 0
                parts[index] = f'<b class="governs">{parts[index]}</b>'
            case name if name.endswith("°"):
                angle = parts[0] if self.digits is None else self._tight(term.operands[0], _ATOM) + "°"
                return f"{name[:-1]}({angle})", _ATOM
        return f"{term.name}({'; '.join(parts)})", _ATOM
