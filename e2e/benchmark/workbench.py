"""A punching study of 50 points in three editions, and the search for changes that pass."""

import statistics

from betoncheck.calculators import calculator
from betoncheck.core.text import ENGLISH

D15 = calculator("punching").examples[0].calculation("punching", ENGLISH)

_DRAWN = """async (last) => {
  const box = document.querySelector('[data-control="to"]');
  const started = performance.now();
  box.value = last;
  box.dispatchEvent(new Event("input", { bubbles: true }));
  const curves = () => document.querySelector(".plot .js-plotly-plot")?.data ?? [];
  const drawn = () => curves().filter(({ name, x }) => name && x.length === 50 && x.at(-1) === last).length;
  while (drawn() < 3) {
    document.querySelector('.plot[data-state="heavy"] button')?.click();
    await new Promise(requestAnimationFrame);
  }
  return performance.now() - started;
}"""

STUDY = f"""
from betoncheck.project.workbench.study import sweep
from betoncheck.project.workbench.variables import variables
from betoncheck.project.workbench.work import Design, finish

design = Design({D15!r})
depth = next(one for _, members in variables(design) for one in members if one.path == "d_y")
result = seconds(lambda: finish(sweep(design, depth, depth.values(depth.span, 50), design.editions)))
"""

SEARCH = f"""
from betoncheck.core.text import ENGLISH
from betoncheck.project.workbench.advice import advise
from betoncheck.project.workbench.work import Design, finish

result = seconds(lambda: finish(advise(Design({D15!r}), ENGLISH)))
"""


def _redrawn_ms(app):
    """The median time from typing another end of the range to the chart that shows it."""
    return statistics.median(app.page.evaluate(_DRAWN, last) for last in range(900, 950, 10))


def run(bench):
    app = bench.new_app().open(D15)
    app.verdict()
    app.page.get_by_role("tab", name="Studies").click()
    app.page.locator('[data-control="vary"]').select_option("d_y")
    bench.report("Study of 50 points in three editions, key to chart", _redrawn_ms(app), "ms", at_most=1000)
    bench.report("Keystroke to verdict while it runs", bench.keystroke_ms(app, "d_z"), "ms", at_most=100)
    app.page.locator('[data-control="study"]').select_option("9")
    app.page.locator('[data-control="capacity"]').wait_for()
    bench.report("Ready study with iterated capacity, key to chart", _redrawn_ms(app), "ms", at_most=1000)
    bench.report("The first study's calculations alone, in Python", bench.python(STUDY) * 1e3, "ms")
    bench.report("All changes that make it pass, in Python", bench.python(SEARCH) * 1e3, "ms")
