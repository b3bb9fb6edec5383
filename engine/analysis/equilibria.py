"""States at which nothing changes, with their stability. Lags and orders move neither, but can change the latter."""

from collections.abc import Iterator

import numpy as np
from scipy.linalg import null_space
from scipy.optimize import least_squares

from engine.analysis.disease_free import everyone_susceptible, settle
from engine.analysis.dynamics import Dynamics
from engine.analysis.fixed_stays import fixed_stays_of
from engine.analysis.report import Equilibria, Equilibrium, EquilibriumKind
from engine.analysis.stability import judge
from engine.arrays import Floats
from engine.cancel import CancelFlag
from engine.messages import note
from engine.project.document import Project

MAX_COMPARTMENTS = 60
_STARTS = 8
_NUDGE = 1e-7


def find_equilibria(project: Project, cancel: CancelFlag) -> Equilibria:
    """The disease-free and endemic equilibria of a project's model, each with its stability.

    Time-varying parameters are held at their values at the end of the run.
    """
    dynamics = Dynamics(project)
    time = project.run.until
    if dynamics.count > MAX_COMPARTMENTS:
        return Equilibria(project, (), note("analysis-too-large", limit=MAX_COMPARTMENTS))
    if any(index >= dynamics.count for reads in dynamics.structure.reads for index in reads):
        return Equilibria(project, (), note("no-equilibria.totals"))
    if fixed_stays_of(dynamics):
        return Equilibria(project, (), note("no-equilibria.fixed-stay"))
    active = dynamics.structure.active
    if not active:
        return Equilibria(project, (), note("no-equilibria.no-feedback"))
    conserved = _conserved_sums(dynamics, time)
    without: EquilibriumKind = "disease-free" if dynamics.infected else "empty"
    positive: EquilibriumKind = "endemic" if dynamics.infected else "steady"
    states = [(without, state) for state in _disease_free_states(dynamics, time)]
    states += [(positive, state) for state in _positive_states(dynamics, time, conserved, cancel)]
    found = []
    for kind, state in states:
        filling = dynamics.structure.incidence @ dynamics.rates(state, time) > 1e-12 * np.abs(state).max()
        values = {
            name: None if filling[index] and index not in active else float(state[index])
            for index, name in enumerate(dynamics.structure.names)
        }
        verdict, criterion = judge(dynamics.linearised(state, time, active), conserved.shape[1])
        found.append(Equilibrium(kind, values, verdict, criterion))
    return Equilibria(project, tuple(found), None)


def _conserved_sums(dynamics: Dynamics, time: float) -> Floats:
    """[active compartment, sum]: the combinations that no state can change, found at arbitrary states."""
    active = dynamics.structure.active
    scale = np.abs(dynamics.initial).max() or 1.0
    states = scale * np.random.default_rng(0).uniform(0.01, 1.0, (len(dynamics.initial), 2 * len(active) + 2))
    rates = np.nan_to_num(dynamics.rates(states, time), posinf=0.0, neginf=0.0)
    incidence = dynamics.structure.incidence[active]
    return null_space((incidence @ rates / (np.abs(rates).max(axis=0, initial=0.0) + 1e-300)).T, rcond=1e-11)


def _disease_free_states(dynamics: Dynamics, time: float) -> Iterator[Floats]:
    """The equilibrium without infection, or the empty state of a model that has none, if it is at rest."""
    state: Floats | None = np.zeros_like(dynamics.initial)
    if dynamics.infected:
        state = settle(dynamics, everyone_susceptible(dynamics), time, dynamics.structure.incidence)
    if state is not None:
        rows = dynamics.infected or dynamics.structure.active
        if not (dynamics.structure.incidence[rows] @ dynamics.rates(state, time)).any():
            yield state


def _positive_states(dynamics: Dynamics, time: float, conserved: Floats, cancel: CancelFlag) -> Iterator[Floats]:
    """Positive states where each inflow equals its outflow, sought in logarithms so that zero cannot attract them."""
    active = dynamics.structure.active
    scale = np.abs(dynamics.initial).max() or 1.0
    incidence = dynamics.structure.incidence[active]
    gains = np.maximum(incidence, 0)
    losses = np.maximum(-incidence, 0)

    def flows(states: Floats) -> tuple[Floats, Floats]:
        rates = dynamics.rates(states, time)
        forward = np.maximum(rates, 0)
        backward = np.maximum(-rates, 0)
        return gains @ forward + losses @ backward, losses @ forward + gains @ backward

    # A compartment that nothing enters ends up empty, or keeps its number if nothing leaves it either.
    base = dynamics.initial.copy()
    free = list(range(len(active)))
    while free:
        trial = np.repeat(base[:, np.newaxis], 3, axis=1)
        sizes = scale * np.random.default_rng(1).uniform(0.1, 1.0, (len(free), 1))
        trial[np.array(active)[free]] = sizes * [1e-6, 1, 1e9]
        has_inflow, has_outflow = np.array(flows(trial)).sum(axis=2) > 0
        if has_inflow[free].all():
            break
        base[[active[row] for row in free if not has_inflow[row] and has_outflow[row]]] = 0.0
        free = [row for row in free if has_inflow[row]]
    unknown = np.array(active, int)[free]
    if not free or not has_outflow[free].all() or (dynamics.infected and not set(unknown) & set(dynamics.infected)):
        return
    totals = conserved.T @ dynamics.initial[active]

    def states_at(logs: Floats) -> Floats:
        states = np.repeat(base[:, np.newaxis], logs.shape[1], axis=1)
        states[unknown] = scale * np.exp(logs.clip(-200, 200))
        return states

    def imbalance(logs: Floats) -> Floats:
        states = states_at(logs)
        inflow, outflow = flows(states)
        drift = np.arcsinh((conserved.T @ states[active] - totals[:, np.newaxis]) / scale)
        return np.nan_to_num(np.vstack([np.log(inflow[free] / outflow[free]), drift]), nan=1e3, posinf=1e3, neginf=-1e3)

    def jacobian(logs: Floats) -> Floats:
        values = imbalance(logs[:, np.newaxis] + _NUDGE * np.eye(len(logs), len(logs) + 1))
        return (values[:, :-1] - values[:, -1:]) / _NUDGE

    found: list[Floats] = []
    for start in range(_STARTS):
        cancel.check()
        logs = np.random.default_rng(start).uniform(-1.0 - 2 * start, 3.0 * start, len(free))
        with np.errstate(all="ignore"):
            result = least_squares(
                lambda x: imbalance(x[:, np.newaxis])[:, 0],
                logs,
                jacobian,
                ftol=1e-12,
                xtol=1e-14,
                gtol=1e-15,
                max_nfev=80,
            )
        # At the threshold the search slides towards no infection at all, and on a line of equilibria it stops anywhere.
        is_isolated = np.linalg.svd(result.jac, compute_uv=False)[-1] > 1e-7
        is_balanced = np.abs(result.fun).max() < 1e-10
        is_new = all(np.abs(result.x - other).max() > 1e-4 for other in found)
        if is_balanced and is_isolated and is_new:
            found.append(result.x)
    for logs in sorted(found, key=lambda logs: logs.tolist(), reverse=True):
        yield states_at(logs[:, np.newaxis])[:, 0]
