"""How each kind of part typically degrades, and what to look for."""

from erkb.core.names import name_words
from erkb.core.rule_files import RuleFiles
from erkb.core.schema import Strict
from erkb.plant.elements import Words


class Mechanisms(Strict):
    """`symptoms` are the names of conditions, or of attributes that go wrong."""

    id: str
    parts: tuple[str, ...]
    mechanisms: tuple[str, ...]
    inspect_for: tuple[str, ...] = ()
    symptoms: frozenset[str] = frozenset()


class MechanismTable:
    def __init__(self, files: RuleFiles) -> None:
        entries = [entry for entry, _ in files.entries("mechanisms", Mechanisms)]
        self._by_name = {name_words(part): entry for entry in reversed(entries) for part in entry.parts}

    def of(self, names: list[Words]) -> Mechanisms | None:
        """The entry for one of a part's names; failing that for its own name's last words, as "bearing"."""
        endings = (names[0][start:] for start in range(1, len(names[0]))) if names else ()
        return next(filter(None, map(self._by_name.get, (*names, *endings))), None)
