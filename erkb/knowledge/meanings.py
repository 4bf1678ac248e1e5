"""What an engineer's own words mean, by the vocabulary. A correction keeps this, so new rules do not change it."""

import re
from dataclasses import replace

from erkb.batch.job import ReadingJob, read_one
from erkb.core.errors import Code, InputError
from erkb.core.extraction import LEARNED
from erkb.core.names import name_words, squashed
from erkb.core.record import Record
from erkb.evidence.aliases import pattern_of
from erkb.evidence.corrections import Corrections, Meaning, SetState
from erkb.plant.fleet import Fleet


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


def check_alias(alias: str, tag: str, record: Record, fleet: Fleet, job: ReadingJob, corrections: Corrections) -> None:
    """A taught name must be in the record, and must name nothing else."""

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
        return
    pattern, read = pattern_of(alias), read_one(job, f"{alias} is abnormal")[0]
    holders = [other for name, other in fleet.asset_names if pattern.search(name)]
    fitting = [*holders, *read.assets, *(other for finding in read.findings for other in finding.candidates)]
    if other := next((other for other in fitting if other != tag), None):
        raise refusal(f'"{alias}" also fits {other}.')
    words = name_words(alias)
    is_part = len(words) == 1 and fleet.classes.of(words) and words[0] not in fleet.classes.naming.equipment
    alone = read_one(job, alias)[0]
    told = [finding.status for finding in alone.findings if finding.is_fault and finding.rule != LEARNED]
    if is_part or any(span.end >= len(re.sub(r"\W+$", "", alias)) for span in told):
        raise refusal(f'"{alias}" names a part or a fault, and would no longer be read as one in any record.')
    if not is_cell and tag not in read_one(job, f"{tag} is abnormal")[0].assets:
        raise refusal(f'the tag "{tag}" is too plain to be found in a text.', "add the name to the plant file instead.")
