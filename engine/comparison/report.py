"""What a comparison finds, as plain data."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from engine.comparison.refitting import Fitted
from engine.messages import Message
from engine.project.document import Project


class Entry(NamedTuple):
    """One fitted model and its standing in a comparison."""

    name: str
    fitted: Fitted
    free: int  # how many parameters were fitted
    aicc: float  # NaN where there are too few points
    weight: float  # Akaike's: exp(−ΔAICc / 2), as a share of the sum over all entries
    rival: str = ""  # its key, if it is one of the classical rivals
    own: tuple[str, ...] = ()  # the parameters that a rival adds
    r0: float | None = None
    held_out: float | None = None  # the share of the last points that it missed, when fitted without them

    @property
    def project(self) -> Project:
        """Its project, at the estimates."""
        return self.fitted.result.project

    @property
    def has_memory(self) -> bool:
        """Whether it is fractional, delayed or both."""
        return self.project.model.memory != "none"


@dataclass(frozen=True)
class Ranking:
    """The compared models in the order given, then the rivals, and the sentence that says which the data support."""

    entries: tuple[Entry, ...]
    verdict: Message
    warnings: tuple[Message, ...]
    remarks: tuple[Message, ...] = ()  # that belong beside the verdict

    @property
    def best_rival(self) -> Entry | None:
        """The classical rival with the lowest AICc, if there are any."""
        return min((entry for entry in self.entries if entry.rival), key=lambda entry: entry.aicc, default=None)


class Finalists(NamedTuple):
    """The entries that decide whether memory helps: the plain model, and the best of each other kind."""

    plain: Entry
    memory: Entry
    rival: Entry | None


@dataclass(frozen=True)
class Robustness:
    """How far R0 moves among the classical rivals that fit about as well as the project's own model."""

    r0: Mapping[str, float]  # by rival's key; the own model's is under ""
    warnings: tuple[Message, ...]
