"""Offline use, updates, the single file, and starts that fail."""

import shutil
from dataclasses import replace

import pytest
from playwright.sync_api import expect

from betoncheck import calculate
from tests.support import example
from web.tooling.distribution import write_site
from web.tooling.server import Server

JOINT = example("interface")
LOAD = "loads.0.V_Ed"
CHART = ".js-plotly-plot .main-svg"
TRY_UPDATE = """async () => {
  const { installing } = await (await navigator.serviceWorker.ready).update();
  return new Promise((resolve) => { installing.onstatechange = () => resolve(installing.state) });
}"""


@pytest.fixture
def host(built, dist, tmp_path):
    """A folder to serve, with a copy of the site under a sub-path."""
    shutil.copytree(dist / "site", tmp_path / "tools" / "concrete")
    return tmp_path


def site_in(host):
    return host / "tools" / "concrete"


def visit(new_app, server, **options):
    """A first visit, until everything is stored."""
    app = new_app(server.url + "tools/concrete/", service_workers="allow", **options).open(JOINT)
    expect(app.page.get_by_test_id("offline")).to_have_attribute("data-ready", "true")
    return app


def expect_unity(app, calculation):
    assert app.verdict()[1] == pytest.approx(calculate(calculation).unity)


def expect_build(app, build):
    expect(app.page.get_by_test_id("version")).to_have_attribute("data-build", build.build)


def test_one_visit_is_enough_for_other_calculators_and_languages(new_app, host):
    with Server(host) as server:
        app = visit(new_app, server)
    expect_unity(app.open(example("column")), example("column"))
    expect(app.page.locator(CHART).first).to_be_visible()
    site = site_in(host)
    paths = [path.relative_to(site).as_posix() for path in (site / "assets").iterdir()]
    fetch_all = (
        "(paths) => Promise.all(paths.map(async (path) => (await fetch(path, { cache: 'no-store' })).ok))"
    )
    assert all(app.page.evaluate(fetch_all, [*paths, "index.html", "licences.txt"]))


def test_single_file_runs_from_disk_without_a_network(new_app, single_file_url):
    app = new_app(single_file_url, offline=True).open(example("punching"))
    expect_unity(app, example("punching"))
    expect(app.page.locator(CHART).first).to_be_visible()
    with app.page.expect_popup() as notices:
        app.page.get_by_role("link", name="Licences").click()
    expect(notices.value.locator("body")).to_contain_text("Mozilla Public License")


def test_site_offers_the_single_file(app, dist):
    with app.open().page.expect_download() as download:
        app.page.get_by_role("link", name="Download as one file").click()
    assert download.value.path().read_bytes() == (dist / "betoncheck.html").read_bytes()


def test_update_is_whole_waits_for_the_user_and_keeps_the_input(new_app, host, built):
    newer = replace(
        built, page=built.page + "//B", scripts={k: v + b"\n//B" for k, v in built.scripts.items()}
    )
    changed = example("interface", {LOAD: 123})
    with Server(host) as server:
        app = visit(new_app, server)
        offer = app.page.get_by_test_id("update")

        write_site(newer, site_in(host))
        script = next(site_in(host).glob("assets/pyodide-*"))
        cut_short(script)
        assert app.page.evaluate(TRY_UPDATE) == "redundant"
        app.page.reload()
        expect_unity(app, JOINT)
        expect_build(app, built)
        expect(offer).to_have_count(0)

        write_site(newer, site_in(host))
        app.page.reload()
        expect(offer).to_be_visible()
    app.page.reload()
    expect_unity(app, JOINT)
    expect_build(app, built)

    other_tab = app.page.context.new_page()
    other_tab.goto(app.url + "licences.txt")
    app.field(LOAD).fill("123")
    offer.get_by_role("button", name="Switch now").click()
    expect_build(app, newer)
    expect(app.field(LOAD)).to_have_value("123")
    expect_unity(app, changed)
    assert len(app.page.evaluate("caches.keys()")) == 2, "the other tab may still need the old files"

    other_tab.close()
    app.page.reload()
    expect_unity(app, changed)
    expect_build(app, newer)
    assert len(app.page.evaluate("caches.keys()")) == 1


def cut_short(path):
    path.write_bytes(path.read_bytes()[:1000])


def remove(path):
    path.unlink()


@pytest.mark.parametrize(
    ("asset", "damage", "cause"),
    [
        ("wasm", cut_short, "damaged"),
        ("stdlib", remove, "missing"),
        ("worker", cut_short, "missing"),
        ("pyodide", cut_short, "missing"),
        ("catalogue-en", remove, "missing"),
    ],
)
def test_broken_asset_gives_a_message_and_retry_recovers(new_app, host, asset, damage, cause):
    path = next(site_in(host).glob(f"assets/{asset}-*"))
    intact = path.read_bytes()
    damage(path)
    with Server(site_in(host)) as server:
        app = new_app(server.url).open(JOINT)
        expect(app.page.get_by_test_id("start")).to_have_attribute("data-cause", cause)
        path.write_bytes(intact)
        app.page.get_by_role("button", name="Try again").click()
        expect_unity(app, JOINT)
    app.problems[:] = [problem for problem in app.problems if "404" not in problem]


def test_damaged_page_script_gives_a_message_too(new_app, host):
    path = next(site_in(host).glob("assets/page-*.js"))
    intact = path.read_bytes()
    cut_short(path)
    with Server(site_in(host)) as server:
        app = new_app(server.url).open(JOINT)
        expect(app.page.get_by_role("alert")).to_contain_text("could not start")
        path.write_bytes(intact)
        app.page.get_by_role("button", name="Try again").click()
        expect(app.field(LOAD)).to_be_visible()
    app.problems[:] = [problem for problem in app.problems if "integrity" not in problem]


def test_single_file_that_was_copied_in_part_says_so(new_app, built, dist, tmp_path):
    (tmp_path / "part.html").write_bytes((dist / "betoncheck.html").read_bytes()[:1_000_000])
    app = new_app((tmp_path / "part.html").as_uri()).open()
    expect(app.page.get_by_role("alert")).to_contain_text("could not start")


def test_without_webassembly_the_form_shows_with_a_message(new_app):
    app = new_app(locale="nl-NL")
    app.page.add_init_script("delete window.WebAssembly")
    app.open(JOINT)
    expect(app.page.get_by_test_id("start")).to_contain_text("Daarvoor is WebAssembly nodig")
    expect(app.field(LOAD)).to_be_editable()


def test_form_and_progress_come_before_python(app):
    held = []
    app.page.route("**/wasm-*", lambda route: held.append(route))
    app.open(JOINT).field(LOAD).fill("123")
    app.page.wait_for_function("() => document.querySelector('[data-testid=start] progress')?.value > 0.1")
    held[0].continue_()
    expect_unity(app, example("interface", {LOAD: 123}))


def test_worker_that_dies_is_restarted_with_the_input(app):
    app.open(JOINT).verdict()
    app.python("import os, betoncheck.worker\nbetoncheck.worker.handle = lambda *_: os._exit(1)", "None")
    app.field(LOAD).fill("123")
    expect(app.page.get_by_test_id("start")).to_have_attribute("data-cause", "crashed")
    app.page.get_by_role("button", name="Try again").click()
    expect_unity(app, example("interface", {LOAD: 123}))
    app.problems[:] = [problem for problem in app.problems if not problem.startswith("console")]
