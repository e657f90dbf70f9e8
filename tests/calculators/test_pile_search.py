"""The lightest cages, against an exhaustive search of ordinary calculations."""

import random
from itertools import combinations, product

import pytest

from betoncheck.calculators.pile import fewer_types
from betoncheck.core.checks import worst
from betoncheck.project.run import run_unguarded
from tests.pile_tables import pile_table
from tests.support import refused, run, warns

LISTS = {"n": [6, 8, 11], "dia": [16, 20, 32], "link_dia": [8, 12], "spacing": [125, 300]}
KEYS = tuple(LISTS)
TABLE = 2


def varied_table(seed, count=4):
    rng = random.Random(seed)
    calculation = pile_table(
        count,
        seed,
        member=("uncased_pile", "column", "cased_pile", "precast_pile")[seed % 4],
        scale=rng.choice((0.7, 1.0, 1.4)),
        optimise=dict(LISTS),
        code="ec2-2023" if seed % 3 == 2 else "ec2-2004",
    )
    given = calculation["input"]
    given["links"] = {"type": rng.choice(("hoop", "spiral"))}
    if seed % 3 == 1:
        del given["cover"]
        cycle = {"state": "fatigue", "M_Edy": 10, "to": {"M_Edy": rng.uniform(30, 70)}, "cycles": 1e7}
        given["loads"].append(cycle | {"pile": "P1"})
    else:
        given["cage_offset"] = {"y": rng.choice((0, 10))}
    return calculation


def ordinary(calculation, label, cage):
    n, dia, link_dia, spacing = cage
    given = {key: value for key, value in calculation["input"].items() if key != "optimise"}
    given["bars"] = [{"layout": "ring", "n": n, "dia": dia}]
    given["links"] = given["links"] | {"dia": link_dia, "spacing": spacing}
    given["loads"] = [load for load in given["loads"] if load["pile"] == label]
    return run_unguarded(calculation | {"input": given}, detailed=False)


def cage_of(entry):
    return tuple(entry[key] for key in KEYS)


def worst_check(result):
    unity = worst(check.unity for check in result.checks.values())
    return float("inf") if unity is None else unity


@pytest.mark.parametrize("seed", range(6))
def test_the_search_equals_an_exhaustive_one(seed):
    calculation = varied_table(seed)
    result = run_unguarded(calculation)
    piles = result.to_dict()["piles"]
    cages = list(product(*LISTS.values()))
    tried = {label: {cage: ordinary(calculation, label, cage) for cage in cages} for label in piles}
    masses = {cage: tried["P1"][cage].values["mass"] for cage in cages}
    cages.sort(key=lambda cage: (masses[cage], cage[0], -cage[3]))
    passing = {label: [cage for cage in cages if tried[label][cage].ok] for label in piles}
    for label, entry in piles.items():
        assert entry["ok"] == bool(passing[label])
        if entry["ok"]:
            assert cage_of(entry) == passing[label][0]
            assert entry["unity"] == pytest.approx(tried[label][cage_of(entry)].unity)
        else:
            assert entry["closest"]["unity"] == pytest.approx(
                worst_check(tried[label][cage_of(entry["closest"])])
            )
    assert result.checks == {}
    assert result.unity == worst(entry["unity"] for entry in piles.values())

    solved = [found for found in passing.values() if found]
    assert solved
    pool = {found[0] for found in solved}
    pool |= set([cage for cage in cages if all(cage in found for found in solved)][:1])
    for most in (1, 2):
        totals = [
            sum(min(masses[cage] for cage in subset if cage in found) for found in solved)
            for subset in combinations(pool, min(most, len(pool)))
            if all(set(subset) & set(found) for found in solved)
        ]
        calculation["input"]["optimise"]["max_types"] = most
        limited = run_unguarded(calculation)
        assert limited.values["mass_total"] == pytest.approx(min(totals, default=result.values["mass_total"]))
        assert warns(limited, "No choice of") == (not totals)
        for label, entry in limited.to_dict()["piles"].items():
            assert not entry["ok"] or cage_of(entry) in passing[label]


@pytest.mark.parametrize("optimise", [{}, {"max_types": 3}])
def test_each_cage_from_the_default_lists_passes_as_an_ordinary_calculation(optimise):
    calculation = pile_table(25, seed=9, optimise=optimise)
    result = run_unguarded(calculation)
    assert result.ok and result.values["types"] <= optimise.get("max_types", 25)
    for label, entry in result.to_dict()["piles"].items():
        alone = ordinary(calculation, label, cage_of(entry))
        assert alone.ok
        assert (alone.unity, alone.values["mass"]) == pytest.approx((entry["unity"], entry["mass"]))


@pytest.mark.parametrize("seed", range(20))
def test_choosing_types_equals_trying_every_subset(seed):
    rng = random.Random(seed)
    masses = sorted(rng.uniform(10, 60) for _ in range(7))
    lightest = [rng.randrange(6) for _ in range(12)]
    serves = [{own} | {index for index in range(own, 7) if rng.random() < 0.8} for own in lightest]
    pool = fewer_types.Pool(masses, lightest, lambda index, pile: index in serves[pile])
    for size in (3, 1, 2, 5):
        totals = [
            sum(masses[min(found & set(subset))] for found in serves)
            for subset in combinations(range(7), size)
            if all(found & set(subset) for found in serves)
        ]
        choice = pool.choose(size)
        assert (choice is None) == (not totals)
        if choice:
            assert sum(masses[index] for index in choice.types) == pytest.approx(min(totals))
            assert all(index in found for index, found in zip(choice.types, serves, strict=True))


def test_too_many_subsets_are_chosen_greedily_and_it_says_so(monkeypatch):
    calculation = pile_table(10, optimise={"max_types": 3})
    exact = run_unguarded(calculation)
    monkeypatch.setattr(fewer_types, "MOST_SUBSETS", 5)
    greedy = run_unguarded(calculation)
    assert warns(greedy, "greedy") and not warns(exact, "greedy")
    assert greedy.ok and greedy.values["types"] <= 3
    assert greedy.values["mass_total"] >= exact.values["mass_total"] - 1e-9


def test_piles_that_cannot_share_a_cage_keep_their_own():
    """The bars that the tension pile needs put the other pile's compression zone too deep."""
    loads = [{"pile": "A", "N_Ed": -3300}, {"pile": "B", "N_Ed": 300, "M_Edy": 50}]
    result = run("pile", {"concrete": "C20/25", "loads": loads, "optimise.max_types": 1}, TABLE)
    assert warns(result, "No choice of 1 cage types")
    assert result.ok and result.values["types"] == 2


def test_a_pile_without_a_cage_fails_and_names_its_closest_miss():
    calculation = pile_table(1, optimise=LISTS)
    calculation["input"]["loads"] += [{"pile": "<b>Z</b>", "N_Ed": 2000, "V_Ed": 900}]
    result = run_unguarded(calculation)
    described = result.to_dict()
    miss = described["piles"]["<b>Z</b>"]
    assert (result.ok, result.unity, miss["ok"], miss["n"]) == (False, None, False, None)
    assert miss["closest"]["check"] == "shear"
    tried = [ordinary(calculation, "<b>Z</b>", cage) for cage in product(*LISTS.values())]
    detailed = [
        one for one in tried if all(one.checks[name].ok for name in ("bar_gap_min", "bar_gap_max", "A_s_max"))
    ]
    assert miss["closest"]["unity"] == pytest.approx(min(map(worst_check, detailed)))
    (reason,) = described["verdict"]["reasons"]
    assert "No cage in the lists passes for pile <b>Z</b>. The closest is" in reason
    schedule = described["tables"][0]
    assert schedule["main"] and schedule["failing"] == [1] and "closest" in schedule["rows"][1][1]
    assert [load["ok"] for load in described["loads"]] == [True] * 4 + [False]


def test_too_little_cover_leaves_every_pile_without_a_cage():
    result = run("pile", {"cover": 60}, TABLE)
    assert not result.ok and result.values["types"] == 0
    assert {entry["closest"]["check"] for entry in result.to_dict()["piles"].values()} == {"cover"}


def test_a_table_without_labels_is_one_pile():
    assert list(run("pile", {"loads": [{"N_Ed": 500}, {"M_Edy": 90}]}, TABLE).to_dict()["piles"]) == ["1"]


def test_piles_that_lack_a_state_are_named():
    assert warns(run("pile", {"loads.3.state": "uls"}, TABLE), "“frequent”, and lack its checks: P2")
    assert not warns(run("pile", index=TABLE), "lack its checks")


@pytest.mark.parametrize(
    ("field", "changes"),
    [
        ("loads.3.pile", {"loads.3.pile": None}),
        ("loads.3.state", {"loads.3.pile": "alone", "loads.3.state": "quasi-permanent"}),
        ("optimise", {"optimise": {"n": [60], "dia": [40]}}),
        ("optimise.dia", {"optimise.dia": []}),
        ("optimise.max_types", {"optimise.max_types": 0}),
        ("cage_offset", {"cage_offset": {"y": 70}}),
    ],
)
def test_refusal(field, changes):
    assert refused(run("pile", changes, TABLE)) == field


def test_progress_is_reported_pile_by_pile():
    reports = []
    run_unguarded(pile_table(12), progress=lambda done, total: reports.append((done, total)))
    assert [done for done, total in reports if total == 12] == list(range(1, 12))
