"""Redundant groups, proposed from siblings' names. A name is no proof of a spare, so none counts until accepted."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from erkb.core.names import squashed, tag_key
from erkb.drafting.draft import DraftAsset, DraftBlock, DraftingRules
from erkb.drafting.kinds import RATING, Kinds

_LETTERED = re.compile(r"(.*?[\d\W_])([A-Ha-h])")  # P-101A and FAN-B
_DESIGNATOR = re.compile(r"#?\d{0,4}[a-h]?", re.IGNORECASE)


class _Siblings(NamedTuple):
    """`marks` are the letters that end their tags, if they have them."""

    assets: Sequence[DraftAsset]
    marks: tuple[str, ...] = ()
    number: str = ""


def propose_groups(assets: Sequence[DraftAsset], rules: DraftingRules, kinds: Kinds) -> list[DraftBlock]:
    systems = {asset.tag: asset.system for asset in assets}
    # An asset in its parent's system goes wherever the parent does.
    apart = [asset for asset in assets if asset.system and systems.get(asset.parent or "") != asset.system]
    apart = [replace(asset, description=_without_make(asset, kinds)) for asset in apart]
    taken = {squashed(name) for asset in assets for name in (asset.tag, asset.system or "", *asset.aliases)}
    alike: dict[object, list[_Siblings]] = {}
    for group in _siblings(apart, rules):
        key = (group.assets[0].system, group.number, group.marks) if group.number else group.assets[0].tag
        alike.setdefault(key, []).append(group)
    return [block for groups in alike.values() for block in _blocks(groups, rules, taken)]


def _without_make(asset: DraftAsset, kinds: Kinds) -> str:
    """What follows the noun and its number is a make or a size, as in "Chiller 2 800T"."""
    numbered = re.match(r"(.*?)\s(?:#|no\.?\s?)?\d{1,2}(?=\s)", asset.description, re.IGNORECASE)
    is_whole = numbered and asset.kind and kinds.of("", numbered[1], "") == asset.kind
    return numbered[0] if numbered and is_whole else asset.description


def _shared_words(asset: DraftAsset, rules: DraftingRules) -> list[str]:
    """Its description, without what tells it from its siblings."""
    main, *parts = RATING.sub(" ", asset.description).split(",")
    words = re.findall(r"[\w#/&]+", " ".join([*reversed(parts), main]))
    words = [
        word
        for word in words
        if word != "/" and not _DESIGNATOR.fullmatch(word) and word.lower() not in rules.sibling_words
    ]
    return [word for word in words if word.lower() not in rules.backup_words] or words


def _siblings(assets: Sequence[DraftAsset], rules: DraftingRules) -> Iterator[_Siblings]:
    by_stem: dict[tuple[str | None, ...], list[DraftAsset]] = {}
    for asset in assets:
        if lettered := _LETTERED.fullmatch(asset.tag):
            by_stem.setdefault((asset.system, asset.kind, tag_key(lettered[1])), []).append(asset)
    grouped: set[str] = set()
    for (_, _, stem), own in by_stem.items():
        if 2 <= len(own) <= rules.largest_group:
            own.sort(key=lambda asset: asset.tag[-1].upper())
            grouped.update(asset.tag for asset in own)
            yield _Siblings(
                own, tuple(asset.tag[-1].upper() for asset in own), " ".join(re.findall(r"\d+", stem or ""))
            )
    by_words: dict[tuple[str | None, ...], list[DraftAsset]] = {}
    for asset in assets:
        words = [word.lower() for word in _shared_words(asset, rules)]
        if asset.tag not in grouped and words and rules.in_series_words.isdisjoint(words):
            by_words.setdefault((asset.system, *words), []).append(asset)
    for own in by_words.values():
        are_told_apart = len({asset.description.lower() for asset in own}) == len(own)  # five rows of "Valve" are not
        if 2 <= len(own) <= rules.largest_group and are_told_apart:
            yield _Siblings(own)


def _blocks(groups: Sequence[_Siblings], rules: DraftingRules, taken: set[str]) -> Iterator[DraftBlock]:
    """Several groups with one number and the same letters are trains: P-1A and CV-1A work only together."""

    def free(name: str, otherwise: str) -> str:
        name = name if squashed(name) not in taken else f"{name} ({otherwise})"
        taken.add(squashed(name))
        return name

    leading = next((group for group in groups if "valve" not in (group.assets[0].kind or "").lower()), groups[0])
    first = leading.assets[0]
    noun = " ".join(_shared_words(first, rules)) or f"{first.tag[:-1].rstrip('-_. ')} {first.kind or 'unit'}"
    noun = noun.capitalize() if noun.isupper() else noun[0].upper() + noun[1:]
    members = [asset.tag for asset in leading.assets]
    if groups[1:]:
        for at, mark in enumerate(leading.marks):
            train = tuple(group.assets[at].tag for group in groups)
            members[at] = free(f"{noun} train {mark}", members[at])
            yield DraftBlock(members[at], train, "series", None, "accepted", "A train: it needs all of these.")
    plural = noun if noun.endswith("s") else f"{noun[:-1]}ies" if re.search("[^aeiou]y$", noun) else f"{noun}s"
    name = free(f"{noun} trains" if groups[1:] else re.sub("(x|ch|sh)s$", r"\1es", plural), first.tag)
    remark = f"Their names are alike. Accept it if any {len(members) - 1} of the {len(members)} will do, or change k."
    remark += f" They are {'; '.join(asset.description or asset.tag for asset in leading.assets)}."
    yield DraftBlock(name, tuple(members), "k_of_n", len(members) - 1, "proposed", remark)
