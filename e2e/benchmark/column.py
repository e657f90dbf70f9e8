"""A slender column with two moments: from a keystroke to the new verdict."""

from betoncheck.calculators import calculator
from betoncheck.core.text import ENGLISH

SLENDER = calculator("column").examples[1].calculation("column", ENGLISH)

WORK = f"""
from betoncheck import calculate

def everything():
    found = calculate({SLENDER!r})
    return found.to_dict(), [found.figure(name) for name in found.figures if name != "surface"]

result = seconds(everything)
"""


def run(bench):
    bench.report("Verdict, steps and all 2D figures, in Python", bench.python(WORK) * 1e3, "ms")
    app = bench.new_app().open(SLENDER)
    bench.report("Keystroke to verdict", bench.keystroke_ms(app, "loads.0.N_Ed"), "ms", at_most=150)
