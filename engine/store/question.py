"""The weekly question as the command line and Python put it, and the project that answers it."""

from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from pathlib import Path

from engine.cancel import Watch
from engine.data.formats.grid import Grid
from engine.data.importer import Importer
from engine.data.recipe import Recipe
from engine.data.series import Kind
from engine.messages import InputError, Message
from engine.project.document import Project
from engine.project.reading import load
from engine.project.surveying import watched_data, with_day_of_data, with_disease, with_surveillance
from engine.project.updating import with_updates
from engine.situation.issuing import weekly_updates
from engine.situation.season import has_season_model
from engine.situation.starting import project_from
from engine.store.analysis import Results, Runner
from engine.store.saving import results_of
from engine.surveillance.disease import OTHER, disease_called

_PROJECT_SUFFIX = ".fracepi"


@dataclass(frozen=True)
class Question:
    """Which counts to analyse, and what the user knows of them. The recipe's file may be a saved project."""

    recipe: Recipe
    kind: Kind | None = None
    disease: str | None = None
    generation_days: float | None = None
    population: float | None = None
    complete: bool = False
    newer: Path | None = None  # a file that updates the project first
    grid: Grid | None = None  # the cells, if they are in no file

    @property
    def project_file(self) -> Path | None:
        """The saved project that is asked about, if it is one."""
        file = self.recipe.file
        return file if file and file.suffix.casefold() == _PROJECT_SUFFIX else None


def runner_for(question: Question, watch: Watch, spell: Callable[[str], str] = str) -> tuple[Runner, list[Message]]:
    """The project with its saved results, and remarks on opening it. `spell` writes an option as the user gave it."""
    if question.generation_days and question.disease not in (None, OTHER):
        raise InputError("generation-unused")
    if path := question.project_file:
        _refuse_a_recipe(question, spell)
        project, results, remarks = _from_project(path, question, watch)
    else:
        project, results, remarks = _from_counts(question, watch), Results(), []
    return Runner(_with_what_is_known(project, question), results), remarks


def _from_counts(question: Question, watch: Watch) -> Project:
    if question.newer:
        raise InputError("needs-a-project")
    reading = Importer(question.grid).read_for_analysis(question.recipe, question.kind, watch).refuse_unused()
    return project_from(reading, (reading.recipe.value or "cases")[:60])


def _refuse_a_recipe(question: Question, spell: Callable[[str], str]) -> None:
    given = [each.name for each in fields(Recipe) if getattr(question.recipe, each.name) != each.default]
    if "joined" in given:
        raise InputError("cannot-join.project")
    names = [name for name in given if name not in ("file", "as_of")]
    if names or question.kind:
        raise InputError("not-for-a-project", names=list(map(spell, names or ["kind"])))


def _from_project(path: Path, question: Question, watch: Watch) -> tuple[Project, Results, list[Message]]:
    project = load(path)
    results, remarks = results_of(project)
    as_of = question.recipe.as_of
    if question.newer:
        source = watched_data(project).recipe
        if source is None or source.file is None:
            raise InputError("nothing-to-update")
        same_file = [data.name for data in project.data if data.recipe and data.recipe.file == source.file]
        updates = weekly_updates(project, same_file, question.newer.absolute(), watch, as_of)
        project = with_updates(project, updates)
        remarks += [remark for update in updates for remark in update.remarks]
    elif as_of:
        project = with_day_of_data(project, as_of)
    return project, results, remarks


def _with_what_is_known(project: Project, question: Question) -> Project:
    if question.disease or question.generation_days:
        disease = disease_called(question.disease or OTHER, question.generation_days)
        # Naming a project's own disease again must not undo what the user changed in it.
        if project.disease is None or project.disease.key != disease.key or question.generation_days:
            project = with_disease(project, disease) if has_season_model(project) else replace(project, disease=disease)
    if question.population:
        project = with_surveillance(project, population=question.population)
    if question.complete:
        project = with_surveillance(project, complete=True)
    return project
