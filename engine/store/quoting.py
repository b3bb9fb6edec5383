"""Results as the report and the command line may quote them: never without the warnings that spoil them."""

from dataclasses import replace
from typing import TYPE_CHECKING

from engine.analysis.report import Summary
from engine.answers.model import credible_summary
from engine.cancel import Watch
from engine.losses import LOSSES
from engine.messages import FracEpiError, Message, note
from engine.project.variant import parameters_in_use
from engine.scenarios.report import Outcomes
from engine.store.analyses import COMPARISON, CURVES, FIT, INTERVALS, ROBUSTNESS, SCENARIO_BANDS, SCENARIOS, SUMMARY
from engine.store.analysis import Runner

if TYPE_CHECKING:
    from engine.fitting.driver import FitResult

_CLEARLY_LIKELIER = 0.5  # in the log-likelihood, where 1.92 is the edge of a 95% interval
_CLEARLY_CLOSER = 0.01  # of a sum of squares
_ABOUT_INTERVALS_ALONE = ("overdispersed", "errors-dependent", "noise-uneven")


def fit_behind(runner: Runner) -> "FitResult | None":
    """The fit that gave the project its present values. Its warnings hold even if another version made it."""
    fit = runner.results.latest(FIT)
    if fit is None or FIT.reads(fit.project) != FIT.reads(runner.project):
        return None
    return fit


def closer_fit(runner: Runner) -> "FitResult | None":
    """A fit of the very same problem that the comparison, with its extra starts, found to be clearly closer."""
    fit = runner.results.fresh(FIT, runner.project)
    ranking = runner.results.fresh(COMPARISON, runner.project)
    if fit is None or ranking is None:
        return None
    is_likelihood = LOSSES[runner.project.fit.loss].is_likelihood
    margin = _CLEARLY_LIKELIER if is_likelihood else _CLEARLY_CLOSER * fit.loss
    rivals = (entry.fitted.result for entry in ranking.entries)
    return next((each for each in rivals if _is_same_problem(each, fit) and each.loss < fit.loss - margin), None)


def _is_same_problem(first: "FitResult", second: "FitResult") -> bool:
    def problem(fit: "FitResult") -> object:
        project = fit.project
        in_use = {name: project.parameters.get(name) for name in parameters_in_use(project)}
        # A fitted parameter is described by its bounds, and a fixed one by its value.
        entries = {name: replace(each, value=0.0) if each and each.fit else each for name, each in in_use.items()}
        return project.model.equations, project.model.memory, project.fit, entries

    return problem(first) == problem(second)


def warnings_of_fit(runner: Runner) -> list[Message]:
    """Those of the fit behind the values, that a closer one is known, and what rival models say against it."""
    fit = fit_behind(runner)
    if fit is None:
        return []
    closer = closer_fit(runner)
    robustness = runner.results.fresh(ROBUSTNESS, runner.project)
    doubts = robustness.warnings if robustness else ()
    return [*([note("closer-fit-found", loss=closer.loss, own=fit.loss)] if closer else []), *fit.warnings, *doubts]


def warnings_about_values(runner: Runner, watch: Watch) -> list[Message]:
    """The warnings of the fit behind the values; if there is none, that their curve misses the counts."""
    fit = fit_behind(runner)
    if fit is not None:
        profiles = runner.results.fresh(INTERVALS, runner.project)
        of_profiles = profiles.warnings if profiles else ()
        return [*warnings_of_fit(runner), *(each for each in of_profiles if each.code not in _ABOUT_INTERVALS_ALONE)]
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
