"""The comparison with laboratory tests, on made-up specimens."""

import plotly.io
import pytest

from betoncheck.cli.laboratory import main

# 2004: 0.18 · 2 · ∛27 = 1.08 MPa on (800 + 800π) · 200 mm² is 715.7 kN, and on 1000π · 200 mm² 678.6 kN.
# 2023: k_pb = 2.388, and 0.6 · 2.388 · ∛(27 · 32 / 200) MPa on (800 + 200π) · 200 mm² is 666.5 kN.
TESTS = """column_shape,c1_mm,c2_mm,d_mm,fc_MPa,rho_percent,V_test_kN,mode
square,200,,200,27,1,715.7,P
circle,200,,200,27,1,814.3,P
square,200,,80,27,1,150,P
square,200,,200,95,1,900,P
square,200,,200,27,,700,P
rectangle,200,300,200,27,1,100,F
"""


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "tests.csv"
    path.write_text(TESTS)
    return path


def test_prints_each_edition_and_what_was_left_out(file, capsys):
    assert main([str(file), "--only", "mode=P", "--each"]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert lines[0] == "line 2: ec2-2004 1.000 pren-2021 1.074 ec2-2023 1.074"
    assert lines[-3].split() == ["ec2-2004", "2", "1.100", "0.129", "1.00", "0"]
    assert [line for line in lines if line.startswith("Left out")] == [
        "Left out: 1 with d below 100 mm",
        "Left out: 1 with concrete.f_ck out of range",
        "Left out: 1 with no number in rho_percent",
    ]


def test_draws_a_plot(file):
    plot = file.with_suffix(".json")
    assert main([str(file), "--plot", str(plot)]) == 0
    assert plotly.io.read_json(plot).data[1].y[:2] == pytest.approx((1.0, 1.2), abs=1e-3)


@pytest.mark.parametrize(
    ("options", "words"),
    [(["--only", "colour=red"], "no column colour"), (["--least-depth", "300"], "fewer than two")],
)
def test_says_why_it_cannot_compare(file, capsys, options, words):
    assert main([str(file), *options]) == 2
    assert words in capsys.readouterr().err
