"""Writes the generated pages of docs/. It needs pylib/ on the path, which `python build.py docs` sees to."""

from collections.abc import Iterator
from pathlib import Path

from betoncheck.calculators import all_calculators
from betoncheck.core.text import ENGLISH
from betoncheck.verification import findings

from . import markdown
from .reference import reference_page
from .shell import ROOT

DOCS = ROOT / "docs"
_ORIGIN = "verification/findings"


def generated_pages() -> dict[Path, str]:
    pages = {
        DOCS / "reference" / f"{found.kind}.md": reference_page(found.describe(ENGLISH))
        for found in all_calculators()
    }
    return pages | {
        DOCS / "source-errors.md": markdown.page(_ORIGIN, *_source_errors()),
        DOCS / "not-confirmed.md": markdown.page(_ORIGIN, *_not_confirmed()),
    }


def _source_errors() -> Iterator[str]:
    yield from ("# Errors in the sources", findings.ABOUT_ERRORS)
    for topic in findings.topics():
        if topic.errors:
            yield _heading(topic)
        for source, rows in topic.errors.items():
            yield from (f"**{source}**", markdown.table([*findings.ERROR_COLUMNS.values()], rows))


def _not_confirmed() -> Iterator[str]:
    yield from ("# Not confirmed against the standard", findings.ABOUT_UNCONFIRMED)
    for topic in findings.topics():
        if topic.unconfirmed:
            yield _heading(topic)
            yield "\n".join(f"- {markdown.literal(rule)}" for rule in topic.unconfirmed)


def _heading(topic: findings.Topic) -> str:
    """The kind is the anchor, so that links outlast a change of title."""
    title = topic.title if topic.kind == findings.COMMON else f"[{topic.title}]({topic.kind}.md)"
    return f'<a id="{topic.kind}"></a>\n\n## {title}'


if __name__ == "__main__":
    for path, text in generated_pages().items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8", newline="\n")
