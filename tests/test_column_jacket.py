import random

import pytest

from betoncheck.calculators import calculator
from tests.support import example, refused, run, warns

KIND = "column-jacket"


@pytest.mark.parametrize("seed", range(10))
def test_the_required_thickness_brings_the_unity_to_one(seed):
    pick = random.Random(seed)
    changes = {"N_added": pick.uniform(900, 4000), "N_0": pick.uniform(0, 8147), "t": None}
    if seed % 2:
        changes["section"] = {"shape": "circle", "D": pick.uniform(500, 900)}
    sized = run(KIND, changes)
    assert sized.ok and sized.values["t"] % 5 == 0
    assert run(KIND, changes | {"t": sized.values["t_req"]}).unity == pytest.approx(1)


def test_a_column_with_enough_reserve_needs_no_jacket():
    found = run(KIND, {"N_added": 800, "t": None}).values
    assert (found["t_req"], found["t"]) == (0, 25)


def test_without_strain_left_no_jacket_passes():
    result = run(KIND, {"N_existing": 8900, "N_0": None, "t": None})
    assert (result.ok, result.values["t_req"], result.values["t"]) == (False, None, 25)
    assert warns(result, "jacking") and not warns(run(KIND), "jacking")


def test_warnings():
    assert warns(run(KIND), "not a code rule")
    assert warns(run(KIND, {"t": 301}), "half the least size")
    assert not warns(run(KIND, {"t": 300}), "half the least size")


@pytest.mark.parametrize(
    "changes", [{"N_Rd": 8147}, {"N_0": 8148}, {"N_added": 0}, {"t": 0}, {"jacket.creep": -1}]
)
def test_refusal(changes):
    assert [refused(run(KIND, changes))] == list(changes)


def test_each_lever_makes_it_pass():
    changes = {"N_0": 8147}
    failing = run(KIND, changes)
    assert not failing.ok
    for lever in calculator(KIND).levers:
        candidates = lever.changes(example(KIND, changes)["input"], failing.values)
        assert any(run(KIND, changes | change).ok for change in candidates), lever.label
