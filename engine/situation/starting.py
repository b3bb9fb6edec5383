"""The project that a newcomer's file of counts becomes, in the window and on the command line alike."""

from collections.abc import Callable
from dataclasses import replace

from engine.data.assembly import Reading
from engine.messages import Message
from engine.project.data_edits import data_from
from engine.project.document import ModelSettings, Project, RunSettings
from engine.project.labels import Describe
from engine.project.titles import title_for


def project_from(
    reading: Reading, name: str, describe: Describe = Message.render, translate: Callable[[str], str] = str
) -> Project:
    """A project with these counts and no model yet. `describe` and `translate` put its title in another language."""
    data = data_from(reading, name)
    run = RunSettings(1.0, numbers_in=None if reading.series.dated else reading.numbers_in)
    return replace(Project(ModelSettings(""), run), title=title_for(data, describe, translate), data=(data,))
