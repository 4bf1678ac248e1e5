"""Published cases, and the Aralia benchmark."""

import csv
import math
import zlib

import numpy as np
import pytest
from builders import tree_of_cut_sets

from erkb import InputError, margin
from erkb.faulttree.tree import FaultTree, Gate

FIVE_SETS = ("A", "BD", "BE", "CD", "CE")
# Failure = A and (B or ((C or D) and ((E and F) or G))), from section 4.6 of INL's 2022 report.
INL_GATES = {"top": ("and", "A1"), "1": ("or", "B2"), "2": ("and", "34"), "3": ("or", "CD"), "4": ("or", "5G")}
INL_GATES["5"] = ("and", "EF")
INL_TREE = FaultTree("top", {name: Gate(operator, tuple(inputs)) for name, (operator, inputs) in INL_GATES.items()})


def test_sr2ml_regression_case_as_cut_sets_and_as_path_sets(write):
    margins = {"A": 0.35, "B": 0.2, "C": 0.1, "D": 0.3, "E": 0.4}
    rows = "\n".join(" ".join(events) for events in FIVE_SETS)
    cuts, paths = (margin.load_tree(write(f"{kind}.csv", f"{kind} set\n{rows}")) for kind in ("cut", "path"))
    assert margin.system_margin(cuts, margins) == pytest.approx(0.316228, abs=5e-7)
    assert margin.system_margin(paths, margins, sets="path") == pytest.approx(0.471699, abs=5e-7)


def test_the_printed_importances_are_forward_differences():
    tree, margins = tree_of_cut_sets(*FIVE_SETS), np.array([0.8, 0.5, 0.6, 0.2, 0.3])
    slopes = [margin.time_importance(tree, [margins, margins + 0.05 * np.eye(5)[n]])[0, n] for n in (1, 3)]
    assert slopes == pytest.approx([0.93, 0.41], abs=5e-3)


def test_inl_report_table_34():
    def spelt(sets):
        return sorted("".join(events) for events in margin.list_sets(INL_TREE, sets))

    healthy = np.ones(7)
    assert spelt("cut") == sorted(["AB", "ACG", "ADG", "ACEF", "ADEF"])
    assert spelt("path") == ["A", "BCD", "BEG", "BFG"]
    assert margin.system_margin(INL_TREE, healthy, sets="path") == pytest.approx(2.0)
    assert margin.system_margin(INL_TREE, healthy) == pytest.approx(math.sqrt(2))
    a, b, *_ = margin.importance(INL_TREE, healthy, sets="path")
    assert b > a


@pytest.fixture(scope="module")
def aralia(reference):
    with (reference / "fault-trees/reference.csv").open() as stream:
        return [row | {"path": reference / f"fault-trees/{row['tree']}.xml"} for row in csv.DictReader(stream)]


@pytest.mark.parametrize("number", range(43))
def test_aralia(aralia, number):
    row = aralia[number]
    tree = margin.load_tree(row["path"])
    if row["top_probability"] and row["tree"] != "das9701":  # which is beyond the default node budget
        assert margin.probability(tree) == pytest.approx(float(row["top_probability"]), rel=1e-9, abs=0)
    margins = [(1 + zlib.crc32(event.encode()) % 1000) / 1000 for event in tree.events]
    if row["coherent"] == "false":
        with pytest.raises(InputError, match="a repair could fail"):
            margin.system_margin(tree, margins)
        return
    if row["minimal_cut_sets"]:
        assert margin.count_sets(tree) == int(row["minimal_cut_sets"])
    for metric in ("euclidean", "manhattan"):
        assert margin.system_margin(tree, margins, metric=metric) == pytest.approx(float(row[f"margin_{metric}"]))


def test_a_tree_beyond_the_node_budget_is_refused_but_keeps_its_single_margin(aralia, monkeypatch):
    monkeypatch.setenv("ERKB_NODE_BUDGET", "2000")
    row = next(row for row in aralia if row["tree"] == "edfpa15r")
    tree = margin.load_tree(row["path"])
    with pytest.raises(InputError, match="ERKB_NODE_BUDGET"):
        margin.count_sets(tree)
    margins = [(1 + zlib.crc32(event.encode()) % 1000) / 1000 for event in tree.events]
    assert margin.system_margin(tree, margins) == pytest.approx(float(row["margin_euclidean"]))
