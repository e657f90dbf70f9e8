import random

import pytest

from betoncheck.calculators import calculator
from tests.support import example, refused, run, warns

KIND = "bonded-strips"


@pytest.mark.parametrize("seed", range(10))
def test_the_required_number_is_the_least_that_passes(seed):
    pick = random.Random(seed)
    changes = {
        "M_Ed": pick.uniform(4300, 9000),
        "t": pick.uniform(1, 12),
        "material": pick.choice(["cfrp", "steel"]),
    }
    required = run(KIND, changes).values["n_req"]
    assert [run(KIND, changes | {"n": n}).ok for n in (required - 1, required)] == [False, True]


def test_steel_strips_that_debond_before_they_yield_lower_the_old_resistance():
    thick = run(KIND, {"material": "steel", "E": None, "t": 25, "f_k": 355}).values
    assert thick["eps_fd"] == thick["eps_debond"]
    assert thick["k_s"] == pytest.approx(thick["eps_fd"] / (500 / 1.15 / 200))


def test_strips_never_weaken_the_wall():
    found = run(KIND, {"M_Ed": 4000, "eps_lim": 0.5, "n": 1}).values
    assert (found["M_Rd_total"], found["n_req"]) == (4200, 0)


def test_no_resistance_fails():
    result = run(KIND, {"M_Rd": 0, "n": 0})
    assert not result.ok and result.unity is None


@pytest.mark.parametrize(
    "words",
    ["mechanical anchorage", "through the floors", "nothing to the piles", "fire", "compression zone"],
)
def test_standing_warning(words):
    assert warns(run(KIND), words)


def test_warnings():
    assert [warns(run(KIND, {"M_Rd": M_Rd}), "more than twice") for M_Rd in (0, 4000, 4200)] == [
        False,
        True,
        False,
    ]
    assert [warns(run(KIND, {"eps_lim": limit}), "debond") for limit in (3, 5)] == [False, True]


@pytest.mark.parametrize(
    ("field", "changes"), [("f_k", {"E": 200001}), ("eps_lim", {"eps_lim": 11}), ("M_Ed", {"M_Ed": -1})]
)
def test_refusal(field, changes):
    assert refused(run(KIND, changes)) == field


def test_each_lever_makes_it_pass():
    changes = {"n": 10}
    failing = run(KIND, changes)
    assert not failing.ok
    for lever in calculator(KIND).levers:
        candidates = lever.changes(example(KIND, changes)["input"], failing.values)
        assert any(run(KIND, changes | change).ok for change in candidates), lever.label
