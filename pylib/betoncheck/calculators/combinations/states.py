"""The four limit states, each with its combinations."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from betoncheck.codes.actions import Combination, Rule
from betoncheck.codes.loads import STATE_NAMES, State
from betoncheck.core.text import Text

SUFFIXES: dict[State, str] = {
    "uls": "uls",
    "characteristic": "char",
    "frequent": "freq",
    "quasi-permanent": "qp",
}
DESIGN_NAMES = {
    "N": "N_Ed",
    "M_y": "M_Edy",
    "M_z": "M_Edz",
    "V": "V_Ed",
    "H_y": "H_Edy",
    "H_z": "H_Edz",
    "q": "q",
}
_SHORT: dict[State, Text] = {
    "uls": Text("ULS", "UGT"),
    "characteristic": Text("char.", "kar."),
    "frequent": Text.same("freq."),
    "quasi-permanent": Text("q.-p.", "q.-b."),
}


class LimitState(NamedTuple):
    state: State
    rules: Sequence[Rule]
    combinations: Sequence[Combination]

    @property
    def label(self) -> Text:
        return STATE_NAMES[self.state]

    @property
    def short(self) -> Text:
        return _SHORT[self.state]

    def name(self, index: int) -> Text:
        """Such as "ULS 3"."""
        return Text.same("{state} {n}", state=self.short, n=str(index + 1))

    def extremes(self, effect: int) -> tuple[int, int]:
        """The combinations with the largest and the smallest value of an effect."""
        values = [combination.effects[effect] for combination in self.combinations]
        return values.index(max(values)), values.index(min(values))

    def listed(self, index: int, effects: Sequence[str]) -> dict[str, Any]:
        """One combination as the result lists it."""
        rule, factors, values = self.combinations[index]
        actions = {DESIGN_NAMES[key]: tidy(value) for key, value in zip(effects, values, strict=True)}
        load = {"name": f"{self.short} {index + 1}", "state": self.state} | actions
        return {"expression": rule.name, "factors": list(factors), "load": load}


def tidy(value: float) -> float:
    """Without the noise of binary arithmetic, for a figure that lands in a form."""
    return round(value, 9) + 0.0
