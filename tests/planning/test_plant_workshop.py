import random

import pytest
from builders import tree_of_cut_sets

from erkb.planning.condition import Condition
from erkb.planning.local_search import local_search
from erkb.planning.plant_workshop import PlantWorkshop
from erkb.planning.reasons import why_left_out
from erkb.planning.schedule import Repair
from erkb.planning.search import search

# S is shared: the first system cannot do without it, and the second has a spare for it.
CUT_SETS = {"First": ["AB", "S"], "Second": ["SC", "D"], "Third": ["E", "F", "GH"]}
HORIZON = 30


def workshop(margins, jobs, budget=100, crews=1):
    conditions = {}
    for name, cut_sets in CUT_SETS.items():
        tree = tree_of_cut_sets(*cut_sets)
        given = [(event, event, margins.get(event, 1.0)) for event in tree.events]
        conditions[name] = Condition(tree, given, {}, horizon=HORIZON, failing_margin=0.25, backup_factor=10)
    return PlantWorkshop(conditions, jobs, budget=budget, crews=crews)


def random_plant(seed, size):
    rng = random.Random(seed)
    margins = {asset: rng.choice([0, 0, 0.25, 0.5, 0.7]) for asset in rng.sample("ABCDEFGHS", size)}
    jobs = [Repair(asset, rng.randint(1, 9), rng.randint(1, 5)) for asset in margins]
    return margins, workshop(margins, jobs, budget=rng.randint(8, 22), crews=rng.randint(1, 2))


@pytest.mark.parametrize("seed", range(15))
def test_days_lost_and_exposure_are_those_of_a_count_day_by_day(seed):
    margins, shop = random_plant(seed, 6)
    bookings, lost, exposure = shop.book(range(6)), 0, 0.0
    for day in range(HORIZON):
        under_way = [b for b in bookings if b.start_day <= day < b.end_day]
        left = dict.fromkeys("ABCDEFGHS", 1.0) | margins | {b.asset: 1.0 for b in bookings if b.end_day <= day}
        now = left | {b.asset: 0.0 for b in under_way}
        for name, cut_sets in CUT_SETS.items():
            is_lost = any(not any(left[event] for event in events) for events in cut_sets)
            lost += is_lost
            exposure += sum(10.0 ** -sum(now[event] for event in events) for events in cut_sets)
            exposure += not is_lost and any(name in b.shuts_down for b in under_way)
    healthy = sum(10.0 ** -len(events) for cut_sets in CUT_SETS.values() for events in cut_sets)
    assert shop.merit(bookings)[:2] == pytest.approx((lost, exposure / HORIZON / healthy))


def test_work_on_a_shared_asset_stops_only_the_system_with_no_spare():
    (booking,) = workshop({"S": 0.5}, [Repair("S", 1, 2)]).book([0])
    assert booking.shuts_down == ("First",)


def test_the_loss_of_one_system_is_no_leave_to_stop_another():
    shop = workshop({"A": 0.7, "B": 0, "E": 0}, [Repair("A", 1, 1)])
    assert shop.book([0]) == ()
    assert "First would stand on B (failed)" in why_left_out(shop, (), 0)


def test_a_system_that_stays_lost_does_not_hide_the_gain_in_another():
    jobs = [Repair("D", 50, 1), Repair("E", 3, 1), Repair("F", 3, 1), Repair("A", 5, 1)]
    best = search(workshop(dict.fromkeys("DEFA", 0), jobs, budget=6)).front[-1]
    assert ({booking.asset for booking in best.bookings}, best.days_lost) == ({"E", "F"}, HORIZON + 2)


def test_the_local_search_comes_within_one_per_cent_of_enumeration():
    close = 0
    for seed in range(20):
        _, shop = random_plant(seed, 6)
        exact, found = search(shop), min(local_search(shop).values())
        assert exact.method == "enumeration"
        close += found.days_lost == exact.front[-1].days_lost and found.exposure <= 1.01 * exact.front[-1].exposure
    assert close >= 19
