"""Building a model without its text: adding, renaming and removing compartments. `flows` has the flows."""

import re
import unicodedata
from dataclasses import replace

from engine.model import rewriting
from engine.model.checked import read_model
from engine.model.functions import FUNCTIONS
from engine.model.parser import parse_expression
from engine.model.printing import text_of
from engine.model.syntax import RESERVED
from engine.model.tokens import NAME, canonical
from engine.project import shares
from engine.project.conventions import is_everyone
from engine.project.document import Change, Project
from engine.project.edits import (
    model_of,
    unused_name,
    with_analysis,
    with_checked_equations,
    with_each_change,
    with_equations,
    with_fit,
    with_model,
    with_view,
)

POPULATION = "N"
_LONGEST_DERIVED_NAME = 30


def names_taken(project: Project) -> set[str]:
    """The names that something new in the model cannot have."""
    settings = (project.model.order, project.model.time_scale, project.fit.dispersion)
    return {*rewriting.names_of(project.model.equations), *filter(None, settings), *RESERVED}


def name_for(label: str, taken: set[str]) -> str:
    """A name for the equations, made from any text: "In hospital" gives `In_hospital`.

    Text that is a name already stays as it is, even if it is taken, so that the user hears of the clash.
    """
    label = canonical(label.strip())
    if not label or re.fullmatch(NAME, label):
        return label
    words = re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", label))
    wish = canonical("_".join(words)[:_LONGEST_DERIVED_NAME].rstrip("_"))
    if not re.fullmatch(NAME, wish):
        wish = "_".join(["X", *re.findall(r"[0-9A-Za-z]+", wish)])
    return unused_name(wish, {*taken, *FUNCTIONS})


def add_compartment(project: Project, name: str, initial: str) -> Project:
    """The project with a compartment that has no flows yet. If N adds up all the others, it takes this one in."""
    name = rewriting.checked_name(name, names_taken(project))
    text = rewriting.define(project.model.equations, "equation", name, "0")
    model = model_of(project)
    if model and is_everyone(model, POPULATION):
        text = rewriting.define(text, "formula", POPULATION, " + ".join((*model.compartments, name)))
    labels = {key: label for key, label in project.model.labels.items() if key != name}
    return set_initial(with_model(project, equations=text, labels=labels), name, initial)


def set_initial(project: Project, name: str, initial: str) -> Project:
    """The project with that expression as a compartment's initial value. An unchanged one stays as it was written."""
    text = project.model.equations
    written = text_of(parse_expression(initial)) if initial.strip() else "0"
    current = read_model(text).initial.get(name)
    if written != (text_of(current) if current else "0"):
        text = rewriting.define(text, "initial", name, None if written == "0" else written)
    return with_checked_equations(project, text)


def rename(project: Project, old: str, new: str) -> Project:
    """Renames a compartment, total, formula or parameter, wherever the project speaks of it."""
    if new.strip() == old:
        return project
    new = rewriting.checked_name(new, names_taken(project))
    project = _renamed_in_settings(project, old, new)
    project = with_each_change(project, lambda change: _renamed_change(change, old, new))
    return with_checked_equations(project, rewriting.rename(project.model.equations, old, new))


def remove_compartment(project: Project, name: str) -> Project:
    """The project without a compartment and its flows. A share that went to it returns to the other flows."""
    text = project.model.equations
    while entering := [each for each in shares.branches_of(read_model(text)) if each.target == name and each.share]:
        text = shares.without_branch(text, entering[0])
    project = with_equations(project, rewriting.remove_compartment(text, name))
    model = model_of(project)
    outputs = model.outputs if model else ()
    project = with_model(project, labels={key: label for key, label in project.model.labels.items() if key in outputs})
    infected = project.analysis.infected
    project = with_analysis(project, infected=infected and tuple(other for other in infected if other != name))
    return with_fit(project, targets=tuple(target for target in project.fit.targets if target.model in outputs))


def with_typed_equations(project: Project, text: str) -> Project:
    """The project with text that the user typed. Text that replaces the whole model does not inherit its labels."""
    before = {line.strip() for line in project.model.equations.splitlines()} - {""}
    if len(before) > 1 and before.isdisjoint(line.strip() for line in text.splitlines()):
        project = with_model(project, labels={})
    return with_equations(project, text)


def _renamed_in_settings(project: Project, old: str, new: str) -> Project:
    def renamed(name: str) -> str:
        return new if name == old else name

    def renamed_marks(keys: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(f"output:{new}" if key == f"output:{old}" else key for key in keys)

    settings = project.model
    project = with_model(
        project,
        order=settings.order and renamed(settings.order),
        time_scale=settings.time_scale and renamed(settings.time_scale),
        labels={renamed(name): label for name, label in settings.labels.items() if name != new},
    )
    targets = tuple(replace(target, model=renamed(target.model)) for target in project.fit.targets)
    project = with_fit(project, targets=targets, dispersion=project.fit.dispersion and renamed(project.fit.dispersion))
    analysis = project.analysis
    infected = analysis.infected and tuple(map(renamed, analysis.infected))
    project = with_analysis(project, infected=infected, curve=analysis.curve and renamed(analysis.curve))
    project = with_view(project, shown=renamed_marks(project.view.shown), hidden=renamed_marks(project.view.hidden))
    return replace(
        project,
        parameters={renamed(name): entry for name, entry in project.parameters.items() if name != new},
        waves=replace(project.waves, carried=tuple(map(renamed, project.waves.carried))),
        awaited=tuple(replace(each, model=renamed(each.model)) for each in project.awaited),
        sweep=replace(project.sweep, parameter=renamed(project.sweep.parameter)),
    )


def _renamed_change(change: Change, old: str, new: str) -> Change:
    return replace(
        change,
        parameter=new if change.parameter == old else change.parameter,
        source=new if change.source == old else change.source,
        target=new if change.target == old else change.target,
        formula=re.sub(NAME, lambda word: new if word[0] == old else word[0], change.formula),
    )
