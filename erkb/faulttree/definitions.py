"""The named things of an Open-PSA model, and how references find them."""

from dataclasses import dataclass
from pathlib import Path

from erkb.core.errors import Code, InputError, choices
from erkb.core.safe_xml import Element, line_of

NOTES = ("label", "attributes")


@dataclass(frozen=True)
class Definition:
    """`scope` is the path of the containers round it, in which its references are looked up first."""

    name: str
    element: Element
    path: Path
    scope: tuple[str, ...]

    @property
    def kind(self) -> str:
        return self.element.tag.removeprefix("define-")

    @property
    def body(self) -> list[Element]:
        return [child for child in self.element if child.tag not in NOTES]

    def error(self, cause: str, remedy: str, element: Element | None = None) -> InputError:
        place = f'{line_of(self.element if element is None else element)}, {self.kind} "{self.name}"'
        return InputError(Code.FAULT_TREE, cause, remedy, self.path, place)

    def unsupported(self, element: Element) -> InputError:
        return self.error(f"<{element.tag}> is not supported here.", "see docs/margins.md for what is.", element)


class Namespace(dict[str, Definition]):
    """Definitions by every name that reaches them: the full path, and the bare name unless private."""

    def define(self, element: Element, path: Path, scope: tuple[str, ...], private: bool) -> None:
        name = element.get("name", "").strip()
        full = ".".join((*scope, name))
        definition = Definition(full if private else name, element, path, scope)
        if not name or "#" in name:
            raise definition.error("it has no name, or one with #.", "give it a plain name.")
        if earlier := self.get(definition.name):
            cause = f"it is already defined at {earlier.path.name}, {line_of(earlier.element)}."
            raise definition.error(cause, "remove or rename one of them.")
        self[definition.name] = self[full] = definition

    def find(self, reference: Element, within: Definition) -> Definition:
        name = reference.get("name", "").strip()
        found = self.get(".".join((*within.scope, name))) or self.get(name)
        if found is None:
            known = {definition.name for definition in self.values()}
            remedy = f"define it, or correct the name: there are {choices(name, known, 6)}."
            raise within.error(f'it uses "{name}", which is not defined.', remedy, reference)
        kind = reference.get("type", reference.tag)
        if kind not in ("event", found.kind):
            raise within.error(f'it uses "{name}" as a {kind}, but that is a {found.kind}.', "correct one.", reference)
        return found
