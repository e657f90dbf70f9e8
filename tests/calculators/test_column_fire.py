"""Columns and walls in fire: the tables, warnings, refusals and the longest duration."""

import pytest

from betoncheck.calculators.column_fire import equation, tables
from betoncheck.codes.fire_tables import FIRE_MINUTES
from betoncheck.core.result import sheet_of
from tests import support
from tests.support import refused, warns

TABLE, EQUATION, WALL, NEN = range(4)


def run(index, changes=None, **top):
    return support.run("column-fire", changes, index, **top)


def corner_bars(area, y=105, z=105):
    return [{"layout": "point", "y": i * y, "z": j * z, "area": area} for i in (-1, 1) for j in (-1, 1)]


def entries(belgian):
    """Every cell, with the terms of (5.7) other than R_a at l_0,fi = 3 m."""
    for minutes in FIRE_MINUTES:
        for eight in (False, True):
            for level, pairs in tables.column_levels(minutes, belgian, eight).items():
                load = equation.R_eta_fi(level, 0, 0.85 if belgian else 1)
                for b, a in pairs:
                    yield minutes, a, (load, equation.R_l(3000), equation.R_b(b), 12 * eight)


def test_the_belgian_table_is_the_equation_rounded():
    cells = list(entries(belgian=True))
    assert len(cells) == 176
    for minutes, a, terms in cells:
        assert a == pytest.approx(equation.a_fire(minutes, *terms), abs=0.5)


def test_each_european_pair_nearly_reaches_its_duration_by_the_equation():
    for minutes, a, (load, *others) in entries(belgian=False):
        assert equation.R(load, equation.R_a(a), *others) >= 0.98 * minutes


@pytest.mark.parametrize(
    ("index", "changes", "words"),
    [
        (TABLE, {"loads": None}, "not verified that the eccentricity"),
        (TABLE, {"cover": 52}, "surface reinforcement"),
        (TABLE, {"fire": 240}, "Method B"),
        (EQUATION, {"cover": 65}, "a = 80 mm"),
        (EQUATION, {"l_0_fi": 1900}, "l_0,fi = 2 m"),
        (EQUATION, {"section.h": 460}, "1.5 times the shorter"),
        (EQUATION, {"section.b": 460, "section.h": 460}, "b_eff = 450 mm"),
        (EQUATION, {"heated": "one_side"}, "(heated)"),
        (EQUATION, {"mu_fi": 0.3}, "(mu_fi)"),
        (WALL, {"fire": 60}, "cover for durability"),
        (NEN, {}, "NEN 6071 is withdrawn"),
        (NEN, {"section.b": 510, "section.h": 510}, "exceeds 500 mm"),
        (NEN, {"section.h": 400}, "square columns only"),
    ],
)
def test_warning(index, changes, words):
    assert warns(run(index, changes), words)


def test_a_wall_heated_on_one_side_reads_that_column_whatever_the_method():
    wall = {"fire": 90, "mu_fi": 0.35, "heated": "one_side", "method": "equation"}
    values = run(WALL, wall).values
    assert (values["size_min"], values["a_fire"]) == (120, 20)


@pytest.mark.parametrize("index", [TABLE, EQUATION, WALL])
def test_the_eurocode_examples_pass_without_a_warning(index):
    result = run(index)
    assert result.ok and result.warnings == ()


@pytest.mark.parametrize(
    ("index", "changes", "field"),
    [
        (TABLE, {"concrete": "C55/67"}, "concrete"),
        (TABLE, {"fire": 45}, "fire"),
        (TABLE, {"bars": corner_bars(300)[:3]}, "bars"),
        (TABLE, {"bars": corner_bars(1600)}, "bars"),
        (TABLE, {"loads.0.M_Edz_bottom": -115}, "loads"),
        (TABLE, {"loads.0.N_Ed": 0}, "loads.0.N_Ed"),
        (TABLE, {"loads.0.state": "uls"}, "loads.0.state"),
        (TABLE, {"mu_fi": 0.71}, "mu_fi"),
        (TABLE, {"N_Rd": 2600}, "mu_fi"),
        (TABLE, {"l_0_fi": 3001}, "l_0_fi"),
        (EQUATION, {"length": 6001}, "l_0_fi"),
        (EQUATION, {"N_Rd": 1000}, "mu_fi"),
        (EQUATION, {"cover": 10, "links": None}, "bars"),
        (EQUATION, {"section.b": 160}, "section"),
        (WALL, {"mu_fi": 0.8}, "mu_fi"),
        (WALL, {"length": 8001}, "length"),
        (NEN, {"member": "wall"}, "member"),
        (NEN, {"fire": 180}, "fire"),
        (NEN, {"loads": None}, "loads"),
        (NEN, {"section.b": 190}, "section"),
        (NEN, {"section.h": 610}, "section"),
        (NEN, {"section": {"shape": "circle", "D": 400}, "bars": corner_bars(300)}, "section"),
        (NEN, {"bars": corner_bars(300, z=121)}, "bars"),
        (NEN, {"bars": corner_bars(300)[:3]}, "bars"),
    ],
)
def test_refusal(index, changes, field):
    assert refused(run(index, changes)) == field


def test_the_second_generation_is_refused():
    assert refused(run(TABLE, code="ec2-2023")) == "code"


def test_a_refusal_names_the_method_that_reaches_further():
    assert "Choose the equation" in run(TABLE, {"length": 4000}).errors[0].message
    assert "Method B" in run(TABLE, {"length": 7000}).errors[0].message


def test_belgium_allows_a_larger_eccentricity():
    assert run(TABLE, {"loads.0.M_Edy": 300}, annex="BE").ok


@pytest.mark.parametrize("index", [TABLE, EQUATION, WALL, NEN])
def test_the_longest_duration_passes_and_the_next_does_not(index):
    result = run(index)
    longest = result.values["fire_longest"]
    assert run(index, {"fire": longest}).ok
    assert not run(index, {"fire": FIRE_MINUTES[FIRE_MINUTES.index(longest) + 1]}).ok
    assert any(f"passes: {longest} minutes" in table.title for table in sheet_of(result).tables)


def test_the_longest_duration_follows_the_verdict_under_entered_factors():
    assert run(NEN, {"loads.0.N_Ed": 300, "k_b": 0.01, "k_s": 0.01}).values["fire_longest"] == 60
    assert run(NEN, {"loads.0.N_Ed": 1900, "k_b": 1, "k_s": 1}).values["fire_longest"] == 90


def test_no_strength_never_passes():
    result = run(NEN, {"k_b": 0, "k_s": 0})
    assert (result.ok, result.unity, result.values["A_s_req"]) == (False, None, None)
    assert run(NEN, {"loads.0.N_Ed": 1e5}).values["fire_longest"] is None


def test_the_required_steel_gives_a_unity_of_one():
    required = run(NEN, {"bars": corner_bars(300), "cover": None, "links": None}).values["A_s_req"]
    assert run(NEN, {"bars": corner_bars(required / 4)}).unity == pytest.approx(1, abs=1e-5)


def test_the_axis_distance_of_the_equation_gives_the_required_duration():
    needed = run(EQUATION).values["a_fire"]
    assert run(EQUATION, {"cover": needed - 18}).values["R"] == pytest.approx(90)
