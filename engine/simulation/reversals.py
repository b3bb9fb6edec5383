"""Finds people who move against the model's arrows.

A Caputo state is a fading sum of its past flows, so when a flow slows, those who had passed along it drift back: the
vaccinated become susceptible, and the dead return. Without memory, only a negative rate does that.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.cancel import CancelFlag
from engine.messages import InputError, Message, note
from engine.model.checked import Model
from engine.model.counters import states_behind
from engine.model.evaluation import evaluate
from engine.model.printing import PRODUCT, text_of
from engine.model.probes import probed_program
from engine.model.transfers import Transfer, transfers_of
from engine.project.edits import unused_name, with_model
from engine.project.variant import values_for, variant_of
from engine.rounding import significant
from engine.simulation.problem import Problem
from engine.solvers.runner import Run

_LEAST_SHARE = 1e-4  # of a curve's height: a smaller fall may be the solver's
_NOTABLE = 0.1
_MUCH = 0.25
_MOST_NAMED = 3
_FEWEST_TIMES = 25

Arrow = tuple[str | None, str | None]  # source and target; None is the world outside


class _Fall(NamedTuple):
    """The deepest fall of a curve below an earlier value, and the row at which it begins."""

    share: float
    high: float
    low: float
    row: int


def reversal_warnings(problem: Problem, times: Floats, run: Run, cancel: CancelFlag) -> Iterator[Message]:
    """Names the compartments that fall though nothing leaves them, and the flow that runs backwards most."""
    model = problem.model
    if not model.compartments:
        return
    has_memory = run.plan.fractional and min(problem.checked_orders(problem.values)) < 1.0
    if has_memory and len(times) < _FEWEST_TIMES:  # a rise and its fall can both lie between two of them
        denser = np.union1d(times, np.linspace(0.0, times[-1], _FEWEST_TIMES))
        again = problem.repeat(run.plan, denser, cancel)
        if not again.failure:
            times = denser
            run = again._replace(error=run.error)
    arrows = _directed_arrows(model, has_memory)
    states = run.values[:, : len(model.compartments)]
    least = max(_LEAST_SHARE, run.error or 0.0)
    noise = 1e-7 * np.ptp(states, axis=0).max() + 1e-11 * np.abs(states).max()

    def worded(subject: str, fall: _Fall, **arguments: object) -> Message:
        cause = "rate" if not has_memory else "much" if fall.share >= _MUCH else "memory"
        when = problem.project.timeline.describe(times[fall.row])
        return note(f"flow-reverses.{subject}{cause}", when=when, **arguments)

    closed = {target for _, target in arrows} - {source for source, _ in _arrows(model)}
    falling = [
        (fall, name)
        for name, curve in zip(model.compartments, states.T, strict=True)
        if name in closed and (fall := _fall_of(curve, least, noise))
    ]
    for fall, name in sorted(falling, reverse=True)[:_MOST_NAMED]:
        yield worded("", fall, name=name, high=significant(fall.high, 5), low=significant(fall.low, 5))
    if falling:  # a flow is worth a warning of its own only if it is far worse
        least = max(2 * max(falling)[0].share, _NOTABLE)
    if not arrows:
        return
    passed = _passed(problem, times, run, has_memory, cancel)
    falls = {arrow: fall for arrow in arrows if arrow in passed and (fall := _fall_of(passed[arrow], least, noise))}
    if falls:
        source, target = max(falls, key=falls.__getitem__)
        fall = falls[source, target]
        outside = note("outside-the-model")
        yield worded(
            "flow-",
            fall,
            source=source or outside,
            target=target or outside,
            amount=significant(fall.high - fall.low, 3),
        )


def _fall_of(curve: Floats, least: float, noise: float) -> _Fall | None:
    highest = np.maximum.accumulate(curve)
    bottom = int((highest - curve).argmax())
    depth = highest[bottom] - curve[bottom]
    height = np.abs(curve).max()
    if not depth > max(least * height, noise):
        return None
    return _Fall(float(depth / height), float(highest[bottom]), float(curve[bottom]), int(curve[:bottom].argmax()))


@lru_cache(maxsize=32)
def _arrows(model: Model) -> Mapping[Arrow, Sequence[Transfer]]:
    """The transfers by their ends. Those that share both make one net flow."""
    found = defaultdict(list)
    for transfer in transfers_of(model):
        found[transfer.source, transfer.target].append(transfer)
    return dict(found)


@lru_cache(maxsize=32)
def _directed_arrows(model: Model, has_memory: bool) -> tuple[Arrow, ...]:
    """Those whose direction the model states. A lone term of an equation, as in dx/dt = r x, may have either sign."""
    arrows = _arrows(model)
    sources, targets = ({arrow[end] for arrow in arrows} for end in (0, 1))

    def is_directed(transfer: Transfer) -> bool:
        source, target, rate, line = transfer
        if line is not None or (source and target):
            return True
        if source:
            return has_memory and source not in targets
        read = states_behind(model, rate)
        return target not in sources and target not in read and (has_memory or bool(read))

    return tuple(arrow for arrow, transfers in arrows.items() if all(map(is_directed, transfers)))


def _passed(problem: Problem, times: Floats, run: Run, has_memory: bool, cancel: CancelFlag) -> Mapping[Arrow, Floats]:
    """How many have passed along each arrow by each time. Empty if it is plain that none runs backwards."""
    model = problem.model
    arrows = _arrows(model)
    unmixing = _unmixing(model)
    if unmixing is not None and not (has_memory and model.orders.keys() & set(model.compartments)):
        states = run.values[:, : len(model.compartments)]
        return dict(zip(arrows, unmixing @ (states - states[0]).T, strict=True))
    if not (has_memory or _has_negative_rate(problem, times, run)):
        return {}
    equations, names = _with_arrows_counted(model, problem.project.model.equations)
    try:
        counting = Problem(with_model(problem.project, equations=equations))
    except InputError:  # too large with them
        return {}
    counted = counting.repeat(run.plan, times, cancel)
    if counted.failure:
        return {}
    return {
        arrow: counted.values[:, counting.compiled.columns[name]] for arrow, name in zip(arrows, names, strict=True)
    }


@lru_cache(maxsize=32)
def _unmixing(model: Model) -> Floats | None:
    """[arrow, compartment]: gives what has passed from the compartments' changes. None if arrows form a loop."""
    arrows = _arrows(model)
    if len(arrows) > len(model.compartments):
        return None
    signs = np.array([[(name == to) - (name == source) for source, to in arrows] for name in model.compartments], float)
    return np.linalg.pinv(signs) if np.linalg.matrix_rank(signs) == len(arrows) else None


@lru_cache(maxsize=32)
def _with_arrows_counted(model: Model, equations: str) -> tuple[str, Sequence[str]]:
    """The model's text with a running total of each arrow, and their names."""
    lines = [equations]
    names = []
    for index, ((source, target), transfers) in enumerate(_arrows(model).items()):
        name = unused_name(f"passed_along_{index}", model.names)
        names.append(name)
        lines.append(f"total {name}: " + " + ".join(text_of(transfer.rate, PRODUCT) for transfer in transfers))
        if order := model.orders.get(target or source or ""):
            lines.append(f"order {name} = {text_of(order)}")
    return "\n".join(lines), names


def _has_negative_rate(problem: Problem, times: Floats, run: Run) -> bool:
    project = problem.project
    program = probed_program(project.model.equations, variant_of(project))
    values = values_for(project, program)
    states = run.values[:, : len(program.states)].T
    lengths = evaluate(program, [lag.length for lag in program.lags], values, 0.0, states[:, 0])
    pairs = zip(program.lags, lengths, strict=True)
    lagged = [np.interp(times - length, times, states[lag.state]) for lag, length in pairs]
    rates = np.nan_to_num(evaluate(program, program.probes, values, times, states, lagged))
    return bool(np.any(rates.min(axis=1) < -1e-9 * np.abs(rates).max(axis=1)))
