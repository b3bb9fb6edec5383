"""The headings of tables, and what they mean."""

from datetime import date
from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication

from engine.answers.phrases import moment_of
from engine.forecasting.members import MEMBERS
from engine.project.document import Project
from engine.project.labels import capitalised
from engine.results.sheet import Cell
from engine.scenarios.report import Measure, counted_from
from fracepi_gui.wording.labels import output_label, series_label
from fracepi_gui.wording.text import (
    message_text,
    show_moment,
    show_number,
    unit_names,
    variant_names,
)

if TYPE_CHECKING:
    from pandas import DataFrame

translate = QCoreApplication.translate


def _headings() -> dict[str, str]:
    return {
        **{member.key: message_text(member.name) for member in MEMBERS},
        **{str(memory): name for memory, name in variant_names().items()},
        "ahead": translate("headings", "Periods ahead"),
        "aicc": translate("headings", "AICc"),
        "all": translate("headings", "all"),
        "base": translate("headings", "base"),
        "coverage_50": translate("headings", "In the 50% band"),
        "coverage_95": translate("headings", "In the 95% band"),
        "without-model": translate("headings", "ensemble without my model"),
        "share": translate("headings", "Its part"),
        "ensemble": translate("headings", "ensemble"),
        "estimate": translate("headings", "Estimate"),
        "final_size": translate("headings", "Total when the run ends"),
        "free": translate("headings", "Fitted parameters"),
        "from": translate("headings", "From"),
        "held_out": translate("headings", "Forecast off by"),
        "icc": translate("headings", "Agreement (ICC)"),
        "loss": translate("headings", "Error"),
        "lower_50": translate("headings", "50% from"),
        "lower_95": translate("headings", "95% from"),
        "mae": translate("headings", "Mean miss"),
        "mape": translate("headings", "Mean miss as a share (MAPE)"),
        "median": translate("headings", "Forecast"),
        "method": translate("headings", "Method"),
        "model": translate("headings", "Model"),
        "mse": translate("headings", "Mean squared miss (MSE)"),
        "origins": translate("headings", "Tries"),
        "parameter": translate("headings", "Parameter"),
        "peak": translate("headings", "Peak"),
        "peak_height": translate("headings", "Peak height"),
        "peak_time": translate("headings", "Peak after ({unit})"),
        "period": translate("headings", "Period starting"),
        "picture": translate("headings", "Figure"),
        "points": translate("headings", "Points"),
        "population": translate("headings", "Population"),
        "r0": translate("headings", "R0"),
        "region": translate("headings", "Region"),
        "relative_wis": translate("headings", "Relative score"),
        "remarks": translate("headings", "Warnings"),
        "result": translate("headings", "Result"),
        "rt": translate("headings", "Rt"),
        "scenario": translate("headings", "Scenario"),
        "series": translate("headings", "Series"),
        "to": translate("headings", "To"),
        "upper_50": translate("headings", "50% to"),
        "upper_95": translate("headings", "95% to"),
        "wave": translate("headings", "Wave"),
        "weight": translate("headings", "Weight"),
        "when": translate("headings", "When"),
        "window_end": translate("headings", "Window ending"),
        "wis": translate("headings", "Score (WIS)"),
    }


def heading(key: str, project: Project | None = None) -> str:
    """The heading of a sheet's column, by its key. The project gives the unit of time."""
    return _headings()[key].format(unit=unit_names()[project.model.time_unit] if project else "")


def with_series_labels(sheet: "DataFrame", project: Project) -> "DataFrame":
    """The sheet with each series's label in place of its name. Where there is only one series, it is not named."""
    measures = [heading(key) for key in ("mse", "mape", "icc")]
    names = [data.name for data in project.data if any(f"{measure} {data.name}" in sheet for measure in measures)]
    shown = {
        f"{measure} {name}": measure if len(names) == 1 else f"{measure} · {series_label(project, name)}"
        for measure in measures
        for name in names
    }
    return sheet.rename(columns=shown)


def situation_heading(key: str) -> str:
    """The heading of a column of the situation's sheet."""
    own = {
        "week": translate("headings", "7 days from"),
        "week_mean": translate("headings", "Mean of 7 days from"),
        "reported": translate("headings", "Reported"),
        "median": translate("headings", "Expected"),
        "per_100000": translate("headings", "Per 100,000"),
        "channel_limit": translate("headings", "Channel's limit"),
    }
    return own.get(key) or heading(key)


def explanation_of(text: str) -> str:
    """What a heading means, or the heading that it begins with. Empty if it needs no explaining."""
    explanations = {
        "aicc": translate("headings", "The error plus a price for each fitted parameter. Lower is better."),
        "share": translate("headings", "Its part in the latest forecast. It follows how well it has done."),
        "coverage_50": translate("headings", "The share of later counts that the band held. It should be near 50%."),
        "coverage_95": translate("headings", "The share of later counts that the band held. It should be near 95%."),
        "held_out": translate(
            "headings", "The share of the last quarter of the counts that it missed, when fitted without them."
        ),
        "icc": translate("headings", "ICC(A,1): 1 when curve and data coincide, 0 when they have nothing in common."),
        "loss": translate(
            "headings", "What the fit makes as small as it can. Compare it only on the same data and noise."
        ),
        "mae": translate("headings", "How far the forecast was from the count that followed, on average."),
        "mape": translate("headings", "The mean difference as a share of each observation. Zeros are left out."),
        "mse": translate("headings", "The mean of the squared differences between curve and data. Lower is better."),
        "r0": translate("headings", "How many people one case infects when nobody is immune."),
        "relative_wis": translate("headings", "Below 1 is better than repeating the last count; above 1 is worse."),
        "rt": translate("headings", "How many people one case infects at that time. Above 1, the outbreak grows."),
        "weight": translate("headings", "This model's share of the support, among those compared."),
        "wis": translate(
            "headings", "The weighted interval score: it grows with misses and with wide bands. Lower is better."
        ),
    }
    names = _headings()
    matching = [key for key in explanations if f"{text} ".startswith(f"{names[key]} ")]
    if not matching:
        return ""
    return explanations[max(matching, key=lambda key: len(names[key]))]


def measure_label(measure: Measure, project: Project) -> str:
    """The heading of a row of the scenarios' table. It says from when it counts, if not from the run's start."""
    unit = unit_names()["day" if project.timeline.dated else project.timeline.numbers_in]
    name = output_label(project, measure.name) if measure.name else ""
    whole_run = {
        "peak": translate("headings", "Peak"),
        "height": translate("headings", "Peak height"),
        "end": translate("headings", "End of the outbreak"),
        "above": translate("headings", "Time over capacity ({unit})"),
        "total": translate("headings", "{name}, in all"),
        "averted": translate("headings", "{name}, averted"),
    }
    ahead = {
        "peak": translate("headings", "Peak from {day} on"),
        "total": translate("headings", "{name} from {day} on"),
    }
    start = counted_from(project)
    if start is not None and measure.kind in ahead:
        day = message_text(moment_of(project, start))
        return capitalised(ahead[measure.kind].format(name=name, day=day))
    return capitalised(whole_run[measure.kind].format(name=name, unit=unit))


def show_cell(cell: Cell) -> str:
    """A cell of a sheet, for reading."""
    if cell is None:
        return ""
    if isinstance(cell, date):
        return show_moment(cell)
    return cell if isinstance(cell, str) else show_number(cell)
