"""Columns entered through the form give the command line's figures."""

import pytest
from playwright.sync_api import expect

from e2e.forms import check_in_browser, described, enter

HIGH_STRENGTH, SLENDER = described("column")["examples"][:2]


@pytest.mark.parametrize("width", [1440, 390])
def test_the_high_strength_column_needs_more_steel(new_app, width):
    app = new_app(width=width)
    result = check_in_browser(app, HIGH_STRENGTH)
    assert result["unity"] == pytest.approx(0.88, abs=0.005)
    assert [name for name, check in result["checks"].items() if not check["ok"]] == ["A_s_min"]
    enter(app, "bars.0.dia", 25)
    enter(app, "bars.0.corner_dia", 25)
    assert app.verdict()[0] == "pass"


@pytest.mark.parametrize("width", [1440, 390])
def test_a_slender_column_fails_when_it_is_made_longer(new_app, width):
    app = new_app(width=width)
    assert check_in_browser(app, SLENDER)["values"]["M_2_z"] > 0
    enter(app, "length", 8000)
    assert app.verdict()[0] == "fail"


def test_the_surface_is_drawn_on_request(app):
    app.open(SLENDER).verdict()
    figure = app.page.locator('[data-figure="surface"]')
    expect(figure.locator("canvas")).to_have_count(0)
    figure.locator("figcaption button").click()
    expect(figure.locator(".gl-container canvas").first).to_be_visible()


def test_a_phone_shows_why_it_fails_with_the_governing_check_and_the_limits(new_app):
    app = new_app(width=390).open(HIGH_STRENGTH)
    assert app.verdict()[0] == "fail"
    for line in (".verdict-reason", ".verdict-check"):
        expect(app.page.locator(line)).to_be_in_viewport(ratio=0.9)
    expect(app.page.locator("[data-check=A_s_min] .amount")).to_have_text(["2865 mm²", "≥ 5544 mm²"])
    expect(app.page.locator("[data-check=link_spacing] .amount")).to_have_text(["150 mm", "≤ 320 mm"])
