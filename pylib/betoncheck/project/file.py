"""Reads a project file. Its calculations are kept as they are: each is validated when it runs."""

import json
import math
import re
from collections import Counter
from typing import Any

from betoncheck.core.refusal import Refusal, unknown_name
from betoncheck.core.text import Text

from .decoding import decode

FORMAT = 1
MOST_BYTES = 20_000_000
MOST_DEPTH = 32
MOST_CALCULATIONS = 2000

_TEXTS = ("title", "author", "written_by")
_KEYS = ("format", *_TEXTS, "calculations")
_ALL_BUT_BRACKETS = re.compile(r'"(?:[^"\\]++|\\.)*+"?|[^"\[\]{}]++', re.DOTALL)


def _refuse(en: str, nl: str, **arguments: object) -> Refusal:
    return Refusal("file", Text(en, nl, **arguments))


def read_project(data: bytes) -> dict[str, Any]:
    if len(data) > MOST_BYTES:
        raise _refuse(
            "The file is larger than {n} MB.", "Het bestand is groter dan {n} MB.", n=MOST_BYTES // 10**6
        )
    project = _parse(decode(data).strip())
    if not isinstance(project, dict) or "format" not in project:
        raise _refuse(
            "This is not a betoncheck project: it needs “format” and “calculations”.",
            "Dit is geen betoncheck-project: daarin staan “format” en “calculations”.",
        )
    _require_known_format(project["format"])
    for key, value in project.items():
        if key not in _KEYS:
            raise Refusal("file", unknown_name(key, _KEYS))
        if key in _TEXTS and not isinstance(value, str):
            raise _refuse("“{key}” must be a text.", "“{key}” moet een tekst zijn.", key=key)
    if not isinstance(project.get("calculations"), list):
        raise _refuse(
            "This is not a betoncheck project: “calculations” must be a list.",
            "Dit is geen betoncheck-project: “calculations” moet een lijst zijn.",
        )
    if len(project["calculations"]) > MOST_CALCULATIONS:
        raise _refuse(
            "The project has more than {n} calculations.",
            "Het project heeft meer dan {n} berekeningen.",
            n=MOST_CALCULATIONS,
        )
    return project


def _require_known_format(number: object) -> None:
    if isinstance(number, bool) or not isinstance(number, int | float) or number < 1 or number % 1:
        raise _refuse("“format” must be the number {n}.", "“format” moet het getal {n} zijn.", n=FORMAT)
    if number > FORMAT:
        raise _refuse(
            "The file has a newer format ({found}) than this version reads ({n}). Update betoncheck.",
            "Het bestand heeft een nieuwer formaat ({found}) dan deze versie leest ({n}). Werk betoncheck bij.",
            found=number,
            n=FORMAT,
        )


def _parse(text: str) -> Any:
    if not text:
        raise _refuse("The file is empty.", "Het bestand is leeg.")
    if text[0] not in "{[":
        raise _refuse(
            "This is not a betoncheck project: it is not JSON.",
            "Dit is geen betoncheck-project: het is geen JSON.",
        )
    left_open = _depth_at_end(text)
    try:
        return json.loads(
            text, object_pairs_hook=_object, parse_constant=str, parse_float=_float, parse_int=_int
        )
    except json.JSONDecodeError as error:
        if left_open > 0 and (error.msg.startswith("Unterminated") or error.pos >= len(text) - 6):
            raise _refuse(
                "The file is cut off: it ends too early.", "Het bestand is afgebroken: het eindigt te vroeg."
            ) from None
        raise _refuse(
            "The file is not valid JSON at line {line}, column {column}.",
            "Het bestand is geen geldige JSON op regel {line}, kolom {column}.",
            line=error.lineno,
            column=error.colno,
        ) from None


def _depth_at_end(text: str) -> int:
    """Refuses deep nesting before the parser meets it, since that would overflow the browser's stack."""
    depth = 0
    for bracket in _ALL_BUT_BRACKETS.sub("", text):
        depth += 1 if bracket in "{[" else -1
        if depth > MOST_DEPTH:
            raise _refuse(
                "The file is nested more than {n} levels deep.",
                "Het bestand is meer dan {n} niveaus diep genest.",
                n=MOST_DEPTH,
            )
        if depth < 0:
            break
    return depth


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        key = Counter(key for key, _ in pairs).most_common(1)[0][0]
        raise _refuse(
            "“{key}” is given twice in one place.",
            "“{key}” staat twee keer op dezelfde plaats.",
            key=key[:60],
        )
    return found


# A number that no float can hold stays a text, like NaN and Infinity, and is then refused with its field.


def _float(literal: str) -> float | str:
    value = float(literal)
    return value if math.isfinite(value) else literal


def _int(literal: str) -> int | str:
    return int(literal) if len(literal) < 300 else literal
