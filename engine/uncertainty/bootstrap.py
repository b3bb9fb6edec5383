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
from engine.results.trace import Curve
from engine.results.tracing import trace_of
from engine.uncertainty.draws import draws_of, warnings_of

DRAWS = 400
_ENDS = (2.5, 97.5)

Interval = tuple[float, float]  # NaN for an end that cannot be given


class Band(NamedTuple):
    positions: Floats
    lower: Floats
    upper: Floats


@dataclass(frozen=True)
class Bootstrap:
    parameters: Mapping[str, Interval]
    figures: Mapping[str, tuple[float, Interval]]  # at the estimates, and the interval
    bands: Mapping[str, Band]  # by series, around the curve that it is compared with
    warnings: tuple[Message, ...]


class _Draw(NamedTuple):
    parameters: Mapping[str, float]
    figures: Mapping[str, float]
    curves: Mapping[str, Curve]


def bootstrap(fitted: Project, watch: Watch, count: int = DRAWS) -> Bootstrap:
    def describe(values: Mapping[str, float]) -> _Draw | None:
        try:
            return _described(fitted, values, watch)
        except ComputationError:
            return None

    draws = draws_of(fitted, count, watch.part(0.0, 0.4))
    done = list(filter(None, parallel_map(describe, draws.values, watch.part(0.4, 1.0))))
    centre, warnings = _described(fitted, {}, watch), warnings_of(draws, len(done))
    names = [name for name in done[0].parameters if name in fitted.parameters]  # levels over time have their own band
    parameters = {name: interval_of([each.parameters[name] for each in done]) for name in names}
    return Bootstrap(
        parameters,
        {name: (centre.figures[name], interval_of([each.figures[name] for each in done])) for name in FIGURES},
        {
            name: band_of(positions, [each.curves[name][1] for each in done])
            for name, (positions, _) in centre.curves.items()
        },
        warnings,
    )


def _described(project: Project, values: Mapping[str, float], watch: Watch) -> _Draw:
    trace = trace_of(project.with_values(values), watch.cancel)
    curves = {target.data: trace.matched(target) for target in project.fit.targets}
    return _Draw(values, figures_of(trace, watch.cancel), curves)


def band_of(positions: Floats, curves: list[Floats]) -> Band:
    return Band(positions, *np.percentile(curves, _ENDS, axis=0))


def interval_of(values: list[float]) -> Interval:
    """A figure that many draws lack, as a peak beyond the run, has none: those left would be a biased sample."""
    if np.isnan(values).mean() > 0.025:
        return math.nan, math.nan
    low, high = np.nanpercentile(values, _ENDS)
    return float(low), float(high)
