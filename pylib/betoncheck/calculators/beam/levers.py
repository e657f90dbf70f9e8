"""The changes that an engineer would try on a beam or slab."""

from collections.abc import Iterator, Mapping
from typing import Any

from betoncheck.core.levers import BAR_DIAMETERS, SPACINGS, Change, Lever, along, stepping
from betoncheck.core.text import Text

from .section_inputs import SIDE_NAMES, Side


def _rows(given: Mapping[str, Any], side: Side | None) -> list[int]:
    """The rows of one face, or of both, whose area follows from their bars."""
    rows = enumerate(given["bars"])
    return [index for index, row in rows if "area" not in row and side in (None, row.get("face", "bottom"))]


def _on_rows(label: Text, side: Side | None, key: str) -> Lever:
    def changes(given: Mapping[str, Any], values: Mapping[str, Any]) -> Iterator[Change]:
        if side is None and len({row.get("face", "bottom") for row in given["bars"]}) < 2:
            return
        paths = [f"bars.{index}.{key}" for index in _rows(given, side)]
        if key == "n":
            yield from stepping(label, *paths, step=1, count=10).changes(given, values)
        else:
            yield from along(label, *paths, series=BAR_DIAMETERS if key == "dia" else SPACINGS).changes(
                given, values
            )

    return Lever(label, changes)


_ROW_CHANGES = {
    "n": Text("More bars, {side}", "Meer staven, {side}"),
    "spacing": Text("Closer bars, {side}", "Staven dichter bijeen, {side}"),
    "dia": Text("Thicker bars, {side}", "Dikkere staven, {side}"),
}
_SIDES: dict[Side | None, Text] = {None: Text("both faces", "beide zijden")}
BAR_LEVERS = tuple(
    _on_rows(label(side=name), side, key)
    for side, name in (*SIDE_NAMES.items(), *_SIDES.items())
    for key, label in _ROW_CHANGES.items()
)


def _first_links(given: Mapping[str, Any], _: Mapping[str, Any]) -> Iterator[Change]:
    if "links" not in given:
        for legs in (2, 4, 6):
            for dia in (8, 10):
                yield from ({"links": {"dia": dia, "spacing": s, "legs": legs}} for s in (300, 200, 150, 100))


def _more_legs(given: Mapping[str, Any], _: Mapping[str, Any]) -> Iterator[Change]:
    if "links" in given:
        yield from ({"links.legs": given["links"].get("legs", 2) + more} for more in range(1, 7))


MEMBER_LEVERS = (
    *BAR_LEVERS,
    Lever(Text("Add links", "Beugels toevoegen"), _first_links),
    along(Text("Closer links", "Beugels dichter bijeen"), "links.spacing", series=SPACINGS),
    along(Text("Thicker links", "Dikkere beugels"), "links.dia", series=BAR_DIAMETERS[:5]),
    Lever(Text("More legs", "Meer sneden"), _more_legs),
    stepping(
        Text("More steel across the flange", "Meer dwarswapening in de flens"), "a_sf", step=50, count=40
    ),
    Lever(
        Text("More cover", "Meer dekking"),
        lambda given, _: ({"cover": cover} for cover in range(15, 85, 5) if cover > given.get("cover", 30)),
    ),
)
SIZE_LEVERS = (
    stepping(Text("A deeper section", "Een hogere doorsnede"), "section.h", step=25, count=24),
    stepping(Text("A wider section", "Een bredere doorsnede"), "section.b", "section.b_w", step=50, count=10),
)
