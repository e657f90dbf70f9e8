"""Fills in the generated forms as a user does, and compares the page with the command line."""

import json
import subprocess
import sys
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from playwright.sync_api import expect

from betoncheck.worker import catalogue
from e2e.driver import project_of

ROOT = Path(__file__).parent.parent


@cache
def described(kind):
    """What the catalogue says of a calculator: its `form`, its `examples` and so on."""
    return next(found for found in catalogue("en")["calculators"] if found["kind"] == kind)


def command_line(calculation):
    """The result that `betoncheck run --json` prints."""
    with TemporaryDirectory() as folder:
        file = Path(folder) / "project.json"
        file.write_text(json.dumps(project_of(calculation)))
        command = [sys.executable, "-m", "betoncheck", "run", str(file), "--json"]
        printed = subprocess.run(command, cwd=ROOT / "pylib", capture_output=True, check=False).stdout
    return json.loads(printed)["results"][0]


def unfold(control):
    """Open the folded groups around a control, and return it."""
    while (closed := control.first.locator("xpath=ancestor::details[not(@open)]")).count():
        closed.first.locator("> summary").click()
    return control


def enter(app, name, value):
    """Set the control with this input path: a box, a list of options or a tick box."""
    control = app.field(name)
    kind = control.evaluate("(control) => control.type")
    unfold(control)
    if kind == "select-one":
        control.select_option(json.dumps(value) if isinstance(value, bool) else str(value))
    elif kind == "checkbox":
        control.set_checked(value)
    else:
        control.fill(str(value))


def fill(app, calculation):
    """Enter a whole calculation into the open form of its kind. Fields that it lacks stay as they are."""
    for key in ("code", "annex"):
        if key in calculation:
            enter(app, key, calculation[key])
    _fill_record(app, "", described(calculation["kind"])["form"], calculation["input"])
    for key, value in calculation.get("parameters", {}).items():
        enter(app, f"parameters.{key}", value)


def draw_figures(app):
    """Scroll past every figure that needs no request, wait until it is drawn, and return their keys."""
    figures = app.page.locator("[data-figure]:not(:has(figcaption button))").all()
    for figure in figures:
        figure.scroll_into_view_if_needed()
        expect(figure).to_have_attribute("data-fresh", "true")
        expect(figure.locator(".main-svg").first).to_be_visible()
    return [figure.get_attribute("data-figure") for figure in figures]


def check_in_browser(app, calculation):
    """Type a calculation into an empty form. The page must agree with the command line and draw its figures."""
    app.open({"kind": calculation["kind"], "input": {}})
    assert app.verdict() == ("refused", None)
    fill(app, calculation)
    expected = command_line(calculation)
    state, unity = app.verdict()
    assert state == ("pass" if expected["ok"] else "fail"), app.page.get_by_test_id("verdict").inner_text()
    assert unity == pytest.approx(expected["unity"], rel=1e-6)
    assert draw_figures(app) == [figure["key"] for figure in expected["figures"] if not figure["on_request"]]
    assert app.page.evaluate("() => document.documentElement.scrollWidth <= innerWidth")
    return expected


def _join(name, key):
    return f"{name}.{key}" if name else str(key)


def _is_shown(app, name):
    selectors = (f'[name="{name}"]', f'[name^="{name}."]', f'[data-list="{name}"]')
    return app.page.locator(", ".join(selectors)).count() > 0


def _fill_record(app, name, form, values):
    """A field may appear only after another is filled in, so those that are missing get another turn."""
    waiting = {field["key"]: field for field in form["fields"] if field["key"] in values}
    way_keys = {key for each in form["alternatives"] for way in each["ways"] for key in way["keys"]}
    while waiting:
        before = len(waiting)
        for key, field in list(waiting.items()):
            way = app.page.locator(f'[data-ways="{name}"] input[value~="{key}"]')
            if key in way_keys and way.count():
                unfold(way).check()
            if _is_shown(app, _join(name, key)):
                _fill_field(app, _join(name, key), field, values[key])
                del waiting[key]
        assert len(waiting) < before, f"The form has no field for {[_join(name, key) for key in waiting]}"


def _fill_field(app, name, field, value):
    match field["type"]:
        case "record":
            if app.page.locator(f'input[type="checkbox"][name="{name}"]').count():
                enter(app, name, True)
            _fill_record(app, name, field, value)
        case "variant":
            tag = value[field["by"]]
            enter(app, _join(name, field["by"]), tag)
            _fill_record(app, name, next(each for each in field["variants"] if each["value"] == tag), value)
        case "list":
            _fill_list(app, name, field, value)
        case "either":
            _fill_either(app, name, field, value)
        case "choices":
            _fill_choices(app, name, value if isinstance(value, list) else [value])
        case _:
            enter(app, name, value)


def _fill_choices(app, name, values):
    boxes = unfold(app.field(name))
    if boxes.first.get_attribute("type") != "checkbox":
        for index, value in enumerate(values):
            enter(app, _join(name, index) if index else name, value)
        return
    wanted = {box: box.get_attribute("value") in map(str, values) for box in boxes.all()}
    for box in sorted(wanted, key=wanted.get, reverse=True):
        box.set_checked(wanted[box])


def _fill_either(app, name, field, value):
    selector = f"{name}:form" if app.field(f"{name}:form").count() else name
    types = {dict: ("record", "variant"), list: ("list", "choices"), bool: ("flag",), str: ("text",)}
    form = next(
        (each for each in field["forms"] if each["type"] in types.get(type(value), ("number",))), None
    )
    enter(app, selector, f"form:{form['type']}" if form else value)
    if form:
        _fill_field(app, name, form, value)


def _fill_list(app, name, field, values):
    actions = unfold(app.page.locator(f'[data-list="{name}"]')).locator("> .list-actions")
    for index, value in enumerate(values):
        if not _is_shown(app, _join(name, index)):
            actions.locator("> button").first.click()
        if (columns := actions.locator('> [aria-expanded="false"]')).count():
            columns.click()
        _fill_field(app, _join(name, index), field["item"], value)
