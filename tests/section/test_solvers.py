"""Closed forms, invariants and the edges of each solver."""

import random
from math import atan2, cos, hypot, inf, nan, pi, sin

import pytest

from betoncheck.section import (
    ESTIMATE_ERROR,
    Bar,
    Circle,
    ConcreteLaw,
    ElasticSection,
    Estimator,
    Polygon,
    RaySolver,
    Section,
    SteelLaw,
    compression_depth,
    interaction_diagram,
    interaction_surface,
    moment_along,
    moment_contour,
    moment_curvature,
    radial_resistance,
    rectangle,
    ring_of_bars,
    round_bar,
    tee,
)
from betoncheck.section.contour import Cut
from tests.section.fibres import random_section

PARABOLA, BLOCK, STEEL = ConcreteLaw(20, 2.0, 3.5), ConcreteLaw(20, 1.75, 3.5, block=0.8), SteelLaw(435)
CORNERS = [round_bar(y, z, 20) for y in (-100, 100) for z in (-200, 200)]
COLUMN = Section(rectangle(300, 500), CORNERS, PARABOLA, STEEL, pivot=True)
LOPSIDED = COLUMN.with_bars([round_bar(bar.y, bar.z, 12 if bar.z > 0 else 40) for bar in CORNERS])


def test_singly_reinforced_beam_has_the_textbook_resistance():
    state = COLUMN.with_bars([Bar(0, -200, 1000)]).limit_state(0)
    x = 435000 / (17 / 21 * 300 * 20)
    assert (state.x, state.M_y) == pytest.approx((x, 435000 * (450 - 99 / 238 * x)))


def test_axial_resistances_follow_pivot_branch_and_displacement():
    A_s = COLUMN.A_s
    assert (COLUMN.N_min, COLUMN.N_max) == pytest.approx((-435 * A_s, 3e6 + 400 * A_s))
    net = Section(COLUMN.outline, CORNERS, PARABOLA, STEEL, displace=True)
    assert net.N_max == pytest.approx(3e6 + 415 * A_s)
    inclined = Section(COLUMN.outline, CORNERS, PARABOLA, SteelLaw.inclined(435, 2e5, 1.08, 50, 45))
    assert inclined.N_min == pytest.approx(-A_s * 435 * (1 + 0.08 * (45 - 2.175) / (50 - 2.175)))


@pytest.mark.parametrize("N", [COLUMN.N_max, COLUMN.N_min, 1e9, -1e9, inf, nan])
def test_no_result_at_or_beyond_the_axial_resistance(N):
    assert COLUMN.limit_state(N) is None
    assert RaySolver(COLUMN).resistance(N, 1, 1) is None
    assert moment_contour(COLUMN, N) == []
    assert moment_curvature(COLUMN, N) is None


def test_block_loses_a_tenth_in_a_circle_and_where_a_hogging_tee_reaches_its_flange():
    circle = Section(Circle(400), ring_of_bars(6, 20, 150), BLOCK, STEEL)
    assert circle.N_max == pytest.approx(18 * circle.outline.area + 435 * circle.A_s)
    outline = tee(200, 400, 200, 800)
    bottom, top = outline.extent(0)
    beam = Section(outline, [Bar(0, top - 40, 500), Bar(0, bottom + 40, 500)], BLOCK, STEEL)
    in_web, in_flange = beam.limit_state(0, pi), beam.limit_state(1.5e6, pi)
    assert beam.forces(in_web).N_c == pytest.approx(20 * 200 * 0.8 * in_web.x)
    assert beam.forces(in_flange).N_c == pytest.approx(18 * (200 * 200 + 800 * (0.8 * in_flange.x - 200)))
    assert not beam.limit_state(3.5e6).narrowed


def test_a_contour_beside_the_origin_has_a_near_end_and_can_be_missed():
    solver, N = RaySolver(LOPSIDED), 0.9 * LOPSIDED.N_max
    found = solver.resistance(N, -1, 0)
    assert (found.near, found.far) == pytest.approx(
        (-LOPSIDED.limit_state(N).M_y, -LOPSIDED.limit_state(N, pi).M_y)
    )
    skew = solver.resistance(N, -1, 0.1)
    assert 0 < found.near < skew.near < skew.far < found.far
    assert [solver.resistance(N, *pair) for pair in ((1, 0), (0, 1), (0, 0), (-1, 3))] == [None] * 4


@pytest.mark.parametrize("seed", range(25))
def test_turning_and_mirroring_section_and_load_together_changes_nothing(seed):
    section, rng = random_section(seed), random.Random(seed)
    turn, flip = rng.uniform(0, 2 * pi), rng.choice([1, -1])

    def moved(y, z):
        return flip * (y * cos(turn) + z * sin(turn)), z * cos(turn) - y * sin(turn)

    outline = section.outline
    if isinstance(outline, Polygon):
        outer, *holes = ([moved(*point) for point in ring] for ring in outline.rings)
        outline = Polygon(outer, holes)
    bars = [Bar(*moved(bar.y, bar.z), bar.area) for bar in section.bars]
    twin = Section(
        outline, bars, section.concrete, section.steel, pivot=section.pivot, displace=section.displace
    )
    for _ in range(4):
        N, M_y, M_z = rng.uniform(section.N_min, section.N_max), rng.gauss(0, 1), rng.gauss(0, 1)
        first = RaySolver(section).resistance(N, M_y, M_z)
        second = RaySolver(twin).resistance(N, *reversed(moved(M_z, M_y)))
        assert (first and pytest.approx(first[:2], rel=1e-6)) == (second and second[:2])


@pytest.mark.parametrize("section", [COLUMN, LOPSIDED, random_section(3), random_section(4)])
def test_a_batch_gets_the_answers_of_lone_solves_and_of_plain_bracketing(section):
    solver, rng = RaySolver(section), random.Random(1)
    for _ in range(60):
        N, M_y, M_z = rng.uniform(section.N_min, section.N_max), rng.gauss(0, 1), rng.gauss(0, 1)
        found, direction = solver.resistance(N, M_y, M_z), atan2(M_z, M_y)
        assert found == RaySolver(section).resistance(N, M_y, M_z)
        far = Cut(section, N, direction).far()
        expected = max(0, moment_along(far, direction)) if far else 0
        assert (found.far if found else 0) == pytest.approx(expected, rel=1e-6)


def test_radial_resistance_without_a_moment_is_the_axial_one_unless_the_bars_are_off_centre():
    assert radial_resistance(COLUMN, 1e6, 0).factor == pytest.approx(COLUMN.N_max / 1e6)
    assert radial_resistance(COLUMN, -1e5, 0).factor == pytest.approx(COLUMN.N_min / -1e5)
    assert radial_resistance(LOPSIDED, -1e5, 0).factor < 0.5 * LOPSIDED.N_min / -1e5
    assert radial_resistance(COLUMN, 0, 0) is None


@pytest.mark.parametrize("section", [COLUMN, LOPSIDED, random_section(5)])
@pytest.mark.parametrize("direction", [0, pi / 2])
def test_the_diagram_is_closed_and_lies_on_the_surface(section, direction):
    curve = interaction_diagram(section, direction, 20)
    assert curve[0] == curve[-1]
    for N, M in curve[3:-3:3]:
        if 0.99 * section.N_max > N:
            found = radial_resistance(section, N, M * cos(direction), M * sin(direction))
            assert found.factor == pytest.approx(1, rel=1e-6)


def test_contour_and_surface_lie_on_the_resistance():
    rings = interaction_surface(COLUMN, 4, 12)
    assert [len(ring) for ring in rings] == [13] * 6
    for N, M_y, M_z in rings[2]:
        assert RaySolver(COLUMN).resistance(N, M_y, M_z).far == pytest.approx(hypot(M_y, M_z))


def test_named_points_of_the_curvature_diagram():
    curve = moment_curvature(COLUMN, 9e5)
    assert curve.decompression.eps_bottom == pytest.approx(0, abs=1e-6)
    assert curve.plastic.eps_top == pytest.approx(2.0)
    assert curve.yield_tension.strain(0, -200) == pytest.approx(-2.175)
    assert curve.yield_compression.strain(0, 200) == pytest.approx(2.175)
    assert moment_curvature(COLUMN, 2.5e6).yield_tension is None
    assert moment_curvature(COLUMN, -1e5).decompression is None


def test_cracked_beam_has_the_textbook_neutral_axis():
    elastic = ElasticSection(rectangle(300, 500), [Bar(0, -200, 1350)], 20000, 200000)
    state = elastic.solve(0, 1e8)
    x = 450 * ((0.1**2 + 0.2) ** 0.5 - 0.1)
    assert compression_depth(state) == pytest.approx(x)
    assert elastic.steel_tension(state) == pytest.approx(1e8 / (1350 * (450 - x / 3)))
    assert elastic.concrete_stress(state) == pytest.approx(2e8 / (300 * x * (450 - x / 3)))


def test_elastic_section_in_whole_tension_whole_compression_and_unloaded():
    elastic = ElasticSection(COLUMN.outline, CORNERS, 20000, 200000)
    pulled, pressed, idle = (elastic.solve(N, 0) for N in (-1e5, 1e6, 0))
    assert elastic.steel_tension(pulled) == pytest.approx(1e5 / COLUMN.A_s)
    assert elastic.concrete_stress(pressed) == pytest.approx(1e6 / (150000 + 10 * COLUMN.A_s))
    assert [compression_depth(state) for state in (pulled, pressed, idle)] == [0, 500, 0]


def test_plain_concrete_carries_no_tension():
    plain = ElasticSection(COLUMN.outline, [], 20000, 200000)
    assert plain.solve(-1e5, 0) is None
    assert plain.solve(1e5, 3e7) is None


@pytest.mark.parametrize("section", [COLUMN, LOPSIDED, random_section(6)])
def test_estimates_keep_well_within_their_stated_error(section):
    solver, rng = RaySolver(section), random.Random(2)
    estimator = Estimator(solver)
    for _ in range(100):
        N, ray = (
            rng.uniform(section.N_min, section.N_max),
            (rng.choice([-2, 0, 1]), rng.choice([-1, 0, 0, 3])),
        )
        exact = solver.resistance(N, *ray)
        assert estimator.ends(N, *ray) == (exact and pytest.approx(exact[:2], rel=ESTIMATE_ERROR / 2))
