"""The combinations, the continuous beam, and what is sent to other calculators."""

import itertools
import random

import numpy as np
import pytest

from betoncheck.core.result import sheet_of
from betoncheck.core.text import ENGLISH
from betoncheck.project.run import run_unguarded
from tests.support import refused, run, warns


def combined(actions, spans=None, annex="EN", **changes):
    return run("combinations", {"actions": actions, "spans": spans} | changes, annex=annex)


def permanent(**effects):
    return {"type": "permanent"} | effects


def offered(result):
    return [(h.kind, str(h.label), ENGLISH.deep(dict(h.input()))) for h in sheet_of(result).handovers]


def test_permanent_actions_take_their_factors_independently():
    values = combined([permanent(M_y=100), permanent(M_y=-60)]).values
    assert (values["M_y_uls_max"], values["M_y_uls_min"]) == pytest.approx((75, 19))


def test_listed_combinations_are_distinct_and_concurrent():
    listed = run("combinations", index=1).to_dict()["combinations"]
    assert len({(row["load"]["state"], *row["factors"]) for row in listed}) == len(listed)
    for row in listed:
        assert not (row["factors"][3] and row["factors"][4])
        assert row["load"]["N_Ed"] == pytest.approx(np.dot(row["factors"], [400, 200, 40, -60, 30]))
        assert row["load"]["M_Edy"] == pytest.approx(np.dot(row["factors"], [20, 15, 0, 50, -50]))


def test_own_factors_replace_the_tables():
    actions = [permanent(q=10), {"type": "B", "q": 10, "psi": [1, 0.9, 0.1]}]
    values = run("combinations", {"actions": actions}, parameters={"gamma_Q": 2}).values
    assert (values["q_uls_max"], values["q_freq_max"], values["q_qp_max"]) == pytest.approx((33.5, 19, 11))


def test_every_code_keeps_the_annex():
    expected = run("combinations", index=1).values
    result = run("combinations", index=1, code="ec2-2023")
    assert (result.values, result.ok, result.unity, result.warnings) == (expected, True, 0, ())


def brute_force(lengths, loads):
    """The moments along each span, from the three-moment equations as a full matrix."""
    count = len(lengths)
    matrix, right = np.eye(count + 1), np.zeros(count + 1)
    for i in range(1, count):
        a, b = lengths[i - 1 : i + 1]
        matrix[i, i - 1 : i + 2] = a, 2 * (a + b), b
        right[i] = -(loads[i - 1] * a**3 + loads[i] * b**3) / 4
    M, t = np.linalg.solve(matrix, right), np.linspace(0, 1, 401)
    return [
        M[i] * (1 - t) + M[i + 1] * t + loads[i] * lengths[i] ** 2 * t * (1 - t) / 2 for i in range(count)
    ]


@pytest.mark.parametrize("seed", range(6))
def test_envelope_equals_that_of_every_combination_in_every_pattern(seed):
    rng = random.Random(seed)
    lengths = [rng.randint(1, 9) for _ in range(rng.randint(1, 4))]
    q = [rng.uniform(3, 20), rng.uniform(-2, 5), rng.uniform(0, 20), rng.uniform(-30, 5)]
    actions = [
        {"type": kind, "q": load}
        for kind, load in zip(["permanent", "permanent", "C", "wind"], q, strict=True)
    ]
    result = combined(actions, [1000 * l for l in lengths], expression="6.10ab")
    factors = [row["factors"] for row in result.to_dict()["combinations"] if row["load"]["state"] == "uls"]
    moments = np.array(
        [
            brute_force(lengths, [np.dot(f[:2], q[:2]) + on * np.dot(f[2:], q[2:]) for on in pattern])
            for f in factors
            for pattern in itertools.product((0, 1), repeat=len(lengths))
        ]
    )
    for i in range(len(lengths)):
        assert result.values[f"M_span_{i + 1}_uls"] == pytest.approx(moments[:, i].max(), abs=0.01)
        if i:
            assert result.values[f"M_support_{i}_uls"] == pytest.approx(moments[:, i, 0].min())
    sent = [load["M_Edy"] for load in offered(result)[-1][2]["loads"] if load["state"] == "uls"]
    assert (min(sent), max(sent)) == pytest.approx((moments.min(), moments.max()), abs=0.01)


@pytest.mark.parametrize(
    ("effects", "expected"),
    [
        ({"q": 5}, {"beam", "slab"}),
        ({"M_y": 10, "V": 20}, {"beam", "slab", "column", "pile", "punching"}),
        ({"N": 200, "M_y": 10, "M_z": 5}, {"column", "pile", "punching", "pile-group"}),
        ({"N": -200}, {"column", "pile", "pile-group"}),
        ({"N": 200, "H_y": 3, "H_z": 4}, {"column", "pile", "pile-group"}),
        ({"N": 200, "q": 5}, set()),
    ],
)
@pytest.mark.parametrize("annex", ["BE", "NL"])
def test_receivers_accept_and_use_all_that_is_sent(effects, expected, annex):
    handovers = offered(combined([permanent(**effects), {"type": "B"} | effects], annex=annex))
    assert {kind for kind, _, _ in handovers} == expected
    for kind, _, sent in handovers:
        received = run(kind, sent, annex=annex, code="ec2-2004")
        assert not warns(received, "skipped") and not warns(received, "(loads")


def test_a_label_names_what_is_left_out():
    handovers = {kind: rest for kind, *rest in offered(combined([permanent(N=200, H_y=3, H_z=4)]))}
    assert handovers["column"][0].endswith("without H_y, H_z")
    assert "without" not in handovers["pile"][0]
    assert handovers["pile"][1]["loads"][0] == {
        "name": "ULS 1: 1.35 action 1",
        "state": "uls",
        "N_Ed": 270,
        "V_Ed": 6.75,
    }
    assert all(
        label.endswith("without N") for _, label, _ in offered(combined([permanent(q=5, N=9)], [5000]))
    )


def test_each_span_goes_to_a_beam_with_its_envelope():
    result = run("combinations")
    *beams, _ = offered(result)
    assert [(sent["span"], sent["system"]) for _, _, sent in beams] == [
        (6000, "end"),
        (5000, "interior"),
        (6000, "end"),
    ]
    loads = [load for load in beams[0][2]["loads"] if load["state"] == "uls"]
    assert max(load["V_Ed"] for load in loads) == pytest.approx(result.values["V_span_1_uls"])
    for kind, _, sent in offered(result):
        rows = [{"layout": "row", "face": face, "dia": 16, "spacing": 100} for face in ("bottom", "top")]
        assert run(kind, sent | {"bars": rows}, annex="BE").errors == ()


def test_the_largest_input_reports_progress_and_keeps_its_table_short():
    actions = [permanent(q=1 + i, N=7**i) for i in range(4)] + [
        {"type": "B", "q": i, "N": 3**i} for i in range(8)
    ]
    reports = []
    calculation = {"kind": "combinations", "input": {"actions": actions, "spans": [5000] * 6}}
    result = run_unguarded(calculation, progress=lambda *done: reports.append(done))
    assert len(reports) > 10
    assert all(len(table.rows) <= 100 for table in sheet_of(result).tables)
    assert result.values["q_uls_max"] == pytest.approx(1.35 * 10 + 1.5 * (7 + 0.7 * 21))


@pytest.mark.parametrize(
    ("changes", "annex", "field"),
    [
        ({"expression": "6.10"}, "NL", "expression"),
        ({"actions": [{"type": "B", "q": 1}] * 9}, "EN", "actions"),
        ({"actions": [permanent(q=1)] * 13}, "EN", "actions"),
        ({"actions": [permanent()]}, "EN", "actions"),
        ({"actions.0.q": 0}, "EN", "spans"),
        ({"spans": [5000] * 7}, "EN", "spans"),
        ({"actions.1.psi": [0.7, 0.5, 3]}, "EN", "actions.1.psi.2"),
        ({"actions.1.type": "seismic"}, "EN", "actions.1.type"),
    ],
)
def test_refusals(changes, annex, field):
    assert refused(run("combinations", changes, annex=annex)) == field


def test_what_plays_no_part_is_reported():
    assert warns(run("combinations", {"actions.0.group": "wind"}), "not used")
    assert warns(run("combinations", parameters={"xi": 0.85}), "xi is not used")
