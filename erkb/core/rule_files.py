"""Reading the shipped rule files, overlaid with a user's folders.

A file holds sections. In a list section an entry replaces the earlier one with its id; a settings section is
merged key by key. Each layer checks the sections that it uses against its own schema. A .jsonl file holds patterns in
the format of spaCy's EntityRuler.
"""

import hashlib
import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from os import PathLike
from pathlib import Path
from typing import Any

import yaml

from erkb.core.errors import Code, InputError, choices
from erkb.core.files import open_binary, read_text
from erkb.core.resources import shipped
from erkb.core.schema import FORMAT_VERSION, MAX_SETTINGS_BYTES, Schema, check_format, validate

LIST_SECTIONS = (
    *("abbreviations", "words", "conditions", "actions", "units", "synonyms", "mechanisms", "parts"),
    *("phrases", "senses", "statuses", "clauses", "marks", "subjects", "objects", "attributes", "relations", "scopes"),
    *("subsystems", "machines", "component_words", "condition_groups"),
)
SETTINGS_SECTIONS = (
    *("language", "macros", "failure_modes", "entity_labels", "names", "columns", "readings"),
    *("policy", "states", "triage", "risk", "learning", "history", "register", "drafting"),
)
WEIGHTS_FILE = "weights.json"
_MAX_DEPTH = 20
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@dataclass(frozen=True)
class Origin:
    file: Path
    line: int
    shipped: bool
    replaces: bool = False  # a shipped entry, of which it may be an edited copy

    def error(self, cause: str, remedy: str) -> InputError:
        return InputError(Code.RULES, cause, remedy, self.file, f"line {self.line}")


@dataclass(eq=False)
class RuleFiles:
    """`version` changes whenever the content of any file does."""

    version: str = ""
    folders: tuple[Path, ...] = ()
    weights: tuple[Path, str] = (
        Path(WEIGHTS_FILE),
        "{}",
    )  # the learned stage's file and its text, from the last folder
    entity_patterns: list[tuple[str, Origin]] = field(default_factory=list)  # lines of JSON
    _lists: dict[str, dict[str, tuple[dict[str, Any], Origin]]] = field(default_factory=dict)
    _settings: dict[str, list[tuple[dict[str, Any], Origin]]] = field(default_factory=dict)

    def entries(self, section: str, model: type[Schema]) -> list[tuple[Schema, Origin]]:
        """A section's entries in order of precedence: a user's new ones, then the shipped ones."""
        return [
            (validate(model, data, Code.RULES, origin.file, f"line {origin.line}"), origin)
            for data, origin in self._lists.get(section, {}).values()
        ]

    def settings(self, section: str, model: type[Schema]) -> Schema:
        merged: dict[str, Any] = {}
        for data, origin in self._settings[section]:  # checked at each layer, to blame the right file
            merged = _merge(merged, data)
            result = validate(model, merged, Code.RULES, origin.file, f'section "{section}"')
        return result

    def _add(self, section: str, node: yaml.Node, file: Path, is_shipped: bool, new: dict[str, Any]) -> None:
        origin = Origin(file, node.start_mark.line + 1, is_shipped)
        if section in SETTINGS_SECTIONS and isinstance(node, yaml.MappingNode):
            self._settings.setdefault(section, []).append((_plain(node, origin), origin))
        elif section in LIST_SECTIONS and isinstance(node, yaml.SequenceNode):
            for item in node.value:
                self._add_entry(section, item, Origin(file, item.start_mark.line + 1, is_shipped), new)
        elif section in LIST_SECTIONS:
            raise origin.error(f'"{section}" is not a list.', 'start each entry with "- id: ".')
        elif section in SETTINGS_SECTIONS:
            raise origin.error(f'"{section}" is not a set of settings.', 'write "key: value" lines under it.')
        else:
            valid = choices(section, LIST_SECTIONS + SETTINGS_SECTIONS, 30)
            raise origin.error(f'"{section}" is not a section.', f"use {valid}.")

    def _add_entry(self, section: str, node: yaml.Node, origin: Origin, new: dict[str, Any]) -> None:
        data = _plain(node, origin)
        if not isinstance(data, dict) or not isinstance(name := data.get("id"), str):
            raise origin.error("this entry has no id.", 'start it with "- id: " and a name of your own.')
        earlier, added = self._lists.setdefault(section, {}), new.setdefault(section, {})
        if name in added:
            raise origin.error(f'the id "{name}" is used twice.', "rename one of them.")
        if str(data.pop("disabled", "false")).lower() == "true":
            if earlier.pop(name, None) is None:
                raise origin.error(f'there is no "{name}" to disable.', f"use {choices(name, earlier)}.")
        elif name in earlier:
            _, replaced = earlier[name]
            earlier[name] = (data, replace(origin, replaces=replaced.shipped or replaced.replaces))
        else:
            added[name] = (data, origin)


def load_rule_files(folders: Iterable[str | PathLike[str]] = ()) -> RuleFiles:
    """The shipped rules with each folder laid over them in turn. Unchanged files are parsed once."""
    paths = tuple(Path(folder).resolve() for folder in folders)
    layers = tuple(tuple(_texts_in(folder)) for folder in (shipped("rules"), *paths))
    return _parse_layers(layers, paths)


def _texts_in(folder: Path) -> Iterator[tuple[Path, str]]:
    paths = [folder] if folder.is_file() else sorted(filter(_is_rule_file, folder.rglob("*")))
    paths += sorted(folder.rglob(WEIGHTS_FILE)) if folder.is_dir() else []
    if not paths:
        cause = (
            "it holds no .yaml file, nor a .jsonl file of patterns." if folder.is_dir() else "there is no such folder."
        )
        raise InputError(Code.RULES, cause, "name the folder that holds your rule files.", folder)
    return ((path, read_text(path, MAX_SETTINGS_BYTES)) for path in paths)


def _is_rule_file(path: Path) -> bool:
    """A .jsonl file holds patterns unless it plainly holds something else, such as labelled records."""
    if path.suffix != ".jsonl":
        return path.suffix in (".yaml", ".yml")
    with open_binary(path) as stream:
        try:
            first = json.loads(stream.readline(MAX_SETTINGS_BYTES))
        except (ValueError, RecursionError):
            return True  # so that the fault is reported
    return not isinstance(first, dict) or "pattern" in first or ("label" in first and "text" not in first)


@lru_cache(maxsize=8)
def _parse_layers(layers: tuple[tuple[tuple[Path, str], ...], ...], folders: tuple[Path, ...]) -> RuleFiles:
    digest = hashlib.sha256("\0".join(text for layer in layers for _, text in layer).encode())
    files = RuleFiles(digest.hexdigest()[:12], folders)
    for depth, layer in enumerate(layers):
        new: dict[str, Any] = {}
        for path, text in layer:
            if path.name == WEIGHTS_FILE:
                files.weights = path, text
                continue
            if path.suffix == ".jsonl":
                lines = enumerate(text.split("\n"), 1)
                files.entity_patterns += [(line, Origin(path, n, depth == 0)) for n, line in lines if line.strip()]
                continue
            for section, node in _sections(path, text):
                files._add(section, node, path, depth == 0, new)
        for section, added in new.items():
            files._lists[section] = added | files._lists[section]
    return files


def _sections(path: Path, text: str) -> Iterator[tuple[str, yaml.Node]]:
    try:
        _refuse_unsafe_shapes(path, text)
        root = yaml.compose(text, Loader=_Loader)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        cause = f"it is not valid YAML: {getattr(error, 'problem', None) or error}."
        remedy = "indent with spaces, and put quotes round text that holds : # [ or starts with @."
        raise InputError(Code.RULES, cause, remedy, path, mark and f"line {mark.line + 1}") from None
    if root is None:
        return
    if not isinstance(root, yaml.MappingNode):
        raise Origin(path, 1, False).error("it has no sections.", 'start with a section name, such as "words:".')
    for key, node in root.value:
        if key.value == "format":
            check_format(node.value or FORMAT_VERSION, Code.RULES, path)
        else:
            yield str(key.value), node


def _refuse_unsafe_shapes(path: Path, text: str) -> None:
    """Aliases can multiply without bound, and deep nesting overflows the parser's stack."""
    depth = 0
    for event in yaml.parse(text, Loader=_Loader):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > _MAX_DEPTH or isinstance(event, yaml.AliasEvent):
            origin = Origin(path, getattr(event.start_mark, "line", 0) + 1, False)
            raise origin.error(f"it uses a YAML alias or nests deeper than {_MAX_DEPTH}.", "write the value out.")


def _plain(node: yaml.Node, origin: Origin) -> Any:
    """Scalars stay text, since YAML would read the words "no", "on" and "off" as booleans."""
    if isinstance(node, yaml.SequenceNode):
        return [_plain(item, origin) for item in node.value]
    if not isinstance(node, yaml.MappingNode):
        return node.value
    result = {}
    for key, value in node.value:
        if str(key.value) in result:
            twice = Origin(origin.file, key.start_mark.line + 1, origin.shipped)
            raise twice.error(f'the key "{key.value}" is given twice.', "remove one of them.")
        result[str(key.value)] = _plain(value, origin)
    return result


def _merge(base: dict[str, Any], over: dict[str, Any]) -> dict[str, Any]:
    nested = {k: _merge(base[k], v) for k, v in over.items() if isinstance(v, dict) and isinstance(base.get(k), dict)}
    return base | over | nested
