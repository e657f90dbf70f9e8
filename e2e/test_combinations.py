"""From characteristic loads to a beam, and the forms of the cover and footing calculators."""

import pytest
from playwright.sync_api import expect

from e2e.forms import check_in_browser, enter
from tests.support import example, run


def test_characteristic_loads_reach_a_beam_and_its_report(app):
    actions = [{"name": "G", "type": "permanent", "q": 20}, {"name": "Q", "type": "B", "q": 10}]
    check_in_browser(
        app, {"kind": "combinations", "annex": "BE", "input": {"actions": actions, "spans": [6000]}}
    )

    app.page.get_by_role("button", name="Send span 1 to a beam").click()

    expect(app.field("span")).to_have_value("6000")
    expect(app.field("loads.0.V_Ed")).to_have_value("126")
    expect(app.field("loads.1.M_Edy")).to_have_value("189")
    loads = [{"q": 42}, {"state": "characteristic", "q": 30}, {"state": "quasi-permanent", "q": 23}]
    expected = run("beam", {"span": 6000, "loads": loads}, annex="BE")
    assert app.verdict() == ("pass", pytest.approx(expected.unity))

    app.page.get_by_role("button", name="Report", exact=True).click()
    with app.page.expect_download() as saved:
        app.page.get_by_role("dialog").get_by_role("button", name="Download").click()
    app.page.set_content(saved.value.path().read_text("utf-8"))
    expect(app.page.locator(".summary tbody tr")).to_contain_text(
        ["Calculated", f"{expected.unity:.2f}✓ Passes"]
    )
    combinations, beam = app.page.get_by_role("article").all()
    expect(combinations.get_by_role("img", name="Moment envelope")).to_be_visible()
    expect(beam.get_by_role("row", name="Effective span").first).to_contain_text("6000 mm")
    expect(beam.locator(".checks").first).to_contain_text("189 kNm")


def test_cover_form(app):
    assert check_in_browser(app, example("cover"))["ok"]


def test_footing_form_and_overturning_in_plain_words(app):
    assert check_in_browser(app, example("footing", index=1))["ok"]
    enter(app, "actions.2.M_y", 2000)
    expect(app.page.get_by_text("The footing overturns").first).to_be_visible()
    assert app.verdict() == ("fail", None)
