"""Putting new counts in place of a project's own, so that nothing of the old place stays behind unnoticed."""

import math
from dataclasses import replace

from engine.model.syntax import names_in
from engine.project.capacity import beds_of
from engine.project.data_edits import with_data, with_proposed_loss
from engine.project.document import DataSet, OutlookSettings, Project
from engine.project.edits import model_of, with_parameter, with_view
from engine.project.library import without_levels
from engine.project.same_place import is_same_place
from engine.project.surveying import watched_data, with_disease, with_surveillance
from engine.regions.splitting import population_parameter
from engine.situation.season import has_season_model

_STAND_IN_POPULATION = 1e6
_STAND_IN_MULTIPLE = 1000  # of the counts, so that the susceptible do not run out


def is_of_another_place(project: Project, data: DataSet) -> bool:
    """Whether the project was made for counts that these do not evidently continue, even if it no longer has them."""
    if project.data:
        return not is_same_place(watched_data(project), data)
    return bool(project.awaited or project.fit.first is not None or project.surveillance.population)


def asks_for_population(project: Project, data: DataSet) -> bool:
    """Whether the model has a population that these counts call into question."""
    return population_parameter(project) is not None and (not project.data or is_of_another_place(project, data))


def values_left_to_check(project: Project) -> list[str]:
    """The fixed values and tables that may belong to a place, and that new counts cannot set."""
    model = model_of(project)
    if model is None:
        return []
    names = [name.text for initial in model.initial.values() for name in names_in(initial)]
    fixed = [
        name
        for name, entry in project.parameters.items()
        if name in names and name != population_parameter(project) and not entry.fit and entry.role is None
    ]
    if beds := beds_of(project):
        fixed.append(beds.parameter)
    return [*fixed, *(table.name for table in project.tables)]


def with_new_counts(project: Project, data: DataSet, title: str, population: float | None = None) -> Project:
    """The project with these counts alone. Counts of the same place leave its title and assumptions as they are.

    For another place the model stays, and is sized again, which imports the solvers.
    """
    changed = with_proposed_loss(with_data(project, data, alone=True))
    if project.data and not is_of_another_place(project, data):
        changed = replace(changed, disease=project.disease, title=project.title or title)
        return replace(changed, surveillance=replace(project.surveillance, series=""))
    if population != data.reporting.population:
        changed = with_surveillance(changed, population=population)
    changed = replace(changed, title=title)
    population = population or data.reporting.population
    if is_of_another_place(project, data):
        return _sized_again(with_disease(_without_the_old_place(changed), changed.disease), population)
    name = population_parameter(project)
    if name and population and population != project.parameters[name].value:
        changed = _sized_again(changed, population)
    return replace(changed, disease=changed.disease or project.disease)


def _without_the_old_place(project: Project) -> Project:
    outlook = project.outlook
    return replace(
        with_view(project, shown=(), hidden=()),
        notes="",
        bulletin=replace(project.bulletin, comments="", comments_until=None, source=""),
        fits=(),
        scenarios=(),
        outlook=OutlookSettings(bands=outlook.bands, horizon=outlook.horizon, origins=outlook.origins),
        parameters={name: without_levels(entry) for name, entry in project.parameters.items()},
    )


def _sized_again(project: Project, population: float | None) -> Project:
    """Where the population is not known, the number at risk is estimated, or the season's model takes a stand-in."""
    if model_of(project) is None:
        return project
    from engine.fitting.proposal import with_sizes  # on a worker, with the solvers

    name = population_parameter(project)
    if name is None:
        return with_sizes(project, None)
    entry = project.parameters[name]
    if population is None and has_season_model(project):
        counted = max(1.0, sum(project.data[0].series.values))
        population = 10.0 ** math.ceil(math.log10(max(_STAND_IN_POPULATION, _STAND_IN_MULTIPLE * counted)))
    if entry.fit and entry.role is None:  # it stands for those at risk, and not for everyone
        population = None
    # Set here too, since counts that match no output of the model size nothing.
    project = with_parameter(project, name, role="population", value=_STAND_IN_POPULATION, min=None, max=None, fit=True)
    return with_parameter(with_sizes(project, population), name, role=entry.role)
