"""The part of an assessment that assets get from their own evidence, whatever the date and the rest of the plant."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from erkb.assessment.episodes import Diagnoser, Suspicion
from erkb.assessment.model_changes import Lacking, lacking_in
from erkb.assessment.result import Episode
from erkb.plant.fleet import Fleet
from erkb.states.ledger import Ledger


@dataclass(frozen=True)
class DiagnosedAssets:
    """The `suspicions` are not in the `ledgers`, which are left as they are so that this can be used again."""

    ledgers: Mapping[str, Ledger]
    episodes: Sequence[Episode]
    suspicions: Sequence[Suspicion]
    lacking: Mapping[str, Lacking]


def diagnose(fleet: Fleet, ledgers: Mapping[str, Ledger]) -> DiagnosedAssets:
    """Give it every asset that is linked to one of them, or blamed for a fault of one."""
    diagnoser = Diagnoser(fleet, ledgers)
    episodes = diagnoser.episodes()
    lacking = {tag: lacking_in(ledger, fleet, diagnoser.graph) for tag, ledger in ledgers.items()}
    return DiagnosedAssets(ledgers, episodes, diagnoser.suspicions, lacking)
