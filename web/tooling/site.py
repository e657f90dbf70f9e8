"""The app as files for a static host."""

import json

from .assets import App, integrity
from .cache import digest, gzipped
from .document import document

SAME_ORIGIN = ("script-src", "style-src", "img-src", "connect-src", "worker-src", "manifest-src")


def site(app: App) -> dict[str, bytes]:
    """All files that the service worker keeps, and the service worker, by their paths.

    An asset is named after its content, so a page can never be given one of another build. Data is
    compressed here, since hosts seldom compress WebAssembly; it is not called `.gz`, which some would unpack.
    """
    files = {**app.public, "licences.txt": app.licences}

    def add(name: str, suffix: str, content: bytes) -> dict[str, str | int]:
        url = f"assets/{name}-{digest(content)}.{suffix}"
        files[url] = content
        return {"url": url, "size": len(content), "integrity": integrity(content)}

    listed = {name: add(name, "js", content) for name, content in app.scripts.items()}
    listed |= {name: add(name, "bin", gzipped(content)) for name, content in app.data.items()}
    style, page = add("page", "css", app.style.encode()), add("page", "js", app.page.encode())
    head = (
        '<link rel="icon" href="icon.svg">\n'
        '<link rel="apple-touch-icon" href="icon-192.png">\n'
        '<link rel="manifest" href="manifest.webmanifest">\n'
        f'<link rel="stylesheet" href="{style["url"]}" integrity="{style["integrity"]}">\n'
        f'<script type="module" src="{page["url"]}" integrity="{page["integrity"]}"></script>'
    )
    allow = dict.fromkeys(SAME_ORIGIN, "'self'")
    files["index.html"] = document(app, head=head, body="", files=listed, allow=allow).encode()
    release = {"build": app.build, "files": {path: integrity(content) for path, content in files.items()}}
    files["service-worker.js"] = f"const RELEASE={json.dumps(release)};\n{app.service_worker}".encode()
    return files
