"""What `column` and `pile` report of their sections, against a separate fibre integration and lone loads."""

from math import atan2, hypot

import numpy as np
import pytest

from betoncheck.core.checks import passes, severity, worst
from betoncheck.core.result import sheet_of
from betoncheck.project.run import run_unguarded
from betoncheck.section import Bar, Circle, ConcreteLaw, Polygon, Section, SteelLaw, find_threshold, rectangle
from tests.properties.strategies import holds_near_the_limit, outcome, scaled, unity_of, with_input
from tests.section.fibres import Fibres

KNOWN_LAWS = dict.fromkeys(("stress_block", "steel_branch", "steel", "confinement", "biaxial", "design"))
KNOWN_LAWS["concrete"] = "C30/37"


def outline_of(shape, values):
    if shape["shape"] == "circle":
        return Circle(values.get("D_calc", shape["D"]))
    if shape["shape"] == "rectangle":
        return rectangle(shape["b"], shape["h"])
    rings = [[tuple(point) for point in ring] for ring in (shape["points"], *shape.get("holes", ()))]
    return Polygon(rings[0], rings[1:]).centred()


@pytest.mark.parametrize("kind", ["column", "pile"])
def test_reported_strains_integrate_back_to_the_reported_forces(kind):
    checked = []

    @holds_near_the_limit(kind)
    def check(calculation, rng):
        load = rng.choice(calculation["input"]["loads"])
        load = {key: value for key, value in load.items() if key.startswith(("N_Ed", "M_Ed"))}
        calculation = with_input(calculation, KNOWN_LAWS | {"loads": [load]})
        result = run_unguarded(calculation | {"code": "ec2-2004", "parameters": {}})
        values, given = result.values, calculation["input"]
        if not (values.get("M_Rd") and values.get("x_u")):
            return
        table = next(table for table in sheet_of(result).tables if table.title == "Bar forces at failure")
        y, z, area, strain, _, _ = np.array(table.rows).T
        places = np.column_stack([np.ones_like(y), y, z])
        if np.linalg.matrix_rank(places - places.mean(axis=0), tol=50) < 2:
            return
        eps_0, per_y, per_z = np.linalg.lstsq(places, strain)[0]
        section = Section(
            outline_of(given["section"], values),
            map(Bar, y, z, area, 0 * area),
            ConcreteLaw(values["f_cd"], 2.0, 3.5),
            SteelLaw(500 / 1.15),
            displace=given.get("bars_displace_concrete", False),
        )
        N, M_y, M_z = Fibres(section).integrate(lambda y, z: eps_0 + per_y * y + per_z * z)
        # The table rounds strains to 0.001 ‰ and places to 0.1 mm.
        slack, size = 2e-3 * section.N_max, max(section.outline.width, section.outline.height)
        assert pytest.approx(1e3 * load.get("N_Ed", 0), abs=slack) == N
        assert hypot(M_y, M_z) == pytest.approx(1e6 * values["M_Rd"], abs=slack * size / 2)
        low, top = section.outline.extent(atan2(per_y, per_z))
        kappa = hypot(per_y, per_z)
        assert kappa * values["x_u"] == pytest.approx(eps_0 + kappa * top, rel=0.02, abs=0.1 * kappa)
        if kind == "pile":
            assert values["eps_s"] == pytest.approx(max(0, -strain.min()), abs=1e-3)
        else:
            fibres = [eps_0 + kappa * top, eps_0 + kappa * low]
            assert [values["eps_c_max"], values["eps_c_min"]] == pytest.approx(fibres, rel=0.02, abs=0.02)
            turn = atan2(M_z, M_y) - atan2(values["M_Edz"], values["M_Edy"])
            assert hypot(M_y, M_z) * abs(np.sin(turn / 2)) < slack * size / 4
        checked.append(calculation)

    check()
    assert checked


def test_a_batch_passes_no_load_that_fails_alone():
    """Sixty loads close in on the limit from both sides, behind a heavy one that governs the batch."""

    @holds_near_the_limit("column")
    def check(calculation, rng):
        alone = with_input(
            calculation, {"loads": [rng.choice(calculation["input"]["loads"])], "design": None}
        )
        limit = find_threshold(lambda factor: passes(unity_of(scaled(alone, factor))), 3, 0.3, x_tol=1e-4)
        if limit is None:
            return
        factors = [1.2 * limit, *(limit * (1 + side * 1e-5 * 1.3**i) for i in range(30) for side in (1, -1))]
        loads = [scaled(alone, factor)["input"]["loads"][0] for factor in factors]
        per_load = sheet_of(outcome(with_input(alone, {"loads": loads}))).per_load
        unities = {
            index: worst(found.unity for found in checks.values() if found.check.group == "strength")
            for index, checks in per_load.items()
        }
        passed = sorted((index for index in unities if passes(unities[index])), key=factors.__getitem__)
        for index in passed[-2:]:
            assert severity(unity_of(with_input(alone, {"loads": [loads[index]]}))) <= 1 + 1e-9

    check()
