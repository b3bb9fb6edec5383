"""The capacity line of the scenarios. Where the model has a parameter for its beds, the line is that parameter."""

from collections.abc import Iterator
from typing import NamedTuple

from engine.data.words import Vocabulary
from engine.messages import Message, note
from engine.model.checked import Model
from engine.model.syntax import Call, Chain, Expression, Name, walk
from engine.project.document import Project
from engine.project.edits import model_of, with_analysis, with_outlook, with_parameter

_BEDS = Vocabulary(r"beds|leitos|camas|capacity|capacidade?")


class Beds(NamedTuple):
    """A model's parameter for its beds, and the curve that they limit."""

    parameter: str
    curve: str


def beds_of(project: Project) -> Beds | None:
    """The beds are the parameter with the role `capacity`, or else one called so that is set against a compartment."""
    model = model_of(project)
    if model is None:
        return None
    used = {name: entry for name, entry in project.parameters.items() if name in model.names}
    marked = [name for name, entry in used.items() if entry.role == "capacity"]
    called = [name for name, entry in used.items() if f"{name} {entry.meaning}" in _BEDS and not entry.rate]
    for name in (*marked, *called):
        if curve := next(_set_against(model, name), None):
            return Beds(name, curve)
    return None


def beds_as_line(project: Project) -> str | None:
    """The parameter that the capacity line follows. None if there is no line, or it has a level of its own."""
    beds = _watched_beds(project)
    return beds.parameter if beds and project.outlook.capacity is None else None


def capacity_of(project: Project) -> float | None:
    """The level of the line that is drawn against the watched curve. None if there is none, or it varies in time."""
    name = beds_as_line(project)
    if name is None:
        return project.outlook.capacity
    model = model_of(project)
    if model and name in model.scheduled:
        return None
    return project.parameters[name].value


def with_capacity(project: Project, level: float | None) -> Project:
    """The project with its line at that level. A model's beds cannot be removed: None leaves the line at them."""
    beds = _watched_beds(project)
    model = model_of(project)
    if beds is None or level is None or (model and beds.parameter in model.scheduled):
        return with_outlook(project, capacity=level)
    entry = project.parameters[beds.parameter]
    low = None if entry.min is None else min(entry.min, level)
    high = None if entry.max is None else max(entry.max, level)
    project = with_parameter(project, beds.parameter, value=float(level), min=low, max=high)
    return with_outlook(project, capacity=None)


def with_watched_curve(project: Project, curve: str | None) -> Project:
    """The project watching another curve. A level that was typed for the old curve says nothing about the new one."""
    changed = with_analysis(project, curve=curve)
    if _chosen_curve(changed) == _chosen_curve(project):
        return changed
    return with_outlook(changed, capacity=None)


def with_line_following(project: Project, edited: str) -> Project:
    """To be called once the user has set a parameter: if that is the beds, the line gives up a level of its own."""
    if project.outlook.capacity is None:
        return project
    beds = _watched_beds(project)
    return with_outlook(project, capacity=None) if beds and beds.parameter == edited else project


def without_repeated_capacity(project: Project) -> Project:
    """A file may give the same number for the line and for the beds. It is kept once, so that they cannot drift."""
    if project.outlook.capacity is None:
        return project
    unified = with_outlook(project, capacity=None)
    return unified if capacity_of(unified) == project.outlook.capacity else project


def capacity_warnings(project: Project) -> list[Message]:
    """Says so where a file gives the line and the beds different numbers. Both are kept until the user edits one."""
    line = project.outlook.capacity
    beds = capacity_of(with_outlook(project, capacity=None))
    if line is None or beds is None or line == beds:
        return []
    return [note("capacity-differs", line=line, beds=beds)]


def _watched_beds(project: Project) -> Beds | None:
    beds = beds_of(project)
    return beds if beds and beds.curve == _chosen_curve(project) else None


def _chosen_curve(project: Project) -> str | None:
    """The watched curve, where the user or the data settle it."""
    model = model_of(project)
    wishes = (project.analysis.curve, *(target.model for target in project.fit.targets))
    return next((name for name in wishes if model and name in model.outputs), None)


def _set_against(model: Model, parameter: str) -> Iterator[str]:
    """The curves that the equations compare with the parameter, as in H - beds, H > beds or min(H, beds)."""
    for statement in model.statements:
        for node in walk(statement.expression):
            sides = _compared(node)
            curves = [side.text for side in sides if isinstance(side, Name) and side.text in model.dynamic]
            is_read = any(isinstance(side, Name) and side.text == parameter for side in sides)
            if is_read and len(curves) == 1:
                yield curves[0]


def _compared(node: Expression) -> tuple[Expression, ...]:
    if isinstance(node, Call) and node.function in ("min", "max"):
        return node.arguments
    if isinstance(node, Chain) and node.operators in (("-",), ("/",), ("<",), (">",), ("<=",), (">=",)):
        return node.operands
    return ()
