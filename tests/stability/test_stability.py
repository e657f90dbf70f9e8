import random

import pytest

from betoncheck.calculators import calculator
from betoncheck.core.result import sheet_of
from betoncheck.core.text import ENGLISH, Voice
from betoncheck.project.run import run_unguarded
from tests.support import example, refused, run, warns

CLAMPED, HINGED, WALLS, BARE = range(4)
NO_PILES = {"piles": None, "pile": None}
SUPPORTS = [{"share": 0.5, "column": 9000, "piles": 8000}] * 2


def stability(changes=None, index=CLAMPED, **top):
    return run("stability", changes, index, **top)


def random_changes(pick):
    return {
        "stiffness": pick.choice(["cracked", "uncracked", pick.uniform(7000, 20000)]),
        "amplify": pick.random() < 0.7,
        "wind": {"q": pick.uniform(10, 45)},
        "pile.R_t": pick.uniform(50, 400),
        "cantilever.g": pick.uniform(200, 3000),
        "cantilever.level_m": pick.uniform(10, 60),
        "cantilever.M_reserve": pick.uniform(1e4, 2e5),
    }


@pytest.mark.parametrize("seed", range(12))
def test_each_longest_extension_brings_its_check_to_one(seed):
    index = seed % 3
    changes = random_changes(random.Random(seed)) | (
        {} if index == WALLS else {"cantilever.supports": SUPPORTS}
    )
    result, reached = stability(changes, index), 0
    for name in result.checks:
        length = result.values[f"L_max_{name}_m"]
        check = stability(changes | {"cantilever.length_m": length}, index).checks[name]
        assert check.ok == (length > 0)
        if 0 < length < 50:
            reached += 1
            assert check.unity == pytest.approx(1, abs=0.002)
            assert not stability(changes | {"cantilever.length_m": length + 0.001}, index).checks[name].ok
    assert reached >= 2
    assert result.values["L_max_m"] == min(result.values[f"L_max_{name}_m"] for name in result.checks)


def test_longest_extension_is_the_first_failure():
    """On stiffer columns the outrigger's moment rises, and then falls back through zero."""
    changes = {"cantilever.M_reserve": 5000, "cantilever.k_columns": 1e6}
    assert 7 < stability(changes).values["L_max_moment_reserve_m"] < 8
    assert stability(changes | {"cantilever.length_m": 42}).checks["moment_reserve"].ok


@pytest.mark.parametrize("seed", range(8))
def test_piles_agree_with_the_pile_group(seed):
    pick = random.Random(seed)
    grids = [
        {
            "y_m": [pick.uniform(-8, 8) for _ in range(3)],
            "z_m": [pick.uniform(-9, 9) for _ in range(4)],
            "k": pick.uniform(2e5, 6e5),
            "R_c": pick.uniform(2000, 4000),
            "R_t": pick.uniform(100, 900),
        }
        for _ in range(3)
    ]
    result = stability({"piles": grids})
    (handover,) = sheet_of(result).handovers
    group = run_unguarded({"kind": handover.kind, "input": ENGLISH.deep(handover.input())})
    assert len(sheet_of(group).per_load) == 8
    assert group.values["C_y"] == result.values["C"]
    for name in ("pile_compression", "pile_tension"):
        assert result.checks[name].unity == pytest.approx(group.checks[name].unity, abs=1e-3)


@pytest.mark.parametrize("excess", [1, 1 + 1e-12, 1.5])
@pytest.mark.parametrize("amplify", [True, False])
def test_at_or_beyond_the_buckling_load_nothing_is_magnified(excess, amplify):
    changes = {"Q": 0, "Q_total": 0, "amplify": amplify}
    limit = stability(changes, BARE).values["F_V_B"] / 1.35
    result = stability(changes | {"G_total": excess * limit}, BARE)
    assert not result.ok and list(result.checks) == ["buckling"]
    assert not {"amplification", "M_Ed", "sigma_max", "u", "P_max"} & result.values.keys()
    assert "unstable" in result.to_dict()["verdict"]["reasons"][0]
    assert result.figures == ("elevation",)


def test_a_building_that_buckles_by_itself_allows_no_extension():
    changes = {"cantilever.supports": SUPPORTS, "cantilever.M_reserve": 1e4, "amplify": False}
    lengths = {name for name in stability(changes).values if name.startswith("L_max")}
    buckled = stability(changes | {"C": 1e6}).values
    assert {name: buckled[name] for name in buckled if name.startswith("L_max")} == dict.fromkeys(lengths, 0)


def test_the_section_above_a_low_outrigger_can_govern():
    changes = NO_PILES | {
        "C": "rigid",
        "G": 15000,
        "Q": 0,
        "rho": 0.002,
        "stiffness": "cracked",
        "amplify": False,
    }
    changes |= {"wind": {"q": 45}, "q_i": 0, "m": None, "cantilever.length_m": 0, "cantilever.level_m": 12}
    result = stability(changes | {"cantilever.EI": 1e10, "cantilever.k_columns": "rigid"})
    found = result.values
    above = (0.9 * 15000 * 48 / 60 / found["A_m2"] - 1.5 * 45 * 48**2 / 2 / found["W_m3"]) / 1000
    assert found["sigma_min"] == pytest.approx(above)
    assert not result.checks["tension"].ok


def test_the_drawn_deflection_ends_at_the_checked_one():
    for result in (
        *(stability(index=index) for index in range(4)),
        stability({"wind.F": 400, "wind.level_m": 40}, BARE),
    ):
        top = result.figure("deflection")["data"][0]["x"][-1]
        assert abs(top) == pytest.approx(result.values["u"], rel=1e-3)


@pytest.mark.parametrize(
    ("words", "index", "changes"),
    [
        ("magnifier is safe for wind", BARE, {"C": 2e7}),
        ("structural factor", BARE, {"height_m": 101, "depth_m": 40}),
        ("structural factor", BARE, {"depth_m": 14}),
        ("CC3", BARE, {"height_m": 71}),
        ("taken as rigid", CLAMPED, {"cantilever.k_columns": "rigid"}),
        ("uplift", CLAMPED, {"cantilever.length_m": 1}),
        ("add up to 0.9", HINGED, {"cantilever.supports": [{"share": 0.9, "column": 9000}]}),
        ("The bracing cracks", BARE, {"stiffness": "uncracked", "wind": {"q": 90}}),
        ("The bracing cracks", BARE, {"E_sls": 20000, "wind": {"q": 90}}),
        ("Enter their reserves", HINGED, {"cantilever.supports": None}),
        ("creeps", CLAMPED, {"E_sls": 20000}),
        ("assumes a rectangle", WALLS, {"section": {"shape": "box", "b": 1400, "h": 24000, "t": 600}}),
        (
            "not a principal axis",
            BARE,
            {
                "stiffness": "cracked",
                "section": {"shape": "polygon", "points": [[0, 0], [9000, 0], [0, 9000]]},
            },
        ),
    ],
)
def test_warning(words, index, changes):
    assert warns(stability(changes, index), words)
    assert not warns(stability(index=index), words)


@pytest.mark.parametrize(
    ("words", "changes"),
    [
        ("structural factor", {"depth_m": 14, "wind.c_s_c_d": 1.0}),
        ("CC3", {"height_m": 71, "consequence_class": "CC3"}),
        ("The bracing cracks", {"stiffness": "cracked", "wind": {"q": 90}}),
        ("creeps", {"E_sls": 20000}),
        ("leaves out the soil", {"pile": {"k": 300000, "R_c": 3000}}),
    ],
)
def test_no_needless_warning(words, changes):
    assert not warns(stability(changes, BARE), words)


@pytest.mark.parametrize(
    ("field", "changes"),
    [
        ("height_m", {"height_m": 201}),
        ("storeys", {"storeys": 2}),
        ("rho", {"rho": 0.5}),
        ("G_total", {"G_total": 48000}),
        ("Q_total", {"Q_total": 100}),
        ("section.t", {"section.t": 4200}),
        ("E_sls", {"E_sls": 7000}),
        ("C", NO_PILES),
        ("pile", {"pile": None}),
        ("piles", {"piles": [{"y_m": [-2, 2], "z_m": [0]}], "C": 3e8}),
        ("piles.0.new", {"piles.0.new": True}),
        ("width_m", {"width_m": None}),
        ("depth_m", {"depth_m": None}),
        ("wind.terrain", {"wind": {"area": "III", "terrain": "coast"}}),
        ("wind.q", {"wind.q": 40}),
        ("wind.F", {"wind.F": 80, "wind.level_m": 45}),
        ("wind.level_m", {"cantilever": None, "wind.F": 80}),
        ("wind.level_m", {"cantilever": None, "wind.F": 80, "wind.level_m": 61}),
        ("cantilever.level_m", {"cantilever.level_m": 61}),
        ("cantilever.length_m", {"cantilever.length_m": 51}),
        ("cantilever.backspan_m", {"cantilever.backspan_m": 13}),
        ("cantilever.k_columns", {"cantilever.k_columns": None}),
        ("stiffness", {"concrete": {"f_ck": 30}}),
        ("stiffness", {"concrete": "C50/60"}),
        ("stiffness", {"G": 130000, "G_total": 130000}),
    ],
)
def test_refusal(field, changes):
    assert refused(stability(changes)) == field


def test_other_codes_and_the_dutch_table_elsewhere_are_refused():
    assert refused(stability(code="ec2-2023")) == "code"
    assert refused(stability(annex="BE")) == "stiffness"


def test_aliases_name_the_same_system():
    assert stability({"cantilever.system": "3B"}).values == stability().values


@pytest.mark.parametrize("kind", ["stability", "pile-group", "column-jacket", "bonded-strips"])
def test_each_result_states_its_standing(kind):
    described = run(kind).to_dict()
    assert any("feasibility study" in note for note in described["notes"])
    assert described["not_checked"]


@pytest.mark.parametrize(
    ("label", "index", "changes"),
    [
        ("A shorter extension", CLAMPED, {"cantilever.length_m": 25}),
        ("A lighter extension", WALLS, {"cantilever.length_m": 13}),
        ("Strengthen the facade", HINGED, {"cantilever.supports": [{"share": 1, "column": 900, "piles": 0}]}),
        ("Thicker walls", BARE, {"drift_limit": 650}),
        ("More vertical steel", HINGED, {"rho": 0.002, "stiffness": "cracked"}),
        ("A stiffer foundation", BARE, {"C": 1e8}),
        ("Stronger piles", BARE, {"pile.R_c": 2500}),
        ("Piles that take tension", CLAMPED, {"cantilever.length_m": 18, "cantilever.supports": None}),
    ],
)
def test_lever_makes_it_pass(label, index, changes):
    (lever,) = (lever for lever in calculator("stability").levers if lever.label.startswith(label))
    failing = stability(changes, index)
    candidates = lever.changes(example("stability", changes, index)["input"], failing.values)
    assert not failing.ok
    assert any(stability(changes | change, index).ok for change in candidates)


def test_the_project_fails_before_and_passes_after_strengthening():
    calculations = calculator("stability").projects[0].project(Voice("en"))["calculations"]
    results = [run_unguarded(calculation) for calculation in calculations]
    assert [(result.ok, result.errors) for result in results] == [
        (ok, ()) for ok in (True, False, False, True, True, True)
    ]
    inner = calculations[-1]["input"]["cantilever"]["supports"][1]
    cap = calculations[-2]["input"]
    assert inner["column"] == calculations[3]["input"]["N_added"]
    assert inner["piles"] == cap["loads"][0]["N_Ed"] - cap["preload"]["N_Ed"]


def test_a_huge_stiffness_acts_as_rigid():
    huge = stability({"C": 1e20, "cantilever.k_columns": 1e20, "cantilever.EI": 1e20})
    rigid = stability({"C": "rigid", "cantilever.k_columns": "rigid", "cantilever.EI": 1e18})
    for name in ("R_max", "sigma_min", "u"):
        assert huge.values[name] == pytest.approx(rigid.values[name])
