import math

import numpy as np
import pytest
from builders import record, tree_of_cut_sets

import erkb
from erkb.planning.schedule import Repair, Workshop
from erkb.planning.search import evolve, orders


def workshop(cut_sets, margins, crews=2):
    jobs = [Repair(name, 1, 2) for name in margins]
    return Workshop(
        tree_of_cut_sets(*cut_sets), [(n, n, m) for n, m in margins.items()], jobs, budget=9, crews=crews, horizon=10
    )


def days(schedule):
    return {booking.asset: booking.start_day for booking in schedule.bookings}


def test_spares_are_never_out_together_and_others_may_be():
    shop = workshop(["ABC", "DE"], dict.fromkeys("ABD", 0.5))
    assert days(shop.schedule([0, 1, 2])) == {"A": 0, "D": 0, "B": 2}


def test_the_last_working_train_waits_for_the_failed_one():
    shop = workshop(["AB"], {"A": 0.5, "B": 0})
    schedule = shop.schedule([0, 1])
    assert (days(schedule), days(shop.schedule([0]))) == ({"B": 0, "A": 2}, {})
    assert schedule.mean_margin == pytest.approx((2 * 0.5 + 2 * 1 + 6 * math.sqrt(2)) / 10)


def test_an_asset_with_no_spare_is_marked_as_needing_an_outage():
    schedule = workshop(["A"], {"A": 0.5}).schedule([0])
    assert (schedule.bookings[0].stops_system, schedule.lowest_margin) == (True, 0)


def test_the_genetic_search_comes_within_one_per_cent_of_enumeration():
    near = 0
    for seed in range(20):
        rng, names = np.random.default_rng(seed), list("ABCDEFGH")
        tree = tree_of_cut_sets(
            *np.split(rng.permutation(names), [3, 5]), *(rng.choice(names, 3, replace=False) for _ in range(3))
        )
        jobs = [Repair(name, float(rng.integers(2, 9)), float(rng.integers(1, 9))) for name in names]
        margins = [(name, name, rng.choice([0, 0.25, 0.5, 0.75])) for name in names]
        shop = Workshop(tree, margins, jobs, budget=0.5 * sum(job.cost for job in jobs), crews=1 + seed % 2, horizon=60)
        best, found = max(shop.schedule(order).mean_margin for order in orders(shop)), evolve(shop, seed).front[-1]
        assert found.cost <= shop.budget
        near += found.mean_margin >= 0.99 * best
    assert near >= 19


def test_from_records_to_a_plan(two_pumps):
    two_pumps.write_text(
        two_pumps.read_text().replace("basic_event =", "repair_cost = 10\nrestoration_days = 3\nbasic_event =")
    )
    plant = erkb.load_plant(two_pumps)
    assessment = erkb.analyze([record("Seal leaking", 1), record("Pump seized", 2, "P-1B")], plant)
    plan = erkb.plan(assessment, plant, 15)
    assert (days(plan.best), list(plan.left_out)) == ({"P-1B": 0}, ["P-1A"])
    assert plan.best.final_margin == pytest.approx(math.hypot(0.5, 1))
    assert [schedule.cost for schedule in erkb.plan(assessment, plant, 20).front] == [0, 10, 20]
    assert erkb.plan(assessment, plant, 5).best.bookings == ()
