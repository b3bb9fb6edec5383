"""Every analysis: its name, what it reads and what it needs. `engine.store.runs` holds how each is computed."""

from collections.abc import Callable
from dataclasses import replace
from importlib import import_module
from typing import TYPE_CHECKING, Any

from engine.project.document import Project
from engine.project.kept_fits import key_of
from engine.project.surveying import likely_disease, population_of, watched_data
from engine.store.analysis import Analysis, Request, parts

if TYPE_CHECKING:
    from engine.analysis.report import Equilibria, Summary
    from engine.comparison.refitting import Fitted
    from engine.comparison.report import Ranking, Robustness
    from engine.comparison.sweeps import Sweep
    from engine.fitting.driver import FitResult
    from engine.forecasting.record import Forecasts
    from engine.regions.journal import RegionFits
    from engine.results.trace import Curves
    from engine.scenarios.report import Outcomes, Tornado
    from engine.situation.region_report import RegionTrends
    from engine.situation.report import Situation
    from engine.surveillance.rt import Rt
    from engine.uncertainty.bootstrap import Bootstrap
    from engine.uncertainty.draws import Draws
    from engine.uncertainty.profiles import Profiles

ANALYSES: dict[str, Analysis[Any]] = {}

# The length of the run is not among these: a fit looks no further than the data.
_FITTED = (
    *("model", "parameters", "data", "tables", "fit", "disease", "surveillance.complete"),
    *("run.start", "run.step", "run.numbers_in"),
)
_SOLVED = (*_FITTED, "run", "analysis")
_SCENARIOS = (*_SOLVED, "surveillance", "scenarios", "outlook.capacity")


def run_of(name: str) -> Callable[[Request], Any]:
    """The function that computes an analysis. Call it on a worker, since it imports numba and SciPy."""
    live = import_module("engine.store.live_runs")
    return getattr(live if hasattr(live, name) else import_module("engine.store.runs"), name)


def _declare(name: str, reads: Callable[[Project], object], *needs: Analysis[Any], **traits: bool) -> Any:
    """An analysis that is computed by the function of the same name, which `run_of` finds."""

    ANALYSES[name] = Analysis(name, reads, lambda request: run_of(name)(request), needs, **traits)
    return ANALYSES[name]


def _unlabelled(*paths: str) -> Callable[[Project], object]:
    """Those parts of the project, less its labels: renaming a curve must not cost a slow result."""

    def reads(project: Project) -> object:
        model = replace(project.model, labels={})
        data = tuple(replace(each, label="") for each in project.data)
        return parts(*paths)(replace(project, model=model, data=data))

    return reads


def _read_by_curves(project: Project) -> object:
    on_show = tuple(fit for fit in project.fits if key_of(fit) in project.view.shown)
    return parts(*_SOLVED, "awaited", "view.overlay")(project), on_show


def _read_by_situation(project: Project) -> object:
    """The disease and population in effect, so that confirming a guess does not make the answer stale."""
    if not project.data:
        return ()
    settings = project.surveillance
    unit = None if project.data[0].series.dated else project.run.numbers_in or project.model.time_unit
    assumed = likely_disease(project), population_of(project), settings.complete, settings.channel, unit
    return watched_data(project), assumed


def _read_by_regions(project: Project) -> object:
    """Outlines change only the map."""
    return _read_by_situation(project), parts("regions.file", "regions.column", "regions.populations")(project)


def _read_by_region_fits(project: Project) -> object:
    return _unlabelled(*_SOLVED)(project), project.regions.populations


SITUATION: "Analysis[Situation]" = _declare("situation", _read_by_situation)
REGION_TRENDS: "Analysis[RegionTrends]" = _declare("region_trends", _read_by_regions)
RT: "Analysis[Rt]" = _declare(
    "rt", parts("data", "disease", "surveillance", "run.numbers_in", "outlook.serial_mean", "outlook.serial_sd")
)
MODEL_FORECAST: "Analysis[Forecasts]" = _declare(
    "model_forecast", _unlabelled(*_FITTED, "outlook.horizon", "outlook.origins", "outlook.recent"), is_slow=True
)
REGION_FITS: "Analysis[RegionFits]" = _declare("region_fits", _read_by_region_fits, is_slow=True)

CURVES: "Analysis[Curves]" = _declare("curves", _read_by_curves, is_live=True)
SUMMARY: "Analysis[Summary]" = _declare("summary", parts(*_SOLVED), CURVES, is_live=True)
EQUILIBRIA: "Analysis[Equilibria]" = _declare("equilibria", parts(*_SOLVED))

FIT: "Analysis[FitResult]" = _declare("fit", _unlabelled(*_FITTED), is_slow=True)
INTERVALS: "Analysis[Profiles]" = _declare("intervals", _unlabelled(*_FITTED), FIT, is_slow=True)
ROBUSTNESS: "Analysis[Robustness]" = _declare(
    "robustness", _unlabelled(*_FITTED, "analysis.infected"), FIT, is_slow=True
)
BANDS: "Analysis[Bootstrap]" = _declare("bands", _unlabelled(*_SOLVED), is_slow=True)
SWEEP: "Analysis[Sweep]" = _declare("sweep", _unlabelled(*_SOLVED, "sweep"), is_slow=True)
WAVES: "Analysis[list[Fitted]]" = _declare("waves", _unlabelled(*_SOLVED, "waves"), is_slow=True)
COMPARISON: "Analysis[Ranking]" = _declare(
    "comparison", _unlabelled(*_FITTED, "fits", "analysis.infected"), is_slow=True
)

SCENARIOS: "Analysis[Outcomes]" = _declare("scenarios", parts(*_SCENARIOS), is_live=True)
DRAWS: "Analysis[Draws]" = _declare("draws", _unlabelled(*_FITTED))
SCENARIO_BANDS: "Analysis[Outcomes]" = _declare("scenario_bands", parts(*_SCENARIOS), SCENARIOS, DRAWS)
TORNADO: "Analysis[Tornado]" = _declare("tornado", parts(*_SCENARIOS), SCENARIOS)
