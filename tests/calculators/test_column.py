"""The column calculator beyond its reference cases: warnings, refusals and properties."""

import random
from math import pi

import pytest

from betoncheck.calculators import calculator
from betoncheck.core.paths import changed
from betoncheck.project.run import run_unguarded
from tests.support import example, reasons, refused, run, warns

SECTION, SLENDER, WALL, ROUND, NEN = range(5)


def points(*bars, key="dia"):
    return [{"layout": "point", "y": y, "z": z, key: size} for y, z, size in bars]


def corners(y, z, top, bottom, key="dia"):
    return points((-y, z, top), (y, z, top), (-y, -z, bottom), (y, -z, bottom), key=key)


def polygon(outline, holes=()):
    return {"shape": "polygon", "points": outline, "holes": list(holes)}


def square(half):
    return [[-half, -half], [half, -half], [half, half], [-half, half]]


LOPSIDED = {"bars": corners(120, 170, 12, 32)}
HOLLOW = {"section": polygon(square(400), [square(250)]), "bars": corners(340, 340, 25, 25)}
ANGLE = {
    "section": polygon([[0, 0], [600, 0], [600, 200], [200, 200], [200, 600], [0, 600]]),
    "bars": points((60, 60, 20), (540, 60, 20), (60, 540, 20)),
}
UNBRACED = {"buckling_y": {"braced": False, "l_0": 7000}}
EC2_2004, EC2_2023, NEN_6720 = {"code": "ec2-2004"}, {"code": "ec2-2023"}, {"code": "nen6720"}


@pytest.mark.parametrize(
    ("words", "index", "changes", "top"),
    [
        ("treats this as a wall", SECTION, {"section.b": 240}, {}),
        ("pivot) is off", SECTION, {"pivot": False}, {}),
        ("No links", SECTION, {"links": None}, {}),
        ("interaction formula", SECTION, {"stress_block": "rectangle"}, {}),
        ("no room for the cover", SECTION, {"bars": corners(280, 400, 20, 20)}, {}),
        ("6.1(5)", SECTION, HOLLOW | {"loads.0.N_Ed": 5000, "concrete": "C30/37"}, {}),
        ("needs the lateral stress", SECTION, {"confinement": {}}, {}),
        ("is above 140", SLENDER, {"length": 14500}, {}),
        ("is unbraced", SLENDER, UNBRACED, {}),
        ("below its clear length", SLENDER, {"buckling_y": {"braced": False, "l_0": 4000}}, {}),
        ("still the default", SLENDER, {"phi_ef": None}, {}),
        ("K_r = 1", SLENDER, LOPSIDED, {}),
        ("Annex O", SLENDER, {}, EC2_2023),
        ("does not have the choice", SLENDER, {"second_order": "stiffness"}, EC2_2023),
        ("0.2% of steel", SLENDER, {"second_order": "stiffness", "bars.0.dia": 6}, {}),
        ("needs links as a column", WALL, {"bars.0.dia": 20}, {}),
        ("not wholly compressed", ROUND, {"loads.0.N_Ed": 3000}, {}),
        ("half way round", SLENDER, {"confinement": {"b_i": [200]}}, EC2_2023),
        ("Detailing is not checked", SLENDER, {}, NEN_6720),
        ("is above 40", NEN, {"length": 12500}, {}),
        ("meant for walls", NEN, {"rho_wall": 0.8}, {}),
        ("(confinement) is not used", NEN, {"confinement": {}}, {}),
    ],
)
def test_warning(words, index, changes, top):
    assert warns(run("column", changes, index, **top), words)
    assert not warns(run("column", {}, index), words)


@pytest.mark.parametrize(
    ("field", "index", "changes", "top"),
    [
        ("bars", SECTION, {"bars": points((295, 0, 20))}, {}),
        ("bars", SECTION, {"bars": points((0, 0, 20), (15, 0, 20))}, {}),
        ("bars", SECTION, {"bars.0.n_b": 60}, {}),
        ("bars", SECTION, {"section.b": 120}, {}),
        ("bars", SECTION, {"bars": [{"layout": "ring", "n": 6, "dia": 20}]}, {}),
        ("bars", SECTION, {"bars": [{"layout": "faces", "dia": 10, "spacing": 150}]}, {}),
        ("bars", SECTION, HOLLOW | {"bars": points((0, 0, 20))}, {}),
        ("section.b", SECTION, {"section.b": 0.6}, {}),
        ("section.points", SECTION, {"section": polygon([[0, 0], [500, 500], [500, 0], [0, 500]])}, {}),
        ("section.holes.0", SECTION, {"section": polygon(square(200), [square(300)])}, {}),
        ("stress_block", SLENDER, LOPSIDED | {"stress_block": "rectangle"}, {}),
        ("stress_block", ROUND, {"stress_block": "rectangle"}, {}),
        ("biaxial", SLENDER, LOPSIDED | {"biaxial": "simplified"}, {}),
        ("length", SLENDER, ANGLE, {}),
        ("buckling_y", SLENDER, {"buckling_y": {"braced": False}}, {}),
        ("buckling_y.k_2", SLENDER, {"buckling_y": {"k_1": 1}}, {}),
        ("loads.0.V_Ed", SLENDER, {"loads.0.V_Ed": 50}, {}),
        ("section.b", WALL, {"section.b": 900}, {}),
        ("loads.0.M_Edz", WALL, {"loads.0.M_Edz": 5}, {}),
        ("confinement", WALL, {"confinement": {}}, EC2_2023),
        ("confinement", ROUND, {"links": None}, {}),
        ("confinement", SECTION, {"confinement": {"sigma_2": 2}, "stress_block": "rectangle"}, {}),
        ("length", ROUND, {"length": 3000, "concrete": "B45"}, NEN_6720),
        ("buckling_y.braced", NEN, UNBRACED, {}),
        ("loads", NEN, {"section.h": 700, "loads.0.M_Edz": 10}, {}),
    ],
)
def test_refusal(field, index, changes, top):
    assert refused(run("column", changes, index, **top)) == field


def test_a_failure_without_a_ratio_is_put_in_words():
    assert "buckles" in reasons(run("column", {"second_order": "stiffness", "length": 12000}, SLENDER))
    assert "beyond the axial resistance" in reasons(run("column", {"loads.0.N_Ed": 40000}))
    section = LOPSIDED | {"length": None, "phi_ef": None}
    assert "at this eccentricity" in reasons(run("column", section | {"loads": [{"N_Ed": -600}]}, SLENDER))
    too_little = {"loads": [{"N_Ed": -600, "M_Edy": 20}]}
    assert "needs a moment of at least" in reasons(run("column", section | too_little, SLENDER))


@pytest.mark.parametrize(
    ("index", "changes", "top"),
    [
        (SLENDER, {}, {}),
        (SLENDER, {"second_order": "stiffness"}, {}),
        (SLENDER, {"biaxial": "simplified"}, EC2_2023),
        (SLENDER, {"loads": [{"N_Ed": -300}]}, {}),
        (SLENDER, {"loads": [{"N_Ed": 2000, "M_Edy": 150}, {"N_Ed": -200, "M_Edy": 120}]}, {}),
        (NEN, {"loads.0.M_Edz": 20}, {}),
    ],
)
def test_required_steel_entered_as_bars_gives_a_unity_of_one(index, changes, top):
    def with_area(area, design):
        bars = corners(100, 110, 0.25 * area, 0.25 * area, key="area")
        return run("column", changes | {"bars": bars, "design": design}, index, **top)

    required = with_area(1000, True).values["A_s_req"]
    assert 1 - 1e-5 <= with_area(required, False).unity <= 1
    assert with_area(0.99 * required, False).ok is False


def test_required_steel_is_zero_or_none_at_its_ends():
    light, heavy = (run("column", {"design": True, "loads": [{"N_Ed": N}]}) for N in (5000, 60000))
    assert (light.values["A_s_req"], heavy.values["A_s_req"]) == (0, None)


@pytest.mark.parametrize(
    ("index", "changes", "top"),
    [
        (SLENDER, {"length": None}, {}),
        (SLENDER, {"length": None, "biaxial": "simplified"}, {}),
        (SLENDER, {}, {}),
        (SLENDER, {"length": None} | LOPSIDED, {}),
        (SLENDER, {}, NEN_6720),
    ],
)
def test_a_batch_gives_each_load_its_lone_verdict_and_unity(index, changes, top):
    rng = random.Random(1)
    loads = [
        {
            "N_Ed": rng.uniform(-1200, 4300),
            "M_Edy": rng.gauss(0, 90),
            "M_Edz": rng.choice([0, 1, 1]) * rng.gauss(0, 60),
        }
        for _ in range(300)
    ]

    def check(some):
        return run_unguarded(example("column", changes | {"loads": some}, index, **top), detailed=False)

    batch = check(loads)
    rows = batch.to_dict()["loads"]
    assert 0 < sum(row["ok"] for row in rows) < len(rows)
    for load, row in list(zip(loads, rows, strict=True))[::3]:
        alone = check([load]).to_dict()["loads"][0]
        assert row["ok"] == alone["ok"]
        assert row["checks"] == {
            name: unity and pytest.approx(unity, rel=1e-3) for name, unity in alone["checks"].items()
        }


def test_estimates_decide_neither_a_narrow_verdict_nor_the_governing_unity():
    def check(loads):
        return run("column", {"loads": loads}).to_dict()

    M_Rd = check([{"N_Ed": 9000, "M_Edy": 3, "M_Edz": 1}])["values"]["M_Rd"]
    unities = [1.5, *[0.5] * 100, 1 - 1e-7, 1 + 1e-7, 1.5001]
    batch = check(
        [{"N_Ed": 9000, "M_Edy": 3 * u * M_Rd / 10**0.5, "M_Edz": u * M_Rd / 10**0.5} for u in unities]
    )
    assert [row["ok"] for row in batch["loads"][-3:]] == [True, False, False]
    assert batch["unity"] == pytest.approx(1.5001, rel=1e-8)


def test_swapping_the_axes_of_section_and_loads_changes_nothing():
    load = {"N_Ed": 1500, "M_Edy": 90, "M_Edy_bottom": -30, "M_Edz": -20, "M_Edz_bottom": -10}
    swapped = {"N_Ed": 1500, "M_Edz": 90, "M_Edz_bottom": -30, "M_Edy": -20, "M_Edy_bottom": -10}
    bars = [(-120, 170, 12), (120, 170, 16), (-120, -170, 32), (120, -170, 25)]
    first = run("column", {"bars": points(*bars), "loads": [load]}, SLENDER)
    turned = {"section.b": 450, "section.h": 350, "bars": points(*((z, y, dia) for y, z, dia in bars))}
    second = run("column", turned | {"loads": [swapped]}, SLENDER)
    assert (second.unity, second.values["M_Edz"]) == pytest.approx((first.unity, first.values["M_Edy"]))


def test_a_polygon_and_its_bars_move_together_to_the_centroid():
    outline = [[y + 1000, z - 70] for y, z in ([0, 0], [350, 0], [350, 450], [0, 450])]
    bars = [bar | {"y": bar["y"] + 1175, "z": bar["z"] + 155} for bar in LOPSIDED["bars"]]
    moved = run("column", {"section": polygon(outline), "bars": bars}, SLENDER)
    assert moved.unity == pytest.approx(run("column", LOPSIDED, SLENDER).unity)


def test_the_better_of_confined_and_unconfined_counts():
    smeared, core = (run("column", {"confinement.model": model}, ROUND) for model in ("smeared", "core"))
    assert smeared.unity == smeared.values["unity_confined"] < smeared.values["unity_unconfined"]
    weak = run("column", {"confinement.model": "core", "links.spacing": 300}, ROUND)
    assert weak.unity == weak.values["unity_unconfined"] == core.values["unity_unconfined"]


def test_tension_has_no_member_steps_and_no_minimum_eccentricity():
    result = run("column", {"loads": [{"N_Ed": -200, "M_Edy": 40, "M_Edy_bottom": -60}]}, SLENDER)
    assert (result.values["M_Edy"], result.values["M_2_y"]) == (-60, None)
    assert "min_eccentricity" not in result.checks


def test_minimum_steel_names_a_load_only_where_its_force_decides():
    assert run("column").checks["A_s_min"].load == "ground floor"
    assert run("column", {"loads.0.N_Ed": 1000}).checks["A_s_min"].load is None


def test_a_wall_with_single_bars_is_checked_on_its_widest_gap():
    bars = points(*((y, z, 12) for y in (-400, -200, 250) for z in (-60, 60)))
    result = run("column", {"bars": bars}, WALL)
    assert result.checks["bar_spacing_max"].unity == pytest.approx(450 / 400)
    assert result.values["A_s"] == pytest.approx(6 * pi * 36)


def test_a_picked_load_gives_the_values_but_not_the_verdict():
    worst, picked = (run_unguarded(example("column", index=SLENDER), focus=focus) for focus in (None, 1))
    assert picked.unity == worst.unity
    assert picked.values["n"] == pytest.approx(worst.values["n"] * 600 / 1800)


def test_a_lever_makes_the_first_example_pass():
    calculation = example("column")
    thicker = calculator("column").levers[0].changes(calculation["input"], {})
    assert not run("column").ok
    assert any(run_unguarded(calculation | {"input": changed(calculation["input"], c)}).ok for c in thicker)
