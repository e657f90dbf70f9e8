"""Beams, slabs and deflection in the browser."""

import pytest
from playwright.sync_api import expect

from e2e.forms import check_in_browser, draw_figures, enter
from tests.support import example, run


def test_a_beam_typed_in_agrees_with_the_command_line(app):
    assert check_in_browser(app, example("beam", index=1))["ok"]


def test_a_deflection_draws_its_charts(app):
    state, unity = app.open(example("deflection", index=1)).verdict()
    assert (state, unity) == ("pass", pytest.approx(run("deflection", index=1).unity))
    assert draw_figures(app) == ["line", "time", "curvature", "section"]


def send_to_new(app, label):
    app.page.get_by_test_id("handovers").get_by_role("button", name=label).click()
    app.page.get_by_role("dialog").locator("button.primary").click()


def test_a_flat_slab_prefills_punching(app):
    assert app.open(example("slab", index=2)).verdict()[0] == "pass"
    send_to_new(app, "punching")
    expect(app.field("d_y")).to_have_value("242")
    expect(app.field("loads.0.V_Ed")).to_have_value("770")
    assert app.verdict()[0] in ("pass", "fail")


def test_from_characteristic_loads_to_a_beam(app):
    actions = [{"name": "floor", "type": "permanent", "q": 18}, {"name": "office", "type": "B", "q": 9}]
    app.open({"kind": "combinations", "input": {"actions": actions, "spans": [6000]}}).verdict()
    enter(app, "actions.1.q", 11)
    app.verdict()
    send_to_new(app, "beam")
    expect(app.field("span")).to_have_value("6000")
    assert app.verdict()[0] == "pass"
    moment = (1.35 * 18 + 1.5 * 11) * 6**2 / 8
    expect(app.page.locator('[data-check="bending"]')).to_contain_text(f"{moment:.1f}")
    expect(app.page.locator('[data-check="crack_width"]')).to_be_visible()
