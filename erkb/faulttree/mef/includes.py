"""Reading an Open-PSA file with the files that it includes. Only files under its own folder are read."""

import os
import re
from pathlib import Path
from urllib.parse import quote, unquote

from erkb.core.errors import Code, InputError
from erkb.core.files import MAX_DOCUMENT_BYTES, read_bytes, relative_to, too_large
from erkb.core.safe_xml import Element, line_of, parse_xml

MAX_INCLUDES = 5_000
MAX_DEPTH = 30
_SOURCE = "{erkb}source"  # an attribute that tells which file an element, and all within it, came from
_XML_BASE = "{http://www.w3.org/XML/1998/namespace}base"
_REMOTE = re.compile(r"[a-z][a-z0-9+.-]+:|[/\\]{2}", re.IGNORECASE)
_PATH_POINTER = re.compile(r"""xpointer\(((?:/(?:\*|[A-Za-z][\w-]*)(?:\[(?:\d+|@name=(?:'[^']*'|"[^"]*"))\])?)+)\)""")
_CHILD_POINTER = re.compile(r"element\(((?:/\d+)+)\)")


def file_of(element: Element) -> Path:
    while (source := element.get(_SOURCE)) is None:
        element = element.getparent()
    return Path(unquote(source, errors="surrogateescape"))


def error_at(element: Element, cause: str, remedy: str) -> InputError:
    return InputError(Code.FAULT_TREE, cause, remedy, file_of(element), line_of(element))


def read_with_includes(path: Path, notes: list[str]) -> Element:
    """The file's root, with each <include file> and XInclude replaced by what it names."""
    return _Reader(path, notes).read(path, ())


def _mark(element: Element, path: Path) -> None:
    element.set(_SOURCE, quote(str(path), errors="surrogateescape"))


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))  # Path.resolve raises on a loop of links before Python 3.13


class _Reader:
    def __init__(self, model: Path, notes: list[str]) -> None:
        self._model, self._folder, self._notes = model, _real(model.parent), notes
        self._includes = self._bytes = 0

    def read(self, path: Path, including: tuple[Path, ...]) -> Element:
        data = read_bytes(path)
        self._bytes += len(data)
        if including and self._bytes > MAX_DOCUMENT_BYTES:
            raise too_large(self._model, "with what it includes, the model", MAX_DOCUMENT_BYTES)
        root = parse_xml(data, path)
        _mark(root, path)
        if root.tag == "include":
            raise error_at(root, "its root is an include.", "put <opsa-mef> round it.")
        # One at a time, since replacing an include may remove those in its fallback, or bring them into use.
        while (include := root.find(".//include")) is not None:
            parent = include.getparent()
            position = parent.index(include)
            parts = self._content(include, path, (*including, _real(path)))
            if (include.tail or "").strip():
                raise error_at(include, "there is text after <include>.", "remove it.")
            parent[position : position + 1] = parts
        return root

    def _content(self, include: Element, path: Path, including: tuple[Path, ...]) -> list[Element]:
        target = self._target(include, path)
        if _real(target) in including:
            cycle = " → ".join(file.name for file in (*including[including.index(_real(target)) :], target))
            raise error_at(include, f"the files include each other in a cycle: {cycle}.", "remove one include.")
        self._includes += 1
        if self._includes > MAX_INCLUDES or len(including) > MAX_DEPTH:
            cause = f"the model has over {MAX_INCLUDES:,} includes, or they nest over {MAX_DEPTH} deep."
            raise InputError(Code.LIMIT, cause, "join some of the files.", path, line_of(include))
        if not os.path.isfile(target):  # noqa: PTH113, since Path.is_file raises for a name that is too long
            if (fallback := include.find("fallback")) is None:
                raise error_at(include, f'there is no file "{target}" to include.', "check the name and the folder.")
            self._notes.append(f'There is no file "{target}", so the fallback in {path.name} is used.')
            return list(fallback)
        selected = _selected(self.read(target, including), include)
        parts = [part for element in selected for part in (element if element.tag == "opsa-mef" else [element])]
        for part in parts:
            _mark(part, file_of(part))
        return parts

    def _target(self, include: Element, path: Path) -> Path:
        known = {"file"} if "file" in include.attrib else {"href", "parse", "xpointer"}
        if unknown := sorted(key for key in include.attrib if key not in known and not key.startswith("{")):
            remedy = 'give it "file", or for XInclude "href" and perhaps "xpointer".'
            raise error_at(include, f'<include> cannot have the attribute "{unknown[0]}" here.', remedy)
        written = include.get("file", include.get("href", "")).strip()
        name = unquote(written) if "href" in include.attrib else written
        if not name or "\0" in name or include.get("parse", "xml").strip() != "xml":
            raise error_at(include, "<include> names no XML file.", 'write <include file="NAME.xml"/>.')
        if any(_XML_BASE in element.attrib for element in (include, *include.iterancestors())):
            raise error_at(include, "xml:base is not supported.", "name the file from this file's folder.")
        remedy = f"copy the file under the folder of {self._model.name}, and include it by a relative path."
        if _REMOTE.match(name):
            raise error_at(include, f'"{written}" is a URL or a network path, and erkb fetches nothing.', remedy)
        target = relative_to(path, name)
        if not _real(target).is_relative_to(self._folder):
            raise error_at(include, f'"{written}" is, or links to, a file outside the model\'s folder.', remedy)
        return target


def _selected(root: Element, include: Element) -> list[Element]:
    """The elements that an XInclude's pointer picks from the included file; without a pointer, its root."""
    if (pointer := include.get("xpointer")) is None:
        return [root]
    if match := _PATH_POINTER.fullmatch(pointer.strip()):
        selected = root.xpath(match[1])
    elif match := _CHILD_POINTER.fullmatch(pointer.strip()):
        selected = root.xpath(re.sub(r"\d+", r"*[\g<0>]", match[1]))
    else:
        remedy = 'write a path from the root, such as "xpointer(/opsa-mef/*)" or "element(/1/2)".'
        raise error_at(include, f'the pointer "{pointer}" is not supported.', remedy)
    if not selected:
        raise error_at(include, f'the pointer "{pointer}" selects nothing.', "correct it.")
    return selected
