"""matplotlib figures in the report's look, as SVG."""

import io
import re
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib as mpl
from markupsafe import Markup
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter
from matplotlib.figure import Figure

from erkb.report.drawing.style import INK, MUTED, RULE, SERIES

_LOOK: Any = {
    "svg.fonttype": "none",
    "svg.hashsalt": "erkb",
    "text.parse_math": False,  # a tag may hold a dollar sign
    "font.size": 9.5,
    "font.sans-serif": ["DejaVu Sans", "Segoe UI", "Arial"],
    "text.color": INK,
    "axes.edgecolor": RULE,
    "axes.labelcolor": MUTED,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.prop_cycle": mpl.cycler(color=SERIES),  # type: ignore[attr-defined]
    "grid.color": "#e9ecef",
    "legend.frameon": False,
    "xtick.color": MUTED,
    "ytick.color": MUTED,
}
DRAWING = threading.RLock()  # neither Graphviz nor matplotlib's settings can be shared between threads
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def printable(text: str, most: int = 40) -> str:
    """A user's text as a label that XML can hold."""
    text = _CONTROLS.sub(" ", text)
    return text if len(text) <= most else text[: most - 1] + "…"


@contextmanager
def new_figure(height: float, width: float = 10) -> Iterator[Figure]:
    with DRAWING, mpl.rc_context(_LOOK), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # the browser draws the text, with its own fonts
        yield Figure(figsize=(width, height), layout="constrained")


def date_axis(axes: Any, most_ticks: int | None = None) -> None:
    locator = AutoDateLocator(minticks=2, maxticks=most_ticks) if most_ticks else AutoDateLocator()
    axes.xaxis.set_major_locator(locator)
    axes.xaxis.set_major_formatter(ConciseDateFormatter(locator))


def as_svg(figure: Figure, description: str) -> Markup:
    buffer = io.StringIO()
    figure.savefig(buffer, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    return inline(buffer.getvalue(), description)


def inline(document: str, description: str) -> Markup:
    """An SVG document as an element, with the text that a screen reader gives for it."""
    opening = Markup('<svg role="img" aria-label="{}"').format(printable(description, 200))
    return opening + Markup(re.sub(r"<!--.*?-->", "", document.partition("<svg")[2], flags=re.DOTALL))
