"""Load tables into the page, and results per load out of it."""

import json
import random
from pathlib import Path

import openpyxl
import pytest
from playwright.sync_api import expect

from betoncheck import calculate
from e2e.accessibility import serious_findings
from tests.support import example
from tests.tables.support import FIXTURES

STORED = json.loads((Path(__file__).parent / "fixtures/format-1/tables.json").read_text(encoding="utf-8"))

_PASTE = """(element, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""
_DROP = """(element, [name, bytes]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
  element.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


def paste(app, text):
    app.field("loads.0.N_Ed").evaluate(_PASTE, text)


def drop(app, name, data):
    app.page.locator('[data-list="loads"]').evaluate(_DROP, [name, list(data)])


def choice(app, key):
    return app.page.locator(f'[data-choice="{key}"]')


def take(app, use=None):
    if use:
        app.page.locator(".dialog-actions select").select_option(use)
    app.page.locator(".dialog-actions .primary").click()
    expect(app.page.get_by_role("dialog")).to_have_count(0)


def test_pasted_cells_are_checked_listed_and_exported(app):
    rng = random.Random(1)
    loads = [
        {"name": f"<i>{n}", "N_Ed": rng.randint(0, 3000), "M_Edy": rng.randint(0, 2500)} for n in range(400)
    ]
    expected = calculate(example("column", {"loads": loads})).to_dict()
    page = app.open(example("column")).page
    rows = "".join(f"{load['name']}\t{-load['N_Ed']}\t{load['M_Edy']}\t40\n" for load in loads)
    paste(app, "Case\tN [kN]\tMy [kNm]\tVz [kN]\n" + rows)
    expect(page.get_by_test_id("table-questions")).to_contain_text("compression or tension")
    expect(page.locator(".dialog-actions .primary")).to_be_disabled()
    choice(app, "positive-n").select_option("tension")
    expect(page.get_by_test_id("table-rows")).to_contain_text(f"<i>0 {loads[0]['N_Ed']}")
    assert serious_findings(app) == []
    take(app)
    assert app.verdict() == ("fail", pytest.approx(expected["unity"]))
    expect(page.get_by_test_id("table-reminders")).to_contain_text("Shear along z is NOT checked")

    results = page.get_by_test_id("load-results")
    first = results.locator("tbody tr").first
    expect(first.get_by_role("button")).to_have_text(expected["governing_load"])
    results.get_by_label("Failing only").check()
    expect(results).to_contain_text(f"of {sum(not load['ok'] for load in expected['loads'])}")
    results.get_by_label("Failing only").uncheck()
    results.get_by_role("button", name="Name").click()
    expect(first).to_have_attribute("data-load", "0")
    results.get_by_role("searchbox").fill("<i>123")
    first.click()
    expect(page.get_by_test_id("focus")).to_contain_text("<i>123")
    app.verdict()
    assert serious_findings(app) == []

    with page.expect_download() as download:
        results.get_by_role("button", name="Excel (.xlsx)").click()
    with open(download.value.path(), "rb") as file:
        assert openpyxl.load_workbook(file).active.max_row == 401


def test_choices_are_remembered_for_the_same_headings_only(app):
    page = app.open(example("column")).page
    page.evaluate(
        "all => Object.entries(all).forEach(([k, v]) => localStorage.setItem(k, JSON.stringify(v)))", STORED
    )
    paste(app, "Case\tRz\tMy [kNm]\na\t-1.5\t20")
    expect(page.get_by_test_id("table-recalled")).to_contain_text("A positive N is: tension")
    choice(app, "column.C").select_option("M_Edy")
    expect(page.get_by_test_id("table-rows")).to_contain_text("1500−20")
    take(app)

    paste(app, "Case\tN [kN]\tMy [kNm]\na\t-700\t20")
    expect(page.get_by_test_id("table-questions")).to_contain_text("compression or tension")
    expect(page.get_by_test_id("table-recalled")).to_have_count(0)
    choice(app, "positive-n").select_option("tension")
    take(app)

    paste(app, "Case\tN [kN]\tMy [kNm]\nb\t-900\t30")
    expect(page.get_by_test_id("table-rows")).to_contain_text("b 900")
    page.get_by_role("button", name="Forget them").click()
    expect(page.get_by_test_id("table-questions")).to_be_visible()


def test_files_on_a_phone_in_dutch(new_app):
    app = new_app(width=390, locale="nl-NL").open(example("column"))
    page, before = app.page, app.verdict()
    workbook = FIXTURES / "libreoffice.xlsx"
    drop(app, "cut.xlsx", workbook.read_bytes()[:-50])
    expect(page.get_by_role("dialog")).to_contain_text("De werkmap is beschadigd")
    assert app.verdict() == before

    page.get_by_role("dialog").locator("input[type=file]").set_input_files(workbook)
    expect(choice(app, "sheet")).to_have_value("Loads")
    assert serious_findings(app) == []
    take(app, "per-member")
    expect(app.field("loads.1.N_Ed")).to_have_value("-85,5")
    expect(app.field("loads.2.N_Ed")).to_have_count(0)
    expect(page.get_by_test_id("load-results").locator("tbody tr")).to_have_count(2)
    assert page.evaluate("() => document.documentElement.scrollWidth <= innerWidth")


def test_picked_piles_feed_the_optimiser(app):
    page = app.open(example("pile")).page
    paste(app, "Pile\tN_Ed\tM_Edy\n12\t500\t40\n\t-100\t20\n13\t700\t60\n14\t900\t10")
    page.get_by_role("checkbox", name="13 (1)").uncheck()
    expect(page.locator(".dialog-actions .primary")).to_have_text("Use 3 loads")
    take(app, "optimise")
    assert app.verdict()[0] == "pass"
    schedule = page.get_by_role("table").filter(has_text="Ø").filter(has_text="Governing check")
    expect(schedule.locator("tbody tr td:first-child")).to_have_text(["12", "14"])
