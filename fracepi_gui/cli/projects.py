"""A project on the command line: opening it with its saved results, asking for a result, and saving both."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from engine.messages import InputError, Message, note
from engine.project.document import Project
from engine.project.edits import model_of, with_memory
from engine.project.reading import load
from engine.project.writing import save
from engine.store.analyses import CURVES
from engine.store.analysis import ENGLISH, Analysis, Frontend, Options, Result, Results, Runner
from engine.store.saving import results_of, with_results
from fracepi_gui.cli.output import print_warnings, refuse_to_overwrite
from fracepi_gui.cli.progress import watched

_OUTPUT_OPTIONS = ("csv", "png", "hubverse")


def runner_of(options: Namespace, frontend: Frontend = ENGLISH, *, reuse: bool = True) -> tuple[Runner, list[Message]]:
    """The project as `--set` and `--memory` change it, and warnings. To `reuse` is to decode its saved results."""
    loaded = load(options.project)
    sources = [options.project, *(file for data in loaded.data if data.recipe for file in data.recipe.files)]
    refuse_to_overwrite(map(vars(options).get, _OUTPUT_OPTIONS), sources)
    project, warnings = _as_changed(loaded, options)
    results = Results()
    if reuse:
        results, dropped = results_of(loaded)
        warnings += dropped
    return Runner(project, results, frontend), warnings


def _as_changed(loaded: Project, options: Namespace) -> tuple[Project, list[Message]]:
    project = with_memory(loaded, options.memory) if options.memory else loaded
    values = dict(options.set)
    model = model_of(project)
    for name in values:
        if model and name in model.outputs:
            raise InputError("not-settable", name=name)
    added = project.parameters.keys() - loaded.parameters.keys() - values.keys()
    warnings = [note("order-added", name=name, value=project.parameters[name].value) for name in added]
    return project.with_values(values), warnings


def result_of(runner: Runner, analysis: Analysis[Result], title: str, options: Options | None = None) -> Result:
    """The saved result if it is fresh; else it is computed under a progress bar with that title."""
    return watched(title, lambda watch: runner.result(analysis, watch, options))


def save_with_results(runner: Runner, path: Path) -> None:
    """Save the runner's project with every result that it holds."""
    project, left_out = with_results(runner.project, runner.results)
    save(project, path)
    print_warnings(left_out)


def write_curves_png(runner: Runner, path: Path) -> None:
    """Draw the model's curves and its data."""
    from fracepi_gui.export.headless import write_png  # Qt is loaded only for those who ask for a picture

    trace = result_of(runner, CURVES, "Drawing").main
    write_png(replace(trace, project=runner.project), path)  # saved curves may have an earlier title
