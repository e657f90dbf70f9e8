"""The lightest cage for tables of 250 and 2,500 piles with four loads each, in the browser."""

import json

from tests.pile_tables import pile_table

_TIMED = """
import json, time
from betoncheck.worker import handle

request = json.dumps({{"op": "calculation.calculate", "calculation": json.loads({calculation!r})}})
reports = [time.perf_counter()]
answer = json.loads(handle(request, lambda done, total: reports.append(time.perf_counter())))["value"]
reports.append(time.perf_counter())
result = {{
    "seconds": reports[-1] - reports[0],
    "silence": max(later - earlier for earlier, later in zip(reports, reports[1:])),
    "solved": sum(pile["ok"] for pile in answer["piles"].values()),
}}
"""


def _timed(app, count, **options):
    """As the page asks for it: from the request's JSON to the answer's."""
    found = app.python(_TIMED.format(calculation=json.dumps(pile_table(count, **options))))
    assert found["solved"] > count / 2
    return found


def run(bench):
    app = bench.new_app().open()
    _timed(app, 5)
    small, large = _timed(app, 250), _timed(app, 2500)
    memory = app.worker().evaluate("() => pyodide._module.HEAP8.length") / 1e6
    bench.report("250 uncased piles, 1,575 cages to choose from", small["seconds"], "s", at_most=30)
    bench.report("2,500 such piles", large["seconds"], "s")
    bench.report("2,500 over 250", large["seconds"] / small["seconds"], "×", at_most=12)
    bench.report("Python's memory after 2,500", memory, "MB", at_most=500)
    bench.report("Longest time without progress", large["silence"], "s", at_most=10)
    for label, options in (
        ("250 piles, limited to four cage types", {"optimise": {"max_types": 4}}),
        ("250 precast piles, many without a cage", {"member": "precast_pile", "scale": 3}),
    ):
        bench.report(label, _timed(app, 250, **options)["seconds"], "s", at_most=30)
