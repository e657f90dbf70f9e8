"""The package works where users put it: in a new environment without Node, and in any Pyodide."""

import json
import os
import shutil
import subprocess
import sys
import zipfile

import pytest

from betoncheck import calculate
from betoncheck.verification.compare import reference_cases
from e2e.driver import project_of
from e2e.stock import write_stock_site
from tests.altered import altered_case
from tests.support import example
from web.tooling.server import Server
from web.tooling.shell import ROOT, run


@pytest.fixture
def wheel(built, dist):
    return next(dist.glob("*.whl"))


@pytest.fixture
def git_url(tmp_path):
    """A repository of the working tree, so that the test also sees what is not yet committed."""
    repository = tmp_path / "repository"
    run("git", "init", "--quiet", repository)
    git = ["git", f"--git-dir={repository / '.git'}", f"--work-tree={ROOT}"]
    run(*git, "add", "--all")
    author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    run(*git, *author, "commit", "--quiet", "--message=Working tree")
    return f"git+{repository.as_uri()}"


def path_with_only_git(folder):
    git = shutil.which("git")
    if os.name == "nt":  # there each program has a folder of its own
        return os.path.dirname(git)
    folder.mkdir()
    (folder / "git").symlink_to(git)
    return str(folder)


def keep_one_altered_case(folder):
    for path in folder.iterdir():
        path.unlink()
    case = altered_case()
    (folder / "altered.json").write_text(json.dumps([case]))
    return case["id"]


@pytest.mark.parametrize("source", ["wheel", "git_url"])
def test_installed_package_runs_and_verifies(source, request, tmp_path):
    env = {**os.environ, "PATH": path_with_only_git(tmp_path / "path"), "PYTHONPATH": "", "PYTHONUTF8": "1"}
    scripts = tmp_path / "venv" / ("Scripts" if os.name == "nt" else "bin")
    run(sys.executable, "-m", "venv", "--without-pip", scripts.parent)
    pip = [sys.executable, "-m", "pip", "--python", scripts.parent]
    run(*pip, "install", request.getfixturevalue(source), cwd=tmp_path, env=env)
    assert [found["name"] for found in json.loads(run(*pip, "list", "--format=json", env=env))] == [
        "betoncheck"
    ]

    def betoncheck(*words):
        command = [scripts / "betoncheck", *words]
        return subprocess.run(command, cwd=tmp_path, env=env, capture_output=True, encoding="utf-8")

    (tmp_path / "project.json").write_text(json.dumps(project_of(example("interface"))))
    expected = calculate(example("interface"))
    done = betoncheck("run", "project.json", "--json")
    assert done.returncode == (0 if expected.ok else 1), done.stderr
    assert json.loads(done.stdout)["results"][0]["unity"] == expected.unity

    done = betoncheck("verify")
    assert done.returncode == 0, done.stdout + done.stderr
    assert f"{len(reference_cases())} of {len(reference_cases())} cases hold" in done.stdout

    altered = keep_one_altered_case(next(scripts.parent.rglob("verification/cases")))
    done = betoncheck("verify")
    assert done.returncode == 1
    assert f"These differ: {altered}." in done.stdout


def test_wheel_is_pure_and_typed(wheel):
    assert wheel.name.endswith("-py3-none-any.whl")
    assert "betoncheck/py.typed" in zipfile.ZipFile(wheel).namelist()


def test_micropip_installs_the_wheel_in_stock_pyodide(wheel, new_app, tmp_path):
    write_stock_site(tmp_path, wheel, example("interface"))
    with Server(tmp_path) as server:
        outcome = new_app(server.url).open().page.evaluate("outcome")
    assert outcome.get("error") is None
    assert outcome["unity"] == pytest.approx(calculate(example("interface")).unity)
