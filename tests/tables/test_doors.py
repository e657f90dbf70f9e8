"""Tables through the command line and the page's operations, and results out again."""

import base64
import csv
import io
import json

import openpyxl
import pytest

from betoncheck import calculate
from betoncheck.cli import main
from betoncheck.worker import handle
from tests.support import example
from tests.tables.support import FIXTURES, KEYS, LOADS, read

OWN = FIXTURES / "own-names.csv"
NAMES = ["=1+1", "+A", "-x", "@y", 'é;"<b>,', "a_x0041_"]


def command(capsys, *arguments):
    status = main([*map(str, arguments)])
    out, err = capsys.readouterr()
    return status, json.loads(out) if "--json" in arguments else out, err


def ask(op, **arguments):
    return json.loads(handle(json.dumps({"op": f"tables.{op}", **arguments}), lambda done, total: None))[
        "value"
    ]


def encoded(text):
    return base64.b64encode(text.encode()).decode()


@pytest.fixture
def project(tmp_path):
    path = tmp_path / "project.json"
    path.write_text(json.dumps({"format": 1, "calculations": [example("column"), example("cover")]}))
    return path


def test_loads_prints_our_units_and_signs(capsys):
    status, out, err = command(capsys, "loads", FIXTURES / "like-rfem.csv", "--json")
    assert (status, out["loads"]) == (
        0,
        [dict(zip(("member", "name", *KEYS), load, strict=True)) for load in LOADS],
    )
    assert "taken as tension" in err
    assert "1462,25" in command(capsys, "loads", OWN, "--lang", "nl")[1]


def test_an_open_choice_names_its_flag(capsys, tmp_path):
    path = tmp_path / "bare.csv"
    path.write_text("name,N,Rx\na,5,2\n")
    status, out, err = command(capsys, "loads", path, "--json", "--column", "Rx=V_Ed", "--column", "B=N_Ed")
    assert (status, [error["field"] for error in out["errors"]]) == (2, ["--force-unit", "--positive-n"])
    assert "--positive-n compression|tension" in err
    flags = [
        "--column",
        "Rx=V_Ed",
        "--column",
        "N=N_Ed",
        "--force-unit",
        "mn",
        "--unit",
        "C=kN",
        "--positive-n",
        "tension",
        "--axes",
        "swap",
    ]
    _, out, err = command(capsys, "loads", path, "--json", *flags)
    assert out["loads"] == [{"member": None, "name": "a", "N_Ed": -5000, "M_Edy": 0, "M_Edz": 0, "V_Ed": 2}]
    assert "Without effect on this table: --axes" in err


def test_run_takes_its_loads_from_a_table(capsys, project):
    status, out, _ = command(capsys, "run", project, "--loads", OWN, "--json")
    column, cover = out["results"]
    loads = [dict(zip(KEYS[:3], load[2:], strict=False)) for load in LOADS]
    assert (status, column["governing_load"], cover["kind"]) == (1, "9 / 21", "cover")
    assert column["unity"] == calculate(example("column", {"loads": loads})).unity
    assert "Shear force is NOT checked" in column["warnings"][0]


def test_run_for_each_member_or_for_one(capsys, project):
    results = command(capsys, "run", project, "--loads", OWN, "--per-member", "--json")[1]["results"]
    assert [(result["name"][-1], len(result["loads"])) for result in results[:2]] == [("7", 2), ("9", 1)]
    results = command(capsys, "run", project, "--loads", OWN, "--member", "7", "--json")[1]["results"]
    assert [load["name"] for load in results[0]["loads"]] == ["21", "22"]
    status, _, err = command(capsys, "run", project, "--member", "7")
    assert (status, "only with --loads" in err) == (2, True)


def test_a_layout_is_its_headings_and_its_receiver():
    def layout(text, kind="column"):
        return ask("preview", data=encoded(text), calculation={"kind": kind}, choices={})["layout"]

    assert layout("N;My\n1;2") == layout("Title\nN,My\n3,4\n5,6")
    others = [layout("My;N\n1;2"), layout("N [kN];My\n1;2"), layout("N;My\n1;2", "beam"), layout("N;My\n1;2")]
    assert len(set(others)) == 4
    assert layout("1;2\n3;4") is None


def test_a_table_feeds_the_pile_optimiser():
    data = encoded("Paal;N_Ed;M_Edy\n12;500;40\n;-100;20\n13;700;60")
    (fed,) = ask("apply", data=data, calculation=example("pile"), choices={}, members=None, use="optimise")
    result = calculate(fed).to_dict()
    assert (list(result["piles"]), result["ok"]) == (["12", "13"], True)
    assert not any("not used" in warning.lower() for warning in result["warnings"])


def test_loads_can_be_added():
    before = example("column")
    (fed,) = ask("apply", data=encoded("N_Ed\n5"), calculation=before, choices={}, members=None, use="add")
    assert fed["input"]["loads"] == [*before["input"]["loads"], {"N_Ed": 5}]


@pytest.fixture
def named():
    loads = [{"name": name, "N_Ed": -12.5, "M_Edy": 150.25 * n} for n, name in enumerate(NAMES)]
    return example("column", {"loads": [*loads, {"name": "skipped", "state": "frequent", "N_Ed": 1}]})


def test_a_skipped_load_is_listed_as_not_checked(named):
    rows = ask("results", calculation=named)["rows"]
    assert [row[0] for row in rows] == [*NAMES, "skipped"]
    assert (rows[0][1], rows[-2][1], rows[-1][1]) == (True, False, None)


def test_every_load_of_a_pile_schedule_names_its_governing_check():
    schedule = example("pile", index=2)
    results = ask("results", calculation=schedule)
    assert all(row[4] in results["checks"] for row in results["rows"])
    data = base64.b64decode(ask("export", calculation=schedule, csv="en"))
    assert all(row["Governing check"] for row in csv.DictReader(io.StringIO(data.decode("utf-8-sig"))))


@pytest.mark.parametrize(("dialect", "separator", "number"), [("en", ",", "-12.5"), ("nl", ";", "-12,5")])
def test_csv_keeps_text_as_text(named, dialect, separator, number):
    data = base64.b64decode(ask("export", calculation=named, csv=dialect))
    rows = list(csv.DictReader(io.StringIO(data.decode("utf-8-sig")), delimiter=separator))
    assert [row["Name"] for row in rows[:5]] == ["'=1+1", "'+A", "'-x", "'@y", NAMES[4]]
    assert rows[0]["N_Ed [kN]"] == number
    assert [row["Verdict"] for row in (rows[0], *rows[-2:])] == ["passes", "FAILS", "not checked"]


@pytest.mark.parametrize("lang", ["en", "nl"])
def test_a_workbook_keeps_text_as_text_and_reads_back(named, lang):
    data = base64.b64decode(ask("export", calculation=named, csv=None, lang=lang))
    heading, *rows = openpyxl.load_workbook(io.BytesIO(data)).active.iter_rows()
    assert [(row[0].value, row[0].data_type) for row in rows[:5]] == [(name, "s") for name in NAMES[:5]]
    unity = [cell.value for cell in heading].index("Unity" if lang == "en" else "UC")
    assert rows[2][unity].value == pytest.approx(calculate(named).to_dict()["loads"][2]["unity"])
    back = [{"name": load.name} | load.values for load in read(data, kind="column").loads]
    assert back == [{"M_Edy": 0} | load for load in named["input"]["loads"]]
