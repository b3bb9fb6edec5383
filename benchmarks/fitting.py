"""Whole fits: against SciPy over pycaputo, and on two workers against one. They read the cases in ../shared."""

import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
from pycaputo.controller import make_fixed_controller
from pycaputo.derivatives import CaputoDerivative
from pycaputo.events import StepCompleted
from pycaputo.fode.caputo import PECE
from pycaputo.stepping import evolve
from scipy.optimize import least_squares

import engine
from benchmarks.timing import Finding, best_times
from engine.arrays import Floats
from engine.cancel import NEVER, UNWATCHED
from engine.fitting.driver import run_fit
from engine.fitting.objective import Objective
from engine.fitting.search import Search
from engine.project.document import Project
from engine.project.edits import with_run
from engine.uncertainty.draws import draws_of

CASES = Path(__file__).resolve().parents[2] / "shared" / "cases"
STEPS_A_WEEK = 10


def peer_fit(project: Project) -> float:
    """The lowest sum of squares, from FracEpi's starts, in its coordinates and to the tolerance of its first pass."""
    objective = Objective(project, NEVER)
    space, data, people = objective.space, objective.observed[0].values, project.parameters["N"].value

    def residuals(point: Floats) -> Floats:
        values = space.named(point)
        order = values["alpha"]
        beta, gamma = values["beta"] ** order, values["gamma"] ** order

        def slopes(_: float, y: Floats) -> Floats:
            infection = beta * y[0] * y[1] / people
            return np.array([-infection, infection - gamma * y[1], gamma * y[1]])

        method = PECE(
            ds=(CaputoDerivative(min(order, 1 - 1e-12)),) * 3,
            control=make_fixed_controller(1 / STEPS_A_WEEK, tstart=0.0, nsteps=STEPS_A_WEEK * (len(data) - 1)),
            source=slopes,
            y0=(np.array([people - values["I0"], values["I0"], 0.0]),),
            corrector_iterations=1,
        )
        ill = [event.y[1] for event in evolve(method, dtinit=1 / STEPS_A_WEEK) if isinstance(event, StepCompleted)]
        return np.array(ill[::STEPS_A_WEEK]) - data

    starts = Search(objective, project.fit.seed, lambda progress: None).starts()
    return min(2 * least_squares(residuals, start, bounds=space.bounds, ftol=1e-6).cost for start in starts)


def measure() -> Iterator[Finding]:
    dengue = with_run(engine.load(CASES / "dengue_sir.fracepi"), step=1 / STEPS_A_WEEK)
    loss, began = engine.fit(dengue).loss, time.perf_counter()
    gap, theirs = abs(peer_fit(dengue) / loss - 1), time.perf_counter() - began
    (ours,) = best_times(partial(engine.fit, dengue), rounds=5)
    yield Finding("Difference from the peer's sum of squares, as a share", gap, "", at_most=1e-4)
    yield Finding(
        "Fractional dengue fit, against SciPy over pycaputo",
        theirs / ours,
        "×",
        f"{ours:.3g} s against {theirs:.3g} s",
        at_least=200,
    )
    saird = engine.load(CASES / "saird.fracepi")
    one, two = best_times(*(partial(run_fit, saird, lambda progress: None, NEVER, count) for count in (1, 2)), rounds=3)
    yield Finding(
        "SAIRD fit, two workers against one", one / two, "×", f"{two:.3g} s against {one:.3g} s", at_least=1.5
    )
    fitted = engine.fit(engine.load(CASES / "dengue_sir.fracepi")).project
    one, two = best_times(*(partial(draws_of, fitted, 200, UNWATCHED, count) for count in (1, 2)), rounds=7)
    yield Finding(
        "200 bootstrap refits, two workers against one",
        one / two,
        "×",
        f"{two:.3g} s against {one:.3g} s",
        at_least=1.7,
    )
