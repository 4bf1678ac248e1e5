"""Building one model from several."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import networkx as nx

from erkb.core.errors import Code, InputError
from erkb.opm.model import SERVES, Link, LinkKind, Model, Thing

MAX_THINGS = 500_000
CLASSIFYING = (LinkKind.INSTANTIATION, LinkKind.GENERALISATION)
_FEEDING = (LinkKind.TAGGED, LinkKind.TWO_WAY)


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
        instance_of={f"{n}/{id}": f"{n}/{of}" for n, m in enumerate(models, 1) for id, of in m.instance_of.items()},
    )


def expanded(system: Model, classes: Mapping[str, Model]) -> Model:
    """Give each instance its own copy of its class's model. `classes` holds the models by the id of the class.

    The copy's functions lead to the instance. Whatever feeds the instance, or a whole that holds it, leads to them.
    """
    things, links = dict(system.things), list(system.links)
    instance_of: dict[str, str] = {}
    feeds = [(link.source, link.target) for link in system.links if link.kind in _FEEDING]
    feeds += [(link.target, link.source) for link in system.links if link.kind == LinkKind.TWO_WAY]
    for link in system.links:
        if link.kind in CLASSIFYING and (model := classes.get(link.source)):
            instance = link.target
            prefix = instance if f"{instance}/{next(iter(model.things))}" not in things else f"{instance}/{link.source}"
            copied, copied_links = _copy(model, prefix)
            things |= copied
            if len(things) > MAX_THINGS:
                cause = f"expanding its instances gives over {MAX_THINGS:,} things."
                raise InputError(Code.LIMIT, cause, "list the assets in a plant file instead.", system.path)
            links += copied_links
            instance_of |= dict.fromkeys(copied, instance)
            instance_of |= {f"{prefix}/{id}": f"{prefix}/{owner}" for id, owner in model.instance_of.items()}
            links += [Link(LinkKind.TAGGED, f"{prefix}/{id}", instance, tag=SERVES) for id in model.functions]
            fed = {instance, *nx.ancestors(system.structure, instance)}
            feeders = [source for source, target in feeds if target in fed and source != instance]
            links += [Link(LinkKind.TAGGED, f, f"{prefix}/{id}", tag="feeds") for f in feeders for id in model.inlets]
    inherited = (warning for model in classes.values() for warning in model.warnings)
    warnings = tuple(dict.fromkeys((*system.warnings, *inherited)))
    return replace(system, things=things, links=tuple(links), warnings=warnings, instance_of=instance_of)
