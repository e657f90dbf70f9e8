"""What the receiver of a table takes, from the declarations of its `loads`."""

from dataclasses import dataclass
from functools import cached_property

from betoncheck.calculators import calculator, kinds
from betoncheck.codes.loads import STATE_NAMES, Load, action_input, state_input
from betoncheck.core.inputs import Field, Option
from betoncheck.core.inputs.composites import Listing, Nested
from betoncheck.core.inputs.scalars import Choice, Number

from .vocabulary import fold

MEMBER_KEY = "pile"
"""The column in which a calculator takes the member of each load."""


class _AnyLoad(Load):
    state = state_input(*STATE_NAMES)
    N_Ed: float = action_input("N_Ed")
    M_Edy: float = action_input("M_Edy")
    M_Edz: float = action_input("M_Edz")
    V_Ed: float = action_input("V_Ed")


@dataclass(frozen=True)
class Target:
    kind: str | None
    fields: dict[str, Field]
    per_metre: bool = False
    """Whether its moments and shear forces are those of a strip one metre wide."""

    @cached_property
    def numbers(self) -> dict[str, Number]:
        return {key: field for key, field in self.fields.items() if isinstance(field, Number)}

    @cached_property
    def choices(self) -> dict[str, Choice]:
        """Other than the limit state."""
        return {key: f for key, f in self.fields.items() if isinstance(f, Choice) and key != "state"}

    @cached_property
    def names(self) -> dict[str, str]:
        """Its keys, by their folded spelling."""
        return {fold(key): key for key in (*self.numbers, *self.choices)}

    @property
    def states(self) -> list[Option]:
        field = self.fields.get("state")
        return [o for o in field.options.values() if not o.hidden] if isinstance(field, Choice) else []


ANY = Target(None, _AnyLoad.fields)
"""The usual four actions, for a table that is read on its own."""


def target_of(calculation: object) -> Target | None:
    """`None` for a calculation without a list of loads."""
    if not isinstance(calculation, dict) or calculation.get("kind") not in kinds():
        return None
    kind, given = calculation["kind"], calculation.get("input", {})
    loads = calculator(kind).inputs.fields.get("loads")
    if not (isinstance(given, dict) and isinstance(loads, Listing) and isinstance(loads.item, Nested)):
        return None
    return Target(kind, loads.item.record.fields, per_metre=kind == "slab" and "strip" not in given)
