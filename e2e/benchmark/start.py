"""A first visit, to the first verdict, beside stock Pyodide with micropip."""

import gzip
import statistics
import tempfile
from pathlib import Path

from e2e.stock import write_stock_site
from tests.support import example
from web.tooling.server import Server
from web.tooling.shell import DIST

ROUNDS = 5

# For the previous visit's processes to end, and this one's to start.
SETTLE_MS = 1000

# A promise, as on the stock page: polling would take processor time from the start that it measures.
_NOTE_TIMES = """
window.times = new Promise((resolve) => {
  let form;
  new MutationObserver(() => {
    if (document.querySelector("#app input")) form ??= performance.now();
    const state = document.querySelector('[data-testid="verdict"]')?.dataset.state;
    if (state && state !== "pending") resolve({ form, verdict: performance.now() });
  }).observe(document, { subtree: true, childList: true, attributeFilter: ["data-state"] });
  setTimeout(resolve, 60000);
});
"""


def run(bench):
    calculation = example("punching")
    ours, stock = [], []
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder)) as server:
        write_stock_site(Path(folder), next(DIST.glob("*.whl")), calculation)
        for _ in range(ROUNDS):
            ours.append(_our_start(bench, calculation))
            stock.append(_stock_start(bench, server.url))
    if abs(ours[0]["unity"] - stock[0]["unity"]) > 1e-9:
        raise AssertionError("The two starts gave different results.")
    ratios = [our["verdict"] / their["ms"] for our, their in zip(ours, stock, strict=True)]
    bench.report("form shown", statistics.median(start["form"] for start in ours), "ms")
    bench.report("first verdict", statistics.median(start["verdict"] for start in ours), "ms")
    bench.report("stock Pyodide and micropip", statistics.median(start["ms"] for start in stock), "ms")
    bench.report("ratio", statistics.median(ratios), at_most=0.4)
    bench.report("download before the verdict, gzipped", max(start["MB"] for start in ours), "MB", at_most=7)
    bench.report("single file", (DIST / "betoncheck.html").stat().st_size / 1e6, "MB", at_most=10)


def _our_start(bench, calculation):
    app = bench.new_app()
    requests = []
    app.page.context.on("request", lambda request: requests.append(request))
    app.page.add_init_script(_NOTE_TIMES)
    app.page.wait_for_timeout(SETTLE_MS)
    times = app.open(calculation).page.evaluate("times")
    _, unity = app.verdict()
    verdict_at = app.page.evaluate("performance.timeOrigin") + times["verdict"]
    app.page.wait_for_load_state("networkidle")
    early = {request.url for request in requests if request.timing["startTime"] <= verdict_at}
    paths = [url.removeprefix(bench.url).partition("#")[0] for url in early if url.startswith(bench.url)]
    size = sum(len(gzip.compress((DIST / "site" / (path or "index.html")).read_bytes(), 6)) for path in paths)
    app.page.context.close()
    return {**times, "unity": unity, "MB": size / 1e6}


def _stock_start(bench, url):
    app = bench.new_app(url)
    app.page.wait_for_timeout(SETTLE_MS)
    outcome = app.open().page.evaluate("outcome")
    app.page.context.close()
    if "error" in outcome:
        raise RuntimeError(outcome["error"])
    return outcome
