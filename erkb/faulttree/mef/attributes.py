"""Checking each Open-PSA element's attributes and text, so that nothing written in a model is passed over unread."""

import re

from erkb.core.errors import choices
from erkb.core.safe_xml import Element
from erkb.faulttree.mef.includes import error_at

NOTES = ("label", "attributes")
TRUE = ("true", "1")


def _one_of(*words: str) -> tuple[re.Pattern[str], str]:
    return re.compile("|".join(words)), f"one of {choices('', words)}"


# A kind of value is its pattern, and the words for it in a remedy.
_NAME = re.compile(r"[^#]+"), "a name without #"
_COUNT = re.compile(r"\+?[0-9]{1,9}"), "a whole number, 0 or more"
_INTEGER = re.compile(r"[+-]?[0-9]+"), "a whole number"
_NUMBER = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?"), "a number such as 0.002 or 2e-3"
_BOOLEAN = _one_of(*TRUE, "false", "0")
_ROLE = _one_of("public", "private")
_UNIT = _one_of("bool", "int", "float", "hours", "hours-1", "years", "years-1", "fit", "demands")
_DEFINED = {"name": _NAME, "role": _ROLE}

_LEAVES = {
    "event": {"name": _NAME, "type": _one_of("gate", "basic-event", "house-event")},
    "gate": {"name": _NAME},
    "basic-event": {"name": _NAME},
    "house-event": {"name": _NAME},
    "constant": {"value": _BOOLEAN},
    "bool": {"value": _BOOLEAN},
    "int": {"value": _INTEGER},
    "float": {"value": _NUMBER},
    "parameter": {"name": _NAME, "unit": _UNIT},
    "system-mission-time": {"unit": _UNIT},
}
_ATTRIBUTES = _LEAVES | {
    "model-data": {"name": _NAME},
    "define-fault-tree": _DEFINED,
    "define-component": _DEFINED,
    "define-gate": _DEFINED,
    "define-basic-event": _DEFINED,
    "define-house-event": _DEFINED,
    "define-parameter": _DEFINED | {"unit": _UNIT},
    "define-CCF-group": _DEFINED | {"model": _NAME},
    "factor": {"level": _COUNT},
    "atleast": {"min": _COUNT},
    "cardinality": {"min": _COUNT, "max": _COUNT},
}
_OPTIONAL = ("role", "type", "unit", "level")
# These are refused by name where they are met, which says more than a complaint about an attribute would.
_UNSUPPORTED = ("define-", "extern-", "test-")


def check_attributes(container: Element) -> None:
    """Check all that is within `container`, and strip the white space that XML allows round an attribute's value."""
    pending = [container]
    while pending:
        parent = pending.pop()
        _refuse_text(parent, parent.text)
        for element in parent:
            _refuse_text(parent, element.tail)
            if element.tag in _ATTRIBUTES or not (element.tag in NOTES or element.tag.startswith(_UNSUPPORTED)):
                _check(element)
                pending.append(element)


def _refuse_text(parent: Element, text: str | None) -> None:
    if text and not text.isspace():
        remedy = 'put a description in <label>, and a number in <float value="..."/>.'
        raise error_at(parent, f'<{parent.tag}> holds the text "{text.strip()[:40]}".', remedy)


def _check(element: Element) -> None:
    tag, written = element.tag, dict(element.items())
    allowed = _ATTRIBUTES.get(tag, {})
    for key, value in written.items():
        if key.startswith("{"):  # of another namespace, such as xml:lang
            continue
        if key not in allowed:
            remedy = f"use {choices(key, allowed)}." if allowed else "remove it, or correct the element's name."
            raise error_at(element, f'<{tag}> cannot have the attribute "{key}".', remedy)
        pattern, wanted = allowed[key]
        if not pattern.fullmatch(stripped := value.strip()):
            raise error_at(element, f'<{tag}> has {key}="{value}".', f"write {wanted}.")
        if stripped != value:
            element.set(key, stripped)
    for key, (_, wanted) in allowed.items():
        if key not in written and key not in _OPTIONAL and tag != "model-data":
            raise error_at(element, f'<{tag}> has no "{key}".', f"give it {wanted}.")
    if tag in _LEAVES and len(element):
        raise error_at(element, f"<{tag}> holds <{element[0].tag}>.", f"close the <{tag}> before it.")
