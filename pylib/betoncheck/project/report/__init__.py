"""The report: HTML that prints on A4, and needs neither scripts nor a network."""

from .document import Report, notebook_html, write_report

__all__ = ["Report", "notebook_html", "write_report"]
