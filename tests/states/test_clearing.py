"""Question 5: a fault closes only on proof. `tests/evidence/test_records.py` has histories of a modelled asset."""

import pytest
from builders import record

import erkb


@pytest.mark.parametrize(
    "text",
    [
        "Casing vibrating || No vibration at the casing",
        "Will not start || Declared operable",
        "Out of service for painting || Pump put back in service",
        "Casing cracked. Welded the casing and returned the pump to service.",
        "Hose split || [COMP] Renewed the hose",
        "Tripped because the coupling broke || [COMP] Fitted a new coupling",
        "[CLOSE] Operator found the gland leaking",
        "[CAN] Shaft sheared. Raised in error",
        "[CAN] Shaft sheared. Duplicate of W77",
        "Tripped || Test run sat. Started in 5 sec",
        "Motor winding burnt out || [COMP] Motor rewound",
        "[COMP] Troubleshoot and repair, pump does not start",
        "Will not start || [COMP] Could not duplicate. Pump ran normally",
        "Will not start || [COMP] Replaced the contactor, pump running",
        "[COMP] Tripped again",
        "Shaft u/s. Replaced shaft",
        "Shaft sheared || Shaft replaced? Yes",
        "A worn coupling, an oil leak and a cracked casing were ruled out.",
        "Rule out coupling wear",
        "Review of pump failure modes",
    ],
)
def test_cleared(after, text):
    asset = after(text)
    assert asset.state in ("healthy", "unknown")
    assert asset.open_conditions == ()


@pytest.mark.parametrize(
    ("text", "state"),
    [
        ("Casing cracked || Returned to service", "degraded"),
        ("Shaft sheared || Shaft replaced? Nobody knows", "failed"),
        ("Contactor failed || Contactor contacts welded", "failed"),
        ("The gearbox behind the guard seized.", "failed"),
        ("Pump noisy || Pump aligned to the B header", "degraded"),
        ("The oil leak was ruled out as the cause.", "degraded"),
        ("Shaft sheared || [COMP] Replaced the hose", "failed"),
        ("Shaft sheared || Please replace the shaft", "failed"),
        ("Shaft sheared || [COMP] Inspected the shaft", "failed"),
        ("Shaft sheared || [COMP] Erected scaffolding for the shaft repair", "failed"),
        ("Shaft sheared || [COMP] Ordered parts for the shaft repair", "failed"),
        ("Shaft sheared || [COMP] Prepared work pack for shaft replacement", "failed"),
        ("Shaft sheared || [COMP] Cleaned the area round the pump", "failed"),
        ("Pump seized || [COMP] Swapped over to GP-1B", "failed"),
        ("Pump seized, switched duty to the B pump", "failed"),
        ("Hose leaking || [COMP] Unable to replace the hose", "degraded"),
        ("Hose leaking || [COMP] No parts to repair the hose", "degraded"),
        ("Hose leaking || [COMP] Hose replacement deferred to the shutdown", "degraded"),
        ("Gland leaking || [COMP] Tightened the gland, no improvement", "degraded"),
        ("[CLOSE] Gland leaking. Leak remains.", "degraded"),
        ("Casing leaking || [COMP] Temporary repair to the casing", "degraded"),
        ("Shaft sheared || [COMP] Temporary repair to the shaft, pump running", "degraded"),
        ("Shaft sheared || [CLOSE] Shaft sheared. Closed as a duplicate of W1", "failed"),
        ("[CAN] Shaft sheared. No budget this year", "failed"),
        ("Seal leaking || Make sure there are no leaks at the seal", "degraded"),
        ("Seal leaking. Verify pump runs smoothly after repair", "degraded"),
        ("Motor seized || [COMP] Motor seized. Closed as dup of the first order", "failed"),
        ("Pump is inoperable but available at this time", "failed"),
        ("Oil heater failed. Pump remains in service", "degraded"),
        ("Will not start || [COMP, PM] Greased the bearings, oil level OK", "failed"),
        ("Will not start || [COMP, PM] Rounds done, all OK", "failed"),
        ("Seized || [COMP] Installed a temporary pump, running OK", "failed"),
        ("Failed. To be rebuilt when the kit comes and then returned to service", "failed"),
        ("[COMP] Seized. Unable to repair", "failed"),
        ("[COMP] Seized. Isolated and tagged out", "failed"),
        ("[COMP] Seized. Removed to workshop", "failed"),
        ("[COMP, PM] Failed to start. WO 881 raised", "failed"),
    ],
)
def test_not_cleared(after, text, state):
    assert after(text).state == state


@pytest.mark.parametrize(
    ("status", "is_done"),
    [
        ("Work Complete", True),
        ("TECO CANC PRC SETC", True),
        ("CLSD DLFL NMAT", True),
        ("Closed - not done", False),
        ("Closed Incomplete", False),
        ("To be closed", False),
        ("Nearly finished", False),
        ("Complete pending parts", False),
    ],
)
def test_a_status_is_done_only_if_the_whole_of_it_says_so(faulty, write, status, is_done):
    orders = write("o.csv", f"asset,date,status,text\nAG-3,2025-01-02,{status},Gearbox seized. Renew gearbox")
    assert faulty(orders) == ({} if is_done else {"AG-3": "failed"})


def test_a_finish_date_does_not_overrule_a_status(faulty, write):
    orders = write("o.csv", "asset,date,finished,status,text\nAG-3,2025-01-02,2025-01-03,Not performed,Gearbox seized")
    assert faulty(orders) == {"AG-3": "failed"}


def test_a_repair_that_may_not_be_the_cure_asks_for_review(after):
    asset = after("Pump vibrating || [COMP] Replaced the hose")
    assert (asset.state, asset.needs_review) == ("degraded", True)
    assert "W2" in asset.review_reasons[0]


@pytest.mark.parametrize("has_plant", [False, True])
@pytest.mark.parametrize("more", [{"status": "open"}, {"status": "COMP"}, {"finished": "2025-03-01"}], ids=str)
def test_one_records_status_changes_no_other_asset(brewery, has_plant, more):
    history = [record("Gearbox seized", 1, "AG-3"), record("Hose leaking", None, "AC-4", time="2025-03-01")]

    def others(**columns):
        added = record("Seal leaking", None, "GP-1A", time="2025-03-01", **columns)
        assets = erkb.analyze([*history, added], brewery if has_plant else None).assets
        return {asset.tag: asset.state for asset in assets if asset.tag != "GP-1A"}

    assert others(**more) == others()


def test_closing_an_order_leaves_a_fault_noticed_on_another_asset(faulty):
    order = record("Filters changed. Saw GP-1B leaking oil", 1, "GP-1A", status="COMP")
    assert faulty([order]) == {"GP-1B": "degraded"}


def test_an_unreadable_date_clears_nothing(faulty, write):
    rows = "DG-5,2025-01-02,APPR,Failed to start\nDG-5,2025-13-45,COMP,Monthly run sat"
    assert faulty(write("o.csv", f"asset,date,status,text\n{rows}")) == {"DG-5": "failed"}
