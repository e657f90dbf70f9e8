import re
from pathlib import Path

from betoncheck.calculators import all_calculators
from betoncheck.cli import main
from betoncheck.core.text import ENGLISH
from web.tooling.docs import DOCS, generated_pages

ROOT = Path(__file__).parents[1]


def block(page, language):
    return re.search(f"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.DOTALL)[1]


def test_notebook_example():
    names = {}
    exec(block("python.md", "python"), names)
    assert names["result"].ok and names["figure"].data


def test_project_example(tmp_path):
    (tmp_path / "project.json").write_text(block("file-format.md", "json"), "utf-8")
    assert main(["run", str(tmp_path / "project.json")]) == 0


def test_generated_pages_have_every_input_and_the_anchors_that_calculators_link_to():
    pages = {path.relative_to(DOCS).as_posix(): text for path, text in generated_pages().items()}
    for calculator in all_calculators():
        kind, form = calculator.kind, calculator.describe(ENGLISH)["form"]
        inputs = [field["key"] for field in form["fields"] if field["codes"] is None]
        assert [key for key in inputs if f"| `{key}` |" not in pages[f"reference/{kind}.md"]] == []
        links = re.findall(
            r"\((source-errors.md|not-confirmed.md)#(.+?)\)", (DOCS / f"{kind}.md").read_text("utf-8")
        )
        assert all(f'<a id="{anchor}">' in pages[name] for name, anchor in links)
