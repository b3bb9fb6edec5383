"""Edits of a project's bulletin, and which of its sections are in it."""

from dataclasses import replace
from typing import Any, get_args

from engine.project.bulletin_file import Section
from engine.project.document import Project
from engine.project.surveying import watched_data


def with_bulletin(project: Project, **changes: Any) -> Project:
    """Changes fields of the bulletin's settings."""
    return replace(project, bulletin=replace(project.bulletin, **changes))


def with_comments(project: Project, comments: str) -> Project:
    """Sets the analyst's comments, as written for the counts that the project has now."""
    until = watched_data(project).series.positions[-1] if project.data and comments.strip() else None
    return with_bulletin(project, comments=comments, comments_until=until)


def has_old_comments(project: Project) -> bool:
    """Whether the counts have moved on since the comments were written."""
    until = project.bulletin.comments_until
    return bool(project.data) and until is not None and until != watched_data(project).series.positions[-1]


def sections_on_offer(project: Project) -> list[Section]:
    """The sections that the project has something for."""
    has_model = bool(project.model.equations.strip())
    is_possible = {"regions": bool(project.data), "scenarios": bool(project.scenarios), "model": has_model}
    return [section for section in get_args(Section) if is_possible.get(section, True)]


def date_stamp(project: Project) -> str:
    """The date of the last count, for a file's name. Empty where the counts have no dates."""
    if not project.data:
        return ""
    series = watched_data(project).series
    return str(series.moments[-1]) if series.dated else ""


def usual_source(project: Project) -> str:
    """What the bulletin credits unless it is told otherwise: the watched series' source, or else its file."""
    if not project.data:
        return ""
    data = watched_data(project)
    return data.source or (data.recipe.file.name if data.recipe and data.recipe.file else "")
