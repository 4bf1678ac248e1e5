"""The named things of an Open-PSA model, and how references find them."""

from dataclasses import dataclass

from erkb.core.errors import Code, InputError, choices
from erkb.core.safe_xml import Element, line_of
from erkb.faulttree.mef.attributes import NOTES
from erkb.faulttree.mef.includes import file_of


@dataclass(frozen=True)
class Definition:
    """`scope` is the path of the containers round it, in which its references are looked up first."""

    name: str
    element: Element
    scope: tuple[str, ...]

    @property
    def kind(self) -> str:
        return self.element.tag.removeprefix("define-")

    @property
    def body(self) -> list[Element]:
        return [child for child in self.element if child.tag not in NOTES]

    def error(self, cause: str, remedy: str, element: Element | None = None) -> InputError:
        at = self.element if element is None else element
        return InputError(Code.FAULT_TREE, cause, remedy, file_of(at), f'{line_of(at)}, {self.kind} "{self.name}"')

    def unsupported(self, element: Element) -> InputError:
        return self.error(f"<{element.tag}> is not supported here.", "see docs/margins.md for what is.", element)


class Namespace(dict[str, Definition]):
    """Definitions by every name that reaches them: the full path, and the bare name unless private."""

    @property
    def definitions(self) -> list[Definition]:
        return [definition for name, definition in self.items() if name == definition.name]

    def define(self, element: Element, scope: tuple[str, ...], private: bool) -> Definition:
        name = element.get("name")
        full = ".".join((*scope, name))
        definition = Definition(full if private else name, element, scope)
        if earlier := self.get(definition.name) or self.get(full):
            cause = f"it is already defined at {file_of(earlier.element).name}, {line_of(earlier.element)}."
            raise definition.error(cause, "remove or rename one of them, and name or include each file once.")
        self[definition.name] = self[full] = definition
        return definition

    def find(self, reference: Element, within: Definition) -> Definition:
        name, kind = reference.get("name"), reference.get("type", reference.tag)
        named = [self[key] for key in (".".join((*within.scope, name)), name) if key in self]
        for found in named:
            if kind in ("event", found.kind):
                return found
        if named:
            cause = f'it uses "{name}" as a {kind}, but that is a {named[0].kind}.'
            raise within.error(cause, "correct one.", reference)
        known = {definition.name for definition in self.values()}
        remedy = f"define it, or correct the name: there are {choices(name, known, 6)}."
        raise within.error(f'it uses "{name}", which is not defined.', remedy, reference)
