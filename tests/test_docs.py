import re
from pathlib import Path

from betoncheck.cli import main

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
