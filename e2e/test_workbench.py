"""Comparing editions, studies and making it pass, as a user does."""

import csv
from pathlib import Path

from playwright.sync_api import expect

from betoncheck import calculate
from betoncheck.calculators import calculator
from betoncheck.core.text import ENGLISH
from e2e.accessibility import serious_findings
from e2e.projects import TOPPING, press, save, topping

D15 = calculator("punching").examples[0].calculation("punching", ENGLISH)


def finished(app, view):
    """The view, once its work is done. A machine that is slow enough makes any work wait for a click."""
    found = app.page.get_by_test_id(view)
    app.page.locator(f'[data-testid="{view}"]:is([data-state="done"], [data-state="heavy"])').wait_for()
    if found.get_attribute("data-state") == "heavy":
        found.get_by_role("button").click()
    expect(found).to_have_attribute("data-state", "done")
    return found


def open_tab(app, name):
    app.page.get_by_role("tab", name=name).click()


def control(app, name):
    return app.page.locator(f'[data-control="{name}"]')


def downloaded(app, button):
    with app.page.expect_download() as download:
        press(app, button)
    return Path(download.value.path()).read_text(encoding="utf-8-sig").splitlines()


def test_from_a_failing_column_to_a_printed_report(app, new_app):
    assert app.open(D15).verdict()[0] == "fail"

    open_tab(app, "Compare editions")
    cells = finished(app, "compare").locator('[data-compared="without_reinforcement"] td')
    for cell, code in zip(cells.all(), ("ec2-2004", "ec2-2023", "pren-2021"), strict=True):
        result = calculate(D15 | {"code": code})
        expect(cell).to_contain_text(f"{result.unity:.2f}")
        expect(cell).to_contain_text(f"{result.values['V_Rd_c']:.0f} kN")
    expect(app.page.locator('[data-figure="editions"] .main-svg').first).to_be_visible()
    assert serious_findings(app) == []

    open_tab(app, "Result")
    links = finished(app, "advice").get_by_test_id("suggestion").filter(has_text="The proposed links")
    promised = links.locator(".rated b").inner_text()
    assert serious_findings(app) == []
    links.get_by_role("button").click()
    expect(app.page.get_by_test_id("verdict")).to_have_attribute("data-state", "pass")
    passing = app.verdict()
    assert f"{passing[1]:.2f}" == promised
    expect(finished(app, "advice")).to_contain_text("Passes up to")

    saved = save(app)
    assert calculate(saved["calculations"][0]).ok
    app.page.reload()
    assert app.verdict() == passing

    press(app, "Share")
    address = app.page.get_by_role("dialog").get_by_role("textbox")
    expect(address).not_to_have_value("")
    other = new_app()
    other.page.goto(address.input_value())
    assert other.verdict() == passing
    assert save(other)["calculations"] == saved["calculations"]

    # A headless browser never closes a real print dialog.
    other.page.evaluate("() => { window.print = () => { document.body.dataset.printing = 'yes'; }; }")
    press(other, "Report")
    press(other, "Print")
    expect(other.page.locator("body")).to_have_attribute("data-printing", "yes")
    other.page.emulate_media(media="print")
    summary = other.page.get_by_test_id("printed").get_by_role("row", name="Column D15").first
    expect(summary).to_contain_text("Passes")
    expect(summary).to_contain_text(promised)
    assert other.page.pdf().startswith(b"%PDF")


def test_a_ready_study_is_redrawn_and_changed(app):
    app.open(D15).verdict()
    open_tab(app, "Studies")
    control(app, "study").select_option("3")
    control(app, "from").fill("350")
    expect(finished(app, "plot").get_by_test_id("present")).to_contain_text("1823 (2004); 1477")
    rows = list(csv.reader(downloaded(app, "Download CSV")))
    assert [round(float(cell)) for cell in rows[1][:4]] == [350, 1823, 1477, 1861]
    assert [round(float(cell)) for cell in rows[-1][:4]] == [1000, 10139, 5683, 7160]
    assert serious_findings(app) == []

    control(app, "f_ck").fill("5")
    expect(app.page.get_by_test_id("plot").get_by_role("alert")).to_contain_text("Cylinder strength")
    control(app, "f_ck").fill("50")
    expect(finished(app, "plot").get_by_test_id("present")).not_to_contain_text("1823")


def test_a_study_on_a_dutch_phone(new_app):
    app = new_app(width=390, locale="nl-NL")
    app.open(TOPPING).verdict()
    open_tab(app, "Studies")
    control(app, "vary").select_option("angle")
    control(app, "from").fill("37,5")
    plot = finished(app, "plot")
    expect(plot.get_by_test_id("gaps")).to_contain_text("Vul een hoek van 45° tot en met 90° in")
    expect(plot.locator(".main-svg").first).to_be_visible()
    assert downloaded(app, "CSV downloaden")[1].startswith("37,5;;")
    assert serious_findings(app) == []
    open_tab(app, "Edities vergelijken")
    expect(finished(app, "compare")).to_contain_text("Afschuiving in de voeg")
    assert serious_findings(app) == []
    assert app.page.evaluate("() => document.documentElement.scrollWidth <= innerWidth")


def test_with_many_loads_the_search_waits_for_a_click(app):
    app.open(topping(loads=[{"V_Ed": 150 - n / 10} for n in range(600)])).verdict()
    expect(app.page.get_by_test_id("advice")).to_have_attribute("data-state", "heavy")
    press(app, "Find changes that pass")
    expect(app.page.get_by_test_id("suggestion").first).to_contain_text("Thicker links")
