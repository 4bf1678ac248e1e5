import pytest

import erkb


@pytest.mark.parametrize(
    ("old", "new", "place", "words"),
    [
        ('"PUMP_A"', '"PUMP_X"', 'asset "P-1A"', 'no basic event "PUMP_X"'),
        ('"motor-driven-pump"', '"pmp.opx"', 'asset "P-1A"', "neither a file nor a shipped model"),
        ("aliases", "aliasses", '"aliasses"', '"aliases"'),
        ('"tree.xml"', '"gone.xml"', '"fault_tree"', "gone.xml"),
        ('"P-1B"', '"p1a"', 'asset "p1a"', 'already belongs to asset "P-1A"'),
        ('name = "Two pumps"', "name = Two pumps", "line 1", "not valid TOML"),
        ('name = "Two pumps"', "format = 2", '"format"', "upgrade erkb"),
        ("aliases", 'functions = ["Flying"]\naliases', 'asset "P-1A"', 'nothing named "Flying"'),
    ],
)
def test_a_bad_plant_is_refused_at_its_place(two_pumps, old, new, place, words):
    two_pumps.write_text(two_pumps.read_text().replace(old, new, 1))
    with pytest.raises(erkb.InputError, match=words) as refusal:
        erkb.load_plant(two_pumps)
    assert refusal.value.file == str(two_pumps)
    assert place in refusal.value.place


def test_a_register_may_be_a_table(write):
    write("assets.csv", "Tag,Aliases,Model,Room\nP-1A,A pump; north pump,motor-driven-pump,12\nV-2,,,12\n")
    plant = erkb.load_plant(write("plant.toml", 'assets = "assets.csv"'))
    assert list(plant.assets) == ["P-1A", "V-2"]
    assert plant.find("North Pump").model.name == "motor-driven-pump"


def test_named_functions_decide_what_counts(write):
    plant = write("plant.toml", '[[assets]]\ntag = "P"\nmodel = "motor-driven-pump"\nfunctions = ["Containing"]')
    margins = [erkb.analyze({"text": text}, plant).assets[0].margin for text in ("Impeller worn", "Seal leaking")]
    assert margins == [1, 0.5]
