import pandas as pd
import polars as pl
import pytest
from builders import ROOT
from pyarrow import parquet

import erkb
from erkb.report.files.tables import COLUMNS

DEMO = ROOT / "examples/feedwater"


def test_each_table_equals_the_file_that_the_command_writes(cli, write, tmp_path):
    orders, bad = DEMO / "work-orders.csv", write("bad.csv", "id,text\n1,Leak\n2,Leak,stray\n3,Leak\n")
    cli("analyze", orders, bad, "--plant", DEMO / "plant.toml", "--out", tmp_path / "out", "--format", "parquet")
    result = erkb.analyze([orders, bad], DEMO / "plant.toml")
    for name in COLUMNS:
        assert erkb.to_table(result, name).equals(parquet.read_table(tmp_path / "out" / f"{name}.parquet")), name


@pytest.mark.parametrize("load", [pd.read_csv, pl.read_csv])
def test_a_table_is_assessed_as_its_file_is(load):
    orders, plant = DEMO / "work-orders.csv", DEMO / "plant.toml"
    from_table, from_file = (erkb.analyze(given, plant).to_dict() | {"notes": []} for given in (load(orders), orders))
    assert from_table == from_file


def test_the_findings_of_extract_go_to_pandas_and_polars():
    results = erkb.extract(pd.Series(["Seal leaking", None, "Motor tripped"]))
    table = erkb.to_table(results)
    assert table.to_pandas()["record"].tolist() == ["1", "3"]
    assert pl.DataFrame(table)["status"].to_list() == ["leaking", "tripped"]
    assert erkb.to_table(results[1]).schema == table.schema


@pytest.mark.parametrize(
    ("result", "name", "place"), [([], "asset", "name"), ([], "assets", "result"), ("Leak", "findings", "result")]
)
def test_a_table_that_cannot_be_given_is_an_error(result, name, place):
    with pytest.raises(erkb.InputError) as caught:
        erkb.to_table(result, name)
    assert caught.value.place == place


def test_a_knowledge_base_has_no_empty_stand_in_for_its_findings(tmp_path):
    with erkb.open_knowledge_base(tmp_path / "kb.sqlite") as base:
        base.add({"text": "Seal leaking", "asset": "P-1"})
        assert erkb.to_table(base.assess(), "assets")["tag"].to_pylist() == ["P-1"]
        with pytest.raises(erkb.InputError, match="does not hold"):
            erkb.to_table(base.assess(), "findings")
