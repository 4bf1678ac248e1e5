"""Comparing extraction with labels. Each label can be matched by one result, and each result by one label."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from erkb.core.extraction import Action, Finding, Relation, Statements
from erkb.evaluation.labels import ActionLabel, FindingLabel, Labelled, Offsets
from erkb.evaluation.matching import is_same_event, is_same_relation, is_same_thing, joins, touches

_RELATION_KINDS = {"causes": ("cause", "not_cause"), "order": ("before", "concurrent")}


@dataclass(frozen=True)
class Mistake:
    record: str
    task: str
    kind: str
    words: str
    text: str


@dataclass
class Scores:
    counts: dict[str, list[int]] = field(default_factory=dict)  # matched, missed, spurious
    flags: dict[str, list[bool]] = field(default_factory=dict)
    shares: dict[str, list[bool]] = field(default_factory=dict)
    mistakes: list[Mistake] = field(default_factory=list)
    confidences: list[tuple[float, bool]] = field(default_factory=list)  # of each finding, and whether it was right

    def count(self, task: str, matched: int, missed: int, spurious: int) -> None:
        earlier = self.counts.get(task, [0, 0, 0])
        self.counts[task] = [a + b for a, b in zip(earlier, (matched, missed, spurious), strict=True)]

    def note_share(self, name: str, is_so: bool) -> None:
        self.shares.setdefault(name, []).append(is_so)

    def summary(self) -> dict[str, dict[str, float | None]]:
        def ratio(part: int, whole: int) -> float | None:
            return round(part / whole, 3) if whole else None

        result: dict[str, dict[str, float | None]] = {
            task: {
                "precision": ratio(matched, matched + spurious),
                "recall": ratio(matched, matched + missed),
                "f1": ratio(2 * matched, 2 * matched + missed + spurious),
                "labels": matched + missed,
            }
            for task, (matched, missed, spurious) in self.counts.items()
        }
        ranked = sorted(self.confidences, key=lambda pair: -pair[0])
        confident = {"confident_half": [is_right for _, is_right in ranked[: len(ranked) // 2]]} if ranked[1:] else {}
        for measure, tallies in (("accuracy", self.flags), ("share", self.shares | confident)):
            result |= {name: {measure: ratio(sum(v), len(v)), "labels": len(v)} for name, v in tallies.items()}
        return result


def score(pairs: Iterable[tuple[Labelled, Statements]]) -> Scores:
    scores = Scores()
    for labelled, result in pairs:
        _Comparison(labelled, result, scores).run()
    return scores


@dataclass
class _Comparison:
    gold: Labelled
    result: Statements
    scores: Scores

    def run(self) -> None:
        gold, result = self.gold, self.result
        stated = [finding for finding in result.findings if self._is_scored(finding)]
        pairs = self._match("findings", gold.findings, stated, self._is_same_finding)
        if gold.findings is not None:
            right = {id(finding) for _, finding in pairs}
            self.scores.confidences += [(finding.confidence, id(finding) in right) for finding in stated]
        for label, finding in pairs:
            self._note_flags(label, finding, ("polarity", "conjecture", "state", "modality", "failure_mode"))
        worked_on = [action for action in result.actions if action.object]
        for label, action in self._match("actions", gold.actions, worked_on, self._pair("action", "object")):
            self._note_flags(label, action, ("completed",))
        for task, kinds in _RELATION_KINDS.items():
            self._match(task, getattr(gold, task), self._relations(kinds), is_same_relation)
        asked = [label.mention for label in gold.coreferences or ()]
        links = [link for link in result.coreferences if any(touches(link.mention, mention) for mention in asked)]
        self._match("coreferences", gold.coreferences, links, self._pair("mention", "antecedent"))
        if gold.expansions is not None:
            self._expansions(gold.expansions)

    def _is_scored(self, finding: Finding) -> bool:
        """Labels seldom mark a request or a finding with no subject, so those count only where one does."""
        if finding.polarity == "neutral":
            return False
        if finding.subject and finding.modality != "requested":
            return True
        marking = (label for label in self.gold.findings or () if label.subject is None or label.modality)
        return any(self._is_same_finding(label, finding) for label in marking)

    def _is_same_finding(self, label: FindingLabel, finding: Finding) -> bool:
        text = self.gold.text
        if not is_same_event(text, finding.status, label.status):
            return False
        if label.subject is None or finding.subject is None:
            return label.subject is None and finding.subject is None
        return is_same_thing(text, finding.subject, label.subject)

    def _relations(self, kinds: tuple[str, str]) -> list[Relation]:
        relations = [relation for relation in self.result.relations if relation.kind in kinds]
        if (pair := self.gold.only_between) is None:
            return relations
        return [r for r in relations if r.kind == "cause" and (joins(r, *pair) or joins(r, *reversed(pair)))][:1]

    def _pair(self, event: str, thing: str) -> Callable[[Any, Any], bool]:
        def matches(label: Any, item: Any) -> bool:
            text = self.gold.text
            is_event = is_same_event(text, getattr(item, event), getattr(label, event))
            return is_event and is_same_thing(text, getattr(item, thing), getattr(label, thing))

        return matches

    def _match(
        self, task: str, labels: Sequence[Any] | None, items: Sequence[Any], matches: Callable[[Any, Any], bool]
    ) -> list[tuple[Any, Any]]:
        if labels is None:
            return []
        unused, pairs, missed = list(items), [], []
        for label in labels:
            at = next((n for n, item in enumerate(unused) if matches(label, item)), None)
            if at is None:
                missed.append(" / ".join(self._words(value) for _, value in label if isinstance(value, tuple)))
            else:
                pairs.append((label, unused.pop(at)))
        self._count(task, len(pairs), missed, [_shown(item) for item in unused])
        return pairs

    def _expansions(self, wanted: list[str]) -> None:
        def letters(text: str) -> str:
            return re.sub("[^a-z]+", " ", f" {text.lower()} ")

        normalized = letters(self.result.normalized)
        missed, changed = (
            [w for w in words if letters(w) not in normalized] for words in (wanted, self.gold.unchanged)
        )
        self._count("expansions", len(wanted) - len(missed), missed, changed)

    def _count(self, task: str, matched: int, missed: list[str], spurious: list[str]) -> None:
        self.scores.count(task, matched, len(missed), len(spurious))
        for kind, wrong in (("missed", missed), ("spurious", spurious)):
            self.scores.mistakes += [Mistake(self.gold.id, task, kind, words, self.gold.text) for words in wrong]

    def _note_flags(self, label: FindingLabel | ActionLabel, item: Finding | Action, flags: Sequence[str]) -> None:
        for flag in flags:
            if (wanted := getattr(label, flag)) is not None:
                self.scores.flags.setdefault(flag, []).append(agrees := getattr(item, flag) == wanted)
                if not agrees:
                    self.scores.mistakes.append(Mistake(self.gold.id, flag, "wrong", _shown(item), self.gold.text))

    def _words(self, offsets: Offsets) -> str:
        return self.gold.text[offsets[0] : offsets[1]]


def _shown(item: Any) -> str:
    names = ("subject", "status", "action", "object", "source", "target", "mention", "antecedent")
    return " / ".join(span.text for name in names if (span := getattr(item, name, None))) + f" ({item.rule})"
