"""The search for the lightest cage that passes under the loads of one pile.

Cages are tried in order of mass. Halving the list would be wrong: more steel can fail the limit on x_u or a
gap, and the crack width jumps. The time is saved by leaving a cage at its first failure.
"""

import sys
from collections.abc import Sequence
from itertools import product

from betoncheck.core.checks import TOLERANCE, passes, severity
from betoncheck.core.inputs import need
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet

from . import detailing
from .cage import Cage, Ring
from .checker import Checker, Task
from .inputs import PileLoad, Search
from .pile import Pile


class Catalogue:
    """The cages of the lists that pass their detailing, the lightest first."""

    def __init__(self, pile: Pile, lists: Search) -> None:
        sheet = pile.sheet
        # Rejected cages must leave no trace in the result, so they are tried on a sheet of their own.
        self.checker = Checker(pile, Sheet(sheet.code, sheet.chosen_annex, sheet.parameters, detailed=False))
        fitting = sorted(_fitting(pile, lists), key=_order)
        faults = [self._faults(cage) for cage in pile.each(fitting)]
        fewest = min(faults)
        self.best_detailed = [cage for cage, count in zip(fitting, faults, strict=True) if count == fewest]
        """Those with the fewest faults in their detailing: where all fail, as on cover, a miss is one of these."""
        self.cages = [] if fewest else self.best_detailed

    def _faults(self, cage: Cage) -> int:
        self.unity(Task(lambda cage: detailing.check_cage(self.checker.sheet, cage)), cage)
        return sum(not passes(outcome.unity) for outcome in self.checker.sheet.counting())

    def unity(self, task: Task, cage: Cage) -> float:
        """The worst of a task's checks; infinite where no ratio exists."""
        outcomes = self.checker.sheet.outcomes
        outcomes.clear()
        self.checker.sheet.per_load.clear()
        task.run(cage)
        return max((severity(outcome.unity) for outcome in outcomes.values()), default=0.0)


def _order(cage: Cage) -> tuple[float, float, float]:
    return round(cage.mass(), 9), cage.ring.n, -cage.spacing


def _fitting(pile: Pile, lists: Search) -> list[Cage]:
    sizes = product(*(sorted(set(values)) for values in (lists.n, lists.dia, lists.link_dia)))
    rings = [Ring(pile, int(n), dia, link_dia) for n, dia, link_dia in sizes]
    cages = [Cage(ring, spacing) for ring in rings for spacing in sorted(set(lists.spacing), reverse=True)]
    if fitting := [cage for cage in cages if cage.misfit() is None]:
        return fitting
    error = need(cages[0].misfit()).errors[0]
    raise Refusal(error.field if error.field in ("cover", "cage_offset") else "optimise", error.message)


class Trials:
    """Tries cages under the loads of one pile. The task that stopped the last cage goes first."""

    def __init__(self, catalogue: Catalogue, loads: Sequence[PileLoad]) -> None:
        self._catalogue = catalogue
        self._tasks = catalogue.checker.tasks(loads)
        self._each = catalogue.checker.pile.each
        self._known: dict[tuple[Task, Ring], float] = {}
        self._ring_floor: dict[Ring, float] = {}
        """What the unity of any cage with this ring is at least."""

    def unity(self, cage: Cage, limit: float) -> float:
        """The worst unity, detailing that depends on the loads included; or some unity above `limit`."""
        worst = self._ring_floor.get(cage.ring, 0.0)
        if worst > limit:
            return worst
        tasks = self._tasks
        for index, task in enumerate(self._each(tasks)):
            worst = max(worst, self._unity_of(task, cage))
            if worst > limit:
                tasks.insert(0, tasks.pop(index))
                break
        return worst

    def _unity_of(self, task: Task, cage: Cage) -> float:
        if task.needs_spacing:
            return self._catalogue.unity(task, cage)
        ring = cage.ring
        if (task, ring) not in self._known:
            unity = self._known[task, ring] = self._catalogue.unity(task, cage)
            self._ring_floor[ring] = max(unity, self._ring_floor.get(ring, 0.0))
        return self._known[task, ring]

    def serves(self, cage: Cage) -> bool:
        return passes(self.unity(cage, 1 + TOLERANCE))

    def lightest(self) -> Cage | None:
        return next((cage for cage in self._catalogue.cages if self.serves(cage)), None)

    def closest(self) -> Cage:
        """The cage that fails by least; the heaviest on a tie."""
        cages = self._catalogue.best_detailed
        if strong_enough := next((cage for cage in cages if self.serves(cage)), None):
            return strong_enough
        best, least = cages[-1], sys.float_info.max
        for cage in reversed(cages):
            limit = least * (1 - TOLERANCE)
            if (unity := self.unity(cage, limit)) <= limit:
                best, least = cage, unity
        return best
