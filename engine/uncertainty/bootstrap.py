"""The parametric bootstrap: refit to data drawn from the fitted model, and see how much everything varies."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.cancel import Watch
from engine.messages import ComputationError, Message, note
from engine.parallel import parallel_map
from engine.project.document import Project
from engine.results.key_figures import figures_of, warnings_about_figures
from engine.results.trace import Curve, Trace
from engine.results.tracing import trace_of
from engine.uncertainty.alternatives import NOTABLE, differs
from engine.uncertainty.draws import draws_of, warnings_of

DRAWS = 400
_ENDS = (2.5, 97.5)
_IN_WORDS = {"r0": "r0", "peak_time": "peak", "peak_height": "height", "final_size": "size"}

Interval = tuple[float, float]  # NaN for an end that cannot be given
NO_INTERVAL = math.nan, math.nan


class Band(NamedTuple):
    """The lower and upper edges of a 95% band, at positions on the data's clock."""

    positions: Floats
    lower: Floats
    upper: Floats


@dataclass(frozen=True)
class Bootstrap:
    """The 95% intervals of a fit's parameters and key figures, and the bands around its curves."""

    parameters: Mapping[str, Interval]
    figures: Mapping[str, tuple[float, Interval]]  # at the estimates, and the interval
    bands: Mapping[str, Band]  # by series, around the curve that it is compared with
    warnings: tuple[Message, ...]
    trace: Trace  # at the estimates
    # The figures that the data cannot inform, each with the parameters whose assumed values set it.
    rests_on: Mapping[str, Sequence[str]] = field(default_factory=dict)
    assumed: Sequence[str] = ()  # the parameters that the data cannot inform


class _Draw(NamedTuple):
    """One refit's values, and what follows from them."""

    parameters: Mapping[str, float]
    figures: Mapping[str, float]
    curves: Mapping[str, Curve]


def bootstrap(fitted: Project, watch: Watch, count: int = DRAWS) -> Bootstrap:
    """The middle 95% of each estimate, key figure and fitted curve, over that many refits.

    `fitted` has a fit's estimates as its values.
    """

    def describe(values: Mapping[str, float]) -> _Draw | None:
        try:
            return _described(fitted, values, watch)
        except ComputationError:
            return None

    draws = draws_of(fitted, count, watch.part(0.0, 0.4))
    solved = [draw for draw in parallel_map(describe, draws.values, watch.part(0.4, 1.0)) if draw]
    centre = _described(fitted, {}, watch)
    trace = trace_of(fitted, watch.cancel)
    warnings = (*warnings_of(draws, len(solved)), *warnings_about_figures(trace, watch.cancel))
    others = {name: other for name, values in draws.alternatives.items() if (other := describe(values))}
    rests_on = {
        key: names
        for key, value in centre.figures.items()
        if (names := [name for name, other in others.items() if differs(value, other.figures[key], value)])
    }
    if rests_on:
        results = [note(f"informs.{_IN_WORDS[key]}") for key in rests_on]
        behind = [name for name in others if any(name in names for names in rests_on.values())]
        warnings = (*warnings, note("not-informed", results=results, names=behind))
    # Levels over time are left out, since they have a band of their own.
    parameters = {
        name: interval_of(fitted.values[name], [draw.parameters[name] for draw in solved])
        for name in solved[0].parameters
        if name in fitted.parameters
    }
    parameters |= dict.fromkeys(draws.alternatives, NO_INTERVAL)
    figures = {
        key: (value, NO_INTERVAL if key in rests_on else interval_of(value, [draw.figures[key] for draw in solved]))
        for key, value in centre.figures.items()
    }
    bands = {}
    for name, curve in centre.curves.items():
        band = band_of(curve, [draw.curves[name][1] for draw in solved])
        bands[name] = _where_informed(band, curve[1], [other.curves[name][1] for other in others.values()])
    return Bootstrap(parameters, figures, bands, warnings, trace, rests_on, list(draws.alternatives))


def _described(project: Project, values: Mapping[str, float], watch: Watch) -> _Draw:
    trace = trace_of(project.with_values(values), watch.cancel)
    curves = {target.data: trace.matched(target) for target in project.fit.targets}
    return _Draw(values, figures_of(trace, watch.cancel), curves)


def _where_informed(band: Band, estimate: Floats, alternatives: list[Floats]) -> Band:
    """Beyond the data, curves that fit equally well may part. The band is left out there."""
    gaps = np.abs(np.array([estimate, *alternatives]) - estimate).max(axis=0)
    parted = gaps > NOTABLE * np.abs(estimate).max(initial=0.0)
    return Band(band.positions, np.where(parted, np.nan, band.lower), np.where(parted, np.nan, band.upper))


def band_of(estimate: Curve, curves: list[Floats]) -> Band:
    """The band that holds the estimate and the middle 95% of the curves at each position.

    Curves that differ in timing can all pass under the estimate's peak, which the data support no less for that.
    """
    positions, heights = estimate
    lower, upper = np.percentile(curves, _ENDS, axis=0)
    return Band(positions, np.minimum(lower, heights), np.maximum(upper, heights))


def interval_of(estimate: float, values: list[float]) -> Interval:
    """The middle 95% of the values, reaching to the estimate where a bound leaves them all on one side of it.

    A figure that many draws lack, as a peak beyond the run, gets NaN: those left would be a biased sample.
    """
    if math.isnan(estimate) or np.isnan(values).mean() > 0.025:
        return NO_INTERVAL
    low, high = np.nanpercentile(values, _ENDS)
    return min(float(low), estimate), max(float(high), estimate)
