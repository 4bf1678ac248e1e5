"""Building one model from several."""

from collections.abc import Sequence
from dataclasses import replace

from erkb.opm.model import Link, Model, Thing


def _copy(model: Model, prefix: str) -> tuple[dict[str, Thing], list[Link]]:
    things = {f"{prefix}/{id}": replace(thing, id=f"{prefix}/{id}") for id, thing in model.things.items()}
    links = [replace(link, source=f"{prefix}/{link.source}", target=f"{prefix}/{link.target}") for link in model.links]
    return things, links


def side_by_side(models: Sequence[Model]) -> Model:
    """The models as unconnected parts of one."""
    if len(models) == 1:
        return models[0]
    copies = [_copy(model, str(n)) for n, model in enumerate(models, 1)]
    return Model(
        " + ".join(model.name for model in models),
        {id: thing for things, _ in copies for id, thing in things.items()},
        tuple(link for _, links in copies for link in links),
        warnings=tuple(warning for model in models for warning in model.warnings),
    )
