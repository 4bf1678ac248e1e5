"""Registers under their own headings, and systems from assets and blocks. The plants are invented."""

import pytest

from erkb import InputError, load_plant, margin


@pytest.fixture
def plant(write):
    def load(register, blocks=None):
        write("assets.csv", register)
        if blocks is not None:
            write("blocks.csv", f"name,members,kind,k,status\n{blocks}")
        return load_plant(
            write("plant.toml", 'assets = "assets.csv"\n' + 'blocks = "blocks.csv"' * (blocks is not None))
        )

    return load


@pytest.mark.parametrize(
    "register",
    [
        "ASSETNUM,DESCRIPTION,LOCATION,PARENT,PRIORITY,MODEL\n1001,Brine pump,BR-P7,BR,1,3196-MT",
        "Equipment,Description of technical object,Functional loc.,Superord. equip.,ABC indic.\n"
        "1001,Brine pump,BR-P7,BR,A",
    ],
)
def test_maximos_and_saps_headings(plant, register):
    asset = plant(register).find("BR-P7")
    assert (asset.tag, asset.description, asset.parent, asset.criticality) == ("1001", "Brine pump", "BR", "high")


def test_a_shared_location_is_no_alias_and_words_are_a_description(plant):
    loaded = plant("Tag,Equipment,Location\nP-1,Acid pump,BAY-1\nP-2,Lime pump,BAY-1")
    assert (loaded.find("BAY-1"), loaded.assets["P-2"].description) == (None, "Lime pump")


def test_a_makers_model_is_passed_over_but_a_misspelt_one_is_not(plant):
    assert "3196-MT" in plant("Tag,Model\nP-1,3196-MT").notes[0]
    with pytest.raises(InputError, match="motor-driven-pump"):
        plant("Tag,Model\nP-1,motor-drivn-pump")


def test_a_system_column_alone_changes_nothing(plant):
    assert plant("Tag,System\nP-1,Brine").tree is None


def test_a_system_needs_its_assets_except_where_a_block_holds_them(plant):
    register = (
        "Tag,System,Parent\nP-1,Brine,\nP-2,Brine,\nM-2,Brine,P-2\nTK-3,Brine; Air,\nK-4,Air,\nK-5,Air,\nPI-6,,P-1"
    )
    loaded = plant(register, "Pumps,p1; P-2,,,\nCompressors,K-4; K-5,parallel,1,proposed")
    cut_sets = {name: sorted(margin.list_sets(tree, "cut")) for name, tree in loaded.systems.items()}
    assert cut_sets == {"Brine": [("P-1", "P-2"), ("TK-3",)], "Air": [("K-4",), ("K-5",), ("TK-3",)]}
    assert (list(loaded.assets["M-2"].basic_events), loaded.assets["PI-6"].basic_events) == (["P-2"], {})


def test_a_blocks_error_names_its_row(plant):
    with pytest.raises(InputError, match=r'blocks.csv, row 2\n.*"P-9" is no asset'):
        plant("Tag,System\nP-1,Brine", "Pumps,P-1; P-9,,,")


def test_several_top_blocks_are_systems_only_if_listed(write):
    text = "".join(
        f'[[assets]]\ntag = "{x}"\n[[blocks]]\nname = "S{x}"\nkind = "series"\nmembers = ["{x}"]\n' for x in "AB"
    )
    assert list(load_plant(write("p.toml", f'top_event = ["SA", "SB"]\n{text}')).systems) == ["SA", "SB"]
    with pytest.raises(InputError, match="top_event"):
        load_plant(write("p.toml", text))
