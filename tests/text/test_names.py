"""How a register's names are found in a text. The plant and the reports are invented."""

import pytest

import erkb

REGISTER = """Tag,Description,Aliases
RWP-1A,Raw Water Transfer Pump A,
RWP-1B,Raw Water Transfer Pump B,
P-20,,seal water pump
P-21,,aux seal water pump
P-22,,clg twr makeup pump
K-101,Unit 1 Instrument Air Compressor,
K-201,Unit 2 Instrument Air Compressor,
DG-1,Emergency Diesel Generator 1,
DG-2,Emergency Diesel Generator 2,
FL-2.31,,
FN-007,,
"""


@pytest.fixture(scope="module")
def plant(tmp_path_factory):
    folder = tmp_path_factory.mktemp("names")
    (folder / "register.csv").write_text(REGISTER)
    (folder / "plant.toml").write_text('assets = "register.csv"')
    return erkb.load_plant(folder / "plant.toml")


@pytest.mark.parametrize(
    ("name", "tags"),
    [
        # Words and designators, in any order
        ("Raw water transfer pump A", "RWP-1A"),
        ("The 'B' raw water transfer pump", "RWP-1B"),
        ("The train B raw water transfer pump", "RWP-1B"),
        ("The instrument air compressor on Unit 2", "K-201"),
        ("The No. 2 emergency diesel generator", "DG-2"),
        # Initials, defined or not
        ("Raw water transfer (RWT) pump A", "RWP-1A"),
        ("RWT B pump", "RWP-1B"),
        ("EDG 1", "DG-1"),
        ("The Unit 1 IA compressor", "K-101"),
        # Shorthand on either side, and the fuller name
        ("Aux seal water pump", "P-21"),
        ("The auxiliary seal water pump", "P-21"),
        ("The seal water pump", "P-20"),
        ("clg twr makeup pump", "P-22"),
        ("The cooling tower makeup pump", "P-22"),
        # A designator that conflicts, or none where one is needed
        ("Raw water transfer pump C", ""),
        ("The Unit 3 instrument air compressor", ""),
        ("The raw water transfer pump", ""),
        # Separators between digits matter, and leading zeros do not
        ("FL-2.31", "FL-2.31"),
        ("FL-23.1", ""),
        ("FN-7", "FN-007"),
        # Lists
        ("RWP-1A/B", "RWP-1A RWP-1B"),
        ("RWP-1A & B", "RWP-1A RWP-1B"),
        ("The A and B raw water transfer pumps", "RWP-1A RWP-1B"),
        ("Both emergency diesel generators", "DG-1 DG-2"),
        ("EDG 1 and 2", "DG-1 DG-2"),
    ],
)
def test_names(plant, name, tags):
    findings = erkb.extract(f"{name} failed to start.", plant=plant)[0].findings
    assert {finding.asset for finding in findings} == (set(tags.split()) or {None})


OPENING = (
    "On March 4, 2024, at 0910 hours, the plant was operating at full power with routine surveillance in progress. "
    "The shift manager had briefed the crew, and the procedure was being followed step by step from the control room. "
)
CLOSING = (
    " There was no effect on the health and safety of the public. The resident inspector has been notified. "
    "This report is submitted in accordance with the station's reporting procedure."
)


@pytest.mark.parametrize(
    ("events", "expected"),
    [
        (
            "Raw water transfer (RWT) pump A tripped. The B RWT pump started automatically and ran normally.",
            {"RWP-1A": "failed"},
        ),
        (
            "EDG 2 was started for its monthly test. The governor failed, and the diesel was declared inoperable. "
            "EDG 1 remained operable.",
            {"DG-2": "failed"},
        ),
        (
            "EDG 2 failed to start and was declared inoperable. A relay was replaced, and the EDG was declared "
            "operable at 1630 hours. The failure to start was caused by a cracked relay coil.",
            {},
        ),
        (
            "Both emergency diesel generators were declared inoperable. EDG 1 was restored to operable status at noon.",
            {"DG-2": "failed"},
        ),
        (
            "An operator found oil leaking from the Unit 1 instrument air compressor. The compressor remains in "
            "service. Had the leak grown, the Unit 2 instrument air compressor would have tripped.",
            {"K-101": "degraded"},
        ),
        (
            "The auxiliary seal water pump seized. In 2019 the seal water pump failed in a similar way.",
            {"P-21": "failed"},
        ),
        (
            "RWT pump B was being tested. The pump failed to start. The other pump was not affected.",
            {"RWP-1B": "failed"},
        ),
        ("EDG 1 was running for a test. A fire door in the warehouse was found broken.", {}),
        ("On July 9, 2009, Unit 2 Instrument Air Compressor tripped.", {"K-201": "failed"}),
        ("With EDG No. 2 out of service, the test was put off.", {"DG-2": "failed"}),
        ("A leak was found at a weld on piping connected to the seal water pump.", {"P-20": "degraded"}),
        ("EDG 1 was declared inoperable. Work is under way so that repairs can be made.", {"DG-1": "failed"}),
        ("EDG 1 was declared inoperable. It was being returned to service at the time.", {"DG-1": "failed"}),
        ("RWT pump A tripped. EDG 1 was declared inoperable. At noon the LCO was exited.", {"RWP-1A": "failed"}),
        ("EDG 1 failed to start because of a relay that was installed in the outage.", {"DG-1": "failed"}),
        ("The emergency diesel generators did not start as offsite power remained available.", {}),
    ],
    ids=lambda value: value[:40] if isinstance(value, str) else "",
)
def test_narratives(plant, events, expected):
    assets = erkb.analyze([{"text": OPENING + events + CLOSING}], plant).assets
    assert {asset.tag: asset.state for asset in assets if asset.state not in ("healthy", "unknown")} == expected
