"""Where the sources are wrong, and which rules are not confirmed against the standard.

There is one JSON file for each kind, and `common.json` for what they share. A phrase in them is a pair
`[English, Dutch]`, or one string if it reads the same in both.
"""

import json
from dataclasses import dataclass
from importlib.resources import files

from betoncheck.calculators import all_calculators
from betoncheck.core.text import Text

COMMON = "common"

SOURCES = {
    "groos": Text.same(
        "A. Groos, Vergelijkingsonderzoek pons- en kolomcapaciteit volgens huidige en nieuwe Eurocode 2 (Beton)"
    ),
    "theorie": Text(
        "Theorie betonconstructies (no author given)", "Theorie betonconstructies (zonder auteur)"
    ),
    "vidimlic": Text(
        "I. Vidimlić and R. Kleijn, Standaardiseren ontwerpproces ronde betonnen doorsneden",
        "I. Vidimlić en R. Kleijn, Standaardiseren ontwerpproces ronde betonnen doorsneden",
    ),
    "huisman": Text(
        "W. Huisman and R. Moerkerke, Stabiliteit bestaande hoogbouw bij uitbreiding met uitkragende constructies",
        "W. Huisman en R. Moerkerke, Stabiliteit bestaande hoogbouw bij uitbreiding met uitkragende constructies",
    ),
    "febelcem": Text.same("FEBELCEM, Hoe ontwerpen en berekenen met Eurocode 2?"),
    "software": Text("Programs and libraries", "Programma's en bibliotheken"),
}

ABOUT_ERRORS = Text(
    "These are the places where betoncheck departs from its sources. The corrected figures were "
    "recomputed by model-written scripts; the authors have not confirmed them.",
    "Op deze plaatsen wijkt betoncheck van zijn bronnen af. De verbeterde getallen zijn "
    "herberekend met scripts van een taalmodel; de auteurs hebben ze niet bevestigd.",
)
ABOUT_UNCONFIRMED = Text(
    "No text of any edition of the standard was opened. Rules, and their clause and paragraph numbers, come "
    "from secondary sources or from memory, which here means that of a language model. The rules below have "
    "the least support: look them up in the standard where they decide your design.",
    "Van geen enkele editie van de norm is de tekst ingezien. De regels, en hun artikel- en lidnummers, komen "
    "uit secundaire bronnen of uit het geheugen, en wel dat van een taalmodel. De regels hieronder zijn het "
    "zwakst onderbouwd: zoek ze op in de norm als ze uw ontwerp bepalen.",
)
ERROR_COLUMNS = {
    "where": Text("Where", "Waar"),
    "printed": Text("Printed", "Afgedrukt"),
    "right": Text("Right", "Juist"),
    "why": Text("Why", "Waarom"),
}


@dataclass(frozen=True)
class Topic:
    """The findings of one calculator, or those that all share."""

    kind: str
    title: Text
    errors: dict[Text, list[list[Text]]]
    """For each source, rows under `ERROR_COLUMNS`."""
    unconfirmed: list[Text]


def phrase(stored: str | list[str]) -> Text:
    return Text.same(stored) if isinstance(stored, str) else Text(*stored)


def topics() -> list[Topic]:
    shared = _topic(COMMON, Text("All calculators", "Alle berekeningen"))
    return [shared, *(_topic(found.kind, found.title) for found in all_calculators())]


def _topic(kind: str, title: Text) -> Topic:
    path = files(__name__) / f"{kind}.json"
    stored = json.loads(path.read_text(encoding="utf-8")) if path.is_file() else {}
    errors = {
        SOURCES[source]: [[phrase(error[column]) for column in ERROR_COLUMNS] for error in listed]
        for source, listed in stored.get("errors", {}).items()
    }
    return Topic(kind, title, errors, [phrase(rule) for rule in stored.get("unconfirmed", ())])
