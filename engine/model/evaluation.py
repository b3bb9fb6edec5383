"""A program run in NumPy, for the few evaluations that do not pay for native code."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from engine.arrays import Floats
from engine.model.program import Program


def _gamma(x: Any) -> Any:
    from scipy.special import gamma  # slow to import, and rarely needed

    return gamma(x)


def _choose(condition: Any, yes: Any, no: Any) -> Any:
    return np.where(np.isnan(condition), np.nan, np.where(condition != 0, yes, no))


def _comparison(test: np.ufunc) -> Callable[[Any, Any], Any]:
    return lambda left, right: np.where(np.isnan(left) | np.isnan(right), np.nan, test(left, right))


OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "negate": np.negative,
    "<": _comparison(np.less),
    "<=": _comparison(np.less_equal),
    ">": _comparison(np.greater),
    ">=": _comparison(np.greater_equal),
    "==": _comparison(np.equal),
    "!=": _comparison(np.not_equal),
    "if": _choose,
    "min": np.minimum,
    "max": np.maximum,
    "gammafn": _gamma,
    **{name: getattr(np, name) for name in ("exp", "log", "log10", "sqrt", "abs", "sin", "cos", "tanh")},
}


def evaluate(program: Program, parameters: Sequence[float], time: Floats | float, states: Floats) -> list[Any]:
    """The result of every instruction. `states` is [state, ...]; a lagged state is read as the present one."""
    results: list[Any] = []
    with np.errstate(all="ignore"):
        for operation, inputs, datum, _ in program.instructions:
            if operation in OPERATIONS:
                results.append(OPERATIONS[operation](*(results[register] for register in inputs)))
            elif operation in ("time", "side"):
                results.append(time)
            elif operation == "number":
                results.append(float(datum))
            elif operation == "parameter":
                results.append(float(parameters[int(datum)]))
            else:
                results.append(states[int(datum) if operation == "state" else program.lags[int(datum)].state])
    return results
