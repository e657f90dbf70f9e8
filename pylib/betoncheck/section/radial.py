"""The resistance when force and moments grow together."""

from math import atan2, cos, hypot, nan, pi, sin
from typing import NamedTuple

from .contour import moment_across, moment_along
from .model import EXACT, PATH_END, Section
from .roots import find_root
from .state import State


class Radial(NamedTuple):
    """`factor` times the load lies on the resistance surface, at `state`."""

    factor: float
    state: State


def radial_resistance(section: Section, N: float, M_y: float, M_z: float = 0.0) -> Radial | None:
    """Where the ray from the origin through a load leaves the surface; None for a zero load or no result."""
    if not (N or M_y or M_z):
        return None
    size = section.outline.width + section.outline.height
    tolerance = EXACT * hypot(N * size, M_y, M_z)
    tried: dict[float, Radial] = {}

    def sideways(angle: float) -> float:
        """The moment along the neutral axis that is left over, per unit of load."""
        found = _on_meridian(section, N, M_y * cos(angle) + M_z * sin(angle), angle, size)
        if found is None:
            return nan
        tried[angle] = found
        return moment_across(found.state, angle) / found.factor - (M_z * cos(angle) - M_y * sin(angle))

    # Half a turn later the meridian is the same one, seen from behind, so the sign has changed.
    start = atan2(M_z, M_y)
    first = sideways(start)
    # Square to the load the meridian says nothing about a pure moment, so the brackets keep clear of that.
    angle = find_root(sideways, start, start + 1.5, f_a=first, f_tol=tolerance)
    if angle is None:
        angle = find_root(sideways, start + 1.5, start + pi, f_b=-first, f_tol=tolerance)
    if angle is None:
        return None
    if angle != start and not abs(sideways(angle)) <= 1e4 * tolerance:
        return None
    found = tried[angle]
    if section.narrows(found.state):
        reduced = radial_resistance(section.reduced, N, M_y, M_z)
        return Radial(reduced.factor, reduced.state._replace(narrowed=True)) if reduced else None
    return found


def _on_meridian(section: Section, N: float, M: float, angle: float, size: float) -> Radial | None:
    """The point of the closed N-M curve for this neutral axis that lies on the ray through (N, M)."""
    load = hypot(N, M / size)
    for side, moment in ((angle, M), (angle + pi, -M)) if load else ():
        state = _at_slope(section, side, size, atan2(N, moment / size))
        if state:
            factor = hypot(state.N, moment_along(state, side) / size) / load
            return Radial(factor, state) if factor > 0 else None
    return None


def _at_slope(section: Section, angle: float, size: float, slope: float) -> State | None:
    def off(t: float) -> float:
        state = section.on_path(t, angle)
        return atan2(state.N, moment_along(state, angle) / size) - slope

    t = find_root(off, section.path_start, PATH_END, f_tol=EXACT / 10)
    return None if t is None or abs(off(t)) > 1e-7 else section.on_path(t, angle)
