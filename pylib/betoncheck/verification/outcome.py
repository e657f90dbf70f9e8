"""The outcome of the reference cases, as the page and the command line show it."""

from dataclasses import asdict
from typing import Any

from betoncheck.calculators import all_calculators
from betoncheck.core.calculator import Calculator
from betoncheck.core.numbers import show
from betoncheck.core.sheet import Progress
from betoncheck.core.text import Text, Voice

from .compare import Comparison, compare, reference_cases
from .findings import phrase
from .labels import quantity_at

BASES: dict[str, tuple[Text, Text]] = {
    "published": (
        Text("Published", "Gepubliceerd"),
        Text(
            "Printed in a source document, and confirmed by a separate recomputation.",
            "Afgedrukt in een brondocument, en bevestigd door een afzonderlijke herberekening.",
        ),
    ),
    "peer": (
        Text("Other programs", "Andere programma's"),
        Text("The output of another program.", "De uitvoer van een ander programma."),
    ),
    "recomputed": (
        Text("Recomputed", "Herberekend"),
        Text(
            "Worked out from the formulas by model-written scripts, where the source prints no figure or a wrong "
            "one. They show that the method is programmed as described, not that the method is right.",
            "Uit de formules berekend met scripts die door een taalmodel zijn geschreven, waar de bron geen of een "
            "fout getal geeft. Ze tonen dat de methode is geprogrammeerd zoals beschreven, niet dat zij juist is.",
        ),
    ),
}
"""Where expected figures come from: a title and what it means."""

FIGURE_COLUMNS = (
    Text("Figure", "Grootheid"),
    Text("Expected", "Verwacht"),
    Text("Ours", "Berekend"),
    Text("Tolerance", "Tolerantie"),
    Text("Difference", "Verschil"),
)
"""A figure's `shown` has the cells under all but the first."""

_DIGITS = 7


def verify_all(voice: Voice, progress: Progress) -> list[dict[str, Any]]:
    """Every reference case, with `ok` and its compared `figures`."""
    calculators = {found.kind: found for found in all_calculators()}
    cases, outcomes = reference_cases(), []
    for done, case in enumerate(cases):
        progress(done, len(cases))
        outcomes.append(_verified(case, calculators[case["calculation"]["kind"]], voice))
    return outcomes


def _verified(case: dict[str, Any], calculator: Calculator[Any], voice: Voice) -> dict[str, Any]:
    figures = [_figure(comparison, calculator, voice) for comparison in compare(case)]
    words = {key: voice(phrase([case[key], dutch])) for key, dutch in case["nl"].items()}
    stored = {key: value for key, value in case.items() if key != "nl"}
    return stored | words | {"ok": all(figure["ok"] for figure in figures), "figures": figures}


def _figure(figure: Comparison, calculator: Calculator[Any], voice: Voice) -> dict[str, Any]:
    quantity = quantity_at(figure.path, calculator).describe(voice)
    cells = (
        _cell(figure.expected, voice),
        Text("missing", "ontbreekt") if figure.missing else _cell(figure.actual, voice),
        f"±{_cell(figure.tolerance, voice)}" if figure.tolerance else Text("exact", "exact"),
        show(figure.difference, voice.lang, 2),
    )
    named = {key: quantity[key] for key in ("label", "symbol", "unit")}
    return asdict(figure) | named | {"shown": [voice.plain(cell) for cell in cells]}


def _cell(value: object, voice: Voice) -> str:
    match value:
        case None:
            return Text("none", "geen")
        case bool():
            return Text("yes", "ja") if value else Text("no", "nee")
        case int() | float():
            return show(value, voice.lang, _DIGITS)
    return str(value)
