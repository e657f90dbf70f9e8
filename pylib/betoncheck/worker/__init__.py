"""The page's door: a JSON request in, a JSON answer out.

The request `{"op": "calculation.summaries", "lang": "nl", ...}` calls the function `summaries` of the module
`calculation` in this package, with a `Request` and the other entries as keywords. Modules load on first use.
"""

import json
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from betoncheck._version import __version__
from betoncheck.calculators import all_calculators
from betoncheck.core.calculator import CATEGORY_NAMES
from betoncheck.core.editions import ANNEX_NAMES, CODE_NAMES, SECOND_GENERATION
from betoncheck.core.numbers import Lang
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Progress
from betoncheck.core.text import Voice


@dataclass(frozen=True)
class Request:
    voice: Voice
    """The user's language, as markup."""
    progress: Progress


def handle(request: str, progress: Progress) -> str:
    """Answers `{"value": ...}`, or `{"error": message}` in plain text."""
    voice = Voice()
    try:
        arguments = json.loads(request)
        voice = Voice(arguments.pop("lang", "en"), html=True)
        module, _, function = arguments.pop("op").partition(".")
        operation = getattr(import_module(f"{__name__}.{module}"), function)
        return json.dumps({"value": operation(Request(voice, progress), **arguments)}, allow_nan=False)
    except Refusal as refusal:
        return json.dumps({"error": voice.plain(refusal.errors[0].message)})
    except Exception as fault:
        return json.dumps({"error": f"{type(fault).__name__}: {fault}"})


def catalogue(lang: Lang) -> dict[str, Any]:
    """All that the page needs to show its forms. The build stores it, so they appear before Python runs."""
    voice = Voice(lang, html=True)
    return {
        "version": __version__,
        "codes": [
            {"value": code, "label": voice.plain(label), "second_generation": code in SECOND_GENERATION}
            for code, label in CODE_NAMES.items()
        ],
        "annexes": [{"value": annex, "label": voice.plain(label)} for annex, label in ANNEX_NAMES.items()],
        "categories": [{"value": key, "label": voice.plain(label)} for key, label in CATEGORY_NAMES.items()],
        "calculators": [calculator.describe(voice) for calculator in all_calculators()],
        "projects": [example.project(voice) for found in all_calculators() for example in found.projects],
    }
