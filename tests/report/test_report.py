"""The report's content, its command, and its display in a notebook."""

import json
import re
from html import unescape
from html.parser import HTMLParser

import pytest

import betoncheck
from betoncheck.calculators import all_calculators
from betoncheck.cli import main
from betoncheck.core.result import describe
from betoncheck.core.text import Voice
from betoncheck.project.report import drawings, write_report
from betoncheck.project.report.styles import SCOPE
from betoncheck.project.run import run
from tests.support import example

HOSTILE = '<img src=x onerror=alert(1)>$x^2$"}</style>'
FAILING = example("interface", {"loads": [{"V_Ed": 1e5}]})
REFUSED = example("beam", {"span": -1}, name="Lintel")


def report(*calculations, lang="en", short=False, **project):
    return write_report({"calculations": calculations} | project, lang, short=short).document()


def text_of(html):
    html = re.sub(r"<style>.*?</style>|</?su[bp]>", "", html, flags=re.DOTALL)
    return " ".join(unescape(re.sub("<[^>]*>", " ", html)).split())


def rows(html):
    return [text_of(row) for row in re.findall(r"<tr\b.*?</tr>", html)]


class Tags(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.names, self.open = set(), []
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.names |= {tag, *(name for name, _ in attrs)}
        self.open += [] if tag in ("meta", "br") else [tag]

    def handle_endtag(self, tag):
        assert self.open.pop() == tag


@pytest.mark.parametrize("found", all_calculators(), ids=lambda found: found.kind)
def test_the_report_holds_all_of_a_result(found):
    for index, one in enumerate(found.examples):
        voice = Voice("en" if index % 2 else "nl", html=True)
        calculation = one.calculation(found.kind, voice)
        html, result = report(calculation, lang=voice.lang), describe(run(calculation), voice)
        steps = [step for trace in result["steps"] for step in trace["steps"]]
        expected = [*result["warnings"], *result["notes"], *result["not_checked"]]
        expected += [
            step[key] for step in steps for key in ("label", "formula", "numbers", "clause", "status")
        ]
        expected += [check["label"] for check in result["checks"].values()]
        expected += [premise[key] for premise in result["premises"] for key in ("label", "status_label")]
        expected += [cell for table in result["tables"] for row in table["rows"] for cell in row]
        assert [words for words in expected if words and words not in html] == []
        assert html.count('role="img"') == sum(not figure["on_request"] for figure in result["figures"])
        assert not Tags(html).open
        inputs = html[html.index('class="groups"') :].partition("</section>")[0]
        for key, value in calculation["input"].items():
            if isinstance(value, int | float | str):
                assert voice(found.inputs.fields[key].label) in inputs, key


def test_inputs_are_printed_as_entered_and_defaults_are_marked():
    printed = rows(report(example("punching", {"section.b": 300.125, "steel": None})))
    assert "Width b 300.125 mm" in printed
    assert "Reinforcing steel B500B default" in printed
    assert "Section Rectangle" in printed


def test_an_input_that_the_edition_ignores_is_marked():
    calculation = example("punching", {"a_p": 1500}, code="ec2-2004")
    assert any(row.endswith("1500 mm not used") for row in rows(report(calculation)))
    assert any(row.endswith("1500 mm") for row in rows(report(calculation | {"code": "ec2-2023"})))


@pytest.mark.parametrize(("short", "listed"), [(False, 40), (True, 10)])
def test_a_long_list_of_loads_keeps_the_governing_ones(short, listed):
    loads = [{"name": f"LC{index}.", "M_Edy": 100 + index / 10} for index in range(300)]
    loads[150] |= {"M_Edy": 5000}
    loads[7] = {"name": "LC7.", "state": "quasi-permanent", "M_Edy": 1}
    html = report(example("beam", {"loads": loads}), short=short)
    table = [row for row in rows(html) if re.match(r"\d+ LC", row)]
    assert len(table) == listed
    assert {"8", "151", "300"} <= {row.split()[0] for row in table}
    assert [row.split()[1] for row in table if "✗" in row] == ["LC150."]
    assert f"{listed} of the 300 loads are listed" in html and "failing: 1." in html


@pytest.mark.parametrize("short", [False, True])
def test_refused_and_failing_calculations_stand_in_the_summary_and_have_a_chapter(short):
    html = report(example("beam"), FAILING, REFUSED, 7, {"kind": "bridge", "input": {}}, short=short)
    summary = rows(html)[1:6]
    assert ["✓ Passes" in row for row in summary] == [True, False, False, False, False]
    assert "✗ Fails" in summary[1] and all("Refused" in row for row in summary[2:])
    assert "Passing: 1. Failing: 1. Refused: 3." in html
    assert re.search(r"3\. Lintel .* nothing was checked\. span : Enter a number", text_of(html))


def test_the_short_form_keeps_what_qualifies_the_verdict():
    calculation = example("punching", parameters={"gamma_c": 1.3})
    html, result = report(calculation, short=True, author="Office"), run(calculation).to_dict()
    assert 'class="steps"' not in html
    for words in [*result["warnings"], *result["not_checked"], "stays responsible", "Signature", "Office"]:
        assert words in text_of(html)
    assert any("= 1.3" in row and "override" in row for row in rows(html))


def test_names_stay_text_and_nothing_is_fetched():
    loads = [{"name": HOSTILE, "V_Ed": 100}, {"V_Ed": 50}]
    calculations = example("interface", {"loads": loads}, name=HOSTILE), {"kind": HOSTILE, HOSTILE: 1}
    html = report(*calculations, title=HOSTILE, author=HOSTILE)
    tags = Tags(html)
    assert not tags.open and not tags.names & {"img", "onerror", "script", "link", "src"}
    assert not re.search(r'\$|url\(|href="[^#]', html)
    assert text_of(html).count(HOSTILE) >= 8
    heading = re.search(r'@top-left\{content:"([\w\\]*)"', html)[1]
    assert re.sub(r"\\(\w{6})", lambda match: chr(int(match[1], 16)), heading) == HOSTILE


def test_a_figure_that_cannot_be_made_is_said_so(monkeypatch):
    monkeypatch.setattr(drawings, "to_svg", lambda *_: 1 / 0)
    assert "This figure could not be made." in report(example("cover"))


def test_progress_only_moves_forward():
    seen = []
    many = example("interface", {"loads": [{"V_Ed": 1}] * 500})
    write_report({"calculations": [many, many]}, progress=lambda done, total: seen.append(done / total))
    assert len(seen) > 10 and seen == sorted(seen) and seen[-1] < 1


@pytest.mark.parametrize(("calculation", "status"), [(example("beam"), 0), (FAILING, 1), (REFUSED, 2)])
def test_the_command_writes_the_report_whatever_the_verdict(tmp_path, calculation, status):
    source, target = tmp_path / "project.json", tmp_path / "report.html"
    source.write_text(json.dumps({"format": 1, "title": "Hal \ud800", "calculations": [calculation]}))
    assert main(["report", str(source), "-o", str(target), "--lang", "nl", "--short"]) == status
    assert "Berekeningsrapport, korte versie" in target.read_text("utf-8")


def test_the_command_loses_nothing(tmp_path, capsys):
    source, target = tmp_path / "project.json", tmp_path / "report.html"
    project = json.dumps({"format": 1, "calculations": [example("cover")]})
    source.write_text(project)
    target.write_text("{")
    assert main(["report", str(source), "-o", str(source)]) == 2
    assert main(["report", str(target), "-o", str(source)]) == 2
    assert source.read_text() == project
    assert main(["report", str(source), "-o", str(tmp_path / "missing" / "report.html")]) == 2
    assert "Cannot write" in capsys.readouterr().err


def test_a_notebook_shows_the_report_of_the_input_as_it_was():
    calculation = example("punching", {"section.b": 321})
    result = betoncheck.calculate(calculation)
    calculation["input"]["section"]["b"] = 999
    html = result._repr_html_()
    assert "Width b 321 mm" in rows(html)
    assert "Refused" in betoncheck.calculate(REFUSED)._repr_html_()
    assert "Refused" in betoncheck.calculate(None)._repr_html_()


def test_styles_do_not_leak_into_a_notebook():
    html = betoncheck.calculate(example("cover"))._repr_html_()
    (style,) = re.findall("<style>(.*?)</style>", html, re.DOTALL)
    selectors = [one for rule in re.findall(r"([^{}]+)\{", style) for one in rule.strip().split(",")]
    assert f".{SCOPE} .frac" in selectors
    assert all(selector.split()[0] == f".{SCOPE}" for selector in selectors)


def test_a_detailing_rule_reads_as_what_is_provided_and_its_limit():
    found = rows(report(example("column")))
    assert any("Minimum reinforcement" in row and "2865 mm² ≥ 5544 mm²" in row for row in found)
    assert any("Link spacing" in row and "150 mm ≤ 320 mm" in row for row in found)
