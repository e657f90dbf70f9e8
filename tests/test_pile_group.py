import random

import numpy as np
import pytest

from betoncheck.calculators import calculator
from betoncheck.core.result import sheet_of
from betoncheck.core.text import ENGLISH
from betoncheck.project.run import run_unguarded
from tests.support import example, refused, run, warns

ACTIONS = ("N_Ed", "M_Edy", "M_Edz")
ROW = [{"y_m": [-2, 0, 2], "z_m": [0]}]
SLANTING = [{"y_m": [at], "z_m": [0.7 * at]} for at in (-1.3, 0.1, 2.9)]
SQUARE = {"y_m": [-1, 1], "z_m": [-1, 1]}


def group(piles, *loads, **more):
    given = {"pile": {"k": 2e5, "R_c": 1000}, "piles": piles, "loads": list(loads)}
    return run_unguarded({"kind": "pile-group", "input": given | more})


def sent(result):
    return ENGLISH.deep(sheet_of(result).handovers[0].input())


def solved(springs, places, load):
    return springs * (places @ np.linalg.solve(places.T @ (springs[:, None] * places), load))


@pytest.mark.parametrize("seed", range(40))
def test_pile_forces_balance_the_load(seed):
    pick = random.Random(seed)
    piles = [
        {"y_m": [pick.uniform(-9, 9)], "z_m": [pick.uniform(-4, 12)], "k": pick.uniform(1e4, 1e6)}
        for _ in range(pick.randint(4, 25))
    ]
    old = pick.randint(3, len(piles))
    load, preload = (np.array([pick.uniform(-2e4, 5e4) for _ in ACTIONS]) for _ in range(2))
    piles = piles[:old] + [pile | {"new": True} for pile in piles[old:]]
    result = group(
        piles, dict(zip(ACTIONS, load, strict=True)), preload=dict(zip(ACTIONS, preload, strict=True))
    )
    forces = np.array([row["N_Ed"] for row in sent(result)["loads"]])
    places = np.array([(1, pile["z_m"][0], pile["y_m"][0]) for pile in piles])
    springs = np.array([pile["k"] for pile in piles])
    assert forces @ places == pytest.approx(load, abs=0.1)  # the forces are sent to the newton
    expected = solved(springs, places, load - preload)
    expected[:old] += solved(springs[:old], places[:old], preload)
    assert forces == pytest.approx(expected, abs=0.001)
    assert (result.values["P_max"], result.values["P_min"]) == pytest.approx((max(expected), min(expected)))


@pytest.mark.parametrize(
    ("piles", "load", "field"),
    [
        (ROW, {"N_Ed": 900, "M_Edy": 0.01}, "M_Edy"),
        ([{"y_m": [0], "z_m": [-2, 2]}], {"M_Edy": 500, "M_Edz": 5}, "M_Edz"),
        ([{"y_m": [-2, 0, 2], "z_m": [0.1]}], {"N_Ed": 900}, "M_Edy"),
        ([{"y_m": [0], "z_m": [0]}], {"N_Ed": 900, "M_Edz": 5}, "M_Edz"),
        (SLANTING, {"M_Edz": 5}, "M_Edz"),
    ],
)
def test_a_moment_about_a_single_row_is_refused(piles, load, field):
    assert refused(group(piles, {}, load)) == f"loads.1.{field}"


def test_a_row_takes_a_moment_along_it():
    found = group(ROW, {"N_Ed": 1500, "M_Edz": 400}).values
    assert (found["P_max"], found["P_min"], found["C_y"], found["C_z"]) == pytest.approx((600, 400, 0, 1.6e6))
    assert found["M_res_y_compression"] is None
    assert group(SLANTING, {"N_Ed": 900, "M_Edy": 70, "M_Edz": 100}).ok
    assert group(
        [{"y_m": [0.3], "z_m": [0.1]}], {"N_Ed": 900, "M_Edy": 90, "M_Edz": 270}
    ).unity == pytest.approx(0.9)


@pytest.mark.parametrize(
    ("field", "piles", "more"),
    [
        ("piles.1", [SQUARE, {"y_m": [1], "z_m": [1]}], {}),
        ("piles", [SQUARE | {"new": True}], {"preload": {}}),
        ("preload", [SQUARE, ROW[0] | {"new": True}], {}),
        ("preload.M_Edy", [*ROW, SQUARE | {"new": True}], {"preload": {"M_Edy": 10}}),
        ("piles.0.E", [SQUARE | {"k": 1e5, "E": 30000}], {}),
        ("piles.0.E", [SQUARE | {"length_m": 12}], {}),
        ("piles", [{"y_m": list(range(50)), "z_m": list(range(50))}], {}),
    ],
)
def test_refusal(field, piles, more):
    assert refused(group(piles, {"N_Ed": 100}, **more)) == field


def test_a_load_on_the_edge_of_the_kern_gives_no_tension():
    piles = [{"y_m": [-0.7, 0.7], "z_m": [-0.7, 0.7]}]
    assert all(group(piles, {"N_Ed": N, "M_Edy": 0.7 * N}).ok for N in range(1000, 1020))
    lifted = group(piles, {"N_Ed": 1000, "M_Edy": 700.1})
    assert lifted.unity is None and "no tensile resistance" in lifted.to_dict()["verdict"]["reasons"][0]


def test_the_weakest_pile_governs_rather_than_the_largest_force():
    piles = [SQUARE | {"R_t": 500}, {"y_m": [0], "z_m": [0], "k": 1e5, "R_c": 100}]
    assert group(piles, {"N_Ed": 1800}).unity == pytest.approx(2)
    assert group(piles, {"N_Ed": -90}).unity is None


def test_a_reserve_added_to_the_load_brings_the_check_to_one():
    found = run("pile-group").values
    pressed = run("pile-group", {"loads.0.M_Edy": 132550 + found["M_res_y_compression"]})
    assert pressed.checks["pile_compression"].unity == pytest.approx(1)
    assert run("pile-group", {"loads.0.N_Ed": 78648 + found["N_res"]}).unity == pytest.approx(1)


def test_no_number_of_unjacked_piles_relieves_overloaded_ones():
    found = group([SQUARE], {"N_Ed": 5000}, preload={"N_Ed": 4000}).values
    assert (found["n_extra"], found["n_extra_unjacked"]) == (1, None)


def test_a_spring_from_the_shaft_is_warned_of():
    assert warns(run("pile-group"), "leaves out the soil")
    assert not warns(run("pile-group", index=1), "leaves out the soil")


def test_each_pile_is_sent_with_its_extremes():
    loads = [{"name": name, "N_Ed": N} for name, N in (("mean", 2000), ("x" * 200, 3000), ("least", 1000))]
    rows = sent(group([SQUARE], *loads))["loads"]
    assert [(row["pile"], row["N_Ed"]) for row in rows] == [
        (f"P{n}", N) for n in range(1, 5) for N in (750, 250)
    ]
    assert rows[1]["name"] == "P1, least"
    accepted = run("pile", {"loads": rows})
    assert not accepted.errors and len(sheet_of(accepted).per_load) == 8


@pytest.mark.parametrize("changes", [{"pile.R_c": 2700, "pile.R_t": 10}, {"loads.1.N_Ed": 30000}])
def test_two_levers_make_it_pass(changes):
    failing, given = run("pile-group", changes), example("pile-group", changes)["input"]
    levers = calculator("pile-group").levers
    helps = [
        any(run("pile-group", changes | c).ok for c in lever.changes(given, failing.values))
        for lever in levers
    ]
    assert not failing.ok and sum(helps) == 2
