"""The reports on margins. Each is one HTML file that needs nothing else."""

from erkb.assessment.result import Assessment
from erkb.report.drawing import assessment_plots, margin_plots
from erkb.report.drawing.causal_graphs import asset_graph, sensor_diagram
from erkb.report.pages.history import history_view
from erkb.report.pages.markup import render
from erkb.studies.margin_table import MarginStudy

_ASSETS_IN_DETAIL = 25


def assessment_page(assessment: Assessment) -> str:
    system, background = assessment.system, assessment.background
    by_tag = {asset.tag: asset for asset in assessment.assets}
    order = dict.fromkeys([*(priority.asset for priority in assessment.priorities), *by_tag])
    detailed = [by_tag[tag] for tag in order if by_tag[tag].evidence][:_ASSETS_IN_DETAIL]
    past = history_view(assessment.history, [job for job in background.jobs if job.kind == "failure"])
    is_guessed = background.lead == "history"  # with no statuses, bands of state would show guesses as facts
    has_several = len(assessment.systems) > 1
    return render(
        "assessment.html",
        a=assessment,
        by_tag=by_tag,
        has_several=has_several,
        of_system=f": {system.name}" if system and has_several else "",
        detailed=detailed,
        doubted=[by_tag[tag] for tag in order if by_tag[tag].needs_review],
        anchors={asset.tag: f"asset-{n}" for n, asset in enumerate(detailed)},
        graphs={asset.tag: asset_graph(asset, assessment.background.models.get(asset.tag)) for asset in detailed},
        outlook=assessment.outlook,
        forecast=margin_plots.margin_forecast(background.system_history, system.healthy_margin, assessment.outlook)
        if system and assessment.outlook
        else None,
        importance=margin_plots.importance_over_time(background.importance_history),
        grid=margin_plots.urgency_grid(assessment.outlook if system else None),
        sensor_graph=sensor_diagram(assessment.sensors),
        history=None if is_guessed else assessment_plots.margin_history(assessment),
        monthly=None if past.cumulative else assessment_plots.faults_by_month(assessment.patterns.faults_by_month),
        lead=background.lead,
        has_early_headlines=background.lead == "open work" and not system and bool(assessment.history.headlines),
        past=past,
        leading_chart=past.paretos.get(("subsystem", "cost")) or past.paretos.get(("subsystem", "failures")),
        causes=[cause for cause in assessment.patterns.causes if cause.count > 1],
    )


def margin_page(study: MarginStudy, name: str) -> str:
    return render(
        "margin.html",
        s=study,
        name=name,
        of_system="",
        outlook=study.outlook,
        forecast=margin_plots.margin_forecast(study.history, study.healthy_margin, study.outlook),
        importance=margin_plots.importance_over_time(study.importance_history),
        grid=margin_plots.urgency_grid(study.outlook),
    )
