"""When a field applies. The form hides a field that does not; a value given for it brings a warning.

A path names a field of the same record, or of the whole input if it starts with "/".
"@annex" is the annex in force.
"""

from dataclasses import dataclass
from typing import Any, Literal


@dataclass(frozen=True)
class Condition:
    test: Literal["equals", "given", "absent"]
    paths: tuple[str, ...]
    values: tuple[object, ...] = ()

    def describe(self) -> dict[str, Any]:
        return {"test": self.test, "paths": list(self.paths), "values": list(self.values)}


def equals(path: str, *values: object) -> Condition:
    """The field, or else its default, has one of these values."""
    return Condition("equals", (path,), values)


def given(*paths: str) -> Condition:
    """At least one of these fields is in the input."""
    return Condition("given", paths)


def absent(*paths: str) -> Condition:
    """None of these fields is in the input."""
    return Condition("absent", paths)
