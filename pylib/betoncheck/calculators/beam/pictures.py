"""The cross-section to scale."""

from betoncheck.core.text import Text
from betoncheck.figures import style
from betoncheck.figures.figure import Point, Sketch, rectangle, spaced
from betoncheck.figures.section import Picture, section_sketch
from betoncheck.section import Bar, Forces, Polygon, State, round_bar

from .geometry import CrossSection
from .section_inputs import SIDE_NAMES, ShearLinks


def picture(section: CrossSection, links: ShearLinks | None, widest: float | None = None) -> Picture:
    """With `widest`, a wider flange or slab is cut off at that width."""
    outline, half = section.shape.outline, (widest or section.shape.b_eff) / 2
    cut = Polygon([(max(-half, min(half, y)), z) for y, z in outline.points])
    bars = [bar for bar in _bars(section) if abs(bar.y) + bar.dia / 2 <= half]
    return Picture(cut, bars, _links(section, links) if links and section.shape.b_w <= 2 * half else ())


def _bars(section: CrossSection) -> list[Bar]:
    bars = []
    for layer in section.layers:
        count = max(1, int(layer.n + 1e-9))
        bars += [
            round_bar((i - (count - 1) / 2) * layer.pitch, section.level(layer), layer.dia)
            for i in range(count)
        ]
    return bars


def _links(section: CrossSection, links: ShearLinks) -> list[list[Point]]:
    inset = section.cover + links.dia / 2
    (bottom, top), side = section.shape.outline.extent(0.0), section.shape.b_w / 2 - inset
    low, high, legs = bottom + inset, top - inset, round(links.legs)
    if legs < 2:
        return [[(0.0, low), (0.0, high)]]
    hoop = rectangle(-side, low, side, high)
    return [[*hoop, hoop[0]], *([(y, low), (y, high)] for y in spaced(-side, side, legs)[1:-1])]


def describe_bars(section: CrossSection, links: ShearLinks | None) -> Text:
    parts = [
        Text.same("{bars} {side}", bars=layer.name, side=SIDE_NAMES[layer.side]) for layer in section.layers
    ]
    if links:
        parts.append(Text("links Ø{dia}-{s}", "beugels Ø{dia}-{s}", dia=links.dia, s=links.spacing))
    return Text.same("{parts}.", parts=parts)


def section_with_forces(
    section: CrossSection, links: ShearLinks | None, failure: tuple[State, Forces] | None = None
) -> Sketch:
    sketch = section_sketch(picture(section, links), failure[0] if failure else None, moments=())
    if failure:
        _draw_forces(sketch, section.shape.outline, *failure)
    return sketch


def _draw_forces(sketch: Sketch, outline: Polygon, state: State, forces: Forces) -> None:
    """The resultants of compression and tension, with the lever arm between them."""
    if forces.depth_tension is None:
        return
    size, up = max(outline.width, outline.height), 1 if state.M_y > 0 else -1
    arm = abs(state.M_y) / forces.tension
    pulled = up * (state.top - forces.depth_tension)
    pushed = pulled + up * arm
    near = outline.width / 2 + 0.24 * size
    far = near + 0.26 * size
    force = Text.same("{F:.0f} kN", F=forces.tension / 1e3)
    sketch.arrow((far, pushed), (near, pushed), colour=style.ACCENT, width=2)
    sketch.arrow((near, pulled), (far, pulled), colour=style.SERIES[1], width=2)
    middle = (near + far) / 2
    sketch.label(
        (middle, pushed + up * 0.02 * size), force, "above" if up > 0 else "below", colour=style.ACCENT
    )
    sketch.label(
        (middle, pulled - up * 0.02 * size), force, "below" if up > 0 else "above", colour=style.SERIES[1]
    )
    sketch.dimension((middle, pulled), (middle, pushed), Text.same("{z:.0f}", z=arm), "right")
