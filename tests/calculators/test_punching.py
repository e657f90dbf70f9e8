"""Punching: warnings, refusals, levers and the rules that keep a result on the safe side."""

import random

import pytest

from betoncheck.calculators import calculator
from betoncheck.core.paths import changed
from betoncheck.core.result import sheet_of
from betoncheck.core.text import ENGLISH
from betoncheck.project.run import run_unguarded
from betoncheck.project.workbench.advice import advise
from betoncheck.project.workbench.work import Design, finish
from tests.support import example, refused, warns

OLD, NEW, DRAFT = "ec2-2004", "ec2-2023", "pren-2021"
BASE = {
    "concrete": "C30/37",
    "section": {"shape": "rectangle", "b": 400, "h": 400},
    "d": 250,
    "rho_l": 0.01,
    "loads": [{"V_Ed": 500}],
}
HOLE = {"y": 800, "z": 0, "b": 300, "h": 300}
PAD = {"b": 2400, "l": 2400}
HEAVY = {"loads.0.V_Ed": 950}


def run(changes=None, code=OLD, **top):
    return run_unguarded({"kind": "punching", "code": code, "input": changed(BASE, changes or {})} | top)


def walls(width):
    """Openings on all four sides."""
    return [
        {"y": y, "z": z, "b": 100 if y else width, "h": 100 if z else width}
        for y, z in ((650, 0), (-650, 0), (0, 650), (0, -650))
    ]


@pytest.mark.parametrize(("code", "words"), [(OLD, ["voided slab"]), (NEW, ["voided slab", "(8.93)"])])
def test_a_plain_column_warns_only_of_what_no_input_can_tell(code, words):
    result = run(code=code)
    assert len(result.warnings) == len(words) and all(warns(result, word) for word in words)


@pytest.mark.parametrize(
    ("code", "changes", "words"),
    [
        (OLD, {"beta": "simplified", "loads.0.M_Edy": 20}, "do not enter it"),
        (NEW, {"beta": 1.2, "loads.0.M_Edz": 20}, "do not enter it"),
        (OLD, {"loads.0.M_Edy": 500}, "exceeds 2"),
        (NEW, {"loads.0.M_Edy": 500}, "exceeds 2"),
        (OLD, {"openings": [HOLE]}, "β ignores them"),
        (NEW, {"openings": [HOLE | {"y": 1851}]}, "farther than 6d"),
        (OLD, {"rho_l": 0.021}, "ρ_l is limited"),
        (OLD, {"sigma_cy": 5, "sigma_cz": 4}, "σ_cp is limited"),
        (OLD, {"d": 150}, "200 mm thick"),
        (OLD, {"links": {"n": 12}}, "not needed"),
        (OLD, HEAVY | {"links": {"n": 13}}, "3 that are required are assumed"),
        (OLD, {"section.b": 760}, "gathers at the corners"),
        (OLD, {"section.b": 190}, "gathers at the corners"),
        (OLD, {"position": "edge", "loads.0.M_Edy": 30}, "inward moment"),
        (OLD, {"position": "corner", "loads.0.M_Edz": 30}, "inward moment"),
        (NEW, {"position": "edge", "edge_z": 240}, "edge reinforcement"),
        (OLD, {"head": {"D": 600}}, "collar and its fixing"),
        (OLD, {"footing": PAD, "loads.0.M_Edz": 210}, "lifts"),
        (OLD, {"footing": PAD, "sigma_cy": 1}, "does not count in a footing"),
        (OLD, {"loads.0.V_Ed": 1200}, "must change"),
        (OLD, {"section.b": 100, "section.h": 100, "loads.0.V_Ed": 450}, "must change"),
        (NEW, {"loads.0.V_Ed": 900, "links": {"dia": 16}}, "break a rule: Leg diameter"),
    ],
)
def test_warning(code, changes, words):
    assert warns(run(changes, code), words)


@pytest.mark.parametrize(
    ("code", "changes", "words"),
    [
        (OLD, {}, "frame action"),
        (NEW, {}, "distributed load only"),
        (DRAFT, {}, "final text is used"),
        (NEW, {"openings": [HOLE], "loads.0.M_Edy": 20}, "least such moment"),
        (OLD, {"position": "edge", "loads.0.M_Edy": -20}, "least such moment"),
        (NEW, {"footing": PAD}, "half its width, 1200 mm"),
        (OLD, {"footing": PAD}, "One-way shear and bending"),
    ],
)
def test_standing_condition(code, changes, words):
    sheet = sheet_of(run(changes, code))
    assert any(words in text for text in (*sheet.notes, *sheet.omissions))


@pytest.mark.parametrize(
    ("code", "changes", "field"),
    [
        (OLD, {"loads.0.V_Ed": 0}, "loads.0.V_Ed"),
        (OLD, {"section": {"shape": "polygon", "points": [[0, 0], [1, 0], [0, 1]]}}, "section.shape"),
        (OLD, {"d": 49}, "d"),
        (OLD, {"rho_l": 0.081}, "rho_l"),
        (
            OLD,
            {"rho_l": None, "bars_y": {"dia": 40, "spacing": 50}, "bars_z": {"dia": 16, "spacing": 100}},
            "bars_y",
        ),
        (OLD, {"beta": 0.99}, "beta"),
        (NEW, {"beta": 1.04}, "beta"),
        (OLD, {"openings": [HOLE | {"y": 349}]}, "openings"),
        (OLD, {"openings": [HOLE], "head": {"D": 1400}}, "openings"),
        (OLD, {"openings": walls(1300)}, "openings"),
        (OLD, {"openings": walls(1190)}, "openings"),
        (NEW, {"openings": [HOLE | {"z": 10 * step} for step in range(9)]}, "openings"),
        (OLD, {"head": {"b": 390, "h": 600}}, "head"),
        (OLD, {"head": {"D": 560}}, "head"),
        (OLD, {"head": {"b": 800, "h": 800}, "position": "edge", "edge_z": 190}, "head"),
        (OLD, {"footing": PAD, "position": "edge"}, "footing"),
        (OLD, {"footing": PAD, "head": {"D": 800}}, "footing"),
        (OLD, {"footing": PAD, "openings": [HOLE]}, "footing"),
        (OLD, {"footing": PAD, "links": {}}, "footing"),
        (OLD, {"footing": {"b": 400, "l": 2000}}, "footing"),
        (NEW, {"footing": {"b": 730, "l": 2000}}, "footing"),
        (NEW, {"footing": {"pressure": 2000}}, "footing"),
        (NEW, {"footing": PAD, "loads.0.M_Edz": -600}, "loads.0.M_Edz"),
        (NEW, {"links": {"c_v": 250}}, "links.c_v"),
        (OLD, {"links": {"n": 12, "perimeters": 2.5}}, "links.perimeters"),
    ],
)
def test_refusal(code, changes, field):
    assert refused(run(changes, code)) == field


@pytest.mark.parametrize("links", [None, {"n": 40, "perimeters": 8}])
def test_tension_that_leaves_no_strength_fails(links):
    result = run({"sigma_cy": -10, "sigma_cz": -10, "links": links})
    assert (result.ok, result.unity, result.values["n_req"]) == (False, None, None)


@pytest.mark.parametrize("code", [OLD, NEW])
def test_no_amount_of_links_carries_a_gross_overload(code):
    result = run({"loads.0.V_Ed": 1e6, "links": {"n": 1000}}, code)
    assert not result.ok and result.checks["maximum"].counts and result.unity > 100
    assert not [table for table in sheet_of(result).tables if "Proposed" in table.title]


def test_the_true_capacity_of_second_generation_links_gives_a_unity_of_one():
    links = {"links": {"n": 10, "perimeters": 5}}
    capacity, _ = sheet_of(run(HEAVY | links, NEW)).outcomes["with_reinforcement"].force
    at_capacity = run(links | {"loads.0.V_Ed": capacity / 1.15}, NEW)
    assert at_capacity.checks["with_reinforcement"].unity == pytest.approx(1)


def test_national_values_can_be_overridden():
    usual, own = run(HEAVY), run(HEAVY, parameters={"k_max": 2, "k_strut": 0.5})
    assert own.checks["maximum"].unity == pytest.approx(usual.checks["maximum"].unity * 1.5 / 2)
    assert own.checks["strut"].unity == pytest.approx(usual.checks["strut"].unity * 0.4 / 0.5)


def random_column(rng):
    size = {"b": rng.uniform(200, 1600), "h": rng.uniform(200, 1600)}
    section = {"shape": "circle", "D": size["b"]} if rng.random() < 0.3 else {"shape": "rectangle", **size}
    load = {"V_Ed": rng.uniform(200, 1200), "M_Edy": rng.uniform(-300, 300), "M_Edz": rng.uniform(-300, 300)}
    return {"section": section, "loads": [load], "beta": rng.choice(["auto", "calculated", "simplified"])}


def plain_unity(changes, code):
    return run(changes, code).checks["without_reinforcement"].unity


@pytest.mark.parametrize("code", [OLD, NEW])
def test_neither_an_edge_nor_an_opening_helps(code):
    rng = random.Random(4)
    for _ in range(40):
        column = random_column(rng)
        edge = column | {"position": "edge", "edge_z": rng.uniform(0, 900)}
        corner = edge | {"position": "corner", "edge_y": rng.uniform(0, 900)}
        opened = edge | {"openings": [HOLE | {"y": rng.choice([-1000, 1000]), "z": rng.uniform(-900, 900)}]}
        interior, at_edge, at_corner, with_opening = (
            plain_unity(c, code) for c in (column, edge, corner, opened)
        )
        assert interior <= at_edge * (1 + 1e-9)
        assert at_edge <= min(at_corner, with_opening) * (1 + 1e-9)


@pytest.mark.parametrize("code", [OLD, NEW])
def test_a_corner_is_the_same_with_its_axes_swapped(code):
    def corner(b, h, edge_y, edge_z, M_Edy, M_Edz):
        shape = {"section.b": b, "section.h": h, "edge_y": edge_y, "edge_z": edge_z}
        moments = {"loads.0.M_Edy": M_Edy, "loads.0.M_Edz": M_Edz, "beta": "calculated"}
        return run({"position": "corner"} | shape | moments, code).unity

    for gap in (100, 4000):
        assert corner(300, 900, 50, gap, -40, 70) == pytest.approx(corner(900, 300, gap, 50, 70, -40))


@pytest.mark.parametrize("code", [OLD, NEW])
@pytest.mark.parametrize(
    "changes",
    [
        HEAVY,
        {"d": 170, "loads.0.V_Ed": 540},
        {"position": "edge", "loads.0.V_Ed": 430},
        {"openings": [HOLE], "loads.0.V_Ed": 800},
    ],
)
def test_the_proposed_links_pass_when_entered(code, changes):
    before = run(changes, code)
    offers = calculator("punching").levers[0].changes(changed(BASE, changes), before.values)
    assert not before.ok
    assert any(run(changes | offer, code).ok for offer in offers)


@pytest.mark.parametrize(
    "label",
    ["The proposed links", "A deeper slab", "More flexural steel", "A larger column", "Stronger concrete"],
)
def test_each_lever_can_make_the_first_example_pass(label):
    (lever,) = (lever for lever in calculator("punching").levers if lever.label == label)
    start = example("punching")
    offers = lever.changes(start["input"], run_unguarded(start).values)
    assert any(run_unguarded(example("punching", offer), detailed=False).ok for offer in offers)


@pytest.mark.parametrize(
    ("links", "change"),
    [
        ({"s_r": 200}, {"links.s_r": 185}),
        ({"s_0": 60}, {"links.s_0": 75}),
        (
            {"s_0": 140, "s_r": 300, "perimeters": 2},
            {"links.s_0": 125, "links.s_r": 185, "links.perimeters": 3},
        ),
    ],
)
def test_a_lever_mends_the_distances_of_the_perimeters(links, change):
    given = changed(BASE, HEAVY | {"links": {"n": 16, "perimeters": 4} | links})
    assert not run(given).checks["detailing"].ok
    offered = finish(advise(Design({"kind": "punching", "code": OLD, "input": given}), ENGLISH))[
        "suggestions"
    ]
    assert change in [suggestion["change"] for suggestion in offered if suggestion["ok"]]
