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
        ({"z": None, "length": 2000}, {}, "diaphragm"),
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
    assert len(run("interface").to_dict()["not_checked"]) == 3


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
