"""The static drawing of figures."""

import re
from xml.etree import ElementTree

import pytest

from betoncheck.calculators import all_calculators
from betoncheck.core.result import sheet_of
from betoncheck.core.text import Text, Voice
from betoncheck.figures.figure import Chart, Sketch, rectangle
from betoncheck.figures.svg import to_svg
from tests.support import run

ON_SCREEN_ONLY = {"hoverinfo", "hovertext", "hovermode", "fixedrange", "simplify"}
# What the drawing takes for granted instead of reading it. A figure may hold these values and no others.
GRANTED = {
    "paper_bgcolor": ["white"],
    "plot_bgcolor": ["white"],
    "legend": [{"orientation": "h", "x": 0, "y": 1.02, "yanchor": "bottom", "traceorder": "normal"}],
    "barmode": ["relative"],
    "automargin": [True],
    "standoff": [8],
    "ticklabelstandoff": [3],
    "exponentformat": ["none", "power"],
    "axref": ["x"],
    "ayref": ["y"],
    "arrowhead": [2],
    "size": [12],
}
# Read only where there is something to draw with them.
WHEN_NEEDED = {"family", "gridcolor", "zeroline", "zerolinecolor", "zerolinewidth", "showgrid"}


class Watched(dict):
    """Notes which of its keys are read."""

    def __init__(self, data):
        super().__init__({key: watched(value) for key, value in data.items()})
        self.read = set()

    def __getitem__(self, key):
        self.read.add(key)
        return super().__getitem__(key)

    def get(self, key, default=None):
        self.read.add(key)
        return super().get(key, default)


def watched(data):
    if isinstance(data, list):
        return [watched(item) for item in data]
    return Watched(data) if isinstance(data, dict) else data


def unread(data):
    for item in data if isinstance(data, list) else ():
        yield from unread(item)
    for key, value in data.items() if isinstance(data, dict) else ():
        if key in data.read:
            yield from unread(value)
        elif key not in ON_SCREEN_ONLY | WHEN_NEEDED and value not in GRANTED.get(key, ()):
            yield key


def drawn(figure, lang="en"):
    return ElementTree.fromstring(to_svg(figure.to_json(Voice(lang, html=True)), 400, "figure"))


def words(svg):
    return {"".join(text.itertext()).rstrip("\u200b"): text for text in svg.iter("text")}


def runs(svg, **look):
    (found,) = (path for path in svg.iter("path") if look.items() <= path.attrib.items())
    return [
        [(float(x), float(y)) for x, y in re.findall(r"(-?[\d.]+),(-?[\d.]+)", run)]
        for run in found.get("d").split("M")[1:]
    ]


@pytest.mark.parametrize("found", all_calculators(), ids=lambda found: found.kind)
def test_all_that_the_calculators_figures_use_is_drawn(found):
    for index in range(len(found.examples)):
        for drawing in sheet_of(run(found.kind, index=index)).drawings:
            if drawing.on_request:
                continue
            figure = watched(drawing.build().to_json(Voice("nl", html=True)))
            svg = to_svg(figure, 400, "figure")
            assert not set(unread(figure)), drawing.key
            assert not re.search(r"\b(nan|inf)\b|&lt;/?\w+>", svg), drawing.key
            assert any(path.get("d") for path in ElementTree.fromstring(svg).iter("path"))


def test_a_feature_that_is_not_drawn_is_noticed():
    chart = Chart(None, None)
    chart.line([(0, 0), (1, 1)])
    chart.traces[0]["line"]["shape"] = "spline"
    figure = watched(chart.to_json(Voice(html=True)))
    to_svg(figure, 400, "figure")
    assert list(unread(figure)) == ["shape"]
    chart.traces[0]["type"] = "heatmap"
    with pytest.raises(ValueError, match="heatmap"):
        drawn(chart)


def test_points_lie_at_their_ticks_on_linear_and_log_axes():
    chart = Chart(Text.same("t"), Text.same("w"), log_x=True, x_range=(1, 1000), y_range=(1, 0))
    chart.line([(10, 0.2), (100, 0.8), None, (0, 0.5), (1000, 1), (500, 1)], colour="red")
    svg = drawn(chart, "nl")
    (first, second), rest = runs(svg, stroke="red")
    ticks = words(svg)
    assert [first[0], second[0]] == [float(ticks[label].get("x")) for label in ("10¹", "10²")]
    heights = [float(ticks[label].get("y")) - 0.35 * 12 for label in ("0,2", "0,8")]
    assert [first[1], second[1]] == pytest.approx(heights, abs=0.11)
    assert first[1] < second[1]
    assert len(rest) == 2


def test_a_sketch_is_to_scale():
    sketch = Sketch()
    sketch.area(rectangle(0, 0, 100, 700), fill="red")
    ((corner, right, far, *_),) = runs(drawn(sketch), fill="red")
    assert (right[1] - far[1]) / (right[0] - corner[0]) == pytest.approx(7, rel=0.005)


def test_bars_stack_by_sign():
    chart = Chart(None, None)
    for value, colour in ((2, "red"), (-1, "blue"), (3, "green")):
        chart.bars([value], colour=colour, horizontal=True)
    chart.categories(["one"], horizontal=True)
    svg = drawn(chart)
    red, blue, green = ([x for x, _ in runs(svg, fill=colour)[0][:2]] for colour in ("red", "blue", "green"))
    assert red[0] == blue[0] > blue[1] and green[0] == red[1]
    assert (green[1] - green[0]) / (red[1] - red[0]) == pytest.approx(1.5, rel=0.005)


@pytest.mark.parametrize("points", [[], [(0, 0)], [(5, 1e12), (5, 1e12)], [(1, float("nan"))]])
def test_a_chart_without_extent_still_has_axes(points):
    chart = Chart(None, None, from_zero=True)
    chart.markers(points)
    assert len(words(drawn(chart))) >= 3


@pytest.mark.parametrize("name", ["<img src=x onerror=alert(1)>", "$x^2$", "<sub>a</sub>&amp;"])
def test_names_stay_text(name):
    chart = Chart(Text.same("σ_n"), None)
    chart.bars([1], name)
    chart.categories([name])
    chart.label((0, 0.5), name)
    svg = drawn(chart)
    assert {node.tag for node in svg.iter()} == {"svg", "path", "text", "tspan"}
    assert [text.text for text in svg.iter("text")].count(name) == 3
    assert words(svg)["σn"][0].text == "n"
