"""A narrative tells of the whole plant, and names many assets that it is not about.

So only a part, a repair or a return to service is put to an asset that its words do not name, and the assets that
it is put to are the ailing ones: those in which the narrative has so far reported a fault.
"""

from collections import Counter
from dataclasses import replace

from erkb.core.extraction import Action, Finding
from erkb.core.names import name_words
from erkb.text.assets.register import register_of
from erkb.text.owners.named import Named
from erkb.text.owners.owner import NOBODY, OTHER, Owner
from erkb.text.reading import Chunk, Draft, Mention, Reading, Reference
from erkb.text.rules.patterns import Atom

_MOST_AILING = 4  # the latest ones
_PLACE_REACH = 24  # words from a statement to the name that ends its phrase
_OBJECT_REACH = 4  # words
_NEW_CLAUSE = Atom.parse("JOIN|CAUSES")
_ENDS_THE_PHRASE = Atom.parse("BOUNDARY|CUE|ALSO|INF|by|via|downstream_of|upstream_of|NEAR|STATUS.VERB.!ATTR|FUNCTION")


class Narrative:
    def __init__(self, reading: Reading) -> None:
        self._reading, self._naming, self._named = reading, reading.rules.naming, Named(reading)
        self._register = register_of(reading.rules)
        self._topic = NOBODY  # what last had a fault, even a sibling that the register lacks
        self._ailing: dict[str, None] = {}
        self._ailing_of_kind: dict[str, Owner] = {}
        self._times_named = Counter(reference.tags for reference in reading.references)
        self._declared_inoperable: set[str] = set()
        self._is_about_another = False
        self._last_return = -1  # where a return to service was last spoken of

    def owner_of(self, draft: Draft, previous: Owner) -> Owner:
        """`previous` is the answer for the statement before, if that is in the same sentence."""
        owner = self._by_own_words(draft)
        if _is_remedy(draft):
            owner = self._with_ailing(draft, owner)
        elif draft.is_fault and set(self._topic.tags) <= set(owner.candidates) and len(self._topic.tags) == 1:
            owner = Owner("kind", self._topic.tags)
        if owner.tie is None:
            owner = self._by_context(draft, previous)
        if draft.is_fault and owner.tie not in (None, "passage"):
            self._note_fault(draft, owner)
        if "RESTORATION" in draft.anchor.features and "exit" not in draft.anchor.features and owner.tie:
            self._last_return = draft.anchor.first
        return owner

    def named_owner(self, draft: Draft) -> Owner:
        """By its own words alone."""
        return self._by_own_words(draft)

    @property
    def _latest_ailing(self) -> tuple[str, ...]:
        return tuple(self._ailing)[-_MOST_AILING:]

    def _note_fault(self, draft: Draft, owner: Owner) -> None:
        kinds = frozenset().union(*(self._register.kinds[tag] for tag in owner.tags))
        if "STOPPAGE" in draft.anchor.features and kinds & self._naming.followers:
            return
        if "INOPERABLE" in draft.anchor.features:
            self._declared_inoperable.update(owner.tags)
        reference = self._named.reference_in(draft.mention.group) if draft.mention else None
        if owner.tags or (reference and owner.tie == "ambiguous"):
            self._topic = owner
            self._ailing |= dict.fromkeys(owner.tags)
            for kind in kinds | (reference.kinds if reference else frozenset()):
                self._ailing_of_kind[kind] = replace(owner, tie="kind") if owner.tags else owner

    # The statement's own words

    def _by_own_words(self, draft: Draft) -> Owner:
        if (mention := draft.mention) is None:
            return self._named.owner(draft, ())
        if self._is_transient(draft, mention) or self._is_only_in_place(draft):
            return OTHER
        is_supply = "lose" in draft.anchor.features and "SUBSTANCE" in mention.group.features  # "power was lost to it"
        around = [group for group in mention.around if is_supply or not self._is_merely_involved(group.first)]
        owner = self._named.owner(draft, () if _head(mention) in self._naming.whole_plant else around)
        return owner if owner.tie else self._by_kind(mention)

    def _is_transient(self, draft: Draft, mention: Mention) -> bool:
        """Levels and flows swing in any event. That is no fault of the vessel or the pump."""
        is_swing = isinstance(draft.statement, Finding) and draft.statement.condition in self._naming.swings
        words = set(name_words(mention.component or "")) if "PART" not in mention.group.features else set()
        return bool(words & self._naming.process_readings or (is_swing and words & self._naming.swinging_readings))

    def _is_only_in_place(self, draft: Draft) -> bool:
        """To install is to repair only if the part is new. "The cards were installed in the rack" says where."""
        if not (isinstance(draft.statement, Action) and draft.statement.work == "install"):
            return False
        first = max(self._reading.sentence_at[draft.anchor.first].first, draft.anchor.first - _PLACE_REACH)
        return self._naming.renewals.isdisjoint(self._reading.norms[first : draft.anchor.last + _OBJECT_REACH])

    def _is_merely_involved(self, position: int) -> bool:
        """As in "flow to the boiler", or "tripped with the standby running"."""
        before = [norm for norm in self._reading.norms[max(0, position - 3) : position] if norm != "the"]
        return not self._naming.involving.isdisjoint(before[-2:])

    def _by_kind(self, mention: Mention) -> Owner:
        """For "the pump", the one that ails, else the one last named."""
        words = self._named.telling_words(mention)
        if len(words) > 1 and self._named.is_equipment(mention):
            alike = self._register.sharing(name_words(mention.component or ""))
            return Owner("kind", alike) if len(alike) == 1 else NOBODY
        if not words or words[0] not in self._register.of_kind:
            return NOBODY
        if "PLURAL" in mention.group.features and words[0] in self._naming.endings:
            return OTHER
        return self._ailing_of_kind.get(words[0]) or self._named.last_of_kind(words[0], mention)

    def _with_ailing(self, draft: Draft, owner: Owner) -> Owner:
        """A repair whose words fit several assets is of the one that ails. A return to service takes in its parts."""
        if ailing := tuple(tag for tag in self._latest_ailing if tag in owner.candidates):
            owner = Owner("passage", ailing)
        if owner.tie is None and draft.mention and self._named.is_equipment(draft.mention):
            words = [word for word in name_words(draft.mention.component or "") if word not in self._naming.endings]
            if words and (ailing := tuple(t for t in self._latest_ailing if self._register.has_words(t, words))):
                owner = Owner("passage", ailing)
        if "RESTORATION" not in draft.anchor.features:
            return owner
        others = (tag for tag in self._latest_ailing if tag not in owner.tags)
        parts = [tag for tag in others if any(self._register.is_part_of(tag, whole) for whole in owner.tags)]
        return replace(owner, tags=(*owner.tags, *parts))

    # The words round it

    def _by_context(self, draft: Draft, previous: Owner) -> Owner:
        mention, features = draft.mention, draft.anchor.features
        is_return = "RESTORATION" in features
        if _head(mention) in self._naming.whole_plant and not (
            is_return and _head(mention) in self._naming.vague_machines
        ):
            return NOBODY
        if "exit" in features:
            return self._freed_by_exit(draft)
        if isinstance(draft.statement, Finding) and mention is None and previous.tags and "VERB" in features:
            return Owner("sentence", previous.tags)
        is_machine = mention is not None and self._named.is_equipment(mention)
        is_part = mention is not None and not is_machine and "PART" in mention.group.features
        if isinstance(draft.statement, Action):
            named = self._named_after(draft) if is_part else None
            return Owner("sentence", named.tags) if named else self._all_ailing()
        if is_return and (not is_machine or (mention and mention.component in self._naming.vague_machines)):
            return self._all_ailing()
        if draft.is_fault and "STOPPAGE" not in features:
            self._is_about_another = self._is_about_another or is_machine
            if tags := self._place_of_fault(draft, is_part):
                return Owner("sentence", tags)
        return Owner("passage", self._topic.tags) if is_part and self._topic.tags else NOBODY

    def _all_ailing(self) -> Owner:
        return Owner("passage", self._latest_ailing) if self._ailing else NOBODY

    def _freed_by_exit(self, draft: Draft) -> Owner:
        """Leaving an action statement frees what was declared inoperable, unless the text has just said which asset."""
        sentence = self._reading.sentence_at[draft.anchor.first]
        before = self._reading.sentence_at[max(0, sentence.first - 1)]
        declared = tuple(tag for tag in self._latest_ailing if tag in self._declared_inoperable)
        return Owner("passage", declared) if declared and self._last_return < before.first else NOBODY

    def _place_of_fault(self, draft: Draft, is_part: bool) -> tuple[str, ...]:
        finding, mention, features = draft.statement, draft.mention, draft.anchor.features
        assert isinstance(finding, Finding)
        is_bare = (mention is None or "SUBSTANCE" in mention.group.features) and not features & {"SCALAR", "TREND"}
        is_local = is_part or (is_bare and finding.condition not in self._naming.plant_events)
        if is_local and (named := self._named_after(draft) or self._named_before(draft)):
            return named.tags
        is_failure = mention is None and finding.condition == "failure" and "NOUN" not in features
        if (is_part or is_failure) and not (self._topic.tags or self._is_about_another):
            return self._most_named(draft)
        return ()

    def _named_after(self, draft: Draft) -> Reference | None:
        """The name that ends its phrase: "a leak in a weld on piping connected to pump B"."""
        reading, first = self._reading, draft.anchor.last
        last = min(reading.sentence_at[draft.anchor.first].last, first + _PLACE_REACH)
        for at in range(first, last):
            chunk: Chunk | None = reading.chunk_at[at]
            if (named := reading.reference_at.get(at)) and named.tags and named.firm:
                return named
            if chunk and _ENDS_THE_PHRASE[chunk.features]:
                break
        return None

    def _named_before(self, draft: Draft) -> Reference | None:
        """The asset that its own clause last named, unless that was only responding to the event."""
        reading, position = self._reading, draft.anchor.first
        named = next(reversed(self._named.before(position)), None)
        if named is None or not named.tags or named.first < reading.sentence_at[position].first:
            return None
        is_new_clause = any(chunk and _NEW_CLAUSE[chunk.features] for chunk in reading.chunk_at[named.last : position])
        return None if is_new_clause or self._has_responded(named) else named

    def _most_named(self, draft: Draft) -> tuple[str, ...]:
        """The asset that the narrative dwells on. One that it names only once is not that."""
        recent = self._named.before(draft.anchor.first)
        named = [found.tags for found in recent if found.tags and found.firm and not self._has_responded(found)]
        return max((tags for tags in reversed(named) if self._times_named[tags] > 1), key=named.count, default=())

    def _has_responded(self, named: Reference) -> bool:
        """As in "the standby diesel started". What responds to an event is not what the event is about."""
        around = self._reading.norms[max(0, named.first - 4) : named.last + 3]
        return not self._naming.responses.isdisjoint(around)


def _is_remedy(draft: Draft) -> bool:
    is_repair = isinstance(draft.statement, Action) and draft.statement.remedy != "none"
    return is_repair or "RESTORATION" in draft.anchor.features


def _head(mention: Mention | None) -> str:
    """The last word of what a statement is about."""
    return "".join(name_words(mention.component or "")[-1:]) if mention else ""
