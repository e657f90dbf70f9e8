"""The tables of method A for columns, and those for walls: pairs of size and axis distance in mm."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from betoncheck.codes.interpolation import interpolate

Pair = tuple[float, float]
Levels = Mapping[float, Sequence[Pair]]
"""The pairs at each load level, narrowest first."""

_COLUMN_LEVELS = (0.2, 0.5, 0.7)
_WALL_LEVELS = (0.35, 0.7)

# Table 5.2a, at each load level. A star needs at least 8 bars.
_EUROPEAN = {
    30: ("200/25", "200/25", "200/32 300/27"),
    60: ("200/25", "200/36 300/31", "250/46 350/40"),
    90: ("200/31 300/25", "300/45 400/38", "350/53 450/40*"),
    120: ("250/40 350/35", "350/45* 450/40*", "350/57* 450/51*"),
    180: ("350/45*", "350/63*", "450/70*"),
    240: ("350/61*", "450/75*", ""),
}
_EUROPEAN_ONE_SIDE = {
    30: (155, 25),
    60: (155, 25),
    90: (155, 25),
    120: (175, 35),
    180: (230, 55),
    240: (295, 70),
}

# At each load level and width: two axis distances, of which the second needs at least 8 bars.
_BELGIAN_WIDTHS = (200, 250, 300, 350, 400, 450)
_BELGIAN = {
    30: (
        "25/25 25/25 25/25 25/25 25/25 25/25",
        "25/25 25/25 25/25 25/25 25/25 25/25",
        "26/25 25/25 25/25 25/25 25/25 25/25",
    ),
    60: (
        "25/25 25/25 25/25 25/25 25/25 25/25",
        "32/25 29/25 26/25 25/25 25/25 25/25",
        "42/35 39/32 37/29 34/26 31/25 28/25",
    ),
    90: (
        "29/25 26/25 25/25 25/25 25/25 25/25",
        "45/37 42/34 39/32 36/29 33/26 31/25",
        "  -/- 52/45 49/42 47/39 44/36 41/34",
    ),
    120: (
        "40/33 37/30 35/27 32/25 29/25 26/25",
        "  -/- 53/45 50/43 47/40 45/37 42/34",
        "  -/- 63/56 61/53 58/50 55/47 52/45",
    ),
    180: (
        "  -/- 56/49 54/46 51/43 48/40 45/38",
        "  -/-   -/- 69/62 66/59 64/56 61/53",
        "  -/-   -/-   -/- 77/69 74/66 71/64",
    ),
    240: (
        "  -/-   -/- 70/62 67/60 64/57 61/54",
        "  -/-   -/-   -/-  -/75 80/72 77/69",
        "  -/-   -/-   -/-   -/-   -/-  -/80",
    ),
}
_BELGIAN_ONE_SIDE = {
    30: (140, 25),
    60: (140, 25),
    90: (140, 25),
    120: (160, 35),
    180: (210, 55),
    240: (270, 70),
}

# Table 5.4: heated on one side and on two, at a load level of 0.35; then the same at 0.7.
_WALLS = {
    30: ((100, 10), (120, 10), (120, 10), (120, 10)),
    60: ((110, 10), (120, 10), (130, 10), (140, 10)),
    90: ((120, 20), (140, 10), (140, 25), (170, 25)),
    120: ((150, 25), (160, 25), (160, 35), (220, 35)),
    180: ((180, 40), (200, 45), (210, 50), (270, 55)),
    240: ((230, 55), (250, 55), (270, 60), (350, 60)),
}


class Requirement(NamedTuple):
    """`None` where the table has no figure."""

    size_min: float | None
    a_fire: float | None


def column_levels(minutes: int, belgian: bool, eight_bars: bool) -> Levels:
    """Without the entries that the number of bars rules out."""

    def european(row: str) -> list[Pair]:
        cells = [cell.rstrip("*").split("/") for cell in row.split() if eight_bars or "*" not in cell]
        return [(float(width), float(a)) for width, a in cells]

    def national(row: str) -> list[Pair]:
        cells = [cell.split("/")[eight_bars] for cell in row.split()]
        return [(float(width), float(a)) for width, a in zip(_BELGIAN_WIDTHS, cells, strict=True) if a != "-"]

    rows = map(national, _BELGIAN[minutes]) if belgian else map(european, _EUROPEAN[minutes])
    return dict(zip(_COLUMN_LEVELS, rows, strict=True))


def around(levels: Levels, mu_fi: float) -> Levels:
    """The tabulated levels that bracket μ_fi: one if it is a level itself, or is below them all."""
    below = max((level for level in levels if level <= mu_fi + 1e-9), default=min(levels))
    above = min(level for level in levels if level >= mu_fi - 1e-9)
    return {level: levels[level] for level in (below, above)}


def column(levels: Levels, mu_fi: float, b: float) -> Requirement:
    used = around(levels, mu_fi)
    if not all(used.values()):
        return Requirement(None, None)
    size_min = max(pairs[0][0] for pairs in used.values())
    if b < size_min:
        return Requirement(size_min, None)
    return Requirement(
        size_min, interpolate(mu_fi, [(level, interpolate(b, pairs)) for level, pairs in used.items()])
    )


def column_on_one_side(minutes: int, belgian: bool) -> Requirement:
    return Requirement(*map(float, (_BELGIAN_ONE_SIDE if belgian else _EUROPEAN_ONE_SIDE)[minutes]))


def wall(minutes: int, one_side: bool, mu_fi: float) -> Requirement:
    pairs = _WALLS[minutes][0 if one_side else 1 :: 2]
    return Requirement(
        *(
            float(interpolate(mu_fi, list(zip(_WALL_LEVELS, both, strict=True))))
            for both in zip(*pairs, strict=True)
        )
    )
