"""The rules' verdict on each status or action, as the learned stage keeps, drops, moves or adds to it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from erkb.core.extraction import LEARNED
from erkb.text.learned import choose
from erkb.text.learned.choose import Proposal, Task
from erkb.text.learned.features import Line, line_of
from erkb.text.reading import Chunk, Mention, Reading
from erkb.text.rules.rulebook import Stage
from erkb.text.rules.schema import Attachment
from erkb.text.statements.mentions import Attached, attach, mention_of

_OF_A_USER = 1.0  # the confidence in what a user's own rule or word decided


@dataclass(frozen=True, slots=True)
class Choice:
    """What a statement is said of, and by which rule. An `is_overruled` one is the rules', and the model disagrees."""

    mention: Mention | None
    rule: str
    confidence: float
    is_overruled: bool = False


def proposals(line: Line, task: Task, stage: Stage[Attachment]) -> Iterator[tuple[Proposal, Attached | None]]:
    for at, chunk in enumerate(line.chunks):
        if task.listed in chunk.features and chunk.term:
            attached = attach(line.reading, stage, at)
            if attached is None:
                yield Proposal(at), None
            elif attached.is_refused:
                yield Proposal(at, f"{attached.rule.id} refused"), attached
            else:
                things = tuple(line.position[mention.group] for mention in attached.mentions)
                yield Proposal(at, attached.rule.id, things, is_accepted=True), attached


def review(
    reading: Reading, task: Task, stage: Stage[Attachment], is_unlabelled: Callable[[Chunk], bool]
) -> Iterator[tuple[int, list[Choice]]]:
    """Each statement's chunk and choices. `is_unlabelled` picks out the kinds that labels leave unmarked."""
    line, is_on = line_of(reading), reading.rules.has_learned(task.anchor)
    for proposal, attached in proposals(line, task, stage):
        chunk, mentions = line.chunks[proposal.at], attached.mentions if attached else []
        is_users = any(map(reading.is_users, (chunk, *(mention.group for mention in mentions))))
        if is_users or not is_on or is_unlabelled(chunk):
            choices = _as_ruled(line, task, proposal, mentions, _OF_A_USER if is_users else None)
        else:
            choices = _weighed(line, task, proposal, mentions)
        if choices:
            yield proposal.at, choices
    for proposal in choose.unlisted(line, task) if is_on else ():
        if not reading.is_users(line.chunks[proposal.at]) and (choices := _weighed(line, task, proposal, [])):
            yield proposal.at, choices


def _as_ruled(
    line: Line, task: Task, proposal: Proposal, mentions: list[Mention], confidence: float | None
) -> list[Choice]:
    confidence = confidence or line.reading.rules.weights.precision_of(task.name, line.style(proposal.at))
    things: Sequence[Mention | None] = (mentions or (None,)) if proposal.is_accepted else ()
    return [Choice(thing, proposal.rule, confidence) for thing in things]


def _weighed(line: Line, task: Task, proposal: Proposal, mentions: list[Mention]) -> list[Choice]:
    reading, learning = line.reading, line.reading.rules.learning
    ruled = dict(zip(proposal.things, mentions, strict=True))
    confidences = choose.weigh(line, task, proposal)
    has_rival = any(at not in ruled for at in confidences)
    least = learning.added_above if has_rival else learning.overruled_below
    choices = []
    for at, confidence in confidences.items():
        group = line.chunks[at]
        if at in ruled:
            choices.append(Choice(ruled[at], proposal.rule, confidence, is_overruled=confidence < least))
        elif "THING" in group.features or not reading.is_users(group):
            choices.append(Choice(mention_of(reading, group, _things_round(line, at, mentions)), LEARNED, confidence))
    # Labels always have a subject, so the model can only overrule a statement with none by finding it one.
    bare = _as_ruled(line, task, proposal, [], None) if not mentions else []
    return [*(replace(choice, is_overruled=bool(choices)) for choice in bare), *choices]


def _things_round(line: Line, at: int, ruled: list[Mention]) -> list[Chunk]:
    """What a group is on, by the prepositions after it, and then what the rules took the statement to be about."""
    chain = []
    for n in range(at + 1, line.sentence(at, 8).stop):
        if line.kinds[n] not in ("PREP", "DET") and line.forms[n] != "NP":
            break
        chain.append(line.chunks[n])
    groups = (*chain, *(group for mention in ruled for group in (mention.group, *mention.around)))
    return [group for group in dict.fromkeys(groups) if "THING" in group.features and group is not line.chunks[at]]
