"""Where something worse may rightly mend a check. docs/false-passes.md gives the reason for each name."""

from collections.abc import Callable
from typing import NamedTuple

from betoncheck.codes.materials.inputs import NAMED_CONCRETE
from betoncheck.core.editions import SECOND_GENERATION
from betoncheck.core.result import Result


class Step(NamedTuple):
    """Two calculations and their results. `change` is "loads", "added", "concrete" or "steel"."""

    change: str
    milder: dict
    worse: dict
    before: Result
    after: Result

    @property
    def given(self):
        return self.worse["input"]

    @property
    def second_generation(self):
        return self.worse.get("code") in SECOND_GENERATION

    def fell(self, value):
        before, after = self.before.values.get(value), self.after.values.get(value)
        return before is not None and after is not None and after < before


class Excuse(NamedTuple):
    name: str
    change: str
    kinds: str
    checks: str
    applies: Callable[[Step, str], bool]


def _gone(step, check):
    return check not in step.after.checks


def _always(step, check):
    return True


def _from_high_strength(step, check):
    return NAMED_CONCRETE[step.milder["input"]["concrete"]][0] > 50


def _wind_is_not_scaled(step, check):
    return not step.given["wind"].keys() & {"q", "q_p"}


EXCUSES = (
    Excuse("Depth limit of a pile", "loads", "pile", "x_u", _gone),
    Excuse("Depth limit of a pile", "concrete", "pile", "x_u", _gone),
    Excuse(
        "Weight against wind", "loads", "stability", "tension pile_tension uncracked", _wind_is_not_scaled
    ),
    Excuse(
        "Least steel",
        "concrete",
        "beam slab footing interface",
        "A_s_min A_s_min_y A_s_min_z A_s_min_crack shear_link_ratio edge_reinforcement",
        _always,
    ),
    Excuse("Ductility of high strengths", "concrete", "beam slab pile", "x_u", _from_high_strength),
    Excuse("Softer old column", "concrete", "column-jacket", "sharing capacity", _always),
    Excuse("Shallower compression zone", "steel", "beam slab pile", "x_u", _always),
    Excuse(
        "Nominal curvature",
        "steel",
        "column",
        "bending",
        lambda step, _: step.fell("M_2_y") or step.fell("M_2_z"),
    ),
    Excuse(
        "Bars that lean back", "steel", "interface", "shear", lambda step, _: step.given.get("angle", 90) > 90
    ),
    Excuse(
        "Least shear strength",
        "steel",
        "beam slab pile punching",
        "shear shear_link_ratio without_reinforcement",
        lambda step, _: step.second_generation,
    ),
)


def explained(step, check):
    return any(
        excuse.change == step.change
        and step.worse["kind"] in excuse.kinds.split()
        and check in excuse.checks.split()
        and excuse.applies(step, check)
        for excuse in EXCUSES
    )
