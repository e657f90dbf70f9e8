"""SVG elements: paths, markers and text. Lengths are in pixels."""

import math
import re
from collections.abc import Iterable, Sequence
from typing import Any

from betoncheck.figures.figure import Point, circle, rectangle

FONT_SIZE = 12.0
LINE_HEIGHT = 1.25

_DASHES = {"solid": (), "dash": (3, 3), "dot": (1, 1), "dashdot": (3, 1, 1, 1)}
_ARM = 1 / 3
_CROSS = [
    (1.2 * x, 1.2 * y)
    for a, b in ((1, 0), (0, 1), (-1, 0), (0, -1))
    for x, y in (
        (a + b * _ARM, b - a * _ARM),
        (a - b * _ARM, b + a * _ARM),
        ((a - b) * _ARM, (a + b) * _ARM),
    )
]
_OUTLINES: dict[str, Sequence[Point]] = {
    "circle": circle((0, 0), 1, 16),
    "square": rectangle(-1, -1, 1, 1),
    "diamond": circle((0, 0), 1.3, 4),
    "cross": _CROSS,
    "x": [((x - y) / math.sqrt(2), (x + y) / math.sqrt(2)) for x, y in _CROSS],
    "triangle-up": [(-1.15, 0.5), (1.15, 0.5), (0, -1)],
}

_SUBSCRIPT = re.compile(r"<sub>(.*?)</sub>")
_ENTITY = re.compile(r"&#?\w+;")
_SUBSCRIPT_SIZE = 0.75
_WIDTHS = {
    letter: width
    for letters, width in ((" iljtfrI.,:;'|!()[]/·-", 0.3), ("mwMW%@", 0.87), ("ABCDEGHKNOPQRSUVXYØΔΣ", 0.7))
    for letter in letters
}


def element(name: str, content: str = "", /, **attributes: str | float | None) -> str:
    """Content and attributes are markup. An underscore in an attribute's name stands for a hyphen."""
    written = "".join(
        f' {key.replace("_", "-")}="{value if isinstance(value, str) else f"{value:.1f}"}"'
        for key, value in attributes.items()
        if value is not None
    )
    return f"<{name}{written}>{content}</{name}>"


def path(runs: Iterable[Sequence[Point]], *, closed: bool = False, **look: str | float | None) -> str:
    """One subpath for each run of points. What coincides on paper is written once."""
    subpaths = ("M" + " ".join(_distinct(run)) + ("Z" if closed else "") for run in runs if run)
    return element("path", d="".join(dict.fromkeys(subpaths)), **look)


def _distinct(run: Sequence[Point]) -> list[str]:
    points = [f"{x:.1f},{y:.1f}" for x, y in run]
    return [point for point, before in zip(points, ["", *points], strict=False) if point != before]


def stroke(line: dict[str, Any]) -> dict[str, Any]:
    """The attributes of a plotly line."""
    dashes = " ".join(f"{part * max(line['width'], 3):g}" for part in _DASHES[line["dash"]])
    return {"stroke": line["color"], "stroke_width": line["width"], "stroke_dasharray": dashes or None}


def markers(points: Iterable[Point], marker: dict[str, Any], largest: float = math.inf) -> str:
    radius, colour, symbol = min(marker["size"], largest) / 2, marker["color"], marker["symbol"]
    outline = _OUTLINES[symbol.removesuffix("-open")]
    places = dict.fromkeys((round(x * 2) / 2, round(y * 2) / 2) for x, y in points)
    runs = ([(x + radius * dx, y + radius * dy) for dx, dy in outline] for x, y in places)
    look = {"fill": "none", "stroke": colour} if symbol.endswith("-open") else {"fill": colour}
    return path(runs, closed=True, **look)


def text_width(markup: str, size: float = FONT_SIZE) -> float:
    """An estimate for Arial and its like."""
    pieces = _SUBSCRIPT.split(_ENTITY.sub("%", markup))
    return size * sum(
        sum(_WIDTHS.get(letter, 0.56) for letter in piece) * (_SUBSCRIPT_SIZE if index % 2 else 1)
        for index, piece in enumerate(pieces)
    )


def wrapped(markup: str, width: float) -> list[str]:
    """Broken at spaces into lines that fit, as far as the words allow."""
    lines: list[str] = []
    for word in markup.split(" "):
        if lines and text_width(f"{lines[-1]} {word}") <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def text(
    at: Point,
    lines: Sequence[str],
    anchor: str = "middle",
    *,
    size: float = FONT_SIZE,
    colour: str | None = None,
    turn: float = 0,
) -> str:
    """Lines of markup, centred in height on `at` and turned about it by `turn` degrees."""
    x, y = at
    first = y + size * (0.35 - LINE_HEIGHT * (len(lines) - 1) / 2)
    look = {
        "text_anchor": anchor,
        "fill": colour,
        "transform": f"rotate({turn} {x:.1f} {y:.1f})" if turn else None,
    }
    return "".join(
        element("text", _spans(line, size), x=x, y=first + index * size * LINE_HEIGHT, font_size=size, **look)
        for index, line in enumerate(lines)
        if line
    )


def _spans(markup: str, size: float) -> str:
    """A subscript steps down, and the text after it steps back. Any other tag shows as text."""
    first, *rest = (piece.replace("<", "&lt;") for piece in _SUBSCRIPT.split(markup))
    return first + "".join(
        element("tspan", low, dy=size / 4, font_size=size * _SUBSCRIPT_SIZE)
        + element("tspan", after or "\u200b", dy=-size / 4)
        for low, after in zip(rest[::2], rest[1::2], strict=True)
    )


def label_box(note: dict[str, Any], axis: str) -> tuple[float, float]:
    """Where an annotation's words start and end, from its point: to the right along x, upward along y."""
    size = note["font"]["size"]
    extent = 2 + (text_width(note["text"], size) if axis == "x" else size * LINE_HEIGHT)
    before = {"left": 0, "bottom": 0, "center": 0.5, "middle": 0.5, "right": 1, "top": 1}[
        note[f"{axis}anchor"]
    ]
    start = note.get(f"{axis}shift", 0) - before * extent
    return start, start + extent
