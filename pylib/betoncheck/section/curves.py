"""Points on the resistance surface, for charts. Forces are in N and moments in Nmm."""

from math import atan2, cos, pi, sin

from .contour import Cut, moment_across, moment_along
from .geometry import Point
from .integrate import Resultant
from .model import PATH_END, Section
from .state import State


def interaction_diagram(section: Section, direction: float = 0.0, points: int = 40) -> list[Point]:
    """The closed curve of (N, M) for moments in one direction: 0 for M_y, π/2 for M_z.

    It runs from tension to compression with the highest moments, in about `points` points, and back with
    the lowest. No moment acts about the other axis.
    """
    highest = _meridian(section, direction, points)
    sides = [highest] if section.doubly_symmetric else [highest, _meridian(section, direction + pi, points)]
    noise = 1e-9 * (section.outline.width + section.outline.height) * (section.N_max - section.N_min)
    if any(abs(moment_across(state, direction)) > noise for side in sides for state in side):
        cuts = [Cut(section, N, direction) for N in force_levels(section, points // 2)]
        sides = [[s for cut in cuts if (s := cut.far())], [s for cut in cuts if (s := cut.near())]]
    up, *down = ([(min(s.N, section.N_max), moment_along(s, direction)) for s in side] for side in sides)
    back = down[0] if down else [(N, -M) for N, M in up]
    return [*up, *reversed(back), *up[:1]]


def _meridian(section: Section, angle: float, points: int) -> list[State]:
    """States along the limit path, closest together where the neutral axis lies within the section."""
    turning = points // 4
    stretching = points // 5 if section.path_start < 0 else 0
    bending = points - turning - stretching - 1
    places = [section.path_start * (1 - i / stretching) for i in range(stretching)]
    places += [i / bending for i in range(bending)]
    places += [1 + (i / turning) ** 1.5 for i in range(turning)]
    states = [section.on_path(t, angle) for t in (*places, PATH_END)]
    if section.concrete.may_narrow:
        return [s for state in states if (s := _with_narrowing(section, state))]
    return states


def _with_narrowing(section: Section, state: State) -> State | None:
    return section.limit_state(state.N, state.angle) if section.narrows(state) else state


def force_levels(section: Section, count: int) -> list[float]:
    """Forces strictly between the axial resistances, closest together near both."""
    span = section.N_max - section.N_min
    return [section.N_min + span * (1 - cos(pi * (i + 0.5) / count)) / 2 for i in range(count)]


def moment_contour(section: Section, N: float, points: int = 48) -> list[Point]:
    """The closed curve of (M_y, M_z) under `N`; empty beyond the axial resistance.

    `points` is a multiple of 4.
    """
    aspect = section.outline.height / section.outline.width
    count = points // 4 + 1 if section.doubly_symmetric else points
    curve: list[Point] = []
    guess = None
    for i in range(count):
        turn = 2 * pi * i / points
        found = section.locate(N, atan2(aspect * sin(turn), cos(turn)), guess)
        state = _with_narrowing(section, found[1]) if found else None
        if found is None or state is None:
            return []
        guess = found[0]
        curve.append((state.M_y, state.M_z))
    if section.doubly_symmetric:
        curve += [(-M_y, M_z) for M_y, M_z in reversed(curve[:-1])]
        curve += [(M_y, -M_z) for M_y, M_z in reversed(curve[1:-1])]
    return [*curve, curve[0]]


def interaction_surface(section: Section, levels: int = 20, points: int = 48) -> list[list[Resultant]]:
    """Closed rings of (N, M_y, M_z), all of one length, from the tip in tension to that in compression."""
    rings = [
        [(N, M_y, M_z) for M_y, M_z in moment_contour(section, N, points)]
        for N in force_levels(section, levels)
    ]
    tips = (section.on_path(t, 0.0) for t in (section.path_start, PATH_END))
    first, last = ([(tip.N, tip.M_y, tip.M_z)] * (points + 1) for tip in tips)
    return [first, *filter(None, rings), last]
