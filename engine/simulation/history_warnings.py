"""Warnings about a delay model's past."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from engine.messages import Message, note
from engine.model.checked import Model, read_model
from engine.model.lowering import Variant, lower
from engine.model.program import ON_TIME, Program, Register
from engine.model.syntax import names_in
from engine.model.transfers import transfers_of


@lru_cache(maxsize=32)
def history_warnings(equations: str, variant: Variant) -> tuple[Message, ...]:
    """Warns of a history that nothing reads, and of an outflow that fails to repeat its inflow."""
    model = read_model(equations)
    found = list(_unused(model, variant))
    if variant.delayed and model.lags:
        found += _mismatched(model, variant)
    return tuple(found)


def _unused(model: Model, variant: Variant) -> Iterator[Message]:
    read = {name.text for call in model.lags for name in names_in(call.arguments[0])}
    read.update([used.text for name in model.formulas_behind(read) for used in names_in(model.formulas[name])])
    for name, history in model.histories.items():
        if name not in read:
            yield note("history-unused", history.place, name=name)
    if not variant.delayed and (names := [name for name in model.histories if name in read]):
        yield note("history-unused.delays-off", name=names[0])


def _mismatched(model: Model, variant: Variant) -> Iterator[Message]:
    """In `beta * lag(S, D) * lag(I, D)`, beta is today's. That is wrong once it varies, as under an intervention."""
    transfers = transfers_of(model)
    rates = [transfer.rate for transfer in transfers]
    delayed = lower(model, variant, rates)
    undelayed = lower(model, replace(variant, delayed=False), rates)
    inflows = {(transfer.target, rate) for transfer, rate in zip(transfers, undelayed.probes, strict=True)}
    for transfer, rate, plain in zip(transfers, delayed.probes, undelayed.probes, strict=True):
        if transfer.source and (transfer.source, plain) in inflows and _mixes_times(delayed, rate):
            yield note("delayed-flow-differs", transfer.rate.place, name=transfer.source)


def _mixes_times(program: Program, rate: Register) -> bool:
    """Whether a rate reads only past states, and yet follows the clock without setting it back by their lag."""
    instructions = [program.instructions[register] for register in program.needed_for([rate])]
    operations = {instruction.operation for instruction in instructions}
    if "state" in operations or "lagged" not in operations or not program.instructions[rate].depends & ON_TIME:
        return False
    return not program.past_formulas.intersection(program.needed_for([rate]))
