"""Any input gives a result or a refusal with a field."""

import math

import pytest

from betoncheck.calculators import calculator, kinds
from betoncheck.core.inputs.scalars import Number
from betoncheck.core.result import describe, sheet_of
from betoncheck.core.text import Voice
from betoncheck.project.run import run_unguarded
from tests.properties.strategies import calculations, examples, holds_for, places_of, with_input
from tests.support import strict_json


def assert_sound(calculation):
    result = run_unguarded(calculation)
    described = strict_json(describe(result, Voice("nl", html=True)))
    if result.errors:
        known = {*calculator(calculation["kind"]).inputs.fields, "parameters", "code", "annex"}
        assert all(error.field.split(".")[0] in known for error in result.errors)
        assert not result.ok
        return
    if result.ok:
        assert result.unity is not None and result.unity <= 1 + 1e-9
    for name, check in described["checks"].items():
        if check["ok"] and check["unity"] and check["resistance"] is not None and check["demand"]:
            assert check["resistance"] * check["demand"] > 0, name
    for drawing in sheet_of(result).drawings:
        if not drawing.on_request:
            strict_json(result.figure(drawing.key))


@pytest.mark.parametrize("extreme", [False, True], ids=["usual", "extreme"])
@pytest.mark.parametrize("kind", kinds())
def test_result_or_refusal(kind, extreme):
    @holds_for(calculations(kind, extreme))
    def check(calculation):
        assert_sound(calculation)

    check()


def numbers_of(kind):
    for calculation in examples(kind):
        for path, field, value in places_of(calculation):
            if isinstance(field, Number) and type(value) in (int, float):
                yield calculation, path


@pytest.mark.parametrize("kind", kinds())
def test_a_bad_number_is_refused_with_its_field(kind):
    for calculation, path in numbers_of(kind):
        for bad in ("abc", [[]], True, math.nan, 1e300):
            errors = run_unguarded(with_input(calculation, {path: bad})).errors
            assert path in [error.field for error in errors], (path, bad)


@pytest.mark.parametrize("kind", kinds())
def test_a_misspelt_key_is_refused_with_the_nearest_name(kind):
    for calculation in examples(kind):
        for path, _, value in places_of(calculation):
            key = path.rpartition(".")[2]
            if value is not None and not key.isdecimal() and key not in ("shape", "layout"):
                errors = run_unguarded(with_input(calculation, {path: None, path + "j": value})).errors
                assert any(error.field == path + "j" and f"“{key}”?" in error.message for error in errors), (
                    path
                )
