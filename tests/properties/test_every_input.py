"""Every declared input changes what some calculation reports, or else is always reported as unused."""

import re
from itertools import islice

import pytest

from betoncheck.calculators import calculator, kinds
from betoncheck.core.inputs.composites import Either, Listing, Nested, Variant
from betoncheck.core.inputs.scalars import Choice, Flag, Number
from betoncheck.core.result import sheet_of
from tests.properties.strategies import known_calculations, outcome, places_of, with_input, without_indices

MOST_STARTS = 12
POINTS = [{"layout": "point", "y": y, "z": z, "dia": 20} for y in (-100, 100) for z in (-100, 100)]
BY_AREA = [{"layout": "point", "y": bar["y"], "z": bar["z"], "area": 300} for bar in POINTS]
SQUARE = [[-1, -1], [1, -1], [1, 1], [-1, 1]]
GROUPED = [
    {"type": "permanent", "N": 500},
    {"type": "B", "N": 100, "group": "one", "psi": [0.5, 0.4, 0.3]},
    {"type": "wind", "N": 150, "group": "one"},
    {"type": "snow", "N": 300},
]
MATERIALS = [
    {"concrete": {"f_ck": 30, "f_ck_cube": 37}, "steel": {"f_yk": 500}},
    {"concrete": {"f_ck": 30, "f_ck_cube": 37}},
]
# Changes that bring in what no example or reference case has.
OPENINGS = {
    "beam": [{"bars": [{"dia": 16, "spacing": 80}]}],
    "column": [{"length": 4000, "buckling_y": {"l_0": 6000}}],
    "column-fire": [{"bars": POINTS}, {"bars": BY_AREA}],
    "combinations": [{"actions": GROUPED}],
    "deflection": [
        {"section": {"shape": "tee", "b_w": 300, "h": 600, "h_f": 150, "l_0": 6000, "b_1": 900, "b_2": 900}},
        {"stages.0.q": 90, "steel": {"f_yk": 500}},
    ],
    "footing": [{"actions": GROUPED}],
    "punching": [{"head": {"D": 1200}}, {"footing": {"pressure": 100}}],
    "slab": [
        {"h": 250, "loads": [{"M_Edy": 20, "V_Ed": 200}], "links": {"dia": 8, "spacing": 150, "legs": 5}},
        {"stress_block": "bilinear", "concrete": {"f_ck": 30}},
    ],
    "stability": [
        {"section": {"shape": "circle", "D": 9000}, "pile": {"k": 2e5, "R_c": 3000}},
        {"wind": {"q_p": 1.2}},
        {
            "section": {
                "shape": "polygon",
                "points": [[4000 * y, 4000 * z] for y, z in SQUARE],
                "holes": [[[3000 * y, 3000 * z] for y, z in SQUARE]],
            }
        },
    ],
}
# These show in a drawing or its caption, but no check depends on them.
WITHOUT_EFFECT = {
    "column-fire": {"bars.spacing", "bars.start_angle"},
    "deflection": {"links.spacing"},
}


def declared(field, path):
    """Each (path, field) that holds one value and leaves a choice."""
    if isinstance(field, Either):
        for form in field.forms:
            yield from declared(form, path)
    elif isinstance(field, Listing):
        yield from declared(field.item, path)
    elif isinstance(field, Nested | Variant):
        for record in [field.record] if isinstance(field, Nested) else field.records.values():
            for key, member in record.fields.items():
                yield from declared(member, f"{path}.{key}")
    elif not path.endswith(".name") and not (isinstance(field, Choice) and len(field.options) == 1):
        yield path, field


def others(field, now):
    now = field.default if now is None else now
    if isinstance(field, Choice):
        options = [option for option in field.options if option != now]
        return options[:: 1 + len(options) // 6]
    if isinstance(field, Flag):
        return [flag for flag in (True, False) if flag is not now]
    if not isinstance(field, Number):
        return ["other"]
    tries = (
        (1.1 * now + 1, 0.5 * now, 0.9 * now, 8 * now + 50, 0)
        if type(now) in (int, float)
        else (2.2, 40, 0.5, 300, 3e4)
    )
    return {min(max(round(x) if field.whole else x, field.min), field.max): None for x in tries}


def findings(calculation):
    """What the calculation reports, and apart from that what it says is unused. `None` if it is refused."""
    result = outcome(calculation)
    if result.errors:
        return None
    unused = [warning for warning in result.warnings if re.search("[Nn]ot used|default is used", warning)]
    warnings = [warning for warning in result.warnings if warning not in unused]
    return (result.values, result.checks, warnings, sheet_of(result).extra), " ".join(unused)


def effect(calculation, before, path, field, now):
    keys = without_indices(path).split(".")
    names = [name for end in range(len(keys)) for name in (keys[end], ".".join(keys[: end + 1]))]
    verdict = "refused"
    for other in others(field, now):
        if found := findings(with_input(calculation, {path: other})):
            if found[0] != before[0]:
                return "changes"
            if any(f"({name})" in found[1] for name in names):
                return "unused"
            verdict = "ignored"
    return verdict


def starts(kind):
    """Accepted calculations, each with its findings."""
    known = known_calculations(kind)
    for changes in [{}, *OPENINGS.get(kind, ()), *MATERIALS]:
        opened = (with_input(calculation, changes) for calculation in known)
        accepted = ((calculation, found) for calculation in opened if (found := findings(calculation)))
        yield from islice(accepted, None if not changes or changes in MATERIALS else 4)


def varied_first(tries):
    """Those that hold a value come first, and then one of each edition and set of inputs."""
    seen, ranked = {}, []
    for one in tries:
        calculation, *_, now = one
        family = calculation.get("code"), frozenset(calculation["input"])
        seen[family] = seen.get(family, 0) + 1
        ranked.append(((now is None, seen[family]), one))
    return [one for _, one in sorted(ranked, key=lambda entry: entry[0])]


@pytest.mark.parametrize("kind", kinds())
def test_every_declared_input_is_heeded(kind):
    fields = calculator(kind).inputs.fields
    tries = {place: [] for key, field in fields.items() for place in declared(field, key)}
    for calculation, before in starts(kind):
        for path, field, now in places_of(calculation):
            for form in field.forms if isinstance(field, Either) else [field]:
                tries.get((without_indices(path), form), []).append((calculation, before, path, form, now))
    unheeded = {}
    for (path, field), found in tries.items():
        effects = []
        for one in varied_first(found):
            effects.append(effect(*one))
            if effects[-1] == "changes" or (len(effects) >= MOST_STARTS and set(effects) == {"unused"}):
                break
        # A choice such as column or wall decides which other inputs are accepted.
        selects = isinstance(field, Choice) and set(effects) == {"refused"}
        if not (selects or "changes" in effects or set(effects) - {"refused"} == {"unused"}):
            unheeded[path] = set(effects)
    assert unheeded.keys() == WITHOUT_EFFECT.get(kind, set()), unheeded
