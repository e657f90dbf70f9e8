"""A drawing of where the strips sit, and a chart of the strains that limit them."""

from collections.abc import Mapping

from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.figures import style
from betoncheck.figures.figure import Chart, Sketch, rectangle

_MOST_DRAWN = 60


def add_wall(sheet: Sheet, d: float, n: int, b: float, t: float) -> None:
    caption = Text(
        "Plan, in mm. The width of the wall, the spacing and the thickness of the strips are not to scale.",
        "Plattegrond, in mm. De wandbreedte, de tussenruimte en de dikte van de strippen zijn niet op schaal.",
    )
    sheet.draw(
        "wall", Text("Strips on the wall", "Strippen op de wand"), lambda: _wall(d, n, b, t), caption=caption
    )


def add_strains(sheet: Sheet, limits: Mapping[Text, float], eps_fd: float, eps_yd: float) -> None:
    caption = Text(
        "The yield strain of the old bars is no limit for the strips. If they fail before it, less of the old resistance counts.",
        "De vloeirek van de oude staven begrenst de strippen niet. Bezwijken die eerder, dan telt de oude weerstand deels.",
    )
    sheet.draw(
        "strains",
        Text("Strain limits", "Rekgrenzen"),
        lambda: _strains(limits, eps_fd, eps_yd),
        caption=caption,
    )


def _wall(d: float, n: int, b: float, t: float) -> Sketch:
    sketch, width, thick = Sketch(margin=0.12), 1.1 * d, 0.012 * d
    sketch.area(rectangle(0, 0, width, d), name=Text("Core or wall", "Kern of wand"))
    if drawn := min(n, _MOST_DRAWN):
        pitch = width / drawn
        half = min(b, 0.7 * pitch) / 2
        strips = [
            rectangle((index + 0.5) * pitch - half, face, (index + 0.5) * pitch + half, face + thick)
            for face in (-thick, d)
            for index in range(drawn)
        ]
        sketch.area(*strips, name=Text("Strips", "Strippen"), fill=style.ACCENT, colour=style.ACCENT, width=1)
    count = Text(
        "{n} strips of {b} × {t} on each face", "{n} strippen van {b} × {t} per zijde", n=n, b=b, t=t
    )
    sketch.label((width / 2, d + 3 * thick), count if n else Text("No strips", "Geen strippen"), "above")
    sketch.dimension((0.2 * width, 0), (0.2 * width, d), Text.same("d = {d}", d=d), "right")
    return sketch


def _strains(limits: Mapping[Text, float], eps_fd: float, eps_yd: float) -> Chart:
    chart = Chart(Text("Strain (‰)", "Rek (‰)"), None, aspect=0.55)
    bars = {**limits, Text("Yield of the old bars", "Vloeien van oude staven"): eps_yd}
    chart.bars(list(bars.values()), colour=style.SERIES[-1], horizontal=True)
    chart.categories(list(bars), horizontal=True)
    design = Text("Design strain {eps:.2f} ‰", "Rekenwaarde {eps:.2f} ‰", eps=eps_fd)
    chart.line([(eps_fd, -0.5), (eps_fd, len(bars) - 0.5)], design, dash="dash", width=2)
    return chart
