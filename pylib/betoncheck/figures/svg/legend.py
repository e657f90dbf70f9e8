"""The legend, which runs in rows above the figure."""

from collections.abc import Sequence
from typing import Any

from betoncheck.figures.figure import rectangle

from .marks import outline
from .shapes import FONT_SIZE, LINE_HEIGHT, markers, path, text, text_width, wrapped

_EDGE, _SAMPLE, _GAP, _BETWEEN = 8, 24, 5, 14
_LINE = FONT_SIZE * LINE_HEIGHT


def legend(traces: Sequence[dict[str, Any]], width: float) -> tuple[str, float]:
    """The legend and its height."""
    parts = []
    left, top, bottom = float(_EDGE), 2.0, 0.0
    for trace in traces:
        lines = wrapped(trace["name"], width - 2 * _EDGE - _SAMPLE - _GAP)
        length = _SAMPLE + _GAP + max(map(text_width, lines))
        if left > _EDGE and left + length > width - _EDGE:
            left, top = _EDGE, bottom + 2
        parts.append(_sample(trace, left, top + _LINE / 2))
        parts.append(text((left + _SAMPLE + _GAP, top + _LINE * len(lines) / 2), lines, "start"))
        left, bottom = left + length + _BETWEEN, max(bottom, top + _LINE * len(lines))
    return "".join(parts), bottom


def _sample(trace: dict[str, Any], left: float, middle: float) -> str:
    right = left + _SAMPLE
    patch = rectangle(left + 4, middle - 5, right - 4, middle + 5)
    if trace["type"] == "bar":
        return path([patch], closed=True, fill=trace["marker"]["color"])
    if trace["mode"] == "markers":
        return markers([((left + right) / 2, middle)], trace["marker"], largest=12)
    return outline([patch if "fill" in trace else [(left, middle), (right, middle)]], trace)
