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

    def fell(self, *names):
        return any(after < before for before, after in self._values(names))

    def rose(self, *names):
        return any(after > before for before, after in self._values(names))

    def _values(self, names):
        pairs = ((self.before.values.get(name), self.after.values.get(name)) for name in names)
        return [pair for pair in pairs if None not in pair]


class Excuse(NamedTuple):
    name: str
    changes: str
    kinds: str
    checks: str
    applies: Callable[[Step, str], bool]


def _gone(step, check):
    return check not in step.after.checks


def _always(step, check):
    return True


def _f_ck(calculation):
    return NAMED_CONCRETE[calculation["input"]["concrete"]][0]


def _from_high_strength(step, check):
    return _f_ck(step.milder) > 50


def _wind_is_not_scaled(step, check):
    return not step.given["wind"].keys() & {"q", "q_p"}


def _stiffer_bracing(step, check):
    return step.given.get("stiffness") == "fictitious" and step.rose("E")


def _least_leg_area(step, check):
    return "least leg area" in step.before.to_dict()["checks"][check]["note"]


def _less_second_order(step, check):
    return (step.given.get("second_order") != "stiffness" or step.second_generation) and step.fell(
        "M_2_y", "M_2_z"
    )


def _bars_lean_back(step, check):
    angle, forces = step.given.get("angle", 90), [load.get("V_Ed", 0) for load in step.given["loads"]]
    return angle > 90 or (angle < 90 and min(forces) < 0 < max(forces))


def _has_compression_bars(step, check):
    faces = {row.get("face", "bottom") for row in step.given["bars"]}
    return len(faces) == 2 and step.before.checks[check].unity < 1.05


def _deeper_neutral_axis(step, check):
    return step.rose("x") and step.fell("s_r_max", "s_r_m", "sigma_s")


def _continuous(step, check):
    return step.given.get("system") in ("end", "interior")


def _higher_buckling_load(step, check):
    return step.rose("N_B_y", "N_B_z")


def _cracks_before_the_partitions(step, check):
    before, after = (
        result.values["increment"] / result.values["deflection"] for result in (step.before, step.after)
    )
    return after < before and step.before.checks[check].unity < 1.1


def _in_tension(step, check):
    return any(load.get("N_Ed", 0) < 0 for load in step.given["loads"])


def _rougher_cracks(step, check):
    return step.second_generation and _f_ck(step.milder) > 60


LEAST = "A_s_min A_s_min_y A_s_min_z A_s_min_crack shear_link_ratio edge_reinforcement"
SWAY = "second_order buckling deflection tension pile_tension uncracked compression pile_compression"
SHEAR = (
    "shear shear_tension shear_link_ratio shear_link_spacing fatigue_shear "
    "without_reinforcement with_reinforcement maximum outer_perimeter inside_head detailing"
)

EXCUSES = (
    Excuse("Depth limit of a pile", "loads concrete", "pile", "x_u", _gone),
    Excuse(
        "Weight against wind", "loads", "stability", "tension pile_tension uncracked", _wind_is_not_scaled
    ),
    Excuse("Tension in a pile", "loads", "pile", "x_u", _in_tension),
    Excuse("Early cracking", "loads", "deflection", "increment", _cracks_before_the_partitions),
    Excuse("Fictitious modulus", "loads steel", "stability", SWAY, _stiffer_bracing),
    Excuse("Least steel", "concrete", "beam slab pile footing interface", LEAST, _always),
    Excuse("Ductility of high strengths", "concrete", "beam slab pile", "x_u", _from_high_strength),
    Excuse("Deeper neutral axis", "concrete", "beam slab pile", "crack_width", _deeper_neutral_axis),
    Excuse("Compression bars", "concrete", "deflection", "steel_stress", _has_compression_bars),
    Excuse("Redistribution", "concrete", "deflection", "steel_stress", _continuous),
    Excuse("Rougher cracks", "concrete", "beam slab pile punching", SHEAR, _rougher_cracks),
    Excuse("Softer old column", "concrete", "column-jacket", "sharing capacity", _always),
    Excuse("Nominal curvature", "concrete steel", "column", "bending", _less_second_order),
    Excuse("Nominal stiffness", "concrete", "column", "bending", _higher_buckling_load),
    Excuse("Least leg area", "concrete", "punching", "detailing", _least_leg_area),
    Excuse(
        "Share of the bars in fire",
        "concrete",
        "column-fire",
        "fire_duration",
        lambda step, _: step.rose("R_eta_fi"),
    ),
    Excuse("Shallower compression zone", "steel", "beam slab pile", "x_u", _always),
    Excuse("Old bars that yield sooner", "steel", "bonded-strips", "bending", _always),
    Excuse("Bars that lean back", "steel", "interface", "shear", _bars_lean_back),
    Excuse(
        "Least shear strength",
        "steel",
        "beam slab pile punching",
        SHEAR,
        lambda step, _: step.second_generation,
    ),
)


def explained(step, check):
    return any(
        step.change in excuse.changes.split()
        and step.worse["kind"] in excuse.kinds.split()
        and check in excuse.checks.split()
        and excuse.applies(step, check)
        for excuse in EXCUSES
    )
