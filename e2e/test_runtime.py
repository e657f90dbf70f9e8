"""The queue, the watchdog and the loaders of web/src/runtime, on a page that holds nothing else."""

from dataclasses import replace

import pytest

from web.tooling.distribution import write_site
from web.tooling.server import Server
from web.tooling.shell import WEB, run

BUNDLE = """require("esbuild").build({
  stdin: { contents: "import * as runtime from './src/runtime'; window.runtime = runtime", resolveDir: "." },
  bundle: true, format: "esm", loader: { ".css": "empty" },
})"""

STAND_IN = """
import json, time, betoncheck.worker
seen = []
def handle(request, progress):
    op = json.loads(request)["op"]
    seen.append(op)
    while op in ("endless", "silent"):
        if op == "endless":
            progress(1, 2)
    return json.dumps({"error": "no"} if op == "bad" else {"value": seen})
betoncheck.worker.handle = handle
"""
REAL_CALL = "runtime.call('calculation.summaries', { calculations: [] })"


@pytest.fixture(scope="module")
def bare_site(built, tmp_path_factory):
    folder = tmp_path_factory.mktemp("bare")
    write_site(replace(built, page=run("node", "--input-type=commonjs", "-e", BUNDLE, cwd=WEB)), folder)
    return folder


@pytest.fixture
def page(bare_site, new_app):
    """The page with Python started, and the stand-in above as its door. Its clock can be moved on."""
    with Server(bare_site) as server:
        app = new_app(server.url)
        app.page.clock.install()
        app.open().page.evaluate(REAL_CALL)
        app.page.workers[0].evaluate("(source) => pyodide.runPython(source)", STAND_IN)
        yield app.page


def test_calls_run_in_order_and_an_aborted_one_is_dropped(page):
    outcomes = page.evaluate("""() => {
      const stop = new AbortController();
      const calls = ["a", "dropped", "bad", "b"].map(
        (op) => runtime.call(op, {}, op === "dropped" ? { signal: stop.signal } : {}));
      stop.abort();
      return Promise.all(calls.map((call) => call.catch((e) => (runtime.isAbort(e) ? "aborted" : e.message))));
    }""")
    assert outcomes == [["a"], "aborted", "no", ["a", "bad", "b"]]


def test_progress_keeps_a_long_call_alive_until_it_is_aborted(page):
    page.evaluate("""() => {
      window.halt = new AbortController();
      runtime.call("endless", {}, { signal: halt.signal, onProgress: () => window.onReport?.() }).catch(() => {});
    }""")
    for _ in range(4):
        page.evaluate("new Promise((resolve) => { window.onReport = resolve })")
        page.clock.run_for(10_000)
    assert page.evaluate("runtime.start.value.state") == "ready"
    page.evaluate("halt.abort()")
    page.clock.run_for(1_000)
    assert page.evaluate(REAL_CALL) == []  # only a new worker has the real door


def test_silent_call_is_a_hang_and_waiting_calls_survive_the_retry(page):
    page.evaluate(f"() => {{ runtime.call('silent').catch(() => {{}}); window.waiting = {REAL_CALL} }}")
    page.clock.run_for(31_000)
    assert page.evaluate("runtime.start.value.cause") == "hung"
    assert page.evaluate("runtime.retry(), waiting") == []


@pytest.mark.parametrize("form", ["index.html", "betoncheck.html"])
def test_both_plotly_bundles_draw_under_the_policy(bare_site, new_app, form):
    with Server(bare_site) as server:
        app = new_app(server.url if form == "index.html" else (bare_site / form).as_uri()).open()
        drawn = app.page.evaluate("""async () => {
          const [basic, gl3d] = await Promise.all(["basic", "gl3d"].map(runtime.loadPlotly));
          const plot = (plotly, data) => plotly.newPlot(document.body.appendChild(document.createElement("div")), data);
          const points = { x: [0, 1, 0, 0], y: [0, 0, 1, 0], z: [0, 0, 0, 1] };
          const flat = await plot(basic, [{ type: "bar", y: [1, 2] }]);
          const solid = await plot(gl3d, [
            { type: "mesh3d", ...points }, { type: "scatter3d", ...points }, { type: "surface", z: [[0, 1], [1, 2]] },
          ]);
          return [flat.querySelectorAll(".bars .point").length, Object.keys(solid._fullLayout.scene._scene.traces).length];
        }""")
    assert drawn == [2, 3]
