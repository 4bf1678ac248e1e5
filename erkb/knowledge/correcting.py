"""Engineers' corrections and deletions: checking each, and keeping it."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from datetime import datetime
from typing import Any, get_args

from sqlalchemy import ColumnElement

from erkb.batch.workers import Workers
from erkb.core.dates import utc_now
from erkb.core.errors import Code, InputError, choices
from erkb.core.extraction import Modality, Span
from erkb.evidence.corrections import Correction, Deletion, SetState, digest_of
from erkb.knowledge import amending
from erkb.knowledge.labelling import as_labelled, warn_left_out, why_not_labelled
from erkb.knowledge.meanings import check_alias, meaning_of
from erkb.knowledge.record_store import RecordStore, no_such_record
from erkb.store import corrections as stored_corrections
from erkb.store import deletions, records, search
from erkb.store.search import RecordQuery


class Corrector(RecordStore):
    """`finding` counts from 0 among a record's findings, with rejected ones included and added ones last."""

    def reject_finding(self, record: str, finding: int, reason: str, author: str | None = None) -> Correction:
        named, text = self._finding(record, finding, may_be_rejected=True), self.stored(record).record.text
        return self._correct("reject_finding", reason, author, **named, digest=digest_of(text))

    def change_finding(
        self,
        record: str,
        finding: int,
        reason: str,
        author: str | None = None,
        *,
        part: str | None = None,
        state: SetState | None = None,
        modality: Modality | None = None,
    ) -> Correction:
        """What is not given stays as it is. An empty `part` means the asset itself."""
        if part is None and state is None and modality is None:
            raise InputError(Code.ARGUMENT, "it changes nothing.", "give a part, a state or a modality.", place="part")
        _check_choices(state, modality)
        named, part = self._finding(record, finding), part and part.strip()
        changes = {"part": part, "state": state, "modality": modality, "meaning": meaning_of(self._job, part, state)}
        return self._correct("change_finding", reason, author, **named, **changes)

    def add_finding(
        self,
        record: str,
        words: str,
        state: SetState,
        reason: str,
        author: str | None = None,
        *,
        part: str | None = None,
        asset: str | None = None,
        modality: Modality = "observed",
        start: int | None = None,
    ) -> Correction:
        """`words` state the condition in the record's text. Where they repeat, `start` or the part tells which."""
        _check_choices(state or "", modality)
        amended, part = self.amended(self.stored(record), self.corrections()), (part or "").strip() or None
        text = amended.record.text
        status = _words_meant(words, part, start, text)
        subject = amending.nearest(part, text, status) if part else None
        status = _without(status, subject, text)
        correction = _made(
            "add_finding",
            reason,
            author,
            record=record,
            status=status,
            subject=subject and subject.text,
            around=amending.surroundings(status, text),
            asset=self._tag(asset) if asset else None,
            part=part,
            state=state,
            modality=modality,
            meaning=meaning_of(self._job, part, state, status.text),
        )
        added = amending.added_finding(correction, amended.record, self.fleet)
        if added and any(amending.is_same_finding(added, other) for other in amended.corrected.findings):
            remedy = "change or reject that one, or name another part from the text."
            raise InputError(Code.ARGUMENT, "there is already a finding on these words.", remedy, place="words")
        return self._save(correction)

    def tie_to_asset(
        self,
        record: str,
        asset: str,
        reason: str,
        author: str | None = None,
        *,
        finding: int | None = None,
        alias: str | None = None,
    ) -> Correction:
        """Tie a record, or one finding. `alias`, its asset cell or words of its text, then names the asset in all."""
        stored, tag = self.stored(record), self._tag(asset)
        named: dict[str, Any] = {"record": record} if finding is None else self._finding(record, finding)
        if alias := " ".join((alias or "").split()) or None:
            in_texts = check_alias(alias, tag, stored.record, self.fleet, self._job, self.corrections())
            named |= {"alias": alias, "alias_in_texts": in_texts}
        return self._correct("tie_asset", reason, author, **named, asset=tag)

    def mark_reviewed(self, record: str, reason: str, author: str | None = None) -> Correction:
        """It holds until the record's text is edited."""
        read = self.stored(record).record
        return self._correct("reviewed", reason, author, record=read.id, digest=digest_of(read.text))

    def set_state(self, asset: str, state: SetState, reason: str, author: str | None = None) -> Correction:
        """It overrules the records so far. Later records and sensors still count."""
        tag = self._tag(asset)
        _check_choices(state or "", None)
        return self._correct("set_state", reason, author, asset=tag, state=state, takes_effect=self.as_of())

    def withdraw(self, number: int, reason: str | None = None, author: str | None = None) -> Correction:
        """To withdraw it a second time changes nothing."""
        if (correction := self._known().log.get(number)) is None:
            raise InputError(Code.NOT_FOUND, "there is no such correction.", "check its number.", place="number")
        return correction if correction.withdrawn else self._save(correction.withdrawing(_now(), reason, author))

    def delete(self, id: str, reason: str | None = None, author: str | None = None) -> Deletion:
        """Remove a record and withdraw its corrections. A name that was taught from it stays."""
        deletion = Deletion(record=id, reason=(reason or "").strip() or None, author=author, made=_now())
        with self.database.writing() as (connection, revision):
            if not records.remove(connection, id):
                raise no_such_record(id)
            deletions.note(connection, revision, deletion)
            for item in self._corrections.known(connection).log.values():
                if item.record == id:
                    stored_corrections.save(connection, revision, item.after(deletion))
        self._written()
        return deletion

    def lapsed(self, ids: Collection[str]) -> set[int]:
        """The numbers of these records' corrections that are in force but no longer apply."""
        corrections = self.corrections()
        corrected = records.with_ids(self.database, [id for id in ids if id in corrections.by_record])
        return {number for stored in corrected for number in self.amended(stored, corrections).lapsed}

    def deletion_log(self) -> list[Deletion]:
        return deletions.all_deletions(self.database)

    def last_deletion(self, id: str) -> Deletion | None:
        return deletions.last_deletion(self.database, id)

    def labelled_records(self, on_left_out: Callable[[str, str], None] = warn_left_out) -> Iterator[dict[str, Any]]:
        """Each corrected or reviewed record, as `erkb evaluate` and `erkb train` take it.

        One that labels would misstate is left out, and `on_left_out` is given its id and the reason.
        """
        corrections = self.corrections()
        for stored in records.with_ids(self.database, corrections.by_record):
            amended = self.amended(stored, corrections)
            own = corrections.by_record[stored.record.id]
            if reason := why_not_labelled(amended, own):
                on_left_out(stored.record.id, reason)
            elif any(item.number not in amended.lapsed for item in own):
                yield as_labelled(amended)

    def _tag(self, asset: str) -> str:
        plant, name = self.fleet.plant, self.corrections().aliases.tag_for(asset) or asset
        if name and (plant or self.find(RecordQuery(asset=name), 1)) and (tag := self.fleet.tag_for(name)):
            return tag
        remedy = f"use {choices(asset, plant.assets)}." if plant else "name one that a stored record has."
        raise InputError(Code.NOT_FOUND, "there is no such asset.", remedy, place="asset")

    def _finding(self, record: str, finding: int, may_be_rejected: bool = False) -> dict[str, Any]:
        """The fields by which a correction finds it again."""
        amended = self.amended(self.stored(record), self.corrections())
        if not 0 <= finding < len(amended.as_read):
            cause = f"the record has {len(amended.as_read)} findings."
            raise InputError(Code.ARGUMENT, cause, "count from 0.", place="finding")
        if finding in amended.rejected and not may_be_rejected:
            raise InputError(Code.ARGUMENT, "it is rejected.", "withdraw the rejection first.", place="finding")
        status, subject = amended.as_read[finding].status, amended.as_read[finding].subject
        around = amending.surroundings(status, amended.record.text)
        return {"record": record, "status": status, "subject": subject and subject.text, "around": around}

    def _correct(self, kind: Any, reason: str, author: str | None, **details: Any) -> Correction:
        return self._save(_made(kind, reason, author, **details))

    def _save(self, correction: Correction) -> Correction:
        """One transaction holds the correction and the new reading of each record that it bears on."""
        concerned = search.concerned(correction.record, correction.alias)
        read_ahead = self._read_ahead(correction, concerned) if correction.alias else {}
        with self.database.writing() as (connection, revision):
            known = self._corrections.known(connection)
            if (earlier := known.log.get(correction.number)) and earlier.withdrawn:
                return earlier
            if earlier:  # its record may have been deleted meanwhile
                correction = earlier.withdrawing(_now(), correction.withdrawal_reason, correction.withdrawn_by)
            elif correction.record is not None and not records.exists(connection, correction.record):
                raise no_such_record(correction.record)
            elif owner := known.in_force.aliases.tag_for(correction.alias):
                raise InputError(Code.ARGUMENT, f"it is already a name of {owner}.", "teach no name.", place="alias")
            saved = stored_corrections.save(connection, revision, correction)
            after = self._corrections.in_force((known.log | {saved.number: saved}).values())
            for batch in records.batches(connection, concerned):
                read = (read_ahead.get(stored.record, stored) for stored in batch)
                indexed = [self._reading.indexed(stored, after) for stored in read]
                records.renew(connection, revision, dict(zip((s.number for s in batch), indexed, strict=True)))
        self._written()
        return saved

    def _read_ahead(self, correction: Correction, concerned: ColumnElement[bool]) -> dict[Any, records.Stored]:
        """The texts that hold a name are read before the transaction, so that other writers need not wait for it."""
        after = self._corrections.in_force((self._known().log | {correction.number: correction}).values())
        texts = (s.record for s in records.load(self.database, concerned) if self._reading.has_other_names(s, after))
        return {stored.record: stored for stored in self._reading.read_all(texts, after, Workers())}


def _now() -> datetime:
    return utc_now().replace(microsecond=0)


def _made(kind: Any, reason: str, author: str | None, **details: Any) -> Correction:
    if not reason.strip():
        raise InputError(Code.ARGUMENT, "it is empty.", "say why, for whoever reads this later.", place="reason")
    return Correction(kind=kind, reason=reason, author=author, made=_now(), **details)


def _check_choices(state: str | None, modality: str | None) -> None:
    for place, given, valid in (("state", state, get_args(SetState)), ("modality", modality, get_args(Modality))):
        if given is not None and given not in valid:
            raise InputError(Code.ARGUMENT, f"it is no {place}.", f"use {choices(given, valid)}.", place=place)


def _words_meant(words: str, part: str | None, start: int | None, text: str) -> Span:
    found = amending.occurrences(words, text)
    if not found:
        cause = "the record's text does not have these words."
        raise InputError(Code.ARGUMENT, cause, "give whole words, as they are written there.", place="words")
    starts = ", ".join(str(span.start) for span in found[:12])
    if start is not None:
        if there := [span for span in found if span.start == start]:
            return there[0]
        remedy = f"they start at {starts}. Count Unicode characters from 0, and not UTF-16 units or bytes."
        raise InputError(Code.ARGUMENT, "the words do not start there.", remedy, place="start")
    if len(found) > 1 and part and len(subjects := amending.occurrences(part, text)) == 1:
        # A condition usually follows its part.
        return min(found, key=lambda span: (span.end <= subjects[0].start, amending.distance(span, subjects[0])))
    if len(found) > 1:
        remedy = f"give more of the words, or say which: they start at {starts}."
        raise InputError(Code.ARGUMENT, f"the text has these words {len(found)} times.", remedy, place="start")
    return found[0]


def _without(status: Span, subject: Span | None, text: str) -> Span:
    """Of "seal gunked", with "seal" for its part, only "gunked" is the condition."""
    if subject is None or not subject.overlaps(status):
        return status
    for start, end in ((subject.end, status.end), (status.start, subject.start)):
        if words := text[start:end].strip(" \t\r\n:,-"):
            at = text.index(words, start)
            return replace(status, text=words, start=at, end=at + len(words))
    return status
