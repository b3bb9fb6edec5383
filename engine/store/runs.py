"""How each analysis is computed. Every function has the name of the analysis that it runs, and says its options."""

from dataclasses import replace
from pathlib import Path
from typing import get_args

from engine.analysis.equilibria import find_equilibria
from engine.analysis.report import Equilibria
from engine.comparison import sweeps
from engine.comparison.ranking import compare
from engine.comparison.refitting import Fitted
from engine.comparison.report import Ranking, Robustness
from engine.comparison.robustness import robustness_of
from engine.comparison.variants import candidates_of
from engine.comparison.waves import fit_waves
from engine.fitting.driver import FitResult, run_fit
from engine.fitting.proposal import propose_values
from engine.forecasting.backtest import forecast
from engine.forecasting.record import Forecasts
from engine.messages import InputError, note
from engine.project.document import Memory
from engine.project.edits import unused_name
from engine.project.library import with_template
from engine.project.surveying import rt_window_of, watched_data
from engine.regions.batch import Batch, run_batch
from engine.regions.journal import RegionFits
from engine.scenarios import outcomes
from engine.scenarios.report import Outcomes, Tornado
from engine.scenarios.tornado import tornado_of
from engine.situation import regions
from engine.situation.analysis import analyse
from engine.situation.region_report import RegionTrends
from engine.situation.report import Situation
from engine.situation.rt import rt_of
from engine.store.analysis import Request
from engine.surveillance.rt import Rt
from engine.uncertainty.bootstrap import Bootstrap, bootstrap
from engine.uncertainty.draws import Draws, draws_of
from engine.uncertainty.profiles import Profiles, profiles_of


def situation(request: Request) -> Situation:
    """Trend, nowcast, forecast, Rt, endemic channel and the season's model."""
    return analyse(request.project, request.watch, request.frontend.load_model)


def region_trends(request: Request) -> RegionTrends:
    """The situation of every region. Options, for a project that has chosen neither: their `file` and `column`."""
    settings = request.project.regions
    options = {} if settings.file or settings.column else request.options
    return regions.region_trends(
        request.project,
        Path(options["file"]) if options.get("file") else None,
        options.get("column"),
        request.watch,
        remembered=request.frontend.populations(),
        unfinished=request.unfinished,
    )


def rt(request: Request) -> Rt:
    """Rt with the user's own serial interval. Options: `series`, and the window in `days` (0 for the usual one)."""
    name = request.options.get("series") or watched_data(request.project).name
    return rt_of(request.project, name, request.options.get("days") or rt_window_of(request.project))


def model_forecast(request: Request) -> Forecasts:
    """The project's model as a forecaster, with its record. Options: `series`, and whether to try `every_memory`."""
    every_memory = request.options.get("every_memory", True)
    return forecast(request.project, request.watch, request.options.get("series"), every_memory=every_memory)


def region_fits(request: Request) -> RegionFits:
    """The model fitted to every region of a file. Options: the fields of `Batch`."""
    assert request.frontend.draw is not None
    batch = Batch(draw=request.frontend.draw, describe=request.frontend.describe, **request.options)
    return RegionFits(*run_batch(request.project, batch, request.watch, request.frontend.populations()))


def equilibria(request: Request) -> Equilibria:
    """The states that the model never leaves, and their stability."""
    return find_equilibria(request.project, request.watch.cancel)


def fit(request: Request) -> FitResult:
    """The estimates. They describe the result's own project, whose values the caller may then adopt."""
    watch = request.watch
    result = run_fit(request.project, lambda progress: watch.report(progress.fraction), watch.cancel)
    watch.cancel.check()
    return result


def intervals(request: Request) -> Profiles:
    """95% intervals of the fit's estimates, by profile likelihood."""
    fitted: FitResult = request.needed[0]
    return profiles_of(fitted.project, fitted.fitted, request.watch.reached, request.watch.cancel)


def robustness(request: Request) -> Robustness:
    """R0 under the classical rivals that fit as well as the project's model."""
    fitted: FitResult = request.needed[0]
    return robustness_of(
        replace(fitted, project=replace(fitted.project, analysis=request.project.analysis)), request.watch
    )


def bands(request: Request) -> Bootstrap:
    """Bands on the fitted curves, and intervals for R0 and the peak."""
    return bootstrap(request.project, request.watch)


def sweep(request: Request) -> sweeps.Sweep:
    """A fit at each value of one parameter. Option: whether the values are written with a `decimal_comma`."""
    settings = request.project.sweep
    values = sweeps.values_in(settings.values, request.options.get("decimal_comma", False))
    return sweeps.sweep(request.project, settings.parameter, values, request.watch)


def waves(request: Request) -> list[Fitted]:
    """A fit of each wave."""
    return fit_waves(request.project, request.watch)


def comparison(request: Request) -> Ranking:
    """Models ranked by AICc. Options: the kinds of `memory`, names of `kept` fits, and library `templates`."""
    project = request.project
    options = request.options
    names = {memory: request.frontend.describe(note(f"variant.{memory}")) for memory in get_args(Memory)}
    kept = {each.name: each for each in project.fits}
    for name in options.get("kept", ()):
        if name not in kept:
            raise InputError("no-such-fit", name=name, known=list(kept))
    candidates = candidates_of(
        project,
        names.__getitem__ if options.get("memory", True) else None,
        [kept[name] for name in options.get("kept", ())],
    )
    for template in options.get("templates", ()):
        rival, _ = with_template(project, template)
        name = unused_name(template.model.name, set(candidates))
        candidates[name] = propose_values(rival, None, request.watch.cancel)
    return compare(candidates, request.watch, lambda key: request.frontend.describe(note(f"variant.{key}")))


def scenarios(request: Request) -> Outcomes:
    """Each scenario solved beside the base."""
    infections = request.frontend.describe(note("name.infections"))
    return outcomes.outcomes_of(request.project, request.watch.cancel, infections)


def draws(request: Request) -> Draws:
    """Sets of values that the data allow. They outlive every edit of a scenario."""
    return draws_of(replace(request.project, scenarios=()), outcomes.DRAWS, request.watch)


def scenario_bands(request: Request) -> Outcomes:
    """The scenarios with bands and intervals."""
    solved, drawn = request.needed
    return outcomes.with_bands(solved, drawn, request.watch)


def tornado(request: Request) -> Tornado:
    """Which parameters move a result most. Options: the `scenario`, the `measure`, and the change in `percent`."""
    options = request.options
    solved: Outcomes = request.needed[0]
    return tornado_of(solved.project, options["scenario"], options["measure"], options["percent"] / 100, request.watch)
