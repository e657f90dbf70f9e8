"""Works with the open project as a user does."""

import json
from pathlib import Path

from playwright.sync_api import expect

TOPPING = {
    "name": "Topping",
    "kind": "interface",
    "code": "ec2-2004",
    "annex": "NL",
    "input": {
        "concrete": "C25/30",
        "roughness": "rough",
        "b_i": 1000,
        "z": 200,
        "links": {"dia": 6, "spacing": 200, "legs": 4},
        "loads": [{"name": "support", "V_Ed": 120}, {"name": "quarter span", "V_Ed": 60}],
    },
}


def topping(name="Topping", **changes):
    """The topping joint, which passes, with other inputs."""
    return TOPPING | {"name": name, "input": TOPPING["input"] | changes}


def press(app, label):
    app.page.get_by_role("button", name=label, exact=True).first.click()


def save(app):
    """Press Save, and return the file's content."""
    with app.page.expect_download() as download:
        press(app, "Save")
    return json.loads(Path(download.value.path()).read_text(encoding="utf-8"))


def saved_input(app):
    return save(app)["calculations"][0]["input"]


def open_file(app, data, name="project.json"):
    file = {"name": name, "mimeType": "application/json", "buffer": data}
    app.page.get_by_test_id("open-file").set_input_files(file)


def follow(app, fragment):
    """Follow a link within the running app, which saves starting Python again."""
    app.page.evaluate("(fragment) => { location.hash = fragment }", fragment)


def names(app):
    """The names in the list of calculations."""
    return app.page.locator(".calculation-title")


def verdicts(app):
    """The state of each calculation in the list, once all are known."""
    expect(app.page.get_by_test_id("calculation").first).to_be_attached()
    expect(app.page.locator('[data-verdict="pending"]')).to_have_count(0)
    return app.page.get_by_test_id("calculation").evaluate_all("(all) => all.map((e) => e.dataset.verdict)")
