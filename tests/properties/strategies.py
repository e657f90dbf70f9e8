"""Draws calculations from the input declarations, so that a new calculator is covered by itself.

`PROPERTY_EXAMPLES=2000 pytest tests/properties` is the long run; `PROPERTY_SEED` picks other inputs.
"""

import os
from functools import cache

from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis import strategies as st

from betoncheck.calculators import calculator
from betoncheck.core.inputs.composites import Either, Listing, Nested, Variant
from betoncheck.core.inputs.scalars import Choice, Choices, Flag, Number, Words
from betoncheck.core.paths import changed
from betoncheck.verification.compare import reference_cases
from tests.support import example

EXAMPLES = int(os.environ.get("PROPERTY_EXAMPLES", "20"))


def holds_for(*strategies):
    """Decorates the function that asserts the property."""
    options = settings(
        max_examples=EXAMPLES,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
        phases=(Phase.generate,),
    )
    return lambda test: seed(int(os.environ.get("PROPERTY_SEED", "1")))(options(given(*strategies)(test)))


def examples(kind):
    return [example(kind, index=index) for index in range(len(calculator(kind).examples))]


@cache
def known_calculations(kind):
    cases = [case for case in reference_cases() if "errors.0.field" not in case["expect"]]
    return examples(kind) + [case["calculation"] for case in cases if case["calculation"]["kind"] == kind]


def places(fields, raw, prefix=""):
    """Each (path, field, present value or None) of an input, nested ones included."""
    for key, field in fields.items():
        yield from _within(field, raw.get(key), f"{prefix}{key}")


def _within(field, raw, path):
    yield path, field, raw
    if isinstance(field, Either) and isinstance(raw, list | int | float) and field.form_of(raw):
        yield from _within(field.form_of(raw), raw, path)
    elif isinstance(field, Listing) and isinstance(raw, list):
        for index, item in enumerate(raw):
            yield from _within(field.item, item, f"{path}.{index}")
    elif isinstance(raw, dict):
        yield from places(field.members(raw), raw, f"{path}.")


def places_of(calculation):
    return list(places(calculator(calculation["kind"]).inputs.fields, calculation["input"]))


def with_input(calculation, changes):
    return calculation | {"input": changed(calculation["input"], changes)}


def values(field, near=None, extreme=False):
    """Values that the declaration accepts: like `near`, and if `extreme` also the ends of the range."""
    if isinstance(field, Number):
        return _numbers(field, near, extreme)
    if isinstance(field, Choices):
        return st.lists(st.sampled_from(list(field.options)), min_size=1, max_size=3)
    if isinstance(field, Choice):
        return st.sampled_from(list(field.options))
    if isinstance(field, Flag):
        return st.booleans()
    if isinstance(field, Words):
        return st.sampled_from(["", "a", "b", "<b>{x}</b>", "=1+1"])
    if isinstance(field, Either):
        return st.one_of([values(form, near, extreme) for form in field.forms])
    if isinstance(field, Listing):
        items = values(field.item, near[0] if isinstance(near, list) and near else None, extreme)
        return st.lists(items, min_size=field.least, max_size=min(field.most, field.least + 2))
    near = near if isinstance(near, dict) else {}
    if isinstance(field, Nested):
        return _records(field.record, near, extreme)
    assert isinstance(field, Variant)
    return st.one_of(
        [_records(record, near, extreme, {field.by: tag}) for tag, record in field.records.items()]
    )


def _numbers(field, near, extreme):
    usual = next((x for x in (near, field.default) if type(x) in (int, float) and x), None)
    if usual is None:
        narrow = field.max - field.min <= 1000
        pool = (
            st.floats(field.min, field.max)
            if narrow
            else st.sampled_from([0, 2, 12, 40, 150, 400, 3000, -60])
        )
    else:
        pool = st.floats(0.4, 2.5).map(lambda factor: usual * factor)
        if field.min < 0:
            pool = st.one_of(pool, pool.map(lambda value: -value), st.just(0))
    if extreme:
        ends = st.sampled_from([field.min, field.max, 0, 1e-9, 1e-3, 1])
        pool = st.one_of(pool, ends, st.floats(field.min, field.max))
    return pool.map(lambda x: min(max(round(x) if field.whole else x, field.min), field.max))


def _records(record, near, extreme, fixed=None):
    ways = [keys for one_of in record.alternatives for keys in one_of.ways.values()]
    other_ways = {key for keys in ways if not near.keys() & keys for key in keys} if near else set()
    usual, optional = {key: st.just(value) for key, value in (fixed or {}).items()}, {}
    for key, field in record.fields.items():
        if key not in other_ways:
            wanted = key in near or (field.required and not any(key in keys for keys in ways))
            (usual if wanted else optional)[key] = values(field, near.get(key), extreme)
    return st.fixed_dictionaries(usual, optional=optional)


@st.composite
def calculations(draw, kind, extreme=False):
    """An example or reference case under any edition, with some inputs redrawn, added or left out."""
    declared = calculator(kind)
    calculation = draw(st.sampled_from(known_calculations(kind)))
    if draw(st.booleans()):
        code, annex = draw(st.sampled_from(declared.codes)), draw(st.sampled_from(["EN", "NL", "BE"]))
        calculation = calculation | {"code": code, "annex": annex}
    for _ in range(draw(st.integers(1, 5))):
        everywhere = places_of(calculation)
        present = [place for place in everywhere if place[2] is not None]
        path, field, now = draw(st.sampled_from(draw(st.sampled_from([present, everywhere]))))
        leave_out = now is not None and not field.required and draw(st.integers(0, 4)) == 0
        calculation = with_input(
            calculation, {path: None if leave_out else draw(values(field, now, extreme))}
        )
    if extreme and declared.parameters and draw(st.integers(0, 3)) == 0:
        national = draw(st.sampled_from(declared.parameters))
        calculation = calculation | {"parameters": {national.name: draw(values(national.input, None, True))}}
    return calculation
