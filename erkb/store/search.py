"""Finding stored records: by what is asked, and by likeness to a new one."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import ColumnElement, bindparam, false, func, select

from erkb.core.dates import comparable
from erkb.core.extraction import Extraction
from erkb.core.names import squashed
from erkb.store.database import Database, key
from erkb.store.records import Stored, from_row, words_of
from erkb.store.schema import findings, records, repairs, terms

SoughtFault = tuple[str | None, str, str]  # asset, part and condition

_FAULTS_COMPARED, _CANDIDATES, _MOST_WORDS = 6, 8, 20
_ALIKE = (
    select(findings.c.record)
    .where(findings.c.part == bindparam("part"), findings.c.condition == bindparam("condition"), findings.c.is_fault)
    .order_by(findings.c.record.desc())
    .limit(_CANDIDATES)
)
_ALIKE_ON_ASSET = _ALIKE.where(findings.c.asset == bindparam("asset"))
_LONGEST = 30_000  # characters. A longer record would take longer to decode than all the rest of a triage
_BY_NUMBER = select(records).where(
    records.c.number.in_(bindparam("numbers", expanding=True)), func.length(records.c.content) <= _LONGEST
)
_NEXT_REPAIRS = (
    select(repairs.c.record)
    .where(repairs.c.asset == bindparam("asset"), repairs.c.time >= bindparam("time"))
    .order_by(repairs.c.time, repairs.c.record)
    .limit(_CANDIDATES)
)
_NEXT_REPAIRS_OF_PART = _NEXT_REPAIRS.where(repairs.c.part == bindparam("part")).limit(1)


@dataclass(frozen=True)
class RecordQuery:
    """All that is given must hold."""

    asset: str | None = None
    element: str | None = None
    failure_mode: str | None = None
    words: str | None = None
    since: datetime | None = None
    until: datetime | None = None
    needs_review: bool | None = None

    def conditions(self) -> list[ColumnElement[bool]]:
        names = (("asset", self.asset), ("element", self.element), ("mode", self.failure_mode))
        wanted = [(kind, squashed(name)) for kind, name in names if name]
        wanted += [("word", word) for word in sorted(words_of(self.words or ""))[:_MOST_WORDS]]
        having = (
            select(terms.c.record).where(terms.c.kind == kind, terms.c.term == key(term)) for kind, term in wanted
        )
        found: list[ColumnElement[bool]] = [records.c.number.in_(numbers) for numbers in having]
        found += [records.c.time >= comparable(self.since)] if self.since else []
        found += [records.c.time <= comparable(self.until)] if self.until else []
        return found + ([] if self.needs_review is None else [records.c.needs_review == self.needs_review])


def concerned(id: str | None, name: str | None) -> ColumnElement[bool]:
    """A record, and those that have an asset's name in a column, or all its words in their text."""
    found = false() if id is None else records.c.id == key(id)
    if name is None:
        return found
    cells = select(terms.c.record).where(terms.c.kind.in_(("asset", "cell")), terms.c.term == key(squashed(name)))
    texts = select(records.c.number).where(*RecordQuery(words=name).conditions())
    return found | records.c.number.in_(cells) | records.c.number.in_(texts.correlate(None))


def page(database: Database, query: RecordQuery, limit: int, before: int | None) -> list[Stored]:
    """The last stored first. Paging goes by number, so records that arrive meanwhile shift nothing."""
    conditions = query.conditions() + ([] if before is None else [records.c.number < before])
    statement = select(records).where(*conditions).order_by(records.c.number.desc()).limit(limit)
    with database.reading() as connection:
        return list(map(from_row, connection.execute(statement)))


def similar(database: Database, record: Extraction, faults: Sequence[SoughtFault], most: int) -> list[Stored]:
    """The last stored with one of the record's `faults`, those on the same asset first.

    Each step reads the end of an index, so the cost does not grow with the store.
    """
    scores: Counter[int] = Counter()
    with database.reading() as connection:
        for asset, part, condition in faults[:_FAULTS_COMPARED]:
            values = {"part": part, "condition": condition, "asset": key(asset or "")}
            scores.update(set(connection.scalars(_ALIKE, values)))
            scores.update(dict.fromkeys(connection.scalars(_ALIKE_ON_ASSET, values), 2))
        best = sorted(scores, key=lambda number: (-scores[number], -number))[:_CANDIDATES]
        rows = {row.number: row for row in connection.execute(_BY_NUMBER, {"numbers": best})} if best else {}
    now = comparable(record.time) if record.time else datetime.max
    earlier = [rows[n] for n in best if n in rows and rows[n].id != key(record.id) and (rows[n].time or now) <= now]
    return list(map(from_row, earlier[:most]))


def next_repairs(database: Database, asset: str, part: str, time: datetime) -> Iterator[Stored]:
    """The asset's next few repairs from this time, and then the part's next, however much later that is."""
    values = {"asset": key(asset), "part": part, "time": comparable(time)}
    with database.reading() as connection:
        numbers = [*connection.scalars(_NEXT_REPAIRS, values), *connection.scalars(_NEXT_REPAIRS_OF_PART, values)]
        rows = {row.number: row for row in connection.execute(_BY_NUMBER, {"numbers": numbers})} if numbers else {}
    yield from (from_row(rows[number]) for number in dict.fromkeys(numbers) if number in rows)
