import pytest

from betoncheck import calculate
from betoncheck.calculators import calculator, kinds
from betoncheck.core.paths import changed
from betoncheck.core.result import Result
from betoncheck.core.text import ENGLISH, Voice
from betoncheck.project.workbench.advice import advise
from betoncheck.project.workbench.load_factor import Actions, load_factor
from betoncheck.project.workbench.suggest import in_words
from betoncheck.project.workbench.work import Design, finish


def example(kind, index=0, **changes):
    return altered(calculator(kind).examples[index].calculation(kind, ENGLISH), changes)


def altered(calculation, changes):
    return calculation | {"input": changed(calculation["input"], changes)}


def advice(calculation, voice=ENGLISH):
    return finish(advise(Design(calculation), voice))


def scaled(calculation, factor):
    return altered(calculation, Actions(Design(calculation)).scaled(factor))


def words(calculation, change, lang="en"):
    return [Voice(lang)(step).replace("\xa0", " ") for step in in_words(Design(calculation), change)]


FAILING = {
    "punching": example("punching"),
    "beam": scaled(example("beam"), 1.25),
    "slab": scaled(example("slab"), 1.3),
    "deflection": scaled(example("deflection"), 1.3),
    "interface": scaled(example("interface"), 1.2),
    "column": example("column"),
    "column-fire": scaled(example("column-fire", 1), 1.6),
    "pile": scaled(example("pile"), 2.1),
    "footing": scaled(example("footing", 2), 1.25),
    "pile-group": scaled(example("pile-group"), 1.2),
    "cover": example("cover", cover=15),
    "stability": scaled(example("stability", 3), 1.2),
    "column-jacket": example("column-jacket", N_added=1.1 * example("column-jacket")["input"]["N_added"]),
    "bonded-strips": scaled(example("bonded-strips"), 1.3),
}


@pytest.mark.parametrize("kind", [kind for kind in kinds() if calculator(kind).levers])
def test_every_calculator_offers_changes_that_pass(kind):
    suggestions = advice(FAILING[kind])["suggestions"]
    assert suggestions
    for suggestion in suggestions:
        assert suggestion["ok"] and suggestion["words"]
        assert calculate(altered(FAILING[kind], suggestion["change"])).ok


def test_a_suggestion_is_the_smallest_step_that_passes():
    found = {one["label"]: one for one in advice(FAILING["punching"])["suggestions"]}
    assert found["A deeper slab"]["change"] == {"d_y": 530, "d_z": 510}
    assert not calculate(example("punching", d_y=520, d_z=500)).ok


def test_nothing_is_offered_where_nothing_helps():
    assert advice(scaled(example("interface"), 500)) == {"suggestions": []}


def test_a_change_that_mends_only_some_checks_is_not_called_passing():
    found = advice(example("interface", t_min=50, a_s_edge=0, **{"loads.0.V_Ed": 150}) | {"code": "ec2-2023"})
    assert found["suggestions"]
    assert all(not one["ok"] and len(one["failing"]) == 1 for one in found["suggestions"])


def test_changes_are_told_from_old_to_new_with_their_unit():
    joint = example("interface")
    assert words(joint, {"links.dia": 8, "links.legs": 4}) == ["Links: Diameter 6 → 8 mm"]
    assert words(joint, {"roughness": "very_rough"}, "nl") == ["Oppervlak ruw → zeer ruw"]
    assert words(joint, {"angle": 67.5}, "nl") == ["Hoek van de staven 90 → 67,5°"]
    assert "Links: Diameter is dropped" in words(joint, {"links": None, "rho_i": 0.01})


@pytest.mark.parametrize("kind, index", [("punching", 2), ("column", 1), ("interface", 1), ("pile-group", 1)])
def test_the_load_factor_passes_and_a_hundredth_more_fails(kind, index):
    calculation = example(kind, index)
    factor = float(advice(calculation)["reserve"]["factor"])
    assert calculate(scaled(calculation, factor)).ok
    assert not calculate(scaled(calculation, factor + 0.01)).ok


def test_the_load_factor_stops_at_the_first_failure():
    class FailsInBetween(Design):
        def run(self, changes, **_):
            factor = changes["loads"][0]["V_Ed"] / 120
            return Result(None, None, None, None, ok=not 1.225 < factor < 1.3)

    design = FailsInBetween(example("interface"))
    assert finish(load_factor(design, calculate(example("interface")))).factor == 1.22


def test_the_reserve_names_what_was_scaled():
    labels = advice(example("stability", 3))["reserve"]["scaled"]
    assert "Permanent, on the bracing" in labels
    assert not any("ind" in label for label in labels)


def test_there_is_no_reserve_where_the_verdict_does_not_follow_the_loads():
    assert advice(example("column-fire")) == {}
    assert advice(example("combinations")) == {}
