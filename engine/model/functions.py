"""The functions of the model language."""

from typing import NamedTuple


class Signature(NamedTuple):
    """How a function is called: an example for messages, and how many arguments it takes."""

    usage: str
    fewest: int
    repeat: int = 0  # further arguments come in groups of this size

    def accepts(self, count: int) -> bool:
        """Whether it can be called with that many arguments."""
        extra = count - self.fewest
        return extra == 0 or (extra > 0 and self.repeat > 0 and extra % self.repeat == 0)


# One-argument functions that the C library supplies, with their names there.
C_FUNCTIONS = {
    "exp": "exp",
    "log": "log",
    "log10": "log10",
    "sin": "sin",
    "cos": "cos",
    "tanh": "tanh",
    "gammafn": "tgamma",
}

FUNCTIONS = {
    **{name: Signature(f"{name}(x)", 1) for name in (*C_FUNCTIONS, "sqrt", "abs")},
    "min": Signature("min(a, b)", 2, repeat=1),
    "max": Signature("max(a, b)", 2, repeat=1),
    "if": Signature("if(t < 30, a, b)", 3),
    "lag": Signature("lag(I, tau)", 2),
    "steps": Signature("steps(before, when, after)", 3, repeat=2),
    "ramp": Signature("ramp(start, first, end, last)", 4, repeat=2),
    "seasonal": Signature("seasonal(amplitude, peak, period)", 3),
    "estimated": Signature("estimated()", 0),
    "table": Signature("table(name)", 1),
    "trend": Signature("trend(name, 1)", 2),
}
MAX_DEGREE = 8

# The functions that read t by themselves, and which of their arguments are times.
TIME_ARGUMENTS = {
    "steps": slice(1, None, 2),
    "ramp": slice(0, None, 2),
    "seasonal": slice(1, None),
    "estimated": slice(0),
}

# What other programs call them.
OTHER_SPELLINGS = {"ln": "log", "sen": "sin", "raiz": "sqrt", "se": "if", "ifelse": "if", "delay": "lag"}
