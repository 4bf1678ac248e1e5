"""Telling what a column is from its cells, where its heading is not known."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from string import digits

from erkb.core.names import name_key
from erkb.core.table import Row
from erkb.records.readings.headings import Heading, Role, Vocabulary, is_long
from erkb.records.readings.quality import looks_like_quality
from erkb.records.readings.rules import ReadingRules

_MOST_MARKS = 40  # a column with more different cells than this holds data or prose
_MEANINGS = {"name": "the sensors' names", "status": "quality", "statistic": "the kind of value"}


def with_roles_from_cells(
    headings: Sequence[Heading], rows: Callable[[], Iterable[Row]], vocabulary: Vocabulary, rules: ReadingRules
) -> tuple[list[Heading], list[str]]:
    """The headings, and a note for each that got its role here. All rows count, as the one bad mark may come last."""
    ignored = set(map(name_key, rules.ignored_columns))
    unknown = [heading for heading in headings if heading.role is None and name_key(heading.text) not in ignored]
    roles: dict[Heading, Role] = {}
    is_by_row = is_long(headings)
    lacks_names = not is_by_row and not vocabulary.wanted_values(headings)
    if lacks_names and (name := _name_column(unknown, rows(), vocabulary)):
        roles[name], is_by_row = "name", True
        unknown.remove(name)
    owners = {heading: None if is_by_row else _owner(heading, headings) for heading in unknown}
    unknown = [heading for heading in unknown if owners[heading] is None or owners[heading] in vocabulary.wanted]
    for heading, marks in _marks(unknown, rows()).items():
        # In a wide table, a column of numbers is another sensor, whichever numbers they are.
        if looks_like_quality(marks, rules, may_be_codes=is_by_row):
            roles[heading] = "status"
        elif is_by_row and any(map(vocabulary.is_level, marks)) and any(map(vocabulary.is_other_quantity, marks)):
            roles[heading] = "statistic"
    # A repeat of such a heading is the same thing, even if none of its marks is bad.
    stems = {_stem(heading) for heading, role in roles.items() if role == "status" and heading.text}
    for heading in unknown:
        if _stem(heading) in stems:
            roles[heading] = "status"
    found = list(headings)
    for heading, role in roles.items():
        # Columns of one rank are repeats of each other, as "Health" and "Health.1" are.
        first = min(other.index for other in roles if _stem(other) == _stem(heading))
        found[heading.index] = replace(heading, role=role, owner=owners.get(heading), rank=-1 - first)
    notes = (f"going by its cells, {heading.label} was read as {_MEANINGS[role]}." for heading, role in roles.items())
    return found, list(dict.fromkeys(notes))


def _stem(heading: Heading) -> str:
    return name_key(heading.text).rstrip(digits)


def _name_column(candidates: Sequence[Heading], rows: Iterable[Row], vocabulary: Vocabulary) -> Heading | None:
    """The first that holds the name of a wanted sensor."""
    return next((h for row in rows for h in candidates if name_key(row.cells[h.index]) in vocabulary.wanted), None)


def _marks(candidates: Sequence[Heading], rows: Iterable[Row]) -> dict[Heading, Counter[str]]:
    """The cells of those columns that have only a few different ones."""
    marks = {heading: Counter[str]() for heading in candidates}
    for row in rows:
        if not marks:
            break
        for heading, seen in list(marks.items()):
            if (cell := row.cells[heading.index].strip()) and cell != heading.text:
                seen[cell] += 1
                if len(seen) > _MOST_MARKS:
                    del marks[heading]
    return marks


def _owner(heading: Heading, headings: Sequence[Heading]) -> str | None:
    """The sensor, wanted or not, that a wide table's heading names. None for a plain one, such as "Health"."""
    key, stem = name_key(heading.text), _stem(heading)
    others = [other for other in headings if other.role in (None, "value") and name_key(other.text) != key]
    names = {other.owner or name_key(other.text) for other in others} - {""}
    if key != stem and stem in names:  # a numbered repeat
        return None
    own = [name for name in names if name.rstrip(digits) != stem and (key.startswith(name) or key.endswith(name))]
    if own:
        return max(own, key=len)
    # "XS-8" is a tag, and "Sump Status" beside "Sump Value" belongs with it.
    band = name_key(re.sub(r"[^\W_]+\W*$", "", heading.text))
    is_banded = bool(band) and any(name.startswith(band) for name in names)
    return key if is_banded or any(map(str.isdigit, key)) else None
