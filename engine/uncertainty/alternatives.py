"""Other values that fit exactly as well: the test of which results the data cannot inform.

Refits cannot show that doubt. They start at the estimates, and nothing in any data moves them along such a direction.
"""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from engine.arrays import Floats
from engine.cancel import CancelFlag
from engine.fitting.objective import Objective
from engine.project.document import Parameter, Project
from engine.solvers.plan import Plan

_LOWERED = 0.8  # times its value
_REACH = 4.0  # times, by which the others may move to make up for it
_UNSEEN = 1e-3  # of one point's variance, summed over all points: the data would need a thousand repeats to tell
_ROUNDING = 1e-7  # of the curve, for data without noise
_NO_SLOPE = 1e-5  # of the steepest: a parameter with less only follows rounding error, and is left alone
_LEAST_MOVE = 0.02  # of its range: an order of 1 cannot be raised
_ROUNDS = 6
NOTABLE = 0.02  # the share by which an alternative must change a result

Alternatives = Mapping[str, Mapping[str, float]]  # by the parameter that was moved: the values that then fit as well


def alternatives_of(fitted: Project, plan: Plan, cancel: CancelFlag) -> Alternatives:
    """Moves each free parameter by a fifth, and keeps the cases in which the others can restore the fitted curves.

    Bounds are set aside, since a value that only a bound holds is not known from the data either.
    """
    loose = {name: _loosened(entry) for name, entry in fitted.parameters.items()}
    objective = Objective(replace(fitted, parameters=loose), cancel)
    space = objective.space
    found: dict[str, Mapping[str, float]] = {
        name: {name: _moved(entry)[0]}
        for name, entry in fitted.parameters.items()
        if entry.fit and name in objective.problem.program.parameters and name not in space.names
    }
    constants = objective.constant_coordinates
    if not constants:
        return found
    curve = objective.predict_one(space.start, plan)
    residuals = objective.residuals(curve, space.start)
    rounding = objective.residuals((1 + _ROUNDING) * curve, space.start) - residuals
    allowed = _UNSEEN * float(np.mean(residuals[: len(curve)] ** 2)) + float(rounding @ rounding)
    slopes = objective.jacobian(space.start, plan, constants)
    sizes = np.linalg.norm(slopes, axis=0)

    def restored(index: int, value: float) -> Floats | None:
        """The point at which the others make up for that value, if they can."""
        others = [other for other in constants if other != index and sizes[other] > _NO_SLOPE * sizes.max()]
        point = space.nearest({space.names[index]: value})
        gap = slopes[:, index] * (point - space.start)[index]
        step = _step(slopes[:, others], gap)
        left = gap + slopes[:, others] @ step
        if abs(point - space.start)[index] < _LEAST_MOVE or left @ left > 100 * allowed + 1e-8 * (gap @ gap):
            return None
        for _ in range(_ROUNDS):
            point[others] += step
            point = np.clip(point, *space.bounds)
            gap = objective.residuals(objective.predict_one(point, plan), point) - residuals
            if gap @ gap <= allowed:
                return point
            if not (others and np.isfinite(gap).all()):
                break
            step = _step(objective.jacobian(point, plan, others), gap)
        return None

    names = space.names[: len(constants)]
    for index, name in enumerate(names):
        for value in _moved(fitted.parameters[name]):
            if (point := restored(index, value)) is not None:
                values = space.named(point)
                found[name] = {each: values[each] for each in names}
                break
    return found


def differs(first: Floats | float, second: Floats | float, scale: float) -> bool:
    """Whether an alternative changes a result notably, beside `scale`, or decides whether there is one."""
    return not np.allclose(first, second, rtol=0.0, atol=NOTABLE * np.nan_to_num(abs(scale)), equal_nan=True)


def _loosened(entry: Parameter) -> Parameter:
    if not entry.fit or entry.knots or entry.value <= 0:
        return entry
    return replace(entry, min=entry.value / _REACH, max=entry.value * _REACH, log=True)


def _moved(entry: Parameter) -> tuple[float, ...]:
    if entry.value:
        return _LOWERED * entry.value, entry.value / _LOWERED
    return ((1 - _LOWERED) * (entry.max or entry.min or 1.0),)


def _step(slopes: Floats, gap: Floats) -> Floats:
    """Gauss and Newton's shortest step, which leaves alone whatever has no effect."""
    return np.asarray(-np.linalg.lstsq(slopes, gap, rcond=1e-6)[0], np.float64)
