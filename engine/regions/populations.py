"""The populations of a project's regions, from a file that the user chose."""

from pathlib import Path

from engine.cancel import Watch
from engine.data.timeline import date_at
from engine.project.document import Project
from engine.project.regions_file import PopulationTable
from engine.regions.population_sheets import table_in
from engine.regions.source import RegionSource


def read_populations(path: Path, column: str | None, project: Project, watch: Watch) -> PopulationTable:
    """The table for a project to keep. One that has none of its regions is refused."""
    source = RegionSource(project, None, None, watch.part(0.0, 0.5))
    series = source.data.series
    day = date_at(series.positions[-1]) if series.dated else None
    return table_in(path, column, day.year if day else None, source.places, watch.part(0.5, 1.0))
