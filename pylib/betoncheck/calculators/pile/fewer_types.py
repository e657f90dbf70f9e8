"""Chooses the few cage types that serve all piles with the least steel.

Whether a type serves a pile is costly to find out. So every pair is presumed to work until a choice that
relies on it comes out best, and only then is it tried. A presumed total is never too high, which makes the
first choice that survives its trials the best one.
"""

import heapq
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import combinations
from math import comb
from typing import NamedTuple

MOST_SUBSETS = 100_000

Subset = tuple[int, ...]
"""Indices into the pool, in rising order."""


class Choice(NamedTuple):
    """`types` has the pool index that each pile gets."""

    types: list[int]
    mass: float
    greedy: bool


class Pool:
    """Cage types, the lightest first, and for each pile the index of its own lightest.

    `serves(type, pile)` runs the checks; `each` wraps the loops over piles, to report progress.
    """

    def __init__(
        self,
        masses: Sequence[float],
        lightest: Sequence[int],
        serves: Callable[[int, int], bool],
        each: Callable[[Sequence[int]], Iterable[int]] = iter,
    ) -> None:
        self.masses = masses
        self._serves, self._each = serves, each
        self._count = len(lightest)
        # Sets of piles are the bits of an integer.
        self._proven = [0] * len(masses)
        for pile, own in enumerate(lightest):
            self._proven[own] |= 1 << pile
        self._possible = [sum(self._proven[: index + 1]) for index in range(len(masses))]

    def choose(self, size: int) -> Choice | None:
        """The best `size` types; `None` if they cannot serve every pile."""
        indices = range(len(self.masses))
        greedy = comb(len(indices), size) > MOST_SUBSETS
        subset: Subset = ()
        if greedy:
            for _ in range(size):
                subset = self._best(tuple(sorted((*subset, new))) for new in indices if new not in subset)
        else:
            subset = self._best(combinations(indices, size))
        unserved, mass = self._cost(subset)
        if unserved:
            return None
        owners = {pile: index for index, piles in self._shares(subset) for pile in _members(piles)}
        return Choice([owners[pile] for pile in range(self._count)], mass, greedy)

    def _best(self, subsets: Iterable[Subset]) -> Subset:
        queue = [(self._cost(subset), subset) for subset in subsets]
        heapq.heapify(queue)
        while True:
            presumed, subset = queue[0]
            cost = self._cost(subset)
            if cost != presumed:
                heapq.heapreplace(queue, (cost, subset))
            elif self._confirm(subset):
                return subset

    def _shares(self, subset: Subset) -> Iterator[tuple[int, int]]:
        """Each type with the piles that take it, as the lightest that may serve them."""
        taken = 0
        for index in subset:
            yield index, self._possible[index] & ~taken
            taken |= self._possible[index]

    def _cost(self, subset: Subset) -> tuple[int, float]:
        """The number of piles left without a cage, and the mass of the others."""
        unserved, mass = self._count, 0.0
        for index, piles in self._shares(subset):
            count = piles.bit_count()
            unserved -= count
            mass += count * self.masses[index]
        return unserved, round(mass, 9)

    def _confirm(self, subset: Subset) -> bool:
        """Try the pairs that a subset relies on. False once one of its types has let a pile down."""
        for index, piles in self._shares(subset):
            untried = _members(piles & ~self._proven[index])
            failed = sum(1 << pile for pile in self._each(untried) if not self._serves(index, pile))
            self._proven[index] |= piles & ~failed
            self._possible[index] &= ~failed
            if failed:
                return False
        return True


def _members(piles: int) -> list[int]:
    return [pile for pile, bit in enumerate(reversed(f"{piles:b}")) if bit == "1"]
