"""A result's drawings and charts, as SVG."""

from collections.abc import Sequence

from betoncheck.core.exhibits import Drawing
from betoncheck.core.text import Text, Voice
from betoncheck.figures.svg import to_svg

from .markup import optional, tag, without_tags

WIDTH = 410
"""In the figure's own pixels. Two stand side by side on A4, where their lettering is about 7.5 pt."""
_LEFT_OUT = Text(
    "Left out, and shown on request in betoncheck: {titles}.",
    "Weggelaten, en in betoncheck op verzoek te zien: {titles}.",
)


def drawings_html(drawings: Sequence[Drawing], voice: Voice) -> str:
    figures = [_figure(drawing, voice) for drawing in drawings if not drawing.on_request]
    pairs = (tag("div", figures[index : index + 2], "figures") for index in range(0, len(figures), 2))
    left_out = [drawing.title for drawing in drawings if drawing.on_request]
    return "".join(pairs) + (tag("p", voice(_LEFT_OUT(titles=left_out)), "caption") if left_out else "")


def _figure(drawing: Drawing, voice: Voice) -> str:
    title = voice(drawing.title)
    try:
        picture = to_svg(drawing.build().to_json(voice), WIDTH, without_tags(title))
    except Exception:  # the checks stand without their illustration
        picture = tag(
            "p", voice(Text("This figure could not be made.", "Deze figuur kon niet worden gemaakt."))
        )
    return tag(
        "figure",
        [tag("figcaption", title), picture, optional("p", voice.optional(drawing.caption), "caption")],
    )
