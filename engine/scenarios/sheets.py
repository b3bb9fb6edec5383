"""Scenarios as sheets."""

import math
from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from engine.comparison.sheets import Naming
from engine.data.timeline import moment_at
from engine.results.sheet import Cell, from_columns, from_rows
from engine.scenarios.report import Measure, Outcomes

if TYPE_CHECKING:
    from pandas import DataFrame


def cell_of(measure: Measure, value: float, dated: bool) -> Cell:
    """A measure as a sheet's cell. A dated peak is the nearest day, and an end the first whole day after it."""
    if math.isnan(value) or not dated or measure.kind not in ("peak", "end"):
        return value
    return moment_at(float(math.ceil(value) if measure.kind == "end" else round(value)), True)


def outcome_records(outcomes: Outcomes, name: Naming, label: Callable[[Measure], str]) -> list[dict[str, Cell]]:
    """A row for each scenario and measure, with its 95% interval.

    A fractional model adds the result without memory. Where the data cannot inform some result, a last column names
    the parameters that it rests on.
    """
    rows = []
    dated = outcomes.project.timeline.dated
    for outcome in outcomes.each:
        classical = outcomes.without_memory(outcome)
        for measure, value in outcome.measures.items():
            if measure not in outcomes.measures or (measure.kind == "averted" and not outcome.name):
                continue
            numbers = [value, *outcome.intervals.get(measure, (math.nan, math.nan))]
            if classical:
                numbers.append(classical.measures.get(measure, math.nan))
            cells = (cell_of(measure, number, dated) for number in numbers)
            rests_on = ", ".join(outcome.rests_on.get(measure, ())) or None
            rows.append((outcome.name or name("base"), label(measure), *cells, rests_on))
    keys = _keys_of(outcomes)
    return [dict(zip(keys, row, strict=False)) for row in rows]


def outcomes_sheet(outcomes: Outcomes, name: Naming, label: Callable[[Measure], str]) -> "DataFrame":
    """The same as a sheet."""
    rows = [list(record.values()) for record in outcome_records(outcomes, name, label)]
    return from_rows(map(name, _keys_of(outcomes)), rows)


def _keys_of(outcomes: Outcomes) -> list[str]:
    keys = ["scenario", "result", "estimate", "lower_95", "upper_95"]
    if outcomes.classical:
        keys.append("without_memory")
    if any(outcome.rests_on for outcome in outcomes.each):
        keys.append("rests_on_assumed")
    return keys


def curves_sheet(outcomes: Outcomes, name: Naming) -> "DataFrame":
    """Each scenario's watched curve with its band and its classical counterpart, at the run's output times."""
    project = outcomes.project
    positions = outcomes.each[0].curve[0]
    times = np.arange(0.0, project.run.until * (1 + 1e-12), project.run.every)
    wanted = project.timeline.positions(times)
    wanted = wanted[wanted <= positions.max(initial=-np.inf) + 1e-9]
    columns = [(name("when"), [moment_at(position, project.timeline.dated) for position in wanted.tolist()])]
    for outcome in outcomes.each:
        title = outcome.name or name("base")
        curves = {title: outcome.curve[1]}
        if outcome.band:
            curves |= {
                f"{title}: {name('lower_95')}": outcome.band.lower,
                f"{title}: {name('upper_95')}": outcome.band.upper,
            }
        if classical := outcomes.without_memory(outcome):
            curves[f"{title}: {name('without_memory')}"] = classical.curve[1]
        columns += [
            (heading, np.interp(wanted, positions, y).tolist() if len(wanted) else []) for heading, y in curves.items()
        ]
    return from_columns(columns)
