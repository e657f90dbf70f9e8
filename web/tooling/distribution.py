"""Writes the three products: the wheel, the site and the single file."""

import shutil
from pathlib import Path

from .assets import App, collect
from .python_assets import build_wheel
from .single_file import single_file
from .site import site


def build(folder: Path) -> App:
    """Write `site/`, `betoncheck.html` and the wheel into `folder`."""
    app = collect(build_wheel(folder))
    write_site(app, folder / "site")
    shutil.copyfile(folder / "site" / "betoncheck.html", folder / "betoncheck.html")
    return app


def write_site(app: App, folder: Path) -> None:
    """Replace `folder` by the site, which offers the single file as a download."""
    files = {**site(app), "betoncheck.html": single_file(app)}
    shutil.rmtree(folder, ignore_errors=True)
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
