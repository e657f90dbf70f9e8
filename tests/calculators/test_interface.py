import pytest

from tests.support import refused, run, warns

NEW = {"code": "ec2-2023", "annex": "EN"}


@pytest.mark.parametrize(
    ("changes", "top", "words"),
    [
        ({"dynamic": True}, {}, "not a fatigue check"),
        ({"loads.0.sigma_n": 11}, {}, "limited to 0.6 f_cd = 10 MPa for support"),
        ({"links": None, "rho_i": 0.03}, {}, "upper limit governs"),
        ({"links": None}, {}, "No bars cross the joint"),
        ({"angle": 60}, {}, "60° for support, quarter span"),
        ({"angle": 60, "loads.1.V_Ed": -60}, {}, "no bars for quarter span"),
        ({"angle": 60, "loads.1.V_Ed": -60}, NEW, "120° for quarter span"),
        ({"roughness": "very_rough"}, {}, "taken as rough"),
        ({"roughness": "keyed"}, NEW, "area of the keys"),
        ({"t_min": 60}, NEW, "thinner layer is the stronger"),
        ({"topping": True}, {}, "(topping) is not used"),
        ({"c": 0.05}, {}, "(c) is not used"),
        ({"near_edge": True}, NEW, "Not used in this calculation"),
        ({"loads.1.state": "frequent"}, {}, "skipped: quarter span"),
    ],
)
def test_warning(changes, top, words):
    assert warns(run("interface", changes, **top), words)
    assert not warns(run("interface", **top), words)


def test_states_what_it_does_not_check():
    result = run("interface")
    assert len(result.to_dict()["not_checked"]) == 3
    assert warns(result, "Check the anchorage")


def test_only_2004_warns_of_diaphragms():
    assert warns(run("interface"), "diaphragm")
    assert not warns(run("interface", **NEW), "diaphragm")


def test_values_follow_the_load_that_governs_in_tension():
    loads = [{"name": "shear", "V_Ed": 100}, {"name": "uplift", "V_Ed": 1, "sigma_n": -0.22}]
    result = run("interface", {"loads": loads})
    assert (result.governing_load, result.checks["shear"].load) == ("uplift", "shear")
    assert result.values["rho_t"] == pytest.approx(result.unity * result.values["rho_i"])
    steps = str(result.to_dict()["steps"])
    assert "Shear under uplift" in steps and "Shear under shear" in steps


def test_tension_alone_is_judged_by_the_tension_check():
    result = run("interface", {"loads": [{"sigma_n": -0.5}]})
    assert result.values["v_Rdi"] < 0 and result.checks["shear"].unity == 0
    assert not result.ok and result.unity == pytest.approx(0.5 / (500 / 1.15) / result.values["rho_i"])


def test_a_joint_without_bars_keeps_the_limit_of_the_plain_formula():
    values = run("interface", {"links": None, "anchorage": "partial", "cracked": True}, **NEW).values
    assert values["tau_Rdi_max"] == pytest.approx(0.3 * values["f_cd"])


@pytest.mark.parametrize(
    ("changes", "top", "field"),
    [
        ({"angle": 100}, {}, "angle"),
        ({"angle": 100, "roughness": "very_smooth"}, NEW, "angle"),
        ({"angle": 60, "anchorage": "partial"}, NEW, "angle"),
        ({"length": 1000}, {}, "length"),
        ({"z": None}, {}, "z"),
        ({"rho_i": 0.001}, {}, "rho_i"),
        ({"links.dia": 60}, {}, "links"),
        ({"anchorage": "dowel"}, {}, "anchorage"),
        ({"anchorage": "dowel", "roughness": "keyed"}, NEW, "anchorage"),
        ({"anchorage": "partial", "loads.1.sigma_n": -0.1}, NEW, "anchorage"),
        ({"loads.0.state": "fatigue"}, {}, "loads.0.state"),
        ({"loads.0.state": "frequent", "loads.1.state": "frequent"}, {}, "loads"),
        ({}, {"code": "nen6720"}, "code"),
    ],
)
def test_refusal(changes, top, field):
    assert refused(run("interface", changes, **top)) == field


@pytest.mark.parametrize("top", [{}, NEW])
def test_tension_without_bars_fails_in_words(top):
    result = run("interface", {"links": None, "loads": [{"sigma_n": -0.1}]}, **top)
    assert not result.ok and result.unity is None
    assert "No bars hold the joint closed." in result.to_dict()["verdict"]["reasons"]


@pytest.mark.parametrize(
    ("changes", "top"),
    [({}, {}), ({"angle": 50}, {}), ({"loads.0.sigma_n": -0.4}, NEW), ({"anchorage": "partial"}, NEW)],
)
def test_required_ratio_just_passes(changes, top):
    required = run("interface", changes, **top).values["rho_i_req"]
    result = run("interface", changes | {"links": None, "rho_i": required}, **top)
    assert result.ok and result.unity == pytest.approx(1)
