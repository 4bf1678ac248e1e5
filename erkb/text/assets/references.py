"""Every naming of equipment in a text, with "the EDG" resolved to the diesel that was named in full."""

from itertools import pairwise

from erkb.text.assets.designators import Designator, designators_in
from erkb.text.assets.names import NameFinder, is_plural
from erkb.text.assets.register import register_of
from erkb.text.assets.tags import find_tags
from erkb.text.reading import Reading, Reference

_LOOK_AROUND = 30  # references
_WORDS_BACK = 300


def find_references(reading: Reading) -> None:
    if not reading.rules.names.assets:
        return
    register = register_of(reading.rules)
    found = [tag for tag in find_tags(reading, register) if tag.last <= reading.sentence_at[tag.first].last]
    taken = {at for tag in found for at in range(tag.first, tag.last)}
    for sentence in reading.sentences:
        found += NameFinder(reading, register, sentence, taken).references()
    found.sort(key=lambda reference: reference.first)
    for name, following in list(pairwise(found)):
        if following.is_tag and not name.is_tag and _is_its_tag(reading, name, following):
            _merge(reading, name, following)
    found = [reference for reference in found if reference.first < reference.last]
    unsettled = {reference for reference in found if reference.candidates}
    for n, reference in enumerate(found):
        if reference.candidates:
            earlier = found[max(0, n - _LOOK_AROUND) : n][::-1]
            later = [other for other in found[n + 1 : n + _LOOK_AROUND] if other not in unsettled]
            _resolve(reading, reference, earlier + later)
        reading.reference_at |= dict.fromkeys(range(reference.first, reference.last), reference)
    reading.references = found


def _is_its_tag(reading: Reading, name: Reference, tag: Reference) -> bool:
    """As in "the injection valve (MO-8)"."""
    is_beside = reading.norms[name.last : tag.first] in ([], ["("], [","], ["["])
    return is_beside and (tag.tags[0] in name.candidates or (not name.tags and bool(name.kinds & tag.kinds)))


def _merge(reading: Reading, name: Reference, tag: Reference) -> None:
    """Make the name and its tag one reference, with the marks round the tag."""
    closing = {"(": ")", "[": "]", ",": ","}.get(reading.norms[tag.first - 1])
    is_closed = reading.norms[tag.last : tag.last + 1] == [closing]
    name.tags, name.candidates, name.firm, name.is_tag = tag.tags, (), True, True
    name.also_fits, name.is_guess = (), False
    name.last = min(tag.last + is_closed, reading.sentence_at[name.first].last)
    tag.first = max(tag.last, name.last)


def _resolve(reading: Reading, reference: Reference, others: list[Reference]) -> None:
    """A name with no designator means the sibling that the text designates elsewhere, even one not registered."""
    before = reading.norms[max(0, reference.first - 2) : reference.first]
    candidates, register = reference.candidates, register_of(reading.rules)
    if not reading.rules.naming.others.isdisjoint(before):
        reference.candidates, reference.firm = (), False
        return
    are_several = is_plural(reading, reference.first, reference.last)
    stands_alone = len(candidates) == 1 and candidates[0] in register.undesignated
    is_designated = any(tag in candidates for other in others for tag in other.tags)
    for other in others:
        shared = tuple(tag for tag in other.tags if tag in candidates)
        is_sibling = not (other.tags or other.candidates) and other.words >= reference.words
        if (is_sibling and not (stands_alone and is_designated)) or (shared and (len(shared) > 1) == are_several):
            if is_sibling and stands_alone and not register.designators[candidates[0]].atoms:
                continue
            reference.tags, reference.candidates, reference.firm = shared, (), reference.firm and bool(shared)
            reference.also_fits, reference.is_guess = other.also_fits, reference.is_guess and other.is_guess
            return
    if stands_alone or (len(candidates) == 1 and not (are_several and reading.is_short)):
        reference.tags, reference.candidates = candidates, ()
    elif not reading.is_short and not are_several and (tag := _only_one_designated(reading, reference)):
        reference.tags, reference.candidates = (tag,), ()
    else:
        reference.firm = False


def _only_one_designated(reading: Reading, reference: Reference) -> str | None:
    """In a narrative that has spoken of train B alone, "the cooler" is cooler B."""
    register, sentence = register_of(reading.rules), reading.sentence_at[reference.first]
    for first in (sentence.first, max(0, reference.first - _WORDS_BACK)):
        found = designators_in(reading, first, sentence.last)
        said = [
            option
            for item in found
            for option in item.options
            if option.letters or (item.is_labelled and option.numbers)
        ]
        fitting = [
            tag
            for tag in reference.candidates
            if any(_designates(option, register.designators[tag]) for option in said)
        ]
        if fitting:
            return fitting[0] if len(fitting) == 1 else None
    return None


def _designates(said: Designator, own: Designator) -> bool:
    return bool(said.atoms & (own.letters or own.numbers)) and not said.rules_out(own)
