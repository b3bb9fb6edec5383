"""How closely a curve follows a series. A measure that the data leave undefined is NaN."""

import math

import numpy as np

from engine.arrays import Floats


def measure(observed: Floats, modelled: Floats) -> dict[str, float]:
    """Every measure of one series by name, with the number of points and of zeros among them."""
    with np.errstate(all="ignore"):
        return {
            "mse": float(np.mean((modelled - observed) ** 2)),
            "mape": mape(observed, modelled),
            "icc": icc(observed, modelled),
            "points": len(observed),
            "zeros": int(np.count_nonzero(observed == 0)),
        }


def mape(observed: Floats, modelled: Floats) -> float:
    """Mean absolute error as a share of the observation (0.1 is 10%). Observations of zero are left out."""
    counted = observed != 0
    return float(np.mean(np.abs(modelled[counted] / observed[counted] - 1))) if counted.any() else math.nan


def icc(observed: Floats, modelled: Floats) -> float:
    """ICC(A,1) of McGraw and Wong (1996): two-way, absolute agreement, single measures.

    (MSR - MSE) / (MSR + MSE + 2 (MSC - MSE) / n), with the n dates as rows and data and model as the two columns.
    """
    count = len(observed)
    if count < 2:
        return math.nan
    differences = modelled - observed
    rows = np.var(observed + modelled, ddof=1) / 2
    error = np.var(differences, ddof=1) / 2
    columns = count * np.mean(differences) ** 2 / 2
    denominator = rows + error + 2 * (columns - error) / count
    return float((rows - error) / denominator) if denominator > 0 else math.nan
