"""Fills in web/index.html, and writes its content security policy."""

import json
import re
from collections.abc import Mapping

from .assets import App, integrity

# plotly.js and the report write style attributes and elements, hence the inline styles.
POLICY = {
    "default-src": "'none'",
    "script-src": "'wasm-unsafe-eval'",
    "style-src": "'unsafe-inline'",
    "img-src": "data: blob:",
    "base-uri": "'none'",
    "form-action": "'none'",
}


def document(
    app: App, *, head: str, body: str, files: Mapping[str, object] | None, allow: Mapping[str, str]
) -> str:
    """The page. `files` says where the assets are, unless they are embedded; `allow` adds to the policy."""
    build = json.dumps({"version": app.version, "id": app.build, "files": files}, separators=(",", ":"))
    inline = re.findall(r'<script(?: type="module")?>(.*?)</script>', app.template + body, re.DOTALL)
    hashes = {"script-src": " ".join(f"'{integrity(script.encode())}'" for script in inline)}
    policy = "; ".join(
        " ".join([directive, *(part[directive] for part in (POLICY, allow, hashes) if directive in part)])
        for directive in {**POLICY, **allow}
    )
    slots = {
        "policy": f'<meta http-equiv="Content-Security-Policy" content="{policy}">',
        "head": head,
        "body": f'<script type="application/json" id="build">{build}</script>\n{body}',
    }
    return re.sub(r"<!-- (policy|head|body) -->", lambda match: slots[match[1]], app.template)
