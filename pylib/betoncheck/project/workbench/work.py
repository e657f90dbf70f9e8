"""Work that takes many calculations, written so that its caller can pause between any two."""

from collections.abc import Generator, Mapping
from typing import Any, TypeVar

from betoncheck.calculators import calculator
from betoncheck.core.calculator import Calculator
from betoncheck.core.checks import Outcome, passes, severity
from betoncheck.core.editions import Code
from betoncheck.core.paths import changed
from betoncheck.core.result import Result, sheet_of
from betoncheck.core.sheet import Progress
from betoncheck.project.run import run

T = TypeVar("T")
Work = Generator[float, None, T]
"""Yields the share that is done after each calculation, and returns the answer."""


def finish(work: Work[T]) -> T:
    """The answer, without pauses."""
    while True:
        try:
            next(work)
        except StopIteration as end:
            answer: T = end.value
            return answer


class Design:
    """A calculation of a known kind, to be run with changes."""

    def __init__(self, calculation: Mapping[str, Any], progress: Progress | None = None) -> None:
        self._calculation = dict(calculation)
        self.progress = progress
        self.calculator: Calculator[Any] = calculator(calculation["kind"])
        self.input: dict[str, Any] = calculation["input"]
        self.code: Code = calculation.get("code", "ec2-2004")
        self.annex = calculation.get("annex", "EN")

    @property
    def editions(self) -> tuple[Code, ...]:
        return self.calculator.codes if self.calculator.follows_code else (self.code,)

    def run(
        self,
        changes: Mapping[str, Any] | None = None,
        code: Code | None = None,
        *,
        verdict_only: bool = False,
    ) -> Result:
        """The whole calculation, with new values at these input paths."""
        altered = {"input": changed(self.input, changes or {}), "code": code or self.code}
        return run(
            self._calculation | altered, detailed=False, verdict_only=verdict_only, progress=self.progress
        )


def failures(result: Result) -> list[Outcome]:
    """The checks that make a result fail, the worst first."""
    sheet = sheet_of(result)
    failing = [outcome for outcome in sheet.counting() if not passes(outcome.unity)] if sheet else []
    return sorted(failing, key=lambda outcome: -severity(outcome.unity))
