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
    """Each asset is a block of gzip as text, which the page unpacks when it needs it."""
    icon = base64.b64encode(app.public["icon.svg"]).decode()
    head = f'<link rel="icon" href="data:image/svg+xml;base64,{icon}">\n<style>{app.style}</style>'
    blocks = [
        f'<script type="text/plain" id="asset-{name}">{as_text(gzipped(content))}</script>'
        for name, content in {**app.data, **app.scripts, "licences": app.licences}.items()
    ]
    # esbuild escapes "</script"; the opening of a comment also changes how HTML reads a script.
    page = re.sub("<!--", r"\\x3C!--", app.page)
    body = "\n".join([*blocks, f'<script type="module">{page}</script>'])
    html = document(app, head=head, body=body, files=None, allow=ALLOW).encode()
    if len(html) > SIZE_LIMIT:
        raise ToolError(f"betoncheck.html would be {len(html):,} bytes; the limit is {SIZE_LIMIT:,}.")
    return html


def as_text(content: bytes) -> str:
    """Seven bits to a character, which adds 17% where base64 adds 33%. `fromText` in the page undoes it.

    First come the low seven bits of each byte, then the high bits of seven bytes at a time. The three
    characters that HTML would not hand back (NUL, CR and `<`) get an eighth bit, which the reader ignores.
    """
    count = -(-len(content) // 7)
    low = content.translate(bytes(byte & 127 for byte in range(256)))
    high = content.translate(bytes(byte >> 7 for byte in range(256)))
    gathered = sum(int.from_bytes(high[bit::7], "little") << bit for bit in range(7))
    safe = bytes.maketrans(b"\x00\r<", b"\x80\x8d\xbc")
    return (low + gathered.to_bytes(count, "little")).translate(safe).decode("latin-1")
