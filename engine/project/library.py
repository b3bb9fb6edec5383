"""Ready models. Each is a project file without data, whether it ships with the app or was saved by the user."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

import platformdirs

from engine.data.timeline import moment_at
from engine.messages import InputError, Message
from engine.model.checked import read_model
from engine.project import edits
from engine.project.capacity import beds_as_line, capacity_of, with_capacity
from engine.project.document import FitSettings, Knots, Parameter, Project, SurveillanceSettings
from engine.project.reading import load
from engine.project.surveying import with_disease
from engine.project.units import convert_time_unit
from engine.project.writing import save


@dataclass(frozen=True)
class Entry:
    """One file of a library."""

    path: Path
    template: Project | None
    problem: Message | None = None  # why the file gave no template

    @property
    def name(self) -> str:
        """The model's name, or the file's where it has none."""
        return (self.template and self.template.model.name) or self.path.stem


def own_folder() -> Path:
    """Where the user's own models are kept."""
    return platformdirs.user_data_path("FracEpi", appauthor=False) / "models"


def entries_in(folder: Path) -> list[Entry]:
    """The models in a folder. A damaged file is listed with its fault, and hides no other."""
    entries = []
    for path in sorted(folder.glob("*.fracepi")):
        try:
            template = load(path)
            read_model(template.model.equations)
            entries.append(Entry(path, template))
        except InputError as error:
            entries.append(Entry(path, None, error.detail))
    return entries


def path_for(name: str, entries: Iterable[Entry]) -> Path:
    """The file of the user's model of that name, or a new one."""
    known = {entry.path: entry.name for entry in entries}
    stem = "model_" + re.sub(r"\W+", "_", name.casefold()).strip("_")[:60]  # the prefix avoids Windows's CON and NUL
    fresh = own_folder() / f"{edits.unused_name(stem, {path.stem for path in known})}.fracepi"
    return next((path for path, other in known.items() if other == name), fresh)


def save_own(project: Project, name: str, description: str, path: Path) -> None:
    """Writes the model to the library, with its parameters and tables but none of the counts."""
    model = read_model(project.model.equations)
    if not name.strip():
        raise InputError("model-needs-name")
    named = {*model.parameters, *model.scheduled, project.model.order, project.model.time_scale}
    start = None
    if project.tables or model.dates:  # they are tied to the calendar, so time 0 must keep its day
        start = moment_at(project.timeline.origin, project.timeline.dated)
    template = replace(
        edits.with_run(edits.with_model(project, name=name.strip(), description=description, use=""), start=start),
        title="",
        data=(),
        awaited=(),
        notes="",
        published=None,
        disease=None,
        surveillance=SurveillanceSettings(),
        scenarios=(),
        fit=FitSettings(),
        parameters={name: without_levels(entry) for name, entry in project.parameters.items() if name in named},
    )
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError("cannot-write", path=path, reason=error.strerror) from None
    save(template, path)


def without_levels(entry: Parameter) -> Parameter:
    """The parameter without its levels over time, which belong to the counts that they were fitted to."""
    return replace(entry, knots=entry.knots and Knots(entry.knots.every, entry.knots.change))


def with_template(project: Project, template: Project) -> tuple[Project, list[Message]]:
    """The project's data, window and time unit under another model, each series matched to it."""
    template, messages = convert_time_unit(template, project.model.time_unit)
    until = project.run.until if project.data else template.run.until
    start = project.run.start if project.data or template.run.start is None else template.run.start
    changed = replace(
        project,
        model=template.model,
        parameters=template.parameters,
        tables=template.tables,
        analysis=template.analysis,
        view=replace(project.view, shown=(), hidden=()),
    )
    changed = edits.with_fit(edits.with_run(changed, until=until, start=start, step=None), targets=(), dispersion=None)
    _ = changed.timeline  # refuses tables on another clock than the data
    for data in changed.data:
        changed = edits.with_target(changed, data.name, edits.propose_target(changed, data))
    changed = with_disease(changed, project.disease)
    before = {target.data: target for target in project.fit.targets}  # their weights stay
    changed = edits.with_fit(
        changed, targets=tuple(replace(before.get(new.data, new), model=new.model) for new in changed.fit.targets)
    )
    changed = _with_capacity_carried(project, edits.with_loss(changed, changed.fit.loss))
    return changed, [message for message in messages if message.code != "unit-converted"]


def _with_capacity_carried(old: Project, new: Project) -> Project:
    """A level of occupied beds becomes the new model's beds. A level of some other curve must not be read as beds."""
    level = capacity_of(old)
    cleared = edits.with_outlook(new, capacity=None)
    if beds_as_line(cleared) is None:
        return new
    occupied = {data.name for data in old.data if data.reporting.outcome == "beds"}
    watched = old.analysis.curve or next((target.model for target in old.fit.targets), None)
    is_measured = any(target.model == watched and target.data in occupied for target in old.fit.targets)
    has_beds = beds_as_line(edits.with_outlook(old, capacity=None)) is not None
    return with_capacity(cleared, level) if is_measured or has_beds else cleared
