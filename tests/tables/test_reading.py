"""Text tables: what is understood, what is asked, and what is reported."""

import pytest

from betoncheck.core.refusal import Refusal
from betoncheck.project.tables.numbers import parse
from betoncheck.project.tables.reading import of_members
from tests.tables.support import FIXTURES, LOADS, read, tuples, values, warnings


@pytest.mark.parametrize("path", sorted(FIXTURES.iterdir()), ids=lambda path: path.name)
def test_every_layout_gives_the_same_loads(path):
    table = read(path.read_bytes())
    assert tuples(table) == LOADS
    assert not table.dialogue.warnings
    assert any("positive N" in note for note in table.dialogue.notes)


@pytest.mark.parametrize(
    ("cell", "with_point", "with_comma"),
    [
        ("1,234", 1234, 1.234),
        ("0,234", None, 0.234),
        ("1234,567", None, 1234.567),
        ("1.234.567", None, 1234567),
        ("−1\u202f234.5", -1234.5, None),
        ("1’234.5", 1234.5, None),
        ("12,5-", None, -12.5),
        ("(12)", -12, -12),
        ("1,5E+03", None, 1500),
        *(
            (bad, None, None)
            for bad in ("12 5", "1,23,4", "--1", "-1-", "nan", "inf", "1e999", "1_0", "-", "5 kN", "²")
        ),
    ],
)
def test_numbers(cell, with_point, with_comma):
    assert (parse(cell, "point"), parse(cell, "comma")) == (with_point, with_comma)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("N_Ed\n12,5\n", {"N_Ed": 12.5}),
        ("sep=;\nned;MEDY\n1,234;2,5", {"N_Ed": 1.234, "M_Edy": 2.5}),
        ('Tower, level 3; east\n\nname, N_Ed, M_Edy\r"a;b", "1,234", 2.5', {"N_Ed": 1234, "M_Edy": 2.5}),
        ("name;N_Ed [MN];V_Ed\n-;-;N\na;2;300", {"N_Ed": 2000, "V_Ed": 0.3}),
        ("name;N_Ed\n-;-\na;2", {"N_Ed": 2}),
        ("N_Ed （MN）\n2", {"N_Ed": 2000}),
        ("N_Ed in MN|M_Edy kNcm\n2|300", {"N_Ed": 2000, "M_Edy": 3}),
        (";MN;MNm\nname;N_Ed;M_Edy\na;2;3", {"N_Ed": 2000, "M_Edy": 3000}),
        ('name\t"Bending moment Mz\n[kN·m]"\na\t4', {"M_Edz": 4}),
        ("name;Moment (Mz) [kNm];Normaalkracht NEd\na;4;5", {"N_Ed": 5, "M_Edz": 4}),
        ("N_Ed [kips];M_Edy [kip-ft]\n1;1", {"N_Ed": 4.448222, "M_Edy": 1.355818}),
        ("N_Ed;toestand\n1;BGT quasi-blijvend", {"state": "quasi-permanent", "N_Ed": 1}),
    ],
)
def test_what_needs_no_choice(text, expected):
    assert values(text) == [pytest.approx(expected)]


@pytest.mark.parametrize(
    ("text", "choices", "expected"),
    [
        ("name;N [kN]\na;5", {"positive-n": "tension"}, {"N_Ed": -5}),
        ("N [kN];Vz [kN];My [kNm]\n5;1;2", {"positive-n": "tension"}, {"N_Ed": -5, "M_Edy": 2, "V_Ed": 1}),
        ("Tension is positive\nname;N_Ed\na;5", {"positive-n": "tension"}, {"N_Ed": -5}),
        ("N_Ed;M_Edy\n1,234;20", {"decimal": "point"}, {"N_Ed": 1234, "M_Edy": 20}),
        ("name,N_Ed\n1.5,1.234", {"decimal": "comma"}, {"N_Ed": 1234}),
        ("name;My\na;5", {"moment-unit": "MNm"}, {"M_Edy": 5000}),
        ("name;N_Ed [t]\na;1", {"force-unit": "tonf"}, {"N_Ed": 9.80665}),
        ("name;N_Ed [kNm]\na;1", {"force-unit": "kN"}, {"N_Ed": 1}),
        ("name;N_Ed [kN] (x1000)\na;1", {"force-unit": "MN"}, {"N_Ed": 1000}),
        ("N_Ed [MN];M_Edy\n1;2", {"moment-unit": "MNm"}, {"N_Ed": 1000, "M_Edy": 2000}),
        ("Eenheden: N en mm\nname;N_Ed\na;1", {"force-unit": "N"}, {"N_Ed": 0.001}),
        ("All forces in MN\nname;N_Ed\na;1", {"force-unit": "MN"}, {"N_Ed": 1000}),
        ("name;Axial force N\na;5", {"force-unit": "kN", "positive-n": "compression"}, {"N_Ed": 5}),
        ("name;Axial force (N)\na;5", {"force-unit": "kN", "positive-n": "compression"}, {"N_Ed": 5}),
        ("Load;M_Edy\n900;2", {"column.A": "name"}, {"M_Edy": 2}),
        ("N_Ed;M_Edy\n1;", {"empty": "zero"}, {"N_Ed": 1}),
        ("N_Ed;state\n1;SLS", {"service-state": "frequent"}, {"state": "frequent", "N_Ed": 1}),
        ("N_Ed;Mx [kNm];My [kNm]\n1;2;3", {"column.B": "M_Edz"}, {"N_Ed": 1, "M_Edy": 3, "M_Edz": 2}),
        ("M_Edy;M_Edy\n1;2", {"column.A": "ignore", "column.B": "M_Edy"}, {"M_Edy": 2}),
    ],
)
def test_what_could_be_misread_is_asked(text, choices, expected):
    table = read(text)
    assert (table.dialogue.questions.keys(), table.loads) == (choices.keys(), [])
    assert values(text, choices) == [pytest.approx(expected)]


def test_reactions_are_not_taken_for_member_forces():
    table = read("Node/Case;FX (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n1/ 4 (C);10;900;1;2;3")
    assert list(table.dialogue.questions) == [f"column.{letter}" for letter in "BCDEF"]


def test_cells_without_headings_need_every_choice():
    text = "a\t100\t20\nb\t200\t30"
    assert list(read(text).dialogue.questions) == ["column.B", "column.C"]
    roles = {"column.A": "name", "column.B": "N_Ed", "column.C": "M_Edy"}
    assert set(read(text, roles).dialogue.questions) == {"force-unit", "moment-unit", "positive-n"}
    rest = {"force-unit": "kN", "moment-unit": "kNm", "positive-n": "compression"}
    assert tuples(read(text, roles | rest)) == [("", "a", 100, 20, 0, 0), ("", "b", 200, 30, 0, 0)]


@pytest.mark.parametrize(
    ("text", "place", "words"),
    [
        ("Title\n\nname;N_Ed\na;1\nb;1O0", "B5", "Row 5, column B “N_Ed”: “1O0” is no number"),
        ("name;N_Ed\na;n/a\nb;2", "B2", "no number"),
        ("N_Ed;M_Edy\n1,5;2,5\n3.5;4", "A3", "another decimal mark"),
        ("name,N_Ed,M_Edy\na,1,2\nb,12,5,30", "A3", "4 cells where 3"),
        ("N_Ed\tM_Edy\n1\t100\t20", "A2", "3 cells where 2"),
        ("name,N_Ed,M_Edy\na,1,2\nb,12", "A3", "2 cells where 3"),
        ("name;N_Ed;M_Edy\na;1;2\nb,900,30", "A3", "separator"),
        ("name;N_Ed\na;1\nname;N_Ed [MN]\nb;2", "B3", "no number"),
        ("name;N_Ed;remark\nM;?;later\nb;1;", "B2", "no number"),
        ("N_Ed;state\n1;seismic", "B2", "is none of"),
        ("member;N_Ed\n;1\n4;2", "A2", "member is missing"),
        ("Member/Case;N_Ed\n4;2", "A2", "no member and case"),
        ("name;N_Ed\n", "file", "no rows"),
        ("", "file", "no rows"),
        ("Dear colleague,\nsee you tomorrow", "file", "No column"),
    ],
)
def test_faults_name_their_place(text, place, words):
    table = read(text)
    assert not table.loads
    assert [(fault.field, words in fault.message) for fault in table.dialogue.faults] == [(place, True)]


def test_many_faults_are_counted():
    errors = read("name;N_Ed\n" + "a;x\n" * 50).dialogue.errors
    assert (len(errors), errors[-1].message) == (21, "And 30 more faults.")


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ('N_Ed;remark\n1;"open\n2;x\n3;y\n', "Row 2 has a cell that does not end"),
        ("N_Ed" + ";x" * 300, "too large"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0", "not a text file"),
    ],
)
def test_refusals(data, words):
    with pytest.raises(Refusal, match=words):
        read(data)


def test_the_limit_on_rows():
    with pytest.raises(Refusal, match="200000 rows"):
        read("N_Ed\n" + "1\n" * 200_001)


@pytest.mark.parametrize(
    ("text", "kind", "words"),
    [
        ("N_Ed;T_Ed\n1;-7", None, "Torsion is NOT checked here: column B “T_Ed”, up to 7 kNm"),
        ("N_Ed;V_Ed\n1;40", "column", "Shear force is NOT checked"),
        ("N_Ed;Vz [kN]\n1;40", "pile-group", "Shear along z is NOT checked"),
        ("N_Ed;M_Edy\n300;40", "beam", "Axial force is NOT checked"),
        ("N_Ed;state\n300;uls", "column-fire", "not read: B “state”"),
        ("N_Ed;Colour\n1;red", None, "not read: B “Colour”"),
        ("name;N_Ed\na;1\nprinted on Monday;", None, "not read as loads: 3 (“printed on Monday”)"),
        ("x;5;6\nname;N_Ed;M_Edy\na;1;2", None, "not read as loads: 1"),
        ("name;Step Type;N_Ed\na;;1\nb;Max;2", None, "Envelope rows: 3."),
        ("Omhullende\nname;N_Ed\na;1", None, "seems to be an envelope"),
        ("pile;N_Ed\nP1;1\np 1;2", "pile", "nearly the same: “P1” / “p 1”"),
        ("name;N_Ed\nBGT 1;1", None, "named like service loads"),
    ],
)
def test_what_is_not_checked_is_flagged(text, kind, words):
    table = read(text, kind=kind)
    assert table.loads
    assert words in warnings(table)


@pytest.mark.parametrize(
    ("kind", "text", "expected"),
    [
        ("interface", "V_Ed;σ_n [kPa]\n5;200", {"V_Ed": 5, "sigma_n": 0.2}),
        ("interface", "V_Ed;sigma_n\n5;0,5", {"V_Ed": 5, "sigma_n": 0.5}),
        ("column", "N_Ed;M_Edy_bottom;M_Edz_bottom\n5;-2;", {"N_Ed": 5, "M_Edy_bottom": -2}),
        (
            "beam",
            "q [kN/m];state;duration\n8;frequent;kort",
            {"state": "frequent", "q": 8, "duration": "short"},
        ),
        ("slab", "M_Edy [kNm/m];V_Ed [kN/m]\n30;40", {"M_Edy": 30, "V_Ed": 40}),
    ],
)
def test_a_calculator_declares_its_own_columns(kind, text, expected):
    assert values(text, kind=kind) == [expected]


def test_axes_are_swapped_before_signs_are_reversed():
    found = values("M_Edy;M_Edz;M_Edy_bottom\n1;2;3", {"axes": "swap", "sign-mz": "reverse"}, "column")
    assert found == [{"M_Edy": 2, "M_Edz": -1, "M_Edz_bottom": -3}]


def test_storeys_and_positions_keep_loads_apart():
    header = "Story;Column;Case;Station;N_Ed\n"
    table = read(header + "1;C1;a;0;1\n1;C1;a;3;2\n" + header + "2;C1;a;0;3")
    assert [load[:2] for load in tuples(table)] == [("1 C1", "a @ 0"), ("1 C1", "a @ 3"), ("2 C1", "a")]


def test_whole_numbers_with_a_point_are_plain_labels():
    table = read("member,name,N_Ed\n7.0,1.0,5\n,1.10,6")
    assert [load[:2] for load in tuples(table)] == [("7", "1.0"), ("7", "1.10")]


def test_members_are_picked_by_name():
    loads = read((FIXTURES / "own-names.csv").read_bytes()).loads
    assert [load.row for load in of_members(loads, ["9"])] == [4]
    with pytest.raises(Refusal, match="no member 8"):
        of_members(loads, ["8"])
