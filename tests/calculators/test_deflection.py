"""The deflection calculator, against closed forms and structuralcodes."""

import math

import pytest
from structuralcodes.codes import ec2_2004 as peer

from betoncheck.calculators.deflection.history import History
from betoncheck.calculators.deflection.inputs import Inputs
from betoncheck.core.result import sheet_of
from betoncheck.core.sheet import Sheet
from tests.support import example, refused, run, warns

TEE = 1
BOTH_FACES = [{"face": face, "dia": 12, "spacing": 150} for face in ("bottom", "top")]
UNCRACKED = {"bars": BOTH_FACES, "span": 2500, "stages": [{"q": 5}], "q_max": None, "partition_age": None}


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"system": "end"}, "bars"),
        ({"system": "cantilever"}, "bars"),
        ({"system": "interior", "bars": BOTH_FACES, "method": "simplified"}, "method"),
        ({"camber": 24}, "camber"),
        ({"span": 600}, "span"),
        ({"stages.0.q": 0}, "stages.0.q"),
        ({"stages.0.age": 0.5}, "stages.0.age"),
        ({"loads": [{"M_Edy": 10}]}, "loads"),
        ({"N_Ed": 10}, "N_Ed"),
    ],
)
def test_refusals_name_the_field(changes, field):
    assert refused(run("deflection", changes)) == field


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"system": "end", "bars": BOTH_FACES}, "Full fixity"),
        ({"system": "cantilever", "bars": BOTH_FACES, "span": 2000}, "rotation of the cantilever"),
        ({"q_max": 40}, "bars yield"),
        ({"q_max": 5}, "less than the sum"),
        ({"partition_age": 7}, "whole deflection counts"),
        ({"creep": 2.5}, "lacks its later growth"),
        ({"eps_cs": 0.4}, "lacks its later growth"),
        ({"span": 5500}, "close to cracking"),
    ],
)
def test_warnings(changes, words):
    assert not warns(run("deflection"), words)
    assert warns(run("deflection", changes), words)


def test_yielding_bars_never_pass():
    result = run(
        "deflection",
        {
            "span": 1000,
            "stages": [{"q": 400}],
            "q_max": None,
            "bars.0.dia": 8,
            "limit_total": 100,
            "partition_age": None,
        },
    )
    assert result.checks["deflection"].ok and not result.checks["steel_stress"].ok and not result.ok
    assert "steel_stress" not in run("deflection").checks


def test_statements():
    said = " ".join(sheet_of(run("deflection", {"h_0": None}, annex="NL")).notes)
    for words in ("+15% to −30%", "two parallel column strips", "frequent load", "its thickness as h_0"):
        assert words in said


@pytest.mark.parametrize(
    ("system", "factor", "support"),
    [
        ("simple", 5 / 384, 0),
        ("end", 1 / 184.6, 1 / 8),
        ("interior", 1 / 384, 1 / 12),
        ("cantilever", 1 / 8, 1 / 2),
    ],
)
def test_an_uncracked_member_follows_beam_theory(system, factor, support):
    values = run("deflection", UNCRACKED | {"system": system}).values
    assert values["zeta"] == 0
    assert values["deflection"] == pytest.approx(
        factor * 5 * 2500**4 / (values["E_eff"] * values["I_I"]), rel=1e-3
    )
    assert values["M_support"] == pytest.approx(support * 5 * 2.5**2, rel=1e-3)


@pytest.mark.parametrize(("system", "face"), [("simple", "bottom"), ("cantilever", "top")])
def test_both_methods_agree_without_cracks(system, face):
    changes = UNCRACKED | {"system": system, "bars": [{"face": face, "dia": 16, "spacing": 100}]}
    rigorous, simplified = (
        run("deflection", changes | {"method": method}).values for method in ("rigorous", "simplified")
    )
    assert simplified["deflection"] == pytest.approx(rigorous["deflection"], rel=1e-3)


def test_no_fixity_is_a_simple_span():
    loose = run("deflection", {"system": "interior", "fixity": 0})
    assert loose.values == run("deflection").values


def test_the_order_of_the_stages_does_not_matter():
    stages = [{"q": 6, "age": 7}, {"q": 2, "age": 100}]
    assert run("deflection", {"stages": stages}).values == run("deflection", {"stages": stages[::-1]}).values


def test_camber_lowers_the_total_but_not_the_increment():
    plain, cambered = run("deflection"), run("deflection", {"camber": 5})
    assert plain.checks["deflection"].unity - cambered.checks["deflection"].unity == pytest.approx(5 / 23.2)
    assert cambered.checks["increment"] == plain.checks["increment"]
    assert run("deflection", UNCRACKED | {"camber": 10}).checks["deflection"].unity == 0


@pytest.mark.parametrize(
    ("f_ck", "cement", "RH", "h_0", "age"), [(25, "S", 45, 120, 5), (50, "R", 85, 420, 60)]
)
def test_creep_and_shrinkage_match_structuralcodes(f_ck, cement, RH, h_0, age):
    changes = {
        "concrete": {"f_ck": f_ck},
        "cement_class": cement,
        "RH": RH,
        "h_0": h_0,
        "stages": [{"q": 5, "age": age}],
    }
    values, f_cm = run("deflection", changes).values, f_ck + 8
    humidity = peer.phi_RH(h_0, f_cm, RH, peer.alpha_1(f_cm), peer.alpha_2(f_cm))
    at_loading = peer.beta_t0(peer.t0_adj(age, peer.alpha_cement(cement)))
    assert values["creep"] == pytest.approx(peer.phi_0(humidity, peer.beta_fcm(f_cm), at_loading))
    drying = peer.eps_cd_0(peer.alpha_ds1(cement), peer.alpha_ds2(cement), f_cm, peer.beta_RH(RH))
    assert values["eps_cs"] == pytest.approx(1000 * (peer.k_h(h_0) * drying + peer.eps_ca_inf(f_ck)))


def test_the_chart_of_age_ends_near_the_final_value():
    result = run("deflection", {"q_max": None}, TEE)
    curve = result.figure("time")["data"][0]["y"]
    assert curve[0] == 0 and curve[-1] == pytest.approx(result.values["deflection"], rel=0.04)


def test_a_slope_that_jumps_across_zero_gives_the_larger_deflection():
    changes = {
        "concrete": "C30/37",
        "steel": {"f_yk": 500, "E_s": 195000},
        "bars_displace_concrete": True,
        "section": {"shape": "rectangle", "b": 250, "h": 600},
        "cover": 30,
        "bars": [{"dia": 12, "spacing": 100}, {"face": "top", "dia": 8, "n": 1}],
        "system": "end",
        "span": 6139,
        "stages": [{"q": 10.654}, {"q": 5.61, "age": 60}],
        "q_max": 21.142,
        "RH": 80,
        "h_0": 50,
    }
    sheet = Sheet("ec2-2004", "EN")
    final = History(sheet, sheet.read(Inputs, example("deflection", changes)["input"])).at(math.inf)
    stiffer = final.span.line(final.span.full_fixing(softer=False))
    assert stiffer.slope[0] < 0 < final.line.slope[0]
    assert final.deflection > 1.002 * max(stiffer.deflection)
