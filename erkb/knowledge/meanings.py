"""What an engineer's own words mean, by the vocabulary. A correction keeps this, so new rules do not change it."""

import re
from dataclasses import replace

from erkb.batch.job import ReadingJob, read_one
from erkb.core.errors import Code, InputError
from erkb.core.extraction import LEARNED, Statements
from erkb.core.names import name_words, squashed
from erkb.core.record import Record
from erkb.evidence.aliases import pattern_of
from erkb.evidence.corrections import Corrections, Meaning, SetState
from erkb.plant.fleet import Fleet

_FEWEST_DIGITS = 5  # a shorter number in a text is more likely a reading or a year


def meaning_of(job: ReadingJob, part: str | None, state: SetState | None, words: str = "") -> Meaning:
    """The condition is that of `words` if the vocabulary knows them, and else a general one for the state."""
    rules = job.reader().rules
    general = rules.conditions[rules.learning.conditions[state if state in ("healthy", "failed") else "degraded"]]
    meaning = Meaning(condition=general.name, kind=general.kind)
    polarity = "positive" if state == "healthy" else "negative"
    for found in read_one(job, words)[0].findings if words else ():
        if found.polarity == polarity and found.rule != LEARNED:
            meaning = Meaning(found.condition, found.kind, found.negated, found.failure_mode)
            meaning = replace(meaning, component=found.component, parameter=found.parameter)
            break
    if not part:
        return meaning
    # Read in a sentence, a part's name has its shorthand spelt out and a quantity told from a thing.
    for found in read_one(job, f"{part} is abnormal")[0].findings:
        if found.subject and found.subject.text == part:
            return replace(meaning, component=found.component, parameter=found.parameter)
    return replace(meaning, component=" ".join(part.lower().split()), parameter=None)


def check_alias(alias: str, tag: str, record: Record, fleet: Fleet, job: ReadingJob, corrections: Corrections) -> bool:
    """A taught name must be in the record, and must name nothing else. Returns whether it can hold in texts too."""

    def refusal(cause: str, remedy: str = "choose words that fit this asset alone, or teach no name.") -> InputError:
        return InputError(Code.ARGUMENT, cause, remedy, place="alias")

    if len(squashed(alias)) < 2:
        raise refusal("it is too short to be a name.")
    is_cell = squashed(alias) in (squashed(record.asset or ""), squashed(record.location or ""))
    if not (is_cell or pattern_of(alias).search(record.text)):
        raise refusal(f'"{alias}" is not in the record.', "give its asset cell, or whole words of its text.")
    named = fleet.plant.find(alias) if fleet.plant else None
    if owner := named.tag if named else corrections.aliases.tag_for(alias):
        raise refusal(f'"{alias}" is already a name of {owner}.')
    if fleet.plant is None:
        if not is_cell:
            raise refusal("with no plant file, no names are looked for in texts.", "teach the asset cell instead.")
        if fleet.tag_for(alias) == tag:
            raise refusal(f'"{alias}" is already a name of {tag}.')
        return False
    pattern, read = pattern_of(alias), read_one(job, f"{alias} is abnormal")[0]
    holders = [other for name, other in fleet.asset_names if pattern.search(name)]
    spelt_out = fleet.classes.spelt_out(alias)
    is_all_words = len(spelt_out) >= len(name_words(alias))  # and has no number or letter to tell it apart
    candidates = (other for finding in read.findings for other in finding.candidates if is_all_words)
    alike = [other for other in candidates if fleet.parts_of(other).name_words.issuperset(spelt_out)]
    if other := next((other for other in (*holders, *read.assets, *alike) if other != tag), None):
        raise refusal(f'"{alias}" also fits {other}.')
    is_a_name = _may_be_a_name(alias, read, tag, fleet, job)
    is_tag_found = tag in read_one(job, f"{tag} is abnormal")[0].assets
    if not (is_cell or is_a_name):
        raise refusal(f'"{alias}" is a part, a fault, work or no name at all, and would be misread in other records.')
    if not (is_cell or is_tag_found):
        raise refusal(f'the tag "{tag}" is too plain to be found in a text.', "add the name to the plant file instead.")
    return is_a_name and is_tag_found


def _may_be_a_name(alias: str, in_a_sentence: Statements, tag: str, fleet: Fleet, job: ReadingJob) -> bool:
    if squashed(alias).isdigit():
        return len(squashed(alias)) >= _FEWEST_DIGITS
    if tag in in_a_sentence.assets or any(map(str.isdigit, alias)):
        return True
    alone, end = read_one(job, alias)[0], len(re.sub(r"\W+$", "", alias))
    ends_in_a_fault = any(f.is_fault and f.rule != LEARNED and f.status.end >= end for f in alone.findings)
    is_only_work = any((work.action.start, work.action.end) == (0, end) for work in alone.actions)
    things = [name_words(finding.component or "") for finding in in_a_sentence.findings if finding.subject]
    if ends_in_a_fault or is_only_work or not things:
        return False
    machines = fleet.classes.naming.equipment | fleet.parts_of(tag).kinds
    return not any(words and words[-1] not in machines and fleet.classes.of(words) for words in things)
