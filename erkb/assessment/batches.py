"""Records through the text pipeline, in order and in batches."""

from collections.abc import Iterable, Iterator
from itertools import islice

from erkb.assessment.site import Site
from erkb.core.extraction import Extraction
from erkb.core.record import Record
from erkb.records.reader import Rejected
from erkb.text.pipeline import TextReader
from erkb.text.rulebook import Names

BATCH = 256


def reader_for(site: Site) -> TextReader:
    return TextReader(site.files, Names(site.asset_names, site.part_names))


def extract_all(rows: Iterable[Record | Rejected], site: Site) -> Iterator[Extraction | Rejected]:
    """One result for each row. A text that repeats within a batch is read once."""
    reader = reader_for(site)
    remaining = iter(rows)
    while batch := list(islice(remaining, BATCH)):
        texts = list(dict.fromkeys(row.text for row in batch if isinstance(row, Record)))
        statements = dict(zip(texts, reader.read(texts), strict=True))
        for row in batch:
            yield site.tie(row, statements[row.text], reader.language_model) if isinstance(row, Record) else row
