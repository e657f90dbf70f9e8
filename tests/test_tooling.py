"""The order in which build.py looks for a browser, with the installers replaced."""

from types import SimpleNamespace

import pytest

from web.tooling import browser
from web.tooling.shell import ToolError


@pytest.fixture
def machine(monkeypatch, tmp_path):
    """A machine with apt-get and no browser. An installer works only if it is named in `working`."""
    state = SimpleNamespace(programs={"apt-get"}, working=set(), tried=[])
    state.chromium = SimpleNamespace(executable_path=str(tmp_path / "downloaded"))
    provides = {"playwright": state.chromium.executable_path, "apt-get": "chromium"}

    def run(*command, **_):
        installer = next(name for name in provides if name in command)
        state.tried.append(installer)
        if installer not in state.working:
            raise ToolError("no network")
        state.programs.add(provides[installer])

    monkeypatch.delenv(browser.SETTING, raising=False)
    monkeypatch.setattr(browser, "run", run)
    monkeypatch.setattr(browser, "_starts", lambda path: path in state.programs)
    monkeypatch.setattr(browser.shutil, "which", lambda name: name if name in state.programs else None)
    monkeypatch.setattr(browser.os, "geteuid", lambda: 0, raising=False)
    return state


def test_an_installed_browser_needs_no_download(machine):
    machine.programs.add("google-chrome")
    assert browser.chromium(machine) == "google-chrome"
    assert machine.tried == []


def test_playwrights_browser_comes_before_the_systems(machine):
    machine.working = {"playwright", "apt-get"}
    assert browser.chromium(machine) == machine.chromium.executable_path
    assert machine.tried == ["playwright"]


def test_the_systems_package_is_the_last_resort(machine):
    machine.working = {"apt-get"}
    assert browser.chromium(machine) == "chromium"


def test_without_any_the_message_says_what_to_do(machine):
    with pytest.raises(ToolError, match=f"Install Chromium(.|\n)*{browser.SETTING}"):
        browser.chromium(machine)
