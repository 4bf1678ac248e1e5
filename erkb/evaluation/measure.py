"""Run labelled files through erkb, and score whatever they are labelled for."""

from collections.abc import Sequence
from pathlib import Path

from erkb.assessment.assess import assess
from erkb.batch.inputs import RecordStream, open_fleet
from erkb.batch.pipeline import extract_all
from erkb.batch.workers import Workers
from erkb.core.errors import Code, InputError
from erkb.core.extraction import Extraction
from erkb.evaluation.extraction import Scores, score
from erkb.evaluation.labels import Labelled, read_labelled
from erkb.evaluation.states import compare_states
from erkb.evidence.collector import Collector
from erkb.plant.fleet import Fleet
from erkb.plant.register import Asset, Plant


def measure(paths: Sequence[Path], plant: Path | None, models: Sequence[str], rules: Sequence[Path]) -> Scores:
    fleet = open_fleet(plant, models, rules)
    cases = [(path, case) for path in paths for case in read_labelled(path)]
    texts = [case for _, case in cases if case.is_for_extraction]
    scores = score(zip(texts, _read(RecordStream([case.text for case in texts], fleet.files), fleet), strict=True))
    for path, case in cases:
        if case.assets is not None:
            _measure_states(case, path, fleet, scores)
    return scores


def _read(stream: RecordStream, fleet: Fleet) -> list[Extraction]:
    results = list(extract_all(stream, fleet, Workers(), None, []))
    for result in results:
        if not isinstance(result, Extraction):
            raise InputError(Code.VALUE, f"{result.reason}.", "mend or remove it.", place=f"record {result.row}")
    return [result for result in results if isinstance(result, Extraction)]


def _measure_states(case: Labelled, path: Path, fleet: Fleet, scores: Scores) -> None:
    """Each case is assessed alone. With no plant, its own assets are the register."""
    labels = case.assets or []
    plant = fleet.plant or Plant(case.id, {label.tag: Asset(label.tag, label.aliases) for label in labels})
    if missing := [label.tag for label in labels if label.tag not in plant.assets]:
        cause = f'the plant has no asset "{missing[0]}".'
        raise InputError(Code.VALUE, cause, "label it by its tag in the plant file.", path, f'case "{case.id}"')
    own = fleet if fleet.plant else Fleet(plant, [], fleet.files)
    try:
        records = _read(RecordStream(case.as_records(), own.files), own)
    except InputError as error:
        raise InputError(error.code, error.cause, error.remedy, path, f'case "{case.id}", {error.place}') from None
    evidence = Collector(own, None, None)
    for record in records:
        evidence.add(record)
    compare_states(case, records, assess(evidence, []), scores)
