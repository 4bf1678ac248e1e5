"""What to call a redundant group: "Feed pumps", from its block, its label, its assets' names or its gate."""

import re
from collections.abc import Sequence
from functools import cache

from erkb.diagnosis.policy import RedundancyPolicy
from erkb.faulttree.tree import FaultTree
from erkb.plant.register import Asset

Words = tuple[str, ...]
_LONGEST_TRAIN = 12  # assets; a larger member is a system of its own, which no one asset stands for
_LONGEST_LABEL = 6  # words; a longer one is a description
_MEMBERS_NAMED = 3


class GroupNamer:
    def __init__(self, tree: FaultTree, policy: RedundancyPolicy) -> None:
        self._tree, self._policy = tree, policy
        self._is_block_diagram = tree.path is not None and tree.path.suffix.lower() == ".toml"
        self._kinds_of = cache(self._kinds)

    def name(self, gate: str, members: Sequence[str], trains: Sequence[Sequence[Asset]]) -> tuple[str, list[str]]:
        """The group's name, and what stands for each member. `trains` holds each member's own assets."""
        kind = self._shared_kind(trains)
        leaders = [self._leader(member, train, kind) for member, train in zip(members, trains, strict=True)]
        if self._is_block_diagram:
            name = _capitalised(gate.replace("_", " "))
        elif labelled := self._from_label(gate):
            name = labelled
        elif kind:
            name = _capitalised(_plural(self._as_written(kind, trains[0])))
        else:
            name = self._from_gate(gate) or _joined(leaders)
        return name, leaders

    def member_name(self, member: str, leader: str) -> str:
        """A train is called by its block's name, or else after its main asset."""
        if member not in self._tree.gates:
            return leader
        if self._is_block_diagram:
            return _capitalised(member.replace("_", " "))
        return f"{leader}'s train" if leader != member else self._from_label(member) or member

    def told_apart(self, name: str, gate: str, leaders: Sequence[str]) -> str:
        """For a name that another group has too."""
        members = _joined(leaders)
        return f"{name} ({gate if members == name else members})"

    def _kinds(self, asset: Asset) -> dict[Words, str]:
        """Every ending of its names, as written: "A feed pump" is a "feed pump" and a "pump"."""
        kinds: dict[Words, str] = {}
        model = [asset.model.name.replace("-", " ")] if asset.model else []
        for name in (*asset.names, asset.tag, *model):
            # A register writes "PUMP, FEED" for a feed pump.
            words = [word for part in reversed(name.split(",")) for word in re.split(r"[\s_()]+", part)]
            words = [word for word in words if _is_word(word) and word.lower() not in self._policy.numbering_words]
            if name.isupper():
                words = [word.lower() if _has_vowel(word) else word for word in words]
            if name == asset.tag and not (words and _has_vowel(words[-1]) and len(words[-1]) > 3):
                continue
            for start, word in enumerate(words):
                if word.lower() not in self._policy.never_first:
                    kinds.setdefault(tuple(word.lower() for word in words[start:]), " ".join(words[start:]))
        return kinds

    def _shared_kind(self, trains: Sequence[Sequence[Asset]]) -> Words | None:
        """The fullest name that an asset of every train has. A train is not named for its valve if it has a pump."""
        if not all(0 < len(train) <= _LONGEST_TRAIN for train in trains):
            return None
        offered = [dict.fromkeys(kind for asset in train for kind in self._kinds_of(asset)) for train in trains]
        shared = [kind for kind in offered[0] if all(kind in others for others in offered)]
        if any(kind[-1] not in self._policy.minor_nouns for kinds in offered for kind in kinds):
            shared = [kind for kind in shared if kind[-1] not in self._policy.minor_nouns]
        if not shared:
            return None
        # "Feed pump" is a better name than the model's "motor driven pump", so the first noun's plant names come first.
        named = {kind for asset in trains[0] for kind in self._kinds_of(asset) if not _is_of_model(kind, asset)}
        return max((kind for kind in shared if kind[-1] == shared[0][-1]), key=lambda kind: (kind in named, len(kind)))

    def _as_written(self, kind: Words, train: Sequence[Asset]) -> str:
        return next(self._kinds_of(asset)[kind] for asset in train if kind in self._kinds_of(asset))

    def _leader(self, member: str, train: Sequence[Asset], kind: Words | None) -> str:
        """The tag of the member's main asset, or else its own name."""
        if not 0 < len(train) <= _LONGEST_TRAIN:
            return member

        def rank(asset: Asset) -> tuple[bool, bool]:
            kinds = self._kinds_of(asset)
            return kind not in kinds, any(own[-1] in self._policy.minor_nouns for own in kinds)

        return min(train, key=rank).tag

    def _from_label(self, gate: str) -> str | None:
        """Failure words are cut from its ends. With one inside, as in "Pumps fail to start", it is no name."""
        words = self._tree.labels.get(gate, "").rstrip(".").split()
        kept = [n for n, word in enumerate(words) if word.lower() not in self._policy.failure_words]
        if not 0 < len(kept) <= _LONGEST_LABEL or kept[-1] - kept[0] >= len(kept):
            return None
        name = [words[n] for n in kept]
        if not any(word.isalpha() and len(word) > 3 for word in name):
            return None
        if "".join(words).isupper():
            name = [word.lower() if _is_word(word) and _has_vowel(word) else word for word in name]
        return _capitalised(" ".join(name))

    def _from_gate(self, gate: str) -> str | None:
        """NO_HEATER_PATH names the heater path. G12 names nothing."""
        if "#" in gate:
            return None
        written = re.split(r"[\s_-]+|(?<=[a-z])(?=[A-Z])", gate.rpartition(".")[2])
        words = [word for word in written if word and word.lower() not in self._policy.failure_words]
        if not any(word.isalpha() and len(word) > 3 for word in words):
            return None
        return _capitalised(" ".join(word.lower() if _is_word(word) and _has_vowel(word) else word for word in words))


def _is_of_model(kind: Words, asset: Asset) -> bool:
    return asset.model is not None and asset.model.name.replace("-", " ").lower().endswith(" ".join(kind))


def _is_word(text: str) -> bool:
    """Not a train's letter or a number."""
    return len(text) > 1 and text.replace("-", "").isalpha() and not re.search(r"-.$", text)


def _has_vowel(word: str) -> bool:
    """Whether capitals spell a word, and not initials such as HP."""
    return len(word) > 2 and not set(word.lower()).isdisjoint("aeiouy")


def _plural(noun: str) -> str:
    if re.search("[^aeiou]y$", noun):
        return f"{noun[:-1]}ies"
    if re.search("(ss|us|x|ch|sh)$", noun):
        return f"{noun}es"
    return noun if noun.endswith("s") else f"{noun}s"


def _capitalised(name: str) -> str:
    return name[:1].upper() + name[1:]


def _joined(leaders: Sequence[str]) -> str:
    return " / ".join(leaders[:_MEMBERS_NAMED]) + (" / …" if leaders[_MEMBERS_NAMED:] else "")
