"""XML parsing that resolves no entities and fetches nothing."""

import re
from pathlib import Path
from typing import Any

from lxml import etree

from erkb.core.errors import Code, InputError
from erkb.core.files import decode

Element = Any  # lxml ships no types
_DECLARATION = re.compile(r"\A\s*<\?xml[^>]*\?>")


def parse_xml(data: bytes, path: Path) -> Element:
    """The root element, without comments or namespaces. libxml2 refuses nesting deeper than 256."""
    try:
        root = _parse(data)
    except etree.XMLSyntaxError:
        # An editor that saves in another encoding leaves the declaration untrue.
        text = _DECLARATION.sub(lambda found: "\n" * found.group().count("\n"), decode(data, path))
        try:
            root = _parse(text.encode())
        except etree.XMLSyntaxError as error:
            is_deep = "Excessive depth" in error.msg
            cause = "the XML nests over 256 levels deep." if is_deep else f"the XML is malformed: {error.msg}."
            remedy = "correct it there, or export the file again."
            raise InputError(Code.XML, cause, remedy, path, f"line {error.lineno}") from None
    doctype = root.getroottree().docinfo.internalDTD
    if (doctype is not None and doctype.entities()) or next(root.iter(etree.Entity), None) is not None:
        cause = "it declares or uses XML entities, which erkb never resolves."
        raise InputError(Code.XML, cause, "write the text in place and remove the DOCTYPE.", path, "the DOCTYPE")
    # Any element may declare a namespace. XPath finds those in one without a walk in Python.
    for element in root.iter() if root.nsmap else root.xpath("descendant::*[namespace-uri()]"):
        element.tag = element.tag.rpartition("}")[2]
    return root


def _parse(data: bytes) -> Element:
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, load_dtd=False, remove_comments=True, remove_pis=True
    )
    return etree.fromstring(data, parser)


def line_of(element: Element) -> str:
    return f"line {element.sourceline}"
