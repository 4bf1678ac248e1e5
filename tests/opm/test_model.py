from itertools import pairwise

import pytest

import erkb
from erkb.opm.model import Link, LinkKind, Model, Thing


def edges(model):
    return {(model.things[a].name, model.things[b].name) for a, b in model.graph.edges}


def names(model, ids):
    return {model.things[id].name for id in ids}


@pytest.mark.parametrize(
    ("links", "expected"),
    [
        ([Link(LinkKind.AGGREGATION, "A", "B")], {"BA"}),
        ([Link(LinkKind.EXHIBITION, "A", "B")], {"BA"}),
        ([Link(LinkKind.RESULT, "P", "A")], {"PA"}),
        ([Link(LinkKind.CONSUMPTION, "A", "P")], {"AP"}),
        ([Link(LinkKind.INSTRUMENT, "A", "P"), Link(LinkKind.AGENT, "B", "P")], {"AP", "BP"}),
        ([Link(LinkKind.EFFECT, "P", "A")], {"AP", "PA"}),
        ([Link(LinkKind.CONSUMPTION, "A", "P", "low"), Link(LinkKind.RESULT, "P", "A", "high")], {"PA"}),
        ([Link(LinkKind.TAGGED, "A", "B")], {"AB"}),
        ([Link(LinkKind.INSTANTIATION, "A", "B"), Link(LinkKind.GENERALISATION, "A", "B")], set()),
    ],
)
def test_each_statement_gives_its_causal_edges(links, expected):
    things = {name: Thing(name, name, "process" if name == "P" else "object") for name in "ABP"}
    assert {a + b for a, b in edges(Model("m", things, tuple(links)))} == expected


def test_the_chain_through_a_real_opcat_model(reference):
    model = erkb.load_model(reference / "opm/centrifugalPumpFull.opx")
    chain = "Lubricating oil,Bearing cooling,Bearing temperature,Motor bearing,Motor,Rotation,Rotation speed,Pump,Accelerate,Pressure"  # noqa: E501
    assert set(pairwise(chain.split(","))) <= edges(model)
    assert names(model, model.functions) == {"Accelerate", "Contain"}


def test_the_shipped_pump_pressurises_and_contains():
    model = erkb.load_model("motor-driven-pump")
    assert names(model, model.functions) == {"Pumping", "Containing"}


def test_an_unknown_model_lists_the_shipped_ones():
    with pytest.raises(erkb.InputError, match="motor-driven-pump"):
        erkb.load_model("motor-pump")
