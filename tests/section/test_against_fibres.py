"""The engine against a separate fibre integration, on seeded random sections."""

import random
from math import hypot, pi

import numpy as np
import pytest

from betoncheck.section import ElasticSection, RaySolver, moment_curvature, radial_resistance
from tests.section.fibres import Fibres, random_section

SEEDS = range(20)


def force_between(section, part):
    return section.N_min + part * (section.N_max - section.N_min)


def assert_same_moments(state, expected):
    assert hypot(state.M_y - expected[1], state.M_z - expected[2]) <= 1e-3 * state.M


@pytest.mark.parametrize("seed", SEEDS)
def test_limit_state(seed):
    section, rng = random_section(seed), random.Random(seed)
    fibres = Fibres(section)
    for part in (0.06, rng.uniform(0.1, 0.9), 0.95):
        N, angle = force_between(section, part), rng.uniform(-pi, pi)
        assert_same_moments(section.limit_state(N, angle), fibres.limit(N, angle))


@pytest.mark.parametrize("seed", SEEDS)
def test_resistance_lies_on_the_ray_and_on_the_contour(seed):
    section, rng = random_section(seed), random.Random(seed)
    N, M_y, M_z = rng.uniform(0, 0.7) * section.N_max, rng.gauss(0, 1), rng.gauss(0, 1)
    found = RaySolver(section).resistance(N, M_y, M_z)
    expected = Fibres(section).limit(N, found.state.angle)
    assert expected[1:] == pytest.approx(
        np.array([M_y, M_z]) * found.far / hypot(M_y, M_z), abs=1e-3 * found.far
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_radial_resistance_is_a_multiple_of_the_load_on_the_surface(seed):
    section, rng = random_section(seed), random.Random(seed)
    load = rng.choice([0, -2e5, 3e5, 1e6]), rng.gauss(0, 1e8), rng.gauss(0, 1e8)
    factor, state = radial_resistance(section, *load)
    assert pytest.approx([factor * part for part in load], rel=1e-5, abs=1) == [state.N, state.M_y, state.M_z]
    assert_same_moments(state, Fibres(section).limit(state.N, state.angle))


@pytest.mark.parametrize("seed", SEEDS)
def test_cracked_strains_integrate_back_to_the_load(seed):
    section, rng = random_section(seed), random.Random(seed)
    elastic = ElasticSection(section.outline, section.bars, 11000, 200000, displace=section.displace)
    fibres = Fibres(section)
    for N in (-3e6, -1e5, 0, 3e5, 1e7):
        M_y, M_z = rng.gauss(0, 1e8), rng.gauss(0, 1e8)
        state = elastic.solve(N, M_y, M_z)
        back = fibres.integrate(state.strain, lambda e: 11 * np.maximum(e, 0), lambda e: 200 * e)
        forces = elastic.forces(state)
        inner = forces.N_c + forces.compression + forces.tension
        assert back[0] == pytest.approx(N, abs=1e-3 * inner)
        assert back[1:] == pytest.approx([M_y, M_z], abs=1e-3 * inner * state.H / 2)
        assert forces.N_c + forces.compression - forces.tension == pytest.approx(N, abs=1e-6 * inner)


@pytest.mark.parametrize("seed", SEEDS[:6])
def test_every_state_of_the_curvature_diagram_carries_the_force(seed):
    section = random_section(seed)
    N, fibres = 0.3 * section.N_max, Fibres(section)
    for state in moment_curvature(section, N).states:
        back = fibres.integrate(state.strain)
        assert back[0] == pytest.approx(N, rel=1e-3)
        assert back[1] == pytest.approx(state.M_y, abs=1e-4 * N * state.H)
