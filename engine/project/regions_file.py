"""What a project keeps about its regions, and their table in the file: their source, populations and outlines."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class PopulationTable:
    """All the places of a table of populations, since next week's counts may name others than this week's."""

    source: str  # the name of its file
    column: str  # the heading of its numbers
    places: tuple[str, ...]  # such as "3106200 Belo Horizonte (MG)"; the code and the state only where it has them
    people: tuple[float, ...]


@dataclass(frozen=True)
class RegionSettings:
    """Where a project's regions, their populations and their outlines come from."""

    file: Path | None = None  # None: that of the watched series
    column: str = ""  # that names them; empty for the likeliest
    populations: PopulationTable | None = None
    outlines: Path | None = None  # a GeoJSON file; None for the outlines that FracEpi has
    outline_key: str = ""  # the property of its features that names them; empty for the likeliest
