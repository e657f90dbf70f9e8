"""Parts of a generated Markdown page."""

import re
from collections.abc import Sequence

GENERATED = "<!-- Written by `python build.py docs` from pylib/betoncheck/{origin}. Edit it there. -->"


def literal(text: str) -> str:
    """Markdown that shows `text`, and keeps its `code`."""
    return re.sub(r"`[^`]*`|([*]|<(?=\w))", lambda found: "\\" + found[1] if found[1] else found[0], text)


def table(columns: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """Without the columns that are empty in every row."""
    used = [index for index in range(len(columns)) if any(row[index] for row in rows)]
    lines = (
        " | ".join(literal(row[index]).replace("|", "\\|") for index in used)
        for row in (columns, ["---"] * len(columns), *rows)
    )
    return "\n".join(f"| {line} |" for line in lines)


def page(origin: str, *parts: str) -> str:
    return "\n\n".join([GENERATED.format(origin=origin), *filter(None, parts)]) + "\n"
