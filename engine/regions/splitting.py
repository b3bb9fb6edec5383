"""One project → a project for each region of its file."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np

from engine.cancel import Watch
from engine.data.importer import Importer
from engine.data.quality import far_from_the_rest
from engine.data.recipe import Recipe
from engine.data.resampling import with_points
from engine.data.revision import extended
from engine.data.series import Series
from engine.data.timeline import moment_at, position_of
from engine.data.words import is_grand_total
from engine.maps.labels import parts_of
from engine.messages import InputError
from engine.project.data_edits import data_from, with_step
from engine.project.document import DataSet, Project, WaveSettings
from engine.project.edits import covering_data, with_fit, with_parameter, with_run
from engine.project.regions_file import RegionSettings
from engine.regions.identities import Identity, identities_of
from engine.regions.listing import LONGEST_NAME, MAX_REGIONS, Conditions, RegionTable

_FIRST_FEW = 10
_USUAL_POPULATIONS = ("N", "N0", "population", "população", "pop", "S0")


def population_parameter(project: Project) -> str | None:
    """The parameter that holds the population: by its role, or else by a usual name."""
    named = (name for name, entry in project.parameters.items() if entry.role == "population")
    return next(named, next((name for name in _USUAL_POPULATIONS if name in project.parameters), None))


class Splitter:
    """Reads a project's series for any region of one file: each by its own recipe, with the region replaced."""

    def __init__(
        self,
        project: Project,
        file: Path | None,
        column: str | None,
        watch: Watch,
        series: Sequence[DataSet] = (),
        importer: Importer | None = None,
    ) -> None:
        """`series` are read in place of the fitted ones. An `importer` that has the file open saves reading it."""
        self._data = list(series) or [project.data_set(target.data) for target in project.fit.targets]
        recipes = [data.recipe for data in self._data if data.recipe and data.recipe.file]
        if not self._data or len(recipes) < len(self._data):
            raise InputError("no-regions.no-file")
        if file is None and len({recipe.file for recipe in recipes}) > 1:
            raise InputError("no-regions.several-files")
        self._project = project
        self._importer = importer or Importer()
        self._watch = Watch(watch.cancel)
        self._recipes = [recipe.for_file(file) if file else recipe for recipe in recipes]
        self.file = self._recipes[0].file
        table = self._importer.table(self._recipes[0], watch)
        self.columns = [table.headings[index] for index in table.labels]
        guesses = [heading for heading, value in reversed(recipes[0].where) if value]
        if (row := recipes[0].row) is not None:
            guesses = [heading for heading in self.columns if self._has(heading, row)] + guesses
        candidates = [column] if column else guesses or self._importer.likeliest_group(self._recipes[0], watch)
        if not candidates:
            raise InputError("no-regions", path=self.file)
        index = table.index_of(candidates[0])
        self.column = table.headings[index]
        self._spellings_of_column = {
            heading for recipe in recipes for heading, _ in recipe.where if table.index_of(heading) == index
        }
        self._calendars: dict[Recipe, Series] = {}

    def _has(self, heading: str, label: str) -> bool:
        try:
            self._importer.read(replace(self._recipes[0], row=None, where=((heading, label),)), watch=self._watch)
        except InputError as error:
            return error.code not in ("no-matching-rows", "no-values")
        return True

    def regions(self) -> list[str]:
        """The labels in the column of regions, without totals and footnotes."""
        labels = self._importer.choices(self._for_all_regions(self._recipes[0]), self.column, self._watch)
        found = [label for label in labels if 0 < len(label) <= LONGEST_NAME and not is_grand_total(label)]
        if not 0 < len(found) <= MAX_REGIONS:
            raise InputError("no-regions.count", column=self.column, count=len(found), limit=MAX_REGIONS)
        return found

    def identities(self, labels: list[str]) -> list[Identity]:
        """Which place each label stands for, by all that the file says of it."""
        recipe = self._for_all_regions(self._recipes[0])
        table = RegionTable(self._importer.table(recipe, self._watch), recipe, self._watch)
        listing = table.listing(self.column)
        # Subtotals are left aside, so that a health region is not taken for the town that it is named after.
        places = [label for label in labels if label not in listing.others]
        found = {place.label: place for place in identities_of(places, listing.heading, listing.codes, listing.states)}
        return [found.get(label) or Identity(label, parts_of(label).code) for label in labels]

    def has_populations(self, labels: list[str]) -> bool:
        """Whether the file itself gives the population of its first regions."""
        for label in labels[:_FIRST_FEW]:
            with suppress(InputError):
                if self.data_for(((self.column, label),))[0].reporting.population:
                    return True
        return False

    def data_for(self, region: Conditions) -> tuple[DataSet, ...]:
        """Each series, read from the rows that meet a region's conditions."""
        return tuple(self._read(old, recipe, region) for old, recipe in zip(self._data, self._recipes, strict=True))

    def first_position(self) -> float:
        """Where the file's rows begin, over all of its regions."""
        return self._zeros_of(self._for_all_regions(self._recipes[0])).positions[0]

    def project_for(self, region: str, population: tuple[str, float] | None = None) -> Project:
        """The project with a region's counts, and with `population` as (parameter, people) if it is given.

        Its model starts at its own first case, unless the project fixes a start.
        """
        data = self.data_for(((self.column, region),))
        project = replace(self._project, data=data, title=region, fits=(), scenarios=(), waves=WaveSettings())
        project = replace(
            project, surveillance=replace(project.surveillance, population=None), regions=RegionSettings()
        )
        project = with_fit(project, targets=tuple(replace(each, point_weights=()) for each in project.fit.targets))
        series = data[0].series
        settings = project.fit
        positions = np.array(series.positions)
        first = -np.inf if settings.first is None else position_of(settings.first)
        last = np.inf if settings.last is None else position_of(settings.last)
        cases = positions[(positions >= first) & (positions <= last) & series.included & (np.array(series.values) > 0)]
        if not len(cases):
            raise InputError("region-without-cases")
        project = with_fit(project, first=moment_at(float(cases[0]), series.dated))
        end = self._project.timeline.positions(self._project.run.until)
        project = with_run(project, until=max(float(project.timeline.times(end)), project.run.every))
        if population:
            project = with_parameter(project, population[0], value=population[1], fit=False)
        return covering_data(project) if settings.last is None else project

    def _for_all_regions(self, recipe: Recipe) -> Recipe:
        return replace(
            recipe, row=None, where=tuple(pair for pair in recipe.where if pair[0] not in self._spellings_of_column)
        )

    def _zeros_of(self, recipe: Recipe) -> Series:
        if recipe not in self._calendars:
            reading = self._importer.read(recipe, "new", self._watch)
            series = reading.series
            positions = np.setdiff1d(np.array(series.positions)[~far_from_the_rest(series)], reading.strays)
            self._calendars[recipe] = with_points(series, positions, np.zeros(len(positions)))
        return self._calendars[recipe]

    def _read(self, old: DataSet, recipe: Recipe, region: Conditions) -> DataSet:
        """Conversions are repeated. Corrections and exclusions belong to the region that they were made in."""
        whole = self._for_all_regions(recipe)
        kind = (old.imported or old.series).kind
        where = tuple(dict.fromkeys([*whole.where, *region]))
        reading = self._importer.read(replace(whole, where=where), kind, self._watch)
        if recipe.count and kind == "new":  # a list of cases says nothing of the weeks after a region's last
            reading = replace(reading, series=extended(self._zeros_of(whole), reading.series))
        data = data_from(reading, old.name)
        for step in old.steps:
            if step.action.startswith(("to-", "fill")):
                data = with_step(data, step)
        return replace(data, source=old.source)
