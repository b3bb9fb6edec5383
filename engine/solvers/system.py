"""What every kernel knows of the system that it solves, and how a run reports its end."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Integers
from engine.solvers.jit import allocating, call_native, inlined, routine

# A layout is an array of integers: these fields, then the state that each lag reads.
PREPARE, SLOPES, FORMULAS, STATE_COUNT, FORMULA_COUNT, JUMP_COUNT, CONSTANT_COUNT, LAGGED_STATES = range(8)

# An outcome is (status, time, state).
FINISHED, CANCELLED, BAD_CONSTANTS, UNDEFINED, EXPLODED, NO_ROOT = range(6)
Outcome = tuple[int, float, int]

HUGE = 1e150  # beyond it a product of two states overflows
SLIVER = 1e-8  # times closer than this share of a step count as one


def make_layout(
    addresses: Sequence[int], states: int, formulas: int, jumps: int, constants: int, lagged_states: Sequence[int]
) -> Integers:
    """Packs the addresses of a model's native code and its sizes into the one array that every kernel takes."""
    return np.array([*addresses, states, formulas, jumps, constants, *lagged_states], np.int64)


class System(NamedTuple):
    """A model at given parameter values."""

    slopes: int
    formulas: int
    constants: Floats
    initial: Floats
    orders: Floats
    lags: Floats
    jumps: Floats
    lagged_states: Integers
    lagged: Floats  # scratch: the lagged states at the time being evaluated


@allocating
def prepare(layout: Integers, parameters: Floats) -> System:
    """Computes a model's constants from its parameters: initial values, orders, lags and the times of jumps."""
    states = layout[STATE_COUNT]
    lag_count = len(layout) - LAGGED_STATES
    constants = np.empty(layout[CONSTANT_COUNT])
    lagged = np.empty(lag_count)
    call_native(layout[PREPARE], 0.0, 0.0, parameters, lagged, constants, constants)
    jumps_at = 2 * states + lag_count
    return System(
        layout[SLOPES],
        layout[FORMULAS],
        constants,
        constants[:states],
        constants[states : 2 * states],
        constants[2 * states : jumps_at],
        constants[jumps_at : jumps_at + layout[JUMP_COUNT]],
        layout[LAGGED_STATES:],
        lagged,
    )


@routine
def is_solvable(system: System) -> bool:
    """Whether the initial values are finite, the orders in (0, 1] and the lags at least 0."""
    valid = True
    for state in range(len(system.initial)):
        valid &= abs(system.initial[state]) < HUGE and 0.0 < system.orders[state] <= 1.0
    for lag in range(len(system.lags)):
        valid &= system.lags[lag] >= 0.0
    return valid


@inlined
def copy(source: Floats, target: Floats) -> None:
    """Copies one array into another, without the checks and temporaries of a slice assignment."""
    for index in range(len(source)):
        target[index] = source[index]


@inlined
def is_sound(values: Floats) -> bool:
    """Whether every value is defined and smaller than `HUGE`."""
    sound = True
    for index in range(len(values)):
        sound &= abs(values[index]) < HUGE
    return sound


@routine
def diagnose(stages: Floats, t: float) -> Outcome:
    """Name the state that failed first. `stages` are in the order computed, because a NaN spreads to all the rest."""
    for stage in range(stages.shape[0]):
        largest = HUGE
        culprit = -1
        for state in range(stages.shape[1]):
            if abs(stages[stage, state]) >= largest:
                largest = abs(stages[stage, state])
                culprit = state
        if culprit >= 0:
            return EXPLODED, t, culprit
        for state in range(stages.shape[1]):
            if math.isnan(stages[stage, state]):
                return UNDEFINED, t, state
    return EXPLODED, t, 0
