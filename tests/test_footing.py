"""The footing: its warnings, refusals and failures, punching, and a seeded sweep."""

import random
import re

import pytest

from betoncheck.core.result import sheet_of
from betoncheck.project.run import run_unguarded
from tests.support import example, reasons, refused, run, strict_json, warns

PAD, SAND, STRIP = range(3)


def with_wind(**effects):
    return {"actions": [{"type": "permanent", "N": 300}, {"type": "wind"} | effects]}


@pytest.mark.parametrize("index", range(3))
def test_examples_pass_without_warnings(index):
    result = run("footing", index=index)
    assert (result.ok, result.warnings) == (True, ())


def punching_alone(loads):
    bars = {"dia": 16, "spacing": 150}
    given = {
        "concrete": "C30/37",
        "section": {"shape": "rectangle", "b": 400, "h": 400},
        "d_z": 542,
        "d_y": 526,
    }
    given |= {"bars_y": bars, "bars_z": bars, "footing": {"b": 2600, "l": 2600}, "loads": loads}
    return run_unguarded({"kind": "punching", "annex": "BE", "input": given}, detailed=False)


def test_punching_is_that_of_the_column_force_without_the_weight():
    result, alone = run("footing"), punching_alone([{"V_Ed": 1.35 * 800 + 1.5 * 450}])
    assert result.checks["punching"].unity == pytest.approx(alone.unity)
    assert result.values["a_crit"] == alone.values["a_crit"]
    assert any("Punching under" in group["heading"] for group in result.to_dict()["steps"])
    assert (
        run("footing", parameters={"k_shear_footing": 1.25}).checks["punching"] == result.checks["punching"]
    )


@pytest.mark.parametrize("seed", range(4))
def test_punching_finds_the_worst_of_all_combinations(seed):
    rng = random.Random(seed)
    actions = [{"type": "permanent", "N": 900, "M_y": -40}] + [
        {
            "type": kind,
            "N": rng.uniform(-60, 60),
            "M_y": rng.uniform(-150, 150),
            "M_z": rng.uniform(-150, 150),
        }
        for kind in ("B", "snow", "wind")
    ]
    listed = run("combinations", {"actions": actions, "spans": None}).to_dict()["combinations"]
    loads = [
        {"V_Ed": load["N_Ed"], "M_Edy": load["M_Edy"], "M_Edz": load["M_Edz"]}
        for row in listed
        if (load := row["load"])["state"] == "uls"
    ]
    assert run("footing", {"actions": actions}).checks["punching"].unity == pytest.approx(
        punching_alone(loads).unity
    )


def test_a_thin_pad_punches_and_shows_the_warnings_of_punching():
    result = run("footing", {"h": 350, "column.b": 150, "bars_z.dia": 32, "bars_y.dia": 32})
    assert not result.checks["punching"].ok and not result.ok
    assert warns(result, "Punching: A side of the support")


def test_punching_uses_the_footings_own_concrete():
    weaker = run("footing", {"concrete": {"f_ck": 20}}).checks["punching"].unity
    assert weaker > 1.1 * run("footing").checks["punching"].unity


def test_a_column_resultant_outside_the_pad_never_passes_punching():
    result = run("footing", {"actions": [{"type": "permanent", "N": 10}, {"type": "wind", "M_y": 20}]})
    assert result.checks["bearing"].ok and result.checks["punching"].unity is None
    assert "Punching cannot be verified" in reasons(result)


@pytest.mark.parametrize(
    ("changes", "index", "check", "words"),
    [
        (with_wind(M_y=500), PAD, "overturning", "overturns"),
        (with_wind(M_z=-500), PAD, "overturning", "overturns"),
        (with_wind(N=-400), PAD, "overturning", "lifted off the ground"),
        (with_wind(H_z=200), SAND, "sliding", "slides"),
        (with_wind(H_y=-150) | {"soil": {"c_u": 20}}, SAND, "bearing", "no bearing resistance"),
    ],
)
def test_failures_in_plain_words(changes, index, check, words):
    result = run("footing", changes, index)
    assert not result.checks[check].ok
    assert words in reasons(result)


def test_a_footing_that_stands_only_under_characteristic_loads_has_no_bearing():
    result = run("footing", with_wind(M_y=420))
    assert result.checks["bearing"].unity is None and "bending_z" not in result.checks
    assert warns(result, "concrete is not checked")


def test_the_axes_are_alike():
    along_z = run("footing", with_wind(M_y=100, H_z=30) | {"soil": {"phi": 30, "c": 5}, "l": 3000})
    along_y = run("footing", with_wind(M_z=-100, H_y=-30) | {"soil": {"phi": 30, "c": 5}, "b": 3000})
    for check in ("overturning", "bearing", "sliding"):
        assert along_z.checks[check].unity == pytest.approx(along_y.checks[check].unity)
    assert along_z.values["M_face_z"] == pytest.approx(along_y.values["M_face_y"])


def test_too_large_a_moment_has_no_required_steel():
    result = run("footing", {"h": 200, "bars_z": {"dia": 32, "spacing": 100}})
    assert result.values["A_s_req_z"] is None and not result.checks["bending_z"].ok


def test_required_steel_just_passes_bending():
    values = run("footing").values
    result = run("footing", {"bars_z.spacing": 150 * values["A_s_z"] / values["A_s_req_z"]})
    assert result.checks["bending_z"].unity == pytest.approx(1)


@pytest.mark.parametrize(
    ("changes", "top", "words"),
    [
        (with_wind(M_y=220), {}, "leaves the kern"),
        (with_wind(M_y=280), {}, "a third of its side"),
        (with_wind(M_y=220), {}, "light side"),
        (with_wind(N=-220), {}, "pulls"),
        (with_wind(H_z=10), {}, "sliding is not checked"),
        ({"soil": {"phi": 30}}, {"annex": "NL"}, "layered soil"),
        ({}, {"parameters": {"k_shear_footing": 1.1}}, "raised by 1.1"),
        ({"design_approach": "DA2"}, {"annex": "EN"}, "Not used"),
        ({"bars_y": None, "bars_z": None, "cover": 60}, {}, "Not used"),
    ],
)
def test_warnings(changes, top, words):
    assert warns(run("footing", changes, **top), words)


def test_belgium_takes_no_xi_on_the_ground():
    result = run("footing", {"expression": "6.10ab"}, STRIP, parameters={"xi": 0.85})
    assert warns(result, "no reduction ξ")
    assert result.values["q_Ed"] == run("footing", index=STRIP).values["q_Ed"]


@pytest.mark.parametrize(
    ("changes", "index", "top", "field"),
    [
        ({"concrete": "C55/67"}, PAD, {}, "concrete"),
        ({"column.b": 2600}, PAD, {}, "column.b"),
        ({"column.h": 2600}, PAD, {}, "column.h"),
        ({"column": None}, PAD, {}, "column"),
        ({"wall": 200}, PAD, {}, "wall"),
        ({"wall": 900}, STRIP, {}, "wall"),
        ({"depth": 500}, PAD, {}, "depth"),
        ({"bars_y": None}, PAD, {}, "bars_y"),
        ({"bars_z": None}, PAD, {}, "bars_z"),
        ({"bars_z": {"dia": 32, "spacing": 30}}, PAD, {}, "bars_z.spacing"),
        ({"bars_z": {"dia": 40, "spacing": 45}, "h": 300}, PAD, {}, "bars_z"),
        ({"h": 150, "cover": 100}, PAD, {}, "cover"),
        ({"actions.0.V": 5}, PAD, {}, "actions.0.V"),
        ({"actions.0.q": 5}, STRIP, {}, "actions.0.q"),
        ({"actions.1.M_z": 5}, STRIP, {}, "actions.1.M_z"),
        ({"actions.1.H_y": 5}, STRIP, {}, "actions.1.H_y"),
        ({"soil.c_u": 50}, SAND, {}, "soil.c_u"),
        ({"soil.gamma": 10}, SAND, {}, "soil.gamma"),
        ({"soil.delta": 35}, SAND, {}, "soil.delta"),
        ({}, SAND, {"annex": "NL"}, "soil"),
        ({"design_approach": "DA2"}, SAND, {}, "design_approach"),
        ({}, PAD, {"code": "ec2-2023"}, "code"),
    ],
)
def test_refusals(changes, index, top, field):
    assert refused(run("footing", changes, index, **top)) == field


@pytest.mark.parametrize("index", range(3))
def test_the_marked_size_is_the_smallest_that_bears(index):
    name = run("footing", index=index).figure("size")["data"][-1]["name"]
    length = int(re.findall(r"\d+", name)[-1])
    given = example("footing", index=index)["input"]
    for l, passing in ((length, True), (length - 50, False)):
        size = {"l": l} | ({"b": given["b"] * l / given["l"]} if "b" in given else {})
        assert run("footing", size, index).checks["bearing"].ok is passing


def random_footing(rng):
    def force():
        return rng.choice([0, 0, 0, 1, -1]) * 10 ** rng.uniform(-2, 3)

    strip = rng.random() < 0.3
    keys = ("M_y", "H_z") if strip else ("M_y", "H_z", "M_z", "H_y")
    actions = [
        {"type": kind, "N": rng.choice([force(), 10 ** rng.uniform(1, 5)])} | {key: force() for key in keys}
        for kind in rng.sample(["permanent", "permanent", "B", "wind"], rng.randint(1, 3))
    ]
    soils = [
        {"q_allow": 1},
        {"q_Rd": 5000},
        {"phi": 15, "c": 30},
        {"phi": 45, "submerged": True},
        {"c_u": 40},
    ]
    changes = {
        "actions": actions,
        "soil": rng.choice(soils),
        "depth": None,
        "h": rng.choice([150, 600, 10000]),
    }
    changes |= {"l": rng.choice([401, 2000, 30000]), "b": rng.choice([401, 2000, 30000])}
    changes |= {"wall": 200, "b": None, "column": None, "bars_y": None} if strip else {}
    return changes | ({"bars_y": None, "bars_z": None} if rng.random() < 0.3 else {})


@pytest.mark.parametrize("seed", range(4))
def test_extreme_input_gives_a_result_or_a_refusal(seed):
    rng = random.Random(seed)
    for _ in range(15):
        result = run("footing", random_footing(rng), annex=rng.choice(["EN", "BE", "NL"]))
        assert strict_json(result.to_dict("nl"))["ok"] is result.ok
        assert all(strict_json(result.figure(name))["data"] for name in result.figures)
        assert result.errors or {"overturning", "bearing"} <= sheet_of(result).outcomes.keys()


def test_a_check_names_its_combination_in_the_note_and_has_no_load():
    result = run("footing")
    assert {result.governing_load, *(check.load for check in result.checks.values())} == {None}
    checks = result.to_dict()["checks"]
    assert checks["bearing"]["note"] == "Under G + Q + weight"
    assert checks["punching"]["note"].startswith("Under 1.35 G + 1.5 Q")
    assert "Bearing: fails under G + Q + weight." in reasons(run("footing", {"soil.q_allow": 100}))


@pytest.mark.parametrize("effects", [{"N": -220}, {"M_y": 200}])
def test_a_pad_that_hangs_warns_of_top_steel(effects):
    assert warns(run("footing", with_wind(**effects)), "top steel")


def test_a_strip_carries_a_wall_of_one_thin_leaf():
    assert run("footing", {"wall": 90, "h": 500}, index=STRIP).ok
