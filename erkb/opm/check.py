"""What is doubtful in a model that loads."""

import networkx as nx

from erkb.opm.model import LinkKind, Model


def without_path_to_function(model: Model) -> list[str]:
    """The ids whose faults would lower no margin. Wholes, classes and what the functions act on are not counted."""
    functions = {*model.functions, *model.instance_functions}
    connected = functions.union(*(nx.ancestors(model.graph, id) | nx.descendants(model.graph, id) for id in functions))
    classes = {link.source for link in model.links if link.kind in (LinkKind.INSTANTIATION, LinkKind.GENERALISATION)}
    holding = {whole for id in connected for whole in nx.ancestors(model.structure, id)}
    return [id for id in model.things if id not in connected and id not in classes and id not in holding]


def problems(model: Model) -> list[str]:
    found = list(model.warnings)
    if not model.functions:
        found.append(
            "No process acts on anything outside the model's parts, so it has no function and every fault counts."
        )
    elif stray := without_path_to_function(model):
        found.append(
            f"No causal path to a function, so a fault there lowers no margin: {', '.join(map(model.label, stray))}."
        )
    return found
