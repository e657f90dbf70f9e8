"""Builds, serves, checks and benchmarks betoncheck. See `python build.py --help`."""

import sys

if sys.version_info < (3, 11):  # noqa: UP036 - this file is where an older Python is told so
    sys.exit("betoncheck needs Python 3.11 or later.")

from web.tooling.commands import main

if __name__ == "__main__":
    sys.exit(main())
