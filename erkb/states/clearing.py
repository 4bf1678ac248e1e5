"""Question 5, second half: which open faults does a proof clear?"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import timedelta

from erkb.diagnosis.evidence import Evidence, Place
from erkb.diagnosis.policy import Policy, StatePolicy
from erkb.plant.parts import AssetParts
from erkb.states.open_faults import Fault, OpenFaults, is_of_the_part, modifiers_of

_FEW = 12  # among more open faults than this, a vague repair cannot be said to mean one


class Clearing:
    def __init__(self, faults: OpenFaults, parts: AssetParts, policy: Policy, states: StatePolicy) -> None:
        self._open, self._parts, self._policy, self._states = faults, parts, policy, states

    def cleared_by(self, proof: Evidence, is_unexplained_repair: bool) -> list[Fault]:
        """`is_unexplained_repair` says that its record has made a repair that matched no open fault."""
        if proof.effect == "closure":
            found: Iterable[Fault] = self._closed(proof)
        elif proof.effect != "health":
            found = self._with_effects(list(self._repaired(proof)), proof)
        elif proof.proof in ("run", "restoration", "continuing", "temporary"):
            found = self._operated(proof, is_unexplained_repair)
        else:
            found = (fault for fault in self._denied(proof) if self._may_be_denied(fault, proof))
        return list(dict.fromkeys(found))

    # Which faults are on a part

    def _on(self, place: Place) -> list[Fault]:
        """The faults on this part. "The bearing" means the faulty one only if a single bearing has a fault."""
        faults = [fault for id in sorted(place.elements) for fault in self._open.labelled("element", id)]
        if place.said:
            head, modifiers = place.said[-1], modifiers_of(place, self._states)
            if modifiers or self._open.count("head", head) > _FEW:
                faults += [f for word in (None, *sorted(modifiers)) for f in self._open.labelled("head", head, word)]
            else:
                faults += self._open.labelled("head", head)
        same = [fault for fault in faults if self._could_be(fault.place, place)]
        narrower = [fault for fault in faults if fault not in same and self._could_be(place, fault.place)]
        return same + narrower if len({fault.place for fault in narrower}) == 1 else same

    def _could_be(self, vague: Place, exact: Place) -> bool:
        """Whether `exact` is the same part, named as fully or more so."""
        sides = [(pair.intersection(vague.said), pair.intersection(exact.said)) for pair in self._states.opposites]
        are_modelled = bool(vague.elements and exact.elements)
        if any(one and not one <= other and (other or not are_modelled) for one, other in sides):
            return False
        ours, theirs = modifiers_of(vague, self._states), modifiers_of(exact, self._states)
        if self._is_principal(vague) and not self._is_principal(exact) and theirs - ours - self._parts.name_words:
            return False  # the main bearing is not the fan bearing, unless the asset is a fan
        if are_modelled:
            # An element is only the nearest match, so the words count too: an alarm relay is not the closing relay.
            # Nor is a snub pulley, which the model lacks, any one of the pulleys that it has.
            is_unmodelled = bool(ours - self._parts.name_words) and exact.elements < vague.elements
            is_another = bool(ours) and (bool(theirs) or is_unmodelled) and ours.isdisjoint(theirs)
            return exact.elements <= vague.elements and not is_another
        is_same_kind = vague.said[-1:] == exact.said[-1:]
        return is_same_kind and ours <= theirs

    def _is_principal(self, place: Place) -> bool:
        """Whether it is named as the chief one of several like parts."""
        naming = self._parts.naming
        return not naming.principal.isdisjoint(place.said[:-1]) and place.said[-1] in naming.several

    def _inside(self, whole: Place) -> list[Fault]:
        elements = self._parts.parts_within(whole)
        faults = [
            f for id in sorted(elements) for f in self._open.labelled("element", id) if f.place.elements <= elements
        ]
        return faults + (self._open.labelled("within", whole.said[-1]) if whole.said else [])

    def _of_the_whole(self, *kinds: str) -> list[Fault]:
        return [fault for kind in kinds for fault in self._open.labelled("kind", kind, True)]

    # Repairs

    def _repaired(self, repair: Evidence) -> Iterator[Fault]:
        place, is_replacement = repair.place, repair.effect == "replacement"
        if (mendable := self._states.mends.get(repair.condition)) is not None:
            yield from self._mended(repair, mendable)
        elif place.is_asset and is_replacement and repair.subject:
            yield from self._open
        elif place.is_asset or (place.said and place.said[-1] in self._states.vague_parts):
            yield from self._open.labelled("report", repair.source) or self._only_part()
            yield from self._of_the_whole("symptom", "damage") if place.is_asset else ()
            yield from (f for f in self._of_the_whole("function") if f.current.condition not in self._states.outages)
        else:
            yield from self._on(place)
            if len(place.said) > 1 and place.said[-1] in self._states.refills:
                yield from self._on(replace(place, elements=frozenset(), said=place.said[:-1]))
            yield from self._inside(place) if is_replacement else ()
            for word in place.said[:-1]:  # "gearbox leaking", and then "replaced gearbox seal"
                named = [f for other in (None, *place.said[:-1]) for f in self._open.labelled("head", word, other)]
                yield from (fault for fault in named if fault.current.kind != "damage")
            if place.counts:
                yield from self._open.labelled("report", repair.source, "effect")

    def _only_part(self) -> list[Fault]:
        faults = self._open.labelled("local") if self._open.count("local") <= _FEW else []
        return faults if len({fault.place for fault in faults}) == 1 else []

    def _mended(self, repair: Evidence, conditions: frozenset[str]) -> Iterator[Fault]:
        """Cleaning, greasing and adjusting put right only certain conditions."""
        yield from (f for f in self._on(repair.place) if self._states.family(f.current.condition) in conditions)
        if repair.place.counts:
            yield from self._open.labelled("report", repair.source, "incidental")
        for condition in sorted(conditions) if repair.place.counts else ():
            yield from self._open.labelled("report", repair.source, condition)
        for condition in sorted(self._states.mends_anywhere.get(repair.condition, ())) if repair.place.counts else ():
            yield from self._open.labelled("condition", condition)

    def _with_effects(self, fixed: list[Fault], repair: Evidence) -> Iterator[Fault]:
        """With the fixed faults go their effects: those stated, those reported with them, and the model's."""
        yield from fixed
        if not repair.place.counts:
            return
        places = [fault.place for fault in fixed] + ([] if repair.condition in self._states.mends else [repair.place])
        for name in dict.fromkeys(name for place in places for name in (*sorted(place.elements), *place.said[-1:])):
            yield from (f for f in self._open.labelled("cause", name) if not self._needs_own_repair(f))
        if repair.condition not in self._states.mends:
            yield from self._open.labelled("condition", "temporary repair")
        done = set(fixed)
        for fault in fixed:
            source = fault.current.source
            if source == repair.source:  # "repaired the leak" speaks of the leak that was already open
                yield from self._same_fault(fault.current)
            if self._open.count("report", source) <= _FEW and done.issuperset(
                self._open.labelled("report", source, "own")
            ):
                yield from (f for f in self._open.labelled("report", source, "effect") if not self._needs_own_repair(f))
        if len(fixed) <= _FEW and self._open.count("local") <= _FEW:
            unfixed = [fault for fault in self._open.labelled("local") if fault not in done]
            for effect in self._may_be_effects():
                explained = any(self._explains(cause, effect) for cause in fixed)
                if explained and not any(self._explains(c, effect) for c in unfixed if c.current.kind == "damage"):
                    yield effect

    def _needs_own_repair(self, fault: Fault) -> bool:
        return fault.current.kind == "damage" and not fault.place.is_whole

    def _may_be_effects(self) -> list[Fault]:
        labels = [("kind", kind, is_whole) for kind in ("symptom", "function") for is_whole in (True, False)]
        return [fault for label in labels if self._open.count(*label) <= _FEW for fault in self._open.labelled(*label)]

    def _explains(self, cause: Fault, effect: Fault) -> bool:
        if effect is cause or not self._parts.can_cause(cause.place, effect.place):
            return False
        window = timedelta(days=self._policy.episode_days)
        if cause.current.kind == "symptom":  # it cannot explain what came before it, whereas damage is found late
            could_explain = effect.current.kind == "symptom" or bool(cause.place.elements and effect.place.elements)
            return could_explain and cause.opened <= effect.opened and effect.opened - cause.reported <= window
        if effect.current.kind == "function" and cause.place.role == "supporting" and cause.opened < effect.opened:
            return False
        return max(effect.opened - cause.reported, cause.opened - effect.reported) <= window

    # Closed orders

    def _closed(self, closure: Evidence) -> list[Fault]:
        if not closure.own_report_only:
            return self._same_fault(closure)
        fault = self._open.get(closure)
        return [fault] if fault and fault.evidence[0].source == closure.source else []

    def _same_fault(self, report: Evidence) -> list[Fault]:
        family = self._states.family(report.condition)
        exact = list(filter(None, [self._open.get(report)]))
        if report.rule.startswith("sensor."):
            return exact
        if not report.place.is_whole:
            return exact + [f for f in self._on(report.place) if self._states.family(f.current.condition) == family]
        others = (
            [f for f in self._open.labelled("condition", family) if f not in exact]
            if self._open.count("condition", family) <= _FEW
            else []
        )
        is_plain = report.place.is_asset or family in self._states.local_symptoms
        return exact + (others if is_plain and len(others) == 1 else [])

    # Good news

    def _operated(self, run: Evidence, is_unexplained_repair: bool) -> Iterator[Fault]:
        for outage in sorted(self._states.outages):
            yield from (f for f in self._open.labelled("condition", outage) if not self._is_left_as_it_was(f, run))
        if run.proof in ("continuing", "temporary"):
            return
        failures = self._of_the_whole("function")
        failures += [f for f in self._open.labelled("state", "failed") if f.current.kind == "function"]
        failures += (
            self._open.labelled("kind", "function", False) if run.proof == "restoration" or run.after_repair else ()
        )
        failures += [fault for fault in self._on(run.place) if fault.current.kind == "function"]
        failures = [fault for fault in failures if not self._is_left_as_it_was(fault, run)]
        yield from failures
        for source in dict.fromkeys(fault.current.source for fault in failures):  # what it tripped on
            if self._open.count("report", source, "effect") <= _FEW or source == run.source:
                yield from (f for f in self._open.labelled("report", source, "effect") if self._passes(f))
        if self._open.count("kind", "symptom", True) <= _FEW:
            yield from (f for f in self._of_the_whole("symptom") if f.place.role == "output" and self._passes(f))
        if run.proof == "restoration":
            yield from self._open.labelled("report", run.source, "incidental")
        if run.after_repair:
            yield from self._open.labelled("report", run.source)
        if is_unexplained_repair:
            yield from self._of_the_whole("symptom", "damage")
            yield from self._open.labelled("kind", "symptom", False)
            yield from self._open.labelled("state", "failed")  # it could not have run otherwise

    def _is_left_as_it_was(self, fault: Fault, run: Evidence) -> bool:
        """In "one fan has failed, the transformer is in service", nothing has been done about the fan."""
        report = fault.current
        is_of_another_part = not report.place.is_whole and report.place != run.place
        is_unrepaired = report.source == run.source and not run.after_repair and run.proof != "restoration"
        return is_unrepaired and is_of_another_part and report.condition not in self._states.stoppages

    def _passes(self, fault: Fault) -> bool:
        """Whether it is a symptom that can end by itself, such as an overload."""
        report = fault.current
        is_lasting = self._states.family(report.condition) in self._states.local_symptoms
        return report.kind != "damage" and not is_lasting and not report.rule.startswith("sensor.")

    def _denied(self, news: Evidence) -> Iterator[Fault]:
        place, family = news.place, self._states.family(news.condition)
        near = self._on(place) + (self._inside(place) if not place.is_whole else [])
        if news.condition in self._policy.catch_all_conditions:
            near = near or (self._of_the_whole("symptom", "damage") if place.is_asset else [])
            yield from (fault for fault in near if fault.current.kind != "function" or not place.is_whole)
            yield from self._open.labelled("state", "suspect") if place.is_whole else ()
        elif news.condition in self._policy.general_conditions:
            yield from (fault for fault in near if fault.current.kind == "damage")
            yield from self._of_the_whole("damage") if place.is_asset else ()
        elif news.proof == "denial" or family in self._states.same_conditions.values():
            yield from self._open.labelled("condition", family, True) if self._is_about_all(news) else ()
            if place.is_asset or (place.is_whole and family in self._states.local_symptoms) or news.after_repair:
                yield from self._open.labelled("condition", family, False) if self._is_about_all(news) else ()
            yield from (fault for fault in near if self._states.family(fault.current.condition) == family)
        else:  # "normal" speaks of the one part or reading that it is said of
            yield from (f for f in near if f.current.kind == news.kind and not is_of_the_part(f.current, self._states))

    def _is_about_all(self, news: Evidence) -> bool:
        """A denial that names no part speaks for every part; so does one that follows a repair, if one fault fits."""
        if news.place.is_whole:
            return (
                news.place.is_asset
                or news.kind != "symptom"
                or self._states.family(news.condition) not in ("high", "low")
            )
        family = self._states.family(news.condition)
        return self._open.count("condition", family, False) == 0 or (
            news.after_repair and self._open.count("condition", family) == 1
        )

    def _may_be_denied(self, fault: Fault, news: Evidence) -> bool:
        """In "seal leaking, no other leaks" the denial is not of the leak just reported."""
        is_same_report = fault.evidence[-1].source == news.source
        return (
            not is_same_report
            or news.after_repair
            or fault.current.conjecture
            or fault.place == news.place != self._parts.itself
        )
