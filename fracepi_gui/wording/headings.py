"""The headings of tables, and what they mean."""

from datetime import date

from PySide6.QtCore import QCoreApplication

from engine.data.timeline import position_of
from engine.forecasting.members import MEMBERS
from engine.project.document import Project
from engine.results.sheet import Cell
from engine.scenarios.report import Measure, Outcome, Outcomes
from engine.scenarios.sheets import cell_of
from fracepi_gui.wording.text import (
    edit_number,
    engine_text,
    show_date,
    show_moment,
    show_number,
    unit_names,
    variant_names,
)

translate = QCoreApplication.translate


def _headings() -> dict[str, str]:
    return {
        **{member.key: engine_text(member.name) for member in MEMBERS},
        **{str(memory): name for memory, name in variant_names().items()},
        "ahead": translate("headings", "Periods ahead"),
        "aicc": translate("headings", "AICc"),
        "all": translate("headings", "all"),
        "base": translate("headings", "base"),
        "coverage_50": translate("headings", "In the 50% band"),
        "coverage_95": translate("headings", "In the 95% band"),
        "ensemble": translate("headings", "ensemble"),
        "estimate": translate("headings", "Estimate"),
        "final_size": translate("headings", "Total when the run ends"),
        "free": translate("headings", "Fitted parameters"),
        "from": translate("headings", "From"),
        "icc": translate("headings", "ICC"),
        "loss": translate("headings", "Error"),
        "lower_50": translate("headings", "50% from"),
        "lower_95": translate("headings", "95% from"),
        "mae": translate("headings", "Mean miss"),
        "mape": translate("headings", "MAPE (share)"),
        "median": translate("headings", "Forecast"),
        "method": translate("headings", "Method"),
        "model": translate("headings", "Model"),
        "mse": translate("headings", "MSE"),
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
    return _headings()[key].format(unit=unit_names()[project.model.time_unit] if project else "")


def situation_heading(key: str) -> str:
    own = {
        "reported": translate("headings", "Reported"),
        "median": translate("headings", "Expected"),
        "per_100000": translate("headings", "Per 100,000"),
        "channel_limit": translate("headings", "Channel's limit"),
    }
    return own.get(key) or heading(key)


def explanation_of(text: str) -> str:
    """Of the heading that this one is or begins with."""
    explanations = {
        "aicc": translate("headings", "The error plus a price for each fitted parameter. Lower is better."),
        "coverage_50": translate("headings", "The share of later counts that the band held. It should be near 0.5."),
        "coverage_95": translate("headings", "The share of later counts that the band held. It should be near 0.95."),
        "icc": translate("headings", "ICC(A,1): 1 when curve and data coincide, 0 when they have nothing in common."),
        "loss": translate(
            "headings", "What the fit makes as small as it can. Compare it only on the same data and noise."
        ),
        "mae": translate("headings", "How far the forecast was from the count that followed, on average."),
        "mape": translate(
            "headings", "The mean difference as a share of each observation: 0.1 is 10%. Zeros are left out."
        ),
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
    return next((meaning for key, meaning in explanations.items() if f"{text} ".startswith(f"{names[key]} ")), "")


def measure_label(measure: Measure, project: Project) -> str:
    unit = unit_names()["day" if project.timeline.dated else project.timeline.numbers_in]
    return {
        "peak": heading("peak"),
        "height": heading("peak_height"),
        "end": translate("headings", "End"),
        "above": translate("headings", "Above capacity ({unit})"),
        "total": translate("headings", "{name}, in all"),
        "averted": translate("headings", "{name} averted"),
    }[measure.kind].format(name=measure.name, unit=unit)


def show_cell(cell: Cell) -> str:
    if isinstance(cell, date):
        return show_moment(cell)
    return cell if isinstance(cell, str) else "" if cell is None else show_number(cell)


def outcome_rows(outcomes: Outcomes) -> list[list[str]]:
    """For reading: the headings, then a row for each measure, with a column for each scenario."""
    project = outcomes.project

    def text(outcome: Outcome, measure: Measure) -> str:
        numbers = outcome.measures[measure], *outcome.intervals.get(measure, ())
        cells = [cell_of(measure, number, project.timeline.dated) for number in numbers]
        if measure.kind == "averted" and not outcome.name:
            return ""
        if cells[0] != cells[0]:
            return translate("headings", "not reached")
        value, *ends = (show_number(cell, 3) if isinstance(cell, float) else show_cell(cell) for cell in cells)
        if all(isinstance(cell, date) and cell.year == cells[0].year for cell in cells):  # type: ignore[union-attr]
            ends = [show_date(cell, "d MMM") for cell in cells[1:] if isinstance(cell, date)]
        if isinstance(cells[0], date) and not ends:
            days = position_of(cells[0]) - project.timeline.origin
            return translate("headings", "{date} (day {number})").format(date=value, number=edit_number(days))
        return f"{value} ({ends[0]} – {ends[1]})" if ends and cells[1] == cells[1] else value

    return [
        [heading("result"), *(outcome.name or heading("base") for outcome in outcomes.each)],
        *(
            [measure_label(measure, project), *(text(outcome, measure) for outcome in outcomes.each)]
            for measure in outcomes.measures
        ),
    ]
