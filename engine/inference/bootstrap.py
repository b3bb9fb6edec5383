"""The parametric bootstrap: refit to data drawn from the fitted model, and see how much everything varies."""

import math
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.cancel import Watch
from engine.fitting.descent import Descent
from engine.fitting.objective import Objective
from engine.fitting.profiles import doubts_about_noise
from engine.fitting.search import worker_count
from engine.inference.figures import FIGURES, figures_of
from engine.messages import ComputationError, InputError, Message, note
from engine.project.document import Project
from engine.results.trace import Curve
from engine.results.tracing import trace_of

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


def bootstrap(fitted: Project, watch: Watch, draws: int = DRAWS) -> Bootstrap:
    """Each draw has its own seed, so the result does not depend on the number of workers."""
    objective = Objective(fitted, watch.cancel)
    best = Descent(objective).run(objective.space.start)
    if best.modelled is None:
        raise ComputationError("fit-failed")
    if len(best.modelled) <= len(best.point):
        raise InputError("too-few-points", points=len(best.modelled), free=len(best.point))

    def draw(number: int) -> _Draw | None:
        refit = Descent(objective.redrawn(best, np.random.default_rng([fitted.fit.seed, number])))
        found = refit.run(best.point, tolerance=1e-7)
        try:
            return _described(fitted, objective.space.named(found.point), watch) if math.isfinite(found.loss) else None
        except ComputationError:
            return None

    done: list[_Draw] = []
    with ThreadPoolExecutor(worker_count(), thread_name_prefix="bootstrap") as pool:
        try:
            for number, result in enumerate(pool.map(draw, range(draws))):
                done += [result] if result else []
                watch.reached((number + 1) / draws)
        finally:
            pool.shutdown(cancel_futures=True)
    if len(done) < draws / 2:
        raise ComputationError("fit-failed")
    centre, warnings = _described(fitted, {}, watch), list(doubts_about_noise(objective, best))
    if len(done) < draws:
        warnings.append(note("draws-failed", count=draws - len(done), total=draws))
    parameters = {name: _interval([each.parameters[name] for each in done]) for name in objective.space.names}
    limits = zip(parameters.items(), objective.space.low, objective.space.high, strict=True)
    if names := [name for (name, ends), *bounds in limits if np.isclose(ends, bounds, rtol=1e-3, atol=1e-9).any()]:
        warnings.append(note("draws-on-bounds", names=names))
    return Bootstrap(
        parameters,
        {name: (centre.figures[name], _interval([each.figures[name] for each in done])) for name in FIGURES},
        {
            name: Band(positions, *np.percentile([each.curves[name][1] for each in done], _ENDS, axis=0))
            for name, (positions, _) in centre.curves.items()
        },
        tuple(warnings),
    )


def _described(project: Project, values: Mapping[str, float], watch: Watch) -> _Draw:
    trace = trace_of(project.with_values(values), watch.cancel)
    curves = {target.data: trace.matched(target) for target in project.fit.targets}
    return _Draw(values, figures_of(trace, watch.cancel), curves)


def _interval(values: list[float]) -> Interval:
    """A figure that many draws lack, as a peak beyond the run, has none: those left would be a biased sample."""
    if np.isnan(values).mean() > 0.025:
        return math.nan, math.nan
    low, high = np.nanpercentile(values, _ENDS)
    return float(low), float(high)
