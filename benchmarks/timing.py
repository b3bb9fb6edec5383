"""What the benchmarks share."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Finding:
    what: str
    value: float
    unit: str
    detail: str = ""
    at_least: float = -math.inf
    at_most: float = math.inf

    @property
    def holds(self) -> bool:
        return self.at_least <= self.value <= self.at_most

    def __str__(self) -> str:
        limits = {"at least": self.at_least, "at most": self.at_most}
        target = ", ".join(f"{words} {limit:g}" for words, limit in limits.items() if math.isfinite(limit))
        verdict = "ok    " if self.holds else "MISSED"
        return f"{verdict} {self.what}: {self.value:.4g}{self.unit} ({target or 'no target'}) {self.detail}"


def best_times(*works: Callable[[], object], rounds: int) -> list[float]:
    """The shortest time of each, in seconds. They take turns, so that a busy spell of the machine hits all alike."""
    best = [math.inf] * len(works)
    for _ in range(rounds):
        for index, work in enumerate(works):
            spent = 0.0
            while spent < 0.05:
                start = time.perf_counter()
                work()
                taken = time.perf_counter() - start
                best[index], spent = min(best[index], taken), spent + taken
    return best
