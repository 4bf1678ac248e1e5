"""Rendering templates. Everything that a user wrote is escaped."""

import math
import re
from collections.abc import Mapping
from datetime import datetime
from functools import cache
from itertools import pairwise
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from erkb.assessment.systems import wording as system_wording
from erkb.core.extraction import Extraction, Span
from erkb.core.wording import column_option, worded
from erkb.report.drawing import style
from erkb.report.pages import fault_words

_HYPHENATED_TAG = re.compile(r"\b([A-Z0-9]+(?:-[A-Z0-9]+)+)\b")


def highlight(excerpt: Span, marks: Mapping[str, list[Span | None]]) -> Markup:
    """The excerpt with each span marked by its role. Where spans overlap, the earlier role wins."""
    spans = [(role, span) for role, found in marks.items() for span in found if span and span.overlaps(excerpt)]
    inner = (min(max(edge, excerpt.start), excerpt.end) for _, span in spans for edge in (span.start, span.end))
    roles: list[str | None] = [None] * (excerpt.end - excerpt.start)  # by character
    for name, span in reversed(spans):
        first, last = max(span.start, excerpt.start) - excerpt.start, min(span.end, excerpt.end) - excerpt.start
        roles[first:last] = [name] * (last - first)
    pieces = ["…" if excerpt.start else ""]
    for start, end in pairwise(sorted({excerpt.start, excerpt.end, *inner})):
        text = excerpt.text[start - excerpt.start : end - excerpt.start]
        role = roles[start - excerpt.start]
        pieces.append(Markup('<mark class="{0}" title="{0}">{1}</mark>').format(role, text) if role else text)
    return Markup().join(pieces)


def highlight_record(record: Extraction) -> Markup:
    findings, actions = record.findings, record.actions
    marks: dict[str, list[Span | None]] = {
        "status": [finding.status for finding in findings],
        "action": [action.action for action in actions],
        "subject": [*(finding.subject for finding in findings), *(action.object for action in actions)],
        "cue": [*(finding.cue for finding in findings), *(relation.cue for relation in record.relations)],
    }
    return highlight(Span(record.text, 0, len(record.text)), marks)


def figure(value: float | None, digits: int = 2) -> str:
    return "–" if value is None or math.isnan(value) else "∞" if math.isinf(value) else f"{value:,.{digits}f}"


def number(value: float | None, digits: int = 4) -> str:
    """To so many significant digits, for values of any size."""
    if value is None or not math.isfinite(value):
        return figure(value)
    return f"{value:,.0f}" if 10 ** (digits - 1) <= abs(value) < 1e12 else f"{value:.{digits}g}"


def day(moment: datetime | None) -> str:
    return moment.date().isoformat() if moment else "undated"


def unbroken(text: str) -> Markup:
    """Keeps a tag such as P-1A on one line, unless it is longer than the line."""
    pieces = enumerate(_HYPHENATED_TAG.split(text))
    return Markup().join(Markup('<span class="whole">{}</span>').format(p) if n % 2 else p for n, p in pieces)


def is_on_page() -> bool:
    """Whether the reader uses the service, and so has no command line and no folder of results."""
    return bool(worded("", "", "page"))


def output(name: str) -> str:
    """Where the reader finds what `erkb analyze` writes to this file. Other places are named as they are."""
    if not is_on_page():
        return name
    if name.endswith(".csv"):
        return f"the workbook’s {name.removesuffix('.csv').replace('_', ' ').capitalize()} sheet"
    return "the service’s /v1/assessment" if name == "assessment.json" else name


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("erkb.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"figure": figure, "number": number, "day": day, "thousands": "{:,}".format}
    environment.globals |= {"highlight": highlight, "highlight_record": highlight_record, "style": style}
    environment.globals |= {"worded": worded, "column_option": column_option, "system_wording": system_wording}
    environment.globals |= {"fault_words": fault_words, "output": output, "is_on_page": is_on_page}
    environment.filters["unbroken"] = unbroken
    return environment


def render(template: str, **values: Any) -> str:
    return _environment().get_template(template).render(values)
