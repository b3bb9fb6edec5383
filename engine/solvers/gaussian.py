"""Conditions many Gaussian processes on the same readings.

The process is the last axis of every array, so that the processor works on several at once.
"""

import numpy as np

from engine.arrays import Floats
from engine.kernels import entry_point


@entry_point
def factor_jointly(
    latent: Floats, own: Floats, slopes: Floats, errors: Floats, jitter: float, columns: int, root: Floats
) -> None:
    """Writes into `root` the first `columns` of the Cholesky factor of the readings and the last values together.

    The values have the covariance `latent`, with `own` added to its diagonal. A reading is one of the first values
    times its slope, plus an error with the covariance `errors`. Nothing is written above the diagonal.
    """
    readings = len(slopes)
    size, _, processes = root.shape
    skipped = len(latent) - size  # from a row after the readings to its value
    rest = np.empty(processes)
    for row in range(size):
        first = row if row < readings else row + skipped
        for column in range(min(row + 1, columns)):
            second = column if column < readings else column + skipped
            times = (slopes[row] if row < readings else 1.0) * (slopes[column] if column < readings else 1.0)
            plus = errors[row, column] if row < readings else (jitter if row == column else 0.0)
            diagonal = own[first] if first == second else 0.0
            for process in range(processes):
                rest[process] = (latent[first, second, process] + diagonal) * times + plus
            left = root[row]
            right = root[column]
            paired = column - column % 4
            for term in range(0, paired, 4):  # four at a time, to spare loads and stores of `rest`
                for process in range(processes):
                    rest[process] -= (
                        left[term, process] * right[term, process]
                        + left[term + 1, process] * right[term + 1, process]
                        + left[term + 2, process] * right[term + 2, process]
                        + left[term + 3, process] * right[term + 3, process]
                    )
            for term in range(paired, column):
                for process in range(processes):
                    rest[process] -= left[term, process] * right[term, process]
            for process in range(processes):
                left[column, process] = (
                    np.sqrt(rest[process]) if row == column else rest[process] / right[column, process]
                )


@entry_point
def substitute(root: Floats, surprises: Floats, solved: Floats) -> None:
    """Writes into `solved`, as [set, row, process], what each set of surprises implies.

    That is the one-step error of each reading in standard deviations, and then the shift of each value's mean.
    """
    sets, readings = surprises.shape
    size, _, processes = root.shape
    total = np.empty(processes)
    for which in range(sets):
        for row in range(size):
            for process in range(processes):
                total[process] = 0.0
            for term in range(min(row, readings)):
                for process in range(processes):
                    total[process] += root[row, term, process] * solved[which, term, process]
            for process in range(processes):
                if row < readings:
                    solved[which, row, process] = (surprises[which, row] - total[process]) / root[row, row, process]
                else:
                    solved[which, row, process] = total[process]
