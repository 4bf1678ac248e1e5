"""Plans on small plants, against a model that lists the cut sets and walks through the days."""

import math
from itertools import combinations, permutations

import numpy as np
import pytest
from builders import random_tree, subsets, top_fails, tree_of_cut_sets

from erkb.planning.condition import Condition, Decline
from erkb.planning.exposure import periods
from erkb.planning.reasons import why_left_out
from erkb.planning.restart import restart
from erkb.planning.schedule import Repair, Workshop
from erkb.planning.search import evolve, orders, search

HORIZON, FAILING = 40, 0.25


def workshop(cut_sets, margins, jobs=None, *, falls=(), budget=99, crews=1, horizon=HORIZON):
    """`falls` gives an asset's median and earliest days to failure. By default each repair costs 1 and takes 2 days."""
    declines = {name: Decline(frozenset(name), *days) for name, days in dict(falls).items()}
    contributions = [(name, name, margin) for name, margin in margins.items()]
    condition = Condition(
        tree_of_cut_sets(*cut_sets), contributions, declines, horizon=horizon, failing_margin=FAILING, backup_factor=10
    )
    return Workshop(condition, jobs or [Repair(name, 1, 2) for name in margins], budget=budget, crews=crews)


def days(schedule):
    return {booking.asset: booking.start_day for booking in schedule.bookings}


def best(shop):
    return search(shop).front[-1]


def reasons(shop):
    order = search(shop).order
    return {job.asset: why_left_out(shop, order, n) for n, job in enumerate(shop.jobs) if n not in order}


def test_spares_are_never_out_together_and_others_may_be():
    shop = workshop(["ABC", "DE"], dict.fromkeys("ABD", 0.5), crews=2)
    assert days(shop.schedule([0, 1, 2])) == {"A": 0, "D": 0, "B": 2}


def test_the_last_working_train_waits_for_the_failed_one():
    shop = workshop(["AB"], {"A": 0.5, "B": 0}, crews=2, horizon=10)
    schedule = shop.schedule([0, 1])
    assert (days(schedule), days(shop.schedule([0]))) == ({"B": 0, "A": 2}, {})
    assert schedule.mean_margin == pytest.approx((2 * 0.5 + 2 * 1 + 6 * math.sqrt(2)) / 10)


def test_an_asset_with_no_spare_is_marked_as_needing_a_shutdown():
    schedule = workshop(["A"], {"A": 0.5}).schedule([0])
    assert (schedule.bookings[0].stops_system, schedule.lowest_margin) == (True, 0)


def test_a_backup_is_restored_though_a_lone_valve_sets_the_margin():
    schedule = best(workshop(["AB", "V"], {"B": 0}))
    assert (days(schedule), schedule.margins) == ({"B": 0}, ((0, 1),))


def test_function_is_restored_before_any_amount_of_redundancy():
    shop = workshop(["V", *("A" + other for other in "BCDEFGHIJKLMNOP")], {"A": 0, "V": 0}, budget=1)
    assert (days(best(shop)), best(shop).days_lost) == ({"V": 0}, 2)


@pytest.mark.parametrize(("margin", "falls"), [(0.2, {}), (0.6, {"A": (30, 2)}), (0.6, {"A": (math.inf, 1)})])
def test_the_good_train_is_not_taken_out_beside_a_failing_one(margin, falls):
    plant = ["AB"], {"A": margin, "B": 0.7}, [Repair("A", 5, 3), Repair("B", 1, 2)]
    short = workshop(*plant, falls=falls, budget=2)
    assert days(best(short)) == {}
    assert "would stand on A" in reasons(short)["B"]
    assert "6 for the two" in reasons(short)["B"]
    assert days(best(workshop(*plant, falls=falls, budget=6))) == {"A": 0, "B": 3}


def test_two_failing_trains_need_one_shutdown():
    first, second = best(workshop(["AB"], {"A": 0.2, "B": 0.1})).bookings
    assert (first.stops_system, first.failing_backups, second.stops_system) == (True, (second.asset,), False)


def test_work_that_waits_on_a_failing_backup_may_use_another_shutdown():
    jobs = [Repair("B", 1, 2), Repair("V", 1, 2)]
    schedule = best(workshop(["AB", "V"], {"A": 0, "B": 0.5, "V": 0.3}, jobs, crews=2))
    assert {(b.asset, b.start_day, b.stops_system) for b in schedule.bookings} == {("V", 0, True), ("B", 0, True)}


def test_the_forecast_decides_between_repairs():
    plant = ["AB", "CD"], {"A": 0.5, "C": 0.6}
    assert days(best(workshop(*plant, budget=1))) == {"A": 0}
    assert days(best(workshop(*plant, budget=1, falls={"C": (10, 6)}))) == {"C": 0}


def test_periods_run_from_the_work_to_a_forecast_loss_of_function():
    shop = workshop(["AB", "CD"], {"A": 0.5, "B": 0.8, "C": 0.5, "D": 0.4}, falls={"C": (10, 6), "D": (20, 15)})
    found = [(p.start_day, p.end_day, p.system, p.out, p.failed, p.stands_on) for p in periods(shop, shop.book([0]))]
    assert found == [
        (0, 2, "running", ("A",), (), {"B": 0.8}),
        (10, 20, "running", (), ("C",), {"D": pytest.approx(0.4 / 20)}),
        (20, 40, "lost", (), ("C", "D"), {}),
    ]


@pytest.mark.parametrize(
    ("cut_sets", "margin", "job", "words"),
    [
        (["BC"], 0.5, Repair("B", 12, 2), "2 more than the whole budget"),
        (["BC"], 0.5, Repair("B", 1, 41), "longer than the horizon"),
        (["BC"], 0.5, Repair("B", 10, 2), "costs 10 and 9 is left: the budget does more on A"),
        (["BC"], 0.5, Repair("B", 1, 39), "would not fit"),
        (["BC"], 0.95, Repair("B", 1, 2), "Having it out for 2 days"),
        (["B"], 0.95, Repair("B", 1, 2), "A shutdown of 2 days"),
        (["C", "BC"], 0.5, Repair("B", 1, 2), "make no system safer"),
    ],
)
def test_each_reason(cut_sets, margin, job, words):
    shop = workshop(["AZ", *cut_sets], {"A": 0, "B": margin}, [Repair("A", 1, 2), job], budget=10)
    assert words in reasons(shop)["B"]


class SmallPlant:
    """A seeded plant, with the method of docs/planning.md worked out from its list of cut sets."""

    def __init__(self, seed):
        rng, names = np.random.default_rng(seed), list("ABCDEF")
        drawn = {frozenset(rng.choice(names, rng.choice([1, 2, 2, 2, 3]), replace=False).tolist()) for _ in range(5)}
        self.sets = sorted((s for s in drawn if not any(other < s for other in drawn)), key=sorted)
        self.margins = {n: float(rng.choice([0, 0.2, 0.5, 0.5, 0.7, 0.7, 1])) for n in sorted(set().union(*self.sets))}
        ailing = [name for name, margin in self.margins.items() if margin < 1]
        self.jobs = [Repair(name, int(rng.integers(1, 6)), int(rng.integers(1, 6))) for name in ailing[:5]]
        medians = {name: int(rng.integers(4, 60)) for name in ailing if self.margins[name] and rng.random() < 0.35}
        self.falls = {name: (median, median // 2) for name, median in medians.items()}

    def workshop(self, budget, crews=1):
        shop = workshop([sorted(s) for s in self.sets], self.margins, self.jobs, falls=self.falls)
        return Workshop(shop.condition, self.jobs, budget=budget, crews=crews)

    def margin(self, name, day, work):
        if name in work and work[name][1] <= day:
            return 1
        return self.margins[name] * max(0, 1 - day / self.falls.get(name, [math.inf])[0])

    def is_lost(self, day, work):
        return any(all(self.margin(name, day, work) == 0 for name in s) for s in self.sets)

    def leaves_only_failing(self, name, start, end, work):
        def is_failing(other):
            is_done = other in work and work[other][1] <= start
            may_fail = other in self.falls and self.falls[other][1] <= end
            return not is_done and (may_fail or self.margin(other, min(end, HORIZON - 1), {}) <= FAILING)

        return self.margin(name, start, {}) > 0 and any(
            all(map(is_failing, s - {name})) for s in self.sets if name in s
        )

    def harm(self, work):
        """`work` gives each asset's start, end, and whether it needs a shutdown."""
        lost = exposure = 0
        for day in range(HORIZON):
            out = {name for name, (start, end, _) in work.items() if start <= day < end}
            exposure += sum(10 ** -sum(self.margin(name, day, work) for name in s - out) for s in self.sets)
            if self.is_lost(day, work):
                lost += 1
            elif any(work[name][2] for name in out):
                exposure += 1
        return lost, exposure / HORIZON / sum(10 ** -len(s) for s in self.sets)

    def one_after_another(self, jobs):
        """None if the rules forbid it."""
        work, day = {}, 0
        for job in jobs:
            name, end, is_alone = job.asset, day + job.days, {job.asset} in self.sets
            is_risky = not is_alone and self.leaves_only_failing(name, day, end, work)
            is_urgent = self.margins[name] <= FAILING or self.falls.get(name, [math.inf])[0] < HORIZON
            if is_risky and not is_urgent and not self.is_lost(day, work):
                return None
            work[name], day = (day, end, is_alone or is_risky), end
        return work


def work_of(schedule):
    return {b.asset: (b.start_day, b.end_day, b.stops_system) for b in schedule.bookings}


@pytest.mark.parametrize("seed", range(40))
def test_the_plan_is_that_of_brute_force(seed):
    plant = SmallPlant(seed)
    budget = 0.7 * sum(job.cost for job in plant.jobs)
    choices = (jobs for n in range(6) for jobs in permutations(plant.jobs, n) if sum(j.cost for j in jobs) <= budget)
    least = min(plant.harm(work) for work in map(plant.one_after_another, choices) if work is not None)
    found = best(plant.workshop(budget))
    assert (found.days_lost, found.exposure) == pytest.approx(least)


@pytest.mark.parametrize("seed", range(40, 70))
def test_more_budget_is_never_worse_and_no_plan_breaks_the_rules(seed):
    plant, crews, harms = SmallPlant(seed), 1 + seed % 3, []
    for budget in (0, 2, 4, 7, 11, 25):
        shop = plant.workshop(budget, crews)
        found, why = best(shop), reasons(shop)
        work = work_of(found)
        harms.append((found.days_lost, found.exposure))
        assert harms[-1] == pytest.approx(plant.harm(work))
        assert found.cost <= budget
        assert sorted([*work, *why]) == [job.asset for job in plant.jobs]
        for name, (start, end, shuts_down) in work.items():
            assert shuts_down or not plant.leaves_only_failing(name, start, end, work)
            assert sum(a <= start < b for a, b, _ in work.values()) <= crews
        for one, other in (pair for s in plant.sets for pair in combinations(s & work.keys(), 2)):
            assert work[one][1] <= work[other][0] or work[other][1] <= work[one][0]
        for job in (job for job in plant.jobs if job.asset in why and found.cost + job.cost <= budget):
            assert "budget" not in why[job.asset]
    assert harms == sorted(harms, reverse=True)


def test_the_genetic_search_comes_within_one_per_cent_of_enumeration():
    near = 0
    for seed in range(20):
        rng, names = np.random.default_rng(seed), list("ABCDEFGH")
        cut_sets = *np.split(rng.permutation(names), [3, 5]), *(rng.choice(names, 3, replace=False) for _ in range(3))
        jobs = [Repair(name, float(rng.integers(2, 9)), float(rng.integers(1, 9))) for name in names]
        margins = {name: rng.choice([0, 0.25, 0.5, 0.75]) for name in names}
        budget = 0.5 * sum(job.cost for job in jobs)
        shop = workshop(cut_sets, margins, jobs, budget=budget, crews=1 + seed % 2, horizon=60)
        least, found = min(shop.merit(shop.book(order)) for order in orders(shop)), evolve(shop, seed).front[-1]
        assert found.cost <= budget
        near += found.days_lost == least.days_lost and found.exposure <= 1.01 * least.exposure
    assert near >= 19


@pytest.mark.parametrize("seed", range(25))
def test_the_cheapest_restart_is_that_of_brute_force(seed):
    rng = np.random.default_rng(seed)
    tree = random_tree(rng)
    costs = {event: int(rng.integers(1, 20)) for event in tree.events if rng.random() < 0.8}
    condition = Condition(tree, [(e, e, 0) for e in costs], {}, horizon=9, failing_margin=FAILING, backup_factor=10)
    found = restart(Workshop(condition, [Repair(e, cost, 1) for e, cost in costs.items()], budget=0), ())
    least = min(sum(map(costs.get, done)) for done in subsets(costs) if not top_fails(tree, costs.keys() - done))
    assert (found.cost if found else 0) == least
    assert not top_fails(tree, costs.keys() - set(found.assets if found else ()))


@pytest.mark.parametrize(
    ("margins", "job", "falls", "words"),
    [
        ({"A": 0, "B": 0, "V": 0}, Repair("A", 1, 2), {}, "Repairing A and V would: give V a repair_cost"),
        ({"V": 0}, Repair("V", 1, 50), {}, "plan over a longer horizon"),
        (
            {"V": 0.5},
            Repair("V", 8, 2),
            {"V": (12, 9)},
            "cannot prevent the loss of the system that is forecast for day 12",
        ),
    ],
)
def test_other_reasons_that_a_system_stays_lost(margins, job, falls, words):
    shop = workshop(["AB", "V"], margins, [job], falls=falls, budget=5)
    assert words in restart(shop, best(shop).bookings).summary


def test_the_final_margin_leaves_out_the_forecast():
    schedule = workshop(["AB"], {"A": 0, "B": 0.8}, falls={"B": (20, 15)}).schedule([0])
    assert (schedule.final_margin, schedule.horizon_margin) == pytest.approx((math.hypot(1, 0.8), 1))


@pytest.mark.parametrize("seed", range(15))
def test_progress_rises_to_the_highest_mean_margin(seed):
    shop = SmallPlant(seed).workshop(budget=7)

    def mean(schedule):
        return np.mean([[m for start, m in schedule.margins if start <= day][-1] for day in range(HORIZON)])

    found = search(shop)
    margins = [margin for _, margin in found.progress]
    assert margins == sorted(margins)
    assert margins[-1] == pytest.approx(max(mean(shop.schedule(order)) for order in orders(shop)))
    assert found.best_plan_progress[-1][1] == pytest.approx(mean(found.front[-1]))
