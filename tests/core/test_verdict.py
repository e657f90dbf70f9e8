import math

import pytest

from betoncheck.core.checks import Check, ratio
from betoncheck.core.result import conclude
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

A, B = (Check(name, Text.same(name)) for name in "ab")
DETAIL = Check("detail", Text.same("detail"), group="detailing")


def result_of(*entries, informative=()):
    sheet = Sheet("ec2-2004", "EN")
    for entry in entries:
        sheet.check(*entry)
    for check in informative:
        sheet.for_information(check)
    return conclude(dict.fromkeys(("name", "kind", "code", "annex")), sheet, None)


@pytest.mark.parametrize(
    ("demand", "resistance"),
    [
        (1, 0),
        (1, -1),
        (0, -1),
        (-1, 1),
        (math.nan, 1),
        (1, math.nan),
        (1, math.inf),
        (1, None),
        (1e300, 1e-300),
    ],
)
def test_no_finite_ratio_fails(demand, resistance):
    result = result_of((A, 0.5, 1), (B, demand, resistance))
    assert result.unity is None and not result.ok


def test_no_demand_on_no_resistance():
    assert ratio(0, 0) == 0


def test_limit():
    assert result_of((A, 1 + 5e-10, 1)).ok
    assert not result_of((A, 1 + 2e-9, 1)).ok


def test_first_of_the_worst_loads_governs():
    assert result_of((A, 1, 4, "x"), (A, 2, 4, "y"), (A, 2, 4, "z")).governing_load == "y"


def test_detailing_fails_without_setting_the_unity():
    result = result_of((A, 0.88, 1), (DETAIL, 2, 1))
    assert (result.unity, result.ok) == (0.88, False)
    assert result.to_dict()["verdict"]["reasons"] == ["Detailing fails: detail."]


def test_information_does_not_count():
    result = result_of((A, 2, 1), (B, 0.5, 1), informative=[A])
    assert (result.unity, result.ok, result.checks["a"].counts) == (0.5, True, False)


def test_without_checks():
    assert (result_of().unity, result_of().ok) == (0, True)
