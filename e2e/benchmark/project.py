"""A project of 200 calculations of all kinds, and a form with 100,000 loads."""

import json
from itertools import cycle, islice

from betoncheck.calculators import kinds
from e2e.driver import project_of
from e2e.forms import described
from e2e.projects import open_file, topping

COUNT = 200
ROWS = 100_000

# The page's clock starts with the navigation, so this includes downloading and starting Python.
_WATCH_OPENING = f"""
  window.longest = 0;
  new PerformanceObserver((tasks) => {{
    for (const task of tasks.getEntries()) window.longest = Math.max(window.longest, task.duration);
  }}).observe({{ type: "longtask" }});
  window.opened = new Promise((resolve) => setInterval(() => {{
    const known = document.querySelectorAll('[data-verdict="pass"], [data-verdict="fail"]');
    if (known.length === {COUNT}) resolve(performance.now());
  }}, 25));
"""

# Resolves with the milliseconds from the next key until the frame after it.
_WATCH_KEY = """() => {
  window.painted = new Promise((resolve) => addEventListener("keydown", (key) => {
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - key.timeStamp)));
  }, { once: true, capture: true }));
}"""


def run(bench):
    _many_calculations(bench)
    _many_loads(bench)


def _many_calculations(bench):
    examples = islice(cycle(described(kind)["examples"][0] for kind in kinds()), COUNT)
    project = project_of(*(example | {"name": f"No. {n + 1}"} for n, example in enumerate(examples)))
    app = bench.new_app()
    app.page.add_init_script(_WATCH_OPENING)
    app.open(project)
    seconds = app.page.evaluate("window.opened") / 1000
    bench.report(f"{COUNT} calculations: from the link to all verdicts", seconds, "s", at_most=5)
    bench.report("longest pause of the page meanwhile", app.page.evaluate("window.longest"), "ms")
    app.page.context.close()


def _many_loads(bench):
    app = bench.new_app().open(topping())
    loads = [{"name": f"ULS {n}", "V_Ed": n % 997 / 10, "sigma_n": n % 89 / 100} for n in range(ROWS)]
    open_file(app, json.dumps(project_of(topping(loads=loads))).encode())
    app.field("loads.20.V_Ed").wait_for()
    app.field("loads.1.V_Ed").focus()
    app.page.keyboard.press("End")
    for label, key in (("a key", "5"), ("undo", "z")):
        app.verdict()
        if key == "z":
            app.page.keyboard.down("Control")
        app.page.evaluate(_WATCH_KEY)
        app.page.keyboard.press(key)
        painted = app.page.evaluate("window.painted")
        bench.report(f"{ROWS:,} loads: from {label} to the screen", painted, "ms", at_most=100)
