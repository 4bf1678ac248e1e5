"""Turn the drafts into findings and actions: one for each asset that a statement is about."""

from dataclasses import replace

from erkb.core.extraction import LEARNED, Finding
from erkb.text.owners.narrative import Narrative
from erkb.text.owners.owner import NOBODY
from erkb.text.owners.work_order import WorkOrder
from erkb.text.reading import Reading


def find_owners(reading: Reading) -> None:
    passage = WorkOrder(reading) if reading.is_short else Narrative(reading)
    previous, position = NOBODY, -1
    for draft in sorted(reading.drafts, key=lambda draft: draft.anchor.first):
        is_same_sentence = position >= reading.sentence_at[draft.anchor.first].first
        if draft.statement.rule == LEARNED:  # it may be wrong, so it must not change what the passage is about
            owner = passage.named_owner(draft)
        else:
            owner = previous = passage.owner_of(draft, previous if is_same_sentence else NOBODY)
            position = draft.anchor.first
        for tag in owner.tags or (None,):
            statement = replace(draft.statement, asset=tag, tie=owner.tie, candidates=owner.candidates)
            if draft.is_overruled:
                reading.overruled.append(statement)
            elif isinstance(statement, Finding):
                reading.findings.append(statement)
            else:
                reading.actions.append(statement)
