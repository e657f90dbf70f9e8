from math import inf, nan, pi

import pytest

from betoncheck.section import (
    Bar,
    Circle,
    Polygon,
    bar_outside,
    bars_are_symmetric,
    bars_overlapping,
    box,
    find_root,
    find_threshold,
    polygon_fault,
    rectangle,
    ring_of_bars,
    round_bar,
    tee,
)

SQUARE = [(0, 0), (10, 0), (10, 10), (0, 10)]
HOLE = [(2, 2), (6, 2), (6, 6), (2, 6)]


def test_properties_of_a_box_a_tee_and_an_angle():
    hollow = box(400, 600, 100)
    assert (hollow.area, hollow.I_y) == pytest.approx((160000, (400 * 600**3 - 200 * 400**3) / 12))
    assert tee(200, 500, 100, 800).extent(0) == pytest.approx((-325, 175))
    angle = Polygon([(0, 0), (0, 2), (1, 2), (1, 1), (2, 1), (2, 0)])
    assert (*angle.centroid, angle.I_yz) == pytest.approx((5 / 6, 5 / 6, -1 / 3))


def test_a_segment_of_a_circle_equals_that_of_a_fine_polygon():
    fine = Polygon([bar[:2] for bar in ring_of_bars(2000, 0, 200)])
    assert Circle(400).zone(0.7, -60) == pytest.approx(fine.zone(0.7, -60), rel=1e-4)


def test_clearance_is_negative_outside_and_in_a_hole():
    assert [box(400, 600, 100).clearance(y, 0) for y in (170, 210, 0)] == pytest.approx([30, -10, -100])


@pytest.mark.parametrize(
    ("points", "holes", "fault"),
    [
        ([*SQUARE, SQUARE[0]], [HOLE], None),
        ([(0, 0), (5, 0), *SQUARE[1:]], [], None),
        ([(0, 0), (1, 1), (0, 0)], [], ("too_few_points", None)),
        ([(0, 0), (1, 1), (2, 2)], [], ("crosses_itself", None)),
        ([(0, 0), (10, 10), (10, 0), (0, 10)], [], ("crosses_itself", None)),
        ([(0, 0), (10, 0), (10, 10), (5, 0), (0, 10)], [], ("crosses_itself", None)),
        (SQUARE, [[(20, 2), (26, 2), (26, 6)]], ("hole_outside", 0)),
        (SQUARE, [[(2, 2), (16, 2), (6, 6)]], ("hole_outside", 0)),
        (HOLE, [SQUARE], ("hole_outside", 0)),
        (SQUARE, [HOLE, [(3, 3), (4, 3), (4, 4)]], ("holes_overlap", 1)),
    ],
)
def test_polygon_faults(points, holes, fault):
    assert polygon_fault(points, holes) == fault


def test_bars_must_lie_wholly_inside_and_may_touch():
    outline = rectangle(100, 100)
    assert bar_outside(outline, [round_bar(40, 0, 20)]) is None
    assert bar_outside(outline, [round_bar(41, 0, 20)])
    assert bar_outside(outline, [Bar(50, 0, 100)])
    assert bars_overlapping([round_bar(0, 0, 20), round_bar(20, 0, 20)]) is None
    assert bars_overlapping([round_bar(0, 0, 20), round_bar(19, 0, 20)])


def test_symmetry():
    assert [tee(200, 500, 100, 800).is_symmetric(*flips) for flips in ((-1, 1), (1, -1))] == [True, False]
    assert [bars_are_symmetric(ring_of_bars(5, 20, 150), *f) for f in ((-1, 1), (1, -1))] == [True, False]


def test_root_is_found_or_none():
    assert find_root(lambda x: x**3 - 2, 0, 5) == pytest.approx(2 ** (1 / 3), rel=1e-12)
    assert find_root(lambda x: inf if x < 1 else pi - x, 0, 5) == pytest.approx(pi)
    assert find_root(lambda x: x * x + 1, -1, 1) is None
    assert find_root(lambda x: x if abs(x) > 0.9 else nan, -1, 1) is None


def test_threshold_is_on_the_side_that_holds():
    assert 2 <= find_threshold(lambda x: x >= 2, 0, 5, x_tol=1e-3) <= 2.001
    assert find_threshold(lambda x: x >= 2, 3, 5, x_tol=1e-3) == 3
    assert find_threshold(lambda x: x >= 6, 0, 5, x_tol=1e-3) is None
