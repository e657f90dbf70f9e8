"""The app as one HTML file that runs from disk."""

import base64
import re

from .assets import App
from .cache import gzipped
from .document import document
from .shell import ToolError

SIZE_LIMIT = 10_000_000
# A page on file:// can start a module worker only from a data: URL, which then imports the rest from a blob.
ALLOW = {"script-src": "blob:", "worker-src": "blob: data:"}


def single_file(app: App) -> bytes:
    """Each asset is a block of gzip in base64, which the page unpacks when it needs it."""
    icon = base64.b64encode(app.public["icon.svg"]).decode()
    head = f'<link rel="icon" href="data:image/svg+xml;base64,{icon}">\n<style>{app.style}</style>'
    blocks = [
        f'<script type="text/plain" id="asset-{name}">{base64.b64encode(gzipped(content)).decode()}</script>'
        for name, content in {**app.data, **app.scripts, "licences": app.licences}.items()
    ]
    # esbuild escapes "</script"; the opening of a comment also changes how HTML reads a script.
    page = re.sub("<!--", r"\\x3C!--", app.page)
    body = "\n".join([*blocks, f'<script type="module">{page}</script>'])
    html = document(app, head=head, body=body, files=None, allow=ALLOW).encode()
    if len(html) > SIZE_LIMIT:
        raise ToolError(f"betoncheck.html would be {len(html):,} bytes; the limit is {SIZE_LIMIT:,}.")
    return html
