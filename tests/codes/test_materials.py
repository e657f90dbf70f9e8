"""Expected figures are those of Table 3.1 of EN 1992-1-1:2004, or recomputed from the formulas."""

import pytest

from betoncheck.codes.materials import Concrete, MaterialInputs, Steel
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from tests.support import refused, run, warns


def materials(concrete="C30/37", steel="B500B", code="ec2-2004", annex="EN", **options):
    sheet = Sheet(code, annex)
    given = sheet.read(MaterialInputs, {"concrete": concrete, "steel": steel})
    return Concrete(sheet, given.concrete, **options), Steel(sheet, given.steel, **options)


@pytest.mark.parametrize(
    ("name", "row"),
    [("C30/37", (2.9, 33, 2.0, 3.5, 2.0, 1.75)), ("C70/85", (4.6, 41, 2.4, 2.7, 1.45, 2.0))],
)
def test_table_3_1(name, row):
    c, _ = materials(name)
    assert (c.f_ctm, c.E_cm / 1000, c.eps_c2, c.eps_cu2, c.n, c.eps_c3) == pytest.approx(row, rel=0.02)


def test_editions_and_annexes():
    belgian, steel = materials(annex="BE")
    assert (belgian.f_cd, belgian.f_cd_shear, steel.eps_ud) == pytest.approx((17, 20, 40))
    new, steel = materials("C90/105", code="ec2-2023", annex="BE")
    assert (new.f_cd, new.eps_cu2, steel.eps_ud) == pytest.approx((45.789, 3.5, 43.478), rel=1e-4)
    old, steel = materials("B25", "FeB400", code="nen6720")
    assert (old.f_cd, steel.f_yd) == (15, 350)
    accidental, steel = materials(accidental=True)
    assert (accidental.f_cd, steel.f_yd) == (25, 500)


def test_an_override_holds_wherever_it_is_used():
    concrete, steel = materials({"f_ck": 30, "f_cd": 18, "f_ctm": 3}, {"f_yk": 500, "eps_uk": 30})
    assert (concrete.f_cd_shear, concrete.f_ctd, steel.eps_ud) == pytest.approx((18, 1.4, 27))


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"concrete": "C100/115"}, "concrete"),
        ({"concrete": "B25"}, "concrete"),
        ({"concrete": "C70/85", "code": "nen6720"}, "concrete"),
        ({"concrete": {"f_ck": 30}, "code": "nen6720"}, "concrete.f_ck_cube"),
        ({"concrete": {"f_ck": 30, "eps_c2": 4}}, "concrete.eps_c2"),
        ({"steel": "FeB220"}, "steel"),
        ({"steel": {"f_yk": 550}, "annex": "BE"}, "steel.f_yk"),
    ],
)
def test_refusal(given, field):
    with pytest.raises(Refusal) as refusal:
        materials(**given)
    assert refusal.value.errors[0].field == field


def test_parameters():
    result = run("interface", parameters={"gamma_c": 1.25, "k_tc": 0.85, "theta_0": 0.01})
    assert result.values["f_cd"] == 20
    assert {p["name"]: p["status"] for p in result.to_dict()["premises"]}["gamma_c"] == "override"
    assert warns(result, "k_tc is not used") and warns(result, "theta_0 is not used")
    assert refused(run("interface", parameters={"gamma_c": 0})) == "parameters.gamma_c"
    assert refused(run("interface", parameters={"gama_c": 1.5})) == "parameters.gama_c"


def test_edition_warnings():
    result = run("interface", code="pren-2021", annex="BE")
    assert warns(result, "superseded draft") and warns(result, "BE annex is not applied")
    assert any("k_tc = 1.0 presumes" in note for note in result.to_dict()["notes"])
