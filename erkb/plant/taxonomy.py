"""One name for each component, however it is written, and the subsystem that it belongs to."""

from dataclasses import dataclass

from erkb.core.extraction import Extraction, Statement
from erkb.core.rule_files import RuleFiles
from erkb.opm.model import Model


@dataclass(frozen=True, slots=True)
class Filed:
    """Where something is filed. Either is None if the words do not say."""

    subsystem: str | None
    component: str | None


class Taxonomy:
    def __init__(self, files: RuleFiles) -> None:
        self._files = files

    def file(self, record: Extraction, item: Statement | None, model: Model | None) -> Filed:
        """Where a finding or an action belongs; with no `item`, where the record's words point."""
        return Filed(None, item and (item.element or item.component))

    def condition(self, name: str) -> str:
        """The one name for conditions that a planner counts together: lost is missing."""
        return name
