"""Where Graphviz puts the things of a model, in the pixels of an OPCAT diagram: x to the right, y downwards."""

from dataclasses import dataclass
from typing import Any

import pygraphviz

from erkb.opm.model import HOLDING, LinkKind, Model, Thing

# The links of one of these kinds from one thing share a triangle.
FUNDAMENTAL = HOLDING | {LinkKind.GENERALISATION, LinkKind.INSTANTIATION}
End = tuple[str, str | None]  # a thing's id, and one of its states or None

_POINTS_PER_INCH = 72
_MARGIN = 30
_LETTER_WIDTH = 8
_PADDING = 10
_NAME_HEIGHT, _STATE_HEIGHT, _STATE_ROW = 30, 28, 34
_TRIANGLE_SIZE = (28, 24)


@dataclass(frozen=True, slots=True)
class Box:
    x: int
    y: int
    width: int
    height: int

    @property
    def centre(self) -> tuple[float, float]:
        return self.x + self.width / 2, self.y + self.height / 2


@dataclass(frozen=True)
class Diagram:
    width: int
    height: int
    boxes: dict[End, Box]
    triangles: dict[tuple[str, LinkKind], Box]  # by the id of the links' source, and their kind


def lay_out(model: Model) -> Diagram:
    """Wholes stand to the left of their parts. Sizes come from letter counts, so installed fonts change nothing."""
    forks = dict.fromkeys((link.source, link.kind) for link in model.links if link.kind in FUNDAMENTAL)
    sizes: dict[Any, tuple[int, int]] = {id: _size(thing) for id, thing in model.things.items()}
    sizes |= dict.fromkeys(forks, _TRIANGLE_SIZE)
    numbers = {node: number for number, node in enumerate(sizes)}

    graph = pygraphviz.AGraph(directed=True, rankdir="LR", nodesep=0.25, ranksep=0.4, splines="none")
    graph.node_attr.update(shape="box", fixedsize="true", label="")
    for node, (width, height) in sizes.items():
        graph.add_node(numbers[node], width=width / _POINTS_PER_INCH, height=height / _POINTS_PER_INCH)
    for fork in forks:
        graph.add_edge(numbers[fork[0]], numbers[fork], weight=8)
    for link in model.links:
        if link.kind in FUNDAMENTAL:
            graph.add_edge(numbers[link.source, link.kind], numbers[link.target], weight=4)
        else:
            # Two ranks, as through a triangle, keep things out of the triangles' columns. Both links of a change of
            # state run from the process, or Graphviz would break their loop one way here and another way there.
            ends = [numbers[link.source], numbers[link.target]]
            if link.kind == LinkKind.CONSUMPTION and link.state:
                ends.reverse()
            graph.add_edge(*ends, minlen=2)
    graph.layout(prog="dot")

    _, _, right, top = map(float, graph.graph_attr["bb"].split(","))
    placed = {}
    for node, (width, height) in sizes.items():
        x, y = map(float, graph.get_node(numbers[node]).attr["pos"].split(","))  # the centre, with y upwards
        placed[node] = Box(_MARGIN + round(x - width / 2), _MARGIN + round(top - y - height / 2), width, height)
    boxes: dict[End, Box] = {}
    for id, thing in model.things.items():
        box = boxes[id, None] = placed[id]
        for row, state in enumerate(thing.states):
            y = box.y + _NAME_HEIGHT + row * _STATE_ROW
            boxes[id, state] = Box(box.x + _PADDING, y, box.width - 2 * _PADDING, _STATE_HEIGHT)
    triangles = {fork: placed[fork] for fork in forks}
    return Diagram(round(right) + 2 * _MARGIN, round(top) + 2 * _MARGIN, boxes, triangles)


def _width(name: str) -> int:
    return _LETTER_WIDTH * len(name) + 2 * _PADDING


def _size(thing: Thing) -> tuple[int, int]:
    if thing.states:
        widest_state = max(map(_width, thing.states)) + 2 * _PADDING
        return max(_width(thing.name), widest_state), _NAME_HEIGHT + len(thing.states) * _STATE_ROW
    if thing.kind == "process":
        return max(80, _width(thing.name) + 2 * _PADDING), 56
    return max(60, _width(thing.name)), 40
