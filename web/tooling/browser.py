"""Finds or installs the Chromium that the browser tests and the benchmark drive."""

import os
import shutil
import sys
from contextlib import suppress
from pathlib import Path

from playwright.sync_api import Browser, Playwright

from .shell import ToolError, run

SETTING = "BETONCHECK_CHROMIUM"
INSTALLED = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
)
SYSTEM_INSTALLS = {
    "apt-get": [["update"], ["install", "-y", "chromium"]],
    "dnf": [["install", "-y", "chromium"]],
    "pacman": [["-S", "--noconfirm", "chromium"]],
}
# Each window would load two pages for an address bar that nobody sees, which slows every test and start.
_UNSEEN = "WebUIOmniboxPopup,WebUIOmniboxAimPopup"
# Our list replaces Playwright's, so these of its own are repeated.
_UNWANTED = (
    "AimEnabled,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,LensOverlay,"
    "MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,PreconnectToSearch"
)
# Keep the browser from calling home, and draw WebGL in software where there is no GPU.
FLAGS = (
    "--disable-quic",
    "--disable-background-networking",
    "--enable-unsafe-swiftshader",
    f"--disable-features={_UNSEEN},{_UNWANTED}",
)


def launch(playwright: Playwright) -> Browser:
    """Start a headless Chromium."""
    return playwright.chromium.launch(executable_path=chromium(playwright), args=FLAGS)


def chromium(playwright: Playwright) -> str:
    """The path of an installed Chromium, else of Playwright's, else of the system's package."""
    if chosen := os.environ.get(SETTING):
        if path := shutil.which(chosen):
            return path
        raise ToolError(f"{SETTING} is set to {chosen}, which is not a program.")
    path = _installed() or _playwrights(playwright) or _system_package()
    if not path:
        raise ToolError(
            "The browser tests need Chromium. None is installed, Playwright could not provide one, and the\n"
            "system's package could not be installed. Install Chromium or Google Chrome (on Debian:\n"
            f"sudo apt-get install chromium), or set {SETTING} to its path, and run this command again."
        )
    return path


def _installed() -> str | None:
    return next((path for name in INSTALLED if (path := shutil.which(name)) and _starts(path)), None)


def _playwrights(playwright: Playwright) -> str | None:
    path = playwright.chromium.executable_path
    if not Path(path).exists():
        print("Downloading Playwright's Chromium", flush=True)
        with suppress(ToolError):
            run(sys.executable, "-m", "playwright", "install", "--no-shell", "chromium")
    return path if _starts(path) else None


def _system_package() -> str | None:
    manager = next((name for name in SYSTEM_INSTALLS if shutil.which(name)), None)
    if manager is None:
        return None
    print(f"Installing Chromium with {manager}", flush=True)
    as_root = [] if os.geteuid() == 0 else ["sudo", "--non-interactive"]
    with suppress(ToolError):
        for arguments in SYSTEM_INSTALLS[manager]:
            run(*as_root, manager, *arguments, env={"DEBIAN_FRONTEND": "noninteractive"})
    return _installed()


def _starts(path: str) -> bool:
    """Whether the program runs: a download may lack system libraries, and Ubuntu's is a stub for a snap."""
    if os.name == "nt":  # there, --version opens a window
        return Path(path).exists()
    try:
        run(path, "--version")
    except ToolError:
        return False
    return True
