"""The sheet that a calculator writes on: the edition goes in, checks, steps and drawings come out."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, TypeVar

from .checks import Check, NamedLoad, Outcome, governing, passes, ratio, severity
from .clause import Clause, Status
from .editions import SECOND_GENERATION, Annex, Code
from .exhibits import Drawable, Drawing, Handover, Premise, Table
from .formula import SILENT, Quantity, Trace
from .inputs import Reading, Record
from .national import National
from .refusal import Refusal
from .text import Text

Item = TypeVar("Item")
Load = TypeVar("Load", bound=NamedLoad)
Inputs = TypeVar("Inputs", bound=Record)
Progress = Callable[[int, int], None]

_FROM_RATIO: Any = object()


class Sheet:
    def __init__(
        self,
        code: Code,
        annex: Annex,
        parameters: Mapping[str, float] | None = None,
        *,
        detailed: bool = True,
        verdict_only: bool = False,
        focus: int | None = None,
        progress: Progress | None = None,
    ) -> None:
        self.code = code
        self.second_generation = code in SECOND_GENERATION
        self.chosen_annex = annex
        self.annex: Annex = "EN" if self.second_generation else annex
        """The annex in force: the second generation has none yet."""
        self.parameters = dict(parameters or {})
        self.detailed = detailed
        """False in studies and searches: checks and values are the same, but nothing is traced or drawn."""
        self.verdict_only = verdict_only
        """Only the checks will be read, so a costly search that yields nothing but values may be left out."""
        self.focus = focus
        """The index of the load whose steps the user asked for."""
        self._progress = progress
        self.reading: Reading | None = None

        self.values: dict[str, float | bool | None] = {}
        self.extra: dict[str, Any] = {}
        """Further top-level entries of the result, as JSON."""
        self.outcomes: dict[str, Outcome] = {}
        self.per_load: dict[int, dict[str, Outcome]] = {}
        self.informative: set[str] = set()
        self.unlisted: set[str] = set()
        self.warnings: dict[Text, None] = {}
        self.notes: dict[Text, None] = {}
        self.omissions: dict[Text, None] = {}
        self.premises: dict[str, Premise] = {}
        self.traces: list[Trace] = []
        self.drawings: list[Drawing] = []
        self.tables: list[Table] = []
        self.handovers: list[Handover] = []

    def read(self, inputs: type[Inputs], raw: dict[str, Any]) -> Inputs:
        """Validate input of the case format."""
        reading = Reading(self.code, self.annex)
        self.reading = self.reading or reading
        record = inputs.read(raw, "", reading)
        if reading.errors:
            raise Refusal.of(reading.errors)
        self.warnings.update(reading.warnings)
        return record

    def branch(self, code: Code | None = None, *, detailed: bool = False) -> "Sheet":
        """An empty sheet for a calculation within this one. Under the same code, its premises count here."""
        sheet = Sheet(code or self.code, self.chosen_annex, self.parameters, detailed=detailed)
        if sheet.code == self.code:
            sheet.premises = self.premises
        return sheet

    def national(self, national: National, value: float | None = None, status: Status | None = None) -> float:
        """The value in force, now listed in the result. Pass `value` where it depends on the input."""
        listed, clause, listed_status = national.look_up(self.code, self.annex)
        if national.name in self.parameters and self.code in national.codes:
            value, status = self.parameters[national.name], "override"
        elif value is None:
            value = listed
        if value is None:
            raise LookupError(f"{national.name} has no value under {self.code}, {self.annex}")
        key = f"{national.name}={value}"
        if key not in self.premises:
            self.premises[key] = Premise(national, value, clause, status or listed_status)
        return value

    def override(self, quantity: Quantity, value: float) -> None:
        """List a figure that the user entered in place of the standard's own."""
        self.premises.setdefault(f"{quantity.name}={value}", Premise(quantity, value, None, "override"))

    def assume(self, rule: Text, clause: Clause) -> None:
        """List a rule that is national, unconfirmed or our choice. Traced formulas list themselves."""
        self.premises.setdefault(rule, Premise(rule, None, clause, clause.status))

    def warn(self, warning: Text) -> None:
        """Something in this input that needs the engineer's attention."""
        self.warnings[warning] = None

    def note(self, note: Text) -> None:
        """A condition or reminder that is no cause for alarm."""
        self.notes[note] = None

    def not_checked(self, *subjects: Text) -> None:
        self.omissions.update(dict.fromkeys(subjects))

    def trace(self, heading: Text) -> Trace:
        """Start a group of steps."""
        if not self.detailed:
            return SILENT
        self.traces.append(Trace(heading))
        return self.traces[-1]

    def check(
        self,
        check: Check,
        demand: float | None,
        resistance: float | None,
        load: NamedLoad | str | None = None,
        *,
        unity: float | None = _FROM_RATIO,
        note: Text | None = None,
        force: tuple[float, str] | None = None,
    ) -> float | None:
        """Enter a check under one load, and return its unity. The worst is kept, the first on a tie.

        For a least amount, the demand is what is required and the resistance what is provided. Pass `unity`
        where it is not their ratio, and a `note` in plain words wherever it is `None`.
        """
        if unity is _FROM_RATIO:
            unity = ratio(demand, resistance)
        elif unity is not None and not 0 <= unity < math.inf:
            unity = None
        outcome = Outcome(check, unity, demand, resistance, load, note, force)
        _keep_worst(self.outcomes, outcome)
        if load is not None and not isinstance(load, str):
            _keep_worst(self.per_load.setdefault(load.index, {}), outcome)
        return unity

    def for_information(self, check: Check) -> None:
        """The check is shown, but does not count in the verdict."""
        self.informative.add(check.name)

    def unlist(self, check: Check) -> None:
        """The check counts in the verdict, but is not among the result's `checks`."""
        self.unlisted.add(check.name)

    def shown(self, check: Check, loads: Sequence[Load]) -> Load:
        """The load to trace for a check that has been entered: the user's pick, or else its worst."""
        if self.focus is not None and check.name in self.per_load.get(self.focus, ()):
            index = self.focus
        else:
            load = self.outcomes[check.name].load
            index = loads[0].index if load is None or isinstance(load, str) else load.index
        return next(load for load in loads if load.index == index)

    def each(self, items: Sequence[Item]) -> Iterator[Item]:
        """Loop over loads or piles, and report progress on the way."""
        every = max(1, min(200, len(items) // 100))
        for done, item in enumerate(items):
            if self._progress and done and done % every == 0:
                self._progress(done, len(items))
            yield item

    def draw(
        self,
        key: str,
        title: Text,
        build: Callable[[], Drawable],
        *,
        caption: Text | None = None,
        on_request: bool = False,
    ) -> None:
        """Add a figure. `build` runs later, if at all, so it must not write on this sheet."""
        if self.detailed:
            self.drawings.append(Drawing(key, title, build, caption, on_request))

    def counting(self, outcomes: Mapping[str, Outcome] | None = None) -> list[Outcome]:
        entered = self.outcomes if outcomes is None else outcomes
        return [outcome for name, outcome in entered.items() if name not in self.informative]

    @property
    def unity(self) -> float | None:
        outcome = governing(self.counting())
        return 0.0 if outcome is None else outcome.unity

    @property
    def ok(self) -> bool:
        return all(passes(outcome.unity) for outcome in self.counting())


def _keep_worst(outcomes: dict[str, Outcome], outcome: Outcome) -> None:
    kept = outcomes.get(outcome.check.name)
    if kept is None or severity(outcome.unity) > severity(kept.unity):
        outcomes[outcome.check.name] = outcome
