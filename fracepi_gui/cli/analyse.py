"""`fracepi analyse`."""

from argparse import Namespace
from dataclasses import replace
from functools import partial

from engine.cancel import NEVER
from engine.files import write_atomically
from engine.messages import InputError
from engine.project.surveying import watched_data
from engine.project.titles import title_for
from engine.results.sheet import csv_bytes
from engine.situation.adopting import follows_the_counts, with_season
from engine.situation.report import Situation
from engine.situation.sheets import situation_sheet, submission_for
from engine.situation.wording import details, headline, record_of
from engine.store.analyses import FIT, SITUATION
from engine.store.analysis import Runner
from engine.store.question import Question, runner_for
from fracepi_gui.cli.importing import recipe_of
from fracepi_gui.cli.output import print_json, print_sheet, print_warnings, refuse_to_overwrite, write_csv
from fracepi_gui.cli.progress import watched
from fracepi_gui.cli.projects import result_of, save_with_results
from fracepi_gui.cli.situation_json import situation_json


def run_verb(options: Namespace) -> None:
    """Print the situation of a file of counts, or of a saved project."""
    question = Question(
        recipe_of(options),
        options.kind,
        options.disease,
        options.generation_days,
        options.population,
        options.complete,
        options.newer,
    )
    is_project = question.project_file is not None
    refuse_to_overwrite(
        [options.csv, options.bulletin, options.submission], [options.file, *options.joined, options.newer]
    )
    refuse_to_overwrite([options.save], [*options.joined, options.newer])
    if not is_project:  # a project may be saved over itself
        refuse_to_overwrite([options.save], [options.file])
    if options.bulletin:
        _prepare_for_a_bulletin(options)
    elif options.language:
        raise InputError("language-unused")
    if (options.location or options.target) and not options.submission:
        raise InputError("submission-unused")
    runner, remarks = watched("Reading", partial(runner_for, question, spell=_flag))
    situation = result_of(runner, SITUATION, "Analysing")
    warnings = (*situation.warnings, *remarks)
    if options.submission:
        name, sheet = submission_for(situation, options.location, options.target)
        path = options.submission / name if options.submission.is_dir() else options.submission
        write_atomically(path, csv_bytes(sheet, NEVER))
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


def _flag(option: str) -> str:
    return f"--{option.replace('_', '-')}"


def _print(situation: Situation) -> None:
    print(*headline(situation))
    print(*details(situation), sep="\n")
    if as_of := situation.data.reporting.as_of:
        print(f"Day of the data: {as_of}")
    print()
    print_sheet(situation_sheet(situation))
    print()
    print(*record_of(situation))
