"""A file of several regions: its rows, each with its place and population, and a project for any of them."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np

from engine.cancel import UNWATCHED, Watch
from engine.data.assembly import Reading
from engine.data.importer import Importer
from engine.data.recipe import Recipe
from engine.data.reporting import Total
from engine.data.resampling import with_points
from engine.data.timeline import TimeUnit
from engine.messages import InputError, Message, closest, note
from engine.project.data_edits import as_of_day, data_from
from engine.project.document import DataSet, ModelSettings, Project, RunSettings
from engine.project.regions_file import PopulationTable
from engine.project.saved_results import SavedResults
from engine.project.surveying import likely_disease, watched_data, with_day_of_data
from engine.project.titles import title_for
from engine.regions.identities import Identity, RowKind, identities_of, is_larger_place
from engine.regions.listing import Conditions, Listing, RegionTable
from engine.regions.population_lookup import populations_of, suits
from engine.regions.splitting import Splitter

_COMPARABLE_DAYS = 70
_FIRST_CASES = 10


class RegionRow(NamedTuple):
    """One label of the column of regions, before its counts are read."""

    name: str
    conditions: Conditions
    kind: RowKind
    identity: Identity
    population: float | None = None  # from a table of populations


@dataclass(frozen=True, eq=False)
class RegionReader:
    """Reads any region as the project's watched series was read. Without its `importer` it can go to a worker."""

    project: Project
    data: DataSet  # whose recipe has the conditions that hold for every region
    column: str
    is_own_file: bool
    numbers_in: TimeUnit | None
    neighbours: tuple[Total, ...]
    importer: Importer | None

    @cached_property
    def _splitter(self) -> Splitter:
        return Splitter(self.project, None, self.column, UNWATCHED, [self.data], self.importer)

    def project_for(self, row: RegionRow) -> Project:
        """The region's own project, as of the same day as the project that it comes from."""
        project = self.project
        (data,) = self._splitter.data_for(row.conditions)
        if _has_just_begun(data):
            data = _with_quiet_days(data, self._splitter.first_position())
        if self.neighbours and data.recipe and data.series.kind == "new" and row.kind == "place":
            reporting = replace(data.reporting, neighbours=self.neighbours)
            data = replace(data, recipe=replace(data.recipe, pool=self.column), reporting=reporting)
        if row.identity.unit:
            place = replace(data.reporting.place, name=row.identity.unit.name)
            data = replace(data, reporting=replace(data.reporting, place=place))
        credit = project.bulletin.source if self.is_own_file else ""
        own = Project(
            ModelSettings(""),
            RunSettings(1.0, numbers_in=self.numbers_in),
            data=(data,),
            title=title_for(data),
            disease=likely_disease(project),
            surveillance=replace(project.surveillance, series="", population=row.population),
            bulletin=replace(project.bulletin, source=credit, comments="", comments_until=None),
            regions=replace(project.regions, file=None, column=self.column),
        )
        reporting = watched_data(project).reporting
        # The file on disk may have been replaced by a newer one, which the project has not taken in.
        has_moved_on = self.is_own_file and data.reporting.as_of != reporting.as_of
        if reporting.as_of and data.series.dated and (reporting.as_of_from == "user" or has_moved_on):
            return with_day_of_data(own, reporting.as_of)
        return own


class RegionSource:
    """An open file of several regions. `rows` are in the order of the file, the places before the others."""

    def __init__(
        self,
        project: Project,
        file: Path | None,
        column: str | None,
        watch: Watch,
        remembered: Sequence[PopulationTable] = (),
    ) -> None:
        """`file` and `column` default to the project's. A `remembered` table serves where nothing has populations."""
        importer = Importer()
        watched = watched_data(project)
        own_file = watched.recipe.file if watched.recipe else None
        chosen_file = file or project.regions.file or own_file
        if chosen_file is None:
            raise InputError("no-regions.not-from-a-file")
        self.file = chosen_file
        is_own_file = own_file is not None and own_file.resolve() == chosen_file.resolve()
        self.data = watched
        numbers_in = None if watched.series.dated else project.timeline.numbers_in
        self.warnings: tuple[Message, ...] = ()
        if not is_own_file:
            reading = _read_other_file(importer, watched.recipe, chosen_file, watch)
            self.data = replace(data_from(reading, (reading.recipe.value or watched.name)[:60]), steps=())
            numbers_in = None if reading.series.dated else reading.numbers_in
            self.warnings = _about_other_file(self.data, watched, chosen_file)

        listing = self._listing(importer, column, project.regions.column, watch)
        self.warnings += listing.warnings
        self.rows = _rows_of(listing)
        self.populations = project.regions.populations
        self._find_populations(remembered)
        bare = replace(project, saved_results=SavedResults(), regions=replace(project.regions, populations=None))
        shared = replace(self.data, recipe=replace(listing.recipe, pool=listing.recipe.pool and None))
        is_pooled = listing.recipe.pool != "" and self.data.series.kind == "new"
        neighbours = importer.totals(replace(listing.recipe, pool=None), watch) if is_pooled else ()
        self.reader = RegionReader(bare, shared, self.column, is_own_file, numbers_in, neighbours, importer)

    @property
    def places(self) -> list[Identity]:
        """Those of its rows that are no subtotals."""
        return [row.identity for row in self.rows if row.kind == "place"]

    def project_for(self, region: str) -> Project:
        """The project of the row with that name, which carries the table of populations on."""
        rows = {row.name: row for row in self.rows}
        if region not in rows:
            raise InputError("no-such-region", name=region, path=self.file.name, guess=closest(region, rows))
        own = self.reader.project_for(rows[region])
        return replace(own, regions=replace(own.regions, populations=self.populations))

    def _listing(self, importer: Importer, asked: str | None, kept: str, watch: Watch) -> Listing:
        assert self.data.recipe is not None
        table = importer.table(self.data.recipe, watch)
        regions = RegionTable(table, self.data.recipe, watch)
        if not asked and kept:
            with suppress(InputError):  # the project may have been given counts of another layout since
                asked = table.headings[table.index_of(kept)]
        column = asked or regions.likeliest_column()
        if column is None:
            raise InputError("no-regions.one-place", path=self.file.name)
        self.column = table.headings[table.index_of(column)]
        self.columns = tuple(dict.fromkeys([*regions.columns, self.column]))
        listing = regions.listing(self.column)
        if len(listing.regions) < 2:
            raise InputError("no-regions.one-name", path=self.file.name, column=self.column)
        return listing

    def _find_populations(self, remembered: Sequence[PopulationTable]) -> None:
        places = self.places
        key = "populations-read"
        if self.populations is None and self.data.reporting.population is None:
            self.populations = next((table for table in remembered if suits(table, places)), None)
            key = "populations-remembered"
        if self.populations is None:
            return
        found = populations_of(places, self.populations)
        people = {name: number for name, number in found.items() if not isinstance(number, Message)}
        self.rows = [row._replace(population=people.get(row.name)) for row in self.rows]
        if people:
            self.warnings += (note(key, path=self.populations.source, column=self.populations.column),)


def _rows_of(listing: Listing) -> list[RegionRow]:
    places = identities_of(list(listing.regions), listing.heading, listing.codes, listing.states)
    units = [place.unit for place in places if place.unit]
    rows = []
    for place in places:
        kind: RowKind = "subtotal" if units and is_larger_place(place, units[0]) else "place"
        rows.append(RegionRow(place.label, listing.regions[place.label], kind, place))
    rows += [RegionRow(name, conditions, kind, Identity(name)) for name, (kind, conditions) in listing.others.items()]
    return rows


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
    recipes = [own.for_file(file), replace(own.for_file(file), where=(), row=None)] if own else []
    for recipe in recipes:
        try:
            return importer.read_for_analysis(recipe, None, watch)
        except InputError:
            continue
    return importer.read_for_analysis(Recipe(file), None, watch)


def _about_other_file(data: DataSet, watched: DataSet, file: Path) -> tuple[Message, ...]:
    """What it was read as, and whether the weekly update has left it behind."""
    what = note(f"outcome.{data.reporting.outcome}")
    remark = note("regions-other-file", path=file.name, what=what)
    if data.recipe and data.recipe.value:
        remark = note("regions-other-file.column", path=file.name, what=what, column=data.recipe.value)
    series = data.series
    end = series.period_ends(np.array(series.positions[-1:]))[0]
    if series.dated == watched.series.dated and end <= watched.series.positions[-1]:
        return note("regions-file-older", path=file.name, last=series.moments[-1]), remark
    return (remark,)
