"""The colours that pages, plots and graphs share. State is always written out too, never told by colour alone."""

STATE_FILLS = {
    "failed": "#f3b0a8",
    "degraded": "#fbd59b",
    "suspect": "#fcf0b0",
    "healthy": "#bfe3c6",
    "unknown": "#f1f3f5",
}
STATE_INKS = {
    "failed": "#b3261e",
    "degraded": "#d97706",
    "suspect": "#d4b106",
    "healthy": "#4c9f66",
    "unknown": "#ced4da",
}
INK, MUTED, RULE, ACCENT = "#1c2530", "#5b6673", "#d9dee4", "#1f5fa8"
SERIES = (ACCENT, "#d97706", "#2e7d4f", "#b3261e", "#7a4fb5", "#0e8a94", "#8a6d3b", "#c2508f")
