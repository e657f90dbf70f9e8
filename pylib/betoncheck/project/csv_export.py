"""Tables as CSV that a spreadsheet opens as meant, and in which text stays text."""

import csv
import io
import math
from collections.abc import Iterable

from betoncheck.core.numbers import Lang
from betoncheck.core.text import Voice

Cell = str | float | bool | None

_FORMULA_SIGNS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def csv_text(rows: Iterable[Iterable[Cell]], lang: Lang = "en") -> str:
    """The rows for Excel in that language: Dutch has semicolons and decimal commas. Store it as UTF-8.

    It starts with a byte-order mark, without which Excel misreads Greek letters. A `Text` is translated.
    """
    voice, out = Voice(lang), io.StringIO()
    writer = csv.writer(out, delimiter=";" if lang == "nl" else ",")
    writer.writerows([_cell(cell, voice) for cell in row] for row in rows)
    return "\ufeff" + out.getvalue()


def _cell(cell: Cell, voice: Voice) -> str:
    if isinstance(cell, str):
        return _as_text(voice(cell))
    if isinstance(cell, bool):
        return str(int(cell))
    if cell is None or not math.isfinite(cell):
        return ""
    number = f"{cell + 0.0:.12g}"
    return number.replace(".", ",") if voice.lang == "nl" else number


def _as_text(words: str) -> str:
    """An apostrophe keeps a spreadsheet from running the words as a formula."""
    risky = words.startswith(("\t", "\r", "\n")) or words.lstrip().startswith(_FORMULA_SIGNS)
    return f"'{words}" if risky else words
