"""The plant as one causal graph. Assets share their model's graph, so nothing is copied."""

from erkb.diagnosis.evidence import Place
from erkb.opm.model import Model
from erkb.plant.fleet import Fleet
from erkb.plant.register import ITSELF, Node

_UNMODELLED = "?"  # starts the id of a part that has no element


class PlantGraph:
    """An asset's functions lead to the asset itself, and that leads on to whatever it feeds or supports."""

    def __init__(self, fleet: Fleet) -> None:
        self._fleet = fleet
        self._fed = fleet.plant.links if fleet.plant else {}
        self._feeders: dict[Node, list[Node]] = {}
        self._bare_parts: dict[str, dict[Node, None]] = {}
        for tag, nodes in self._fed.items():
            for node in nodes:
                self._feeders.setdefault(node, []).append((tag, ITSELF))

    def predecessors(self, node: Node) -> list[Node]:
        tag, id = node
        if id == ITSELF:
            own = [
                *((tag, function) for function in self._fleet.parts_of(tag).functions),
                *self._bare_parts.get(tag, ()),
            ]
        else:
            own = [(tag, cause) for cause in model.graph.predecessors(id)] if (model := self.model_of(node)) else []
        return own + self._feeders.get(node, [])

    def successors(self, node: Node) -> list[Node]:
        tag, id = node
        if id == ITSELF:
            return list(self._fed.get(tag, ()))
        effects = [(tag, effect) for effect in model.graph[id]] if (model := self.model_of(node)) else []
        serves = self.is_function(node) or node in self._bare_parts.get(tag, ())
        return [*effects, (tag, ITSELF)] if serves else effects

    def nodes_of(self, place: Place) -> frozenset[Node]:
        """A part with no element gets a node of its own. On a linked asset with no model, it leads to the asset."""
        if place.is_asset or place.elements:
            return frozenset((place.asset, id) for id in place.elements or [ITSELF])
        node = (place.asset, _UNMODELLED + place.name)
        if place.counts and place.asset in self._fed:
            self._bare_parts.setdefault(place.asset, {})[node] = None
        return frozenset({node})

    def anomaly_nodes(self, place: Place, condition: str) -> frozenset[Node]:
        shown = frozenset((place.asset, id) for id in self._fleet.parts_of(place.asset).showing(place, condition))
        return shown if shown and place.is_asset else shown | self.nodes_of(place)

    def model_of(self, node: Node) -> Model | None:
        """The model that holds the node, if it is an element."""
        model = self._fleet.parts_of(node[0]).asset.model
        return model if model and node[1] in model.things else None

    def name(self, node: Node) -> str:
        model = self.model_of(node)
        return model.label(node[1]) if model else node[1].removeprefix(_UNMODELLED) or node[0]

    def is_function(self, node: Node) -> bool:
        return node[1] in self._fleet.parts_of(node[0]).functions

    def is_cause(self, node: Node) -> bool:
        """Whether a fault can start here: in a physical part, or in an asset that has no model to say more."""
        if model := self.model_of(node):
            return model.is_form(node[1])
        is_bare = self._fleet.parts_of(node[0]).asset.model is None
        return node[1] != ITSELF or (is_bare and node[0] in self._fed)
