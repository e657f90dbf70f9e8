"""What is drawn of a column or a wall."""

from math import floor

from betoncheck.codes.areas import bar_area
from betoncheck.codes.bars import Faces
from betoncheck.codes.column_inputs import WALL_STRIP, ColumnInputs, Geometry, inner_outline
from betoncheck.codes.sections import Polygon
from betoncheck.figures.section import Picture, link_round
from betoncheck.section import Bar, rectangle


def picture(given: ColumnInputs, geometry: Geometry, width: float = WALL_STRIP) -> Picture:
    """A wall with bars on both faces is shown over `width`, with its real bars."""
    outline, bars = geometry.outline, geometry.bars
    inset = given.cover + given.links.dia / 2 if given.links else None
    if not geometry.wall:
        if inset is None or isinstance(geometry.shape, Polygon):
            return Picture(outline, bars)
        return Picture(outline, bars, link_round(inner_outline(outline, inset)))
    if all(isinstance(layout, Faces) for layout in given.bars):
        outline = rectangle(width, outline.height)
        bars = tuple(one for bar in bars for one in _spread(bar, width))
    levels = (outline.height / 2 - inset, inset - outline.height / 2) if inset else ()
    return Picture(outline, bars, [[(-outline.width / 2, z), (outline.width / 2, z)] for z in levels])


def _spread(face: Bar, width: float) -> list[Bar]:
    """The real bars that the one point of a wall's face stands for."""
    spacing = WALL_STRIP * bar_area(face.dia) / face.area
    count = floor((width - face.dia) / 2 / spacing)
    return [face._replace(y=i * spacing) for i in range(-count, count + 1)]
