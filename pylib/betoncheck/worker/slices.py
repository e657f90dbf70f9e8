"""Long work in short calls, so that the verdict of the next keystroke never waits for it.

The page repeats a call until it is answered. Work that was lost with its worker simply starts again.
"""

from collections.abc import Callable
from time import perf_counter
from typing import Any, Generic, TypeVar

from betoncheck.core.sheet import Progress
from betoncheck.project.workbench.work import Work

from . import Request

T = TypeVar("T")

SLICE = 0.008
"""Seconds after which a call starts no further calculation."""
HEAVY = 0.1
"""Seconds beyond which a call is given up, unless the user asked for the work."""


class _TooHeavy(BaseException):
    """Not an `Exception`, which a calculation would report as a fault of its own."""


class Job(Generic[T]):
    """The latest work of one kind, and its answer once that is known."""

    def __init__(self) -> None:
        self._question: str | None = None
        self._work: Work[T]
        self._answer: list[T] = []
        self._report: Progress

    def advance(
        self,
        request: Request,
        question: dict[str, Any],
        start: Callable[[Progress], Work[T]],
        describe: Callable[[T], Any],
        patient: bool,
    ) -> dict[str, Any]:
        """Answers `{"value": ...}`, `{"share": done so far}`, or `{"heavy": true}` unless `patient`."""
        if (asked := repr(question)) != self._question:
            self._question, self._answer = asked, []
            self._work = start(lambda done, total: self._report(done, total))
        try:
            share = 1.0 if self._answer else self._slice(request, patient)
        except _TooHeavy:
            self._question = None
            return {"heavy": True}
        except Exception:
            self._question = None
            raise
        return {"value": describe(self._answer[0])} if self._answer else {"share": share}

    def _slice(self, request: Request, patient: bool) -> float:
        started = perf_counter()

        def give_up_if_heavy(*_: int) -> None:
            if perf_counter() - started > HEAVY:
                raise _TooHeavy

        self._report = request.progress if patient else give_up_if_heavy
        try:
            share = next(self._work)
            while perf_counter() - started < SLICE:
                share = next(self._work)
        except StopIteration as end:
            self._answer = [end.value]
            return 1.0
        if not patient:
            give_up_if_heavy()
        return share
