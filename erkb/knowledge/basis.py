"""A digest of all that an asset's result depends on, besides what is stored."""

import hashlib
from collections.abc import Iterator
from functools import cache
from pathlib import Path

import erkb
from erkb.batch.job import ReadingJob
from erkb.plant.fleet import Fleet


def basis_of(fleet: Fleet) -> str:
    digest = hashlib.sha256(_code())
    for part in _parts(fleet):
        digest.update(ascii(part).encode())
    return digest.hexdigest()


@cache
def _code() -> bytes:
    """The version is not enough: an install from a clone keeps its number as the code changes."""
    digest = hashlib.sha256()
    for path in sorted(Path(erkb.__file__).parent.rglob("*.py")):
        digest.update(path.read_bytes())
    return digest.digest()


def _parts(fleet: Fleet) -> Iterator[object]:
    """Costs and the systems' logic are left out, as no kept result rests on them."""
    plant = fleet.plant
    assets = list(plant.assets.values()) if plant else []
    models = {model: n for n, model in enumerate(dict.fromkeys([fleet.model, *(asset.model for asset in assets)]))}
    yield ReadingJob.for_fleet(fleet).fingerprint
    yield from ((model.name, model.things, model.links, model.instance_of) for model in models if model)
    for a in assets:
        yield a.tag, a.aliases, a.description, a.parent, a.criticality, a.basic_events, a.functions, models[a.model]
    if plant:
        yield plant.links
        yield from (
            (sensor.tag, sensor.node, sensor.inputs, sensor.settings.method) for sensor in plant.sensors.values()
        )
