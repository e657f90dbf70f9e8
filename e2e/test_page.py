"""The form and the result, whatever the calculator."""

import pytest
from playwright.sync_api import expect

from e2e.accessibility import serious_findings
from e2e.driver import link, project_of
from e2e.forms import check_in_browser, command_line, described, draw_figures, enter
from e2e.projects import TOPPING, follow, names, press, save, saved_input, topping, verdicts

HOSTILE = "<img src=x onerror=alert(1)> $x^2$ <b>&amp;"


def error_at(app, name):
    return app.page.locator(f'[data-error="{name}"]')


@pytest.mark.parametrize("width", [1440, 390])
def test_a_topping_joint_gives_the_figures_of_the_command_line(new_app, width):
    app = new_app(width=width)
    assert check_in_browser(app, TOPPING)["ok"]
    enter(app, "loads.0.V_Ed", 240)
    overloaded = topping(loads=[{"V_Ed": 240}])
    assert app.verdict() == ("fail", pytest.approx(command_line(overloaded)["unity"]))
    expect(app.page.get_by_test_id("verdict")).to_be_in_viewport()
    expect(app.page.get_by_test_id("verdict")).to_contain_text("Fails")
    assert serious_findings(app) == []


def test_the_first_visit_opens_the_punching_example_in_the_browsers_language(new_app):
    app = new_app(locale="nl-NL").open()
    example = described("punching")["examples"][0]
    assert app.verdict()[1] == pytest.approx(command_line(example)["unity"])
    verdict = app.page.get_by_test_id("verdict")
    expect(verdict).to_contain_text("Voldoet niet")
    expect(verdict).to_contain_text("1,36")
    expect(app.page.get_by_text("blijft verantwoordelijk")).to_be_attached()

    app.field("lang").select_option("en")
    expect(verdict).to_contain_text("Punching")
    expect(app.page.get_by_label("Edition")).to_be_visible()
    expect(app.page.locator("html")).to_have_attribute("lang", "en")
    assert serious_findings(app) == []
    for dialog in ("Add calculation", "Projects", "Share"):
        press(app, dialog)
        assert serious_findings(app) == []
        app.page.keyboard.press("Escape")
        expect(app.page.get_by_role("button", name=dialog, exact=True)).to_be_focused()

    app.page.reload()
    expect(app.field("lang")).to_have_value("en")


def test_numbers_are_read_as_typed_and_bad_ones_are_refused_beside_their_field(app):
    app.open(TOPPING).verdict()
    enter(app, "z", "200,5")
    enter(app, "loads.0.sigma_n", "−0.25")
    enter(app, "loads.1.V_Ed", "1,234")
    enter(app, "links.legs", "")
    expect(app.page.locator(".read-as")).to_contain_text("Read as 1.234, not 1234")
    given = saved_input(app)
    assert (given["z"], given["loads"][0]["sigma_n"], given["loads"][1]["V_Ed"]) == (200.5, -0.25, 1.234)
    assert "legs" not in given["links"]

    enter(app, "b_i", "1o00")
    assert app.verdict() == ("refused", None)
    expect(error_at(app, "b_i")).to_contain_text("Enter a number above 0")
    expect(app.field("b_i")).to_have_value("1o00")
    assert serious_findings(app) == []
    app.page.get_by_test_id("verdict").get_by_role("button", name="Width of the joint").click()
    expect(app.field("b_i")).to_be_focused()

    enter(app, "parameters.gamma_c", "0")
    app.page.reload()
    expect(app.field("b_i")).to_have_value("1o00")
    expect(error_at(app, "parameters.gamma_c")).to_be_visible()


def test_a_finger_can_type_a_minus_and_scroll_over_a_chart(new_app):
    app = new_app(width=390, has_touch=True, is_mobile=True).open(TOPPING)
    box = app.field("loads.0.V_Ed")
    expect(box).to_have_attribute("inputmode", "decimal")
    box.tap()
    app.page.get_by_role("button", name="Change the sign").tap()
    expect(box).to_have_value("-120")
    expect(box).to_be_focused()

    app.verdict()
    draw_figures(app)
    chart = app.page.locator(".nsewdrag").last
    chart.evaluate("(chart) => chart.scrollIntoView({ block: 'center' })")
    before = chart.bounding_box()
    touches = app.page.context.new_cdp_session(app.page)
    for step, phase in enumerate(["touchStart", *["touchMove"] * 5]):
        finger = {"x": before["x"] + 100, "y": before["y"] + 100 - 20 * step}
        touches.send("Input.dispatchTouchEvent", {"type": phase, "touchPoints": [finger]})
    app.page.wait_for_function(
        "([chart, y]) => chart.getBoundingClientRect().y < y - 40", arg=[chart.element_handle(), before["y"]]
    )


def test_an_edit_outdates_the_verdict_at_once_and_the_last_edit_wins(app):
    app.open(TOPPING).verdict()
    states = app.field("loads.0.V_Ed").evaluate(
        """async (box) => {
          const states = [];
          for (const typed of ["9000", "x", "100"]) {
            box.value = typed;
            box.dispatchEvent(new Event("input"));
            for (let turn = 0; turn < 5; turn++) await null;
            const { state, unity } = document.querySelector('[data-testid="verdict"]').dataset;
            states.push([state, unity ?? null]);
          }
          return states;
        }"""
    )
    assert states == [["pending", None]] * 3
    assert app.verdict() == ("pass", pytest.approx(command_line(topping(loads=[{"V_Ed": 100}]))["unity"]))


def test_switching_edition_way_or_shape_and_back_loses_nothing(app):
    column = described("column")["examples"][0]
    app.open(project_of(topping(roughness="very_smooth", c=0.05), column))
    before = save(app)
    expect(app.field("t_min")).to_have_count(0)

    enter(app, "code", "ec2-2023")
    expect(app.field("t_min")).to_be_attached()
    expect(app.page.locator(".not-used")).to_contain_text("Not used in this edition")
    enter(app, "code", "ec2-2004")
    for way in ("Direct shear", "Ratio"):
        app.page.get_by_role("radio", name=way).check()
    expect(error_at(app, "length")).to_be_visible()
    expect(app.field("beta")).to_have_count(0)
    enter(app, "length", 500)
    expect(error_at(app, "length")).to_have_count(0)
    enter(app, "length", "")
    expect(error_at(app, "length")).to_be_visible()
    for way in ("None", "Links", "Composite member"):
        app.page.get_by_role("radio", name=way).check()

    names(app).last.click()
    enter(app, "section.shape", "circle")
    expect(error_at(app, "section.D")).to_contain_text("Required")
    enter(app, "section.shape", "rectangle")
    enter(app, "concrete", "form:record")
    expect(app.field("concrete.f_ck")).to_be_visible()
    enter(app, "concrete", column["input"]["concrete"])
    assert save(app) == before

    names(app).first.click()
    enter(app, "roughness", "rough")
    press(app, "Clear")
    assert saved_input(app) == TOPPING["input"]


def test_malformed_calculations_are_refused_and_kept_whole(app):
    malformed = [
        topping("misspelt", b_j=5, **{"a.b": 1, "__proto__": {}}),
        topping("types", concrete=[1], links="x", loads=[3, {"V_Ed": "12", "oops": None}], dynamic="yes"),
        topping("no list", loads={}, roughness={"toString": 1}) | {"code": {"toString": 1}, "parameters": []},
        {"kind": "interface", "name": 7, "input": None, "extra": True},
        {"kind": "bridge", "input": {"span": 40}},
        None,
        [1, 2],
    ]
    app.open(project_of(*malformed, TOPPING))
    assert verdicts(app) == ["refused"] * len(malformed) + ["pass"]
    for name in names(app).all()[:-1]:
        name.click()
        assert app.verdict() == ("refused", None)
        expect(app.page.get_by_test_id("verdict").get_by_role("listitem").first).to_be_visible()
    assert save(app)["calculations"] == [*malformed, TOPPING]

    names(app).first.click()
    expect(error_at(app, "b_j")).to_contain_text("Did you mean")
    for _ in range(3):
        press(app, "Remove")
    assert app.verdict()[0] == "pass"


def test_hostile_names_stay_text(app):
    loads = [
        {"name": HOSTILE, "V_Ed": 120},
        {"name": HOSTILE + "2", "V_Ed": 60, "state": "frequent"},
        {"V_Ed": 9},
    ]
    app.open(project_of(topping(HOSTILE, loads=loads)) | {"title": HOSTILE, "author": HOSTILE}).verdict()
    draw_figures(app)
    for part in ("verdict", "calculation", "warnings", "steps"):
        expect(app.page.get_by_test_id(part)).to_contain_text(HOSTILE)
    expect(app.page.locator(".main-svg", has_text="<img src=x").first).to_be_attached()
    expect(app.page.locator('img[src="x"]')).to_have_count(0)

    follow(app, link(project_of(topping(**{HOSTILE: HOSTILE}))))
    expect(app.page.get_by_test_id("verdict")).to_contain_text(f"Unknown name “{HOSTILE}”")
    expect(app.page.locator('img[src="x"]')).to_have_count(0)


def test_a_long_table_is_paged_and_its_run_can_be_cancelled(app):
    loads = [{"V_Ed": index % 100} for index in range(20_000)]
    loads[12_345] = {"V_Ed": "x"}
    app.open(topping(loads=loads))
    expect(error_at(app, "loads.12345.V_Ed")).to_be_visible()
    assert app.page.locator('[name$=".V_Ed"]').count() == 25

    enter(app, "loads.12345.V_Ed", 500)
    press(app, "Cancel")
    expect(app.page.get_by_test_id("verdict")).to_contain_text("Not calculated")
    press(app, "Calculate again")
    assert app.verdict() == ("fail", pytest.approx(command_line(topping(loads=[{"V_Ed": 500}]))["unity"]))

    app.page.wait_for_function("() => !location.hash")
    app.field("loads.12345.V_Ed").press("Enter")
    app.page.keyboard.type("7")
    app.page.reload()
    assert saved_input(app)["loads"][12_345:12_347] == [{"V_Ed": 500}, {"V_Ed": 7}]
