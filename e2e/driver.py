"""Drives the app in a browser page, for the tests and the benchmark."""

import base64
import json
import zlib
from urllib.parse import urlsplit

from playwright.sync_api import expect

PATIENCE_MS = 60_000
expect.set_options(timeout=PATIENCE_MS)

_RUN_PYTHON = """([source, expression]) => {
  const globals = pyodide.toPy({ __name__: "driven" });
  pyodide.runPython(source, { globals });
  return pyodide.runPython(`__import__("json").dumps(${expression})`, { globals });
}"""


def project_of(*calculations):
    """A project file that holds these calculations."""
    return {"format": 1, "title": "Test", "calculations": list(calculations)}


def link(project):
    """The fragment that opens a project."""
    packed = zlib.compress(json.dumps(project).encode(), wbits=-15)
    return "#p=" + base64.urlsafe_b64encode(packed).decode().rstrip("=")


class App:
    """One page on the app at `url`. It notes console errors and requests to other hosts in `problems`."""

    def __init__(self, page, url):
        self.page = page
        self.url = url
        self.problems = []
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", lambda error: self.problems.append(f"uncaught: {error}"))
        page.on("console", self._note_message)
        page.context.on("request", self._note_request)

    def _note_message(self, message):
        if message.type == "error":
            self.problems.append(f"console: {message.text}")

    def _note_request(self, request):
        address = urlsplit(request.url)
        if address.scheme not in ("blob", "data") and address.netloc != urlsplit(self.url).netloc:
            self.problems.append(f"request to another host: {request.url}")

    def open(self, project=None):
        """Load the app afresh: as a visitor does, or by a link to a project or a single calculation."""
        if project and "calculations" not in project:
            project = project_of(project)
        if self.page.url != "about:blank":
            self.page.goto("about:blank")
        self.page.goto(self.url + (link(project) if project else ""))
        return self

    def field(self, name):
        """The form's field with this input path."""
        return self.page.locator(f'[name="{name}"]')

    def verdict(self):
        """Wait until the verdict is no longer pending. Returns its state and its unity, which may be None."""
        found = self.page.wait_for_function(
            """() => {
              const { state, unity } = document.querySelector('[data-testid="verdict"]')?.dataset ?? {};
              return state && state !== "pending" && { state, unity };
            }"""
        ).json_value()
        return found["state"], None if found["unity"] in (None, "", "null") else float(found["unity"])

    def worker(self):
        """The worker that runs Python, once it has started."""
        self.page.locator("#app > *").first.wait_for(state="attached")
        self.page.locator('[data-testid="start"]').wait_for(state="detached")
        return self.page.workers[-1]

    def python(self, source, expression="result"):
        """Run `source` in the Pyodide that ships, and return the value of `expression` through JSON."""
        return json.loads(self.worker().evaluate(_RUN_PYTHON, [source, expression]))
