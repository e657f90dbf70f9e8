import pytest

from betoncheck import calculate
from betoncheck.calculators import calculator
from betoncheck.core.text import ENGLISH
from betoncheck.project.workbench.compare import compare, describe_comparison
from betoncheck.project.workbench.work import Design, finish


def compared(kind, index=0, **inputs):
    calculation = calculator(kind).examples[index].calculation(kind, ENGLISH)
    calculation["input"] |= inputs
    design = Design(calculation)
    found = describe_comparison(design, finish(compare(design)), ENGLISH)
    editions = {edition["code"]: edition for edition in found["editions"]}
    cells = {row["name"]: dict(zip(editions, row["cells"], strict=True)) for row in found["checks"]}
    return calculation, found, editions, cells


def test_stresses_are_compared_as_forces():
    calculation, _, _, cells = compared("punching")
    old, new = (calculate(calculation | {"code": code}).values["V_Rd_c"] for code in ("ec2-2004", "ec2-2023"))
    row = cells["without_reinforcement"]
    assert (row["ec2-2004"]["resistance"], row["ec2-2004"]["resistance_change"]) == (f"{old:.0f} kN", None)
    assert row["ec2-2023"]["resistance"] == f"{new:.0f} kN"
    change = float(row["ec2-2023"]["resistance_change"].replace("−", "-").rstrip("%"))
    assert change == pytest.approx(100 * (new / old - 1), abs=0.5)
    assert cells["strut"]["ec2-2023"] is None


def test_an_edition_says_which_inputs_it_ignored():
    _, _, editions, _ = compared("punching", a_p=1500)
    assert any("Distance to zero moment" in remark for remark in editions["ec2-2004"]["remarks"])
    assert not any("Distance to zero moment" in remark for remark in editions["ec2-2023"]["remarks"])


def test_a_refusal_has_its_reason_and_the_others_still_compare():
    _, found, editions, cells = compared("interface", anchorage="partial")
    assert editions["ec2-2004"]["state"] == "refused"
    assert editions["ec2-2004"]["remarks"][0].startswith("Anchorage: The 2004 edition counts only")
    assert found["reference"] == "ec2-2023"
    assert cells["shear"]["pren-2021"]["unity_change"] == "0%"
