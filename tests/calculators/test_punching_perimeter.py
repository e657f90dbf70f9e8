"""Perimeters of lines and arcs, against their closed formulas and against a chain of points."""

import math

import numpy as np
import pytest

from betoncheck.calculators.punching.beta_2004 import closed_modulus
from betoncheck.calculators.punching.first_generation import U_1
from betoncheck.calculators.punching.perimeter import Area, Edges, Sector, around
from betoncheck.calculators.punching.support import Support
from betoncheck.core.formula import SILENT

AREAS = [Area(300, 900, False), Area(500, 500, True)]
FORMS = [Edges(), Edges(z=120), Edges(y=0), Edges(40, 250)]


@pytest.mark.parametrize("area", AREAS)
@pytest.mark.parametrize("form", FORMS)
def test_the_printed_length_is_that_of_the_drawn_perimeter(area, form):
    printed = Support(area, form, (), 200, False).whole_length(U_1, 400, SILENT, form)
    assert around(area, form, 400).length == pytest.approx(printed)


@pytest.mark.parametrize("area", AREAS)
@pytest.mark.parametrize("form", FORMS)
def test_overlapping_sectors_agree_with_counting_points(area, form):
    whole = around(area, form, 400)
    left = whole.outside([Sector(-0.3, 0.5), Sector(0.2, 1.1), Sector(2.9, 3.5)])
    points = np.array(whole.spread(10_000))
    angles = (np.arctan2(points[:, 1], points[:, 0]) + 0.3) % math.tau - 0.3
    kept, pitch = points[(angles > 1.1) & ((angles < 2.9) | (angles > 3.5))], whole.length / len(points)
    assert left.length == pytest.approx(len(kept) * pitch, rel=1e-3)
    assert left.centroid == pytest.approx(kept.mean(axis=0), abs=1)
    assert left.moduli == pytest.approx(abs(kept - kept.mean(axis=0)).sum(axis=0) * pitch, rel=2e-3)


def test_moduli_of_a_closed_perimeter_are_those_of_the_code():
    moduli = closed_modulus(300, 900, 400), closed_modulus(900, 300, 400)
    assert around(AREAS[0], Edges(), 400).moduli == pytest.approx(moduli)


def test_a_long_straight_keeps_its_ends_and_a_leg_the_part_next_to_the_arc():
    dropped = around(Area(2000, 1000, False), Edges(z=0), 100, longest=600).dropped
    ends = [coordinate for line in dropped for point in line for coordinate in point]
    assert ends == pytest.approx([1100, -500, 1100, -100, 700, 600, -700, 600, -1100, -100, -1100, -500])
