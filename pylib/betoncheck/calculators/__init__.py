"""The calculators. Each package here is one kind, and its module `calculator` holds `CALCULATOR`."""

import pkgutil
from functools import cache
from importlib import import_module
from typing import Any

from betoncheck.core.calculator import CATEGORY_NAMES, Calculator


@cache
def kinds() -> tuple[str, ...]:
    return tuple(module.name.replace("_", "-") for module in pkgutil.iter_modules(__path__) if module.ispkg)


def calculator(kind: str) -> Calculator[Any]:
    """The calculator of one of `kinds()`. It is imported on first use, which keeps the start fast."""
    found: Calculator[Any] = import_module(f"{__name__}.{kind.replace('-', '_')}.calculator").CALCULATOR
    return found


def all_calculators() -> list[Calculator[Any]]:
    """In the order of the picker."""
    categories = list(CATEGORY_NAMES)
    return sorted(map(calculator, kinds()), key=lambda found: (categories.index(found.category), found.order))
