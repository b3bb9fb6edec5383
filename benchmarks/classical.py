"""Classical and delayed SIR against SciPy and jitcdde. Our step is the longest whose error is within the peer's."""

import contextlib
import tempfile
import time
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from itertools import count
from typing import Any

import numpy as np
from jitcdde import jitcdde, t, y
from scipy.integrate import odeint, solve_ivp

import engine
from benchmarks.timing import Finding, best_times
from engine.arrays import Floats
from engine.project.document import ModelSettings, Parameter, Project, RunSettings
from engine.project.edits import with_model, with_run

EQUATIONS = "S -> I: beta * S * lag(I, tau1)\nI -> R: gamma * lag(I, tau2)\nS(0) = 1 - I0\nI(0) = I0"
DAYS, WEEKS = np.arange(366.0), np.arange(41.0)
BETA, GAMMA, LAGS = 0.4076, 0.2541, (5 / 7, 10 / 7)


def sir(until: float, delayed: bool, **values: float) -> Project:
    parameters = {name: Parameter(value) for name, value in (values | {"tau1": LAGS[0], "tau2": LAGS[1]}).items()}
    return Project(ModelSettings(EQUATIONS, memory="delay" if delayed else "none"), RunSettings(until), parameters)


def _against(
    what: str, project: Project, peer: Callable[[], Floats], truth: Floats, target: float
) -> Iterator[Finding]:
    def error(ill: Floats) -> float:
        return float(np.abs(ill - truth).max() / truth.max())

    allowed, stepped = error(peer()), (with_run(project, step=1 / parts) for parts in count(1))
    matched = next(each for each in stepped if error(engine.simulate(each)["I"]) <= allowed)
    ours, automatic, theirs = best_times(
        partial(engine.simulate, matched), partial(engine.simulate, project), peer, rounds=9
    )
    detail = f"{ours * 1e6:.0f} µs against {theirs * 1e6:.0f} µs, error {allowed:.1g}"
    detail += f"; choosing its own step, {theirs / automatic:.3g}×"
    yield Finding(what, theirs / ours, "×", detail, at_least=target)


def _classical() -> Iterator[Finding]:
    def slopes(_: float, state: Floats) -> list[float]:
        infection, recovery = 0.3 * state[0] * state[1], 0.1 * state[1]
        return [-infection, infection - recovery, recovery]

    def by_odeint() -> Floats:
        return odeint(slopes, start, DAYS, tfirst=True)[:, 1]

    def by_solve_ivp(tolerance: float = 1e-8, method: str = "RK45") -> Floats:
        return solve_ivp(slopes, (0, 365), start, method, DAYS, rtol=tolerance, atol=tolerance / 100).y[1]

    start, project = [1 - 1e-4, 1e-4, 0.0], sir(365.0, False, beta=0.3, gamma=0.1, I0=1e-4)
    truth = by_solve_ivp(1e-13, "DOP853")
    yield from _against("Classical SIR, 365 days, against odeint", project, by_odeint, truth, 4)
    yield from _against("Classical SIR, 365 days, against solve_ivp", project, by_solve_ivp, truth, 50)


def _compiled_peer() -> Any:
    infection, recovery = BETA * y(0) * y(1, t - LAGS[0]), GAMMA * y(1, t - LAGS[1])
    system = jitcdde([-infection, infection - recovery, recovery], delays=list(LAGS), max_delay=LAGS[1], verbose=False)
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):  # setuptools would read our pyproject.toml
        system.compile_C(simplify=False)
    return system


def _delayed() -> Iterator[Finding]:
    system, project = _compiled_peer(), sir(40.0, True, beta=BETA, gamma=GAMMA, I0=0.02)

    def peer(tolerance: float = 1e-6) -> Floats:
        system.purge_past()
        system.constant_past([0.98, 0.02, 0.0])
        system.set_integration_parameters(rtol=tolerance, atol=tolerance / 100)
        system.adjust_diff(1e-8)
        return np.array([0.02, *(system.integrate(week)[1] for week in WEEKS[1:])])

    with warnings.catch_warnings(action="ignore"):  # that it has already stepped past an output time
        yield from _against("SIR with two lags, 40 weeks, against jitcdde", project, peer, peer(1e-12), 3)
    ours, theirs = [], []
    for edit in range(5):  # each text is new, and so is parsed and compiled afresh
        began = time.perf_counter()
        engine.simulate(with_model(project, equations=EQUATIONS.replace("beta", f"1.0{edit} * beta")))
        ours.append(time.perf_counter() - began)
        _compiled_peer()
        theirs.append(time.perf_counter() - began - ours[-1])
    detail = f"{min(ours) * 1e3:.3g} ms against {min(theirs) * 1e3:.3g} ms"
    yield Finding(
        "From an edited model to its solution, against jitcdde's compilation",
        min(theirs) / min(ours),
        "×",
        detail,
        at_least=30,
    )


def measure() -> Iterator[Finding]:
    yield from _classical()
    yield from _delayed()
