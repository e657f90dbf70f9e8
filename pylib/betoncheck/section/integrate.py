"""The force and moments of the concrete under a plane of strain.

The stress varies only with the level u, so Green's theorem turns each area integral into one along the
edges. Every edge is split where the law has a kink: the level part is exact, and the curved part takes
Gauss points. This is the innermost loop of every solver, hence the plain floats and inlined law.
"""

from functools import cache
from math import cos, pi, sin

from .geometry import Circle, Outline, Polygon
from .laws import ConcreteLaw

Resultant = tuple[float, float, float]
"""N, M_y and M_z."""


@cache
def _gauss(count: int) -> tuple[tuple[float, float], ...]:
    """Gauss-Legendre points and weights on 0..1."""
    rule = []
    for i in range(count):
        x, slope = cos(pi * (i + 0.75) / (count + 0.5)), 1.0
        for _ in range(6):
            lower, value = 1.0, x
            for order in range(2, count + 1):
                lower, value = value, ((2 * order - 1) * x * value - (order - 1) * lower) / order
            slope = count * (x * value - lower) / (x * x - 1)
            x -= value / slope
        rule.append(((1 + x) / 2, 1 / ((1 - x * x) * slope * slope)))
    return tuple(rule)


# Three points are exact for n = 1 and 2; other exponents have a weak singularity at ε_c.
_EXACT, _FRACTIONAL, _ARC = _gauss(3), _gauss(5), _gauss(8)


def concrete_resultant(
    outline: Outline, law: ConcreteLaw, s: float, c: float, top: float, eps_top: float, kappa: float
) -> Resultant:
    """The resultant for the strain `eps_top` at the level `top`, falling by `kappa` per mm below it.

    `s` and `c` are the sine and cosine of the angle.
    """
    if eps_top <= 0:
        return 0.0, 0.0, 0.0
    if kappa <= 0:
        force = law.stress(eps_top, eps_top) * outline.area
        return force, force * outline.centroid[1], force * outline.centroid[0]
    f, eps_c, _, n, block, _ = law
    if block:
        zero = full = top - block * eps_top / kappa
    else:
        zero = top - eps_top / kappa
        full = top - (eps_top - eps_c) / kappa
    if isinstance(outline, Polygon):
        force, along, across = _polygon(outline, s, c, zero, full, n)
    else:
        force, along, across = _circle(outline, zero, full, n)
    return f * force, f * (c * along - s * across), f * (s * along + c * across)


def _polygon(outline: Polygon, s: float, c: float, zero: float, full: float, n: float) -> Resultant:
    """The integrals of σ, σ·u and σ·v for a stress that rises from 0 at the level `zero` to 1 at `full`."""
    rule = _EXACT if n == 2.0 or n == 1.0 else _FRACTIONAL
    rise = full - zero
    force = along = across = 0.0
    for y1, z1, y2, z2 in outline.edges:
        u1 = y1 * s + z1 * c
        u2 = y2 * s + z2 * c
        if (u1 <= zero and u2 <= zero) or u1 == u2:
            continue
        v1 = y1 * c - z1 * s
        slope = (y2 * c - z2 * s - v1) / (u2 - u1)
        if u1 < u2:
            low, high, sign = u1, u2, 1.0
        else:
            low, high, sign = u2, u1, -1.0
        if high > full:
            start = low if low > full else full
            length = high - start
            u = start + 0.5 * length
            v = v1 + slope * (u - u1)
            spread = slope * length * length / 12.0
            length *= sign
            force += length * v
            along += length * (v * u + spread)
            across += length * (v * v + slope * spread)
            high = start
        if low < zero:
            low = zero
        if high > low:
            length = high - low
            scale = sign * length
            v_low, dv = v1 + slope * (low - u1), slope * length
            w_low, dw = (full - low) / rise, length / rise
            for x, weight in rule:
                v = v_low + dv * x
                strip = scale * weight * v * (1.0 - (w_low - dw * x) ** n)
                force += strip
                along += strip * (low + length * x)
                across += strip * v
    return force, along, 0.5 * across


def _circle(outline: Circle, zero: float, full: float, n: float) -> Resultant:
    """As `_polygon`, over the angle from the top, in which the width is smooth."""
    r = outline.radius
    start, end = outline.half_angle(full), outline.half_angle(zero)
    sine = sin(start)
    force = r * r * (start - sine * cos(start))
    along = 2 / 3 * (r * sine) ** 3
    span = end - start
    if span > 1e-9:
        rise, scale = full - zero, 2.0 * span
        for x, weight in _ARC:
            u = r * cos(start + span * x)
            strip = scale * weight * (r * r - u * u) * (1.0 - abs((full - u) / rise) ** n)
            force += strip
            along += strip * u
    return force, along, 0.0
