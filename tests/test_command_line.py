import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import betoncheck
from betoncheck.cli import main
from betoncheck.project import file
from tests.support import example

PASSING = example("interface", name="Financiële toren")
FAILING = example("interface", {"loads.0.V_Ed": 900})
REFUSED = example("interface", {"b_i": "wide"})


def project(*calculations):
    return json.dumps({"format": 1, "calculations": calculations}, ensure_ascii=False)


@pytest.fixture
def command(tmp_path, capsys):
    def run(content, *flags):
        path = tmp_path / "project.json"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return main(["run", str(path), *flags]), *capsys.readouterr()

    return run


def test_exit_status_and_table(command):
    status, out, _ = command(project(PASSING, FAILING))
    assert status == 1
    assert "Financiële toren (interface, ec2-2004, NL): PASSES, unity 0.92" in out
    assert "FAILS" in out
    assert command(project(PASSING))[0] == 0
    assert "VOLDOET, UC 0,92" in command(project(PASSING), "--lang", "nl")[1]


def test_a_refused_calculation_does_not_stop_the_others(command):
    status, out, _ = command(project(REFUSED, 7, PASSING), "--json")
    first, second, third = json.loads(out)["results"]
    assert status == 2
    assert (first["errors"][0]["field"], first["ok"], first["unity"]) == ("b_i", False, None)
    assert "values" not in first and second["errors"]
    assert third == json.loads(json.dumps(betoncheck.calculate(PASSING).to_dict()))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings_open_alike(command, encoding):
    assert command(project(PASSING).encode(encoding), "--json") == command(project(PASSING), "--json")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (" \n", "empty"),
        (project(PASSING)[:-30], "cut off"),
        ("a;b\n1;2", "not a betoncheck project"),
        ("[1]", "not a betoncheck project"),
        ('{"format": 1, "calculations": {}}', "must be a list"),
        ('{"format": 1,\n"calculations": [,]}', "line 2"),
        ('{"format": 2, "sheets": []}', "newer format"),
        ('{"format": true, "calculations": []}', "must be the number 1"),
        ('{"format": 1, "calculation": []}', "Did you mean “calculations”"),
        ('{"format": 1, "format": 1}', "given twice"),
        (project(), "no calculations"),
        (project(*[{}] * (file.MOST_CALCULATIONS + 1)), "more than 2000"),
        ("[" * 100_000, "nested"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\0", "not a text file"),
        (" " * (file.MOST_BYTES + 1), "larger than 20 MB"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "binary",
)
def test_bad_file_names_its_cause(command, content, cause):
    status, out, error = command(content)
    assert (status, out) == (2, "")
    assert cause in error


@pytest.mark.parametrize("number", ["NaN", "-Infinity", "1e999", "9" * 5000], ids=lambda number: number[:9])
def test_a_number_beyond_floats_is_refused_with_its_field(command, number):
    status, out, _ = command(project(PASSING).replace('"V_Ed": 120', f'"V_Ed": {number}'), "--json")
    assert (status, json.loads(out)["results"][0]["errors"][0]["field"]) == (2, "loads.0.V_Ed")


def test_missing_file(tmp_path, capsys):
    assert main(["run", str(tmp_path / "none.json")]) == 2
    assert "Cannot read" in capsys.readouterr().err


def test_module_reads_standard_input_and_survives_an_ascii_console():
    paths = {"PYTHONPATH": str(Path(betoncheck.__file__).parents[1]), "PYTHONIOENCODING": "ascii"}
    command = [sys.executable, "-m", "betoncheck", "run", "-"]
    done = subprocess.run(
        command, input=project(PASSING).encode(), capture_output=True, env=os.environ | paths
    )
    assert (done.returncode, done.stderr) == (0, b"")
    assert b"PASSES" in done.stdout
