"""Reading between the entries of a table."""

from collections.abc import Iterable
from itertools import pairwise


def interpolate(x: float, points: Iterable[tuple[float, float]]) -> float:
    """Linear between `points`, which are (x, y) in rising x. Outside them the end value holds."""
    table = list(points)
    if x <= table[0][0]:
        return float(table[0][1])
    for (x_0, y_0), (x_1, y_1) in pairwise(table):
        if not x >= x_1:  # a NaN comes out as NaN, not as the last entry
            return y_0 + (y_1 - y_0) * (x - x_0) / (x_1 - x_0)
    return float(table[-1][1])
