"""When a result's words count as those of a label."""

from erkb.core.extraction import Relation, Span
from erkb.evaluation.labels import Offsets, RelationLabel

_SPARE_WORDS = 4  # a result's span may be this much longer than the label's


def touches(span: Span, label: Offsets) -> bool:
    return span.start < label[1] and span.end > label[0]


def _is_tight(text: str, span: Span, label: Offsets) -> bool:
    return len(span.text.split()) - len(text[label[0] : label[1]].split()) <= _SPARE_WORDS


def is_same_event(text: str, span: Span, label: Offsets) -> bool:
    return touches(span, label) and _is_tight(text, span, label)


def is_same_thing(text: str, span: Span, label: Offsets) -> bool:
    """The span must hold its label's last word, which is the head."""
    return touches(span, (label[1] - 1, label[1])) and _is_tight(text, span, label)


def joins(relation: Relation, source: Offsets, target: Offsets) -> bool:
    """Each side touches its own label and not the other's."""
    touching = [touches(side, label) for side in (relation.source, relation.target) for label in (source, target)]
    return touching == [True, False, False, True]


def is_same_relation(label: RelationLabel, relation: Relation) -> bool:
    either_way = label.kind == "concurrent" and joins(relation, label.target, label.source)
    return relation.kind == label.kind and (either_way or joins(relation, label.source, label.target))
