"""Checks, and the rules that turn them into a verdict."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple, Protocol

from .clause import Clause
from .text import Text

CheckGroup = Literal["strength", "service", "detailing"]
TOLERANCE = 1e-9

GROUP_NAMES: dict[CheckGroup, Text] = {
    "strength": Text("Strength", "Sterkte"),
    "service": Text("Service", "Bruikbaarheid"),
    "detailing": Text("Detailing", "Detaillering"),
}


@dataclass(frozen=True)
class Check:
    """The declaration of a check. `unit` is that of its demand and resistance."""

    name: str
    label: Text
    unit: str = ""
    group: CheckGroup = "strength"
    clause: Clause | None = None
    bound: Literal["least", "most"] | None = None
    """For a size or amount against a limit: the demand is the `least` allowed, or the resistance the `most`."""


class NamedLoad(Protocol):
    """An entry of `loads`."""

    @property
    def index(self) -> int: ...

    @property
    def title(self) -> str: ...


class Outcome(NamedTuple):
    """One check under one load."""

    check: Check
    unity: float | None
    demand: float | None
    resistance: float | None
    load: NamedLoad | str | None
    note: Text | None
    force: tuple[float, str] | None
    """The resistance in kN or kNm, for a check on stresses: stresses of two editions do not compare."""

    @property
    def load_name(self) -> str | None:
        return self.load if self.load is None or isinstance(self.load, str) else self.load.title


def ratio(demand: float | None, resistance: float | None) -> float | None:
    """Demand over resistance, or `None` where no finite ratio exists.

    No demand on no resistance gives 0. A negative demand gives `None`: pass its size, or 0 if it is
    harmless, so that a wrong sign can never pass.
    """
    if demand is None or resistance is None or not (0 <= demand < math.inf and 0 <= resistance < math.inf):
        return None
    if demand == 0:
        return 0.0
    unity = demand / resistance if resistance > 0 else math.inf
    return unity if unity < math.inf else None


def passes(unity: float | None) -> bool:
    return unity is not None and unity <= 1 + TOLERANCE


def severity(unity: float | None) -> float:
    """A key to sort unities by, `None` being the worst."""
    return math.inf if unity is None or math.isnan(unity) else unity


def worst(unities: Iterable[float | None]) -> float | None:
    """The largest unity, `None` being the worst; 0 if there is none."""
    return max(unities, key=severity, default=0.0)


def governing(outcomes: Iterable[Outcome]) -> Outcome | None:
    """The worst strength or service check, the first on a tie."""
    rated = (outcome for outcome in outcomes if outcome.check.group != "detailing")
    return max(rated, key=lambda outcome: severity(outcome.unity), default=None)
