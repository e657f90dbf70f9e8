"""What a calculator declares about itself."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, Literal, TypeVar

from .checks import Check
from .editions import Annex, Code
from .formula import Quantity
from .inputs import Record
from .levers import Lever
from .national import National
from .sheet import Sheet
from .text import Text, Voice

Inputs = TypeVar("Inputs", bound=Record)
Category = Literal["floors", "columns", "foundations", "basis", "existing"]

CATEGORY_NAMES: dict[Category, Text] = {
    "floors": Text("Floors and beams", "Vloeren en balken"),
    "columns": Text("Columns and walls", "Kolommen en wanden"),
    "foundations": Text("Foundations", "Funderingen"),
    "basis": Text("Loads and cover", "Belastingen en dekking"),
    "existing": Text("Stability and strengthening", "Stabiliteit en versterking"),
}


@dataclass(frozen=True)
class Example:
    """A worked example. A name in its input may be a `Text`."""

    name: Text
    input: Mapping[str, Any]
    code: Code = "ec2-2004"
    annex: Annex = "EN"
    parameters: Mapping[str, float] = field(default_factory=dict)

    def calculation(self, kind: str, voice: Voice) -> dict[str, Any]:
        """The example in the case format."""
        calculation = {"name": self.name, "kind": kind, "code": self.code, "annex": self.annex}
        overrides = {"parameters": dict(self.parameters)} if self.parameters else {}
        return dict(Voice(voice.lang).deep(calculation | overrides | {"input": dict(self.input)}))


@dataclass(frozen=True)
class ExampleProject:
    """Worked examples that belong together, each with its kind."""

    title: Text
    calculations: Sequence[tuple[str, Example]]

    def project(self, voice: Voice) -> dict[str, Any]:
        calculations = [example.calculation(kind, voice) for kind, example in self.calculations]
        return {"format": 1, "title": voice.plain(self.title), "calculations": calculations}


@dataclass(frozen=True, kw_only=True)
class Calculator(Generic[Inputs]):
    kind: str
    title: Text
    summary: Text
    """One line for the picker."""
    category: Category
    order: int
    """Its place within the category."""
    codes: tuple[Code, ...]
    inputs: type[Inputs]
    run: Callable[[Inputs, Sheet], None]
    parameters: Sequence[National]
    """The national values that `parameters` may override."""
    checks: Sequence[Check]
    values: Sequence[Quantity]
    """Every name that can stand in the result's `values`."""
    examples: Sequence[Example]
    """A new calculation starts from the first."""
    levers: Sequence[Lever]
    projects: Sequence[ExampleProject] = ()
    follows_code: bool = True
    """False where the method is the same under every code, so that the chosen annex always holds."""

    def describe(self, voice: Voice) -> dict[str, Any]:
        values = {quantity.name: quantity for quantity in reversed(self.values)}
        checks = {check.name: check for check in reversed(self.checks)}
        return {
            "kind": self.kind,
            "title": voice.plain(self.title),
            "summary": voice(self.summary),
            "category": self.category,
            "codes": list(self.codes),
            "follows_code": self.follows_code,
            "form": self.inputs.describe(voice),
            "parameters": [national.describe_input(voice) for national in self.parameters],
            "checks": [
                {"name": name, "label": voice(checks[name].label), "group": checks[name].group}
                for name in dict.fromkeys(check.name for check in self.checks)
            ],
            "values": [values[name].describe(voice) for name in dict.fromkeys(q.name for q in self.values)],
            "examples": [example.calculation(self.kind, voice) for example in self.examples],
        }
