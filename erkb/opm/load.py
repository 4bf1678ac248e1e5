"""Finding and loading a model by path or by name."""

import re
from dataclasses import replace
from os import PathLike
from pathlib import Path

from erkb.core.errors import Code, InputError, choices
from erkb.core.files import decode, read_bytes, unpacked
from erkb.core.names import squashed
from erkb.core.resources import shipped
from erkb.opm.compose import CLASSIFYING, expanded
from erkb.opm.model import LinkKind, Model
from erkb.opm.opl import read_opl
from erkb.opm.opx import read_opx
from erkb.opm.sentences import html_sentences, text_sentences

_SUFFIXES = (".opx", ".opz", ".opl", ".html", ".htm", ".txt")


def shipped_models() -> dict[str, Path]:
    return {path.stem: path for path in sorted(shipped("opm_models").glob("*.op[xl]"))}


def find_model(name: str | PathLike[str], folder: Path = Path()) -> Path | None:
    """A file relative to the folder, or else the shipped model of that name."""
    path = folder / name
    return path if path.is_file() else _shipped(re.sub(r"\.op[xl]$", "", str(name)))


def _shipped(name: str) -> Path | None:
    wanted = squashed(name)
    return next((found for stem, found in shipped_models().items() if squashed(stem) == wanted), None)


def unknown_model(name: str | PathLike[str], file: str | PathLike[str], place: str | None = None) -> InputError:
    cause = f'"{name}" is neither a file nor a shipped model.'
    return InputError(Code.MODEL, cause, f"give a path, or one of {choices(str(name), shipped_models())}.", file, place)


def load_model(source: str | PathLike[str], *, expand: bool = True) -> Model:
    """Read an OPM model from a file, or a shipped one by name. With `expand`, instances get their classes' models."""
    if (path := find_model(source)) is None:
        raise unknown_model(source, source)
    return _with_classes(path, (), {}) if expand else _read(path)


def _read(path: Path) -> Model:
    data = unpacked(read_bytes(path), path)
    if path.suffix.lower() in (".opx", ".opz", ".xml"):
        return read_opx(data, path)
    text = decode(data, path)
    if "<OPX" in text[:2000]:
        return read_opx(data, path)
    if re.match(r"\s*<(?:!|\?|html|head|body|font|meta)", text, re.IGNORECASE):
        return read_opl(html_sentences(text), path, strict=False)  # a tool wrote it, so the user cannot rephrase it
    return read_opl(text_sentences(text), path, strict=True)


def _with_classes(path: Path, within: tuple[Path, ...], loaded: dict[Path, Model]) -> Model:
    model, within = _read(path), (*within, path.resolve())
    classes, warnings = {}, []
    for id, kind in dict.fromkeys((link.source, link.kind) for link in model.links if link.kind in CLASSIFYING):
        name = model.things[id].name
        found = _class_file(name, path)
        if found is None or found.resolve() in within:
            if kind == LinkKind.INSTANTIATION:
                why = "has no model file" if found is None else "contains an instance of itself"
                warnings.append(f'{path.name}: the class "{name}" {why}, so its instances have no parts.')
            continue
        if found not in loaded:
            loaded[found] = _with_classes(found, within, loaded)
        classes[id] = loaded[found]
    model = replace(model, warnings=(*model.warnings, *warnings))
    return expanded(model, classes) if classes else model


def _class_file(name: str, beside: Path) -> Path | None:
    """A file of that name in the same folder, of the same type if there is a choice; or else a shipped model."""
    alike = [p for p in beside.parent.iterdir() if squashed(p.stem) == squashed(name) and p.suffix.lower() in _SUFFIXES]
    alike.sort(key=lambda path: (path.suffix != beside.suffix, _SUFFIXES.index(path.suffix.lower())))
    return alike[0] if alike else _shipped(name)
