"""Operations that write the report of a project."""

from typing import Any

from betoncheck.project.report import write_report

from . import Request


def document(request: Request, project: dict[str, Any], short: bool) -> dict[str, str]:
    """The report as a file of its own."""
    report = write_report(project, request.voice.lang, short=short, progress=request.progress)
    return {"title": report.title, "html": report.document()}


def printable(request: Request, project: dict[str, Any], short: bool) -> dict[str, str]:
    """The report in parts, which the page takes in to print them."""
    report = write_report(project, request.voice.lang, short=short, progress=request.progress)
    return {"title": report.title, "html": report.content, "page_style": report.page_style}
