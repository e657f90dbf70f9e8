"""Nationally determined values: data, each with its clause and provenance."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from .clause import Clause, Status
from .editions import ALL_CODES, SECOND_GENERATION, Annex, Code
from .formula import Quantity
from .inputs.scalars import Number
from .text import Text, Voice


@dataclass(frozen=True, kw_only=True)
class National(Quantity):
    """A value that depends on the annex. With `limits`, users can override it through `parameters`."""

    values: Mapping[Annex, float] = field(default_factory=dict, hash=False)
    """An annex that is left out takes the EN value. Empty where the value depends on the input."""
    status: Mapping[Annex, Status] = field(default_factory=dict, hash=False)
    """For the annexes whose value is not as sure as the clause says."""
    second_generation: tuple[float, Clause] | None = None
    """The recommended value and clause of the second generation, where they differ."""
    codes: tuple[Code, ...] = ALL_CODES
    limits: tuple[float, float] | None = None
    presets: tuple[float, ...] = ()
    """The form shows these as a choice in plain view, with `help` beside it."""
    help: Text | None = None

    def look_up(self, code: Code, annex: Annex) -> tuple[float | None, Clause | None, Status]:
        if code in SECOND_GENERATION and self.second_generation:
            value, clause = self.second_generation
            return value, clause, clause.status
        status = self.status.get(annex, self.clause.status if self.clause else "sourced")
        return self.values.get(annex, self.values.get("EN")), self.clause, status

    @property
    def input(self) -> Number:
        """The field that reads an override."""
        assert self.limits is not None
        low, high = self.limits
        return Number(
            self.label, self.unit, False, {"min": low, "max": high, "default": None, "codes": self.codes}
        )

    def describe_input(self, voice: Voice) -> dict[str, Any]:
        annexes: tuple[Annex, ...] = ("EN", "NL", "BE")
        defaults = {
            code: {a: self.look_up(code, "EN" if code in SECOND_GENERATION else a)[0] for a in annexes}
            for code in self.codes
        }
        return self.input.describe(self.name, voice) | {
            "symbol": self.describe(voice)["symbol"],
            "help": voice.optional(self.help),
            "defaults": defaults,
            "presets": list(self.presets),
        }
