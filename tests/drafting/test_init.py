"""`erkb init` on invented registers and exports."""

import openpyxl
import pytest

import erkb
from erkb.core.rule_files import load_rule_files
from erkb.drafting.draft import DraftingRules
from erkb.drafting.kinds import Kinds
from erkb.opm.load import shipped_models
from erkb.plant.part_classes import PartClasses

ORDERS = "Date,Asset,Status,Description\n2025-01-06,P-7A,APPR,Pump seized\n"
PUMPS = "Equipment,Description\nP-7A,Brine pump A\nP-7B,Brine pump B\nE-9,Brine cooler\n"
FILES = load_rule_files()
RULES = FILES.settings("drafting", DraftingRules)


@pytest.fixture
def init(cli, write, tmp_path):
    def run(register, orders=ORDERS):
        given = ("--register", write("register.csv", register)) if register else ()
        done = cli("init", write("orders.csv", orders), *given, "--out", tmp_path / "plant")
        assert done.code == 0, done.err
        return erkb.load_plant(tmp_path / "plant/plant.toml"), done.out

    return run


def sheet(tmp_path, name):
    headings, *rows = openpyxl.load_workbook(tmp_path / "plant/plant.xlsx")[name].values
    return [dict(zip(headings, row, strict=True)) for row in rows]


@pytest.mark.parametrize(
    ("tag", "description", "type", "model"),
    [
        ("1", "Brine pump 2B", "", "motor-driven-pump"),
        ("1", "PUMP, BRINE, STANDBY", "", "motor-driven-pump"),
        ("1", "Turbine-driven feed pump", "", "turbine-driven-pump"),
        ("1", "Brine pump motor 90 kW", "", "electric-motor"),
        ("1", "Motor for brine pump", "", "electric-motor"),
        ("1", "VALVE, CHECK", "", "check-valve"),
        ("1", "Pump discharge valve", "", None),
        ("MOV-4", "Pump discharge valve", "", "motor-operated-valve"),
        ("1", "Level control valve", "VALVE", "air-operated-valve"),
        ("1", "Number 2 emergency diesel generator", "", "diesel-generator"),
        ("1", "Gas turbine", "", None),
        ("1", "Old number four", "Conveyor", "conveyor"),
        ("P-7", "Pump house", "", None),
        ("1", "MTR BRINE PUMP 2", "", "electric-motor"),
        ("1", "MTR DRIVEN BRINE PUMP", "", "motor-driven-pump"),
        ("1", "VSD BRINE PUMP", "", None),
        ("1", "CHK VLV BRINE TANK", "", "check-valve"),
        ("1", "VLV CHECK 4IN BRINE", "", "check-valve"),
        ("1", "Cooling tower fan bay 4", "", "fan"),
        ("1", "Chiller 4 Northwind 300T", "", "chiller"),
        ("1", "Brine pump discharge pipe", "", None),
        ("1", "Dewatering pump diesel", "", None),
        ("1", "VALVE, CTRL, BRINE", "", "air-operated-valve"),
        ("1", "MOV TANKER BAY GATE", "", "motor-operated-valve"),
        ("1", "PRESS IND BRINE CHILLER", "", None),
        ("1", "ETHYLENE COMPR 2", "", None),
        ("CH-4", "Chopper", "", None),
        ("P-7", "", "", "motor-driven-pump"),
        ("ZZ-7", "Widget", "", None),
    ],
)
def test_the_model_follows_the_noun(tag, description, type, model):
    kind = Kinds(RULES, PartClasses(FILES)).of(tag, description, type)
    assert (kind and RULES.kinds[kind].model) == model


def test_every_kind_names_a_shipped_model():
    assert {kind.model for kind in RULES.kinds.values()} <= {*shipped_models(), None}


def test_a_proposal_counts_only_once_accepted(init, tmp_path):
    plant, _ = init(PUMPS)
    drafted = erkb.analyze(tmp_path / "orders.csv", plant)
    assert (drafted.system.margin, "Brine pumps" in drafted.assumptions[0]) == (0, True)
    book = openpyxl.load_workbook(tmp_path / "plant/plant.xlsx")
    book["Blocks"]["E2"] = "Accepted"
    book.save(tmp_path / "plant/plant.xlsx")
    accepted = erkb.analyze(tmp_path / "orders.csv", tmp_path / "plant/plant.toml")
    assert (accepted.system.margin, accepted.system.exposed) == (1, ("P-7B",))


@pytest.mark.parametrize(
    ("rows", "groups"),
    [
        ("F-1,Roof fan 1\nF-2,Roof fan 2\nF-3,Roof fan 3", [("F-1; F-2; F-3", 2)]),
        ("X1,Duty sump pump\nX2,Standby sump pump", [("X1; X2", 1)]),
        ("V-1,Valve\nV-2,Valve", []),
        ("P-1,Acid pump\nP-2,Caustic pump", []),
        ("P-3A,Pump\nP-3B,Pump\nV-3A,Valve\nV-3B,Valve", [("Pump train A; Pump train B", 1)]),
    ],
)
def test_siblings_are_proposed(init, tmp_path, rows, groups):
    init(f"Tag,Description\n{rows}")
    assert [(b["members"], b["k"]) for b in sheet(tmp_path, "Blocks") if b["status"] == "proposed"] == groups


@pytest.mark.parametrize(
    "register",
    [
        "Tag,Description,System\nP-7A,Pump,Brine\nE-9,Cooler,brine\nK-1,Compressor,Air\nK-2,Air dryer,Air",
        "ASSETNUM,DESCRIPTION,PARENT\nB,Brine,\nA,Air,\nP-7A,Pump,B\nE-9,Cooler,B\nK-1,Compressor,A\nK-2,Air dryer,A",
        "Equipment,Description,Functional loc.\nP-7A,Pump,Brine-P7\nE-9,Fan,Brine-E9\nK-1,Fan,Air-K1\nK-2,Tank,Air-K2",
    ],
)
def test_systems_come_from_a_column_the_parents_or_the_locations(init, register):
    plant, _ = init(register)
    assert {name: tree.events for name, tree in plant.systems.items()} == {
        "Brine": ("E-9", "P-7A"),
        "Air": ("K-1", "K-2"),
    }


def test_what_could_not_be_placed_is_said(init):
    register = (
        "Tag,Description,Criticality,Status\nP-1,Pump,C,\nP-2,Pump,3,\nP-3,Pump,,Scrapped\nPI-4,Gauge,,\nP-1,Again,,"
    )
    plant, said = init(register)
    assert plant.tree.events == ("P-2",)
    assert [name for name in ("P-1", "P-3", "PI-4", "P-7A", "row 6") if name not in said] == []


def test_an_export_alone_gives_assets_models_and_prices(init):
    rows = "".join(f"7,Brine pump,{kind},Seal leak,{cost},12\n" for kind, cost in (("CM", 10), ("CM", 30), ("PM", 999)))
    plant, _ = init(None, f"Equipment,Equipment description,Work type,Text,Cost,Downtime hours\n{rows}")
    asset = plant.assets["7"]
    assert (asset.model.name, asset.repair_cost, asset.restoration_days) == ("motor-driven-pump", 20, 0.5)


def test_it_never_overwrites(init, cli, tmp_path):
    init(PUMPS)
    (tmp_path / "plant/plant.toml").unlink()
    before = (tmp_path / "plant/plant.xlsx").read_bytes()
    assert cli("init", tmp_path / "orders.csv", "--out", tmp_path / "plant").code == 2
    assert [path.read_bytes() for path in (tmp_path / "plant").iterdir()] == [before]


def test_the_workbook_has_notes_and_lists_and_no_formulas(init, tmp_path):
    init('Tag,Description\nP-7A,"=HYPERLINK(1)"\n0042,Fan')
    assets = openpyxl.load_workbook(tmp_path / "plant/plant.xlsx")["Assets"]
    assert all(cell.comment for cell in assets[1])
    assert (assets["B2"].data_type, assets["A3"].value, len(assets.data_validations.dataValidation)) == ("s", "0042", 4)


def test_only_a_system_with_a_proposal_may_have_more_backup(init, tmp_path):
    plant, _ = init("Tag,Description,System\nP-7A,Brine pump A,Brine\nP-7B,Brine pump B,Brine\nK-1,Compressor,Air")
    systems = erkb.analyze(tmp_path / "orders.csv", plant).systems
    assert {system.name: bool(system.caveats) for system in systems} == {"Brine": True, "Air": False}


def test_with_no_costs_a_budget_is_a_number_of_repairs(init, tmp_path):
    plant, said = init(PUMPS, ORDERS + "2025-01-07,E-9,APPR,Tube leaking\n")
    assessment = erkb.analyze(tmp_path / "orders.csv", plant)
    assert "a budget is a number of repairs" in said
    assert [len(erkb.plan(assessment, plant, budget).best.bookings) for budget in (1, 2)] == [1, 2]


def test_a_row_with_a_maker_is_equipment_and_a_location_goes_by_its_description(init, tmp_path):
    heading = "Equipment,Description,Superord. equip.,Functional loc.,Description of functional location,Manufacturer"
    rows = [
        "F-1,Supply fan pump house,,Z1-BR,BRINE,Acme",
        "M-1,Motor Supply fan pump house,F-1,Z1-BR,BRINE,Acme",
        "P-7A,Brine pump,,Z1-BR,BRINE,Acme",
        "R-1,Store room,,Z1-BR,BRINE,",
    ]
    plant, said = init("\n".join([heading, *rows]))
    assert [a.model and a.model.name for a in plant.assets.values()] == [
        "fan",
        "electric-motor",
        "motor-driven-pump",
        None,
    ]
    assert [row["system"] for row in sheet(tmp_path, "Assets")] == ["Brine", "Brine", "Brine", None]
    assert '"R-1"' in said


@pytest.mark.parametrize(
    ("first", "second", "groups"),
    [
        ("Seal oil pump main", "Seal oil pump stby", 1),
        ("Chiller 1 Northwind 300T", "Chiller 2 Acme 250T", 1),
        ("Kiln 1 feed pump", "Kiln 1 cooling fan", 0),
        ("Sump pump", "B/U sump pump", 1),
        ("MCC 3 400V", "MCC 4 400V", 0),
        ("Ash conveyor 1", "Ash conveyor 2", 0),
        ("Stage 1 booster pump", "Stage 2 booster pump", 0),
    ],
)
def test_what_is_proposed_as_a_backup(init, tmp_path, first, second, groups):
    init(f"Tag,Description\nX-1,{first}\nX-2,{second}")
    assert len(sheet(tmp_path, "Blocks")) == groups


def test_an_open_orders_estimate_beats_the_median_and_dates_may_be_month_first(init):
    orders = "Date,Asset,Status,Description,Actual cost,Estimated cost\n"
    plant, said = init(PUMPS, orders + "01/25/2025,P-7A,CLOSE,Seal leak,300,200\n02/26/2025,P-7A,APPR,Seized,,9000\n")
    assert (plant.assets["P-7A"].repair_cost, plant.assets["P-7B"].repair_cost) == (9000, 300)
    assert "could not be read" not in said


def test_slips_in_the_workbook(write):
    write("assets.csv", "tag,system,restoration_days\nA,Brine loop,5 days\nB,Brine loop,\nC,Brine lop,\nD,Air,")
    write("blocks.csv", "name,members,k\nPair,A; B,1 of 2")
    plant = erkb.load_plant(write("plant.toml", 'assets = "assets.csv"\nblocks = "blocks.csv"'))
    assert plant.assets["A"].restoration_days == 5
    assert plant.notes == ('Only C is in the system "Brine lop". Check that you did not mean "Brine loop".',)


def test_a_motor_is_part_of_the_machine_that_it_names(init, tmp_path):
    plant, _ = init(PUMPS + "M-1,Brine pump A motor\nM-2,MTR BRINE PUMP B")
    assert [plant.assets[tag].parent for tag in ("M-1", "M-2")] == ["P-7A", "P-7B"]
    assert [row["members"] for row in sheet(tmp_path, "Blocks")] == ["P-7A; P-7B"]
    book = openpyxl.load_workbook(tmp_path / "plant/plant.xlsx")
    book["Blocks"]["E2"] = "accepted"
    book.save(tmp_path / "plant/plant.xlsx")
    (group,) = erkb.analyze(tmp_path / "orders.csv", tmp_path / "plant/plant.toml").system.redundancy
    assert group.single_points == ("P-7B", "M-2")


def test_an_asset_with_a_bare_number_is_spoken_of_by_its_description(write):
    write("assets.csv", "tag,description,system\n71,Brine pump A,Brine\n72,Brine pump B,Brine")
    write("blocks.csv", "name,members\nPumps,71; 72")
    plant = write("plant.toml", 'assets = "assets.csv"\nblocks = "blocks.csv"')
    (group,) = erkb.analyze([{"text": "Seized", "asset": "71"}], plant).system.redundancy
    assert "72 (Brine pump B) is now a single point" in group.summary
    assert group.detail.startswith("71 (Brine pump A) is down.")
