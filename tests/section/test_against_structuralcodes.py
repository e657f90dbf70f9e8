"""The engine against the exact (Marin) integrator of structuralcodes, on seeded random columns."""

import random
from math import hypot, pi

import pytest
from structuralcodes.geometry import RectangularGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
from structuralcodes.sections import BeamSection

from betoncheck.section import ConcreteLaw, RaySolver, Section, SteelLaw, rectangle, round_bar


@pytest.mark.parametrize("seed", range(6))
def test_biaxial_resistance(seed):
    rng = random.Random(seed)
    b, h, f_cd = rng.uniform(300, 700), rng.uniform(300, 900), rng.uniform(15, 33)
    places = [(y * (b / 2 - 50), z * (h / 2 - 50)) for y in (-1, 1) for z in (-1, 0, 1)]
    bars = [round_bar(y, z, rng.choice([16, 20, 25])) for y, z in places]
    section = Section(rectangle(b, h), bars, ConcreteLaw(f_cd, 2.0, 3.5), SteelLaw(435, eps_ud=45))
    geometry = RectangularGeometry(b, h, GenericMaterial(2400, ParabolaRectangle(f_cd)))
    steel = GenericMaterial(7850, ElasticPlastic(200000, 435, eps_su=0.045))
    for bar in bars:
        geometry = add_reinforcement(geometry, (bar.y, bar.z), bar.dia, steel)
    N = rng.uniform(0, 0.5) * section.N_max
    peer = BeamSection(geometry).section_calculator.calculate_bending_strength(rng.uniform(0, 2 * pi), n=-N)
    # The peer takes tension as positive, and its M_z turns the other way.
    found = RaySolver(section).resistance(N, -peer.m_y, peer.m_z)
    assert found.far == pytest.approx(hypot(peer.m_y, peer.m_z), rel=1e-3)
