"""Actions: each piece of work with its objects, and whether the words say that it was done."""

from dataclasses import replace

from erkb.core.extraction import Action
from erkb.text.reading import Draft, Reading
from erkb.text.rules.schema import Work
from erkb.text.statements.attributes import time_of
from erkb.text.statements.measures import timing_of
from erkb.text.statements.mentions import attach
from erkb.text.statements.modality import modality_of, order_of
from erkb.text.statements.scope import holds


def find_actions(reading: Reading) -> None:
    for i, chunk in enumerate(reading.chunks):
        if "ACTION" not in chunk.features or not (term := chunk.term) or not isinstance(work := term.entry, Work):
            continue
        if (attached := attach(reading, reading.rules.objects, i)) is None:
            continue
        rule, mentions = attached
        reported = "PAST" in chunk.features or holds(reading, "done", chunk)
        denied, deferred = holds(reading, "negation", chunk), holds(reading, "pending", chunk)
        time = time_of(reading, chunk)
        action = Action(
            action=reading.span_of(chunk),
            object=None,
            completed=reported and not (denied or deferred),
            rule=rule.id,
            work=work.name,
            remedy=work.remedy,
            negated=denied,
            deferred=deferred,
            modality=modality_of(reading, chunk),
            order=order_of(reading, chunk),
            timing=timing_of(reading, time) if time else None,
        )
        if action.modality == "requested":
            action = replace(action, completed=False)
        elif action.modality == "observed" and not (action.completed or denied):
            action = replace(action, modality="requested")
        for m in mentions:
            reading.drafts.append(
                Draft(replace(action, object=m.span, component=m.component, context=m.context), chunk, m)
            )
        if not mentions:
            reading.drafts.append(Draft(action, chunk, None))
