"""From the bytes of a file or a paste to its cells. The content decides the format, not the file's name."""

from itertools import islice

from betoncheck.core.refusal import Refusal, unknown_name
from betoncheck.core.sheet import Progress
from betoncheck.core.text import Text
from betoncheck.project.decoding import decode

from .delimited import read_delimited
from .grid import HEAD_ROWS, MOST_BYTES, Grid, collect, no_progress
from .header import header_score
from .workbook import Workbook

_ZIP = (b"PK\x03\x04", b"PK\x05\x06")
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


def read_grid(data: bytes, sheet: str | None = None, progress: Progress = no_progress) -> Grid:
    """Without `sheet`, a workbook gives its first sheet that holds loads."""
    if len(data) > MOST_BYTES:
        message = Text("The table is larger than {n} MB.", "De tabel is groter dan {n} MB.")
        raise Refusal("file", message(n=MOST_BYTES // 10**6))
    if data.startswith(_OLD_OFFICE):
        message = Text(
            "This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, without a password.",
            "Dit is een oude .xls-werkmap, of een met een wachtwoord. Sla haar op als .xlsx of CSV, zonder wachtwoord.",
        )
        raise Refusal("file", message)
    if data.startswith(_ZIP):
        return _read_sheet(Workbook(data, progress), sheet)
    if sheet is not None:
        raise Refusal("sheet", Text("Only a workbook has sheets.", "Alleen een werkmap heeft bladen."))
    return read_delimited(decode(data), progress)


def _read_sheet(workbook: Workbook, sheet: str | None) -> Grid:
    names = tuple(workbook.sheets)
    if sheet is not None and sheet not in names:
        raise Refusal("sheet", unknown_name(sheet, names))
    heads = {name: list(islice(workbook.rows(name), HEAD_ROWS)) for name in names}
    likely = [name for name in names if header_score(heads[name])] or [name for name in names if heads[name]]
    if sheet is None:
        sheet = (likely or names)[0]
    rivals = tuple(name for name in likely if name != sheet)
    return Grid(collect(workbook.rows(sheet)), sheets=names, sheet=sheet, rivals=rivals)
