"""Giving a project the model that its situation fitted."""

from dataclasses import replace

from engine.project.data_edits import replacing
from engine.project.document import Project
from engine.project.edits import with_run
from engine.project.surveying import watched_data
from engine.situation.report import Situation
from engine.situation.season import has_season_model


def follows_the_counts(project: Project) -> bool:
    """Whether its model is FracEpi's to refit: it has counts, and the default model or none."""
    return bool(project.data) and (has_season_model(project) or not project.model.equations.strip())


def with_season(project: Project, situation: Situation) -> Project:
    """With the season's model, values and disease. Its title, scenarios and other series stay as they are."""
    assert situation.season is not None
    fitted = situation.season.project
    names = {data.name for data in project.data}
    targets = tuple(target for target in fitted.fit.targets if target.data in names)
    adopted = replace(
        replacing(project, watched_data(fitted)),
        model=fitted.model,
        parameters=fitted.parameters,
        run=fitted.run,
        fit=replace(fitted.fit, targets=targets),
        disease=fitted.disease,
        surveillance=replace(project.surveillance, population=fitted.surveillance.population),
    )
    if not has_season_model(project):
        return replace(adopted, analysis=fitted.analysis, waves=fitted.waves)
    # Scenarios that the user took further ahead keep their end.
    end = max(adopted.span[1], project.span[1]) if project.scenarios else adopted.span[1]
    return with_run(adopted, until=float(adopted.timeline.times(end)))
