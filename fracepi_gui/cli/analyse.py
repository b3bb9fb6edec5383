"""`fracepi analyse`."""

from argparse import Namespace
from dataclasses import fields, replace
from functools import partial

from engine.cancel import Watch
from engine.data.importer import Importer
from engine.data.recipe import Recipe
from engine.messages import InputError, Message
from engine.project.document import Project
from engine.project.reading import load
from engine.project.surveying import watched_data, with_day_of_data, with_disease, with_surveillance
from engine.project.titles import title_for
from engine.project.updating import with_updates
from engine.situation.adopting import follows_the_counts, with_season
from engine.situation.issuing import weekly_updates
from engine.situation.report import Situation
from engine.situation.season import has_season_model
from engine.situation.sheets import situation_sheet
from engine.situation.starting import project_from
from engine.situation.wording import details, headline, record_of
from engine.store.analyses import FIT, SITUATION
from engine.store.analysis import Results, Runner
from engine.store.saving import results_of
from engine.surveillance.disease import OTHER, disease_called
from fracepi_gui.cli.importing import recipe_of
from fracepi_gui.cli.output import print_json, print_sheet, print_warnings, refuse_to_overwrite, write_csv
from fracepi_gui.cli.progress import watched
from fracepi_gui.cli.projects import result_of, save_with_results
from fracepi_gui.cli.situation_json import situation_json

_PROJECT_SUFFIX = ".fracepi"


def run_verb(options: Namespace) -> None:
    """Print the situation of a file of counts, or of a saved project."""
    is_project = options.file.suffix.casefold() == _PROJECT_SUFFIX
    refuse_to_overwrite([options.csv, options.bulletin], [options.file, options.newer])
    refuse_to_overwrite([options.save], [options.newer])
    if not is_project:  # a project may be saved over itself
        refuse_to_overwrite([options.save], [options.file])
    if options.bulletin:
        _prepare_for_a_bulletin(options)
    elif options.language:
        raise InputError("language-unused")
    read = _from_project if is_project else _from_counts
    project, results, remarks = watched("Reading", partial(read, options))
    project = _with_options(project, options)
    runner = Runner(project, results)
    situation = result_of(runner, SITUATION, "Analysing")
    warnings = (*situation.warnings, *remarks)
    try:
        if options.json:
            print_json(situation_json(situation), warnings)
        else:
            _print(situation)
            print_warnings(warnings)
    finally:  # a reader that has seen enough, such as `head`, must not cost the files
        if options.csv:
            write_csv(situation_sheet(situation, past=len(situation.counts.values)), options)
        runner = _ready_to_save(runner, situation)
        try:
            if options.bulletin:
                _write_bulletin(runner, options, is_titled=is_project)
        finally:  # after it, so that the regions are saved too
            if options.save:
                save_with_results(runner, options.save)


def _prepare_for_a_bulletin(options: Namespace) -> None:
    """Refuses a wrong ending before any work is done, and starts Qt in the bulletin's language."""
    from fracepi_gui.bulletin.contents import check_ending  # with Qt, which the verb needs for nothing else
    from fracepi_gui.export.headless import start_qt
    from fracepi_gui.state import preferences

    check_ending(options.bulletin)
    refuse_to_overwrite([options.bulletin], [options.save, options.csv])
    start_qt(options.language or preferences.recall("language"))


def _write_bulletin(runner: Runner, options: Namespace, *, is_titled: bool) -> None:
    """A project's title is the user's own. One that was just made from a file is put into the bulletin's language."""
    from fracepi_gui.bulletin.contents import write_report
    from fracepi_gui.wording.bundled import bundled_text
    from fracepi_gui.wording.text import message_text

    if not is_titled:
        title = title_for(watched_data(runner.project), message_text, bundled_text)
        runner.project = replace(runner.project, title=title)
    watched("Writing the bulletin", partial(write_report, runner, options.bulletin))


def _ready_to_save(runner: Runner, situation: Situation) -> Runner:
    """With the disease that was guessed, and with the season's model unless the user has one of their own."""
    project = replace(runner.project, disease=situation.project.disease)
    results = runner.results
    if situation.season and follows_the_counts(project):
        project = with_season(project, situation)
        results = results.including(FIT, replace(situation.season.fit, project=project), project)
    return Runner(project, results.including(SITUATION, situation, project))


def _from_counts(options: Namespace, watch: Watch) -> tuple[Project, Results, list[Message]]:
    if options.newer:
        raise InputError("needs-a-project")
    reading = Importer().read_for_analysis(recipe_of(options), options.kind, watch)
    return project_from(reading, (reading.recipe.value or "cases")[:60]), Results(), []


def _from_project(options: Namespace, watch: Watch) -> tuple[Project, Results, list[Message]]:
    recipe = recipe_of(options)
    given = [each.name for each in fields(Recipe) if getattr(recipe, each.name) != each.default]
    flags = [f"--{name.replace('_', '-')}" for name in given if name not in ("file", "as_of")]
    if flags or options.kind:
        raise InputError("not-for-a-project", names=flags or ["--kind"])
    project = load(options.file)
    results, remarks = results_of(project)
    if options.newer:
        project, about_update = _updated(project, options, watch)
        remarks += about_update
    elif options.as_of:
        project = with_day_of_data(project, options.as_of)
    return project, results, remarks


def _updated(project: Project, options: Namespace, watch: Watch) -> tuple[Project, list[Message]]:
    source = watched_data(project).recipe
    if source is None or source.file is None:
        raise InputError("nothing-to-update")
    same_file = [data.name for data in project.data if data.recipe and data.recipe.file == source.file]
    updates = weekly_updates(project, same_file, options.newer.absolute(), watch, options.as_of)
    return with_updates(project, updates), [remark for update in updates for remark in update.remarks]


def _with_options(project: Project, options: Namespace) -> Project:
    if options.generation_days and options.disease not in (None, OTHER):
        raise InputError("generation-unused")
    if options.disease or options.generation_days:
        disease = disease_called(options.disease or OTHER, options.generation_days)
        # Naming a project's own disease again must not undo what the user changed in it.
        if project.disease is None or project.disease.key != disease.key or options.generation_days:
            project = with_disease(project, disease) if has_season_model(project) else replace(project, disease=disease)
    if options.population:
        project = with_surveillance(project, population=options.population)
    if options.complete:
        project = with_surveillance(project, complete=True)
    return project


def _print(situation: Situation) -> None:
    print(*headline(situation))
    print(*details(situation), sep="\n")
    if as_of := situation.data.reporting.as_of:
        print(f"Day of the data: {as_of}")
    print()
    print_sheet(situation_sheet(situation))
    print()
    print(*record_of(situation))
