"""Results as the report and the command line may quote them: never without the warnings that spoil them."""

from typing import TYPE_CHECKING

from engine.analysis.report import Summary
from engine.answers.model import credible_summary
from engine.cancel import Watch
from engine.messages import FracEpiError, Message
from engine.scenarios.report import Outcomes
from engine.store.analyses import CURVES, FIT, INTERVALS, SCENARIO_BANDS, SCENARIOS, SUMMARY
from engine.store.analysis import Runner

if TYPE_CHECKING:
    from engine.fitting.driver import FitResult

_ABOUT_INTERVALS_ALONE = ("overdispersed", "errors-dependent")


def fit_behind(runner: Runner) -> "FitResult | None":
    """The fit that gave the project its present values. Its warnings hold even if another version made it."""
    fit = runner.results.latest(FIT)
    if fit is None or FIT.reads(fit.project) != FIT.reads(runner.project):
        return None
    return fit


def warnings_about_values(runner: Runner, watch: Watch) -> list[Message]:
    """The warnings of the fit behind the values; if there is none, that their curve misses the counts."""
    fit = fit_behind(runner)
    if fit is not None:
        profiles = runner.results.fresh(INTERVALS, runner.project)
        of_profiles = profiles.warnings if profiles else ()
        return [*fit.warnings, *(each for each in of_profiles if each.code not in _ABOUT_INTERVALS_ALONE)]
    if not runner.project.fit.targets:
        return []
    poor = runner.result(CURVES, watch).main.poor
    return [poor] if poor else []


def quoted_summary(runner: Runner, watch: Watch, *, as_saved: bool) -> tuple[Summary, list[Message]]:
    """The summary less what a poor fit spoils, and every warning about it. `as_saved` is as in `credible_summary`."""
    summary = runner.result(SUMMARY, watch)
    trace = runner.result(CURVES, watch).main
    summary = credible_summary(summary, trace, fit_behind(runner), as_saved)
    return summary, [*warnings_about_values(runner, watch), *trace.warnings, *summary.remarks]


def quoted_scenarios(runner: Runner, watch: Watch) -> tuple[Outcomes, list[Message]]:
    """The scenarios, with bands where the project asks for them and its values are a fit; and every warning."""
    project = runner.project
    outcomes = runner.result(SCENARIOS, watch.part(0.0, 0.2))
    about_bands = []
    if project.outlook.bands and project.fit.targets and project.scenarios:
        try:
            outcomes = runner.result(SCENARIO_BANDS, watch.part(0.2, 1.0))
        except FracEpiError as error:
            about_bands.append(error.detail)
    return outcomes, [*warnings_about_values(runner, watch), *outcomes.warnings, *about_bands]
