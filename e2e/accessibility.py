"""Scans the page with axe-core."""

from pathlib import Path

AXE = Path(__file__).parent.parent / "web/node_modules/axe-core/axe.min.js"

_SCAN = """async () => {
  const { violations } = await axe.run({ resultTypes: ["violations"] });
  return violations
    .filter(({ impact }) => ["serious", "critical"].includes(impact))
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
}"""


def serious_findings(app):
    """What axe-core finds serious or critical in the page as it is now."""
    if not app.page.evaluate("() => 'axe' in window"):
        app.page.evaluate(AXE.read_text(encoding="utf-8"))
    return app.page.evaluate(_SCAN)
