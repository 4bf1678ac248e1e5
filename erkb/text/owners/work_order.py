"""In a work order or a log entry, what names no asset is about the one last spoken of."""

from erkb.text.assets.register import register_of
from erkb.text.owners.named import Named
from erkb.text.owners.owner import NOBODY, OTHER, Owner
from erkb.text.reading import Draft, Mention, Reading, Reference

_SUBJECT_REACH = 8  # words


class WorkOrder:
    def __init__(self, reading: Reading) -> None:
        self._reading, self._named = reading, Named(reading)
        self._topic = NOBODY

    def owner_of(self, draft: Draft, previous: Owner) -> Owner:
        """`previous` is the answer for the statement before, if that is in the same sentence."""
        owner = self.named_owner(draft)
        if owner.tie is None and draft.mention is None and self._follows_another(draft):
            return OTHER
        if owner.tie is None and draft.mention:
            owner = self._by_kind(draft.mention)
        if owner.tie == "ambiguous" and (opening := self._opening(draft)):
            owner = Owner("sentence", opening.tags, opening.also_fits)
        if owner.tie is None:
            return self._by_topic(draft, previous)
        self._topic = owner
        return owner

    def named_owner(self, draft: Draft) -> Owner:
        """By its own words alone."""
        return self._named.owner(draft, draft.mention.around if draft.mention else ())

    def _follows_another(self, draft: Draft) -> bool:
        """The good news of "put in a temporary pump, running well" is that pump's."""
        reading, position = self._reading, draft.anchor.first
        before = reading.chunk_at[max(reading.sentence_at[position].first, position - _SUBJECT_REACH) : position]
        thing = next((chunk for chunk in reversed(before) if chunk and "THING" in chunk.features), None)
        if thing is None or "GOOD" not in draft.anchor.features or not self._named.is_another(thing):
            return False
        return "spare" not in reading.norms[thing.first : thing.last]  # a spare takes the asset's place

    def _by_kind(self, mention: Mention) -> Owner:
        """For "the pump", the one last named, or else the plant's only pump."""
        reading, words = self._reading, self._named.telling_words(mention)
        tags = tuple(register_of(reading.rules).of_kind.get(words[0], ())) if words else ()
        if not tags or (len(words) > 1 and self._named.is_equipment(mention)):
            return NOBODY
        if reading.references or words[0] in reading.rules.naming.endings:
            return self._named.last_of_kind(words[0], mention)
        means_both = len(tags) == 2 and reading.norms[max(0, mention.group.first - 1)] in reading.rules.naming.each
        return Owner("kind", tags) if len(tags) == 1 or means_both else Owner("ambiguous", candidates=tags)

    def _by_topic(self, draft: Draft, previous: Owner) -> Owner:
        """The asset of the sentence so far; else the one that the record last spoke of, or named."""
        if previous.tie in ("named", "sentence"):
            return Owner("sentence", previous.tags, previous.candidates)
        if previous.tie == "other" and (draft.mention is None or not self._named.is_equipment(draft.mention)):
            return previous if "STATUS" in draft.anchor.features else NOBODY
        if opening := self._opening(draft):
            return Owner("sentence", opening.tags, opening.also_fits)
        topic = previous if previous.tie not in (None, "other") else self._topic
        if topic.tie in (None, "other") and self._reading.references:
            named = self._named.before(draft.anchor.first) or self._reading.references[:1]
            topic = Owner.of_kind(named[-1])
        if topic.tags:
            return Owner("passage", topic.tags)
        return topic if topic.candidates else NOBODY

    def _opening(self, draft: Draft) -> Reference | None:
        """The name that the statement's sentence begins with."""
        at, first = self._reading.reference_at, self._reading.sentence_at[draft.anchor.first].first
        opening = at.get(first) or at.get(first + 1)
        if opening is None or not opening.firm or opening.is_guess:
            return None
        return opening if opening.first < draft.anchor.first else None
