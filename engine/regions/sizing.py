"""Gives the user's model the size of each region of a batch."""

from collections.abc import Sequence
from pathlib import Path

from engine.cancel import Watch
from engine.data.timeline import date_at
from engine.fitting.proposal import resized
from engine.messages import InputError, Message, note
from engine.project.document import Project
from engine.project.edits import with_parameter
from engine.project.regions_file import PopulationTable
from engine.regions.population_lookup import populations_of, suits
from engine.regions.population_sheets import table_in
from engine.regions.splitting import Splitter, population_parameter


class Sizing:
    """A fixed population is that of the region for which the project was made, so no other is ever fitted with it."""

    def __init__(self, project: Project, parameter: str | None) -> None:
        self._project = project
        self._parameter = parameter or population_parameter(project)
        self._populations: dict[str, float | Message] = {}
        self._is_known = False  # some source has populations, so that a region without one fails

    def find_populations(
        self,
        splitter: Splitter,
        names: list[str],
        chosen: tuple[Path | None, str | None],
        remembered: Sequence[PopulationTable],
        watch: Watch,
    ) -> list[Message]:
        """Looks in the `chosen` file and column, the project's table, the counts' file, and the remembered tables.

        A population that the user lets be fitted is replaced only from the chosen file. Returns what to say of it.
        """
        project = self._project
        path, column = chosen
        if self._parameter is None:
            if path:
                raise InputError("no-population-parameter")
            return []
        entry = project.parameter(self._parameter)
        if not path and (entry.fit or entry.value == 1):  # a model in shares of one suits every region
            return []
        places = splitter.identities(names)
        table = project.regions.populations
        key = "populations-read"
        self._is_known = True
        if path:
            day = date_at(project.timeline.origin) if project.timeline.dated else None
            table = table_in(path, column, day.year if day else None, places, watch)
        elif table is None or all(isinstance(each, Message) for each in populations_of(places, table).values()):
            if splitter.file and splitter.has_populations(names):
                return [note("populations-read.own-file", path=splitter.file.name)]
            table = next((each for each in remembered if suits(each, places)), None)
            key = "populations-remembered"
        if table is None:
            self._is_known = False
            return [note("one-population.estimated", name=self._parameter)]
        self._populations = populations_of(places, table)
        return [note(key, path=table.source, column=table.column)]

    def sized(self, own: Project, region: str) -> tuple[Project, float | None]:
        """A region's project with its population, and with bounds that suit its counts; and that population."""
        name = self._parameter
        if name is None:
            return resized(own), None
        if self._is_known:
            found = self._populations.get(region, note("population-missing", name=region))
            if isinstance(found, Message):
                if not (in_file := own.data[0].reporting.population):
                    raise InputError(found.key, **found.arguments)
                found = in_file
            return resized(with_parameter(own, name, value=found, fit=False)), found
        entry = own.parameter(name)
        if entry.fit or entry.value == 1:
            return resized(own), None
        return resized(with_parameter(own, name, role="population", fit=True)), None
