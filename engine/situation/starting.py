"""The project that a newcomer's file of counts becomes."""

from dataclasses import replace

from engine.data.assembly import Reading
from engine.project.data_edits import data_from
from engine.project.document import ModelSettings, Project, RunSettings


def project_from(reading: Reading, name: str) -> Project:
    """A project that holds the counts which were read, and no model yet."""
    recipe = reading.recipe
    title = " · ".join([*recipe.row_labels, *([recipe.file.stem.replace("_", " ")] if recipe.file else [])])
    run = RunSettings(1.0, numbers_in=None if reading.series.dated else reading.numbers_in)
    return replace(Project(ModelSettings(""), run), title=title, data=(data_from(reading, name),))
