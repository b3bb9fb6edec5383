"""Where it is growing: the situation of every region of a file."""

import os
from collections import Counter
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Any

import numpy as np

from engine.cancel import UNWATCHED, Instalments, Watch
from engine.data.subtotals import sums_among
from engine.data.timeline import Moment, moment_at
from engine.messages import Message, note
from engine.project.document import Project
from engine.project.regions_file import PopulationTable
from engine.project.surveying import likely_disease
from engine.regions.source import RegionRow, RegionSource
from engine.regions.workers import in_processes
from engine.situation.region_ranking import ranked
from engine.situation.region_report import RegionTrend, RegionTrends
from engine.situation.region_rows import OF_THE_READING, Assessed, assess, assess_several

_MANY_REGIONS = 50  # among so many, some rise by chance
_WORTH_PROCESSES = 200  # regions; fewer are done before a process has started
_MOST_WORKERS = 6  # each holds the file's columns
_IN_A_TASK = 12
_LONGEST_CLASSED_STEP = 7  # days; the classes of incidence are for four weeks


@dataclass(frozen=True)
class _SoFar(RegionTrends):
    """A partial answer, with what a later run needs to go on from it."""

    assessed: tuple[Assessed, ...] = ()
    stamp: object = None  # of the file and the populations that it was read with


def region_trends(
    project: Project,
    file: Path | None,
    column: str | None,
    watch: Watch,
    *,
    remembered: Sequence[PopulationTable] = (),
    unfinished: RegionTrends | None = None,
) -> RegionTrends:
    """Every region's situation. `file` and `column` default to the project's, and then to the likeliest.

    The rows so far are offered to `watch`. Given back as `unfinished`, for the same project, they are not done again.
    """
    source = RegionSource(project, file, column, watch.part(0.0, 0.05), remembered)
    status = source.file.stat()
    stamp = status.st_mtime_ns, status.st_size, source.populations
    earlier = unfinished.assessed if isinstance(unfinished, _SoFar) and unfinished.stamp == stamp else ()
    done = {region.trend.name: region for region in earlier}

    def so_far() -> RegionTrends:
        assessed = tuple(done.values())
        return _SoFar(**_fields_of(_trends(project, source, assessed)), assessed=assessed, stamp=stamp)

    # The largest places come first, so that an answer that is cut short has most of the people.
    pending = [row for row in source.rows if row.name not in done]
    pending.sort(key=lambda row: (row.kind != "place", -(row.population or 0)))
    instalments = Instalments(watch)
    with closing(_assessed(source, pending, watch)) as results:
        for region in results:
            done[region.trend.name] = region
            if len(done) < len(source.rows):
                instalments.offer(so_far)
            watch.reached(0.05 + 0.95 * len(done) / len(source.rows))
    return _trends(project, source, _with_sums_marked([done[row.name] for row in source.rows]))


def region_project(
    project: Project, trends_file: Path | None, column: str | None, region: str, watch: Watch = UNWATCHED
) -> Project:
    """One region as a project of its own: its counts, title and population, the same disease, and no model."""
    return RegionSource(project, trends_file, column, watch).project_for(region)


def _assessed(source: RegionSource, rows: list[RegionRow], watch: Watch) -> Generator[Assessed, None, None]:
    """The first is always done here, which compiles the nowcast once for all the workers."""
    here = rows if len(rows) < _WORTH_PROCESSES else rows[:1]
    for row in here:
        yield assess(source.reader, row)
    if len(here) == len(rows):
        return
    tasks = (rows[start : start + _IN_A_TASK] for start in range(len(here), len(rows), _IN_A_TASK))
    workers = min(os.cpu_count() or 1, _MOST_WORKERS)
    reader = replace(source.reader, importer=None)
    with closing(in_processes(assess_several, reader, tasks, workers, watch.cancel)) as results:
        for several in results:
            yield from several


def _trends(project: Project, source: RegionSource, assessed: Sequence[Assessed]) -> RegionTrends:
    series = source.data.series
    outcome = source.data.reporting.outcome
    usual = _usual(assessed)
    disease = likely_disease(project)
    is_of_cases = outcome == "cases" and series.kind != "prevalence" and usual.step_days <= _LONGEST_CLASSED_STEP
    has_classes = disease is not None and disease.vector > 0 and is_of_cases
    trends = RegionTrends(
        file=source.file,
        column=source.column,
        columns=source.columns,
        regions=ranked([_if_comparable(region, usual, series.dated) for region in assessed], has_classes=has_classes),
        warnings=(),
        outcome=outcome,
        is_prevalence=series.kind == "prevalence",
        latest_span=_moments(usual.latest_span, series.dated),
        expected_span=_moments(usual.expected_span, series.dated),
        waiting=len(source.rows) - len(assessed),
        populations=source.populations,
    )
    ranking = note("regions-ranking.classes" if has_classes else "regions-ranking")
    return replace(trends, warnings=(*_about_regions(trends, assessed), *source.warnings, ranking))


def _moments(span: tuple[float, float] | None, dated: bool) -> tuple[Moment, Moment] | None:
    if span is None:
        return None
    last = span[1] if dated else float(np.floor(span[1] + 1e-6))
    return moment_at(span[0], dated), moment_at(last, dated)


def _with_sums_marked(assessed: list[Assessed]) -> list[Assessed]:
    """A row that only its numbers show to be a sum of others would head every list."""
    places = [region for region in assessed if region.trend.kind == "place"]
    stretches = [np.flatnonzero(~np.isnan(region.sums)) for region in places]
    is_sum = sums_among([(own.astype(np.float64), each.sums[own]) for own, each in zip(stretches, places, strict=True)])
    sums = {region.trend.name for region, flag in zip(places, is_sum, strict=True) if flag}
    return [
        region._replace(trend=region.trend._replace(kind="subtotal")) if region.trend.name in sums else region
        for region in assessed
    ]


def _usual(assessed: Sequence[Assessed]) -> Assessed:
    """A region whose latest stretch and the one ahead are those that most regions have."""
    answered = [region for region in assessed if region.latest_span]
    spans = Counter((region.latest_span, region.expected_span) for region in answered)

    def merit(region: Assessed) -> tuple[int, object, object]:
        return spans[region.latest_span, region.expected_span], region.latest_span, region.expected_span

    return max(answered, key=merit, default=Assessed(RegionTrend("")))


def _if_comparable(region: Assessed, usual: Assessed, dated: bool) -> RegionTrend:
    """Numbers that cover other days than the rest do must not stand in the same columns."""
    if usual.latest_span is None or region.latest_span is None:
        return region.trend
    if usual.latest_span[1] - region.latest_span[1] > 1.1 * usual.step_length:
        return region.trend.unanswered(note("region-behind", last=moment_at(region.last, dated)))
    if region.step_length != usual.step_length:
        return region.trend.unanswered(note("region-other-periods"))
    return region.trend


def _about_regions(trends: RegionTrends, assessed: Sequence[Assessed]) -> Iterator[Message]:
    places = trends.places
    if trends.is_partial:
        yield note("regions-partial", count=trends.done, total=trends.total)
    if failed := [region.shown_name for region in places if region.problem]:
        yield note("regions-failed", count=len(failed), names=failed)
    lacking = [region.shown_name for region in places if np.isnan(region.population)]
    if lacking and len(lacking) == len(places):
        yield note("regions-without-population.all")
    elif lacking:
        yield note("regions-without-population", count=len(lacking), names=lacking)
    breaking_off = {region.trend.name for region in assessed if region.breaks_off}
    if raised := [region.shown_name for region in places if region.name in breaking_off and not region.problem]:
        yield note("regions-late-reports.collapse", count=len(raised), names=raised)
    first_of_each: dict[str, Message] = {}
    for region in assessed:
        for warning in region.warnings if region.trend.kind == "place" else ():
            is_general = warning.code not in OF_THE_READING
            shown = warning if is_general else note("regions-reading", name=region.trend.name, remark=warning)
            first_of_each.setdefault(warning.code, shown)
    yield from first_of_each.values()
    if len(places) >= _MANY_REGIONS and any(region.direction == "rising" for region in places):
        yield note("regions-by-chance")


def _fields_of(trends: RegionTrends) -> dict[str, Any]:
    return {field.name: getattr(trends, field.name) for field in fields(trends)}
