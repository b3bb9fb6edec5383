"""One region's situation, cut down to its row of the table."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.messages import FracEpiError, Message, note
from engine.project.document import DataSet
from engine.project.surveying import population_of
from engine.regions.source import RegionReader, RegionRow
from engine.regions.workers import STOP
from engine.situation.analysis import Glance, glance_at
from engine.situation.region_report import RegionTrend
from engine.surveillance.quantiles import at_level, quantiles_of

OF_THE_READING = ("rows-added-up", "duplicate-dates")  # these change what a region's counts mean
_TOO_SILENT = 42  # days without reports, after which the situation gives no forecast either
_RECENT_STEPS = 26
_STRETCHES = 40  # over which counts are added up, to find the rows that are sums of others


class Assessed(NamedTuple):
    """What is kept of a region once it has been read and estimated. Its size does not depend on its series."""

    trend: RegionTrend
    sums: Floats = np.zeros(0)  # of its counts over the same stretches as every other region's; NaN where it has none
    last: float = math.nan  # the position of its last count
    latest_span: tuple[float, float] | None = None
    expected_span: tuple[float, float] | None = None
    step_length: float = 0.0
    step_days: float = 0.0
    warnings: tuple[Message, ...] = ()
    breaks_off: bool = False  # its last counts were raised, though nothing but their fall says that they are late


def assess_several(reader: RegionReader, rows: Sequence[RegionRow]) -> list[Assessed]:
    """A worker's task."""
    assessed = []
    for row in rows:
        STOP.check()
        assessed.append(assess(reader, row))
    return assessed


def assess(reader: RegionReader, row: RegionRow) -> Assessed:
    """A region that cannot be read or estimated costs none of the others."""
    unit = row.identity.unit
    bare = RegionTrend(row.name, kind=row.kind, code=row.identity.code, proper_name=unit.name if unit else "")
    bare = bare._replace(population=row.population or math.nan)
    try:
        own = reader.project_for(row)
        (data,) = own.data
        if _is_at_two_levels(data, reader.column):
            return Assessed(bare._replace(problem=note("region-two-levels")))
        bare = bare._replace(population=population_of(own) or math.nan)
        glance = glance_at(own)
    except FracEpiError as error:
        return Assessed(bare._replace(problem=error.detail))
    estimate = glance.estimate
    warnings = [warning for warning in data.warnings if warning.code in OF_THE_READING]
    if estimate.steps.source in ("usual", "entries"):
        warnings.append(note("regions-late-reports"))
    return Assessed(
        _answered(bare, glance),
        _sums(data, reader.data),
        data.series.positions[-1],
        glance.latest[:2],
        glance.outlook[:2],
        estimate.steps.counts.days / estimate.counts.days_in_unit,
        estimate.steps.counts.days,
        tuple(warnings),
        estimate.steps.source == "collapse",
    )


def _is_at_two_levels(data: DataSet, column: str) -> bool:
    """A town that has the label of the subtotal above it would be read as that subtotal."""
    return any(each.key == "subtotals-avoided" and each.arguments["column"] == column for each in data.warnings)


def _sums(data: DataSet, watched: DataSet) -> Floats:
    positions = watched.series.positions
    edges = positions[:: math.ceil(len(positions) / _STRETCHES)][1:]
    stretches = np.searchsorted(edges, data.series.positions, "right")
    sums = np.bincount(stretches, data.series.values, len(edges) + 1)
    return np.where(np.bincount(stretches, minlength=len(sums)) > 0, sums, np.nan)


def _answered(region: RegionTrend, glance: Glance) -> RegionTrend:
    estimate = glance.estimate
    steps = estimate.steps
    silent_days = steps.stalled * steps.counts.days
    if silent_days >= _TOO_SILENT:
        return region._replace(problem=note("region-silent", count=round(silent_days / 7)))
    latest = float(at_level(glance.latest.quantiles, 0.5))
    scale = 1.0
    if estimate.counts.series.kind == "prevalence":  # people who are present on several days must not be added up
        latest = float(np.median(estimate.recent[:, -1]))
        scale = estimate.counts.days / steps.counts.days
    levels = (0.5, 0.025, 0.975)
    expected, low, high = (float(at_level(glance.outlook.quantiles, level)) for level in levels)
    ahead = scale * quantiles_of(glance.ahead)
    forecast, forecast_low, forecast_high = (tuple(at_level(ahead, level).tolist()) for level in levels)
    completed = estimate.completed if steps.counts is estimate.counts else steps.completed
    rt, rt_low, rt_high = _rt_now(glance)
    trend = glance.trend
    return region._replace(
        direction=trend.direction,
        probability=math.nan if trend.probability is None else trend.probability,
        change=math.nan if trend.change is None else trend.change,
        latest=latest,
        incidence=1e5 * latest / region.population,
        expected=expected,
        low=low,
        high=high,
        rt=rt,
        rt_low=rt_low,
        rt_high=rt_high,
        zone=glance.standing.zone if glance.standing else "",
        periods_above=glance.standing.unbroken if glance.standing else 0,
        recent=tuple((scale * completed[-_RECENT_STEPS:]).tolist()),
        forecast=forecast,
        forecast_low=forecast_low,
        forecast_high=forecast_high,
    )


def _rt_now(glance: Glance) -> tuple[float, float, float]:
    """NaN unless it reaches the end of the counts."""
    rt = glance.rt
    if rt is None or rt.positions[-1] < glance.latest.last - (0 if rt.dated else 7) - 1e-6:
        return math.nan, math.nan, math.nan
    return float(rt.mean[-1]), float(rt.lower[-1]), float(rt.upper[-1])
