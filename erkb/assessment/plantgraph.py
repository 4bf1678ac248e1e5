"""The plant as one causal graph. Assets share their model's graph, so nothing is copied."""

from erkb.assessment.site import Site
from erkb.diagnosis.evidence import Place
from erkb.opm.model import Thing

Node = tuple[str, str]  # an asset's tag and an element's id
ITSELF = ""


class PlantGraph:
    """An asset's functions lead to the node for the asset itself."""

    def __init__(self, site: Site) -> None:
        self._site = site

    def predecessors(self, node: Node) -> list[Node]:
        tag, id = node
        anatomy = self._site.anatomy(tag)
        if (model := anatomy.asset.model) is None or (id != ITSELF and id not in model.things):
            return []
        return [(tag, cause) for cause in (anatomy.functions if id == ITSELF else model.graph.predecessors(id))]

    def successors(self, node: Node) -> list[Node]:
        tag, id = node
        anatomy = self._site.anatomy(tag)
        if (model := anatomy.asset.model) is None or id not in model.things:
            return []
        return [(tag, effect) for effect in (*model.graph[id], *([ITSELF] if id in anatomy.functions else []))]

    def nodes_of(self, place: Place) -> frozenset[Node]:
        """A part that the model lacks gets a node of its own, with no edges."""
        ids = [ITSELF] if place.is_asset else place.elements or [f"?{place.name}"]
        return frozenset((place.asset, id) for id in ids)

    def thing(self, node: Node) -> Thing | None:
        model = self._site.anatomy(node[0]).asset.model
        return model.things.get(node[1]) if model else None

    def name(self, node: Node) -> str:
        thing = self.thing(node)
        return thing.name if thing else node[1].removeprefix("?") or node[0]

    def is_function(self, node: Node) -> bool:
        return node[1] in self._site.anatomy(node[0]).functions
