"""How a model was solved, as plain data that can be saved and that lets the same solve be repeated."""

from typing import NamedTuple

from engine.solvers.methods import METHODS


class Plan(NamedTuple):
    """A method and its step."""

    method: str  # a key of `METHODS`
    step: float

    @property
    def fractional(self) -> bool:
        """Whether the system is solved as a Caputo system."""
        return METHODS[self.method].fractional
