"""The building from the side, with its spring, loads and extension."""

from math import cos, pi, sin

from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.figures import style
from betoncheck.figures.figure import Sketch, rectangle, spaced

from .extension import Extension
from .model import Building, Loading

_MOST_FLOORS = 40


def add(sheet: Sheet, building: Building, loading: Loading, depth: float | None) -> None:
    caption = Text(
        "Design loads, and sizes in m. The wind acts in both senses; moments are positive toward +z.",
        "Rekenbelastingen, en maten in m. De wind werkt in beide richtingen; momenten zijn positief naar +z.",
    )
    sheet.draw(
        "elevation",
        Text("Elevation", "Aanzicht"),
        lambda: _elevation(building, loading, depth),
        caption=caption,
    )


def _elevation(building: Building, loading: Loading, depth: float | None) -> Sketch:
    sketch, H, extension = Sketch(margin=0.06), building.H, building.extension
    low, high = building.bracing.faces
    right = max(high, extension.e if extension else (depth or 0) / 2)
    left = min(low, right - depth if depth else -right)
    unit = max(H, 0.8 * (right - left + loading.L)) / 20
    levels = spaced(0, H, building.storeys + 1) if building.storeys <= _MOST_FLOORS else []
    sketch.line([end for x in levels for end in ((left, x), (right, x), None)], colour=style.GRID, width=1)
    sketch.line([(left, 0), (left, H), (right, H), (right, 0)], colour=style.MUTED, width=1)
    sketch.area(rectangle(low, 0, high, H), name=Text("Core or walls", "Kern of wanden"))
    _foundation(sketch, building, (left, right), unit)
    _loads(sketch, building, loading, left, unit)
    if extension:
        _extension(sketch, extension, loading, high, unit)
    sketch.dimension((left - 3.4 * unit, 0), (left - 3.4 * unit, H), Text.same("{H}", H=H), "left")
    sketch.arrow((right + unit, 0), (right + 3 * unit, 0), colour=style.MUTED, width=1)
    sketch.label((right + 3 * unit, 0), Text.same("+z"), "right", colour=style.MUTED)
    return sketch


def _foundation(sketch: Sketch, building: Building, sides: tuple[float, float], unit: float) -> None:
    sketch.line([(side, 0) for side in sides], width=3)
    if not (f_C := building.ultimate.f_C):
        hatches = [((x, 0), (x - 0.5 * unit, -0.6 * unit), None) for x in spaced(*sides, 12)]
        sketch.line([end for hatch in hatches for end in hatch], width=1)
        sketch.label((0, -unit), Text("rigid", "star"), "below")
        return
    turns = [(0.9 * unit * part, 4.5 * pi * part) for part in spaced(0, 1, 60)]
    sketch.line([(radius * cos(angle), radius * sin(angle) - 0.9 * unit) for radius, angle in turns])
    sketch.label((0, -1.8 * unit), Text.same("C = {C} kNm/rad", C=1 / f_C), "below")
    sketch.line([(0, -2.6 * unit)])  # keeps the label in view


def _loads(sketch: Sketch, building: Building, loading: Loading, left: float, unit: float) -> None:
    H, tail = building.H, left - 2.2 * unit
    for x in spaced(0, H, 9):
        sketch.arrow((tail, x), (left, x), colour=style.ACCENT, width=1)
    sketch.line([(tail, 0), (tail, H)], colour=style.ACCENT, width=1)
    words = Text.same("q_h = {q:.1f} kN/m", q=loading.q_h)
    sketch.label((left - 2 * unit, H + 0.2 * unit), words, "above", colour=style.ACCENT)
    sketch.arrow((0, H + 2.2 * unit), (0, H))
    sketch.label((0, H + 1.8 * unit), Text.same("N_max = {N:.0f} kN", N=building.weights.N_max), "right")
    if F := building.gamma_Q * building.wind.F:
        start = (building.bracing.faces[1], building.wind.h_F)
        end = (start[0] + 3 * unit, start[1])
        sketch.arrow(start, end, colour=style.ACCENT, width=2)
        sketch.label(end, Text.same("{F:.0f} kN", F=F), "right", colour=style.ACCENT)


def _extension(sketch: Sketch, extension: Extension, loading: Loading, face: float, unit: float) -> None:
    z, e, tip = extension.z, extension.e, extension.e + loading.L
    root = min(face, e) if extension.system == "5" else e - extension.a
    box = rectangle(e, z - unit, tip, z + unit)
    sketch.area(
        box, name=Text("Extension", "Uitkraging"), fill=style.ACCENT_FILL, colour=style.ACCENT, width=1
    )
    sketch.line([(root, z), (tip, z)], colour=style.ACCENT, width=3)
    if extension.system == "2":
        sketch.markers(
            [(root, z)], Text("Hinge", "Scharnier"), colour=style.ACCENT, size=11, marker="circle-open"
        )
    else:
        sketch.line([(root, z - unit), (root, z + unit)], colour=style.ACCENT, width=4)
    if extension.system != "5":
        sketch.line([(e, 0), (e, z)], Text("Facade columns", "Gevelkolommen"), width=3)
    middle = e + loading.L / 2
    sketch.arrow((middle, z + 2.6 * unit), (middle, z + unit), colour=style.ACCENT, width=2)
    sketch.label(
        (middle, z + 2 * unit), Text.same("{W:.0f} kN", W=loading.W_Ed), "right", colour=style.ACCENT
    )
    if loading.L:
        sketch.dimension((e, z - 1.7 * unit), (tip, z - 1.7 * unit), "")
    sketch.label((max(middle, e + 1.6 * unit), z - 1.8 * unit), Text.same("L = {L}", L=loading.L), "below")
    sketch.line([(middle + 3.5 * unit, z)])  # keeps the labels in view
