"""Reads the cells of an .xlsx workbook, as a stream and within limits."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from xml.parsers import expat

from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Progress
from betoncheck.core.text import Text

from .grid import MOST_CELLS, MOST_COLUMNS, MOST_UNPACKED_BYTES, Cell, Row, too_large

_CHUNK = 1 << 16
_LONGEST_TEXT = 1000
_LONGEST_TAG = 2_000_000
_MOST_ENTRIES = 100_000
_DATE_FORMATS = frozenset(map(str, (*range(14, 23), *range(27, 37), 45, 46, 47)))
_FORMAT_LITERALS = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|general|standaard', re.I)
_ESCAPED = re.compile(r"_x(00[0-9A-F]{2})_")

Attributes = dict[str, str]


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (
        zipfile.BadZipFile,
        zlib.error,
        expat.ExpatError,
        LookupError,
        ValueError,
        EOFError,
        OSError,
        RuntimeError,
        OverflowError,
    ):
        message = Text(
            "The workbook is damaged, or it is no .xlsx. Save it again as .xlsx or CSV.",
            "De werkmap is beschadigd of is geen .xlsx. Sla haar opnieuw op als .xlsx of CSV.",
        )
        raise Refusal("file", message) from None


class _Handler:
    """Takes the events of one XML part, and gathers the text of its `v` and `t` elements."""

    def __init__(self) -> None:
        self.text: list[str] = []
        self._taking = self._phonetic = False

    def start(self, tag: str, attributes: Attributes) -> None:
        tag = tag.rpartition(":")[2]
        if tag in ("v", "t"):
            self._taking = not self._phonetic
        elif tag == "rPh":
            self._phonetic = True
        else:
            self.opened(tag, attributes)

    def end(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if tag in ("v", "t"):
            self._taking = False
        elif tag == "rPh":
            self._phonetic = False
        else:
            self.closed(tag)

    def data(self, text: str) -> None:
        if self._taking:
            self.text.append(text)

    def taken(self) -> str:
        text = "".join(self.text)[:_LONGEST_TEXT]
        self.text.clear()
        return (_ESCAPED.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text).strip()

    def opened(self, tag: str, attributes: Attributes) -> None:
        """An element other than text starts."""

    def closed(self, tag: str) -> None:
        """An element other than text ends."""


class _Elements(_Handler):
    def __init__(self, wanted: tuple[str, ...]) -> None:
        super().__init__()
        self.wanted = wanted
        self.found: list[tuple[str, Attributes]] = []

    def opened(self, tag: str, attributes: Attributes) -> None:
        if tag in self.wanted:
            self.found.append((tag, {key.rpartition(":")[2]: value for key, value in attributes.items()}))
            if len(self.found) > _MOST_ENTRIES:
                raise too_large()


class _Strings(_Handler):
    def __init__(self) -> None:
        super().__init__()
        self.found: list[str] = []

    def closed(self, tag: str) -> None:
        if tag == "si":
            self.found.append(self.taken())
            if len(self.found) > MOST_CELLS:
                raise too_large()


class _Cells(_Handler):
    def __init__(self, strings: list[str], date_styles: set[str]) -> None:
        super().__init__()
        self.strings = strings
        self.date_styles = date_styles
        self.rows: list[Row] = []
        self._row = Row(0, [])
        self._column = -1
        self._cell: Attributes = {}
        self._formula = False

    def opened(self, tag: str, attributes: Attributes) -> None:
        if tag == "c":
            place = attributes.get("r")
            self._column = _column_index(place.rstrip("0123456789")) if place else self._column + 1
            self._cell, self._formula = attributes, False
        elif tag == "f":
            self._formula = True
        elif tag == "row":
            self._row, self._column = Row(int(attributes.get("r", self._row.number + 1)), []), -1

    def closed(self, tag: str) -> None:
        cells = self._row.cells
        if tag == "c" and (value := self._value(self.taken())) != "":
            if self._column >= MOST_COLUMNS:
                raise too_large()
            if self._column < len(cells):
                raise ValueError("cells out of order")
            cells.extend([""] * (self._column - len(cells)))
            cells.append(value)
        elif tag == "row" and cells:
            self.rows.append(self._row)

    def _value(self, text: str) -> Cell:
        """Dates, truth values and formulas without a result become text, so none passes for a force."""
        kind = self._cell.get("t", "n")
        if not text:
            return "=?" if self._formula and kind != "str" else ""
        if kind == "s":
            return self.strings[abs(int(text))]
        if kind == "b":
            return "TRUE" if text == "1" else "FALSE"
        if kind != "n":
            return text
        return f"#DATE {text}" if self._cell.get("s", "0") in self.date_styles else float(text)


@cache
def _column_index(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError("no cell reference")
    return sum((ord(one) - 64) * 26**place for place, one in enumerate(reversed(letters))) - 1


def _refuse_doctype(*_: object) -> None:
    raise ValueError("a workbook declares no entities")


class Workbook:
    def __init__(self, data: bytes, progress: Progress) -> None:
        self._progress = progress
        with _refusing_damage():
            self._archive = zipfile.ZipFile(io.BytesIO(data))
            self._check_size()
            book = self._related("")["officeDocument"].popitem()[1]
            parts = self._related(book)
            self.sheets = {
                sheet["name"]: parts["worksheet"][sheet["id"]]
                for _, sheet in self._elements(book, "sheet")
                if sheet["id"] not in parts.get("chartsheet", ())
            }
            """The path of each sheet, by name."""
            if not self.sheets:
                raise ValueError("no sheets")
            strings = _Strings()
            for path in parts.get("sharedStrings", {}).values():
                self._parse_all(path, strings)
            self._strings = strings.found
            self._date_styles = {n for path in parts.get("styles", {}).values() for n in self._dates(path)}

    def rows(self, sheet: str) -> Iterator[Row]:
        cells = _Cells(self._strings, self._date_styles)
        with _refusing_damage():
            for _ in self._parse(self.sheets[sheet], cells):
                yield from cells.rows
                cells.rows.clear()

    def _check_size(self) -> None:
        """zipfile never unpacks more of a part than the size that is declared here."""
        entries = self._archive.infolist()
        if sum(entry.file_size for entry in entries) > MOST_UNPACKED_BYTES:
            message = Text(
                "Unpacked, the workbook is larger than {n} MB. Save the sheet with the loads on its own.",
                "Uitgepakt is de werkmap groter dan {n} MB. Sla het blad met de belastingen apart op.",
            )
            raise Refusal("file", message(n=MOST_UNPACKED_BYTES // 10**6))
        if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in entries):
            raise ValueError("unknown compression")

    def _parse(self, path: str, handler: _Handler) -> Iterator[None]:
        """Yields after each piece, so that the caller can stop early."""
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = _refuse_doctype
        parser.StartElementHandler = handler.start
        parser.EndElementHandler = handler.end
        parser.CharacterDataHandler = handler.data
        size, done = self._archive.getinfo(path).file_size, 0
        with self._archive.open(path) as part:
            while piece := part.read(_CHUNK):
                parser.Parse(piece, False)
                done += len(piece)
                if done - parser.CurrentByteIndex > _LONGEST_TAG:
                    raise ValueError("a tag without an end, which expat would read again with each piece")
                if size > _CHUNK:
                    self._progress(done, size)
                yield
        parser.Parse(b"", True)
        yield

    def _parse_all(self, path: str, handler: _Handler) -> None:
        for _ in self._parse(path, handler):
            pass

    def _elements(self, path: str, *tags: str) -> list[tuple[str, Attributes]]:
        elements = _Elements(tags)
        self._parse_all(path, elements)
        return elements.found

    def _related(self, path: str) -> dict[str, dict[str, str]]:
        """The paths of the parts that this one refers to, by type and id."""
        folder, name = posixpath.split(path)
        parts: dict[str, dict[str, str]] = {}
        for _, link in self._elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship"):
            target = posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/")
            parts.setdefault(link["Type"].rpartition("/")[2], {})[link["Id"]] = target
        return parts

    def _dates(self, path: str) -> Iterator[str]:
        """The styles that show a number as a date: a spreadsheet makes 1 May of a typed 1.5."""
        formats, index = set(_DATE_FORMATS), None
        for tag, attributes in self._elements(path, "numFmt", "cellXfs", "xf"):
            if tag == "cellXfs":
                index = 0
            elif tag == "numFmt":
                if re.search("[dmyhs]", _FORMAT_LITERALS.sub("", attributes["formatCode"][:300]), re.I):
                    formats.add(attributes["numFmtId"])
            elif index is not None:
                if attributes.get("numFmtId") in formats:
                    yield str(index)
                index += 1
