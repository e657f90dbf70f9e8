"""Draws calculations from the input declarations, so that a new calculator is covered by itself.

`PROPERTY_EXAMPLES=500 pytest tests/properties` is the long run; `PROPERTY_SEED` picks other inputs.
"""

import json
import os
import re
from functools import cache
from math import inf
from random import Random

from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis import strategies as st

from betoncheck.calculators import calculator
from betoncheck.core.checks import severity
from betoncheck.core.editions import ANNEX_NAMES
from betoncheck.core.inputs.composites import Either, Listing, Nested, Variant
from betoncheck.core.inputs.scalars import Choice, Choices, Flag, Number, Words
from betoncheck.core.paths import changed
from betoncheck.project.run import run_unguarded
from betoncheck.verification.compare import reference_cases
from tests.support import example

SEEDS = st.binary(min_size=8, max_size=8)
SEED = os.environ.get("PROPERTY_SEED", "1")
EXAMPLES = int(os.environ.get("PROPERTY_EXAMPLES", "6"))


def holds_for(*strategies, count=EXAMPLES, attempt=0):
    """Decorates the function that asserts the property."""
    options = settings(
        max_examples=count,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
        phases=(Phase.generate,),
    )
    return lambda test: seed(f"{SEED}.{attempt}")(options(given(*strategies)(test)))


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


def without_indices(path):
    return re.sub(r"\.\d+", "", path)


@cache
def values_seen(kind):
    """What the known calculations hold at each path."""
    seen = {}
    for calculation in known_calculations(kind):
        for path, field, value in places_of(calculation):
            if value is not None and value not in seen.setdefault((without_indices(path), field), []):
                seen[without_indices(path), field].append(value)
    return seen


def scaled(calculation, factor):
    actions = (place for place in places_of(calculation) if isinstance(place[1], Number) and place[1].action)
    return with_input(calculation, {path: factor * value for path, _, value in actions if value is not None})


def outcome(calculation):
    return run_unguarded(calculation, detailed=False)


def unity_of(calculation):
    """Infinite where no ratio exists, and `None` if refused."""
    result = outcome(calculation)
    return None if result.errors else severity(result.unity)


@st.composite
def _varied(draw, calculation, extreme):
    """With one input redrawn, taken from another calculation, or left out."""
    everywhere = places_of(calculation)
    present = [place for place in everywhere if place[2] is not None]
    rng = Random(draw(SEEDS))
    path, field, now = rng.choice(rng.choice([present, everywhere]))
    if now is not None and not field.required and rng.random() < 0.15:
        return with_input(calculation, {path: None})
    seen = values_seen(calculation["kind"]).get((without_indices(path), field))
    if seen and (now is None or rng.random() < 0.3):
        now = rng.choice(seen)
        if rng.random() < 0.5:
            return with_input(calculation, {path: now})
    return with_input(calculation, {path: draw(values(field, now, extreme))})


@st.composite
def calculations(draw, kind, extreme=False):
    """An example or reference case under any edition, with up to eight changes.

    A change that is refused is taken back, since it would hide the others. With `extreme` the last one stays.
    """
    declared, rng = calculator(kind), Random(draw(SEEDS))
    calculation = rng.choice(known_calculations(kind))
    changes = rng.randint(2, 8)
    for step in range(changes):
        if step == 0:
            trial = calculation | {"code": rng.choice(declared.codes), "annex": rng.choice(list(ANNEX_NAMES))}
        elif extreme and declared.parameters and rng.random() < 0.1:
            national = rng.choice(declared.parameters)
            trial = calculation | {"parameters": {national.name: draw(values(national.input, None, True))}}
        else:
            trial = draw(_varied(calculation, extreme))
        if (extreme and step == changes - 1) or unity_of(trial) is not None:
            calculation = trial
    return calculation


def near_the_limit(calculation, target):
    """With its loads scaled to a unity near `target`, or else the nearest to that of a few tries."""
    tried, low, high, factor = [], 0, inf, 1
    for _ in range(6):
        trial = scaled(calculation, factor)
        if (unity := unity_of(trial)) is None:
            break
        tried.append((abs(unity - target), trial))
        if tried[-1][0] < 0.03:
            break
        low, high = (factor, high) if unity < target else (low, factor)
        factor *= min(max(target / (unity or 1), 0.25), 4)
        if not low < factor < high:
            factor = (low + high) / 2
    return min(tried, key=lambda entry: entry[0])[1] if tried else calculation


@cache
def calculations_near_the_limit(kind):
    """`EXAMPLES` different ones. They are drawn once, and serve every property."""
    found = {}

    def collect(calculation, entropy):
        if len(found) < EXAMPLES:
            near = near_the_limit(calculation, Random(entropy).uniform(0.93, 1.1))
            found[json.dumps(near)] = near

    for attempt in range(20):
        if missing := EXAMPLES - len(found):
            holds_for(calculations(kind), SEEDS, count=missing + 1, attempt=attempt)(collect)()
    assert len(found) == EXAMPLES
    return list(found.values())


def holds_near_the_limit(kind):
    """Decorates `check(calculation, rng)`. A failure shows its calculation as JSON."""

    def decorate(check):
        def run():
            for calculation in calculations_near_the_limit(kind):
                text = json.dumps(calculation)
                try:
                    check(calculation, Random(text))
                except Exception as fault:
                    fault.add_note(text)
                    raise

        return run

    return decorate
