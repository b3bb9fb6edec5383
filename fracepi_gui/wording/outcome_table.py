"""The table of the scenarios' outcomes, for reading."""

import math
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from PySide6.QtCore import QCoreApplication

from engine.answers.phrases import counts_people, moment_of, rounded_time
from engine.data.timeline import position_of
from engine.messages import note
from engine.project.document import Project
from engine.project.labels import capitalised
from engine.scenarios.report import Measure, Outcome, Outcomes, counted_from
from engine.scenarios.sheets import cell_of
from fracepi_gui.wording.headings import heading, measure_label
from fracepi_gui.wording.text import (
    edit_number,
    message_text,
    show_count,
    show_date,
    show_number,
)

translate = QCoreApplication.translate


def outcome_heading(key: str) -> str:
    """The heading of a column in the sheets of outcomes and of intervals."""
    own = {
        "without_memory": translate("headings", "Without memory"),
        "rests_on_assumed": translate("headings", "Not from the data: rests on"),
    }
    return own.get(key) or heading(key)


def classical_name(name: str) -> str:
    """What a scenario's counterpart without memory is called."""
    return message_text(note("without-memory", name=name))


def table_notes(outcomes: Outcomes) -> str:
    """What the table's columns without memory are, and what its word "assumed" means."""
    notes = [message_text(each) for each in outcomes.assumptions if each.key.startswith("assumes.classical")]
    shown = [names for outcome in outcomes.each for key, names in outcome.rests_on.items() if key in outcomes.measures]
    if names := list(dict.fromkeys(name for each in shown for name in each)):
        notes.append(message_text(note("not-informed.table", names=names)))
    return " ".join(notes)


def outcome_rows(outcomes: Outcomes) -> list[list[str]]:
    """The scenarios' table for reading: the headings, then a row for each measure, with a column for each scenario.

    A fractional scenario is followed by its counterpart without memory.
    """
    columns = []
    for outcome in outcomes.each:
        name = outcome.name or capitalised(heading("base"))
        columns.append((name, outcome))
        if classical := outcomes.without_memory(outcome):
            columns.append((classical_name(name), replace(classical, rests_on=outcome.rests_on)))
    rows = [[heading("result"), *(name for name, _ in columns)]]
    for measure in outcomes.measures:
        cells = [_outcome_text(outcomes, outcome, measure) for _, outcome in columns]
        rows.append([measure_label(measure, outcomes.project), *cells])
    return rows


def _outcome_text(outcomes: Outcomes, outcome: Outcome, measure: Measure) -> str:
    if measure.kind == "averted" and not outcome.name:
        return ""
    text = _value_text(outcomes, outcome, measure)
    return translate("headings", "{value} (assumed)").format(value=text) if measure in outcome.rests_on else text


def _value_text(outcomes: Outcomes, outcome: Outcome, measure: Measure) -> str:
    value = outcome.measures.get(measure, math.nan)
    if math.isnan(value):
        return translate("headings", "not reached")
    ends = outcome.intervals.get(measure, ())
    if any(map(math.isnan, ends)):
        ends = ()
    if measure.kind in ("peak", "end"):
        return _time_text(outcomes.project, measure, value, ends)
    return _with_interval(*(_amount_text(outcomes, measure, number) for number in (value, *ends)))


def _amount_text(outcomes: Outcomes, measure: Measure, value: float) -> str:
    largest = float(outcomes.each[0].curve[1].max(initial=0.0))
    if measure.kind == "above" or counts_people(outcomes.project, largest):
        return show_count(value)
    return show_number(value, 3)


def _time_text(project: Project, measure: Measure, position: float, ends: Sequence[float]) -> str:
    cell, *limits = (cell_of(measure, each, project.timeline.dated) for each in (position, *ends))
    if not isinstance(cell, date):
        is_end = measure.kind == "end"
        numbers = [show_number(rounded_time(each, is_end)) for each in ends]
        return _with_interval(message_text(moment_of(project, position, is_end=is_end)), *numbers)
    days = [limit for limit in limits if isinstance(limit, date)]
    layout = "d MMM" if all(day.year == cell.year for day in days) else "d MMM yyyy"
    if days or counted_from(project) is not None:
        return _with_interval(show_date(cell), *(show_date(day, layout) for day in days))
    number = edit_number(position_of(cell) - project.timeline.origin)
    return translate("headings", "{date} (day {number})").format(date=show_date(cell), number=number)


def _with_interval(value: str, *ends: str) -> str:
    if len(ends) != 2:
        return value
    return translate("headings", "{value} ({low} to {high})").format(value=value, low=ends[0], high=ends[1])
