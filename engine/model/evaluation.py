"""A program run in NumPy, for the few evaluations that do not pay for native code."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from engine.arrays import Floats
from engine.model.program import Program, Register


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
    "recalled": lambda is_before_start, history, solved: solved,
    "min": np.minimum,
    "max": np.maximum,
    "abs": lambda x: np.where(np.real(x) < 0, -x, x),  # so that a complex step passes through
    "gammafn": _gamma,
    **{name: getattr(np, name) for name in ("exp", "log", "log10", "sqrt", "sin", "cos", "tanh")},
}


def evaluate(
    program: Program,
    wanted: Sequence[Register],
    parameters: Sequence[float] | Floats,
    time: Floats | float,
    states: Any,
    lagged: Any = None,
    *,
    with_history: bool = False,
) -> Any:
    """Computes the `wanted` registers as [result, ...], from `states` as [state, ...].

    Without `lagged`, the past is the present. A given history is a starting condition, and is read only
    `with_history`.
    """
    results: dict[Register, Any] = {}
    with np.errstate(all="ignore"):
        for register in program.needed_for(wanted):
            operation, inputs, datum, _ = program.instructions[register]
            if operation == "recalled" and with_history:
                operation = "if"
            if operation in OPERATIONS:
                result = OPERATIONS[operation](*[results[source] for source in inputs])
            elif operation == "number":
                result = float(datum)
            elif operation == "parameter":
                result = float(parameters[int(datum)])
            elif operation == "state":
                result = states[int(datum)]
            elif operation == "lagged":
                result = states[program.lags[int(datum)].state] if lagged is None else lagged[int(datum)]
            elif operation == "table":
                result = np.interp(time, program.tables[int(datum)].times, program.tables[int(datum)].values)
            else:
                result = time
            results[register] = result
    out = np.empty((len(wanted), *np.broadcast_shapes(states.shape[1:], np.shape(time))), states.dtype)
    for row, register in enumerate(wanted):
        out[row] = results[register]
    return out
