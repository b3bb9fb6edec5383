"""How a series is read from a file."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Recipe:
    file: Path
    date: str | None = None
    value: str | None = None
    where: tuple[tuple[str, str], ...] = ()  # (column, value) that a row must match
