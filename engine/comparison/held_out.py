"""Holds the last part of the data back from a fit, and measures how well that fit forecasts it."""

import math
from dataclasses import replace

import numpy as np

from engine.cancel import CancelFlag
from engine.data.timeline import Moment, moment_at, position_of
from engine.messages import ComputationError
from engine.project.document import FitSettings, Project
from engine.simulation.observations import Sampler, in_window, observed_by
from engine.simulation.problem import Problem

_HELD_OUT = 0.25  # of the points
_FEWEST_HELD_OUT = 3


def without_last_part(project: Project, free: int) -> tuple[Moment, int] | None:
    """Where a shortened fit ends, and how many points of the first series that leaves out.

    None if too few would be left for `free` parameters, or some series would have none.
    """
    series = [project.data_set(target.data).series for target in project.fit.targets]
    first, *others = (np.array(each.positions)[in_window(project, each)] for each in series)
    held = math.floor(_HELD_OUT * len(first))
    if held < _FEWEST_HELD_OUT or len(first) - held <= free + 1:
        return None
    last = float(first[-held - 1])
    if any(positions[0] > last for positions in others):
        return None
    return moment_at(last, series[0].dated), held


def held_out_miss(shortened: Project, whole: FitSettings, cancel: CancelFlag) -> float | None:
    """The sum of the misses over the sum of the counts that a shortened fit did not see, averaged over the series.

    A running total is judged by its rises. None if the model cannot be solved that far, or there is nothing to miss.
    """
    assert shortened.fit.last is not None
    cut = float(shortened.timeline.times(position_of(shortened.fit.last)))
    problem = Problem(replace(shortened, fit=whole))
    observations = [observed_by(problem, target) for target in whole.targets]
    sampler = Sampler([observed.probe for observed in observations], np.zeros(1))
    try:
        curves = sampler.read(problem.solve(sampler.times, cancel).values)
    except ComputationError:
        return None
    shares = []
    for observed, curve in zip(observations, curves, strict=True):
        counts = observed.values
        modelled = curve
        if observed.kind == "cumulative":
            counts = np.diff(counts, prepend=0.0)
            modelled = np.diff(curve, prepend=0.0)
        unseen = observed.probe.starts > cut + 1e-9
        if total := np.abs(counts[unseen]).sum():
            shares.append(np.abs(counts - modelled)[unseen].sum() / total)
    return float(np.mean(shares)) if shares and np.isfinite(shares).all() else None
