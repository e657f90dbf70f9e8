"""Projects: the list, files, links and the browser's storage."""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

from e2e.driver import App, link, project_of
from e2e.forms import described, enter
from e2e.projects import TOPPING, follow, names, open_file, press, save, saved_input, topping, verdicts

# What the first release wrote. Every later one must read it: never change these files.
FORMAT_1 = Path(__file__).parent / "fixtures/format-1"
FIXTURE = json.loads((FORMAT_1 / "project.json").read_text(encoding="utf-8"))

STORED = "() => Object.keys(localStorage).filter((key) => key.startsWith('betoncheck.project.')).map((key) => localStorage[key])"


def content(project):
    return {key: project[key] for key in ("format", "title", "author", "calculations")}


def stored_widths(app):
    projects = [json.loads(raw)["project"] for raw in app.page.evaluate(STORED)]
    return sorted(project["calculations"][0]["input"]["b_i"] for project in projects)


def notice(app):
    return app.page.get_by_test_id("notice").last


def test_calculations_are_added_changed_and_removed_with_undo(app):
    app.open(project_of(topping("A"), topping("B", b_i=300)))
    assert verdicts(app) == ["pass", "fail"]
    press(app, "Duplicate")
    press(app, "Rename")
    app.page.keyboard.type("Copy")
    press(app, "Move down")
    press(app, "Add calculation")
    app.page.locator('[data-kind="punching"] button').first.click()
    expect(names(app)).to_have_text(["A", "B", "Copy", "Column D15"])
    names(app).first.click()
    press(app, "Delete")
    assert verdicts(app) == ["fail", "pass", "fail"]

    for _ in range(4):
        press(app, "Undo")
    expect(names(app)).to_have_text(["A", "A (2)", "B"])
    app.page.keyboard.press("Control+Shift+Z")
    expect(names(app)).to_have_text(["A", "Copy", "B"])

    app.page.get_by_label("Project title").fill("Fire station")
    app.page.get_by_label("Author").fill("Design office")
    file = save(app)
    assert (file["title"], file["author"]) == ("Fire station", "Design office")
    assert file["written_by"].startswith("betoncheck ")
    app.page.reload()
    expect(app.page.get_by_test_id("calculation-name")).to_have_value("Copy")
    assert save(app) == file


def test_the_file_link_and_store_of_format_1_open(new_app, site_url):
    store = json.loads((FORMAT_1 / "store.json").read_text(encoding="utf-8"))
    items = [{"name": name, "value": value} for name, value in store.items()]
    app = new_app(
        storage_state={"origins": [{"origin": site_url.removesuffix("/site/"), "localStorage": items}]}
    )
    assert verdicts(app.open()) == ["pass", "fail", "refused"]
    assert content(save(app)) == content(FIXTURE)

    def open_packed():
        press(app, "Projects")
        app.page.get_by_test_id("stored").get_by_role("button", name=FIXTURE["title"]).last.click()

    for way in (
        open_packed,
        lambda: follow(app, (FORMAT_1 / "link.txt").read_text().strip()),
        lambda: open_file(app, (FORMAT_1 / "project.json").read_bytes()),
    ):
        press(app, "Projects")
        press(app, "New project")
        expect(names(app)).to_have_count(0)
        way()
        assert verdicts(app) == ["pass", "fail", "refused"]
        assert content(save(app)) == content(FIXTURE)


def test_a_shared_link_opens_in_another_profile(new_app):
    app = new_app().open(project_of(topping("Één €"), topping(b_i="1,2,3")))
    press(app, "Share")
    box = app.page.get_by_role("textbox", name="Link", exact=True)
    expect(box).not_to_have_value("")
    other = new_app(box.input_value()).open()
    app.page.keyboard.press("Escape")
    assert save(other) == save(app)


def test_bad_files_and_links_name_their_cause_and_leave_the_project(app):
    app.open(TOPPING).verdict()
    whole = json.dumps(project_of(topping("Één")), ensure_ascii=False)
    files = {
        "is empty": b"",
        "cut off": whole[:-20].encode(),
        "newer format": b'{"format": 2, "calculations": []}',
        "more than 20 MB": b" " * 20_000_001,
    }
    for cause, data in files.items():
        open_file(app, data)
        expect(notice(app)).to_contain_text(cause)
    links = {
        "cut off or damaged": link(project_of(TOPPING))[:-20],
        "more than 20 MB": link({"title": " " * 20_000_001}),
        "more than 2000 calculations": link(project_of(*[None] * 2001)),
        "levels deep": link(project_of(json.loads("[" * 40 + "]" * 40))),
    }
    for cause, fragment in links.items():
        follow(app, fragment)
        expect(notice(app)).to_contain_text("The link was not opened")
        expect(notice(app)).to_contain_text(cause)
    assert save(app)["calculations"] == [TOPPING]

    app.page.evaluate(
        """(bytes) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([new Uint8Array(bytes)], "dropped.json"));
          document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
        }""",
        list(whole.encode("utf-16")),
    )
    expect(names(app)).to_have_text(["Één"])


def test_links_files_and_other_tabs_never_overwrite_stored_work(app):
    enter(app.open(TOPPING), "b_i", 900)
    other = App(app.page.context.new_page(), app.url).open()
    expect(other.field("b_i")).to_have_value("900")
    enter(app, "b_i", 800)
    other.page.wait_for_function(f"() => ({STORED})().some((raw) => raw.includes('\"b_i\":800'))")
    enter(other, "b_i", 700)
    expect(notice(other)).to_contain_text("Another tab")
    other.page.reload()
    expect(other.field("b_i")).to_have_value("700")
    other.page.close()

    follow(app, link(project_of(topping(b_i=1))))
    expect(app.field("b_i")).to_have_value("1")
    enter(app, "b_i", 600)
    open_file(app, json.dumps(project_of(topping(b_i=500))).encode())
    expect(app.field("b_i")).to_have_value("500")
    assert stored_widths(app) == [500, 600, 700, 800]


FULL = "for (let size = 1 << 22, n = 0; size; size >>= 1) try { for (;;) localStorage[n++] = 'x'.repeat(size) } catch {}"
BLOCKED = (
    "Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError') } })"
)


@pytest.mark.parametrize(
    ("problem", "script"), [("full", FULL), ("blocked", BLOCKED)], ids=["full", "blocked"]
)
def test_storage_that_fails_is_reported_and_the_page_keeps_working(app, problem, script):
    app.page.add_init_script(script)
    enter(app.open(TOPPING), "b_i", 300)
    expect(app.page.get_by_test_id("storage")).to_have_attribute("data-problem", problem)
    assert app.verdict()[0] == "fail"

    press(app, "Projects")
    press(app, "New project")
    press(app, "Projects")
    app.page.get_by_role("button", name="only in this tab").click()
    assert saved_input(app)["b_i"] == 300


def test_a_damaged_store_is_reported_and_left_as_it_is(app):
    damaged = '{"store": 1, "project": {"format": 1, "calcul'
    app.page.add_init_script(f"localStorage['betoncheck.project.1'] = {json.dumps(damaged)}")
    app.open()
    expect(notice(app)).to_contain_text("could not be read")
    app.page.get_by_label("Author").fill("Design office")
    press(app, "Projects")
    expect(app.page.get_by_test_id("stored").get_by_role("listitem")).to_contain_text(
        ["Untitled", "Unreadable"]
    )
    assert damaged in app.page.evaluate(STORED)


def test_a_handover_fills_a_chosen_calculation_or_a_new_one(app):
    source, beam = (described(kind)["examples"][0] for kind in ("combinations", "beam"))
    app.open(project_of(source, beam | {"name": "Mine"}))
    for target in ("Mine", "New: "):
        names(app).first.click()
        app.page.get_by_test_id("handovers").get_by_role("button").first.click()
        app.page.get_by_role("dialog").get_by_role("button", name=target).click()
        expect(app.field("section.shape")).to_be_visible()
    expect(notice(app)).to_contain_text("example data")
    _, mine, new = save(app)["calculations"]
    assert mine["input"]["loads"] == new["input"]["loads"] != beam["input"]["loads"]
    assert mine["input"]["section"] == beam["input"]["section"]
    assert new["annex"] == source["annex"]
