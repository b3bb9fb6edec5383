"""Herd immunity: the share of people to immunise, evenly and fully, that brings R0 to 1."""

from collections.abc import Callable, Collection
from dataclasses import replace
from functools import lru_cache

import numpy as np

from engine.analysis.dynamics import Dynamics
from engine.analysis.fixed_stays import fixed_stays_of
from engine.analysis.next_generation import generation_roots, matrices
from engine.analysis.people import People, people_in
from engine.arrays import Floats
from engine.messages import Message, note
from engine.model.evaluation import evaluate
from engine.model.program import ON_STATE, Instruction, Program
from engine.rounding import significant

_MOST_STEPS = 60
_TOLERANCE = 1e-10
_NOBODY = 1e-12  # left susceptible when all are immunised. At 0 itself, a rate such as S / (S + V) is undefined


def herd_immunity_of(
    dynamics: Dynamics, seeded: Floats, transitions: Floats, r0: float
) -> tuple[float | None, list[Message]]:
    """The share, or None if immunising everybody is not enough; and what a reader should know about it.

    `seeded` is the disease-free state with a few infected, and `transitions` is V there.
    """
    if r0 <= 1:
        return 0.0, []
    people = people_in(dynamics.structure, tuple(dynamics.infected))
    names = dynamics.structure.names
    remarks = []
    if people.others:
        immunised = [names[index] for index in people.named]
        remarks.append(note("herd-among", names=immunised, others=[names[index] for index in people.others]))
    elif len(people.named) > 1:
        remarks.append(note("herd-among.groups", names=[names[index] for index in people.named]))

    def excess(left: float) -> float:
        infections = _infections(dynamics, people, seeded, left)
        if not np.isfinite(infections).all():
            return np.nan
        return float(np.abs(generation_roots(infections, transitions)).max()) - 1

    least = excess(_NOBODY)
    if least >= 0:
        return None, [note("herd-out-of-reach", number=significant(least + 1, 3)), *remarks]
    left = _root(excess, (_NOBODY, least), (1.0, r0 - 1))
    return (1 - left, remarks) if np.isfinite(left) else (None, [note("herd-out-of-reach.undefined")])


def _infections(dynamics: Dynamics, people: People, seeded: Floats, left: float) -> Floats:
    """F when only a share of the people is `left` to be infected."""
    if stays := fixed_stays_of(dynamics):
        shares = np.where(np.isin(dynamics.infected, people.compartments), left, 1.0)
        return stays.matrices(seeded[:, np.newaxis], 0.0, shares)[0][0]
    origins = dynamics.structure.origins
    drawing = [index for index in people.infections if origins[index] in dynamics.structure.reads[index]]
    susceptible = frozenset(origins[index] for index in drawing).difference(dynamics.infected)
    program = _with_immunised(dynamics.program, susceptible)

    def rates_at(states: Floats, time: Floats | float, _: Floats | None) -> Floats:
        rates = dynamics.rates(states, time)
        thinned = evaluate(program, [program.probes[i] for i in drawing], [*dynamics.values, left], time, states)
        # Where the susceptible are not a compartment, infection is in proportion to them.
        rates[list(people.infections)] *= left
        rates[[loss for loss, gain in dynamics.structure.crowding.items() if gain in people.infections]] *= left
        rates[drawing] = thinned
        return rates

    return matrices(dynamics, seeded[:, np.newaxis], 0.0, None, rates_at)[0][0]


@lru_cache(maxsize=32)
def _with_immunised(program: Program, susceptible: frozenset[int]) -> Program:
    """The program with the susceptible multiplied by one more parameter, except where they are counted into N.

    The immunised are still there to be met or bitten, whether or not the model has a compartment for them.
    """
    instructions = [*program.instructions, Instruction("parameter", datum=len(program.parameters))]
    share = len(instructions) - 1
    head_counts = _head_counts(program, susceptible)
    changed: dict[int, int] = {}
    for register in program.needed_for(program.probes):
        instruction = program.instructions[register]
        if _state_of(program, instruction) in susceptible:
            instructions.append(Instruction("*", (share, register), depends=ON_STATE))
        elif register not in head_counts and changed.keys() & instruction.inputs:
            instructions.append(instruction._replace(inputs=tuple(changed.get(i, i) for i in instruction.inputs)))
        else:
            continue
        changed[register] = len(instructions) - 1
    probes = tuple(changed.get(probe, probe) for probe in program.probes)
    return replace(program, instructions=tuple(instructions), probes=probes)


def _state_of(program: Program, instruction: Instruction) -> int | None:
    if instruction.operation == "lagged":
        return program.lags[int(instruction.datum)].state
    return int(instruction.datum) if instruction.operation == "state" else None


def _head_counts(program: Program, susceptible: Collection[int]) -> set[int]:
    """The registers that add up compartments, with any weights, and take in more than the susceptible."""
    sums: dict[int, set[int]] = {}
    for register in program.needed_for(program.probes):
        instruction = program.instructions[register]
        varying = [each for each in instruction.inputs if program.instructions[each].depends & ON_STATE]
        is_weighted = len(varying) == 1 and (
            instruction.operation == "*" or (instruction.operation == "/" and varying[0] == instruction.inputs[0])
        )
        if (state := _state_of(program, instruction)) is not None:
            sums[register] = {state}
        elif varying and (instruction.operation == "+" or is_weighted) and all(each in sums for each in varying):
            sums[register] = set().union(*(sums[each] for each in varying))
    return {register for register, states in sums.items() if states.difference(susceptible)}


def _root(function: Callable[[float], float], low: tuple[float, float], high: tuple[float, float]) -> float:
    """Where a function is zero between two of its points, by the Illinois method. SciPy is too slow to load."""
    (kept, at_kept), (last, at_last) = low, high
    for _ in range(_MOST_STEPS):
        guess = last - at_last * (last - kept) / (at_last - at_kept)
        value = function(guess)
        if np.isnan(value):
            return np.nan
        if abs(value) < _TOLERANCE or abs(guess - last) < _TOLERANCE * guess:
            return guess
        if value * at_last < 0:
            kept, at_kept = last, at_last
        else:
            at_kept /= 2
        last, at_last = guess, value
    return last
