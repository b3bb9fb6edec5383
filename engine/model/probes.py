"""A model's program that also gives the rate of each transfer."""

from functools import lru_cache

from engine.model.checked import read_model
from engine.model.lowering import Variant, lower
from engine.model.program import Program
from engine.model.transfers import transfers_of


@lru_cache(maxsize=32)
def probed_program(equations: str, variant: Variant) -> Program:
    """The program with the rate of each transfer as a probe."""
    model = read_model(equations)
    return lower(model, variant, [transfer.rate for transfer in transfers_of(model)])
