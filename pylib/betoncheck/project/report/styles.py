"""The report's style sheet, and the margins of its printed pages."""

import re
from collections.abc import Sequence
from functools import cache
from importlib.resources import files

from betoncheck._version import __version__
from betoncheck.core.text import Text, Voice

SCOPE = "betoncheck-report"
_SHEETS = ("report.css", "parts.css", "formula.css")
_LONGEST_HEADING = 55


@cache
def scoped_style() -> str:
    """The rules of the style sheets, confined to the report so that a notebook keeps its own looks."""
    folder = files("betoncheck.project.report")
    source = "".join((folder / name).read_text("utf-8") for name in _SHEETS)
    source = " ".join(re.sub(r"/\*.*?\*/", "", source, flags=re.DOTALL).split())
    return "".join(
        f"{','.join(map(_scoped, selectors.split(',')))}{{{declarations.strip()}}}\n"
        for selectors, declarations in re.findall(r"([^{}]+)\{([^{}]*)\}", source)
    )


def _scoped(selector: str) -> str:
    return f".{SCOPE} {selector.strip()}".removesuffix(" :scope")


def page_style(title: str, date: str, names: Sequence[str], voice: Voice) -> str:
    """A4 with running heads. The pages named `calculation-1` and so on carry these `names`."""
    page, of = (
        _string(Voice(voice.lang)(word)) for word in (Text("Page ", "Pagina "), Text(" of ", " van "))
    )
    margins = {
        "top-left": _string(title),
        "top-right": '""',
        "bottom-left": _string(f"betoncheck {__version__} · {date}"),
        "bottom-right": f"{page} counter(page) {of} counter(pages)",
    }
    boxes = "".join(
        f"@{place}{{content:{content};font:8pt Arial,Helvetica,sans-serif;color:#58636f}}"
        for place, content in margins.items()
    )
    named = "".join(
        f"@page calculation-{number}{{@top-right{{content:{_string(f'{number}. {name}')}}}}}\n"
        for number, name in enumerate(names, 1)
    )
    return f"@page{{size:A4;margin:18mm 14mm 18mm 18mm;{boxes}}}\n{named}"


def _string(words: str) -> str:
    """A CSS string in which nothing can end the string, the rule or the style element."""
    if len(words) > _LONGEST_HEADING:
        words = words[: _LONGEST_HEADING - 1] + "…"
    return '"' + re.sub(r"[^A-Za-z0-9]", lambda match: f"\\{ord(match[0]):06x}", words) + '"'
