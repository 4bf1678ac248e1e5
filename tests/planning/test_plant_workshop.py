import random

import pytest
from builders import tree_of_cut_sets

from erkb.planning.condition import Condition
from erkb.planning.local_search import local_search
from erkb.planning.plant_workshop import PlantWorkshop
from erkb.planning.reasons import why_left_out
from erkb.planning.schedule import Repair
from erkb.planning.search import search
from erkb.planning.shutdowns import gathered, shutdowns

# S is shared: the first system cannot do without it, and the second has a spare for it.
CUT_SETS = {"First": ["AB", "S"], "Second": ["SC", "D"], "Third": ["E", "F", "GH"]}
HORIZON = 30


def workshop(margins, jobs, budget=100, crews=1, failure_weight=1, weights=None):
    conditions = {}
    for name, cut_sets in CUT_SETS.items():
        tree = tree_of_cut_sets(*cut_sets)
        given = [(event, event, margins.get(event, 1.0)) for event in tree.events]
        conditions[name] = Condition(
            tree, given, {}, horizon=HORIZON, failing_margin=0.25, backup_factor=10, failure_weight=failure_weight
        )
    return PlantWorkshop(conditions, jobs, budget=budget, crews=crews, weights=weights)


def random_plant(seed, size, **policy):
    rng = random.Random(seed)
    margins = {asset: rng.choice([0, 0, 0.25, 0.5, 0.7]) for asset in rng.sample("ABCDEFGHS", size)}
    jobs = [Repair(asset, rng.randint(1, 9), rng.randint(1, 5)) for asset in margins]
    return margins, workshop(margins, jobs, budget=rng.randint(8, 22), crews=rng.randint(1, 2), **policy)


@pytest.mark.parametrize("seed", range(15))
def test_days_lost_and_exposure_are_those_of_a_count_day_by_day(seed):
    weights = {"First": 1.5, "Second": 1, "Third": 0.5}
    margins, shop = random_plant(seed, 6, failure_weight=5, weights=weights)
    bookings, lost, calendar_days, exposure = shop.book(range(6)), 0, 0, 0.0
    for day in range(HORIZON):
        under_way = [b for b in bookings if b.start_day <= day < b.end_day]
        left = dict.fromkeys("ABCDEFGHS", 1.0) | margins | {b.asset: 1.0 for b in bookings if b.end_day <= day}
        failing = {event: margin if margin <= 0.25 else 1 for event, margin in left.items()}
        now = left | {b.asset: 0.0 for b in under_way}
        for name, cut_sets in CUT_SETS.items():
            is_lost = any(not any(left[event] for event in events) for events in cut_sets)
            today = sum(10.0 ** -sum(now[event] for event in events) for events in cut_sets)
            by_failures = sum(10.0 ** -sum(failing[e] for e in events) - 10.0 ** -len(events) for events in cut_sets)
            is_shut_down = not is_lost and any(name in b.shuts_down for b in under_way)
            lost += weights[name] * is_lost
            calendar_days += is_lost
            exposure += weights[name] * (today + 4 * by_failures + is_shut_down)
    healthy = sum(weights[name] * 10.0 ** -len(events) for name in CUT_SETS for events in CUT_SETS[name])
    assert shop.merit(bookings)[:2] == pytest.approx((lost, exposure / HORIZON / healthy))
    assert shop.schedule_of(bookings).days_lost == calendar_days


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
        _, shop = random_plant(seed, 6, failure_weight=5)
        exact, found = search(shop), min(local_search(shop).values())
        assert exact.method == "enumeration"
        close += found.days_lost == exact.front[-1].days_lost and found.exposure <= 1.01 * exact.front[-1].exposure
    assert close >= 19


def test_the_local_search_gives_up_several_small_repairs_for_a_better_large_one():
    # E gains 0.40 for 10. D and F each gain 0.15 for 3, which is more for the money, but then E does not fit.
    jobs = [Repair("E", 10, 1), Repair("D", 3, 0.1), Repair("F", 3, 0.1)]
    shop = workshop({"E": 0.3, "D": 0.6, "F": 0.6}, jobs, budget=10)
    tried = local_search(shop)
    assert min(tried, key=tried.get) == search(shop).order == (0,)


@pytest.mark.parametrize(("margin", "first"), [(0.5, "A"), (0.25, "D")])
def test_a_lost_backup_ranks_between_a_degraded_and_a_severely_degraded_asset_with_no_spare(margin, first):
    shop = workshop({"A": 0, "D": margin}, [Repair("A", 1, 1), Repair("D", 1, 1)], budget=1, failure_weight=10)
    assert [booking.asset for booking in search(shop).front[-1].bookings] == [first]


def stops(shop, order):
    return [(s.system_name, s.start_day, s.end_day, s.assets) for s in shutdowns(shop, shop.book(order))]


def test_work_that_stops_one_system_is_one_shutdown():
    shop = workshop(dict.fromkeys("EAF", 0.5), [Repair(asset, 1, 1) for asset in "EAF"])
    assert stops(shop, (0, 1, 2)) == [("Third", 0, 1, ("E",)), ("Third", 2, 3, ("F",))]
    assert stops(shop, gathered(shop, (0, 1, 2), 0)) == [("Third", 0, 2, ("E", "F"))]


def test_a_restart_waits_for_other_work_only_as_long_as_the_policy_allows():
    shop = workshop({"E": 0, "D": 0, "F": 0.5}, [Repair("E", 1, 1), Repair("D", 1, 2), Repair("F", 1, 5)])
    assert gathered(shop, (0, 1, 2), 0.5) == (0, 1, 2)
    assert stops(shop, gathered(shop, (0, 1, 2), 1)) == [("Second", 0, 2, ("D",)), ("Third", 0, 8, ("E", "F"))]
