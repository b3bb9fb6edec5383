"""What the workers do. The solvers are imported here, on a worker, so that the window opens without them."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from engine.analysis.report import Equilibria, Summary
from engine.cancel import CancelFlag
from engine.messages import Message
from engine.project.document import Project
from engine.project.library import with_template
from engine.results.sheet import Column
from engine.results.trace import Curves as Curves
from engine.results.trace import Trace
from fracepi_gui.state.jobs import Job
from fracepi_gui.wording.text import engine_text, variant_names

if TYPE_CHECKING:
    from engine.fitting.driver import FitResult
    from engine.uncertainty.profiles import Profiles


def preview(project: Project, job: Job) -> Trace:
    from engine.results.tracing import trace_of

    return trace_of(project, job.cancel)


def solve(project: Project, known: Mapping[str, Trace], job: Job) -> Curves:
    from engine.results.tracing import curves_of

    return curves_of(project, known, job.cancel)


def fit(project: Project, job: Job) -> "FitResult":
    from engine.fitting.driver import run_fit

    return run_fit(project, lambda progress: job.report(progress, progress.fraction), job.cancel)


def profile(fitted: Project, names: Sequence[str], job: Job) -> "Profiles":
    from engine.uncertainty.profiles import profiles_of

    return profiles_of(fitted, names, job.watch.reached, job.cancel)


def summarise(trace: Trace, job: Job) -> Summary:
    from engine.analysis.summary import summarise

    return summarise(trace.project, trace.plan, trace.end, job.cancel)


def find_equilibria(project: Project, job: Job) -> Equilibria:
    from engine.analysis.equilibria import find_equilibria

    return find_equilibria(project, job.cancel)


def adopted(
    project: Project, template: Project, population: float | None, cancel: CancelFlag
) -> tuple[Project, list[Message]]:
    from engine.fitting.proposal import propose_values

    changed, messages = with_template(project, template)
    return propose_values(changed, population, cancel), messages


def curve_columns(curves: Curves, job: Job) -> list[Column]:
    from engine.results.curve_sheet import comparison_sheet

    projects = (trace.project for trace in (curves.main, *curves.others))
    variants = {variant_names()[project.model.memory] * bool(curves.others): project for project in projects}
    return comparison_sheet(variants, job.cancel, engine_text)
