"""The member in the fire, and what every method has to offer."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

from betoncheck.codes.column_inputs import Geometry
from betoncheck.codes.materials import Concrete, Steel
from betoncheck.core.clause import OUR_RULE
from betoncheck.core.formula import Quantity, Trace
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .inputs import FireLoad, Inputs

AXIS_DISTANCE = Quantity(
    "a", "mm", Text("Axis distance of the outermost bar", "Wapeningsafstand van de buitenste staaf"), OUR_RULE
)


@dataclass(frozen=True)
class Member:
    given: Inputs
    concrete: Concrete
    steel: Steel
    geometry: Geometry
    loads: Sequence[FireLoad]

    def clearance(self, y: float, z: float) -> float:
        """To the nearest face. The cut sides of a wall strip are no faces."""
        outline = self.geometry.outline
        return round(outline.height / 2 - abs(z) if self.geometry.wall else outline.clearance(y, z), 9)

    @cached_property
    def a(self) -> float:
        return min(self.clearance(bar.y, bar.z) for bar in self.geometry.bars)

    @cached_property
    def size(self) -> float:
        """The least dimension of the section."""
        return min(map(self.geometry.depth, self.geometry.axes))

    @property
    def l_0_fi(self) -> float:
        return self.given.l_0_fi or self.given.length


class Method(ABC):
    """Making one refuses what it does not cover, and gives its warnings."""

    DURATIONS: ClassVar[Sequence[int]]
    member: Member

    @abstractmethod
    def check(self, minutes: int, sheet: Sheet) -> None:
        """Enter the checks for one duration, and nothing else."""

    @abstractmethod
    def report(self, sheet: Sheet, trace: Trace) -> None:
        """The steps and values of the required duration, whose checks are on the sheet."""
