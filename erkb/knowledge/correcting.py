"""Engineers' corrections: checking each, and keeping it."""

from dataclasses import replace
from typing import Any

from erkb.core.dates import utc_now
from erkb.core.errors import Code, InputError, choices
from erkb.evidence.corrections import Correction, SetState
from erkb.knowledge.record_store import RecordStore
from erkb.store.corrections import all_corrections, save_correction
from erkb.store.search import RecordQuery


class Corrector(RecordStore):
    def reject_finding(self, record: str, finding: int, reason: str, author: str | None = None) -> Correction:
        """`finding` counts from 0 among the record's findings, rejected ones included."""
        findings = self.tied(self.stored(record)).findings
        if not 0 <= finding < len(findings):
            raise InputError(
                Code.ARGUMENT, f"the record has {len(findings)} findings.", "count from 0.", place="finding"
            )
        status, subject = findings[finding].status, findings[finding].subject
        return self._correct(
            "reject_finding", reason, author, record=record, status=status, subject=subject and subject.text
        )

    def mark_reviewed(self, record: str, reason: str, author: str | None = None) -> Correction:
        return self._correct("reviewed", reason, author, record=self.stored(record).record.id)

    def set_state(self, asset: str, state: SetState, reason: str, author: str | None = None) -> Correction:
        """It overrules the records so far. Later records and sensors still count."""
        plant, as_of = self.fleet.plant, self.as_of()
        known = plant or self.find(RecordQuery(asset=asset), 1)
        if not (asset and known and (tag := self.fleet.tag_for(asset))):
            remedy = f"use {choices(asset, plant.assets)}." if plant else "name one that a stored record has."
            raise InputError(Code.NOT_FOUND, "there is no such asset.", remedy, place="asset")
        if state not in (states := ("healthy", "suspect", "degraded", "failed")):
            raise InputError(Code.ARGUMENT, "it is no state.", f"use {choices(state, states)}.", place="state")
        return self._correct("set_state", reason, author, asset=tag, state=state, takes_effect=as_of)

    def _correct(self, kind: Any, reason: str, author: str | None, **details: Any) -> Correction:
        if not reason.strip():
            raise InputError(Code.ARGUMENT, "it is empty.", "say why, for whoever reads this later.", place="reason")
        now = utc_now().replace(microsecond=0)
        return self._save(Correction(kind=kind, reason=reason, author=author, made=now, **details))

    def withdraw(self, number: int) -> Correction:
        for correction in all_corrections(self.database):
            if correction.number == number:
                return self._save(replace(correction, withdrawn=True))
        raise InputError(Code.NOT_FOUND, "there is no such correction.", "check its number.", place="number")

    def _save(self, correction: Correction) -> Correction:
        saved = save_correction(self.database, correction)
        self._written()
        return saved
