"""An asset register as a maintenance system exports it: its own headings, and columns that are no concern of ours."""

from collections import Counter
from collections.abc import Sequence
from difflib import get_close_matches
from functools import cache
from pathlib import Path
from typing import Any, Literal

from erkb.core.errors import choices
from erkb.core.names import name_key, squashed
from erkb.core.schema import Strict
from erkb.core.table.cells import as_name
from erkb.core.table.entries import table_entries
from erkb.opm.load import find_model, shipped_models

Criticality = Literal["high", "medium", "low"]
RegisterRow = tuple[dict[str, Any], str]  # its filled cells by key, and its place
_NUMBERS = ("restoration_days", "repair_cost")
_OWN_KEYS = ("aliases", "model", "basic_event", "basic_events", "functions", "feeds", "supports", *_NUMBERS)
_NAMED_KEYS: tuple[str, ...] = ("tag", "description", "type", "maker", "parent", "system", "criticality", "status")
_NAMED_KEYS += ("location", "location_description")


class RegisterRules(Strict):
    """`rules/register.yaml` explains each key."""

    tag: tuple[str, ...]
    location: tuple[str, ...]
    description: tuple[str, ...]
    location_description: tuple[str, ...]
    maker: tuple[str, ...]
    type: tuple[str, ...]
    parent: tuple[str, ...]
    system: tuple[str, ...]
    criticality: tuple[str, ...]
    status: tuple[str, ...]
    criticalities: dict[Criticality, tuple[str, ...]]
    retired: tuple[str, ...]


def read_register(path: Path, rules: RegisterRules, notes: list[str]) -> list[RegisterRow]:
    """Each row, with its other numbers and names under "other_names". A criticality that was a number is "ranked"."""
    others = {f"name {at}": [heading] for at, heading in enumerate(rules.tag)}
    columns = {key: [key] for key in _OWN_KEYS} | {key: list(getattr(rules, key)) for key in _NAMED_KEYS} | others
    rows = list(table_entries(path, columns, ["tag"], [key for key in columns if key not in _NUMBERS], notes))
    for values, _ in rows:
        values |= {key: as_name(values[key]) for key in ("tag", "parent", *others) if key in values}
        values["other_names"] = [name for key in others if (name := values.pop(key, None))]
    _keep_telling_names(rows)
    _translate_criticalities(rows, rules, path, notes)
    return rows


def _keep_telling_names(rows: Sequence[RegisterRow]) -> None:
    """A location that two assets share names neither. An "Equipment" column of words is a description."""
    uses: Counter[str] = Counter()
    for values, _ in rows:
        written = (values.get("tag", ""), *values["other_names"], *values.get("aliases", "").split(";"))
        uses.update({name_key(name) for name in written})
    for values, _ in rows:
        tag, location = values.get("tag", ""), values.get("location")
        others = [name for name in dict.fromkeys(values["other_names"]) if name_key(name) != name_key(tag)]
        if worded := [name for name in others if " " in name and name != location]:
            values.setdefault("description", worded[0])
        is_code = [" " not in name and any(map(str.isdigit, name)) for name in others]
        values["other_names"] = [n for n, fits in zip(others, is_code, strict=True) if fits and uses[name_key(n)] == 1]


def _translate_criticalities(rows: Sequence[RegisterRow], rules: RegisterRules, path: Path, notes: list[str]) -> None:
    meanings = {squashed(word): meaning for meaning, words in rules.criticalities.items() for word in words}
    unknown = set()
    for values, _ in rows:
        if written := values.pop("criticality", None):
            word = squashed(written) if squashed(written) in meanings else squashed(written.split()[0])  # "A - Vital"
            if word in meanings:
                values |= {"criticality": meanings[word], "ranked": written.isdigit()}
            else:
                unknown.add(written)
    if any(values.get("ranked") for values, _ in rows):
        notes.append(f"{path.name}: criticality 1 is taken as the highest.")
    if unknown:
        notes.append(f"{path.name}: criticalities not known, so not used: {choices('', unknown, 5)}.")


def drop_makers_models(rows: Sequence[RegisterRow], folder: Path, given: Sequence[str], notes: list[str]) -> None:
    """A "Model" column in which nothing is, or is nearly, an OPM model holds the makers' model numbers."""

    @cache
    def may_be_ours(name: str) -> bool:
        if name in given or Path(name).suffix.lower() in (".opl", ".opx", ".opz", ".html", ".htm", ".txt"):
            return True
        return bool(get_close_matches(name.lower(), known, cutoff=0.8) or find_model(name[:100], folder))

    known = list(shipped_models())
    names = list(dict.fromkeys(values["model"] for values, _ in rows if "model" in values))
    if names and not any(map(may_be_ours, names[:200])):
        notes.append(f'The register\'s "Model" column holds makers\' models, such as "{names[0]}", and is not used.')
        for values, _ in rows:
            values.pop("model", None)
