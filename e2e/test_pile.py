"""One pile and a table of piles, through the forms."""

import pytest
from playwright.sync_api import expect

from e2e.forms import check_in_browser, described, enter
from tests.pile_tables import pile_table


@pytest.mark.parametrize("width", [1440, 390])
def test_the_400_mm_pile(new_app, width):
    app = new_app(width=width)
    expected = check_in_browser(app, described("pile")["examples"][0])
    assert expected["values"]["M_Rd"] == pytest.approx(137.34, abs=0.02)
    assert {"section", "strain", "interaction", "crack_width"} <= {
        figure["key"] for figure in expected["figures"]
    }
    expect(app.page.locator('[data-check="bending"]')).to_contain_text("137.3")

    enter(app, "loads.0.M_Edy", 160)
    assert app.verdict()[0] == "fail"
    expect(app.page.locator('[data-check="bending"]')).to_contain_text("1.17")


def test_a_table_of_piles_gets_a_schedule(app):
    calculation = pile_table(1)
    calculation["input"]["loads"] = [
        {"pile": "A", "N_Ed": 800, "M_Edy": 120, "V_Ed": 60},
        {"pile": "<i>B</i>", "N_Ed": -700, "M_Edy": 150, "V_Ed": 190},
    ]
    expected = check_in_browser(app, calculation)
    schedule = app.page.get_by_role("table").filter(has_text="kg/m").filter(has_text="Governing check")
    rows = schedule.locator("tbody tr")
    expect(rows).to_have_count(2)
    for index, (label, pile) in enumerate(expected["piles"].items()):
        expect(rows.nth(index)).to_contain_text(f"{label}{pile['n']}Ø{pile['dia']:g}")

    enter(app, "loads.0.N_Ed", 20000)
    assert app.verdict() == ("fail", None)
    expect(app.page.get_by_test_id("verdict")).to_contain_text("No cage in the lists passes for pile A")
    expect(rows.first).to_contain_text("closest")


def test_a_long_search_shows_progress_and_can_be_cancelled(app):
    app.open(pile_table(1500))
    verdict = app.page.get_by_test_id("verdict")
    expect(verdict.get_by_role("progressbar")).to_be_visible()
    verdict.get_by_role("button", name="Cancel").click()
    expect(verdict).to_contain_text("cancelled")

    app.page.get_by_role("button", name="Remove all").click()
    assert app.verdict() == ("refused", None)
