"""`fracepi scenarios`."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from engine.answers.scenarios import scenarios_answer
from engine.answers.warnings import ranked
from engine.messages import note
from engine.project.document import Project
from engine.scenarios.outcomes import with_something_counted
from engine.scenarios.report import Measure, Outcomes
from engine.scenarios.sheets import outcome_records, outcomes_sheet
from engine.store.analyses import SCENARIO_BANDS, SCENARIOS
from engine.store.analysis import Runner
from engine.store.quoting import quoted_scenarios
from fracepi_gui.cli.output import print_answer, print_json, print_sheet, print_warnings, text_of, write_csv
from fracepi_gui.cli.progress import watched
from fracepi_gui.cli.projects import runner_of


def run_verb(options: Namespace) -> None:
    """Print a row for each result of the base and of each scenario."""
    runner, warnings = runner_of(options)
    _forget_other_languages(runner)
    outcomes, about = watched("Solving", lambda watch: quoted_scenarios(runner, watch))
    warnings = ranked([*warnings, *about], runner.project)
    answer = scenarios_answer(outcomes)
    assumptions = [each.message for each in outcomes.assumptions]
    if options.json:
        table = outcome_records(outcomes, str, _key_of)
        curve = outcomes.each[0].peak_and_end.curve
        found = {"scenarios": table, "curve": curve, "summary": text_of(answer), "assumptions": assumptions}
        if outcomes.classical:
            is_refit = any(each.key == "assumes.classical-refit" for each in outcomes.assumptions)
            found["without_memory"] = "refitted" if is_refit else "same-values"
        print_json(found, warnings)
    else:
        print_answer(answer)
        sheet = outcomes_sheet(outcomes, str, _key_of)
        print_sheet(sheet if outcomes.each[0].intervals else sheet.drop(columns=["lower_95", "upper_95"]))
        if assumptions:
            print("", *assumptions, sep="\n")
        print_warnings(warnings)
    if options.csv:
        write_csv(outcomes_sheet(outcomes, str, _key_of), options)
    if options.png:
        _write_png(outcomes, runner.project, options.png)


def _key_of(measure: Measure) -> str:
    """Such as "peak" or "averted cases"."""
    return f"{measure.kind} {measure.name}".strip()


def _forget_other_languages(runner: Runner) -> None:
    """A model that counts nothing is given a total of infections, which the window names in its own language."""
    for analysis in (SCENARIOS, SCENARIO_BANDS):
        saved = runner.results.fresh(analysis, runner.project)
        if saved is None:
            continue
        in_english = with_something_counted(runner.project, note("name.infections").message)
        if saved.project.model.equations != in_english.model.equations:
            runner.results = runner.results.without([analysis])


def _write_png(outcomes: Outcomes, project: Project, path: Path) -> None:
    # Qt is loaded only for those who ask for a picture.
    from fracepi_gui.export.headless import start_qt
    from fracepi_gui.export.pages import save_figure
    from fracepi_gui.plot.scenarios import scenario_figure

    start_qt()
    titled = replace(outcomes, project=replace(outcomes.project, title=project.title))
    save_figure(scenario_figure(titled, project.view), path)
