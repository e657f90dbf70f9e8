"""The changes to a pile group that an engineer would try."""

from collections.abc import Iterator, Mapping
from typing import Any

from betoncheck.core.levers import Change, Lever, stepping
from betoncheck.core.paths import expand, get_at
from betoncheck.core.text import Text


def _anchored(given: Mapping[str, Any], values: Mapping[str, Any]) -> Iterator[Change]:
    """Enough tensile resistance for the largest pull, in steps of 25 kN."""
    if (values.get("P_min") or 0) < 0:
        enough = 25 * (int(-values["P_min"] // 25) + 1)
        paths = ["pile.R_t", *expand(given, "piles.*.R_t")]
        yield {path: enough for path in paths if get_at(given, path, 0) < enough}


def _spread(given: Mapping[str, Any], _: Mapping[str, Any]) -> Iterator[Change]:
    """Only in a new foundation can piles still be moved."""
    if not any(grid.get("new") for grid in given["piles"]):
        paths = expand(given, "piles.*.y_m") + expand(given, "piles.*.z_m")
        for tenths in range(11, 21):
            yield {path: [round(at * tenths / 10, 2) for at in get_at(given, path)] for path in paths}


STRONGER_PILES = stepping(
    Text("Stronger piles", "Sterkere palen"), "pile.R_c", "piles.*.R_c", step=50, count=60
)
TENSION_PILES = Lever(Text("Piles that take tension", "Palen die trek opnemen"), _anchored)
WIDER_GROUP = Lever(Text("Piles farther apart", "Palen verder uiteen"), _spread)
