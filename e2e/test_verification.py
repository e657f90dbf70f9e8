"""The Verification page. Only the first test runs all cases."""

from collections import Counter

import pytest
from playwright.sync_api import expect

from betoncheck import __version__, calculate
from betoncheck.verification.compare import reference_cases
from e2e.accessibility import serious_findings
from tests.altered import ALTERED_PATH, altered_case
from tests.support import example

LOADED = "import sys; result = any('verification' in name for name in sys.modules)"
USE_CASES = """
from betoncheck.verification import outcome
outcome.reference_cases = lambda: {cases!r} * {times}
result = None
"""


def test_all_cases_hold_and_one_opens_as_a_calculation(app):
    page, cases = app.open(example("interface")).page, reference_cases()
    app.verdict()
    assert not app.python(LOADED)

    page.get_by_role("button", name="Verification").click()
    expect(page.get_by_role("dialog").get_by_role("progressbar")).to_have_attribute("max", str(len(cases)))
    total = page.get_by_test_id("verification")
    expect(total).to_be_visible()
    assert f"All {len(cases)} cases hold" in total.inner_text()
    assert __version__ in total.inner_text()
    for basis, count in Counter(case["basis"] for case in cases).items():
        assert page.locator(f"[data-basis={basis}] [data-case]").count() == count
    assert "model-written scripts" in page.locator("[data-basis=recomputed] > p").inner_text()

    page.get_by_role("combobox", name="Calculator").select_option("footing")
    footings = [case for case in cases if case["calculation"]["kind"] == "footing"]
    expect(page.locator("[data-case]")).to_have_count(len(footings))
    shown = page.locator(f"[data-case={footings[0]['id']}]")
    shown.locator("summary").click()
    assert serious_findings(app) == []
    shown.get_by_role("button", name="Open as a calculation").click()
    expect(page.get_by_role("dialog")).to_have_count(0)
    assert app.verdict()[1] == pytest.approx(calculate(footings[0]["calculation"]).unity)


def test_an_altered_figure_is_reported_first_and_the_findings_show(new_app):
    app = new_app(width=390, locale="nl-NL").open(example("interface"))
    page, altered = app.page, altered_case()
    app.verdict()
    app.python(USE_CASES.format(cases=[reference_cases()[0], altered], times=1))

    page.get_by_role("button", name="Verificatie").click()
    total = page.get_by_test_id("verification")
    expect(total).to_have_attribute("data-ok", "false")
    assert "1 van de 2 gevallen kloppen" in total.inner_text()
    page.get_by_role("combobox", name="Berekening").select_option("cover")  # a filter hides no failure
    expect(page.locator("[data-case]")).to_have_count(1)
    row = page.locator(f"[data-basis=failing] [data-case={altered['id']}] .differs")
    expect(row).to_be_visible()
    assert ALTERED_PATH in row.inner_text() and "kNm" in row.inner_text()
    assert row.locator("td").first.inner_text() == "141,64"
    assert serious_findings(app) == []

    for view, words in (
        ("Fouten in de bronnen", "klasse EA3"),
        ("Niet bevestigd", "toeslag voor afslijting"),
    ):
        page.get_by_role("radio", name=view).check()
        expect(page.locator("[data-topic=cover]")).to_contain_text(words)
        assert page.locator("[data-topic=pile]").count() == 0
        assert serious_findings(app) == []


def test_closing_the_page_during_the_run_frees_the_calculation(app):
    page = app.open(example("interface")).page
    app.verdict()
    app.python(USE_CASES.format(cases=[reference_cases()[0]], times=10**6))
    page.get_by_role("button", name="Verification").click()
    expect(page.get_by_role("dialog").get_by_role("progressbar")).to_have_attribute("max", str(10**6))
    page.keyboard.press("Escape")
    app.field("z").fill("-1")
    expect(page.get_by_test_id("verdict")).to_have_attribute("data-state", "refused")
