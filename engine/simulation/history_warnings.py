"""Warnings about a delay model's past."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.messages import Message, Place, note
from engine.model.checked import Model, read_model
from engine.model.evaluation import evaluate
from engine.model.lowering import Variant, lower
from engine.model.program import ON_TIME, Program, Register
from engine.model.syntax import names_in
from engine.model.transfers import transfers_of
from engine.project.document import Project
from engine.project.variant import values_for, variant_of
from engine.rounding import significant

_SAMPLES = 500
_MISMATCH = 0.02  # of those who start in a compartment


class _Stay(NamedTuple):
    """A compartment whose outflow repeats its inflow after a delay."""

    name: str
    inflow: Register
    outflow: Register
    place: Place  # of the outflow
    is_all: bool  # nobody enters or leaves in another way


def history_warnings(project: Project, model: Model) -> Iterator[Message]:
    """Warns of a history that nothing reads, and of a fixed stay that lets out other people than it took in."""
    variant = variant_of(project)
    yield from _unused(model, variant)
    if not variant.delayed:
        return
    program, stays = _stays(project.model.equations, variant)
    for stay in stays:
        if _mixes_times(program, stay.outflow):
            yield note("delayed-flow-differs", stay.place, name=stay.name)
        elif stay.is_all and not variant.fractional:
            yield from _first_people(program, values_for(project, program), stay)


def _unused(model: Model, variant: Variant) -> Iterator[Message]:
    read = {name.text for call in model.lags for name in names_in(call.arguments[0])}
    read.update([used.text for name in model.formulas_behind(read) for used in names_in(model.formulas[name])])
    for name, history in model.histories.items():
        if name not in read:
            yield note("history-unused", history.place, name=name)
    if not variant.delayed and (names := [name for name in model.histories if name in read]):
        yield note("history-unused.delays-off", name=names[0])


@lru_cache(maxsize=32)
def _stays(equations: str, variant: Variant) -> tuple[Program, list[_Stay]]:
    """The program with each rate as a probe, and its fixed stays: flows in and out that are one without the lags."""
    model = read_model(equations)
    transfers = transfers_of(model)
    rates = [transfer.rate for transfer in transfers]
    program = lower(model, variant, rates)
    plain = lower(model, replace(variant, delayed=False), rates).probes
    inflows = {(transfer.target, plain[index]): index for index, transfer in enumerate(transfers)}
    stays = []
    for index, (source, _, rate, _) in enumerate(transfers):
        inflow = inflows.get((source, plain[index]))
        if source and inflow is not None and _lags_of(program, program.probes[index]):
            is_all = sum(source in other[:2] for other in transfers) == 2
            stays.append(_Stay(source, program.probes[inflow], program.probes[index], rate.place, is_all))
    return program, stays


def _lags_of(program: Program, rate: Register) -> set[Register]:
    """The lengths of the lags that a rate reads, or none if it reads the present too."""
    instructions = [program.instructions[register] for register in program.needed_for([rate])]
    if any(instruction.operation == "state" for instruction in instructions):
        return set()
    return {program.lags[int(each.datum)].length for each in instructions if each.operation == "lagged"}


def _mixes_times(program: Program, rate: Register) -> bool:
    """In `beta * lag(S, D) * lag(I, D)`, beta is today's. That is wrong once it varies, as under an intervention."""
    follows_clock = bool(program.instructions[rate].depends & ON_TIME)
    return follows_clock and not program.past_formulas.intersection(program.needed_for([rate]))


def _first_people(program: Program, values: Floats, stay: _Stay) -> Iterator[Message]:
    """Those who start in the compartment leave only if the history says that they once came in."""
    entering = _lags_of(program, stay.inflow)
    leaving = _lags_of(program, stay.outflow)
    if len(entering) > 1 or len(leaving) > 1:
        return
    initial = evaluate(program, program.initial, values, 0.0, np.zeros(len(program.states)))

    def before_start(rate: Register, lags: set[Register]) -> float:
        length = float(evaluate(program, list(lags), values, 0.0, initial).sum())
        times = length * (np.arange(_SAMPLES) + 0.5) / _SAMPLES
        return length * float(evaluate(program, [rate], values, times, initial, with_history=True).mean())

    start = float(initial[program.states.index(stay.name)])
    released = before_start(stay.outflow, leaving) - before_start(stay.inflow, entering)
    if abs(start - released) > _MISMATCH * max(abs(start), abs(released)):
        yield note("history-mismatch", stay.place, name=stay.name, start=start, released=significant(released, 3))
