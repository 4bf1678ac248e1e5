"""What a statement's own words say of its asset."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace

from erkb.core.extraction import Action
from erkb.core.names import name_words, singular, tag_key
from erkb.text.assets.register import register_of
from erkb.text.owners.owner import NOBODY, OTHER, Owner
from erkb.text.reading import Chunk, Draft, Mention, Reading, Reference
from erkb.text.rules.patterns import Atom
from erkb.text.statements.scope import holds

_TAG = re.compile(r"\d?-?[a-z]{1,5}-\d+[a-z0-9.-]*|\d?[a-z]{1,4}\d{2,}[a-z]?")
_BESIDE = Atom.parse("NEAR|ABOVE|BELOW|behind|in_front_of")
_LOOK_BACK = 30  # references
_SUBJECT_REACH = 14  # words
_LONGEST_BRACKET = 30  # words


class Named:
    def __init__(self, reading: Reading) -> None:
        self._reading, self._naming = reading, reading.rules.naming
        self._starts = [reference.first for reference in reading.references]

    def owner(self, draft: Draft, around: Sequence[Chunk]) -> Owner:
        """By the name in the statement's subject, or in the groups `around` it."""
        if holds(self._reading, "elsewhere", draft.anchor) or self._opens_with_another(draft):
            return OTHER
        if (mention := draft.mention) is None:
            return NOBODY
        if self.is_another(mention.group):
            is_spare = "spare" in self._reading.norms[mention.group.first : mention.group.last]
            is_fitted = isinstance(draft.statement, Action) and draft.statement.work == "install"
            return NOBODY if is_spare and is_fitted else Owner("other", candidates=self._described_as(mention))
        fuller = [chunk for chunk in self._reading.antecedents.get(mention.group, ()) if "THING" in chunk.features][:1]
        groups = (mention.group, *around, *fuller)
        references = [found for group in groups if (found := self.reference_in(group))]
        firm = next((reference for reference in references if reference.firm), None)
        if firm and (firm is references[0] or not (references[0].tags and self.is_equipment(mention))):
            if self._is_only_neighbour(mention, firm):
                return OTHER
            return Owner.of_kind(firm) if firm.is_guess else Owner("named", firm.tags, firm.also_fits)
        if any(map(self.is_another, (*around, *fuller))):
            return OTHER
        if code := next(filter(None, map(self._foreign_tag, groups)), None):
            return Owner("other", candidates=tuple(register_of(self._reading.rules).with_code.get(tag_key(code), ())))
        return Owner.of_kind(references[0]) if references else NOBODY

    def _described_as(self, mention: Mention) -> tuple[str, ...]:
        """The assets for which "the standby pump" is their own name, and no other pump's."""
        reading, words = self._reading, name_words(mention.component or "")
        if not (reading.is_short and reading.rules.names.assets) or self._naming.others.isdisjoint(words[:-1]):
            return ()
        register = register_of(reading.rules)
        return register.fitting(tuple(register.spellings(word, word) for word in words))

    def reference_in(self, group: Chunk) -> Reference | None:
        """Tags in brackets after the group; else the last name in it, which is nearest its head."""
        at, bracketed = self._reading.reference_at, self._bracketed_after(group)
        if bracketed and bracketed[0].is_tag:
            return replace(bracketed[0], tags=tuple(dict.fromkeys(tag for found in bracketed for tag in found.tags)))
        found = [at[n] for n in range(group.first, group.last) if n in at] or bracketed[:1]
        settled = (reference for reference in reversed(found) if reference.firm or reference.tags)
        return next(settled, found[-1] if found else None)

    def _bracketed_after(self, group: Chunk) -> list[Reference]:
        """The names that open a bracket after the group: "the valves (V-1, V-2 and V-3)"."""
        reading, found = self._reading, []
        if reading.norms[group.last : group.last + 1] not in (["("], ["["]):
            return []
        for n in range(group.last + 1, min(len(reading.norms), group.last + _LONGEST_BRACKET)):
            if reference := reading.reference_at.get(n):
                found.append(reference)
            elif reading.norms[n] not in (",", "and", "&"):
                break
        return [reference for reference in found if reference.firm]

    def before(self, position: int) -> list[Reference]:
        """The latest names before this word, in the order told."""
        end = bisect_left(self._starts, position)
        return self._reading.references[max(0, end - _LOOK_BACK) : end]

    def last_of_kind(self, kind: str, mention: Mention) -> Owner:
        """For "the pump" and "the pump shaft", the pump that was last named."""
        named = (reference for reference in reversed(self.before(mention.group.first)) if kind in reference.kinds)
        return next(map(Owner.of_kind, named), NOBODY)

    def telling_words(self, mention: Mention) -> list[str]:
        return [word for word in name_words(mention.component or "") if word not in self._naming.harmless]

    def is_equipment(self, mention: Mention) -> bool:
        """Whether it is usually an asset in its own right, as against a part."""
        return (mention.component or "").rpartition(" ")[2] in self._naming.equipment

    def _is_only_neighbour(self, mention: Mention, asset: Reference) -> bool:
        """As in "the sump pump next to P-1A"."""
        between = filter(None, self._reading.chunk_at[mention.group.last : asset.first])
        return self.is_equipment(mention) and any(_BESIDE[chunk.features] for chunk in between)

    def _opens_with_another(self, draft: Draft) -> bool:
        """As in "the spare in the store has a bent shaft"."""
        reading = self._reading
        first = reading.sentence_at[draft.anchor.first].first
        if draft.anchor.first - first > _SUBJECT_REACH or reading.norms[first] not in ("the", "a", "our"):
            return False
        subject, *rest = [*filter(None, reading.chunk_at[first + 1 : draft.anchor.first]), draft.anchor]
        is_one_clause = not any({"BOUNDARY", "ASSET"} & chunk.features for chunk in rest)
        return is_one_clause and draft.is_fault and self.is_another(subject)

    def is_another(self, group: Chunk) -> bool:
        """As in "the other pump", "the standby", "a spare motor" and "the forklift"."""
        reading, reference = self._reading, self.reference_in(group)
        if reference and reference.firm and (reference.is_tag or reading.norms[reference.first - 1] != "spare"):
            return False
        words = [reading.norms[at] for at in range(group.first, group.last) if at not in reading.reference_at]
        if reading.norms[max(0, group.first - 1)] == "another":
            words.append("another")
        head = singular(reading.norms[group.last - 1])
        if not (said := self._naming.others.intersection(words)):
            two_words = " ".join([*reading.norms[group.first : group.last - 1][-1:], head])
            return not reference and not self._naming.tools.isdisjoint((head, two_words))
        is_equipment = bool(reference) or head in {*self._naming.equipment, *said, "one"}
        return is_equipment or "spare" in said or not self._naming.equipment.isdisjoint(words)

    def _foreign_tag(self, group: Chunk) -> str | None:
        """A tag that the register lacks, on something that is no mere part: "sump pump P-918", or "P-918" alone."""
        parts, norms = group.parts or (group,), self._reading.norms
        tags = [n for n, part in enumerate(parts) if "TAG" in part.features and _TAG.fullmatch(norms[part.first])]
        if not tags or not self._reading.rules.names.assets:
            return None
        is_whole = tags[0] == 0 or singular(norms[parts[tags[0] - 1].last - 1]) in self._naming.equipment
        return norms[parts[tags[0]].first] if is_whole else None
