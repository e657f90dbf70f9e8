"""The pile calculator for one cage: warnings, refusals and what must hold for any input."""

import json
import math
import random

import pytest

from betoncheck.calculators.pile.damage import ConcreteSpectrum, SteelCurve, SteelSpectrum, strength_factor
from tests.support import refused, run, strict_json, warns

CYCLE = {"state": "fatigue", "N_Ed": 200, "M_Edy": 20, "to": {"M_Edy": 35}, "cycles": 1e6}
ULS = {"N_Ed": 500, "M_Edy": 80}


def pile(*loads, code="ec2-2004", annex="NL", parameters=None, **changes):
    """The 400 mm pile; a double underscore in a keyword stands for a dot in the path."""
    changes = {key.replace("__", "."): value for key, value in changes.items()}
    changes |= {"loads": list(loads)} if loads else {}
    return run("pile", changes, code=code, annex=annex, parameters=parameters or {})


def unity(result, check):
    return result.checks[check].unity


WARNINGS = [
    ("crack width is not checked", lambda: pile(ULS), lambda: pile()),
    ("stress limits are not checked", lambda: pile(ULS), lambda: pile()),
    ("Bending and shear are not checked", lambda: pile(CYCLE), lambda: pile()),
    ("are skipped: SLS 2", lambda: pile(annex="EN"), lambda: pile()),
    ("no check for quasi-permanent", lambda: pile(loads__2__state="quasi-permanent"), lambda: pile()),
    ("exceeds 0.45 f_ck", lambda: pile(loads__2__state="quasi-permanent"), lambda: pile()),
    ("exceeds 0.6 f_ck", lambda: pile(), lambda: pile(exposure="XD1")),
    ("bars yield in service", lambda: pile(loads__2__M_Edy=200), lambda: pile()),
    ("no bar lies in the effective", lambda: pile(), lambda: pile(cage_position="as_drawn")),
    (
        "rests on V_Rd,c of the segment",
        lambda: pile(ULS | {"V_Ed": 82}, shear_model="segment"),
        lambda: pile(ULS | {"V_Ed": 78}, ULS | {"V_Ed": 140}, shear_model="segment"),
    ),
    ("yield at the first crack", lambda: pile({"N_Ed": -10}, bars__0__dia=12), lambda: pile({"N_Ed": -10})),
    (
        "yield at the first crack",
        lambda: pile(CYCLE | {"to": {"N_Ed": -10}}, bars__0__dia=12),
        lambda: pile(CYCLE, bars__0__dia=12),
    ),
    ("not the design life", lambda: pile(CYCLE, t_0=366), lambda: pile(CYCLE, t_0=365)),
    ("Is the cage welded?", lambda: pile(CYCLE), lambda: pile(CYCLE, bar_detail="welded")),
    (
        "beyond ε_ud",
        lambda: pile({"N_Ed": -780}, steel="B500A"),
        lambda: pile({"N_Ed": -780}, steel="B500A", steel_branch="inclined"),
    ),
    ("less than the computed 45 mm", lambda: pile(c_nom=40), lambda: pile()),
    (
        "bars.start_angle",
        lambda: pile(bars__0__start_angle=10),
        lambda: pile(bars__0__start_angle=10, member="column"),
    ),
    ("Pile (pile) is not used", lambda: pile(ULS | {"pile": "A"}), lambda: pile(ULS)),
]


@pytest.mark.parametrize(("words", "warned", "quiet"), WARNINGS, ids=[row[0] for row in WARNINGS])
def test_warning(words, warned, quiet):
    assert warns(warned(), words)
    assert not warns(quiet(), words)


RING = {"layout": "ring", "n": 6, "dia": 20}


@pytest.mark.parametrize(
    ("field", "changes"),
    [
        ("member", {"member": None}),
        ("section.shape", {"section": {"shape": "rectangle", "b": 400, "h": 400}}),
        ("section.D", {"section__D": 199}),
        ("bars", {"bars": None}),
        ("bars", {"bars": [RING, RING]}),
        ("bars", {"bars__0__n": 42}),
        ("bars", {"cover": 200}),
        ("bars.0.layout", {"bars": [{"layout": "point", "y": 0, "z": 0, "dia": 20}]}),
        ("bars.0.n", {"bars__0__n": 2}),
        ("links", {"links": None}),
        ("links.dia", {"links__dia": None}),
        ("links.spacing", {"links": {"dia": 12, "spacing": 10}}),
        ("cage_offset", {"cage_offset": {"y": 40, "z": 40}}),
        ("cover", {"member": "uncased_pile", "section__D": 1000, "cover": 20}),
        ("cover", {"cover": None, "code": "ec2-2023"}),
        ("cot_theta", {"cot_theta": 0.9}),
        ("cot_theta", {"cot_theta": 2.2, "annex": "BE"}),
        ("t_0", {"t_0": 7}),
        ("exposure", {"exposure": "XF1"}),
        ("loads", {"loads": [{"state": "quasi-permanent", "N_Ed": 100}]}),
        ("loads.0.M_max", {"loads__0__M_max": -1}),
        ("loads.0.to", {"loads": [{"state": "fatigue", "cycles": 10}]}),
        ("loads.0.cycles", {"loads": [{"state": "fatigue", "to": {"N_Ed": 10}}]}),
    ],
)
def test_refusal(field, changes):
    assert refused(pile(**changes)) == field


@pytest.mark.parametrize(
    ("D", "D_calc", "c_nom"), [(399, 379, 50), (400, 380, 50), (601, 570.95, 60), (1200, 1150, 60)]
)
def test_an_uncased_pile_loses_diameter_and_needs_more_cover(D, D_calc, c_nom):
    result = pile(member="uncased_pile", section__D=D, c_nom=None, cast_against="formwork")
    assert (result.values["D_calc"], result.values["c_nom"]) == pytest.approx((D_calc, c_nom))


@pytest.mark.parametrize(("D", "least"), [(600, 1413.7), (1000, 2500), (1200, 2827.4)])
def test_least_steel_of_a_cast_pile(D, least):
    assert pile(member="cased_pile", section__D=D).values["A_s_min"] == pytest.approx(least, abs=0.1)


def test_detailing_limits_follow_the_member():
    slender = {"member": "cased_pile", "bars__0__n": 4, "bars__0__dia": 12}
    assert unity(pile(**slender), "bar_count") == 1.5
    relaxed = pile(**slender, parameters={"pile_n_min": 4, "pile_dia_min": 12})
    assert unity(relaxed, "bar_count") == unity(relaxed, "bar_dia") == 1
    assert unity(pile(member="cased_pile", d_g=32), "link_gap_min") == pytest.approx(100 / 142)
    assert unity(pile(annex="BE"), "bar_dia") == 8 / 20
    assert unity(pile(annex="BE", member="column"), "bar_dia") == 12 / 20


def test_the_second_generation_checks_the_cover_only_if_it_is_given():
    assert unity(pile(code="ec2-2023"), "cover") == 1
    result = pile(code="ec2-2023", c_nom=None)
    assert "cover" not in result.checks and result.values["c_nom"] is None


def test_poor_bond_widens_the_cracks():
    load = {"state": "quasi-permanent", "N_Ed": -300}
    good, poor = (pile(load, code="ec2-2023", parameters={"k_b": k_b}).values["w_k"] for k_b in (0.9, 1.2))
    assert poor > good


def test_a_column_has_the_same_resistance_as_in_the_column_calculator():
    shared = {"section": {"shape": "circle", "D": 400}, "concrete": "C30/37", "cover": 50}
    shared |= {"links": {"dia": 8, "spacing": 150}, "bars": [RING | {"n": 5, "start_angle": 20}]}
    shared |= {"loads": [{"N_Ed": 400, "M_Edy": 60, "M_Edz": -35}]}
    column, round_column = (
        run(kind, input=shared | more) for kind, more in (("column", {}), ("pile", {"member": "column"}))
    )
    assert round_column.values["M_Rd"] == pytest.approx(column.values["M_Rd"], rel=1e-6)


def test_the_direction_of_the_moments_is_immaterial_to_a_free_cage():
    def turned(angle):
        def moment(M):
            return {"M_Edy": M * math.cos(angle), "M_Edz": M * math.sin(angle)}

        loads = [
            {"state": state, "N_Ed": 100, "V_Ed": 90} | moment(60)
            for state in ("uls", "characteristic", "frequent")
        ]
        loads.append(CYCLE | moment(20) | {"to": moment(-35)})
        result = pile(*loads, bars__0__n=5, cage_offset={"y": 6, "z": 8})
        return {name: check.unity for name, check in result.checks.items()}

    assert turned(2.2) == pytest.approx(turned(0), rel=1e-6)


def test_an_offset_cage_in_pure_tension_is_weaker_than_its_bars():
    centred, offset = (pile({"N_Ed": -700}, cage_offset={"z": e}) for e in (0, 40))
    assert unity(centred, "interaction") == pytest.approx(700 / 819.55, rel=1e-4)
    assert unity(offset, "interaction") > 1 and not offset.ok


@pytest.mark.parametrize("code", ["ec2-2004", "ec2-2023"])
@pytest.mark.parametrize(
    "load",
    [
        {"N_Ed": 1e5},
        {"N_Ed": -1e5},
        {"M_Edz": 1e5},
        {"V_Ed": -1e5},
        CYCLE | {"to": {"N_Ed": 1e5}},
        CYCLE | {"M_Edy": 300, "to": {}},
    ],
)
def test_far_too_much_load_fails(load, code):
    result = pile(load, code=code)
    assert not result.errors and not result.ok


def test_a_spiral_too_steep_to_cross_a_crack_carries_nothing():
    result = pile({"V_Ed": 100}, links={"type": "spiral", "dia": 8, "spacing": 2000})
    assert result.values["V_Rd_s"] == 0 and unity(result, "shear") > 1


def test_a_peak_moment_never_lowers_the_moment():
    result = pile(ULS | {"V_Ed": 140, "M_max": 0})
    assert result.values["M_Ed_shift"] == 80


def test_cyclic_shear():
    def cyclic(first, second):
        return pile(CYCLE | {"V_Ed": first, "to": {"V_Ed": second}})

    V_Rd_c = pile({"N_Ed": 200, "V_Ed": 1}).values["V_Rd_c"]
    assert unity(cyclic(-10, -30), "fatigue_shear") == pytest.approx(30 / (0.5 * V_Rd_c + 4.5))
    assert unity(cyclic(70, 71), "fatigue_shear") == pytest.approx(71 / (0.9 * V_Rd_c))
    assert "fatigue_shear" not in cyclic(30, 30).checks
    reversing = cyclic(-20, 30)
    assert unity(reversing, "fatigue_shear") == pytest.approx(50 / (0.5 * V_Rd_c))
    assert reversing.checks["fatigue_shear"].load == "fatigue"
    assert "links need a fatigue check" in reversing.to_dict()["verdict"]["reasons"][0]


def test_splitting_a_block_changes_nothing():
    whole, halves = pile(CYCLE), pile(*[CYCLE | {"cycles": 5e5}] * 2)
    for check in ("fatigue_steel", "fatigue_concrete"):
        assert unity(halves, check) == pytest.approx(unity(whole, check))


def test_the_fatigue_unity_makes_the_largest_damage_one():
    rng, curve = random.Random(3), SteelCurve(1e6, 5, 9, 141.3)
    for _ in range(30):
        cycles = [10 ** rng.uniform(0, 9) for _ in range(3)]
        bars = [SteelSpectrum(curve, [(rng.uniform(0, 300), n) for n in cycles]) for _ in range(4)]
        edge = [ConcreteSpectrum([(rng.uniform(0.1, 2), rng.random(), n) for n in cycles]) for _ in range(4)]
        for spectra in (bars, edge):
            factor = 1 / strength_factor(spectra)
            assert max(spectrum.damage(factor) for spectrum in spectra) == pytest.approx(1)


def test_a_stress_that_does_not_change_fails_only_above_the_strength():
    assert strength_factor([ConcreteSpectrum([(0.8, 1.0, 1e9)])]) == pytest.approx(0.8)
    assert strength_factor([ConcreteSpectrum([(1.2, 1.0, 1)])]) == pytest.approx(1.2)
    assert strength_factor([ConcreteSpectrum([(0.1, 0.0, 1e15)])]) is None


@pytest.mark.parametrize("seed", range(40))
def test_any_load_gives_a_result(seed):
    rng = random.Random(seed)

    def actions():
        sizes = {"N_Ed": 3000, "M_Edy": 200, "M_Edz": 200, "V_Ed": 300}
        return {
            key: size * rng.choice((0, 1e-12, 0.1, 1, 1e3)) * rng.uniform(-1, 1)
            for key, size in sizes.items()
        }

    states = ("uls", "accidental", "characteristic", "frequent", "quasi-permanent")
    result = pile(
        *(actions() | {"state": state} for state in states),
        CYCLE | actions() | {"to": actions()},
        code=rng.choice(("ec2-2004", "ec2-2023")),
        member=rng.choice(("column", "uncased_pile")),
        section__D=rng.choice((200, 400, 3000)),
        bars__0__n=rng.choice((3, 7)),
        cage_offset={"y": rng.choice((0, 20))},
        stress_block=rng.choice(("parabola", "rectangle")),
        steel_branch=rng.choice(("horizontal", "inclined")),
    )
    assert not result.errors, result.errors
    assert unity(result, "interaction") is not None
    assert strict_json(result.to_dict())["ok"] is result.ok
    assert all(json.dumps(result.figure(name), allow_nan=False) for name in result.figures)
