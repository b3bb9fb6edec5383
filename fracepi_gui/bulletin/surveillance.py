"""The appendix on the counts themselves: the situation's method, its forecast's record, and Rt."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QCoreApplication

from engine.answers.forecast import forecast_answer
from engine.answers.warnings import without_other_columns
from engine.cancel import Watch
from engine.project.surveying import rt_window_of, serial_interval_of, watched_data
from engine.situation.sheets import sheet_in_steps
from engine.situation.wording import details
from engine.store.analyses import RT, SITUATION
from engine.surveillance.channel import ChannelRule
from engine.surveillance.trend import SURE
from fracepi_gui.bulletin.blocks import Lead
from fracepi_gui.bulletin.report import Report
from fracepi_gui.plot.rt import rt_figure
from fracepi_gui.wording.headings import situation_heading
from fracepi_gui.wording.labels import series_label
from fracepi_gui.wording.text import sentences, show_number

translate = QCoreApplication.translate


def method(report: Report, watch: Watch) -> None:
    """How the first page's figures were made, with its whole table and the warnings that it left out."""
    if not report.project.data:
        return
    report.begin(translate("report", "Appendix: how the figures were made"))
    found = report.runner.result(SITUATION, watch)
    parts = [
        translate(
            "report",
            "Recent counts are completed for late reports, where those are expected. The forecast carries the recent "
            "growth on, slowing it as outbreaks usually slow, and includes the doubt about late reports. A trend is "
            "called when it is at least {percent}% likely.",
        ).format(percent=round(100 * SURE))
    ]
    if found.rt and (disease := found.project.disease):
        text = translate("report", "Rt is by Cori's method, with a serial interval of {days} days.")
        parts.append(text.format(days=show_number(disease.serial_mean, 3)))
    if found.channel:
        parts.append(_channel_rule(found.project.surveillance.channel, found.channel.years))
    report.outline.paragraph(" ".join(parts))
    report.outline.paragraph(sentences(details(found)))
    report.sheet(sheet_in_steps(found, situation_heading))
    report.keep_for_later(without_other_columns(found.warnings), translate("report", "Situation"))


def _channel_rule(rule: ChannelRule, years: Sequence[int]) -> str:
    text = translate("report", "The endemic channel's limit is the upper quartile of each period in {years}.")
    if rule.method == "mean":
        text = translate("report", "The endemic channel's limit is the mean plus 1.96 standard deviations, in {years}.")
    return text.format(years=", ".join(map(str, years)))


def forecast_record(report: Report, _: Watch) -> None:
    """How the situation's forecast has done from past dates."""
    found = report.fresh(SITUATION)
    if found is None:
        return
    report.begin(translate("report", "How far can the forecast be trusted?"))
    report.answer(forecast_answer(found.record, found.record.headline))
    report.outline.paragraph(sentences(found.record.warnings), quiet=True)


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
    report.outline.add(Lead("", latest.format(days=days, value=value, low=low, high=high), "plain"))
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
