"""Where it is growing: the situation's trend and forecast for every region of a file."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.cancel import UNWATCHED, Watch
from engine.data.assembly import Reading
from engine.data.importer import Importer
from engine.data.recipe import Recipe
from engine.data.resampling import with_points
from engine.data.subtotals import sums_among
from engine.data.timeline import Moment, moment_at
from engine.messages import FracEpiError, InputError, Message, closest, note
from engine.project.data_edits import as_of_day, data_from
from engine.project.document import DataSet, ModelSettings, Project, RunSettings
from engine.project.surveying import likely_disease, watched_data, with_day_of_data
from engine.project.titles import title_for
from engine.regions.listing import RegionTable
from engine.regions.splitting import Splitter
from engine.situation.analysis import Glance, glance_at
from engine.situation.region_report import RegionTrend, RegionTrends
from engine.situation.report import Stretch
from engine.surveillance.quantiles import at_level

_TOO_SILENT = 42  # days without reports, after which the situation gives no forecast either
_COMPARABLE_DAYS = 70
_FIRST_CASES = 10
_MANY_REGIONS = 50  # among so many, some rise by chance
_OF_THE_READING = ("rows-added-up", "duplicate-dates")  # these change what a region's counts mean


class _Assessed(NamedTuple):
    """What is kept of a region once it has been read and estimated."""

    trend: RegionTrend
    positions: Floats = np.zeros(0)
    values: Floats = np.zeros(0)
    latest_span: tuple[float, float] | None = None
    expected_span: tuple[float, float] | None = None
    step_length: float = 0.0
    warnings: tuple[Message, ...] = ()


def region_trends(project: Project, file: Path | None, column: str | None, watch: Watch) -> RegionTrends:
    """Every region's trend. `file` defaults to that of the watched series, and `column` to the likeliest."""
    source = _RegionSource(project, file, column, watch.part(0.0, 0.1))
    assessed: list[_Assessed] = []
    for name in source.names:
        watch.reached(0.1 + 0.9 * len(assessed) / len(source.names))
        assessed.append(_assess(source, name))
    assessed, about_sums = _without_sums(assessed)
    latest_span, expected_span = _usual_spans(assessed)
    series = source.data.series
    usual = next((region for region in assessed if region.latest_span == latest_span), _Assessed(RegionTrend("")))
    trends = [_if_comparable(region, usual, series.dated) for region in assessed]
    return RegionTrends(
        file=source.file,
        column=source.column,
        columns=source.columns,
        regions=tuple(sorted(trends, key=_rank)),
        warnings=(*_about_regions(trends, assessed), *source.warnings, *about_sums),
        outcome=source.data.reporting.outcome,
        is_prevalence=series.kind == "prevalence",
        latest_span=_moments(latest_span, series.dated),
        expected_span=_moments(expected_span, series.dated),
    )


def region_project(
    project: Project, trends_file: Path | None, column: str | None, region: str, watch: Watch = UNWATCHED
) -> Project:
    """One region as a project of its own: its counts, title and population, the same disease, and no model."""
    return _RegionSource(project, trends_file, column, watch).project_for(region)


class _RegionSource:
    """An open file of several regions, from which each is read as the project's watched series was."""

    def __init__(self, project: Project, file: Path | None, column: str | None, watch: Watch) -> None:
        importer = Importer()
        watched = watched_data(project)
        own_file = watched.recipe.file if watched.recipe else None
        chosen_file = file or own_file
        if chosen_file is None:
            raise InputError("no-regions.not-from-a-file")
        self.file = chosen_file
        self._project = project
        self._is_own_file = own_file is not None and own_file.resolve() == chosen_file.resolve()
        self.data = watched
        self._numbers_in = None if watched.series.dated else project.timeline.numbers_in
        self.warnings: tuple[Message, ...] = ()
        if not self._is_own_file:
            reading = _read_other_file(importer, watched.recipe, chosen_file, watch)
            self.data = replace(data_from(reading, (reading.recipe.value or watched.name)[:60]), steps=())
            self._numbers_in = None if reading.series.dated else reading.numbers_in
            self.warnings = (_about_other_file(self.data, chosen_file),)

        assert self.data.recipe is not None
        table = importer.table(self.data.recipe, watch)
        regions = RegionTable(table, self.data.recipe, watch)
        column = column or regions.likeliest_column()
        if column is None:
            raise InputError("no-regions.one-place", path=chosen_file.name)
        self.column = table.headings[table.index_of(column)]
        self.columns = tuple(dict.fromkeys([*regions.columns, self.column]))
        listing = regions.listing(self.column)
        if len(listing.regions) < 2:
            raise InputError("no-regions.one-name", path=chosen_file.name, column=self.column)
        self._regions = listing.regions
        self.names = list(listing.regions)
        self.warnings += listing.warnings
        shared = replace(self.data, recipe=listing.recipe)
        self._splitter = Splitter(project, None, self.column, watch, [shared], importer)

    def project_for(self, region: str) -> Project:
        """The region's own project, as of the same day as the project that it comes from."""
        if region not in self._regions:
            raise InputError("no-such-region", name=region, path=self.file.name, guess=closest(region, self.names))
        (data,) = self._splitter.data_for(self._regions[region])
        if _has_just_begun(data):
            data = _with_quiet_days(data, self._splitter.first_position())
        own = Project(
            ModelSettings(""),
            RunSettings(1.0, numbers_in=self._numbers_in),
            data=(data,),
            title=title_for(data),
            disease=likely_disease(self._project),
            surveillance=replace(self._project.surveillance, series="", population=None),
        )
        reporting = watched_data(self._project).reporting
        # The file on disk may have been replaced by a newer one, which the project has not taken in.
        has_moved_on = self._is_own_file and data.reporting.as_of != reporting.as_of
        if reporting.as_of and data.series.dated and (reporting.as_of_from == "user" or has_moved_on):
            return with_day_of_data(own, reporting.as_of)
        return own


def _has_just_begun(data: DataSet) -> bool:
    """Daily bulletins list a town from its first few cases on. One that comes in with many had unlisted days."""
    series = data.imported or data.series
    is_short = series.positions[-1] - series.positions[0] < _COMPARABLE_DAYS
    return series.period == "day" and is_short and series.values[0] <= _FIRST_CASES


def _with_quiet_days(data: DataSet, earliest: float) -> DataSet:
    """Zeros before a region's first row, so that it is judged over the same weeks as the others."""
    series = data.imported or data.series
    quiet = np.arange(max(earliest, series.positions[-1] - _COMPARABLE_DAYS), series.positions[0])
    padded = with_points(series, np.append(quiet, series.positions), np.append(np.zeros(len(quiet)), series.values))
    return as_of_day(replace(data, imported=padded), data.reporting)


def _read_other_file(importer: Importer, own: Recipe | None, file: Path, watch: Watch) -> Reading:
    """By the project's recipe where that suits the file, with or without its conditions; else by guesses alone."""
    recipes = [replace(own, file=file), replace(own, file=file, where=(), row=None)] if own else []
    for recipe in recipes:
        try:
            return importer.read_for_analysis(recipe, None, watch)
        except InputError:
            continue
    return importer.read_for_analysis(Recipe(file), None, watch)


def _about_other_file(data: DataSet, file: Path) -> Message:
    what = note(f"outcome.{data.reporting.outcome}")
    if data.recipe and data.recipe.value:
        return note("regions-other-file.column", path=file.name, what=what, column=data.recipe.value)
    return note("regions-other-file", path=file.name, what=what)


def _assess(source: _RegionSource, name: str) -> _Assessed:
    """A region that cannot be read or estimated costs none of the others."""
    try:
        own = source.project_for(name)
        glance = glance_at(own)
    except FracEpiError as error:
        return _Assessed(RegionTrend(name, problem=error.detail))
    (data,) = own.data
    warnings = [warning for warning in data.warnings if warning.code in _OF_THE_READING]
    if glance.estimate.steps.source in ("usual", "entries"):
        warnings.append(note("regions-late-reports"))
    return _Assessed(
        _trend_from(name, glance),
        np.array(data.series.positions),
        np.array(data.series.values),
        _span_of(glance.latest),
        _span_of(glance.outlook),
        glance.estimate.steps.counts.days / glance.estimate.counts.days_in_unit,
        tuple(warnings),
    )


def _trend_from(name: str, glance: Glance) -> RegionTrend:
    estimate = glance.estimate
    trend = glance.trend
    silent_days = estimate.steps.stalled * estimate.steps.counts.days
    if silent_days >= _TOO_SILENT:
        return RegionTrend(name, problem=note("region-silent", count=round(silent_days / 7)))
    latest = float(at_level(glance.latest.quantiles, 0.5))
    if estimate.counts.series.kind == "prevalence":  # people who are present on several days must not be added up
        latest = float(np.median(estimate.recent[:, -1]))
    expected, low, high = (float(at_level(glance.outlook.quantiles, level)) for level in (0.5, 0.025, 0.975))
    probability = np.nan if trend.probability is None else trend.probability
    change = np.nan if trend.change is None else trend.change
    return RegionTrend(name, trend.direction, probability, change, latest, expected, low, high)


def _span_of(stretch: Stretch) -> tuple[float, float]:
    return stretch.first, stretch.last


def _moments(span: tuple[float, float] | None, dated: bool) -> tuple[Moment, Moment] | None:
    if span is None:
        return None
    last = span[1] if dated else float(np.floor(span[1] + 1e-6))
    return moment_at(span[0], dated), moment_at(last, dated)


def _without_sums(assessed: list[_Assessed]) -> tuple[list[_Assessed], list[Message]]:
    """A row such as "Brasil" among the states would head every list."""
    is_sum = sums_among([(region.positions, region.values) for region in assessed])
    sums = [region.trend.name for region, flag in zip(assessed, is_sum, strict=True) if flag]
    parts = [region for region, flag in zip(assessed, is_sum, strict=True) if not flag]
    return parts, [note("regions-sums", names=sums)] if sums else []


def _usual_spans(assessed: Sequence[_Assessed]) -> tuple[tuple[float, float] | None, tuple[float, float] | None]:
    """The latest stretch and the one ahead, as most regions have them."""
    spans = Counter((region.latest_span, region.expected_span) for region in assessed if region.latest_span)
    return max(spans, key=lambda pair: (spans[pair], pair), default=(None, None))


def _if_comparable(region: _Assessed, usual: _Assessed, dated: bool) -> RegionTrend:
    """Numbers that cover other days than the rest do must not stand in the same columns."""
    if usual.latest_span is None or region.latest_span is None:
        return region.trend
    if usual.latest_span[1] - region.latest_span[1] > 1.1 * usual.step_length:
        last = moment_at(float(region.positions[-1]), dated)
        return RegionTrend(region.trend.name, problem=note("region-behind", last=last))
    if region.step_length != usual.step_length:
        return RegionTrend(region.trend.name, problem=note("region-other-periods"))
    return region.trend


def _rank(region: RegionTrend) -> tuple[int, float]:
    """Cases decide and not percentages, so that a town that goes from one to three does not lead."""
    if region.problem:
        return 2, 0.0
    if region.direction == "rising":
        return 0, region.latest - region.expected
    return 1, -region.expected


def _about_regions(trends: Sequence[RegionTrend], assessed: Sequence[_Assessed]) -> Iterator[Message]:
    if failed := [region.name for region in trends if region.problem]:
        yield note("regions-failed", count=len(failed), names=failed)
    first_of_each: dict[str, Message] = {}
    for region in assessed:
        for warning in region.warnings:
            is_general = warning.code not in _OF_THE_READING
            shown = warning if is_general else note("regions-reading", name=region.trend.name, remark=warning)
            first_of_each.setdefault(warning.code, shown)
    yield from first_of_each.values()
    if len(trends) >= _MANY_REGIONS and any(region.direction == "rising" for region in trends):
        yield note("regions-by-chance")
