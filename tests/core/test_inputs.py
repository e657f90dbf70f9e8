import pytest

from betoncheck.core.editions import FIRST_GENERATION
from betoncheck.core.inputs import Option, Record, choice, equals, given, number
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

LABEL = Text.same("label")


class Inputs(Record):
    method = choice(LABEL, Option("new", LABEL), Option("old", LABEL, FIRST_GENERATION), default="new")
    factor = number(LABEL, default=1, when=equals("method", "new"))
    legacy = number(LABEL, default=None, codes=FIRST_GENERATION)
    detail = number(LABEL, when=given("legacy"))


def read(code, **raw):
    sheet = Sheet(code, "EN")
    return sheet.read(Inputs, raw), list(sheet.warnings)


def test_a_field_that_does_not_apply_takes_its_default_with_a_warning():
    inputs, warnings = read("ec2-2004", method="old", factor=2)
    assert inputs.factor == 1 and "(factor) is not used" in warnings[0]


def test_conditions_follow_the_choice_that_stands():
    inputs, warnings = read("ec2-2023", method="old", factor=2)
    assert (inputs.method, inputs.factor, len(warnings)) == ("new", 2, 1)


def test_an_ignored_input_requires_nothing():
    assert read("ec2-2023", legacy=1)[0].detail is None
    with pytest.raises(Refusal, match="detail: Required"):
        read("ec2-2004", legacy=1)


@pytest.mark.parametrize("minutes", [180, 180.0])
def test_a_number_that_the_edition_lacks_is_refused_however_it_is_written(minutes):
    class Fire(Record):
        fire = choice(LABEL, Option(60, LABEL), Option(180, LABEL, FIRST_GENERATION))

    with pytest.raises(Refusal, match="does not have the choice"):
        Sheet("nen6720", "EN").read(Fire, {"fire": minutes})
