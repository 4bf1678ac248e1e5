import pytest

import erkb
from erkb.batch.inputs import open_fleet
from erkb.opm.check import problems
from erkb.opm.load import shipped_models

WRITTEN_AS_TEXT = [name for name, path in shipped_models().items() if path.suffix == ".opl"]


@pytest.fixture(scope="module")
def fleet():
    return open_fleet(None, None, ())


@pytest.mark.parametrize("name", shipped_models())
def test_it_loads_with_a_function_and_no_warnings(name):
    model = erkb.load_model(name)
    assert model.warnings == ()
    assert model.functions


@pytest.mark.parametrize("name", WRITTEN_AS_TEXT)
def test_every_part_leads_to_a_function_and_has_mechanisms(fleet, name):
    model = erkb.load_model(name)
    own = [id for id, thing in model.things.items() if model.is_form(id) and not thing.environmental]
    parts = [id for id in own if not model.has_parts(id)]
    assert parts
    assert problems(model) == []
    assert [model.label(id) for id in parts if not fleet.mechanisms.of(fleet.index(model).names_of(id))] == []
