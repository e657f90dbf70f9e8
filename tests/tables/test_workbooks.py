"""Reading .xlsx."""

import datetime
import io
import zipfile

import pytest

from betoncheck.core.refusal import Refusal
from betoncheck.project.tables import workbook as reader
from tests.tables.support import FIXTURES, KEYS, LOADS, read, tuples, values, workbook

ROWS = [("member", "name", *KEYS), *((int(member), int(name), *rest) for member, name, *rest in LOADS)]
SHEET = "xl/worksheets/sheet1.xml"


def altered(data, path, change):
    file = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(data)) as source,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as copy,
    ):
        for name in source.namelist():
            copy.writestr(name, change(source.read(name)) if name == path else source.read(name))
    return file.getvalue()


def test_openpyxl_and_libreoffice_read_alike():
    by_openpyxl = read(workbook(Cover=[["Project"]], Loads=[["Title"], [], *ROWS]))
    by_libreoffice = read((FIXTURES / "libreoffice.xlsx").read_bytes())
    assert tuples(by_openpyxl) == tuples(by_libreoffice) == LOADS
    assert "Only the sheet “Loads” is read." in by_openpyxl.dialogue.notes


def test_several_sheets_with_loads_need_a_choice():
    data = workbook(A=ROWS, B=[["N_Ed"], [5]])
    assert list(read(data).dialogue.questions) == ["sheet"]
    assert values(data, {"sheet": "B"}) == [{"N_Ed": 5}]
    with pytest.raises(Refusal, match="Unknown name"):
        read(data, {"sheet": "C"})


def test_numbers_are_never_doubtful_but_text_is():
    assert values(workbook(A=[[None, "N_Ed"], [None, 1.234]])) == [{"N_Ed": 1.234}]
    assert list(read(workbook(A=[["N_Ed", "M_Edy"], ["1.234", 2.5]])).dialogue.questions) == ["decimal"]


@pytest.mark.parametrize("cell", [datetime.date(2024, 5, 1), True, "=A1*2", "#DIV/0!"])
def test_what_only_looks_like_a_number(cell):
    faults = read(workbook(A=[["name", "N_Ed"], ["a", 1], [], ["b", cell]])).dialogue.faults
    assert [fault.field for fault in faults] == ["B4"]


def test_prefixes_rich_text_and_cells_without_a_reference():
    xml = (
        '<x:worksheet xmlns:x="urn:x"><x:sheetData><x:row><x:c t="inlineStr"><x:is><x:r><x:t>N</x:t></x:r>'
        "<x:r><x:t>Ed</x:t></x:r><x:rPh><x:t>en</x:t></x:rPh></x:is></x:c></x:row>"
        "<x:row><x:c><x:f>2*4</x:f><x:v>8</x:v></x:c></x:row></x:sheetData></x:worksheet>"
    )
    assert values(altered(workbook(A=ROWS), SHEET, lambda _: xml)) == [{"N_Ed": 8}]


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda data: data[:-40], "damaged"),
        (lambda data: altered(data, SHEET, lambda xml: xml[:-200]), "damaged"),
        (lambda data: altered(data, SHEET, lambda xml: b'<!DOCTYPE x [<!ENTITY a "b">]>' + xml), "damaged"),
        (lambda data: altered(data, SHEET, lambda xml: b"<!--" + b"x" * 3_000_000 + b"-->" + xml), "damaged"),
        (lambda data: altered(data, "_rels/.rels", lambda xml: b"<a/>"), "damaged"),
        (lambda data: altered(data, SHEET, lambda xml: xml.replace(b'"F4"', b'"XFD4"')), "too large"),
        (lambda data: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(500), "old .xls"),
    ],
)
def test_refusals(damage, words):
    with pytest.raises(Refusal, match=words):
        read(damage(workbook(A=ROWS)))


def test_the_unpacked_size_is_capped(monkeypatch):
    monkeypatch.setattr(reader, "MOST_UNPACKED_BYTES", 10**6)
    with pytest.raises(Refusal, match="larger than 1 MB"):
        read(altered(workbook(A=ROWS), SHEET, lambda xml: xml + b" " * 10**6))
