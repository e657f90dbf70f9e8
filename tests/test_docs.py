import re
from pathlib import Path

from betoncheck.calculators import all_calculators
from betoncheck.cli import main
from betoncheck.core.text import ENGLISH
from web.tooling.docs import DOCS, generated_pages

ROOT = Path(__file__).parents[1]


def block(page, language):
    return re.search(f"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.DOTALL)[1]


def test_generated_pages_are_up_to_date():
    stale = [path.name for path, text in generated_pages().items() if path.read_text("utf-8") != text]
    assert stale == [], "run `python build.py docs`"


def test_the_readme_lists_each_calculator():
    readme = (ROOT / "README.md").read_text("utf-8")
    assert [one.kind for one in all_calculators() if f"(docs/{one.kind}.md)" not in readme] == []


def test_links_lead_somewhere():
    for page in (ROOT / "README.md", *DOCS.rglob("*.md")):
        links = re.findall(r"]\(([^)#:]+)[)#]", page.read_text("utf-8"))
        assert [link for link in links if not (page.parent / link).exists()] == [], page.name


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
