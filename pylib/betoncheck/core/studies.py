"""Ready studies: charts of a method's behaviour, which a user can redraw with other settings.

A calculator ships them as `STUDIES` in its module `studies`, which is loaded when they are first asked for.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from .inputs import Record
from .text import Text

Settings = TypeVar("Settings", bound=Record)


@dataclass(frozen=True)
class Curve(Generic[Settings]):
    """`value` may raise a `Refusal`, which leaves a gap. `colour` and `dash` count from 0."""

    name: Text
    value: Callable[[Settings], float]
    colour: int
    dash: int = 0


@dataclass(frozen=True)
class ReadyStudy(Generic[Settings]):
    key: str
    title: Text
    settings: type[Settings]
    """Numbers and choices, whose defaults are the base case."""
    varied: str
    span: tuple[float, float]
    axis: Text
    """The title of the y axis, with its unit."""
    curves: Sequence[Curve[Settings]]
    group: Text
    caption: Text
