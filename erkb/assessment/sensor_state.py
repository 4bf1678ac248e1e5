"""How each sensor stands."""

from collections.abc import Mapping, Sequence
from datetime import datetime

from erkb.assessment.result import SensorState
from erkb.diagnosis.precursors import sensor_graph
from erkb.evidence.alarms import alarm_condition
from erkb.evidence.readings import Signal, low_margin_condition
from erkb.plant.causal_graph import PlantGraph
from erkb.plant.fleet import Fleet
from erkb.records.readings import moment
from erkb.states.ledger import Ledger


def sensor_states(
    fleet: Fleet, graph: PlantGraph, ledgers: Mapping[str, Ledger], signals: Sequence[Signal], as_of: datetime
) -> tuple[SensorState, ...]:
    sensors, policy = fleet.plant.sensors if fleet.plant else {}, fleet.policy
    links = sensor_graph(graph, {tag: sensor.node for tag, sensor in sensors.items()}, policy.longest_path)
    raised = {fault.current.condition for ledger in ledgers.values() for fault in ledger.open_faults}
    read = {signal.sensor.tag: signal for signal in signals if len(signal.margins.times)}
    return tuple(
        SensorState(
            tag=tag,
            asset=sensor.node[0],
            element=graph.name(sensor.node),
            in_alarm=not raised.isdisjoint((alarm_condition(sensor), low_margin_condition(sensor))),
            margin=read[tag].latest(as_of, policy) if tag in read else None,
            last_reading=moment(read[tag].margins.times[-1]) if tag in read else None,
            stale=read[tag].is_stale(as_of, policy) if tag in read else sensor.settings.method is not None,
            leads_to=tuple(links[tag]),
        )
        for tag, sensor in sensors.items()
    )
