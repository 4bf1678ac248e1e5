import pytest
from builders import story

import erkb

REGISTER = """Tag,Description
GP-1A,Glycol pump A
GP-1B,Glycol pump B
AG-3,Mash agitator
AC-4,Air compressor
DG-5,Diesel generator
CB-6,Incomer breaker
CT-7,Cooling tower
XV-8,Steam isolation valve
TG-9,Main turbine
"""


@pytest.fixture(scope="session")
def brewery(tmp_path_factory):
    """An invented plant, whose assets have no models."""
    folder = tmp_path_factory.mktemp("brewery")
    (folder / "register.csv").write_text(REGISTER)
    (folder / "plant.toml").write_text('assets = "register.csv"')
    return erkb.load_plant(folder / "plant.toml")


@pytest.fixture(scope="session")
def after(brewery):
    """How an asset stands after a story of orders raised on it."""

    def standing(text, tag="GP-1A"):
        return next(asset for asset in erkb.analyze(story(text, tag), brewery).assets if asset.tag == tag)

    return standing


@pytest.fixture(scope="session")
def faulty(brewery):
    """The state of each asset that the records leave with a fault."""

    def states(records):
        assets = erkb.analyze(records, brewery).assets
        return {asset.tag: asset.state for asset in assets if asset.state not in ("healthy", "unknown")}

    return states
