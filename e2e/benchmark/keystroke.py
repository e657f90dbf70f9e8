"""From a key to the new verdict, in the first example of every calculator."""

from betoncheck.calculators import all_calculators
from tests.support import example


def run(bench):
    app = bench.new_app()
    for calculator in all_calculators():
        calculation = example(calculator.kind)
        app.open(calculation).verdict()
        field = _field_to_type_in(app, calculation["input"])
        target = 150 if calculator.kind == "stability" else 100  # it also searches the longest extensions
        bench.report(f"{calculator.kind} ({field})", bench.keystroke_ms(app, field), "ms", at_most=target)


def _field_to_type_in(app, inputs):
    """A load where there is one, else the largest number: a change in its last digit is still good input."""
    numbers = dict(_numbers(inputs))
    ranked = sorted(numbers, key=lambda path: (not path.startswith("loads.0."), -abs(numbers[path])))
    return next(path for path in ranked if app.page.locator(f'input[name="{path}"]').is_visible())


def _numbers(value, path=""):
    if isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _numbers(item, f"{path}{key}.")
    elif isinstance(value, int | float) and not isinstance(value, bool):
        yield path.rstrip("."), value
