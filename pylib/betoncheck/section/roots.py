"""Searches along one variable. A search that fails returns None, never a number."""

from collections.abc import Callable
from math import isnan, sqrt

_MAX_STEPS = 200
_GOLDEN = (sqrt(5) - 1) / 2


def find_root(
    f: Callable[[float], float],
    a: float,
    b: float,
    *,
    f_a: float | None = None,
    f_b: float | None = None,
    x_tol: float | None = None,
    f_tol: float = 0.0,
) -> float | None:
    """Where `f` changes sign between `a` and `b`, by Brent's method; None if it does not, or is NaN.

    `f_a` and `f_b` save evaluating the ends. The search stops once |f| <= `f_tol`, or the bracket is
    narrower than `x_tol` (default 1e-13 of its first width). A jump across zero counts as a change of
    sign, so check the residual where `f` may jump. `f` may be infinite.
    """
    fa = f(a) if f_a is None else f_a
    if abs(fa) <= f_tol:
        return a
    fb = f(b) if f_b is None else f_b
    if isnan(fa) or isnan(fb):
        return None
    if abs(fb) > f_tol and (fa > 0) == (fb > 0):
        return None
    tol = max(1e-13 * abs(b - a) if x_tol is None else x_tol, 1e-15 * max(abs(a), abs(b))) / 2
    c, fc = a, fa
    step = previous = b - a
    for _ in range(_MAX_STEPS):
        if (fb > 0) == (fc > 0):
            c, fc = a, fa
            step = previous = b - a
        if abs(fc) < abs(fb):
            a, b, c, fa, fb, fc = b, c, b, fb, fc, fb
        half = (c - b) / 2
        if -f_tol <= fb <= f_tol or -tol <= half <= tol:
            return b
        trial = 0.0
        if abs(previous) > tol and abs(fa) > abs(fb):
            trial = fb * (a - b) / (fb - fa)
            if a != c:
                trial = (trial * fc - fb * fa * (c - b) / (fb - fc)) / (fc - fa)
        if 0 < trial / half < 1.5 and 2 * abs(trial) < abs(previous):
            previous, step = step, trial
        else:
            previous = step = half
        a, fa = b, fb
        b += step if abs(step) > tol else tol if half > 0 else -tol
        fb = f(b)
        if isnan(fb):
            return None
    return None


def find_threshold(holds: Callable[[float], bool], bad: float, good: float, *, x_tol: float) -> float | None:
    """The value nearest to `bad` at which `holds` is true, by bisection; None if it is false at `good`.

    The answer is always a value that was tried and held.
    """
    if holds(bad):
        return bad
    if not holds(good):
        return None
    for _ in range(_MAX_STEPS):
        if abs(good - bad) <= x_tol:
            break
        middle = (good + bad) / 2
        if holds(middle):
            good = middle
        else:
            bad = middle
    return good


def find_positive(f: Callable[[float], float], a: float, b: float, *, x_tol: float) -> float | None:
    """A point where `f`, which has one peak between `a` and `b`, is above zero; None if there is none."""
    left, right = b - _GOLDEN * (b - a), a + _GOLDEN * (b - a)
    f_left, f_right = f(left), f(right)
    while not (f_left > 0 or f_right > 0):
        if abs(b - a) <= x_tol:
            return None
        if f_left > f_right:
            b, right, f_right = right, left, f_left
            left = b - _GOLDEN * (b - a)
            f_left = f(left)
        else:
            a, left, f_left = left, right, f_right
            right = a + _GOLDEN * (b - a)
            f_right = f(right)
    return left if f_left > 0 else right
