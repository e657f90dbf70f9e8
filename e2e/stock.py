"""Pyodide as npm delivers it, installing the wheel with micropip: how a notebook in a browser gets it."""

import json
import shutil
import sys
import tempfile
from pathlib import Path

from web.tooling.cache import cached
from web.tooling.python_assets import PYODIDE
from web.tooling.shell import run

MICROPIP = "0.11.1"
MICROPIP_WHEEL = f"micropip-{MICROPIP}-py3-none-any.whl"

_WORKER = """
import { loadPyodide } from "./pyodide/pyodide.mjs";
const [micropip, wheel, calculation] = %s;
try {
  const pyodide = await loadPyodide();
  await pyodide.loadPackage(new URL(micropip, location).href);
  await pyodide.pyimport("micropip").install(new URL(wheel, location).href);
  const result = pyodide.pyimport("betoncheck").calculate(pyodide.toPy(calculation));
  postMessage({ ok: result.ok, unity: result.unity });
} catch (error) {
  postMessage({ error: String(error) });
}
"""
_PAGE = """<!doctype html><link rel="icon" href="data:,"><script>
window.outcome = new Promise((resolve) => {
  const worker = new Worker("worker.mjs", { type: "module" });
  worker.onmessage = ({ data }) => resolve({ ...data, ms: performance.now() });
  worker.onerror = ({ message }) => resolve({ error: String(message) });
});
</script>"""


def write_stock_site(folder, wheel, calculation):
    """A page whose `window.outcome` gives `ok`, `unity` and the time in `ms`, or an `error`."""
    shutil.copytree(PYODIDE, folder / "pyodide")
    shutil.copy(wheel, folder)
    (folder / MICROPIP_WHEEL).write_bytes(cached("micropip", [MICROPIP.encode()], _download_micropip))
    (folder / "worker.mjs").write_text(_WORKER % json.dumps([MICROPIP_WHEEL, wheel.name, calculation]))
    (folder / "index.html").write_text(_PAGE)


def _download_micropip():
    # It is for Pyodide's Python, which may be newer than the one that runs pip.
    options = ["--no-deps", "--only-binary=:all:", "--python-version=3.14"]
    with tempfile.TemporaryDirectory() as folder:
        run(sys.executable, "-m", "pip", "download", *options, "--dest", folder, f"micropip=={MICROPIP}")
        return (Path(folder) / MICROPIP_WHEEL).read_bytes()
