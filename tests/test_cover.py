"""The cover rule and the fire tables. Expected figures are read from the tables of EN 1992-1-1 and -1-2."""

import pytest

from tests.support import refused, run, warns

NO_FIRE = {"fire": None, "b": None}


def notes(result):
    return " ".join(result.to_dict()["notes"])


@pytest.mark.parametrize(
    ("environment", "c_min_dur"),
    {
        "EI": 15,
        "EE1": 25,
        "EE2": 25,
        "EE3": 30,
        "EE4": 45,
        "ES1": 40,
        "ES2": 35,
        "ES3": 40,
        "ES4": 45,
    }.items(),
)
def test_belgian_classes_give_the_covers_of_the_guide(environment, c_min_dur):
    assert run("cover", {"exposure": environment}).values["c_min_dur"] == c_min_dur


@pytest.mark.parametrize(
    ("changes", "annex", "c_nom"),
    [
        ({}, "EN", 40),
        ({}, "NL", 35),
        ({"design_life": 75}, "EN", 50),
        ({"design_life": 75}, "NL", 40),
        ({"design_life": 76}, "NL", 45),
        ({"quality_control": True, "member": "flat", "concrete": "C40/50"}, "EN", 25),
        ({"member": "waffle"}, "EN", 40),
        ({"uneven": True, "abrasion": "XM2"}, "EN", 55),
        ({"uneven": True, "abrasion": "XM2"}, "NL", 40),
        ({"exposure": "XC1", "cast_against": "prepared_ground"}, "EN", 40),
        ({"cast_against": "prepared_ground"}, "NL", 40),
        ({"exposure": ["XC4", "XF4", "XA3", "EA3"]}, "BE", 40),
    ],
)
def test_nominal_cover(changes, annex, c_nom):
    assert run("cover", NO_FIRE | {"exposure": "XC4"} | changes, annex=annex).values["c_nom"] == c_nom


def test_a_tie_reports_the_higher_class():
    values = run("cover", {"exposure": ["XC4", "XD3", "XS2"], "concrete": "C40/50"}, annex="NL").values
    assert (values["c_min_dur"], values["structural_class"]) == (40, 4)
    values = run("cover", {"exposure": ["XC1", "X0"], "concrete": "C30/37", "quality_control": True}).values
    assert (values["c_min_dur"], values["structural_class"]) == (10, 2)


def test_tolerance_can_be_overridden():
    assert run("cover", parameters={"delta_c_dev": 0}).values["c_nom"] == 15


@pytest.mark.parametrize(
    ("member", "b", "a_fire", "a_sd"),
    [
        ("beam", 100, 55, 65),
        ("beam", 300, 40, 50),
        ("beam", 320, 39, 39),
        ("beam", 900, 35, 35),
        ("continuous_beam", 250, 25, 35),
        ("continuous_beam", 251, 25, 25),
        ("waffle", 900, 15, 25),
    ],
)
def test_beams_in_fire(member, b, a_fire, a_sd):
    result = run("cover", {"member": member, "b": b})
    assert (result.values["a_fire"], result.values["a_sd"]) == pytest.approx((a_fire, a_sd))
    assert result.checks["fire_size"].ok is (b != 100)


@pytest.mark.parametrize(("ratio", "a_fire"), [(1.5, 15), (1.51, 20), (2, 20), (2.01, 30)])
def test_two_way_slabs_in_fire(ratio, a_fire):
    changes = {"member": "two-way", "b": None, "h": 200, "span_ratio": ratio}
    assert run("cover", changes).values["a_fire"] == a_fire


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"exposure": "EE3"}, "at least C30/37"),
        ({"exposure": ["EI", "EA3"]}, "at least C35/45"),
        ({"exposure": "EE4"}, "entrained air"),
        ({"concrete": "C55/67"}, "stronger than C50/60"),
        ({"fire": 240}, "add surface mesh"),
        ({"h": 200}, "not used"),
    ],
)
def test_warnings(changes, words):
    assert warns(run("cover", changes), words)
    assert not warns(run("cover"), words)


def test_the_assumptions_of_the_fire_tables_come_with_fire_only():
    assert warns(run("cover"), "load level of 0.7")
    assert warns(run("cover"), "from 70 mm needs surface mesh")
    assert run("cover", NO_FIRE).warnings == ()


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"member": "continuous_beam", "fire": 60}, "15% redistribution"),
        ({"member": "continuous_beam"}, "over 0.3 l"),
        ({"member": "continuous_beam", "fire": 120}, "300 mm wide"),
        ({"member": "waffle"}, "flange of 100 mm"),
        ({"member": "flat", "b": None, "h": 200}, "column strip"),
        ({"member": "one-way", "b": None, "h": 200}, "continuous solid slab"),
        ({"member": "two-way", "b": None, "h": 200}, "all four edges"),
    ],
)
def test_conditions_of_the_fire_tables(changes, words):
    assert words in notes(run("cover", changes))
    assert words not in notes(run("cover"))


@pytest.mark.parametrize(
    ("changes", "top", "field"),
    [
        ({"exposure": "EE3"}, {"annex": "NL"}, "exposure"),
        ({"exposure": ["EA1", "XA1"]}, {}, "exposure"),
        ({"b": None}, {}, "b"),
        ({"member": "flat"}, {}, "h"),
        ({"fire": 45}, {}, "fire"),
        ({"design_life": 120}, {}, "design_life"),
        ({}, {"code": "ec2-2023"}, "code"),
    ],
)
def test_refusals(changes, top, field):
    assert refused(run("cover", changes, **top)) == field
