"""Finding the earlier records of a new record's faults, and what was done about them."""

from collections.abc import Iterable, Iterator

from erkb.core.extraction import Extraction
from erkb.evidence.corrections import Corrections
from erkb.knowledge.record_store import RecordStore
from erkb.plant.fleet import Fleet
from erkb.store import records, search
from erkb.store.records import Stored
from erkb.triage.similar import SimilarRecord, as_similar

_SIMILAR = 5


def similar_records(store: RecordStore, record: Extraction, corrections: Corrections) -> Iterator[SimilarRecord]:
    sought = list(dict.fromkeys(_ways_to_say(record, store.fleet)))
    wanted = {(part, condition) for _, part, condition in sought}
    for stored in search.similar(store.database, record, sought, _SIMILAR):
        other = store.corrected(stored, corrections)
        if fault := next((f for f in other.findings if (records.part_of(f), f.condition) in wanted), None):
            later: Iterable[Stored] = ()
            if fault.asset and other.time:
                later = search.next_repairs(store.database, fault.asset, records.part_of(fault), other.time)
            yield as_similar(other, fault, (store.corrected(repair, corrections) for repair in later), store.fleet)


def _ways_to_say(record: Extraction, fleet: Fleet) -> Iterator[search.SoughtFault]:
    """Each of its faults as it may have been stored: on a pump, "seized" and "pump seized" are one fault."""
    for fault in (finding for finding in record.findings if finding.is_fault):
        yield fault.asset, records.part_of(fault), fault.condition
        if (place := fleet.place(fault)) and place.is_asset:
            nouns = ("", *sorted(fleet.parts_of(place.asset).kinds))
            yield from ((fault.asset, noun, fault.condition) for noun in nouns)
