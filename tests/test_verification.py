import json
import re
from pathlib import Path

import pytest

from betoncheck.calculators import all_calculators, kinds
from betoncheck.cli import main
from betoncheck.verification import findings, outcome
from betoncheck.verification.compare import compare, reference_cases
from betoncheck.verification.labels import quantity_at
from betoncheck.worker import handle
from tests.altered import ALTERED_PATH, altered_case

ROOT = Path(__file__).parents[1]


def test_command_fails_on_an_altered_figure_and_names_it(monkeypatch, capsys):
    monkeypatch.setattr(outcome, "reference_cases", lambda: (reference_cases()[0], altered_case()))
    assert main(["verify"]) == 1
    printed = capsys.readouterr().out
    assert "1 of 2 cases hold" in printed
    assert [line.split()[0] for line in printed.splitlines() if "DIFFERS" in line] == [ALTERED_PATH]

    assert main(["verify", "--json", "--lang", "nl"]) == 1
    answer = json.loads(capsys.readouterr().out)
    assert [answer["ok"], *(case["ok"] for case in answer["cases"])] == [False, True, False]
    assert "Vidimlić en R. Kleijn" in answer["cases"][1]["source"]


@pytest.mark.parametrize(
    "expect",
    [{"values.absent": None}, {ALTERED_PATH: None}, {"ok": 1}, {"ok": [1, 1]}, {"governing_load": "other"}],
)
def test_what_is_missing_or_of_another_type_differs(expect):
    assert [figure.ok for figure in compare(altered_case() | {"expect": expect})] == [False]


def test_each_case_has_a_basis_and_both_languages():
    for case in reference_cases():
        assert case["basis"] in outcome.BASES and case["expect"], case["id"]
        assert set(case["nl"]) == {"source", "note"} & set(case), case["id"]


def test_cases_name_no_file_but_our_docs():
    words = json.dumps(
        [[case["source"], case.get("note"), case["nl"]] for case in reference_cases()], ensure_ascii=False
    )
    named = set(re.findall(r"[\w/-]+\.(?:md|txt|json|py|csv)\b", words))
    assert named and named <= {f"docs/{path.name}" for path in (ROOT / "docs").iterdir()}


def test_each_expected_figure_has_a_label():
    calculators = {found.kind: found for found in all_calculators()}
    paths = {(case["calculation"]["kind"], path) for case in reference_cases() for path in case["expect"]}
    assert [(kind, path) for kind, path in paths if quantity_at(path, calculators[kind]).label == path] == []


def test_no_file_of_findings_goes_unread():
    stored = {path.stem for path in Path(findings.__file__).parent.glob("*.json")}
    assert stored <= {findings.COMMON, *kinds()}


@pytest.mark.parametrize(("lang", "words"), [("en", "No text of any edition"), ("nl", "geen enkele editie")])
def test_findings_reach_the_page_as_markup(lang, words):
    answer = json.loads(handle(json.dumps({"op": "verification.findings", "lang": lang}), print))["value"]
    assert words in answer["about_unconfirmed"]
    assert "ε<sub>ud</sub>" in answer["topics"][0]["unconfirmed"][1]
    rows = [row for topic in answer["topics"] for source in topic["errors"] for row in source["rows"]]
    assert rows and all(len(row) == len(answer["columns"]) and all(row) for row in rows)
