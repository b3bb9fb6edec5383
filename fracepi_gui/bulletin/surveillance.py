"""The report's sections on the counts themselves: the situation, its record, the regions and Rt."""

from dataclasses import replace

from PySide6.QtCore import QCoreApplication

from engine.answers.answer import Answer
from engine.answers.forecast import forecast_answer
from engine.answers.situation import situation_answer, situation_figures
from engine.cancel import Watch
from engine.data.places import place_name
from engine.forecasting.record import GROWTH
from engine.project.surveying import rt_window_of, serial_interval_of, watched_data
from engine.situation.region_report import RegionTrend, regions_answer
from engine.situation.sheets import sheet_in_steps
from engine.store.analyses import REGION_TRENDS, RT, SITUATION
from fracepi_gui.bulletin.report import Report, sentences
from fracepi_gui.plot.rt import rt_figure
from fracepi_gui.plot.situation import situation_figure
from fracepi_gui.wording.headings import heading, situation_heading
from fracepi_gui.wording.labels import series_label
from fracepi_gui.wording.text import message_text, show_count, show_moment, show_number

translate = QCoreApplication.translate
_MOST_REGIONS = 30


def situation(report: Report, watch: Watch) -> None:
    """Whether cases are rising, how many are coming, and whether that is unusual."""
    report.begin(translate("report", "Situation"))
    found = report.runner.result(SITUATION, watch)
    report.answer(situation_answer(found), found.warnings)
    report.key_figures(situation_figures(found))
    report.figure(situation_figure(found))
    report.columns(sheet_in_steps(found, situation_heading))


def forecast_record(report: Report, _: Watch) -> None:
    """How the situation's forecast has done from past dates."""
    found = report.fresh(SITUATION)
    if found is None:
        return
    report.begin(translate("report", "How far can the forecast be trusted?"))
    report.answer(forecast_answer(found.record, GROWTH))
    report.flow.paragraph(sentences(found.record.warnings), quiet=True)


def region_trends(report: Report, _: Watch) -> None:
    """Where it is growing."""
    trends = report.fresh(REGION_TRENDS)
    if trends is None:
        return
    report.begin(translate("report", "Where is it growing?"))
    sentence, others = regions_answer(trends)
    report.answer(Answer(None, sentence, (others,)), trends.warnings)
    headings = [
        heading("region"),
        translate("report", "Trend"),
        translate("report", "Latest"),
        situation_heading("median"),
        heading("lower_95"),
        heading("upper_95"),
    ]
    report.table([headings, *map(_region_row, trends.regions[:_MOST_REGIONS])])
    if trends.latest_span and trends.expected_span:
        text = translate("report", "Latest: from {0} to {1}. Expected: from {2} to {3}.")
        if trends.is_prevalence:
            text = translate("report", "Latest: on {1}. Expected: on {3}.")
        report.flow.paragraph(text.format(*map(show_moment, (*trends.latest_span, *trends.expected_span))), quiet=True)
    if len(trends.regions) > _MOST_REGIONS:
        text = translate("report", "The table has the first {shown} of the {count} regions.")
        report.flow.paragraph(text.format(shown=_MOST_REGIONS, count=show_count(len(trends.regions))), quiet=True)


def _region_row(region: RegionTrend) -> list[str]:
    counts = (region.latest, region.expected, region.low, region.high)
    return [place_name(region.name), message_text(region.verdict), *map(show_count, counts)]


def rt(report: Report, _: Watch) -> None:
    """Rt over time, with the serial interval that the user chose."""
    found = report.fresh(RT)
    if found is None or not len(found.positions):
        return
    project = report.project
    chosen = report.runner.results.options(RT)
    days = chosen.get("days") or rt_window_of(project)
    mean, deviation = serial_interval_of(project)
    report.begin(translate("report", "Rt from the counts"), has_figure=True)
    latest = translate("report", "Over the last {days} days, Rt was {value} (95% interval: {low} to {high}).")
    value, low, high = (show_number(round(float(each[-1]), 2)) for each in (found.mean, found.lower, found.upper))
    report.flow.answer("", latest.format(days=days, value=value, low=low, high=high))
    report.warn(found.warnings)
    method = translate(
        "report",
        "Cori's method on {name}, over {days} days, with a serial interval of {mean} days (standard deviation {sd}).",
    ).format(
        name=series_label(project, chosen.get("series") or watched_data(project).name),
        days=days,
        mean=show_number(mean or 0),
        sd=show_number(deviation or 0),
    )
    report.figure(replace(rt_figure(project, found), source=method))
