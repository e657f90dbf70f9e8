"""A cage for each pile of a table, and the schedule that lists them."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

from betoncheck.codes.column_detailing import A_S_MIN
from betoncheck.core.checks import Check, Outcome, governing, passes, severity
from betoncheck.core.exhibits import Table
from betoncheck.core.formula import Quantity
from betoncheck.core.inputs import need
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import figures
from .cage import Cage
from .checker import Checker
from .fewer_types import Pool
from .inputs import PileLoad, Search
from .pile import Pile
from .search import Catalogue, Trials

CAGE = Check("cage", Text("A cage for every pile", "Een korf voor elke paal"))
VALUES = (
    Quantity(
        "mass_total",
        "kg/m",
        Text("Mass of all cages, per metre of pile", "Massa van alle korven, per meter paal"),
        symbol="sum_m",
    ),
    Quantity("types", "", Text("Number of cage types", "Aantal korftypen"), symbol=""),
)

_MOST_PILES_TO_CHART_AT_ONCE = 20
_NO_CAGE = Text(
    "No cage in the lists passes for pile {pile}. The closest is {cage}, which fails on “{check}”{unity}.",
    "Geen korf uit de lijsten voldoet voor paal {pile}. Het dichtst komt {cage}, die niet voldoet aan “{check}”{unity}.",
)
_MORE_PILES = Text(
    "{first} Other piles without a cage: {count}; see the schedule.",
    "{first} Andere palen zonder korf: {count}; zie de palenstaat.",
)
_TOO_FEW_TYPES = Text(
    "No choice of {most} cage types serves all piles, so each pile keeps its own lightest cage.",
    "Geen keuze van {most} korftypen voldoet voor alle palen; elke paal houdt daarom zijn eigen lichtste korf.",
)
_GREEDY = Text(
    "There are too many choices of {most} cage types to try them all. They were picked one at a time (greedy), so a "
    "lighter choice may exist.",
    "Er zijn te veel keuzes van {most} korftypen om alle te proberen. Ze zijn één voor één gekozen (greedy); er kan dus "
    "een lichtere keuze bestaan.",
)
_CAGE, _MASS = Text("Cage", "Korf"), Text("Mass (kg/m)", "Massa (kg/m)")


class Entry(NamedTuple):
    """A pile with its cage, or with its closest miss. `outcome` governs, or fails by most."""

    label: str
    loads: Sequence[PileLoad]
    cage: Cage
    ok: bool
    outcome: Outcome


class Job:
    """The piles that have a cage, each with its own lightest."""

    def __init__(
        self, catalogue: Catalogue, lightest: dict[str, Cage], piles: dict[str, list[PileLoad]]
    ) -> None:
        self._catalogue, self.lightest = catalogue, lightest
        self._loads = [piles[label] for label in lightest]
        self._each = catalogue.checker.pile.sheet.each
        self.type_count = len(set(lightest.values()))

    def _serves(self, cage: Cage, pile: int) -> bool:
        return Trials(self._catalogue, self._loads[pile]).serves(cage)

    def _for_all(self, heaviest: int) -> Cage | None:
        """The lightest cage that serves every pile. Those that stopped earlier cages are tried first."""
        own = list(self.lightest.values())
        piles = sorted(range(len(own)), key=lambda pile: -own[pile].mass())
        hard: list[Trials] = []
        for cage in self._each(self._catalogue.cages[heaviest:]):
            if all(trials.serves(cage) for trials in hard):
                stop = next((pile for pile in self._each(piles) if not self._serves(cage, pile)), None)
                if stop is None:
                    return cage
                hard.append(Trials(self._catalogue, self._loads[stop]))
        return None

    @cached_property
    def _pool(self) -> tuple[list[Cage], Pool]:
        rank = {cage: index for index, cage in enumerate(self._catalogue.cages)}
        types = set(self.lightest.values())
        if common := self._for_all(max(rank[cage] for cage in types)):
            types.add(common)
        cages = sorted(types, key=rank.__getitem__)
        own = [cages.index(cage) for cage in self.lightest.values()]
        masses = [cage.mass() for cage in cages]
        return cages, Pool(masses, own, lambda index, pile: self._serves(cages[index], pile), self._each)

    def with_types(self, most: int) -> tuple[dict[str, Cage] | None, bool]:
        """The cages of at most this many types, `None` if there are none; and whether the choice was greedy."""
        if most >= self.type_count:
            return self.lightest, False
        cages, pool = self._pool
        choice = pool.choose(most)
        if choice is None:
            return None, False
        return {
            label: cages[index] for label, index in zip(self.lightest, choice.types, strict=True)
        }, choice.greedy

    def mass(self, most: int) -> float | None:
        chosen, _ = self.with_types(most)
        return None if chosen is None else sum(cage.mass() for cage in chosen.values())


def run(pile: Pile, lists: Search, piles: dict[str, list[PileLoad]]) -> None:
    sheet, catalogue = pile.sheet, Catalogue(pile, lists)
    checker = Checker(pile, sheet)
    entries = {}
    for label in sheet.each(list(piles)):
        trials = Trials(catalogue, piles[label])
        cage = trials.lightest()
        # A miss is checked on the trial sheet, so that its warnings stay out of the result.
        entries[label] = _entry(
            checker if cage else catalogue.checker, label, piles[label], cage or trials.closest()
        )
    job = Job(catalogue, {label: entry.cage for label, entry in entries.items() if entry.ok}, piles)
    if chosen := _fewer_types(sheet, job, lists.max_types):
        sheet.per_load.clear()
        checker = Checker(pile, sheet)
        entries |= {
            label: _entry(checker, label, piles[label], chosen[label]) for label in sheet.each(list(chosen))
        }
    checker.warn()
    _conclude(sheet, list(entries.values()))
    figures.add_cage_curves(sheet, pile, [(entry.cage, entry.loads, entry.ok) for entry in entries.values()])
    if job.lightest:
        at_once = len(piles) <= _MOST_PILES_TO_CHART_AT_ONCE
        figures.add_mass_chart(sheet, job.mass, job.type_count, lists.max_types, on_request=not at_once)
    _explain(pile, list(entries.values()))


def _fewer_types(sheet: Sheet, job: Job, most: int | None) -> dict[str, Cage] | None:
    """The cages that replace the lightest, if any do."""
    if most is None or most >= job.type_count:
        return None
    chosen, greedy = job.with_types(most)
    if chosen is None or greedy:
        sheet.warn((_GREEDY if greedy else _TOO_FEW_TYPES)(most=most))
    return chosen


def _entry(checker: Checker, label: str, loads: Sequence[PileLoad], cage: Cage) -> Entry:
    """Check a cage in full, as an ordinary calculation does."""
    sheet = checker.sheet
    sheet.outcomes.clear()
    checker.check(cage, loads)
    outcomes = sheet.counting()
    if sheet.ok:
        return Entry(label, loads, cage, True, need(governing(outcomes)))
    failing = [outcome for outcome in outcomes if not passes(outcome.unity)]
    under_any_load = [outcome for outcome in failing if outcome.load is None and outcome.check is not A_S_MIN]
    worst = max(under_any_load or failing, key=lambda outcome: severity(outcome.unity))
    return Entry(label, loads, cage, False, worst)


def _conclude(sheet: Sheet, entries: Sequence[Entry]) -> None:
    sheet.outcomes.clear()
    solved, failed = [entry for entry in entries if entry.ok], [entry for entry in entries if not entry.ok]
    if failed:
        failed.sort(key=lambda entry: -severity(entry.outcome.unity))
        note = _miss(failed[0])
        note = _MORE_PILES(first=note, count=len(failed) - 1) if failed[1:] else note
        for entry in failed:
            for load in sorted(entry.loads, key=lambda load: load is not entry.outcome.load):
                sheet.check(CAGE, None, None, load, note=note)
    for entry in solved:
        check, unity, demand, resistance, under, *_ = entry.outcome
        sheet.check(check, demand, resistance, under, unity=unity)
    for outcome in sheet.outcomes.values():
        sheet.unlist(outcome.check)
    types = Counter(entry.cage for entry in solved)
    sheet.values.update(mass_total=sum(entry.cage.mass() for entry in solved), types=len(types))
    sheet.extra["piles"] = {entry.label: _described(entry) for entry in entries}
    if sheet.detailed:
        sheet.tables += [_schedule(entries), *([_type_list(types)] if types else [])]


def _miss(entry: Entry) -> Text:
    outcome = entry.outcome
    unity = "" if outcome.unity is None else Text.same(" ({unity})", unity=_shown(outcome.unity))
    miss = _NO_CAGE(pile=entry.label, cage=entry.cage.name, check=outcome.check.label, unity=unity)
    return Text.same("{miss} {why}", miss=miss, why=outcome.note) if outcome.note else miss


def _described(entry: Entry) -> dict[str, Any]:
    (ring, spacing), outcome = entry.cage, entry.outcome
    cage = {
        "n": ring.n,
        "dia": ring.dia,
        "link_dia": ring.link_dia,
        "spacing": spacing,
        "mass": entry.cage.mass(),
    }
    found = cage | {
        "unity": outcome.unity,
        "check": outcome.check.name,
        "load": outcome.load_name and str(outcome.load_name),
    }
    return {"ok": True} | found if entry.ok else {"ok": False} | dict.fromkeys(found) | {"closest": found}


def _shown(unity: float | None) -> float | None:
    """A miss is rounded up, so that it never reads as 1."""
    if unity is None:
        return None
    return round(unity, 2) if passes(unity) else math.ceil(100 * unity) / 100


def _schedule(entries: Sequence[Entry]) -> Table:
    closest = Text("none passes; closest: {cage}", "geen voldoet; het dichtst: {cage}")
    rows = [
        [
            entry.label,
            entry.cage.name if entry.ok else closest(cage=entry.cage.name),
            _shown(entry.outcome.unity),
            entry.outcome.check.label,
            round(entry.cage.mass(), 1) if entry.ok else None,
        ]
        for entry in entries
    ]
    solved = [entry.cage for entry in entries if entry.ok]
    caption = Text(
        "Piles with a cage: {solved} of {count}. Cage types: {types}. Steel for one metre of each: {mass:.1f} kg.",
        "Palen met een korf: {solved} van {count}. Korftypen: {types}. Staal voor één meter van elk: {mass:.1f} kg.",
    )
    return Table(
        Text("Pile schedule", "Palenstaat"),
        [
            Text("Pile", "Paal"),
            _CAGE,
            Text("Unity", "UC"),
            Text("Governing check", "Maatgevende toets"),
            _MASS,
        ],
        rows,
        failing=[index for index, entry in enumerate(entries) if not entry.ok],
        caption=caption(
            solved=len(solved),
            count=len(entries),
            types=len(set(solved)),
            mass=sum(cage.mass() for cage in solved),
        ),
        main=True,
    )


def _type_list(types: Counter[Cage]) -> Table:
    rows: list[list[float | str]] = [
        [cage.name, types[cage], round(cage.mass(), 1), round(types[cage] * cage.mass(), 1)]
        for cage in sorted(types, key=Cage.mass)
    ]
    columns = [_CAGE, Text("Piles", "Palen"), _MASS, Text("Together (kg/m)", "Samen (kg/m)")]
    return Table(Text("Cage types", "Korftypen"), columns, rows)


def _explain(pile: Pile, entries: Sequence[Entry]) -> None:
    """The steps and drawings of the pile that holds the load in focus, or else of the one that governs."""
    sheet = pile.sheet
    picked = (entry for entry in entries if any(load.index == sheet.focus for load in entry.loads))
    entry = next(picked, None) or max(
        entries, key=lambda entry: (not entry.ok, severity(entry.outcome.unity))
    )
    own = sheet.branch(detailed=sheet.detailed)
    own.focus = sheet.focus
    checker = Checker(pile, own)
    checker.check(entry.cage, entry.loads)
    checker.report(entry.cage, entry.loads)
    prefix = Text("Pile {pile}. {heading}", "Paal {pile}. {heading}")
    for trace in own.traces:
        trace.heading = prefix(pile=entry.label, heading=trace.heading)
    sheet.traces += own.traces
    sheet.warnings |= own.warnings
    sheet.omissions |= own.omissions
    sheet.values["D_calc"] = pile.D
    figures.add_section(own, checker, entry.cage, entry.loads)
    sheet.drawings += [
        replace(drawing, title=prefix(pile=entry.label, heading=drawing.title)) for drawing in own.drawings
    ]
