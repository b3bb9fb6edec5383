"""`engine.simulate` on a fractional SIR at a fixed step: against pycaputo, and against itself as the steps grow."""

import re
import tracemalloc
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numba
import numpy as np
from pycaputo.controller import make_fixed_controller
from pycaputo.derivatives import CaputoDerivative
from pycaputo.events import StepCompleted
from pycaputo.fode.caputo import PECE
from pycaputo.stepping import evolve

import engine
from benchmarks.timing import Finding, best_times
from engine.arrays import Floats
from engine.project.document import ModelSettings, Parameter, Project, RunSettings
from engine.solvers import abm

BETA, GAMMA, ALPHA, UNTIL = 0.5, 0.2, 0.85, 100.0
EQUATIONS = "S -> I: beta * S * I\nI -> R: gamma * I\nS(0) = 0.99\nI(0) = 0.01"


def sir(steps: int) -> Project:
    parameters = {"beta": Parameter(BETA), "gamma": Parameter(GAMMA), "alpha": Parameter(ALPHA)}
    model = ModelSettings(EQUATIONS, memory="fractional", order="alpha")
    return Project(model, RunSettings(UNTIL, step=UNTIL / steps), parameters)


def peer(steps: int) -> Floats:
    def slopes(_: float, y: Floats) -> Floats:
        infection, recovery = BETA * y[0] * y[1], GAMMA * y[1]
        return np.array([-infection, infection - recovery, recovery])

    method = PECE(
        ds=(CaputoDerivative(ALPHA),) * 3,
        control=make_fixed_controller(UNTIL / steps, tstart=0.0, nsteps=steps),
        source=slopes,
        y0=(np.array([0.99, 0.01, 0.0]),),
        corrector_iterations=1,
    )
    return np.array([event.y for event in evolve(method, dtinit=UNTIL / steps) if isinstance(event, StepCompleted)])


def _added_megabytes(project: Project) -> float:
    """The rise of the process's peak memory where Linux reports it; elsewhere, of what Python and NumPy allocate."""
    status, reset = Path("/proc/self/status"), Path("/proc/self/clear_refs")

    def peak() -> float:
        return float(status.read_text("utf-8").partition("VmHWM:")[2].split()[0]) * 1024

    if reset.exists():
        reset.write_text("5", "ascii")
        before = peak()
        engine.simulate(project)
        return (peak() - before) / 1e6
    tracemalloc.start()
    engine.simulate(project)
    added = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return added / 1e6


def _vector_width() -> int:
    """From the assembly of the whole solver, in which only the history loop may fuse a product and a sum."""
    kernel = numba.njit(nogil=True, error_model="numpy")(abm.solve_batch.py_func)  # type: ignore[attr-defined]
    kernel.compile(signature := abm.solve_batch.signatures[0])  # type: ignore[attr-defined]
    widths = {r"vfmadd\d+pd.*%zmm": 8, r"vfmadd\d+pd.*%ymm": 4, r"vfmadd\d+pd|fmla.*\.2d": 2}
    return next((width for pattern, width in widths.items() if re.search(pattern, kernel.inspect_asm(signature))), 1)


def measure() -> Iterator[Finding]:
    for steps, target in ((400, 300), (4000, 2000)):
        project = sir(steps)
        gap = float(np.abs(engine.simulate(project)["I"] - peer(steps)[:: steps // int(UNTIL), 1]).max())
        yield Finding("Largest difference from pycaputo in I", gap, "", at_most=1e-8)
        ours, theirs = best_times(partial(engine.simulate, project), partial(peer, steps), rounds=5)
        detail = f"{ours * 1e3:.3g} ms against {theirs * 1e3:.4g} ms"
        yield Finding(f"Fractional SIR, {steps:,} steps, against pycaputo", theirs / ours, "×", detail, at_least=target)
    yield Finding("Numbers that the history loop multiplies and adds at once", _vector_width(), "", at_least=2)
    yield Finding("Memory added by a million steps", _added_megabytes(sir(1_000_000)), " MB", at_most=200)
    for steps in (1_000, 4_000, 10_000, 100_000):
        short, long = best_times(*(partial(engine.simulate, sir(count)) for count in (steps, 10 * steps)), rounds=9)
        detail = f"{short * 1e3:.3g} ms, then {long * 1e3:.3g} ms"
        yield Finding(f"Time for {10 * steps:,} steps over {steps:,}", long / short, "×", detail, at_most=12)
