"""The report: from the page's dialog, and as a file that prints on A4."""

import re

from playwright.sync_api import expect

from betoncheck.calculators import all_calculators
from betoncheck.core.text import Voice
from betoncheck.project.report import write_report
from e2e.accessibility import serious_findings
from e2e.driver import project_of
from tests.support import example

HOSTILE = "<img src=x onerror=alert(1)> $x^2$"
A4_TEXT_WIDTH = 673

_CLIPPED = """() => [...document.querySelectorAll("table, td, .steps li > div, .equation, svg text")]
  .filter((element) => {
    const { left, right } = element.getBoundingClientRect();
    const frame = (element.ownerSVGElement ?? document.querySelector("article")).getBoundingClientRect();
    const spills = !element.ownerSVGElement && element.scrollWidth > element.clientWidth + 2;
    return spills || left < frame.left - 2 || right > frame.right + 2;
  })
  .map((element) => element.textContent)"""


def open_dialog(app):
    app.page.get_by_role("button", name="Report", exact=True).click()
    return app.page.get_by_role("dialog")


def test_the_single_file_prints_and_downloads_a_report(new_app, single_file_url):
    app = new_app(single_file_url, width=390)
    app.open(project_of(example("punching", name=HOSTILE), example("beam", {"span": -1}, name="Lintel")))
    app.verdict()
    page, dialog = app.page, open_dialog(app)
    assert serious_findings(app) == []

    page.evaluate("() => { window.print = () => { document.body.dataset.printing = 'yes'; }; }")
    dialog.get_by_role("button", name="Print").click()
    expect(page.locator("body")).to_have_attribute("data-printing", "yes")
    page.emulate_media(media="print")
    printed = page.get_by_test_id("printed")
    expect(printed.get_by_role("heading", name=f"1. {HOSTILE}")).to_be_visible()
    expect(printed.get_by_role("row", name="Lintel")).to_contain_text("Refused")
    expect(page.locator("#app")).to_be_hidden()
    assert len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True))) > 4
    page.emulate_media(media="screen")

    dialog.get_by_label("This calculation").check()
    expect(printed).to_have_count(0)
    dialog.get_by_label("Short").check()
    with page.expect_download() as saved:
        dialog.get_by_role("button", name="Download").click()
    html = saved.value.path().read_text("utf-8")
    assert saved.value.suggested_filename == "Test.html"
    assert "short form" in html and "<svg" in html and "Lintel" not in html


def test_a_long_report_shows_progress_and_can_be_cancelled(app):
    app.open(project_of(example("cover"), *[example("column", index=1)] * 80)).verdict()
    dialog = open_dialog(app)
    dialog.get_by_role("button", name="Print").click()
    expect(dialog.get_by_role("progressbar")).to_have_attribute("value", re.compile(r"0\.\d+"))
    dialog.get_by_role("button", name="Cancel").click()
    expect(dialog.get_by_role("status")).to_have_text("Cancelled.")
    expect(app.page.get_by_test_id("printed")).to_have_count(0)

    dialog.get_by_label("This calculation").check()
    dialog.get_by_role("button", name="Print").click()
    expect(app.page.get_by_test_id("printed").locator("article")).to_have_count(1)


def test_nothing_is_clipped_on_a4_and_the_report_is_accessible(new_app, tmp_path):
    examples = [(found.kind, one) for found in all_calculators() for one in found.examples]
    calculations = [one.calculation(kind, Voice("nl")) for kind, one in examples]
    calculations.append(example("pile", {"loads.0.name": "W" * 200}, index=1, name="W" * 300))
    file = tmp_path / "report.html"
    app = new_app(file.as_uri(), width=A4_TEXT_WIDTH)
    app.page.emulate_media(media="print")
    file.write_text(write_report(project_of(*calculations), "nl").document(), "utf-8")
    assert app.open().page.evaluate(_CLIPPED) == []

    few = project_of(example("punching"), example("cover"), example("beam", {"span": -1}))
    file.write_text(write_report(few).document(), "utf-8")
    assert serious_findings(app.open()) == []
