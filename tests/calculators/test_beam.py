"""The beam calculator: warnings, refusals and rules that the reference cases leave out."""

import pytest

from betoncheck.calculators import calculator
from betoncheck.core.paths import changed
from betoncheck.core.result import sheet_of
from tests.support import example, refused, run, warns

TEE = 1
ROW = {"layout": "row", "n": 4, "dia": 20}
QP = {"state": "quasi-permanent"}


def notes(result):
    return " ".join([*sheet_of(result).notes, *sheet_of(result).omissions])


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"loads.0.N_Ed": 100}, "loads.0.N_Ed"),
        ({"loads.0.M_Edz": 5}, "loads.0.M_Edz"),
        ({"loads.0.T_Ed": 5}, "loads.0.T_Ed"),
        ({"prestress": 500}, "prestress"),
        ({"lightweight": True}, "lightweight"),
        ({"concrete": "LC30/33"}, "concrete"),
        ({"loads.0.state": "accidental"}, "loads.0.state"),
        ({"loads": [{"state": "frequent", "M_Edy": 50}]}, "loads"),
        ({"loads.0.M_Edy": 50}, "loads.0.q"),
        ({"loads.0.delta": 0.65}, "loads.0.delta"),
        ({"system": "end"}, "loads.0.q"),
        ({"span": None}, "span"),
        ({"span": 1600}, "span"),
        ({"bars": [ROW], "system": "cantilever"}, "bars"),
        ({"bars": [ROW | {"face": "top"}], "loads": [{"V_Ed": 10}]}, "bars"),
        ({"bars.0.axis": 545}, "bars.0.axis"),
        ({"bars.0.axis": 5}, "bars.0.axis"),
        ({"bars.0.axis": 520}, "bars.0.axis"),
        ({"bars.0.n": 16}, "bars.0.n"),
        ({"bars.0.n": None}, "bars.0.n"),
        ({"bars.0.spacing": 100}, "bars.0.spacing"),
        ({"bars.0.layout": "ring"}, "bars.0.layout"),
        ({"cover": 140}, "cover"),
        ({"z": 200}, "z"),
        ({"z": 520}, "z"),
        ({"cot_theta": 2.2}, "cot_theta"),
        ({"crack_method": "tables", "w_max": 0.25}, "w_max"),
        ({"exposure": ["XF1"]}, "exposure"),
        ({"section": {"shape": "tee", "b_w": 300, "h": 550, "h_f": 550, "b_eff": 900}}, "section.h_f"),
        ({"section": {"shape": "tee", "b_w": 300, "h": 550, "h_f": 100, "b_eff": 200}}, "section.b_eff"),
        (
            {"section": {"shape": "tee", "b_w": 300, "h": 550, "h_f": 100, "l_0": 5000, "b_1": 0}},
            "section.b_2",
        ),
    ],
)
def test_refusals_name_the_field(changes, field):
    assert refused(run("beam", changes)) == field


def test_an_axial_force_points_to_the_column_but_zero_passes():
    assert "column" in run("beam", {"loads.0.N_Ed": -1}).errors[0].message
    assert run("beam", {"loads.0.N_Ed": 0, "loads.0.M_Edz": 0}).ok


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"bars.0.dia": 32, "bars.0.n": 5}, "little ductility"),
        ({"links.spacing": 250}, "links at 15 Ø = 240 mm"),
        ({"section.h": 1000}, "skin steel"),
        ({"bars": [ROW, ROW | {"axis": 75}]}, "7 mm apart, less than 21 mm"),
        ({"span": 12000}, "deflection calculator"),
        ({"loads": [{"M_Edy": -20}]}, "Span over depth is not checked"),
        ({"loads": [{"M_Edy": 20}]}, "crack width is not checked"),
        ({"loads": [QP | {"M_Edy": 20}]}, "no ultimate load"),
        ({"loads.1.state": "frequent"}, "skipped: characteristic"),
        ({"loads.2.q": 48}, "creep is no longer linear"),
        ({"loads.2.q": 60}, "bars yield in service"),
        ({"loads.1.state": "frequent", "loads.1.q": 60}, "bars yield in service"),
        ({"c_nom": 15}, "less than the computed 22 mm"),
        ({"fire": 60, "bars": [ROW | {"face": "top"}], "system": "cantilever"}, "no bottom bars"),
    ],
)
def test_warnings(changes, words):
    assert not warns(run("beam"), words)
    assert warns(run("beam", changes), words)


def test_a_high_concrete_stress_only_warns_where_the_exposure_sets_no_limit():
    dry, salty = (run("beam", {"loads.1.q": 38, "exposure": name}, annex="EN") for name in ("XC1", "XD1"))
    assert warns(dry, "exceeds 0.6 f_ck") and "concrete_stress" not in dry.checks
    assert not salty.checks["concrete_stress"].ok


def test_standing_conditions_are_stated():
    result = run("beam", index=TEE)
    for words in ("Torsion", "anchorage", "curtailment", "lateral buckling", "l_bd + d"):
        assert warns(result, words)
    for words in ("0.65 of the fixed-end", "transverse bending", "15 Ø"):
        assert words in notes(result)


def test_a_zero_moment_still_limits_the_span_over_depth():
    result = run("beam", {"span": 30000, "loads": [{"V_Ed": 10}]})
    assert result.checks["span_depth"].unity == pytest.approx(30000 / 502 / 40)
    assert warns(result, "only to its upper limit") and not result.ok


def test_figures_that_do_not_exist_are_null():
    values = run("beam", {"links": None, "loads.2.q": 0}).values
    assert [values[name] for name in ("cot_theta", "V_Rd_s", "V_Rd_max", "dF_td", "s_r_max")] == [None] * 5


def test_the_crack_tables_give_the_width_for_comparison():
    calculated, tabulated = run("beam"), run("beam", {"crack_method": "tables"})
    assert calculated.values.items() <= tabulated.values.items()
    by_spacing = (300 - 76 - 20) / 3 / tabulated.values["spacing_max"]
    assert tabulated.checks["crack_width"].unity == pytest.approx(by_spacing)


def test_the_second_generation_says_what_it_leaves_out():
    result = run("beam", {"crack_method": "tables"}, TEE, code="ec2-2023", annex="EN")
    assert warns(result, "flange shear, span over depth, the least steel for crack control")
    for words in ("tables of diameter and spacing", "EN 1992-1-2:2004", "cover is not checked"):
        assert warns(result, words)
    assert not {"flange_strut", "span_depth", "A_s_min_crack", "cover"} & set(result.checks)
    assert run("beam", {"c_nom": 40}, code="ec2-2023").checks["cover"].unity == pytest.approx(40 / 30)


def test_class_a_steel_caps_a_given_slope_in_the_second_generation():
    result = run("beam", {"steel": "B500A", "cot_theta": 2.5}, code="ec2-2023", annex="EN")
    assert warns(result, "limits cot θ to 2") and result.values["cot_theta"] == 2


def test_flange_steel_that_is_needed_but_not_entered_is_named():
    assert warns(run("beam", {"a_sf": None}, TEE), "The flange needs 3")
    assert run("beam", {"a_sf": 0}, TEE).checks["flange_steel"].unity is None


def test_a_crushed_flange_has_no_required_steel():
    result = run("beam", {"loads.0.V_flange": 2000}, TEE)
    assert not result.checks["flange_strut"].ok and result.checks["flange_steel"].unity is None
    assert result.values["cot_theta_f"] is result.values["a_sf_req"] is None


def test_a_beam_without_links_fails():
    result = run("beam", {"links": None, "loads.0.q": 5})
    assert result.checks["shear"].ok and result.checks["shear_link_ratio"].unity is None and not result.ok


def test_the_sign_of_the_shear_force_does_not_matter():
    up, down = (run("beam", {"loads.1.V_Ed": force}, TEE) for force in (600, -600))
    assert up.checks == down.checks and not down.checks["shear"].ok


def test_a_cantilever_takes_the_root_actions():
    result = run("beam", {"system": "cantilever", "span": 2000})
    assert result.values["M_Ed"] == pytest.approx(84) and result.values["d"] == 504
    assert result.checks["shear"].unity * result.values["V_Rd"] == pytest.approx(84)
    assert result.values["l_d_limit"] <= 16


def test_no_steel_suffices_where_the_compression_bars_lie_too_deep():
    result = run("beam", {"bars.1.axis": 260, "loads.0.q": 90})
    assert result.values["A_s_req"] is result.values["A_s2_req"] is None
    assert result.checks["span_depth"].unity is None


def test_an_axis_distance_that_eats_the_cover_fails():
    assert run("beam", {"bars.0.axis": 35}).checks["cover"].unity == pytest.approx(22 / 17)
    assert run("beam", {"bars.0.axis": 12}).checks["cover"].unity is None


def test_bars_that_do_not_fit_inside_the_links_fail():
    assert run("beam", {"bars.0.n": 13}).checks["bar_gap_min"].unity is None


def test_the_crack_tables_end_at_their_last_entry():
    result = run("beam", {"crack_method": "tables", "w_max": 0.2, "loads.2.q": 46})
    assert 400 < result.values["sigma_s"] < 500
    assert result.values["dia_max"] == result.values["spacing_max"] == 0
    assert result.checks["crack_width"].unity is None


def test_dutch_legs_may_be_wider_apart_at_low_shear():
    wide = {"section.b": 560, "section.h": 400, "links.spacing": 100}
    low, high = (run("beam", wide | {"loads": [{"V_Ed": force}]}, annex="NL") for force in (50, 500))
    assert low.checks["shear_link_spacing"].unity == pytest.approx(492 / 500)
    assert high.checks["shear_link_spacing"].unity == pytest.approx(492 / (0.75 * 352))


def test_much_redistribution_takes_the_fire_table_of_a_simple_beam():
    assert run("beam", index=TEE).values["a_fire"] == 12
    assert run("beam", {"loads.1.delta": 0.8}, TEE).values["a_fire"] == 25


def test_top_bars_have_poor_bond_in_the_second_generation():
    mirrored = {"bars.1": ROW | {"face": "top"}, "span": None}
    below, above = (
        run("beam", mirrored | {"loads": [QP | {"M_Edy": M}]}, code="ec2-2023").values for M in (100, -100)
    )
    assert (above["s_r_m"] - 57) / (below["s_r_m"] - 57) == pytest.approx(1.2 / 0.9)


@pytest.mark.parametrize("annex", ["EN", "NL", "BE"])
def test_every_choice_of_bars_and_links_passes_when_entered(annex):
    bars, links = sheet_of(run("beam", annex=annex)).tables
    assert len(bars.rows) >= 4 and len(links.rows) >= 3
    for _, name, *_ in bars.rows:
        counts, dia = name.removesuffix(", two layers").split(" Ø")
        dia = int(dia)
        rows = [
            {"n": int(n), "dia": dia, "axis": 38 + dia / 2 + i * (dia + max(dia, 21))}
            for i, n in enumerate(counts.split(" + "))
        ]
        checks = run("beam", {"bars": rows}, annex=annex).checks
        assert all(checks[check].ok for check in ("bending", "A_s_min", "bar_gap_min")), name
    for name, legs, _ in links.rows:
        dia, spacing = map(int, name[1:].split("-"))
        changes = {"links": {"dia": dia, "spacing": spacing, "legs": legs}, "bars.0.axis": 48}
        checks = run("beam", changes, annex=annex).checks
        assert all(checks[check].ok for check in ("shear", "shear_link_ratio", "shear_link_spacing")), name


def test_levers_mend_an_overloaded_beam():
    given = example("beam", {"loads.0.q": 52})["input"]
    assert not run("beam", {"loads.0.q": 52}).ok
    mended = {
        lever.label
        for lever in calculator("beam").levers
        if any(run("beam", input=changed(given, change)).ok for change in list(lever.changes(given, {}))[:3])
    }
    assert {"More bars, bottom", "Thicker bars, bottom", "A deeper section"} <= mended
