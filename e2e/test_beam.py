"""Beams, slabs and deflection in the browser."""

import pytest
from playwright.sync_api import expect

from e2e.forms import check_in_browser, draw_figures
from tests.support import example, run


def test_a_beam_typed_in_agrees_with_the_command_line(app):
    assert check_in_browser(app, example("beam", index=1))["ok"]


def test_a_deflection_draws_its_charts(app):
    state, unity = app.open(example("deflection", index=1)).verdict()
    assert (state, unity) == ("pass", pytest.approx(run("deflection", index=1).unity))
    assert draw_figures(app) == ["line", "time", "curvature", "section"]


def send_to_new(app, label):
    app.page.get_by_test_id("handovers").get_by_role("button", name=label).click()


def test_a_flat_slab_prefills_punching(app):
    assert app.open(example("slab", index=2)).verdict()[0] == "pass"
    send_to_new(app, "punching")
    expect(app.field("d_y")).to_have_value("242")
    expect(app.field("loads.0.V_Ed")).to_have_value("770")
    assert app.verdict()[0] in ("pass", "fail")
