"""Making things worse never mends a failed check. docs/false-passes.md explains each exception."""

from itertools import pairwise

import pytest

from betoncheck.calculators import calculator, kinds
from betoncheck.codes.loads import SERVICE_STATES
from betoncheck.codes.materials import CONCRETE_CLASSES
from betoncheck.core.checks import severity
from tests.properties.exceptions import Step, explained
from tests.properties.strategies import holds_near_the_limit, outcome, scaled, with_input


def kinds_with(*keys):
    return [kind for kind in kinds() if calculator(kind).inputs.fields.keys() & keys]


def mended(before, after):
    """The checks that failed, and now pass or have left a result that passes."""
    for name, check in before.checks.items():
        if check.counts and severity(check.unity) > 1 + 1e-6:
            now = after.checks.get(name)
            if now.ok if now and now.counts else severity(after.unity) <= 1:
                yield name


def assert_never_mends(change, ladder):
    """`ladder` holds calculations that get worse and worse."""
    accepted = [(rung, result) for rung in ladder if not (result := outcome(rung)).errors]
    for (milder, before), (worse, after) in pairwise(accepted):
        step = Step(change, milder, worse, before, after)
        assert [name for name in mended(before, after) if not explained(step, name)] == [], (milder, worse)


def another_load(calculation, rng, states):
    """One of the loads with other sizes and signs, in one of these states."""
    fields = calculator(calculation["kind"]).inputs.fields["loads"].item.record.fields
    load = dict(rng.choice(calculation["input"].get("loads") or [{}]), name="added")
    for key in load:
        if getattr(fields[key], "action", False):
            load[key] *= rng.choice([0, 0.1, 0.5, 1, 1.5, -1 if fields[key].min < 0 else 1])
    return load | {"state": rng.choice(states)} if "state" in fields and "cycles" not in load else load


def with_load(calculation, load, rng):
    loads = list(calculation["input"].get("loads", []))
    loads.insert(rng.randint(0, len(loads)), load)
    return with_input(calculation, {"loads": loads})


@pytest.mark.parametrize("kind", kinds())
def test_scaling_up_the_loads(kind):
    @holds_near_the_limit(kind)
    def check(calculation, rng):
        factors = (rng.uniform(0.05, 0.9), 1, rng.uniform(1, 1.2), rng.uniform(1.2, 3), rng.uniform(3, 50))
        assert_never_mends("loads", [scaled(calculation, factor) for factor in factors])

    check()


@pytest.mark.parametrize("kind", kinds_with("loads"))
def test_adding_a_load(kind):
    @holds_near_the_limit(kind)
    def check(calculation, rng):
        added = another_load(calculation, rng, ["uls", "uls", "uls", "accidental", *SERVICE_STATES])
        assert_never_mends("added", [calculation, with_load(calculation, added, rng)])

    check()


@pytest.mark.parametrize("kind", kinds_with("actions"))
def test_adding_a_variable_action(kind):
    """It may be absent, so it widens every envelope."""

    @holds_near_the_limit(kind)
    def check(calculation, rng):
        actions = calculation["input"]["actions"]
        added = {key: rng.uniform(-60, 60) for key in ("N", "M_y")} | {"type": rng.choice(["B", "H", "wind"])}
        more = with_input(calculation, {"actions": [added, *actions]})
        assert_never_mends("added", [calculation, more])
        before, after = outcome(calculation).values, outcome(more).values
        for name in before.keys() & after.keys():
            sign = {"max": 1, "min": -1}.get(name.rpartition("_")[2], 0)
            assert not sign or sign * (after[name] - before[name]) > -1e-9, name

    check()


@pytest.mark.parametrize("kind", kinds_with("loads"))
def test_a_service_load_changes_no_ultimate_check(kind):
    @holds_near_the_limit(kind)
    def check(calculation, rng):
        added = another_load(calculation, rng, SERVICE_STATES)
        before, after = outcome(calculation), outcome(with_load(calculation, added, rng))
        if (
            added.get("state") in SERVICE_STATES
            and not after.errors
            and "optimise" not in calculation["input"]
        ):
            assert ultimate(after) == ultimate(before)

    def ultimate(result):
        return {name: check.unity for name, check in result.checks.items() if check.group == "strength"}

    check()


@pytest.mark.parametrize("kind", kinds_with("concrete"))
def test_weakening_the_concrete(kind):
    @holds_near_the_limit(kind)
    def check(calculation, rng):
        classes = list(CONCRETE_CLASSES)
        picked = sorted(rng.sample(classes, 4), key=classes.index, reverse=True)
        assert_never_mends("concrete", [with_input(calculation, {"concrete": name}) for name in picked])

    check()


@pytest.mark.parametrize("kind", kinds_with("steel"))
def test_weakening_the_steel(kind):
    @holds_near_the_limit(kind)
    def check(calculation, rng):
        grades = [{"f_yk": f_yk} for f_yk in (rng.uniform(500, 600), 500, rng.uniform(400, 500))]
        assert_never_mends("steel", [with_input(calculation, {"steel": grade}) for grade in grades])

    check()
