"""The inputs at which a false pass or another fault was once found, and the doubts that were tried."""

from math import cos, pi, sin

import pytest

from tests.properties.strategies import outcome
from tests.support import run, warns


def calculate(kind, code="ec2-2004", annex="EN", **given):
    result = outcome({"kind": kind, "code": code, "annex": annex, "input": {"concrete": "C30/37"} | given})
    assert not result.errors, result.errors
    return result


def uneven_column(load, scale=1.0, **given):
    rows = ((150, 1257 * scale), (-150, 113 * scale))
    bars = [{"layout": "point", "y": y, "z": z, "area": area} for y in (-150, 150) for z, area in rows]
    section = {"shape": "rectangle", "b": 400, "h": 400}
    return calculate("column", section=section, bars=bars, loads=[load], **given)


@pytest.mark.parametrize("moment", [0, 0.01, 60])
def test_the_minimum_eccentricity_finds_the_weak_side_of_an_offset_cage(moment):
    for angle in (0, pi / 2, pi):
        result = calculate(
            "pile",
            member="column",
            section={"shape": "circle", "D": 400},
            cover=60,
            cage_offset={"z": 20},
            bars=[{"layout": "ring", "n": 6, "dia": 25}],
            links={"dia": 8, "spacing": 200},
            loads=[{"N_Ed": 3250, "M_Edy": moment * cos(angle), "M_Edz": moment * sin(angle)}],
        )
        assert result.checks["bending"].unity > 1.9


def test_bowing_against_a_larger_end_moment_still_lowers_it():
    """The bow takes 58 kNm. What is left of M_Edy is on the weak side for M_Edz, whether or not it reverses."""
    unities = [
        uneven_column({"N_Ed": 2900, "M_Edy": M, "M_Edz": 185}, length=1000, buckling_z={"l_0": 0}).unity
        for M in (57.9, 58.1)
    ]
    assert min(unities) > 1 and unities[0] == pytest.approx(unities[1], abs=0.01)


@pytest.mark.parametrize(
    ("N", "M"), [(2900, 100), (3200, 150), (-100, 0), (-300, -40), (500, -100), (1500, 250)]
)
@pytest.mark.parametrize("member", [{}, {"length": 3000}])
def test_the_required_steel_of_uneven_bars_just_passes(N, M, member):
    load = {"N_Ed": N, "M_Edy": M}
    values = uneven_column(load, design=True, **member).values
    if values["A_s_req"] is None:
        assert all((uneven_column(load, scale, **member).unity or 2) > 1 for scale in (0.5, 1, 2, 3, 4.6))
    else:
        scale = values["A_s_req"] / values["A_s"]
        assert uneven_column(load, scale, **member).unity <= 1 + 1e-6
        assert (uneven_column(load, 0.98 * scale, **member).unity or 2) > 1


@pytest.mark.parametrize(("h", "ok"), [(300, False), (800, True)])
def test_a_pad_that_hangs_from_its_column_needs_a_top_that_holds(h, ok):
    actions = [{"type": "permanent", "N": 50}, {"type": "wind", "N": -280}]
    changes = {"b": 4000, "l": 4000, "h": h, "depth": 2000, "actions": actions}
    result = run("footing", changes)
    assert warns(result, "pulls")
    assert [name for name, check in result.checks.items() if not check.ok] == ["top_face"] * (not ok)


def test_a_service_load_that_crushes_a_pile_fails_its_crack_width():
    result = run("pile", {"loads": [{"state": "frequent", "N_Ed": 9000}]}, annex="NL")
    assert result.checks["crack_width"].unity is None and not result.ok


def test_a_pile_whose_bars_yield_in_one_position_reports_that_position():
    result = calculate(
        "pile",
        annex="NL",
        concrete="C35/45",
        member="precast_pile",
        section={"shape": "circle", "D": 900},
        cover=50,
        cage_offset={"y": 8, "z": 10},
        bars=[{"layout": "ring", "n": 6, "dia": 20}],
        links={"dia": 12, "spacing": 100},
        loads=[{"state": "frequent", "N_Ed": 224, "M_Edy": 318}],
    )
    assert result.checks["crack_width"].unity is None and result.values["sigma_s"] > 500


def test_a_strain_that_the_calculator_never_needs_is_reported_unused():
    assert warns(run("interface", {"concrete": {"f_ck": 30, "eps_c2": 1.8}}), "(concrete.eps_c2)")


def test_c_holds_where_the_stiffness_method_gives_way_to_the_curvature():
    changes = {"length": 7000, "second_order": "stiffness", "c": 8.5}
    assert run("column", changes, code="ec2-2023").values["c_y"] == 8.5


def test_in_tension_the_model_that_bends_better_counts():
    given = {
        "section": {"shape": "rectangle", "b": 500, "h": 250},
        "links": {"dia": 10, "spacing": 100},
        "bars": [{"layout": "perimeter", "n_b": 3, "n_h": 2, "dia": 16}],
        "loads": [{"N_Ed": -190, "M_Edz": 7.4}],
    }
    assert (
        calculate("column", confinement={"sigma_2": 0.74}, **given).checks
        == calculate("column", **given).checks
    )


def test_rows_at_one_level_crack_alike_in_either_order():
    rows = [{"face": "top", "n": n, "dia": 16} for n in (8, 3)]
    given = {
        "section": {"shape": "tee", "b_w": 300, "h": 600, "h_f": 150, "b_eff": 1200},
        "loads": [{"M_Edy": -265, "state": "quasi-permanent"}],
    }
    first, second = (calculate("beam", "pren-2021", bars=bars, **given) for bars in (rows, rows[::-1]))
    assert first.values["w_k"] == pytest.approx(second.values["w_k"])


def test_a_force_that_belies_the_load_level_in_fire_is_refused():
    assert [error.field for error in run("column-fire", {"loads.0.N_Ed": 57000}).errors] == ["mu_fi"]
