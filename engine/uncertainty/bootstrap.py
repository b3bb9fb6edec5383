"""The parametric bootstrap: refit to data drawn from the fitted model, and see how much everything varies."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.cancel import Watch
from engine.messages import ComputationError, Message
from engine.parallel import parallel_map
from engine.project.document import Project
from engine.results.key_figures import FIGURES, figures_of
from engine.results.trace import Curve, Trace
from engine.results.tracing import trace_of
from engine.uncertainty.draws import draws_of, warnings_of

DRAWS = 400
_ENDS = (2.5, 97.5)

Interval = tuple[float, float]  # NaN for an end that cannot be given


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
    warnings = warnings_of(draws, len(solved))
    # Levels over time are left out, since they have a band of their own.
    names = [name for name in solved[0].parameters if name in fitted.parameters]
    parameters = {name: interval_of([draw.parameters[name] for draw in solved]) for name in names}
    figures = {name: (centre.figures[name], interval_of([draw.figures[name] for draw in solved])) for name in FIGURES}
    bands = {
        name: band_of(positions, [draw.curves[name][1] for draw in solved])
        for name, (positions, _) in centre.curves.items()
    }
    return Bootstrap(parameters, figures, bands, warnings, trace_of(fitted, watch.cancel))


def _described(project: Project, values: Mapping[str, float], watch: Watch) -> _Draw:
    trace = trace_of(project.with_values(values), watch.cancel)
    curves = {target.data: trace.matched(target) for target in project.fit.targets}
    return _Draw(values, figures_of(trace, watch.cancel), curves)


def band_of(positions: Floats, curves: list[Floats]) -> Band:
    """The band that holds the middle 95% of the curves at each position."""
    return Band(positions, *np.percentile(curves, _ENDS, axis=0))


def interval_of(values: list[float]) -> Interval:
    """The middle 95% of the values.

    A figure that many draws lack, as a peak beyond the run, gets NaN: those left would be a biased sample.
    """
    if np.isnan(values).mean() > 0.025:
        return math.nan, math.nan
    low, high = np.nanpercentile(values, _ENDS)
    return float(low), float(high)
