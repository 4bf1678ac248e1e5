"""Names in a text. Each is grown outwards from its head noun, over the words and designators that belong to it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product

from erkb.core.names import singular
from erkb.text.assets.designators import Designator, DesignatorList, designators_in
from erkb.text.assets.register import Name, Register
from erkb.text.reading import Reading, Reference
from erkb.text.rules.spelling import english
from erkb.text.tokens import Sentence

_TELLING = 3  # so many of a name's words make it that name, whatever stands before them
_FURTHEST_DESIGNATOR = 6  # words before a name
_EACH_REACH = 6  # words from "both" or "all" to the name
_REACH = 12  # words before a head
_LONGEST_BRACKET = 7
_MOST_NAMES_OF_A_KIND = 50  # beyond this, "pump 2" alone says nothing
_CLOSERS = {"(": ")", "[": "]"}
_NOT_A_MODIFIER = (
    "DET", "PREP", "AUX", "AND", "CUE", "STATUS", "ACTION", "ADV", "REPORT", "LINK", "PERSON", "SUB", "WH", "PAST",
    "ING", "QUALIFIER", "NOT", "ZONE", "UNIT", "NUM", "EVENT", "WELL", "ABSTRACT", "PRESENT", "DAY",
)  # fmt: skip


@dataclass
class _Match:
    name: Name
    first: int
    last: int
    covered: set[int]
    said: set[str]
    designators: list[DesignatorList] = field(default_factory=list)
    is_other_thing: bool = False
    tags: tuple[str, ...] = ()
    is_designated: bool = False
    is_whole: bool = False
    by_initials: bool = False  # its noun is only a letter of initials that the text does not define
    strangers: int = 0  # words within it that the name lacks

    @property
    def rank(self) -> tuple[bool | int, ...]:
        """The fuller name wins; then one that fits an asset."""
        length = self.last - self.first
        return not self.is_other_thing, length, bool(self.tags), self.is_designated, self.is_whole, -self.strangers


class NameFinder:
    def __init__(self, reading: Reading, register: Register, sentence: Sentence, taken: set[int]) -> None:
        self._reading, self._register, self._sentence, self._taken = reading, register, sentence, taken
        self._naming = reading.rules.naming
        self._spellings = {at: self._spellings_at(at) for at in range(sentence.first, sentence.last)}
        found = designators_in(reading, sentence.first, sentence.last)
        found = [item for item in found if taken.isdisjoint(range(item.first, item.last))]
        self._starting, self._ending = {d.first: d for d in found}, {d.last: d for d in found}

    def _spellings_at(self, at: int) -> frozenset[str]:
        word, text = self._reading.words[at], self._reading.text
        if at in self._taken or word.shape != "WORD":
            return frozenset()
        written = text[word.start : word.end]
        spellings = self._register.spellings(word.norm, written.lower())
        return spellings if written.isupper() else spellings - self._register.capitals_only

    def _as_initials(self, at: int) -> str:
        """The word's letters, if it may be a set of initials."""
        word = self._reading.words[at]
        written = self._reading.text[word.start : word.end].replace("/", "")
        letters = written[:-1] if written[:-1].isupper() and written.endswith("s") else written
        letters = (
            letters[:-1] + "I" if len(letters) > 3 and letters[:-1].isupper() and letters[-1] == "l" else letters
        )  # scanned
        is_ordinary = word.norm in self._reading.rules.lexicon.listed_words and not word.expanded
        is_common = english().get(word.norm, 10**6) < (300 if letters.isupper() else 20_000) and not word.expanded
        if not self._spellings[at] or (is_ordinary and not word.meaning and len(letters) > 2) or is_common:
            return ""
        return letters.lower() if letters.isupper() or not is_ordinary else ""

    def references(self) -> Iterator[Reference]:
        matches = [match for at in self._spellings for match in self._matches_at(at)]
        used: set[int] = set()
        for best in sorted(matches, key=lambda match: match.rank, reverse=True):
            if used.isdisjoint(words := range(best.first, best.last)):
                used.update(words)
                equals = [m for m in matches if m.first == best.first and m.rank == best.rank]
                yield self._reference(best, tuple(dict.fromkeys(tag for match in equals for tag in match.tags)))

    def _reference(self, match: _Match, tags: tuple[str, ...]) -> Reference:
        kinds = match.name.words[-1].union(*(self._register.kinds[tag] for tag in tags or match.name.tags))
        options = max((len(found.options) for found in match.designators), default=1)
        before = self._reading.norms[max(self._sentence.first, match.first - _EACH_REACH) : match.first]
        names_each = self._names_each(match, before, len(tags))
        is_settled = (match.is_designated and len(tags) <= options) or names_each
        firm = bool(tags) and (match.is_whole or match.is_designated or names_each)
        is_loose = self._reading.is_short and not (match.is_designated or names_each)
        firm = firm and not (is_loose and self._is_bare_part(match))
        settled, open_to_doubt = (tags, ()) if is_settled else ((), tags)
        found = Reference(match.first, match.last, settled, kinds, firm, open_to_doubt, frozenset(match.said))
        typed_words = {word.start for word in self._reading.words[match.first : match.last]}
        # Two letters are the initials of too many things.
        found.is_guess = is_loose and match.by_initials and len(typed_words) == 1 and len(match.covered) <= 2
        if firm and len(tags) == 1 and self._reading.is_short and not match.name.is_tag_prefix:
            words = tuple(match.name.words[n] for n in sorted(match.covered))
            atoms = frozenset(atom for d in match.designators for option in d.options for atom in option.atoms)
            found.also_fits = self._register.fitting(words, atoms)
        return found

    def _is_bare_part(self, match: _Match) -> bool:
        """Any engine may have a "battery", but the "battery bank" is the one in the register."""
        following = self._reading.norms[match.last : match.last + 1]
        is_alone = match.last - match.first == 1 and self._naming.labels.isdisjoint(following)
        return is_alone and not match.by_initials and bool(match.name.words[-1] & self._naming.also_parts)

    def _names_each(self, match: _Match, before: list[str], fitting: int) -> bool:
        """As in "both pumps", "neither pump", "two trains of cooling" and "all five of the valves"."""
        each, counts = self._naming.each, self._naming.counts
        places = [n for n, word in enumerate(before) if word in each or counts.get(word) == fitting]
        if "one" in before or not places:
            return False
        since = before[places[-1] + 1 :]
        is_of_trains = any(singular(word) != word and singular(word) in self._naming.labels for word in since)
        ends_in_trains = self._is_label_of_several(match.last - 1)
        if each.isdisjoint(before) and not (is_of_trains or ends_in_trains):  # two pumps may be any two
            return False
        if any(self._reading.rules.lexicon.has(word, "AUX", "COMMA", "AND", "PREP") and word != "of" for word in since):
            return False
        is_singular_form = before[-1] in ("neither", "either", "each")
        return is_of_trains or is_singular_form or is_plural(self._reading, match.first, match.last)

    def _matches_at(self, head: int) -> Iterator[_Match]:
        register, initials = self._register, self._as_initials(head)
        kinds = [name for word in self._spellings[head] for name in register.by_head.get(word, ())]
        names = dict.fromkeys(register.by_word.get(initials, ()))
        meaning = self._meaning(head)
        if len(kinds) <= _MOST_NAMES_OF_A_KIND:
            names |= dict.fromkeys(kinds)
        if meaning or len(kinds) > _MOST_NAMES_OF_A_KIND:
            before = range(max(self._sentence.first, head - _REACH), head + 1)
            words = {word for at in before for word in (*self._spellings[at], self._as_initials(at))}.union(*meaning)
            names |= dict.fromkeys(name for word in sorted(words) for name in register.by_word.get(word, ()))
        for name in names:
            if len(name.words) - 1 in (covered := self._covers(name, head)):
                match = _Match(name, head, head + 1, covered, set(self._spellings[head]))
                match.by_initials = not (meaning or name.words[-1] & self._spellings[head])
                self._grow_left(match)
                self._grow_right(match)
                if self._leave_brackets(match):
                    self._grow_left(match)
                    self._grow_right(match)
                is_shorthand = match.by_initials and self._reading.words[head].expanded  # "DP" is no drain pump
                if self._settle(match) and (match.is_designated or not is_shorthand):
                    yield match

    def _leave_brackets(self, match: _Match) -> bool:
        """Take in the brackets round a name, if its designator stands before them: the A [charging pump]."""
        norms, first = self._reading.norms, match.first - 1
        if first < self._sentence.first or match.last >= self._sentence.last:
            return False
        if _CLOSERS.get(norms[first]) != norms[match.last] or first not in self._ending:
            return False
        match.first, match.last = first, match.last + 1
        return True

    def _meaning(self, at: int) -> list[frozenset[str]]:
        """The words that the text itself gives for an acronym."""
        words = (self._reading.words[at].meaning or "").lower().split()
        return [self._register.spellings(word, word) for word in words]

    def _covers(self, name: Name, at: int) -> set[int]:
        """Which of the name's words this word of the text stands for."""
        if plain := {n for n, word in enumerate(name.words) if word & self._spellings[at]}:
            return plain
        if not (meaning := self._meaning(at)):
            return set(name.initials.get(self._as_initials(at), ()))
        strangers = [
            word for word in meaning if not word & (name.related | self._naming.harmless | self._naming.endings)
        ]
        covered = {n for n, word in enumerate(name.words) if any(word & other for other in meaning)}
        if any(self._is_rival(name, word) for word in meaning):
            return set()
        if strangers:
            by_initials = name.initials.get(self._as_initials(at), ())
            is_fuller = len(covered) == len(name.words) > 2 and not self._naming.distinguishing & set().union(
                *strangers
            )
            return covered if is_fuller or len(by_initials) > 2 else set()
        return covered

    def _grow_left(self, match: _Match) -> None:
        """`match.first` moves only to words of the name, so that what is merely passed over stays outside it."""
        name, at, norms = match.name, match.first, self._reading.norms
        while at > max(self._sentence.first, match.last - _REACH):
            if (found := self._ending.get(at)) and self._belongs(match, found):
                match.designators.append(found)
                at = match.first = found.first
            elif covered := self._covers(name, at - 1) - {len(name.words) - 1}:
                self._take(match, covered, at - 1)
                at = match.first = at - 1
            elif (spelt := self._spelt_out(name, at)) is not None:
                match.covered.add(spelt[0])
                at = match.first = spelt[1]
            elif (opening := self._opening_bracket(at - 1)) is not None:
                at = opening
            elif self._is_rival(name, self._spellings[at - 1]):
                match.is_other_thing = True
                return
            elif self._spellings[at - 1] & (name.related | self._naming.harmless) or norms[at - 1] in "/-":
                at -= 1
            elif self._is_inside_name(match, at - 1):
                match.strangers += 1
                at -= 1
            else:
                match.is_other_thing = self._changes_meaning(match, at - 1)
                self._look_further_left(match, at)
                return

    def _is_inside_name(self, match: _Match, at: int) -> bool:
        """One word that the register leaves out may stand between two of the name's: "exciter water air cooler"."""
        spellings, lexicon = self._spellings[at], self._reading.rules.lexicon
        if (
            at <= self._sentence.first
            or not spellings
            or spellings & self._naming.distinguishing
            or len(match.name.words) < 3
        ):
            return False
        if lexicon.has(self._reading.norms[at], *_NOT_A_MODIFIER) and not spellings & self._naming.endings:
            return False
        is_machine = bool(spellings & (self._naming.equipment - self._naming.endings))
        return not is_machine and bool(self._covers(match.name, at - 1) - match.covered - {len(match.name.words) - 1})

    def _is_rival(self, name: Name, word: frozenset[str]) -> bool:
        return not word & name.related and any(word & group and name.related & group for group in self._naming.rivals)

    def _look_further_left(self, match: _Match, end: int) -> None:
        """For a designator that stands apart: the "D steam generator feed valve", or "train B of service water"."""
        if match.designators:
            return
        norms, lexicon = self._reading.norms, self._reading.rules.lexicon
        is_whole = len(match.covered) >= max(2, len(match.name.words))
        for at in range(end - 1, max(self._sentence.first, end - _FURTHEST_DESIGNATOR), -1):
            is_link = norms[at:end] in (["of"], ["the"], ["of", "the"])
            if not is_link and (self._reading.words[at].shape == "MARK" or lexicon.has(norms[at], *_NOT_A_MODIFIER)):
                return
            found = self._ending.get(at)
            is_near = is_whole and not is_link and end - at <= 2
            if (
                found
                and self._belongs(match, found)
                and (is_near or (found.is_labelled and not found.options[0].units))
            ):
                match.designators.append(found)
                match.first = found.first
                return

    def _take(self, match: _Match, covered: set[int], at: int) -> None:
        match.covered |= covered
        match.said.update(*(match.name.words[n] for n in covered))

    def _belongs(self, match: _Match, found: DesignatorList) -> bool:
        """A bare number before a name may be a count or a time, and an opening "A" an article."""
        (first, *_), word = found.options, self._reading.words[found.first]
        if found.is_labelled or len(found.options) > 1 or not (word.shape == "NUM" or word.norm == "a"):
            return True
        is_quoted = self._reading.text[word.end : word.end + 1] in ("'", '"', "”", "’")
        is_inside = found.first > self._sentence.first and bool(self._covers(match.name, found.first - 1))
        if is_quoted or is_inside or (word.norm == "a" and found.first > self._sentence.first and word.text == "A"):
            return True
        is_count = self._reading.norms[match.last - 1].endswith("s") or word.text == "a"
        is_named = self._reading.norms[found.first - 1] == "the"
        return not is_count and (is_named or not first.atoms.isdisjoint(match.name.by_atom))

    def _spelt_out(self, name: Name, end: int) -> tuple[int, int] | None:
        """An acronym in the name that the words before `end` spell: its place in the name, and where they start."""
        for n, spellings in enumerate(name.words[:-1]):
            for word in spellings - self._reading.rules.lexicon.listed_words:
                start = end - len(word)
                if start >= self._sentence.first and "".join(w[0] for w in self._reading.norms[start:end]) == word:
                    return n, start
        return None

    def _opening_bracket(self, at: int) -> int | None:
        norms = self._reading.norms
        within = range(at - 1, max(self._sentence.first, at - _LONGEST_BRACKET), -1) if norms[at] in ")]" else ()
        return next((n for n in within if _CLOSERS.get(norms[n]) == norms[at] and n + 1 not in self._taken), None)

    def _changes_meaning(self, match: _Match, at: int) -> bool:
        """Whether the word before makes this the name of something else, as in "induced draft fan"."""
        spellings, word = self._spellings[at], self._reading.words[at]
        if not spellings or (match.designators and match.designators[-1].first == match.first):
            return False
        if spellings & self._naming.distinguishing:
            return True
        if len(match.covered) >= min(len(match.name.words), _TELLING):
            return False
        is_name_of_kind = bool(self._register.by_word.get(word.norm))
        return is_name_of_kind or not self._reading.rules.lexicon.has(word.norm, *_NOT_A_MODIFIER)

    def _grow_right(self, match: _Match) -> None:
        at, norms, end = match.last, self._reading.norms, self._sentence.last
        while at < end:
            inside = range(at + 2, min(end, at + _LONGEST_BRACKET)) if norms[at] in _CLOSERS else ()
            closing = next((n for n in inside if norms[n] == _CLOSERS[norms[at]]), None)
            if (found := self._starting.get(at)) and not self._starts_another_name(match, found):
                match.designators.append(found)
                at = match.last = found.last
            elif (
                norms[at] in ("on", "in", "of", "at")
                and (unit := self._starting.get(at + 1))
                and _is_its_unit(match, unit)
            ):
                match.designators.append(unit)
                at = match.last = unit.last
            elif closing == at + 2 and at + 1 not in self._taken and self._as_initials(at + 1):
                at = match.last = closing + 1
            elif self._spellings[at] & self._naming.endings or self._is_label_of_several(at):
                self._take(match, self._covers(match.name, at), at)
                at = match.last = at + 1
            elif (after := self._rest_of_name(match, at)) is not None:
                at = match.last = after
            else:
                return

    def _is_label_of_several(self, at: int) -> bool:
        """The "loops" of "both cooling loops"."""
        word = self._reading.norms[at]
        return singular(word) != word and singular(word) in self._naming.labels

    def _starts_another_name(self, match: _Match, found: DesignatorList) -> bool:
        """After "the B pump", a further letter or bare number belongs to something else."""
        has = Designator()
        for earlier in match.designators:
            has |= earlier.options[0]
        new = found.options[0]
        if new.letters and has.letters:
            return True
        if self._reading.words[found.first].text == "a":
            return "a" not in match.name.by_atom
        is_known = not new.atoms.isdisjoint(match.name.by_atom)
        return bool(new.numbers and (has.numbers or has.letters)) and not is_known

    def _rest_of_name(self, match: _Match, at: int) -> int | None:
        """The end of the words that complete the name after its head: "isolation valve for the economizer inlet"."""
        covered, name = set(match.covered), match.name
        designators = []
        while at < self._sentence.last and len(covered) < len(name.words):
            if more := self._covers(name, at) - covered:
                covered |= more
            elif found := self._starting.get(at):
                designators.append(found)
                at = found.last - 1
            elif self._reading.norms[at] not in ("for", "of", "on", "to", "the", ","):
                return None
            at += 1
        if covered == match.covered or len(covered) < len(name.words):
            return None
        match.covered, match.designators = covered, match.designators + designators
        return at

    def _settle(self, match: _Match) -> bool:
        """Find the assets that fit. False if the words are too few to be a name at all."""
        name = match.name
        match.is_whole = len(match.covered) == len(name.words) and not name.is_tag_prefix
        is_designated = any(option.numbers or option.letters for d in match.designators for option in d.options)
        if not (match.is_whole or is_designated or len(match.covered) > 1):
            return False
        if match.last < self._sentence.last and self._spellings[match.last] & self._naming.places:
            match.is_other_thing = True
        if (
            match.strangers and not match.is_whole and self._reading.is_short
        ):  # "boiler circ pump" is no boiler feed pump
            match.is_other_thing = True
        unsaid = (word for n, word in enumerate(name.words) if n not in match.covered)
        if len(match.covered) > 1 and any(word & self._naming.must_be_said for word in unsaid):
            return False
        if match.is_other_thing:
            return match.is_whole or len(match.covered) > 1
        tags: dict[str, None] = {}
        for combination in product(*(found.options for found in match.designators)):
            wanted = Designator()
            for option in combination:
                wanted |= option
            tags |= dict.fromkeys(self._fitting(name, wanted))
        match.tags = tuple(tags)
        atoms = {atom for d in match.designators for option in d.options for atom in option.atoms}
        match.is_designated = any(self._is_told_apart(name, tag, atoms) for tag in match.tags)
        if not match.is_whole and len(match.covered) < 2 + (name.words[-1] <= self._naming.endings):
            return match.is_designated or (is_designated and bool(name.by_atom) and not match.tags)
        return True

    def _is_told_apart(self, name: Name, tag: str, atoms: set[str]) -> bool:
        own = self._register.designator(name, tag)
        return bool(atoms & ((own.numbers | own.letters) or own.units))

    def _fitting(self, name: Name, wanted: Designator) -> list[str]:
        sharing = dict.fromkeys(tag for atom in sorted(wanted.atoms) for tag in name.by_atom.get(atom, ()))
        for among in (sharing, name.tags):
            if fitting := [tag for tag in among if not wanted.rules_out(self._register.designator(name, tag))]:
                return fitting
        return []


def _is_its_unit(match: _Match, found: DesignatorList) -> bool:
    """As in "the air compressor on Unit 2", where the register tells them apart by their units."""
    units = {unit for option in found.options for unit in option.units}
    is_told = any(option.units for earlier in match.designators for option in earlier.options)
    return not is_told and not units.isdisjoint(match.name.by_atom)


def is_plural(reading: Reading, first: int, last: int) -> bool:
    """Whether the name that these words give ends in a plural, or in a plural set of initials."""
    word = next(word for word in reversed(reading.words[first:last]) if word.shape != "MARK")
    written = reading.text[word.start : word.end]
    if written.isupper() and word.norm not in english():  # the S of "RHRS" may stand for "system"
        return False
    return (written[:-1].isupper() and written.endswith("s")) or singular(written.lower()) != written.lower()
