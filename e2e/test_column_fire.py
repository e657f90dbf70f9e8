"""The fire check, through the form."""

from playwright.sync_api import expect

from e2e.forms import check_in_browser, described, enter


def test_a_column_lasts_90_minutes_but_not_120(app):
    assert check_in_browser(app, described("column-fire")["examples"][0])["ok"]
    expect(app.page.get_by_text("Longest standard duration that passes: 90 minutes")).to_be_visible()
    enter(app, "fire", 120)
    assert app.verdict()[0] == "fail"
