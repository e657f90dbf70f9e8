"""Punching, through the form."""

import pytest
from playwright.sync_api import expect

from e2e.forms import check_in_browser, described, enter


@pytest.mark.parametrize("width", [1440, 390])
def test_column_d15_fails_and_passes_with_links(new_app, width):
    app = new_app(width=width)
    result = check_in_browser(app, described("punching")["examples"][0])
    assert (result["ok"], round(result["unity"], 2)) == (False, 1.36)
    assert [figure["key"] for figure in result["figures"]] == ["plan", "section", "editions"]
    expect(app.page.get_by_text("Proposed punching reinforcement")).to_be_visible()

    for name, value in (("links", True), ("links.dia", 12), ("links.n", 24)):
        enter(app, name, value)
    assert app.verdict() == ("pass", pytest.approx(0.907, abs=0.002))
    expect(app.page.locator('[data-check="with_reinforcement"]')).to_contain_text("0.85")
