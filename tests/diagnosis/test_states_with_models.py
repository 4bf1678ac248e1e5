"""An asset's state follows docs/states.md when it has a shipped model. The records are invented."""

from typing import NamedTuple

import erkb
from erkb.opm.load import shipped_models


class Kind(NamedTuple):
    name: str
    lost_function: str
    needed_part: str
    minor_part: str


KINDS = {
    "air-compressor": Kind("Workshop Air Compressor", "Compressor will not start", "motor", "drain trap"),
    "air-operated-valve": Kind("Letdown Control Valve", "Valve failed to open on demand", "stem", "air filter"),
    "battery-and-charger": Kind("Switchyard Battery Charger", "Charger has no output", "rectifier", "cooling fan"),
    "chiller": Kind("Office Chiller", "Chiller tripped and will not restart", "compressor", "condenser fan"),
    "circuit-breaker": Kind("Mill Feeder Breaker", "Breaker failed to close", "closing coil", "mounting bolt"),
    "conveyor": Kind("Ash Conveyor", "Conveyor will not run", "gearbox", "belt scraper"),
    "diesel-generator": Kind("Standby Diesel Generator", "Diesel failed to start", "crankshaft", "coolant hose"),
    "electric-motor": Kind("Crusher Motor", "Motor tripped on overload", "winding", "air filter"),
    "fan": Kind("Kiln Exhaust Fan", "Fan has seized", "impeller", "inlet screen"),
    "gearbox": Kind("Mixer Gearbox", "Gearbox has seized", "output shaft", "breather"),
    "heat-exchanger": Kind("Brine Heat Exchanger", "Heat exchanger declared inoperable", "tube bundle", "anode"),
    "relief-valve": Kind("Drum Relief Valve", "Valve failed to lift on test", "stem", "gasket"),
    "steam-turbine": Kind("Topping Steam Turbine", "Turbine tripped on overspeed", "governor", "gland seal"),
    "transformer": Kind("Quarry Transformer", "Transformer tripped on differential", "winding", "cooling fan"),
}
LOST, BROKEN, MINOR = "{lost_function}.", "The {needed_part} has failed.", "The {minor_part} has failed."
STORIES = {
    "a lost function": ([LOST], {"failed"}),
    "a lost function, restored": ([LOST, "Repaired, tested and returned to service."], {"healthy"}),
    "a needed part": ([BROKEN], {"failed"}),
    "a needed part, replaced": ([BROKEN, "Replaced the {needed_part}."], {"healthy"}),
    "a needed part, and another replaced": ([BROKEN, "Replaced the {minor_part}."], {"failed"}),
    "a minor part": ([MINOR], {"degraded"}),
    "a minor part, replaced": ([MINOR, "Replaced the {minor_part}."], {"healthy"}),
    "a part that the model lacks": (["The drain valve is stuck."], {"degraded"}),
    "a label": (["The nameplate is broken."], {"unknown"}),
}
# Words that fit a model's element only in part. Each is a model, its records, and the state that they leave.
NEAR_NAMES = [
    ("chiller", ["The expansion valve has failed.", "Replaced the drain valve."], "failed"),
    ("chiller", ["The condenser fan motor has burnt out."], "degraded"),
    ("diesel-generator", ["The injection pump has failed.", "Replaced the sump pump."], "failed"),
    ("diesel-generator", ["The fuel pump has failed.", "Replaced the injection pump."], "healthy"),
    ("diesel-generator", ["The oil pump motor has failed.", "Replaced the oil pump motor."], "healthy"),
    ("gearbox", ["The input bearing has failed.", "Replaced the fan bearing."], "failed"),
    ("air-compressor", ["The inlet valve has failed.", "Replaced the drain valve."], "failed"),
    ("circuit-breaker", ["The closing relay has failed.", "Replaced the alarm relay."], "failed"),
    ("transformer", ["An oil pump has tripped."], "degraded"),
]
# Faults that are told in a model's own names, which must not hide them.
OWN_NAMES = [
    ("diesel-generator", ["Low oil pressure."], "degraded"),
    ("diesel-generator", ["Debris in the day tank."], "degraded"),
    ("electric-motor", ["High winding temperature."], "degraded"),
    ("transformer", ["Moisture in the insulating oil."], "degraded"),
]
CASES = [
    *(
        (model, [text.format(**kind._asdict()) for text in texts], allowed)
        for model, kind in KINDS.items()
        for texts, allowed in STORIES.values()
    ),
    *((model, texts, {state}) for model, texts, state in NEAR_NAMES + OWN_NAMES),
]


def test_every_model_written_as_text_has_its_stories():
    assert set(KINDS) == {name for name, path in shipped_models().items() if path.suffix == ".opl"}


def test_each_story_ends_in_the_state_that_the_policy_gives(write):
    """Each is told of an asset of its own, so that one run serves them all."""
    assets, records = [], []
    for number, (model, texts, _) in enumerate(CASES, 100):
        name = f"{KINDS[model].name} {number}"
        assets.append(f'[[assets]]\ntag = "EQ-{number}"\naliases = ["{name}"]\nmodel = "{model}"\n')
        for day, text in enumerate(texts, 1):
            records.append({"asset": f"EQ-{number}", "date": f"2024-03-{day:02}", "text": text})
    result = erkb.analyze(records, write("plant.toml", "".join(assets))).to_dict()
    states = {asset["tag"]: asset["state"] for asset in result["assets"]}
    ended = [(*case, states[f"EQ-{number}"]) for number, case in enumerate(CASES, 100)]
    assert [(model, texts, state) for model, texts, allowed, state in ended if state not in allowed] == []
