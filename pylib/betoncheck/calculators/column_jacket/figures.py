"""The jacketed section, the split of the load, and the unities against the thickness."""

from betoncheck.codes.sections import Circle, Rectangle
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.figures import style
from betoncheck.figures.figure import Chart, Point, Sketch, circle, rectangle, spaced

from .model import CAPACITY, SHARING, Column

_OLD, _JACKET = Text("Old column", "Oude kolom"), Text("Jacket", "Mantel")


def add(sheet: Sheet, section: Rectangle | Circle, column: Column, t: float, required: float | None) -> None:
    sheet.draw(
        "section",
        Text("Section", "Doorsnede"),
        lambda: _section(section, t),
        caption=Text("In mm.", "In mm."),
    )
    sheet.draw("split", Text("Who carries the load", "Wie de belasting draagt"), lambda: _split(column, t))
    sheet.draw(
        "thickness",
        Text("Unity against thickness", "Unity check als functie van de dikte"),
        lambda: _against_thickness(column, t, required),
    )


def _section(section: Rectangle | Circle, t: float) -> Sketch:
    b, h = (section.D, section.D) if isinstance(section, Circle) else (section.b, section.h)

    def outline(extra: float) -> list[Point]:
        y, z = b / 2 + extra, h / 2 + extra
        return circle((0, 0), y) if isinstance(section, Circle) else rectangle(-y, -z, y, z)

    sketch, gap = Sketch(margin=0.3), 0.07 * (max(b, h) + 2 * t)
    sketch.area(outline(t), name=_JACKET, fill=style.NEW_CONCRETE)
    sketch.area(outline(0), name=_OLD)
    top, right, size = h / 2 + t + gap, b / 2 + t + gap, Text.same("{size}")
    sketch.dimension((-b / 2, 0), (b / 2, 0), size(size=b))
    sketch.dimension((-b / 2 - t, -top), (b / 2 + t, -top), size(size=b + 2 * t), "below")
    if isinstance(section, Rectangle):
        sketch.dimension((right, -h / 2), (right, h / 2), size(size=h), "right")
    sketch.arrow((0, top), (0, h / 2 + t / 2), colour=style.MUTED, width=1)
    sketch.label((0, top), Text.same("t = {t}", t=t), "above")
    return sketch


def _split(column: Column, t: float) -> Chart:
    chart, shares = Chart(Text.same("N (kN)"), None, aspect=0.45), column.shares(t)
    chart.bars(
        [column.N_existing, 0],
        Text("Existing load", "Bestaande belasting"),
        colour=style.MUTED,
        horizontal=True,
    )
    chart.bars([shares.dN_column, shares.N_jacket], Text("Added load", "Extra belasting"), horizontal=True)
    chart.categories([_OLD, _JACKET], horizontal=True)
    chart.line(
        [(column.N_Rd, -0.45), (column.N_Rd, 0.45)],
        Text("Present resistance", "Huidige weerstand"),
        width=2.5,
    )
    return chart


def _against_thickness(column: Column, t: float, required: float | None) -> Chart:
    chart = Chart(Text("Thickness t (mm)", "Dikte t (mm)"), Text("Unity", "Unity check"), from_zero=True)
    most = 1.6 * max(t, required or 0)

    def unities(thickness: float) -> tuple[float, float]:
        shares = column.shares(thickness)
        return shares.dN_column / column.reserve, column.N_total / shares.N_Rd_total

    curves = [(at, unities(at)) for at in spaced(0, most, 61)]
    for index, check in enumerate((SHARING, CAPACITY)):
        chart.line(
            [(at, both[index]) for at, both in curves], check.label, colour=style.SERIES[index], width=2
        )
    chart.line([(0, 1), (most, 1)], dash="dash")
    chart.markers([(t, unity) for unity in unities(t)], Text("This jacket", "Deze mantel"))
    return chart
