"""The slab calculator: what it adds to a beam."""

import math

import pytest

from betoncheck.core.result import sheet_of
from betoncheck.core.text import ENGLISH
from tests.support import refused, run, warns

ONE_WAY, TWO_WAY, FLAT, RIBBED = range(4)
LINKS = {"dia": 8, "spacing": 100, "legs": 4}


@pytest.mark.parametrize(
    ("index", "changes", "field"),
    [
        (ONE_WAY, {"h": 180, "links": LINKS}, "h"),
        (ONE_WAY, {"loads.0.N_Ed": 10}, "loads.0.N_Ed"),
        (ONE_WAY, {"member": "ribbed"}, "ribs"),
        (TWO_WAY, {"span": None}, "span"),
        (TWO_WAY, {"span_2": None}, "span_2"),
        (TWO_WAY, {"span_2": 9700}, "loads.0.q"),
        (TWO_WAY, {"system": "cantilever"}, "loads.0.q"),
        (FLAT, {"loads": [{"q": 10}]}, "loads.0.q"),
        (FLAT, {"span_2": 500}, "span_2"),
        (FLAT, {"share_hogging": 0.5}, "share_hogging"),
        (RIBBED, {"ribs.spacing": 120}, "ribs.spacing"),
        (RIBBED, {"ribs.h_f": 400}, "ribs.h_f"),
    ],
)
def test_refusals_name_the_field(index, changes, field):
    assert refused(run("slab", changes, index)) == field


@pytest.mark.parametrize(
    ("index", "changes", "words"),
    [
        (TWO_WAY, {}, "steel for twisting"),
        (FLAT, {}, "Punching at the columns"),
        (FLAT, {"bars.0.dia": 25, "bars.0.spacing": 100}, "links at 15 Ø"),
        (RIBBED, {}, "10 h = 3750 mm"),
        (RIBBED, {"ribs.spacing": 1600, "ribs.h_f": 150}, "at most 1500 mm apart"),
        (RIBBED, {"h": 700}, "4 times as deep"),
        (RIBBED, {"ribs.spacing": 1000}, "flange of at least 85 mm"),
    ],
)
def test_warnings(index, changes, words):
    assert warns(run("slab", changes, index), words)
    assert not warns(run("slab"), words)


@pytest.mark.parametrize(
    ("index", "changes", "words"),
    [
        (TWO_WAY, {}, "waives the crack check"),
        (TWO_WAY, {"span": 6000, "span_2": 4800}, "belongs to the shorter span"),
        (FLAT, {}, "an eighth of the panel"),
        (FLAT, {}, "Two bottom bars"),
        (FLAT, {}, "0.17 b_e"),
    ],
)
def test_statements(index, changes, words):
    assert any(words in note for note in sheet_of(run("slab", changes, index)).notes)


def navier(ratio, along_short):
    """The largest moment over q l_short², from the double series with Poisson's ratio 0.2."""
    odd = range(1, 40, 2)

    def moment(y):
        terms = ((m, n, m**2, (n / ratio) ** 2) for m in odd for n in odd)
        return sum(
            16
            / math.pi**4
            * (a + 0.2 * b if along_short else b + 0.2 * a)
            / (m * n * (a + b) ** 2)
            * math.sin(m * math.pi / 2)
            * math.sin(n * math.pi * y)
            for m, n, a, b in terms
        )

    return max(moment(step / 40) for step in range(8, 21))


@pytest.mark.parametrize("ratio", [1.0, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2.0])
def test_two_way_moments_follow_the_plate_series(ratio):
    for spans, along_short in (((4000, 4000 * ratio), True), ((4000 * ratio, 4000), False)):
        result = run("slab", {"span": spans[0], "span_2": spans[1]}, TWO_WAY)
        assert result.values["M_Ed"] / (12 * 16) == pytest.approx(navier(ratio, along_short), abs=1.5e-4)
        assert ("span_depth" in result.checks) == (spans[0] <= spans[1])


def test_the_two_strips_carry_the_whole_moment():
    loads = {"loads": [{"M_Edy": -490}], "span_2": 9000}
    column, middle = (
        run("slab", loads | {"strip": strip}, FLAT).values["M_Ed"] for strip in ("column", "middle")
    )
    assert 3.6 * column + 5.4 * middle == pytest.approx(490)


def test_link_checks_exist_only_where_the_concrete_is_not_enough():
    low, high = (run("slab", {"links": LINKS, "loads": [{"V_Ed": force}]}) for force in (50, 250))
    assert "shear_link_ratio" not in low.checks and low.values["a_sw_req"] == 0
    assert high.checks["shear_link_spacing"].unity == pytest.approx(250 / (1.5 * 181))
    assert not run("slab", {"loads": [{"V_Ed": 250}]}).checks["shear"].ok


def test_the_belgian_shear_factor_is_for_slabs_on_their_edges():
    for index, factor in ((ONE_WAY, 1.25), (TWO_WAY, 1.25), (FLAT, 1), (RIBBED, 1)):
        belgian, plain = (run("slab", index=index, annex=annex).values["V_Rd_c"] for annex in ("BE", "EN"))
        assert belgian / plain == pytest.approx(factor)


def test_spacing_limits_and_secondary_steel():
    thin = {"h": 120, "span": 3000}
    for top, widest in (({"annex": "BE"}, 180), ({"annex": "NL"}, 240), ({"code": "ec2-2023"}, 360)):
        assert run("slab", thin, **top).checks["bar_spacing_max"].unity == pytest.approx(150 / widest)
    values = run("slab", thin).values
    assert values["A_s_secondary"] == pytest.approx(0.2 * values["A_s"]) and values["s_secondary_max"] == 300


def test_a_redistributed_flat_slab_takes_the_one_way_axis_distance():
    assert run("slab", {"fire": 120}, FLAT).values["a_fire"] == 35
    assert run("slab", {"fire": 120, "loads.0.delta": 0.8}, FLAT).values["a_fire"] == 40


def test_every_choice_of_bars_passes_when_entered():
    choices = sheet_of(run("slab")).tables[0].rows
    assert len(choices) >= 4
    for _, name, *_ in choices:
        dia, spacing = map(int, name[1:].split("-"))
        checks = run("slab", {"bars.0.dia": dia, "bars.0.spacing": spacing}).checks
        assert all(checks[check].ok for check in ("bending", "A_s_min", "bar_spacing_max")), name


def handed_over(changes):
    (handover,) = sheet_of(run("slab", changes, FLAT)).handovers
    return run(handover.kind, ENGLISH.deep(dict(handover.input()))), handover.input()


def test_a_flat_slab_prefills_punching():
    result, sent = handed_over({"concrete": {"f_ck": 33}})
    assert not result.errors and "estimate" in result.governing_load
    assert (sent["concrete"], sent["d_y"], sent["d_z"], sent["loads"][0]["V_Ed"]) == (
        {"f_ck": 33},
        242,
        226,
        770,
    )
    assert not sheet_of(run("slab")).handovers


def test_punching_asks_for_what_the_slab_does_not_give():
    result, _ = handed_over({"bars": [{"dia": 12, "spacing": 150}], "loads": [{"M_Edy": 300}]})
    assert {"rho_l", "loads.0.V_Ed"} <= {error.field for error in result.errors}


def test_a_cantilevering_flat_slab_has_the_span_over_depth_of_a_cantilever():
    changes = {"system": "cantilever", "span": 4500, "loads": [{"M_Edy": -200}]}
    result = run("slab", changes, FLAT)
    assert result.values["l_d"] == pytest.approx(4500 / 242)
    assert result.values["l_d_limit"] == pytest.approx(40 * 0.4)
    assert not result.checks["span_depth"].ok
