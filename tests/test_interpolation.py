import math

import pytest

from betoncheck.codes.interpolation import interpolate

TABLE = ((100, 1.0), (200, 0.85), (500, 0.7))


@pytest.mark.parametrize(("x", "y"), [(50, 1), (100, 1), (150, 0.925), (200, 0.85), (400, 0.75), (900, 0.7)])
def test_linear_inside_and_level_outside(x, y):
    assert interpolate(x, TABLE) == pytest.approx(y)


def test_nan_is_not_read_as_an_entry():
    assert math.isnan(interpolate(math.nan, TABLE))
