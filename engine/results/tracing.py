"""Solves a project for drawing, with its overlays and its kept fits."""

import math
from collections.abc import Mapping

import numpy as np

from engine.analysis.credibility import poor_fit
from engine.arrays import Floats
from engine.cancel import CancelFlag
from engine.fitting.metrics import measure
from engine.messages import FracEpiError, Message, note
from engine.project.document import Memory, Project
from engine.project.edits import model_of, with_memory
from engine.project.kept_fits import key_of, restored
from engine.project.surveying import estimate_for
from engine.results.comparison import Comparison
from engine.results.trace import Curve, Curves, Trace
from engine.simulation.observations import Probe, Sampler, as_new_counts
from engine.simulation.warnings import fixed_step_warnings, warnings_for
from engine.surveillance.delays import NEARLY_WHOLE

_POINTS = 600
_MOST_POINTS = 4000


def curves_of(project: Project, known: Mapping[str, Trace], cancel: CancelFlag) -> Curves:
    """Everything that the project's view draws. `known` are traces of kept fits, which a slider does not change."""
    main = trace_of(project, cancel)
    others: list[Trace] = []
    warnings: list[Message] = []
    for memory in _overlaid_memories(project):
        try:
            others.append(trace_of(with_memory(project, memory), cancel))
            found = [warning for warning in others[-1].warnings if warning not in main.warnings]
        except FracEpiError as error:
            found = [error.detail]
        warnings += [note(f"in-overlay.{memory}", text=warning) for warning in found]
    kept = {}
    for fit in project.fits:
        if key_of(fit) not in project.view.shown:
            continue
        try:
            own = restored(Project(fit.model, fit.run, data=project.data, tables=project.tables), fit)
            old = known.get(fit.name)
            kept[fit.name] = old if old and old.project == own else trace_of(own, cancel)
            found = [warning for warning in kept[fit.name].warnings if warning not in main.warnings]
        except FracEpiError as error:
            found = [error.detail]
        warnings += [note("about-one-fit", name=fit.name, text=warning) for warning in found]
    return Curves(main, others, warnings, kept)


def _overlaid_memories(project: Project) -> list[Memory]:
    """The kinds of memory to draw beside the project's own: those that give another curve."""
    if not project.view.overlay:
        return []
    model = model_of(project)
    if model and model.lags:
        return [memory for memory in ("none", "fractional", "delay", "both") if memory != project.model.memory]
    return ["none" if project.model.fractional else "fractional"]


def trace_of(project: Project, cancel: CancelFlag) -> Trace:
    """Solves a project over its run and its data, and measures its curves against each fitted series."""
    comparison = Comparison(project, cancel)
    problem = comparison.problem
    times = comparison.sampler.times
    run = comparison.run
    outputs, per_period = _smooth_curves(comparison, cancel)
    pairs = list(zip(comparison.observed, comparison.modelled, strict=True))
    poor_fits = (poor_fit(each.target.data, each.kind, each.values, curve) for each, curve in pairs)
    return Trace(
        project=project,
        outputs=outputs,
        per_period=per_period,
        metrics={observed.target.data: measure(observed.values, modelled) for observed, modelled in pairs},
        residuals={
            observed.target.data: (project.timeline.positions(observed.probe.starts), observed.values - modelled)
            for observed, modelled in pairs
        },
        solver=run.plan.method,
        plan=run.plan,
        end=float(times[-1]),
        warnings=(
            *warnings_for(problem, times, run, cancel),
            *fixed_step_warnings(problem, times, run, cancel),
            *comparison.warnings,
        ),
        poor=next(filter(None, poor_fits), None),
        completed={each.target.data: _completed(project, each.target.data) for each, _ in pairs if each.adjusted},
    )


def _completed(project: Project, name: str) -> Curve:
    estimate = estimate_for(project, project.data_set(name))
    is_late = estimate.shares < NEARLY_WHOLE
    return estimate.counts.positions[is_late], estimate.completed[is_late]


def drawing_times(judged: Floats) -> Floats:
    """The times at which the step was judged, and enough between them for a smooth line."""
    if len(judged) > _MOST_POINTS:
        return np.linspace(0.0, judged[-1], _MOST_POINTS)
    parts = math.ceil(_POINTS / len(judged))
    return np.interp(np.arange((len(judged) - 1) * parts + 1) / parts, np.arange(len(judged)), judged)


def _smooth_curves(comparison: Comparison, cancel: CancelFlag) -> tuple[dict[str, Curve], dict[str, Curve]]:
    """Every output at the drawing times; and, for each series of new counts, its target's rise over a period."""
    problem = comparison.problem
    project = problem.project
    times = drawing_times(comparison.sampler.times)
    positions = project.timeline.positions(times)
    probes = {}
    for observed in comparison.observed:
        series = project.data_set(observed.target.data).series
        if series.kind == "new":
            starts = positions[series.period_ends(positions) <= positions[-1] + 1e-9]
            probes[observed.target.data] = Probe.at(observed.probe.column, series, starts, project.timeline)
    sampler = Sampler(list(probes.values()), times)
    values = problem.finished(problem.repeat(comparison.run.plan, sampler.times, cancel)).values
    drawn = values[sampler.rows(times)]
    outputs = {name: (positions, drawn[:, column]) for name, column in problem.compiled.columns.items()}
    per_period = {}
    for (name, probe), rises in zip(probes.items(), sampler.read(values), strict=True):
        per_period[name] = positions[: len(rises)], as_new_counts(problem, problem.program.outputs[probe.column], rises)
    return outputs, per_period
