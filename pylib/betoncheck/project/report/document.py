"""The whole report: title, summary, a place to sign, and a chapter for each calculation."""

import time
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from betoncheck._version import __version__
from betoncheck.core.numbers import Lang
from betoncheck.core.result import Result
from betoncheck.core.sheet import Progress
from betoncheck.core.text import Text, Voice, escape
from betoncheck.project.run import run

from .chapter import Chapter, chapter
from .markup import State, cells, optional, table, tag
from .results import UNITY
from .styles import SCOPE, page_style, scoped_style

_STEPS_PER_CALCULATION = 100
_POLICY = "default-src 'none'; style-src 'unsafe-inline'"

_RESPONSIBLE = Text(
    "betoncheck is an aid. The engineer who uses it stays responsible for the design, and for checking the input "
    "and the result. A verdict covers only the checks listed, under the conditions stated with them.",
    "betoncheck is een hulpmiddel. De constructeur die het gebruikt, blijft verantwoordelijk voor het ontwerp en voor "
    "de controle van invoer en resultaat. Een oordeel geldt alleen voor de vermelde toetsen, onder de genoemde voorwaarden.",
)
_SHORT = Text(
    "This short form leaves out the steps, the national values from published sources, and most charts and tables.",
    "Deze korte versie laat de rekenstappen, de nationale waarden uit gepubliceerde bronnen en de meeste grafieken "
    "en tabellen weg.",
)
_COUNTS: dict[State, Text] = {
    "pass": Text("Passing: {n}.", "Voldoet: {n}."),
    "fail": Text("Failing: {n}.", "Voldoet niet: {n}."),
    "refused": Text("Refused: {n}.", "Geweigerd: {n}."),
    "calculated": Text("Without checks: {n}.", "Zonder toetsen: {n}."),
}


@dataclass(frozen=True)
class Report:
    title: str
    """Plain text."""
    lang: Lang
    content: str
    """HTML with its own scoped styles."""
    page_style: str
    """The `@page` rules, which only a whole document can hold."""
    states: Sequence[State]

    def document(self) -> str:
        """One self-contained file."""
        return (
            f'<!doctype html>\n<html lang="{self.lang}">\n<head>\n<meta charset="utf-8">\n'
            f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
            '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
            f"<title>{escape(self.title)}</title>\n"
            f"<style>{self.page_style}@media print{{body{{margin:0}}}}</style>\n"
            f"</head>\n<body>\n<main>{self.content}</main>\n</body>\n</html>\n"
        )


def write_report(
    project: Mapping[str, Any], lang: Lang = "en", *, short: bool = False, progress: Progress | None = None
) -> Report:
    """Runs the calculations of a project, one at a time so that only their text is kept."""
    voice, date = Voice(lang, html=True), time.strftime("%Y-%m-%d")
    calculations = project["calculations"]
    chapters = []
    for index, calculation in enumerate(calculations):
        share = _share(progress, index, len(calculations))
        share(0, 1)
        chapters.append(chapter(run(calculation, progress=share), voice, short=short))
    title = project.get("title", "").strip() or Voice(lang)(Text("Untitled project", "Naamloos project"))
    author = project.get("author", "").strip()
    parts = [
        _title_block(title, author, date, voice, short),
        _summary(chapters, voice),
        optional("p", voice(_SHORT) if short else ""),
        _signatures(author, voice),
        *(_numbered(found, number, short) for number, found in enumerate(chapters, 1)),
    ]
    running_heads = page_style(title, date, [] if short else [found.name for found in chapters], voice)
    return Report(title, lang, _scoped(parts, lang), running_heads, [found.state for found in chapters])


def notebook_html(result: Result) -> str:
    voice = Voice(html=True)
    found = chapter(result, voice, short=False)
    closing = tag("p", f"{voice(_RESPONSIBLE)} (betoncheck {__version__})", "caption")
    return _scoped([tag("h2", voice(found.name)), found.body, closing], voice.lang)


def _share(progress: Progress | None, index: int, count: int) -> Progress:
    """Progress within one calculation, reported as progress of the whole."""

    def report(done: int, total: int) -> None:
        if progress:
            progress(_STEPS_PER_CALCULATION * (index * total + done) // total, _STEPS_PER_CALCULATION * count)

    return report


def _scoped(parts: Sequence[str], lang: Lang) -> str:
    """The further classes keep a notebook's MathJax from reading a name such as `$x^2$` as a formula."""
    opening = f'<div class="{SCOPE} tex2jax_ignore mathjax_ignore" lang="{lang}">'
    return "\n".join([opening, tag("style", scoped_style()), *parts, "</div>"])


def _title_block(title: str, author: str, date: str, voice: Voice, short: bool) -> str:
    kind = Text("Calculation report", "Berekeningsrapport")
    kind = Text("{kind}, short form", "{kind}, korte versie", kind=kind) if short else kind
    facts = {
        Text("Author", "Auteur"): author or None,
        Text("Date", "Datum"): date,
        Text("Program", "Programma"): f"betoncheck {__version__}",
    }
    listed = (tag("div", tag("dt", voice(name)) + tag("dd", voice(fact))) for name, fact in facts.items())
    return tag("header", [tag("p", voice(kind), "basis"), tag("h1", voice(title)), tag("dl", listed)])


def _summary(chapters: Sequence[Chapter], voice: Voice) -> str:
    headings = (
        Text("No.", "Nr."),
        Text("Calculation", "Berekening"),
        Text("Governing", "Maatgevend"),
        UNITY,
        Text("Verdict", "Oordeel"),
    )
    numeric = (True, False, False, True, False)
    rows = [tag("tr", cells(_summary_row(found, n, voice), numeric)) for n, found in enumerate(chapters, 1)]
    counts = Counter(found.state for found in chapters)
    totals = " ".join(voice(words(n=counts[state])) for state, words in _COUNTS.items() if counts[state])
    return (
        tag("h2", voice(Text("Summary", "Samenvatting")))
        + tag("p", totals, "lead")
        + table([voice(heading) for heading in headings], numeric, rows, "summary")
    )


def _summary_row(found: Chapter, number: int, voice: Voice) -> list[str]:
    several = Text("{n} warnings", "{n} waarschuwingen", n=found.warnings)
    warnings = Text("1 warning", "1 waarschuwing") if found.warnings == 1 else several
    return [
        str(number),
        f'<a href="#calculation-{number}">{voice(found.name)}</a>{tag("small", found.basis)}',
        found.finding,
        optional("b", found.unity),
        found.verdict + (tag("small", voice(warnings)) if found.warnings else ""),
    ]


def _signatures(author: str, voice: Voice) -> str:
    headings = ("", Text("Name", "Naam"), Text("Date", "Datum"), Text("Signature", "Handtekening"))
    signers = {Text("Prepared by", "Opgesteld door"): author, Text("Checked by", "Gecontroleerd door"): ""}
    rows = [
        tag("tr", tag("th", voice(role)) + cells([voice(name), "", ""], [False] * 3))
        for role, name in signers.items()
    ]
    heading = tag("h2", voice(Text("Responsibility", "Verantwoordelijkheid")))
    form = table([voice(title) for title in headings], [False] * 4, rows, "signatures")
    return tag("section", [heading, tag("p", voice(_RESPONSIBLE)), form], "whole")


def _numbered(found: Chapter, number: int, short: bool) -> str:
    """In the full report a calculation has pages of its own, which carry its name."""
    pages = "" if short else f' style="page:calculation-{number}"'
    heading = tag("h2", f"{number}. {escape(found.name)}")
    return f'<article id="calculation-{number}"{pages}>{heading}{found.body}</article>'
