"""Whatever a table looks like, it gives its own numbers, a question or a refusal."""

import csv
import io
import itertools
import json
import random
import zipfile
from contextlib import suppress

import pytest
from hypothesis import strategies as st

from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Voice
from tests.properties.strategies import holds_for
from tests.tables.support import FIXTURES, KEYS, read, tuples
from tests.tables.test_workbooks import altered

ENCODINGS = ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")
STYLES = [(".", t) for t in ("", ",", " ", "'", "\u00a0")] + [(",", t) for t in ("", ".", " ", "\u202f")]
TEXTS = [path.read_bytes() for path in sorted(FIXTURES.iterdir()) if path.suffix != ".xlsx"]
WORKBOOK = (FIXTURES / "libreoffice.xlsx").read_bytes()
PIECES = [*(bytes([byte]) for byte in b'\0\t\n\r ",.;-/[]()<>e019\xff'), b"", b"N", b"kN", b"1e400", b"max"]
EDITS = st.lists(
    st.tuples(st.floats(0, 1), st.integers(0, 12), st.sampled_from(PIECES)), min_size=1, max_size=5
)


def written(loads, decimals, separator, style, minus):
    marks = str.maketrans({".": style[0], ",": style[1], "-": minus})
    file = io.StringIO()
    rows = [[*load[:2], *(f"{value:,.{decimals}f}".translate(marks) for value in load[2:])] for load in loads]
    csv.writer(file, delimiter=separator).writerows([["member", "name", *KEYS], *rows])
    return file.getvalue()


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_random_loads_come_back_in_every_style(encoding):
    rng, asked, cases = random.Random(encoding), 0, 0
    for separator, style, minus, decimals in itertools.product(",;\t", STYLES, "-−–", (0, 1, 3)):
        size = 10 ** rng.randint(1, 6)
        loads = [
            (str(n), f"é {n}, a;b", *(round(rng.uniform(-size, size), decimals) for _ in KEYS))
            for n in range(rng.randint(1, 3))
        ]
        text = written(loads, decimals, separator, style, minus)
        if encoding == "cp1252":
            text = text.replace("−", "–").replace("\u202f", "\u00a0")
        table = read(text.encode(encoding))
        cases += 1
        if table.dialogue.questions:
            asked += 1
            assert (list(table.dialogue.questions), table.loads) == (["decimal"], [])
            table = read(text.encode(encoding), {"decimal": "point" if style[0] == "." else "comma"})
        assert tuples(table) == loads, text
    assert 0 < asked < cases / 3


def edited(data, edits):
    for share, length, piece in edits:
        at = int(share * len(data))
        data = data[:at] + piece + data[at + length :]
    return data


def assert_read_or_refused(data, kind=None):
    with suppress(Refusal):
        table = read(data, kind=kind)
        dialogue = table.dialogue
        assert bool(table.loads) == dialogue.settled
        said = [
            *dialogue.warnings,
            *dialogue.notes,
            *dialogue.questions.values(),
            *(e.message for e in dialogue.errors),
        ]
        json.dumps([table.loads, Voice("nl", html=True).deep(said)], allow_nan=False)


@holds_for(st.sampled_from(TEXTS), EDITS, st.sampled_from([None, "column", "beam", "pile", "column-fire"]))
def test_damaged_text_never_crashes(data, edits, kind):
    assert_read_or_refused(edited(data, edits), kind)


@holds_for(
    st.lists(st.sampled_from([*PIECES, b"N_Ed", b"My", b"state", b"Bar/Case", b"\n", b";"]), max_size=30)
)
def test_any_text_never_crashes(pieces):
    assert_read_or_refused(b"".join(pieces))


@holds_for(st.sampled_from([None, *zipfile.ZipFile(io.BytesIO(WORKBOOK)).namelist()]), EDITS)
def test_a_damaged_workbook_never_crashes(part, edits):
    assert_read_or_refused(
        altered(WORKBOOK, part, lambda xml: edited(xml, edits)) if part else edited(WORKBOOK, edits)
    )
