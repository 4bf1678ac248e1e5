"""How each sensor stands."""

from collections.abc import Mapping, Sequence
from datetime import datetime

from erkb.assessment.alarms import alarm_condition
from erkb.assessment.plantgraph import PlantGraph
from erkb.assessment.result import SensorStanding
from erkb.assessment.signals import Signal, low_margin_condition
from erkb.assessment.site import Site
from erkb.diagnosis.ledger import Ledger
from erkb.diagnosis.precursors import sensor_graph
from erkb.records.readings import moment


def sensor_standings(
    site: Site, graph: PlantGraph, ledgers: Mapping[str, Ledger], signals: Sequence[Signal], as_of: datetime
) -> tuple[SensorStanding, ...]:
    sensors, policy = site.plant.sensors if site.plant else {}, site.policy
    links = sensor_graph(graph, {tag: sensor.node for tag, sensor in sensors.items()}, policy.longest_path)
    raised = {fault.current.condition for ledger in ledgers.values() for fault in ledger.open_faults}
    read = {signal.sensor.tag: signal for signal in signals if len(signal.margins.times)}
    return tuple(
        SensorStanding(
            tag=tag,
            asset=sensor.node[0],
            element=graph.name(sensor.node),
            in_alarm=not raised.isdisjoint((alarm_condition(sensor), low_margin_condition(sensor))),
            margin=read[tag].latest(as_of, policy) if tag in read else None,
            last_reading=moment(read[tag].margins.times[-1]) if tag in read else None,
            stale=read[tag].is_stale(as_of, policy) if tag in read else sensor.monitor.method is not None,
            leads_to=tuple(links[tag]),
        )
        for tag, sensor in sensors.items()
    )
