"""Says in words what a path into a result stands for."""

from typing import Any

from betoncheck.core.calculator import Calculator
from betoncheck.core.formula import Quantity
from betoncheck.core.text import Text

_OF_THE_RESULT = {
    "ok": Text("The calculation passes", "De berekening voldoet"),
    "unity": Text("Governing unity check", "Maatgevende unity check"),
    "governing_load": Text("Governing load", "Maatgevende belasting"),
    "errors": Text("Input that is refused", "Invoer die wordt geweigerd"),
}
_OF_A_CHECK = {
    "unity": Text("{check}: unity check", "{check}: unity check"),
    "ok": Text("{check}: passes", "{check}: voldoet"),
    "counts": Text("{check}: counts in the verdict", "{check}: telt mee in het oordeel"),
    "load": Text("{check}: governing load", "{check}: maatgevende belasting"),
    "group": Text("{check}: kind of check", "{check}: soort toets"),
}
_OF_A_PILE = {
    "n": (Text("Pile {pile}: number of bars", "Paal {pile}: aantal staven"), ""),
    "dia": (Text("Pile {pile}: bar diameter", "Paal {pile}: staafdiameter"), "mm"),
    "link_dia": (Text("Pile {pile}: link diameter", "Paal {pile}: beugeldiameter"), "mm"),
    "spacing": (Text("Pile {pile}: link spacing", "Paal {pile}: beugelafstand"), "mm"),
    "ok": (Text("Pile {pile}: passes", "Paal {pile}: voldoet"), ""),
}


def quantity_at(path: str, calculator: Calculator[Any]) -> Quantity:
    """A path that nothing declares is its own label."""
    label, unit = Text.same("{path}", path=path), ""
    checks = {check.name: check.label for check in reversed(calculator.checks)}
    match path.split("."):
        case ["values", name] if found := [value for value in calculator.values if value.name == name]:
            return found[0]
        case ["checks", name, part] if name in checks and part in _OF_A_CHECK:
            label = _OF_A_CHECK[part](check=checks[name])
        case ["piles", name, part] if part in _OF_A_PILE:
            template, unit = _OF_A_PILE[part]
            label = template(pile=name)
        case [name, *_] if name in _OF_THE_RESULT:
            label = _OF_THE_RESULT[name]
    return Quantity(path, unit, label, symbol="")
