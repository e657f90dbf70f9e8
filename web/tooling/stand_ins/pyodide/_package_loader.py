"""Stands in for Pyodide's package installer, which imports every archive format. The app installs nothing."""

import site
from collections import UserString

# JavaScript calls `__str__` on these, and a plain string would reach it as one of its own.
SITE_PACKAGES = UserString(site.getsitepackages()[0])
DSO_DIR = UserString("/usr/lib")


def init_loaded_packages() -> None:
    """There are none."""
