"""The colours of all figures. Red and green are for verdicts only, and never without a word or a sign."""

INK = "#1f2933"
MUTED = "#6b7785"
GRID = "#e4e8ec"
ACCENT = "#1d5fa8"
ACCENT_FILL = "rgba(29,95,168,0.18)"
CONCRETE = "#e3e6ea"
NEW_CONCRETE = "#f1ece2"
PASS = "#1b7a43"
FAIL = "#c0271d"
SERIES = (ACCENT, "#b86e00", "#6a4c9c", "#0f8b9d", "#52606d", "#a3487f", "#7a6a1e", "#5b9bd5")
"""For curves that are compared, in this order."""
FONT = "system-ui, -apple-system, Segoe UI, Roboto, sans-serif"
