"""The line under a project's title, in the window and in the bulletin."""

from engine.answers.situation import situation_caption
from engine.project.document import Project
from engine.surveillance.disease import OTHER
from fracepi_gui.wording.bundled import bundled_text
from fracepi_gui.wording.text import message_text


def caption_phrases(project: Project) -> list[str]:
    """The disease, unless the title names it; then the population, what is counted and where the data end."""
    phrases = [message_text(phrase) for phrase in situation_caption(project)]
    disease = bundled_text(project.disease.name) if project.disease and project.disease.key != OTHER else ""
    if disease.casefold() in project.title.casefold():
        return phrases
    return [disease, *phrases]
