"""A project's parameters, for lists to choose from."""

from collections.abc import Iterable

from engine.messages import InputError
from engine.project.document import Project
from engine.project.variant import parameters_in_use
from fracepi_gui.wording.text import meaning_of


def names_in_use(project: Project) -> list[str]:
    """The parameters that have an effect. All of them while the equations are broken, which a run will point out."""
    try:
        return [name for name in parameters_in_use(project) if name in project.parameters]
    except InputError:
        return list(project.parameters)


def parameter_choices(project: Project, names: Iterable[str]) -> dict[str, str]:
    """Each name with its meaning, where it has one."""
    meanings = {name: meaning_of(project, name) for name in names}
    return {name: f"{meaning} ({name})" if meaning else name for name, meaning in meanings.items()}
