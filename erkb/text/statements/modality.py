"""What kind of statement a status or an action is, and where its words put it among the record's events."""

from typing import get_args

from erkb.core.extraction import Modality, Order
from erkb.text.reading import Chunk, Reading
from erkb.text.statements.attributes import time_of
from erkb.text.statements.scope import holds


def modality_of(reading: Reading, chunk: Chunk) -> Modality:
    if holds(reading, "requested", chunk):
        return "requested"
    if holds(reading, "hypothetical", chunk):
        return "hypothetical"
    time = time_of(reading, chunk)
    if time and "DURATION" in time.features:  # "last winter it was down for a week"
        time = reading.times[reading.sentence_at[chunk.first]][0]
    is_long_ago = time is not None and "LONG_AGO" in time.features and not holds(reading, "now", chunk)
    return "history" if is_long_ago or holds(reading, "history", chunk) else "observed"


def order_of(reading: Reading, chunk: Chunk) -> Order | None:
    """A work order tells things as they happen. Prose often goes back over them, so there it takes a cue."""
    for order in reversed(get_args(Order)):
        if holds(reading, order, chunk):
            return order
    return None
