"""Stability and strengthening, as a user works with them."""

import pytest
from playwright.sync_api import expect

from e2e.forms import check_in_browser, command_line, draw_figures, enter
from tests.support import example


def test_lengthening_the_extension_turns_the_verdict(app):
    calculation = example("stability")
    expected = command_line(calculation)
    assert app.open(calculation).verdict() == ("pass", pytest.approx(expected["unity"]))
    assert draw_figures(app) == [figure["key"] for figure in expected["figures"]]
    for length in range(11, 51):
        enter(app, "cantilever.length_m", length)
        if app.verdict()[0] != "pass":
            break
    assert app.verdict()[0] == "fail"
    assert length - 1 < expected["values"]["L_max_m"] < length
    expect(app.page.get_by_test_id("verdict")).to_contain_text("Facade columns")


def test_the_pile_forces_go_to_a_pile_calculation(app):
    check_in_browser(app, example("pile-group", index=1))
    app.page.get_by_test_id("handovers").get_by_role("button").first.click()
    expect(app.field("loads.7.name")).to_have_value("P8, extended")
    assert app.verdict()[0] in ("pass", "fail")


@pytest.mark.parametrize("kind", ["column-jacket", "bonded-strips"])
def test_strengthening_on_a_phone(new_app, kind):
    check_in_browser(new_app(width=390, height=844), example(kind))
