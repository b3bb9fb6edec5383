"""The matrices F and V of new infections and of every other movement of the infected, per infected person."""

from collections.abc import Callable
from typing import Any

import numpy as np

from engine.analysis.dynamics import Dynamics
from engine.analysis.fixed_stays import fixed_stays_of
from engine.arrays import Floats

Rates = Callable[[Floats, Floats | float, Floats | None], Floats]  # as `Dynamics.rates`


def generation_roots(infections: Floats, transitions: Floats) -> Any:
    """The eigenvalues of F V⁻¹, among the compartments that new infections enter. The others would add only zeros."""
    entered = np.flatnonzero(infections.any(axis=1))
    if len(entered) == 0:
        return np.zeros(1)
    return np.linalg.eigvals(infections[entered] @ np.linalg.solve(transitions, np.eye(len(transitions))[:, entered]))


def matrices(
    dynamics: Dynamics, states: Floats, time: Floats | float, lagged: Floats | None, rates_at: Rates | None = None
) -> tuple[Floats, Floats]:
    """F and V as [time, to, from]. Each rate is shared among the infected by what each would cause alone.

    `rates_at` stands in for the model's own rates, unless the infected have fixed stays.
    """
    if stays := fixed_stays_of(dynamics):
        return stays.matrices(states, time)
    infected = dynamics.infected
    structure = dynamics.structure
    present = np.ones((len(states), len(infected) + 2))  # cases: each alone, nobody, all
    present[infected, :-1] = np.eye(len(infected), len(infected) + 1)
    past = present[[lag.state for lag in dynamics.program.lags]]
    rates = (rates_at or dynamics.rates)(
        present[:, :, np.newaxis] * states[:, np.newaxis],
        time,
        None if lagged is None else past[:, :, np.newaxis] * lagged[:, np.newaxis],
    )
    with np.errstate(all="ignore"):
        for loss, gain in structure.crowding.items():
            if structure.ends[loss][1] not in infected:
                rates[gain] -= rates[loss]
                rates[loss] = 0.0
        alone = rates[:, :-2] - rates[:, -2:-1]
        together = rates[:, -1:] - rates[:, -2:-1]
        total = alone.sum(axis=1, keepdims=True)
        each = np.where(total != 0, alone * (together / total), 0.0) / states[infected]
    each[~structure.incidence[infected].any(axis=0)] = 0.0  # an undefined rate among the uninfected does not matter
    is_new = np.zeros(len(rates), bool)
    is_new[structure.new_infections(infected)] = True
    incidence = structure.incidence[infected]
    infections = np.tensordot(np.where(is_new, incidence, 0.0), each, 1)
    transitions = np.tensordot(np.where(is_new, 0.0, -incidence), each, 1)
    return infections.transpose(2, 0, 1), transitions.transpose(2, 0, 1)
