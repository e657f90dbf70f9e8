import csv
import json
import math

import pytest

from betoncheck import calculate
from betoncheck.calculators import kinds
from betoncheck.project.workbench.ready import ready_studies
from betoncheck.project.workbench.variables import variables
from betoncheck.project.workbench.work import Design
from betoncheck.worker import handle, slices
from tests.support import example


def call(op, **arguments):
    return json.loads(handle(json.dumps({"op": f"workbench.{op}", **arguments}), lambda *_: None))


def ask(op, **arguments):
    """Repeats the call as the page does. Returns the answer, or the message of its refusal."""
    while "error" not in (reply := call(op, patient=True, **arguments)):
        if "value" in reply["value"]:
            return reply["value"]["value"]
    return reply["error"]


def study(calculation, path, span, count=3, output="unity", codes=("ec2-2004",), **more):
    varied = {"path": path, "span": span, "count": count}
    return ask("study", calculation=calculation, varied=varied, codes=codes, output=output, **more)


def ready(kind, key, path, span, count=2, **settings):
    varied = {"path": path, "span": span, "count": count}
    return ask("example", kind=kind, key=key, settings=settings, varied=varied)


def numbers(plot):
    """The curves' values at each point, as in the CSV."""
    rows = list(csv.reader(plot["csv"].splitlines()))[1:]
    return [[float(cell) if cell else None for cell in row[1:-1]] for row in rows]


def test_the_depth_study_gives_the_figures_of_the_thesis():
    found = numbers(ready("punching", "3", "d", [350, 1000]))
    assert [[round(force) for force in row] for row in found] == [[1823, 1477, 1861], [10139, 5683, 7160]]


@pytest.mark.parametrize(
    "kind, key", [(kind, key) for kind in ("punching", "interface") for key in ready_studies(kind)]
)
def test_every_ready_study_is_drawn_without_gaps(kind, key):
    found = ready_studies(kind)[key]
    plot = ready(kind, key, found.varied, found.span, 4)
    assert all(value > 0 for row in numbers(plot) for value in row)
    assert plot["gaps"] == []


def test_the_true_capacity_is_the_load_at_which_the_calculator_reaches_unity():
    capacity = numbers(ready("punching", "11", "dia", [12, 13]))[0][1]
    assert numbers(ready("punching", "11", "dia", [12, 13], capacity="thesis"))[0][1] > capacity
    slab = {
        "concrete": "C35/45",
        "section": {"shape": "rectangle", "b": 400, "h": 400},
        "d": 350,
        "rho_l": 0.02,
    }
    links = {"dia": 12, "s_0": 100, "s_r": 200, "n": (1600 + math.pi * 350) / 200}
    given = slab | {"d_g": 4, "links": links, "beta": 1.05, "loads": [{"V_Ed": capacity / 1.05}]}
    checks = calculate({"kind": "punching", "code": "pren-2021", "input": given}).checks
    assert max(checks["with_reinforcement"].unity, checks["maximum"].unity) == pytest.approx(1, abs=1e-6)


def test_bent_up_bars_have_their_own_ratio():
    """At 90°, A·sin α / (d·s_t) is the ratio of legs that stand d apart."""
    bent = numbers(ready("punching", "19", "angle", [45, 90]))
    assert bent[1][1:] == pytest.approx(numbers(ready("punching", "18", "angle", [45, 90], s_r=350))[1][1:])
    assert bent[0][1] < bent[1][1]


def test_the_joint_studies_hold_the_upper_limits():
    assert numbers(ready("interface", "27", "f_ck", [30, 90]))[0] == pytest.approx(
        [5.28, 15.22, 5.0], abs=0.005
    )
    assert numbers(ready("interface", "25", "f_ck", [25, 45]))[0][2] == pytest.approx(0.24, abs=0.005)


def test_a_bad_setting_or_range_is_named():
    assert ready("punching", "3", "d", [100, 200], f_ck="x").startswith("Cylinder strength: Enter a number")
    assert "two different values" in ready("punching", "3", "d", [100, "2oo"])
    assert "2 to 500 points" in ready("punching", "3", "d", [100, 200], 10**9)


def test_a_study_equals_the_calculation_at_each_point():
    column = example("punching")
    plot = study(column, "d_g", [8, 32], codes=["ec2-2004", "ec2-2023"])
    for d_g, row in zip((8, 20, 32), numbers(plot), strict=True):
        altered = column | {"input": column["input"] | {"d_g": d_g}}
        assert row == pytest.approx(
            [calculate(altered | {"code": c}).unity for c in ("ec2-2004", "ec2-2023")]
        )
    assert plot["figure"]["data"][-1]["x"] == [16, 16]


def test_a_refused_point_is_a_gap_with_its_reason():
    plot = study(example("interface"), "angle", [40, 100], 4)
    assert [row[0] is None for row in numbers(plot)] == [True, False, False, True]
    assert plot["gaps"][0] == "40°. Angle of the bars: Enter an angle from 45° to 90°. (2004)"


def test_a_point_below_unity_that_fails_on_detailing_is_marked():
    plot = study(example("column"), "concrete", [12, 14])
    assert "Detailing fails" in [trace.get("name") for trace in plot["figure"]["data"]]
    assert plot["rows"][-1][0] == "C100/115"


def test_the_name_of_a_load_stays_text():
    joint = example("interface")
    joint["input"]["loads"][0]["name"] = "<img src=x>"
    plot = study(joint, "loads.0.V_Ed", [50, 100], lang="nl")
    assert "<img" not in json.dumps([plot["figure"], plot["columns"]])
    assert plot["csv"].splitlines()[1].startswith("50;0,")


@pytest.mark.parametrize("kind", kinds())
def test_every_variable_can_be_set_and_has_a_range(kind):
    design = Design(example(kind))
    present = design.run()
    offered = [variable for _, members in variables(design) for variable in members]
    assert offered
    for variable in offered:
        assert len(variable.values(variable.span, 5)) > 1, variable.path
        if variable.present is not None:
            assert design.run(variable.change(variable.present)).unity == pytest.approx(present.unity)


def test_inputs_that_do_not_apply_are_not_offered():
    paths = {v["path"] for v in call("study_options", calculation=example("punching"))["value"]["variables"]}
    assert {"d_y", "sigma_cy", "a_p", "beta", "concrete", "loads.1.M_Edz"} <= paths
    assert not {"d", "edge_z", "links.dia"} & paths


def test_work_comes_in_slices_and_heavy_work_on_request(monkeypatch):
    monkeypatch.setattr(slices, "SLICE", 0)
    column = example("punching")
    assert call("advice", calculation=column, patient=True) == {"value": {"share": 0}}
    monkeypatch.setattr(slices, "HEAVY", 0)
    assert call("advice", calculation=column, patient=False) == {"value": {"heavy": True}}
    assert ask("advice", calculation=column)["suggestions"]


def test_each_check_has_its_own_curve_in_the_chosen_edition():
    plot = study(example("punching"), "d_y", [400, 600], output="checks", codes=["ec2-2023", "ec2-2004"])
    assert plot["title"] == "Unity, 2004"
    assert plot["columns"][1:3] == ["Punching without reinforcement", "Strut at the column face"]
