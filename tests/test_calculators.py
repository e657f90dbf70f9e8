"""What must hold for every calculator. Select one with `-k`."""

import re

import plotly.graph_objects as go
import pytest

from betoncheck.calculators import calculator, kinds
from betoncheck.core.result import describe
from betoncheck.core.text import ENGLISH, Voice
from betoncheck.project.run import run_unguarded
from betoncheck.verification.compare import compare, reference_cases
from tests.support import evaluate, example, strict_json

CASES = [case for case in reference_cases() if case["calculation"]["kind"] in kinds()]
EXAMPLES = [
    pytest.param(example(kind, index=index, code=code), id=f"{kind}-example{index}-{code}")
    for kind in kinds()
    for index in range(len(calculator(kind).examples))
    for code in calculator(kind).codes
]
CALCULATIONS = [pytest.param(case["calculation"], id=case["id"]) for case in CASES] + EXAMPLES


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_reference_case(case):
    result = run_unguarded(case["calculation"])
    assert [figure for figure in compare(case, result) if not figure.ok] == []


@pytest.mark.parametrize("calculation", CALCULATIONS)
def test_tracing_changes_nothing_and_names_are_declared(calculation):
    traced, silent = run_unguarded(calculation), run_unguarded(calculation, detailed=False)
    assert (traced.ok, traced.errors, traced.checks.keys()) == (
        silent.ok,
        silent.errors,
        silent.checks.keys(),
    )
    first, second = ({"unity": result.unity, **result.values} for result in (traced, silent))
    assert first.keys() == second.keys()
    for name, value in first.items():
        assert value == second[name] or value == pytest.approx(second[name], rel=1e-9), name
    brief = run_unguarded(calculation, detailed=False, verdict_only=True)
    assert (brief.ok, brief.errors, brief.checks) == (silent.ok, silent.errors, silent.checks)
    declared = calculator(calculation["kind"])
    assert set(traced.values) <= {quantity.name for quantity in declared.values}
    assert set(traced.checks) <= {check.name for check in declared.checks}
    assert strict_json(traced.to_dict("nl"))["ok"] is traced.ok


@pytest.mark.parametrize("calculation", CALCULATIONS)
def test_each_printed_substitution_gives_the_printed_answer(calculation):
    result = run_unguarded(calculation)
    for voice in (ENGLISH, Voice(html=True)):
        groups = describe(result, voice).get("steps", [])
        assert groups or result.errors
        for step in (step for group in groups for step in group["steps"] if step["numbers"]):
            assert evaluate(step["numbers"]) == pytest.approx(
                evaluate(step["shown"]), rel=1.6e-3, abs=1e-9
            ), step


@pytest.mark.parametrize("calculation", CALCULATIONS)
def test_figures_are_valid_plotly(calculation):
    result = run_unguarded(calculation)
    assert result.figures or result.errors
    for name in result.figures:
        assert go.Figure(strict_json(result.figure(name, "nl"))).data, name


@pytest.mark.parametrize("kind", kinds())
def test_examples_run_and_use_all_their_input(kind):
    for index in range(len(calculator(kind).examples)):
        result = run_unguarded(example(kind, index=index))
        assert result.errors == ()
        assert not [warning for warning in result.warnings if re.search("[Nn]ot used", warning)]


@pytest.mark.parametrize("kind", kinds())
def test_form_places_every_field_once(kind):
    inputs = calculator(kind).inputs
    assert sorted(key for group in inputs.layout for key in group.keys) == sorted(inputs.fields)
    assert strict_json(calculator(kind).describe(Voice("nl", html=True)))["kind"] == kind
