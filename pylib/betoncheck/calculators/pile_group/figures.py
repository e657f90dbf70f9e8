"""The pile plan, and the pile forces along each axis."""

from collections.abc import Sequence
from functools import partial
from itertools import combinations

from betoncheck.core.checks import passes
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.figures import style
from betoncheck.figures.figure import Chart, Figure, Point, Sketch

from .checks import Axis, pile_unity
from .piles import Pile

_MOST_LABELS = 64
_OLD, _NEW = Text("Pile", "Paal"), Text("New pile", "Nieuwe paal")


def add_plan(sheet: Sheet, piles: Sequence[Pile], forces: Sequence[float], load: str) -> None:
    caption = Text(
        "Forces in kN under “{load}”; compression is positive. The load acts at the origin.",
        "Krachten in kN bij “{load}”; druk is positief. De belasting grijpt aan in de oorsprong.",
    )
    sheet.draw(
        "plan", Text("Pile plan", "Palenplan"), lambda: _plan(piles, forces), caption=caption(load=load)
    )


def add_profiles(sheet: Sheet, piles: Sequence[Pile], forces: Sequence[float], load: str) -> None:
    axes: tuple[Axis, ...] = ("z", "y")
    for axis in axes:
        sheet.draw(
            f"profile_{axis}",
            Text("Pile forces along {axis}", "Paalkrachten in {axis}-richting", axis=axis),
            partial(_profile, piles, forces, axis),
            caption=Text("Under “{load}”.", "Bij “{load}”.", load=load),
        )


def _mark(chart: Figure, piles: Sequence[Pile], forces: Sequence[float], points: Sequence[Point]) -> None:
    for new, name, colour in ((False, _OLD, style.MUTED), (True, _NEW, style.ACCENT)):
        if chosen := [index for index, pile in enumerate(piles) if pile.new == new]:
            chart.markers(
                [points[index] for index in chosen],
                name,
                colour=colour,
                size=11 if new else 9,
                marker="diamond" if new else "square",
                hover=[Text.same("{pile}: {force} kN", pile=piles[i].label, force=forces[i]) for i in chosen],
            )
    largest = max(forces)
    unities = (pile_unity(pile, force, largest) for pile, force in zip(piles, forces, strict=True))
    if failing := [point for point, unity in zip(points, unities, strict=True) if not passes(unity)]:
        chart.markers(
            failing, Text("Fails", "Voldoet niet"), colour=style.FAIL, size=19, marker="circle-open"
        )


def _plan(piles: Sequence[Pile], forces: Sequence[float]) -> Sketch:
    sketch = Sketch(margin=0.08)
    ys, zs = [pile.y for pile in piles], [pile.z for pile in piles]
    left, right, bottom, top = min(ys), max(ys), min(zs), max(zs)
    gap = 0.1 * (max(right - left, top - bottom) or 5)
    sketch.markers([(0, 0)], Text("Origin", "Oorsprong"), marker="cross", size=7)
    _mark(sketch, piles, forces, [(pile.y, pile.z) for pile in piles])
    roomy = len(piles) <= _MOST_LABELS and all(
        abs(a.y - b.y) > 1.3 * gap or abs(a.z - b.z) > 1.1 * gap for a, b in combinations(piles, 2)
    )
    for index in range(len(piles)) if roomy else {forces.index(max(forces)), forces.index(min(forces))}:
        under = not roomy and piles[index].z == bottom < top
        at = (piles[index].y, piles[index].z + (-0.2 if under else 0.25) * gap)
        force = Text.same("{force}", force=round(forces[index]))
        sketch.label(at, force, "below" if under else "above", size=10)
    size, beside = Text.same("{size} m"), max(0, right) + 1.5 * gap
    if right > left:
        sketch.dimension((left, bottom - gap), (right, bottom - gap), size(size=right - left), "below")
    if top > bottom:
        sketch.dimension((beside, bottom), (beside, top), size(size=top - bottom), "right")
    sketch.axes((min(0, left) - 2.3 * gap, bottom - gap), gap)
    sketch.line(
        [(beside + 1.2 * gap, top + 0.5 * gap), None, (beside, bottom - 1.3 * gap)]
    )  # room for the labels
    return sketch


def _profile(piles: Sequence[Pile], forces: Sequence[float], axis: Axis) -> Chart:
    chart = Chart(
        Text.same("{axis} (m)", axis=axis), Text("Pile force (kN)", "Paalkracht (kN)"), from_zero=True
    )
    places = [pile.y if axis == "y" else pile.z for pile in piles]
    half = 0.06 * (max(places) - min(places) or 5)
    limits = {(at, limit) for at, pile in zip(places, piles, strict=True) for limit in (pile.R_c, -pile.R_t)}
    dashes = [end for at, limit in sorted(limits) for end in ((at - half, limit), (at + half, limit), None)]
    chart.line(dashes, Text("Resistance", "Draagvermogen"), width=2)
    _mark(chart, piles, forces, list(zip(places, forces, strict=True)))
    return chart
