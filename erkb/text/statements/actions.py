"""Actions: each piece of work with its objects, and whether the words say that it was done."""

from erkb.core.extraction import Action
from erkb.text.reading import Reading
from erkb.text.rules.schema import Work
from erkb.text.statements.mentions import Mention, asset_near, attach
from erkb.text.statements.scope import judge


def find_actions(reading: Reading) -> None:
    for i, chunk in enumerate(reading.chunks):
        if "ACTION" not in chunk.features or not (term := chunk.term) or not isinstance(work := term.entry, Work):
            continue
        if (attached := attach(reading, reading.rules.objects, i)) is None:
            continue
        rule, mentions = attached
        reported = "PAST" in chunk.features or judge(reading, "done", chunk) is not None
        denied = judge(reading, "negation", chunk) is not None
        deferred = judge(reading, "pending", chunk) is not None
        objects: list[Mention | None] = [*mentions] or [None]
        reading.actions += [
            Action(
                action=reading.span_of(chunk),
                object=mention.span if mention else None,
                completed=reported and not (denied or deferred),
                rule=rule.id,
                asset=mention.asset if mention else asset_near(reading, chunk.first),
                component=mention.component if mention else None,
                context=mention.context if mention else (),
                work=work.name,
                remedy=work.remedy,
                negated=denied,
                deferred=deferred,
            )
            for mention in objects
        ]
