"""Changes to a project that touch more than one field. Each returns a new project."""

import math
import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from engine.losses import LOSSES
from engine.messages import InputError
from engine.model.checked import Model, read_model
from engine.model.tokens import NAME
from engine.project.document import Change, DataSet, Memory, Parameter, Project, Scaling, Target

_NEW_DISPERSION = Parameter(10.0, 0.1, 10_000.0, fit=True, log=True)
_NEW_ORDER = Parameter(0.9, 0.3, 1.0, fit=True)
_NEW_TIME_SCALE = Parameter(1.0, 0.1, 10.0)
NEW_PARAMETER = Parameter(1.0)
_USUAL_OUTPUTS = (
    (re.compile("death|dead|[oó]bit|mort|muert|fallec", re.I), ("deaths", "D")),
    (
        re.compile(r"hosp|intern|admi|leito|beds|(?<![a-z])(uti|icu)(?![a-z])|intensiv|ricover", re.I),
        ("admissions", "internações", "H"),
    ),
)


def model_of(project: Project) -> Model | None:
    """The project's model, or None while its text is broken."""
    try:
        return read_model(project.model.equations)
    except InputError:
        return None


def with_model(project: Project, **changes: Any) -> Project:
    """Changes fields of the model's settings."""
    return replace(project, model=replace(project.model, **changes))


def with_regions(project: Project, **changes: Any) -> Project:
    """A copy with other settings for its regions. The counts' own file is not named, so that an update is followed."""
    if {data.recipe.file for data in project.data if data.recipe} == {changes.get("file")}:
        changes["file"] = None
    return replace(project, regions=replace(project.regions, **changes))


def with_run(project: Project, **changes: Any) -> Project:
    """Changes fields of the run's settings."""
    return replace(project, run=replace(project.run, **changes))


def with_fit(project: Project, **changes: Any) -> Project:
    """Changes fields of the fit's settings."""
    return replace(project, fit=replace(project.fit, **changes))


def with_analysis(project: Project, **changes: Any) -> Project:
    """Changes fields of the settings for R0, the peak and the end."""
    return replace(project, analysis=replace(project.analysis, **changes))


def with_outlook(project: Project, **changes: Any) -> Project:
    """Changes fields of the settings for scenarios, forecasts and Rt."""
    return replace(project, outlook=replace(project.outlook, **changes))


def with_view(project: Project, **changes: Any) -> Project:
    """Changes fields of what the plot shows."""
    return replace(project, view=replace(project.view, **changes))


def with_each_change(project: Project, edit: Callable[[Change], Change]) -> Project:
    """Applies an edit to every intervention of every scenario."""
    scenarios = (replace(scenario, changes=tuple(map(edit, scenario.changes))) for scenario in project.scenarios)
    return replace(project, scenarios=tuple(scenarios))


def with_parameter(project: Project, name: str, **changes: Any) -> Project:
    """Changes fields of a parameter, which is added if it is new."""
    changed = replace(project.parameters.get(name, NEW_PARAMETER), **changes)
    return replace(project, parameters={**project.parameters, name: changed})


def with_equations(project: Project, text: str) -> Project:
    """Sets the model's text, broken or not.

    New names become parameters. One that was never touched goes with its name; the others wait for its return.
    """
    project = with_model(project, equations=text)
    if (model := model_of(project)) is None:
        return project
    named = {*model.parameters, *model.scheduled, project.model.order, project.model.time_scale, project.fit.dispersion}
    kept = {name: entry for name, entry in project.parameters.items() if name in named or entry != NEW_PARAMETER}
    return replace(
        project,
        parameters=kept | {name: NEW_PARAMETER for name in (*model.parameters, *model.estimated) if name not in kept},
    )


def with_checked_equations(project: Project, text: str) -> Project:
    """Sets the model's text, and refuses a broken one: an edit made for the user must never leave it so."""
    read_model(text)
    return with_equations(project, text)


def with_memory(project: Project, memory: Memory) -> Project:
    """Sets the kind of memory. A model that becomes fractional and has no order yet is given one."""
    project = with_model(project, memory=memory)
    model = model_of(project)
    if project.model.fractional and project.model.order is None and not (model and model.orders):
        return _with_new_setting(project, "order", "alpha", _NEW_ORDER)
    return project


def with_scaling(project: Project, scaling: Scaling) -> Project:
    """Sets how a fractional model's units are kept consistent. Scaling by tau adds that parameter if need be."""
    project = with_model(project, scaling=scaling)
    if scaling == "tau" and project.model.time_scale is None:
        return _with_new_setting(project, "time_scale", "tau", _NEW_TIME_SCALE)
    return project


def with_loss(project: Project, loss: str) -> Project:
    """Chooses the loss with this key. If it needs a dispersion and the project has none, one is added."""
    project = with_fit(project, loss=loss)
    if not LOSSES[loss].has_dispersion or project.fit.dispersion in project.parameters:
        return project
    project, name = _with_new_parameter(project, "k", _NEW_DISPERSION)
    return with_fit(project, dispersion=name)


def _with_new_setting(project: Project, setting: str, wish: str, parameter: Parameter) -> Project:
    project, name = _with_new_parameter(project, wish, parameter)
    return with_model(project, **{setting: name})


def _with_new_parameter(project: Project, wish: str, parameter: Parameter) -> tuple[Project, str]:
    name = unused_name(wish, {*project.parameters, *re.findall(NAME, project.model.equations)})
    return replace(project, parameters={**project.parameters, name: parameter}), name


def unused_name(wish: str, taken: set[str]) -> str:
    """The wish itself if it is free, and otherwise the wish with the first free number."""
    names = (wish if number == 1 else f"{wish}_{number}" for number in range(1, len(taken) + 2))
    return next(name for name in names if name not in taken)


def with_target(project: Project, data: str, output: str | None) -> Project:
    """Compare a series with another output of the model, or with none."""
    targets = {target.data: target for target in project.fit.targets}
    if output is None:
        targets.pop(data, None)
    else:
        targets[data] = replace(targets.get(data, Target(data, output)), model=output)
    return with_fit(project, targets=tuple(targets.values()))


def is_of_deaths(name: str) -> bool:
    """Whether the name of a series or an output speaks of deaths."""
    words, usual = _USUAL_OUTPUTS[0]
    return name in usual or bool(words.search(name))


def propose_target(project: Project, data: DataSet) -> str | None:
    """The output that such counts usually measure, among those that no other series is matched to."""
    if (model := model_of(project)) is None:
        return None
    named = [name for words, names in _USUAL_OUTPUTS if words.search(data.name) for name in names]
    if data.series.kind == "prevalence":
        if data.reporting.outcome == "beds":
            named.append("H")
        ill = [name for name in model.compartments if name.upper().startswith("I")]
        named = [name for name in (data.name, *named) if name not in model.totals and name != "D"]
        candidates = [*named, *ill, *model.compartments[1:2], *model.compartments[:1]]
    else:
        named = [name for name in (data.name, *named) if name in model.totals or name == "D"]
        candidates = [*named, *(model.totals or model.compartments[::-1])]
    taken = {target.model for target in project.fit.targets if target.data != data.name}
    return next((name for name in candidates if name in model.states and name not in taken), None)


def covering_data(project: Project) -> Project:
    """Lengthens the run so that it reaches at least to the end of the data."""
    ends = [project.run.until]
    for data in project.data:
        last = np.array(data.series.positions)[data.series.included][-1:]
        ends += project.timeline.times(data.series.period_ends(last) if data.series.kind == "new" else last).tolist()
    return with_run(project, until=max(project.run.until, float(math.ceil(max(ends) - 1e-9))))
