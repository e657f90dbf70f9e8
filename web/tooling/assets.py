"""Everything that one build of the app consists of, whichever form it is then written in."""

import base64
import hashlib
import tempfile
from dataclasses import dataclass
from pathlib import Path

from . import licences, python_assets
from .cache import digest
from .shell import NODE_MODULES, WEB, run

PUBLIC = WEB / "public"


@dataclass(frozen=True)
class App:
    version: str
    template: str
    page: str
    style: str
    service_worker: str
    licences: bytes
    scripts: dict[str, bytes]
    """JavaScript that the page starts when it needs it."""
    data: dict[str, bytes]
    """Files that the page reads as bytes."""
    public: dict[str, bytes]
    """The web app manifest and its icons."""

    @property
    def build(self) -> str:
        """Names this build: it changes whenever any part does."""
        texts = (self.template, self.page, self.style, self.service_worker)
        files = (*self.scripts.values(), *self.data.values(), *self.public.values())
        return digest(*(text.encode() for text in texts), self.licences, *files)


def collect(wheel_path: Path) -> App:
    """Bundle and compile the app around this wheel."""
    wheel = wheel_path.read_bytes()
    bundles = _bundles()
    return App(
        version=wheel_path.name.split("-")[1],
        template=(WEB / "index.html").read_text("utf-8"),
        page=bundles["page.js"],
        style=bundles["page.css"],
        service_worker=bundles["service-worker.js"],
        licences=licences.notices().encode(),
        scripts={
            "worker": bundles["worker.js"].encode(),
            "pyodide": bundles["pyodide.js"].encode(),
            "plotly-basic": _plotly("basic"),
            "plotly-gl3d": _plotly("gl3d"),
        },
        data={
            "wasm": (python_assets.PYODIDE / "pyodide.asm.wasm").read_bytes(),
            "stdlib": python_assets.standard_library(),
            "wheel": python_assets.package(wheel),
            **{f"catalogue-{lang}": python_assets.catalogue(wheel, lang) for lang in python_assets.LANGUAGES},
        },
        public={path.name: path.read_bytes() for path in sorted(PUBLIC.glob("[!.]*"))},
    )


def integrity(content: bytes) -> str:
    """The hash of a file as subresource integrity and content security policies write it."""
    return "sha256-" + base64.b64encode(hashlib.sha256(content).digest()).decode()


def _bundles() -> dict[str, str]:
    with tempfile.TemporaryDirectory() as folder:
        run("node", WEB / "tooling" / "bundle.mjs", folder, cwd=WEB)
        return {path.name: path.read_text("utf-8") for path in Path(folder).iterdir()}


def _plotly(bundle: str) -> bytes:
    return (NODE_MODULES / f"plotly.js-{bundle}-dist-min" / f"plotly-{bundle}.min.js").read_bytes()
