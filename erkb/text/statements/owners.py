"""Which asset each statement is about, as far as the text alone can say. The record's asset column comes later."""

import re
from bisect import bisect_left
from dataclasses import dataclass, replace

from erkb.core.extraction import Action, Finding, Tie
from erkb.core.names import name_words, singular
from erkb.text.assets.register import register_of
from erkb.text.reading import Chunk, Draft, Mention, Reading, Reference
from erkb.text.statements.scope import holds

_TAG = re.compile(r"\d?-?[a-z]{1,5}-\d+[a-z0-9.-]*|\d?[a-z]{1,4}\d{2,}[a-z]?")
_LOOK_BACK = 30  # references
_MOST_TOPICS = 4
_SUBJECT_REACH = 14  # words


@dataclass(frozen=True)
class _Owner:
    tie: Tie | None
    tags: tuple[str, ...] = ()
    candidates: tuple[str, ...] = ()


_NOBODY, _OTHER = _Owner(None), _Owner("other")


def find_owners(reading: Reading) -> None:
    """Turn the drafts into findings and actions: one for each asset that a statement names."""
    drafts = sorted(reading.drafts, key=lambda draft: draft.anchor.first)
    for draft, owner in zip(drafts, _Passage(reading).owners(drafts), strict=True):
        for tag in owner.tags or (None,):
            statement = replace(draft.statement, asset=tag, tie=owner.tie, candidates=owner.candidates)
            if isinstance(statement, Finding):
                reading.findings.append(statement)
            else:
                reading.actions.append(statement)


def _is_fault(draft: Draft) -> bool:
    found = draft.statement
    return isinstance(found, Finding) and found.is_fault


class _Passage:
    def __init__(self, reading: Reading) -> None:
        self._reading, self._naming = reading, reading.rules.naming
        self._register = register_of(reading.rules)
        self._starts = [reference.first for reference in reading.references]
        self._is_short = reading.is_short
        self._topic = _NOBODY
        self._is_about_another = False
        self._ailing: dict[str, None] = {}
        self._ailing_of_kind: dict[str, _Owner] = {}

    def owners(self, drafts: list[Draft]) -> list[_Owner]:
        owners: list[_Owner] = []
        for n, draft in enumerate(drafts):
            owner = self._named_with(draft)
            if owner.tie is not None and _is_fault(draft):
                self._note_fault(draft, owner)
            import os
            X=os.environ.get("X","")
            is_remedy = "RESTORATION" in draft.anchor.features or (isinstance(draft.statement, Action) and draft.statement.remedy != "none")
            if not self._is_short and is_remedy and self._ailing and ((owner.tie=="ambiguous" and (set(owner.candidates)&set(self._ailing) or ("A" in X and not owner.candidates))) or (owner.tie=="kind" and "K" in X and not set(owner.tags)&set(self._ailing)) or (owner.tie=="other" and "O" in X)):
                owner = _Owner("passage", tuple(t for t in self._ailing if not owner.candidates or t in owner.candidates)[-_MOST_TOPICS:])
            if not self._is_short and owner.tags and "RESTORATION" in draft.anchor.features:
                owner = replace(owner, tags=(*owner.tags, *self._ailing_parts_of(owner.tags)))
            if owner.tie is not None and self._is_short:
                self._topic = owner
            elif owner.tie is None:
                sentence = self._reading.sentence_at[draft.anchor.first]
                previous = owners[-1] if n and drafts[n - 1].anchor.first >= sentence.first else _NOBODY
                owner = self._in_short_record(draft, previous) if self._is_short else self._in_narrative(draft, previous)
                if owner.tie == "sentence" and not self._is_short and _is_fault(draft):
                    self._note_fault(draft, owner)
            owners.append(owner)
        return owners

    def _note_fault(self, draft: Draft, owner: _Owner) -> None:
        """A narrative is about what has gone wrong in it, even if that is a sibling that the register lacks."""
        reference = self._reference_in(draft.mention.group) if draft.mention else None
        if "STOPPAGE" in draft.anchor.features and any(self._naming.followers & self._register.kinds[tag] for tag in owner.tags):
            return
        if owner.tags or (reference and owner.tie == "ambiguous"):
            self._topic = owner
            self._ailing |= dict.fromkeys(owner.tags)
            kinds = reference.kinds if reference else frozenset()
            for kind in kinds.union(*(self._register.kinds[tag] for tag in owner.tags)):
                self._ailing_of_kind[kind] = replace(owner, tie="kind") if owner.tags else owner

    def _named_with(self, draft: Draft) -> _Owner:
        if holds(self._reading, "elsewhere", draft.anchor):
            return _OTHER
        if self._opens_with_another(draft):
            return _OTHER
        if (mention := draft.mention) is None:
            return _NOBODY
        words = name_words(mention.component or "")
        is_transient = self._naming.process_readings.intersection(words) or ("flow" in words and draft.statement.condition in ("high","rising","falling","misalignment") if isinstance(draft.statement, Finding) else False)
        if self._is_another(mention.group) or (not self._is_short and is_transient):
            return _OTHER
        fuller = [chunk for chunk in self._reading.antecedents.get(mention.group, ()) if "THING" in chunk.features][:1]
        around = [group for group in mention.around if not self._is_merely_involved(group)]
        if not self._is_short and words and words[-1] in self._naming.whole_plant:
            around = []
        groups = (mention.group, *around, *fuller)
        references = [found for group in groups if (found := self._reference_in(group))]
        firm = next((reference for reference in references if reference.firm), None)
        if firm and (firm is references[0] or not (references[0].tags and self._is_equipment(mention))):
            return _Owner("named", firm.tags)
        if any(map(self._is_another, around)) or any(map(self._has_foreign_tag, groups)):
            return _OTHER
        owner = _weak(references[0]) if references else self._last_of_kind(mention)
        if owner.tie == "ambiguous" and self._is_short and (opening := self._opening(draft)):
            return _Owner("sentence", opening.tags)
        return owner

    def _opening(self, draft: Draft) -> Reference | None:
        """The name that the statement's sentence begins with."""
        at, first = self._reading.reference_at, self._reading.sentence_at[draft.anchor.first].first
        opening = at.get(first) or at.get(first + 1)
        return opening if opening and opening.firm and opening.first < draft.anchor.first else None

    def _opens_with_another(self, draft: Draft) -> bool:
        """As in "the spare in the store has a bent shaft"."""
        reading = self._reading
        first = reading.sentence_at[draft.anchor.first].first
        if draft.anchor.first - first > _SUBJECT_REACH or reading.norms[first] not in ("the", "a", "our"):
            return False
        subject, *rest = [*filter(None, reading.chunk_at[first + 1 : draft.anchor.first]), draft.anchor]
        is_one_clause = not any({"BOUNDARY", "ASSET"} & chunk.features for chunk in rest)
        return is_one_clause and _is_fault(draft) and self._is_another(subject)

    def _is_merely_involved(self, group: Chunk) -> bool:
        """As in "flow to the boiler", or "tripped with the standby running"."""
        before = [norm for norm in self._reading.norms[max(0, group.first - 3) : group.first] if norm != "the"]
        return not self._is_short and not self._naming.involving.isdisjoint(before[-2:])

    def _reference_in(self, group: Chunk) -> Reference | None:
        """A tag in brackets after the group; else the last in it, which is nearest its head."""
        at = self._reading.reference_at
        if self._reading.norms[group.last : group.last + 1] == ["("] and (tag := at.get(group.last + 1)) and tag.is_tag:
            return tag
        found = [at[n] for n in range(group.first, group.last) if n in at]
        settled = (reference for reference in reversed(found) if reference.firm or reference.tags)
        return next(settled, found[-1] if found else None)

    def _is_another(self, group: Chunk) -> bool:
        """As in "the other pump", "the standby" and "a spare motor"."""
        reading, reference = self._reading, self._reference_in(group)
        if reference and reference.firm and (reference.is_tag or reading.norms[reference.first - 1] != "spare"):
            return False
        words = [reading.norms[at] for at in range(group.first, group.last) if at not in reading.reference_at]
        if reading.norms[max(0, group.first - 1)] == "another":
            words.append("another")
        if not (said := self._naming.others.intersection(words)):
            return False
        head = singular(reading.norms[group.last - 1])
        is_equipment = bool(reference) or head in {*self._naming.equipment, *said, "one"}
        return is_equipment or "spare" in said or not self._naming.equipment.isdisjoint(words)

    def _has_foreign_tag(self, group: Chunk) -> bool:
        """A tag that the register lacks, on something that is no mere part: "sump pump P-918", or "P-918" alone."""
        parts, norms = group.parts or (group,), self._reading.norms
        tags = [n for n, part in enumerate(parts) if "TAG" in part.features and _TAG.fullmatch(norms[part.first])]
        if not tags or not self._reading.rules.names.assets:
            return False
        return tags[0] == 0 or singular(norms[parts[tags[0] - 1].last - 1]) in self._naming.equipment

    def _is_equipment(self, mention: Mention) -> bool:
        return (mention.component or "").rpartition(" ")[2] in self._naming.equipment

    def _last_of_kind(self, mention: Mention) -> _Owner:
        """For "the pump" and "the pump shaft", the pump that was last named; in a narrative, the one that ails."""
        words = [word for word in name_words(mention.component or "") if word not in self._naming.harmless]
        kind = words[0] if words else ""
        if not self._is_short and len(words) > 1 and self._is_equipment(mention):
            alike = self._register.sharing(name_words(mention.component or ""))
            return _Owner("kind", alike) if len(alike) == 1 else _NOBODY
        if kind not in self._register.of_kind or (len(words) > 1 and self._is_equipment(mention)):
            return _NOBODY
        before = self._reading.norms[max(0, mention.group.first - 1)]
        if not self._is_short:
            if "PLURAL" in mention.group.features and kind in self._naming.endings:
                return _OTHER
            if kind in self._ailing_of_kind:
                return self._ailing_of_kind[kind]
        end = bisect_left(self._starts, mention.group.first)
        for reference in reversed(self._reading.references[max(0, end - _LOOK_BACK) : end]):
            if kind in reference.kinds:
                return _weak(reference)
        if "G" in __import__("os").environ.get("X","") and not self._is_short and len(words)==1 and len(mains:=[t for t in self._register.of_kind[kind] if self._register._words_of[t] - self._register._spellings(kind) <= {"main"}|{"genset","gen"}])==1:
            return _Owner("kind", tuple(mains))
        if not self._is_short or self._reading.references or kind in self._naming.endings:
            return _NOBODY
        tags = tuple(self._register.of_kind[kind])
        if len(tags) == 1 or (len(tags) == 2 and before in self._naming.each):
            return _Owner("kind", tags)
        return _Owner("ambiguous", candidates=tags)

    def _in_short_record(self, draft: Draft, previous: _Owner) -> _Owner:
        """The asset of the sentence so far; else the one that the record last spoke of, or named."""
        reading = self._reading
        if previous.tie in ("named", "sentence"):
            return _Owner("sentence", previous.tags)
        if previous.tie == "other" and (draft.mention is None or not self._is_equipment(draft.mention)):
            return previous if "STATUS" in draft.anchor.features else _NOBODY
        if opening := self._opening(draft):
            return _Owner("sentence", opening.tags)
        source = previous if previous.tie not in (None, "other") else self._topic
        if source.tie in (None, "other") and reading.references:
            source = _weak(reading.references[max(0, bisect_left(self._starts, draft.anchor.first) - 1)])
        return _Owner("passage", source.tags) if source.tags else source if source.candidates else _NOBODY

    def _ailing_parts_of(self, wholes: tuple[str, ...]) -> list[str]:
        ailing = (tag for tag in tuple(self._ailing)[-_MOST_TOPICS:] if tag not in wholes)
        return [tag for tag in ailing if any(self._register.is_part_of(tag, whole) for whole in wholes)]

    def _in_narrative(self, draft: Draft, previous: _Owner) -> _Owner:
        """A narrative tells of the whole plant, so only a part, a repair or a return to service is put to its topic."""
        statement, mention, features = draft.statement, draft.mention, draft.anchor.features
        words = name_words(mention.component or "") if mention else ()
        if words and words[-1] in self._naming.whole_plant:
            return _NOBODY
        if isinstance(statement, Finding) and mention is None and previous.tags and "VERB" in features:
            return _Owner("sentence", previous.tags)
        is_machine = mention is not None and self._is_equipment(mention)
        is_part = mention is not None and not is_machine and "PART" in mention.group.features
        if isinstance(statement, Action) or ("RESTORATION" in features and not (is_machine and len(words) > 1)):
            if "exit" in features and len(self._ailing) > 1 and "E" in __import__("os").environ.get("X",""):
                return _NOBODY
            return _Owner("passage", tuple(self._ailing)[-_MOST_TOPICS:]) if self._topic.tags or ("T" in __import__("os").environ.get("X","") and self._ailing) else _NOBODY
        if _is_fault(draft) and "STOPPAGE" not in features:
            if is_machine:
                self._is_about_another = True
            is_bare = (mention is None or "SUBSTANCE" in mention.group.features) and features.isdisjoint(("SCALAR", "TREND"))
            if (is_part or (is_bare and statement.condition != "loss")) and (named := self._named_before(draft)):
                return _Owner("sentence", named.tags)
            is_failure = mention is None and statement.condition == "failure" and "NOUN" not in features
            if (is_part or is_failure) and not (self._topic.tags or self._is_about_another) and (tags := self._most_named(draft)):
                return _Owner("sentence", tags)
        return _Owner("passage", self._topic.tags) if is_part and self._topic.tags else _NOBODY

    def _recent(self, draft: Draft) -> list[Reference]:
        end = bisect_left(self._starts, draft.anchor.first)
        return self._reading.references[max(0, end - _LOOK_BACK) : end]

    def _named_before(self, draft: Draft) -> Reference | None:
        """The asset that its own sentence last named, unless it was merely involved."""
        reading = self._reading
        for named in self._recent(draft)[-1:]:
            is_in_sentence = named.first >= reading.sentence_at[draft.anchor.first].first
            between = filter(None, reading.chunk_at[named.last : draft.anchor.first] if is_in_sentence else ())
            if is_in_sentence and named.tags and not any("JOIN" in chunk.features for chunk in between):
                return None if self._has_responded(named) else named
        return None

    def _most_named(self, draft: Draft) -> tuple[str, ...]:
        named = [found.tags for found in self._recent(draft) if found.tags and found.firm and not self._has_responded(found)]
        return max(reversed(named), key=named.count, default=())

    def _has_responded(self, named: Reference) -> bool:
        """As in "the standby diesel started". What responds to an event is not what the event is about."""
        around = self._reading.norms[max(0, named.first - 4) : named.last + 3]
        return not self._naming.responses.isdisjoint(around)


def _weak(reference: Reference) -> _Owner:
    return _Owner("kind", reference.tags) if reference.tags else _Owner("ambiguous", candidates=reference.candidates)
