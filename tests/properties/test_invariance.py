"""The same structure, described in another way, gets the same answer."""

from math import cos, radians, sin
from random import Random

import pytest

from betoncheck.calculators import kinds
from betoncheck.core.checks import severity
from betoncheck.core.inputs.composites import Listing, Nested, Variant
from betoncheck.core.paths import expand, get_at
from betoncheck.project.run import run_unguarded
from tests.properties.strategies import examples, holds_near_the_limit, outcome, places_of, with_input


def assert_alike(calculation, other, apart_from=()):
    first, second = outcome(calculation), outcome(other)
    assert (first.ok, bool(first.errors)) == (second.ok, bool(second.errors)), other
    unities = [
        {name: severity(check.unity) for name, check in result.checks.items() if name not in apart_from}
        for result in (first, second)
    ]
    assert unities[1] == pytest.approx(unities[0], rel=1e-4, abs=1e-6), other


def mapped(calculation, patterns, change):
    raw = calculation["input"]
    paths = [path for pattern in patterns.split() for path in expand(raw, pattern)]
    return with_input(calculation, {path: change(get_at(raw, path)) for path in paths})


def negated(patterns):
    return lambda calculation, rng: mapped(calculation, patterns, lambda value: -value)


def with_rings(calculation, turn):
    def turned(bars):
        return (
            bars | {"start_angle": turn(bars.get("start_angle", 0)) % 360}
            if bars["layout"] == "ring"
            else bars
        )

    return mapped(calculation, "bars.*", turned)


POLYGON = "section.points.* section.holes.*.*"


def column_mirrored(calculation, rng):
    axis, index, moment, turn = rng.choice([("y", 0, "M_Edz", 0), ("z", 1, "M_Edy", 180)])
    patterns = f"bars.*.{axis} section.points.*.{index} section.holes.*.*.{index} loads.*.{moment} loads.*.{moment}_bottom"
    return with_rings(negated(patterns)(calculation, rng), lambda angle: turn - angle)


def swapped(calculation, where, pairs):
    """With the keys of each pair exchanged, in the records at these paths."""
    names = dict(pair.split(":") for pair in pairs.split())
    names |= {second: first for first, second in names.items()}

    def swap(record):
        return {names.get(key, key): value for key, value in record.items()}

    calculation = mapped(calculation, where, swap)
    return calculation | {"input": swap(calculation["input"])}


def column_transposed(calculation, rng):
    if calculation["input"].get("member") == "wall" or "faces" in str(calculation["input"]["bars"]):
        return calculation
    pairs = "b:h y:z n_b:n_h M_Edy:M_Edz M_Edy_bottom:M_Edz_bottom buckling_y:buckling_z legs_y:legs_z"
    calculation = swapped(calculation, "section bars.* loads.* confinement", pairs)
    return with_rings(mapped(calculation, POLYGON, lambda point: point[::-1]), lambda angle: 90 - angle)


def polygon_moved(calculation, rng):
    if calculation["input"]["section"]["shape"] != "polygon":
        return calculation
    y, z = rng.uniform(-2000, 2000), rng.uniform(-2000, 2000)
    calculation = mapped(calculation, POLYGON, lambda point: [point[0] + y, point[1] + z])
    return mapped(
        calculation, "bars.*", lambda bar: bar | {"y": bar.get("y", 0) + y, "z": bar.get("z", 0) + z}
    )


def turning(degrees, y_key, z_key):
    """Turns a record's pair of components, from +z toward +y."""
    c, s = cos(radians(degrees)), sin(radians(degrees))

    def turn(record):
        y, z = record.get(y_key, 0), record.get(z_key, 0)
        return record | {y_key: c * y + s * z, z_key: c * z - s * y}

    return turn


def pile_turned(calculation, rng):
    if "optimise" in calculation["input"]:
        return calculation
    degrees = rng.uniform(0, 360)
    turn = turning(degrees, "M_Edz", "M_Edy")

    def turn_load(load):
        start = {key: load.get(key, 0) for key in ("M_Edy", "M_Edz")}
        return turn(load) | ({"to": turn(start | load["to"])} if "to" in load else {})

    calculation = mapped(calculation, "cage_offset", turning(degrees, "y", "z"))
    return with_rings(mapped(calculation, "loads.*", turn_load), lambda angle: angle + degrees)


def group_turned_and_moved(calculation, rng):
    degrees, y_0, z_0 = rng.uniform(0, 360), rng.uniform(-9, 9), rng.uniform(-9, 9)
    lines = calculation["input"]["piles"]
    places = [
        (line, turning(degrees, "y", "z")({"y": y, "z": z}))
        for line in lines
        for y in line["y_m"]
        for z in line["z_m"]
    ]
    piles = [line | {"y_m": [at["y"] + y_0], "z_m": [at["z"] + z_0]} for line, at in places]

    def move(load):
        load, N = turning(degrees, "M_Edz", "M_Edy")(load), load.get("N_Ed", 0)
        return load | {"M_Edy": load["M_Edy"] + N * z_0, "M_Edz": load["M_Edz"] + N * y_0}

    return mapped(with_input(calculation, {"piles": piles}), "loads.* preload", move)


def punching_mirrored(calculation, rng):
    if calculation["input"].get("position") == "corner":
        return calculation
    return negated("loads.*.M_Edz openings.*.y")(calculation, rng)


def punching_transposed(calculation, rng):
    if calculation["input"].get("position") == "edge":
        return calculation
    pairs = "b:h y:z M_Edy:M_Edz edge_y:edge_z d_y:d_z rho_ly:rho_lz bars_y:bars_z sigma_cy:sigma_cz"
    calculation = swapped(calculation, "section loads.* openings.* head", pairs)
    return mapped(
        calculation, "footing", lambda pad: pad | {"b": pad["l"], "l": pad["b"]} if "b" in pad else pad
    )


def joint_reversed(calculation, rng):
    """Inclined bars lean with a positive shear."""
    if calculation["input"].get("angle", 90) != 90:
        return calculation
    return negated("loads.*.V_Ed")(calculation, rng)


REDESCRIPTIONS = {
    "beam": {"reversed": negated("loads.*.V_Ed loads.*.V_flange")},
    "column": {"mirrored": column_mirrored, "transposed": column_transposed, "moved": polygon_moved},
    "column-fire": {"mirrored": column_mirrored, "transposed": column_transposed},
    "footing": {
        "y": negated("actions.*.M_z actions.*.H_y"),
        "z": negated("actions.*.M_y actions.*.H_z"),
    },
    "interface": {"reversed": joint_reversed},
    "pile": {"turned": pile_turned, "reversed": negated("loads.*.V_Ed loads.*.to.V_Ed")},
    "pile-group": {"moved": group_turned_and_moved},
    "punching": {"mirrored": punching_mirrored, "transposed": punching_transposed},
    "slab": {"reversed": negated("loads.*.V_Ed loads.*.V_flange")},
    "stability": {"mirrored": negated("piles.*.y_m.* section.points.*.0 section.holes.*.*.0")},
}


@pytest.mark.parametrize(
    ("kind", "way"), [(kind, way) for kind, ways in REDESCRIPTIONS.items() for way in ways]
)
def test_mirroring_turning_and_moving(kind, way):
    @holds_near_the_limit(kind)
    def check(calculation, rng):
        # A cage as drawn has its `interaction` toward +z if the load has no moment. `bending` tries every side.
        centric = not all(
            load.get("M_Edy") or load.get("M_Edz") for load in calculation["input"].get("loads", ())
        )
        assert_alike(calculation, REDESCRIPTIONS[kind][way](calculation, rng), ["interaction"] * centric)

    check()


@pytest.mark.parametrize("kind", kinds())
def test_reordering_the_rows_of_every_table(kind):
    @holds_near_the_limit(kind)
    def check(calculation, rng):
        tables = {
            path: rng.sample(rows, len(rows))
            for path, field, rows in places_of(calculation)
            if rows
            and isinstance(field, Listing)
            and isinstance(field.item, Nested | Variant)
            and path != "stages"
        }
        other = with_input(calculation, tables)
        assert_alike(calculation, other)
        if kind == "combinations":
            assert outcome(other).values == pytest.approx(outcome(calculation).values, abs=1e-6)

    check()


def test_a_calculation_leaves_no_trace_in_the_next():
    project = [calculation for kind in kinds() for calculation in examples(kind)]
    first = [run_unguarded(calculation).to_dict() for calculation in project]
    for index in Random(1).sample(range(len(project)), len(project)):
        assert run_unguarded(project[index]).to_dict() == first[index]
