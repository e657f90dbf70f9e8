"""What a benchmark is given: the app in Chromium, ways to time it, and a report."""

import inspect
import statistics
import time
from functools import cached_property

from e2e.driver import App

# Resolves with the milliseconds from the next key until the verdict has changed and is not pending.
_WATCH_VERDICT = """() => {
  window.keystroke = new Promise((resolve) => addEventListener("keydown", (key) => {
    const observer = new MutationObserver(() => {
      const state = document.querySelector('[data-testid="verdict"]')?.dataset.state;
      if (!state || state === "pending") return;
      observer.disconnect();
      resolve(performance.now() - key.timeStamp);
    });
    observer.observe(document.body, { subtree: true, attributeFilter: ["data-state", "data-unity"] });
    setTimeout(resolve, 60000, null);
  }, { once: true, capture: true }));
}"""


def seconds(function, repeats=5):
    """The shortest time of one call. Quick functions are timed in batches, since browsers blur the clock."""

    def batch(count):
        started = time.perf_counter()
        for _ in range(count):
            function()
        return time.perf_counter() - started

    count = 1
    while batch(count) < 0.05:
        count *= 2
    return min(batch(count) for _ in range(repeats)) / count


class Bench:
    def __init__(self, browser, url):
        self.browser = browser
        self.url = url
        self.missed = []

    def new_app(self, url=None, *, width=1440, height=900):
        """The app in a new browser profile, not yet opened. See e2e/driver.py."""
        viewport = {"width": width, "height": height}
        context = self.browser.new_context(viewport=viewport, locale="en-GB", service_workers="block")
        return App(context.new_page(), url or self.url)

    @cached_property
    def _started(self):
        return self.new_app().open()

    def python(self, source, expression="result"):
        """Run `source` in the Pyodide that ships, and return the value of `expression` through JSON.

        Both can use `seconds` of this module, so that both sides of a comparison are timed alike.
        """
        timer = f"import time\n{inspect.getsource(seconds)}\n"
        return self._started.python(f"{timer}exec({source!r})", expression)

    def keystroke_ms(self, app, field, repeats=9):
        """The median time from a key in this numeric field to the new verdict, on an opened app.

        The key changes the last digit back and forth, once the page has drawn the previous result.
        """
        box = app.field(field)
        last = int(box.input_value()[-1])
        times = []
        for turn in range(repeats):
            app.verdict()
            app.page.wait_for_timeout(300)
            app.page.evaluate("new Promise((resolve) => requestIdleCallback(resolve))")
            box.press("End")
            box.press("Shift+ArrowLeft")
            app.page.evaluate(_WATCH_VERDICT)
            app.page.keyboard.press(str(last if turn % 2 else last + 1 if last < 9 else 8))
            times.append(app.page.evaluate("window.keystroke"))
            if times[-1] is None or app.verdict()[0] == "refused":
                raise RuntimeError(f"A key in {field} gave no new result.")
        return statistics.median(times)

    def report(self, label, value, unit="", *, at_least=None, at_most=None):
        """Print a figure. A missed target makes the command fail once all benchmarks have run."""
        met = (at_least is None or value >= at_least) and (at_most is None or value <= at_most)
        limits = {"at least": at_least, "at most": at_most}
        target = ", ".join(f"{words} {limit:g}" for words, limit in limits.items() if limit is not None)
        outcome = f"{target}: {'met' if met else 'MISSED'}" if target else ""
        figure = f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"
        print(f"  {label:<58} {figure:>9} {unit:<4} {outcome}".rstrip(), flush=True)
        if not met:
            self.missed.append(label)
