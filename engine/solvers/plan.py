"""A method and its step."""

from typing import NamedTuple


class Plan(NamedTuple):
    fractional: bool
    implicit: bool
    step: float

    def solver(self, delayed: bool) -> str:
        if self.fractional:
            return "trapezoid" if self.implicit else "abm"
        return "sdirk" if self.implicit else "dde" if delayed else "rk4"
