"""The actions that mend a warning, and the edits of the project behind those that need no choice from the user."""

from collections.abc import Callable
from dataclasses import dataclass

from engine.losses import LOSS_FOR_NEW_COUNTS
from engine.messages import InputError, Message, note
from engine.model import rewriting
from engine.model.checked import read_model
from engine.model.counters import counters_of
from engine.project.data_edits import with_differences
from engine.project.document import Knots, Project, owner_of
from engine.project.edits import with_loss, with_memory, with_model, with_parameter, with_run
from engine.project.over_time import as_estimated, estimated_names
from engine.project.surveying import named_with_role, with_disease
from engine.rounding import significant
from engine.scenarios.intervention_targets import transmission_of

_WIDER = 10.0  # times, by which a bound is moved
_LOWEST_ORDER = 0.05
_LEAST_AHEAD = 0.05  # of the run
_PERIOD_ROLES = ("latent", "infectious", "vector", "lag")


@dataclass(frozen=True)
class Mend:
    """An action that the window carries out, the text of its button, and the series or parameter that it is about."""

    action: str
    label: Message
    subject: str = ""


def mend_for(action: str, subject: str = "") -> Mend:
    """The mend of that action, with its label."""
    subject = owner_of(subject) if action in ("widen-bound", "hold-parameter") else subject
    return Mend(action, note(f"mend.{action}", name=subject), subject)


def mended(project: Project, mend: Mend) -> Project | None:
    """The project after the mend. None if the action needs the user, or would change nothing in this project."""
    edit = _EDITS.get(mend.action)
    if edit is None:
        return None
    try:
        changed = edit(project, mend.subject)
    except InputError:
        return None
    return None if changed == project else changed


def suited(mend: Mend, message: Message, project: Project) -> Mend:
    """`mend`, or the next best one where its edit can do nothing for this project."""
    if message.key == "at-bound.rate":
        return _for_a_rate(project, str(message.arguments["name"]))
    if mend.action == "use-season-model" and project.disease is None:
        return mend_for("fit")
    if mend.action == "plain-totals" and mended(project, mend) is None:
        return mend_for("drop-memory" if project.model.fractional else "edit-model")
    if mend.action in _EDITS and mended(project, mend) is None:
        return mend_for(_FALLBACKS.get(mend.action, "edit-parameters"))
    if mend.action == "estimate-over-time":
        return mend_for(mend.action, _transmission(project))
    return mend


def _for_a_rate(project: Project, name: str) -> Mend:
    entry = project.parameters.get(name)
    if entry and project.disease and entry.role in _PERIOD_ROLES:
        return mend_for("hold-disease-periods")
    return mend_for("edit-parameters")


def _with_wider_bound(project: Project, name: str) -> Project:
    """Moves the bound that the value lies nearest to, as far as the parameter can go."""
    entry = project.parameter(name)
    low = entry.min
    high = entry.max
    if high is not None and (low is None or _is_nearer_the_top(entry.value, low, high)):
        return with_parameter(project, name, max=_raised(project, name, high))
    if low is None:
        return project
    if name == project.model.order:
        return with_parameter(project, name, min=min(low, _LOWEST_ORDER))
    return with_parameter(project, name, min=significant(low / _WIDER if low > 0 else low * _WIDER, 6))


def _is_nearer_the_top(value: float, low: float, high: float) -> bool:
    if low > 0:
        return value * value > low * high
    return high - value < value - low


def _raised(project: Project, name: str, bound: float) -> float:
    entry = project.parameters[name]
    if bound <= 0:
        return significant(bound / _WIDER, 6)
    may_be_a_share = not entry.rate and bound <= 1
    if may_be_a_share or name == project.model.order or entry.role == "reported":
        return max(bound, min(1.0, significant(bound * _WIDER, 6)))
    return significant(bound * _WIDER, 6)


def _with_held(project: Project, name: str) -> Project:
    project.parameter(name)  # refuses a name that the project lacks
    return with_parameter(project, name, fit=False)


def _with_fitted_dispersion(project: Project, _: str) -> Project:
    project = with_loss(project, LOSS_FOR_NEW_COUNTS.key)
    return with_parameter(project, project.fit.dispersion or "", fit=True)


def _transmission(project: Project) -> str:
    return named_with_role(project, "transmission") or next(iter(transmission_of(project)), "")


def _with_estimates_over_time(project: Project, name: str) -> Project:
    name = name or _transmission(project)
    if name not in project.parameters or name in estimated_names(project):
        return project
    usual = Knots()
    every = usual.every / 2 if project.disease and project.disease.generation <= 10 else usual.every
    return as_estimated(project, name, every, usual.change)


def _with_disease_periods(project: Project, _: str) -> Project:
    return with_disease(project, project.disease)


def _with_longer_run(project: Project, _: str) -> Project:
    """Doubles what lies ahead of the data, or the whole run if hardly any of it does."""
    until = project.run.until
    ends = [float(project.timeline.times(data.series.positions[-1])) for data in project.data]
    ahead = until - max([0.0, *ends])
    return with_run(project, until=until + (ahead if ahead > _LEAST_AHEAD * until else until))


def _with_plain_totals(project: Project, _: str) -> Project:
    """A running total of order 1 adds up its rate, and so cannot fall while that is positive."""
    if not project.model.fractional:
        return project
    equations = project.model.equations
    model = read_model(equations)
    counted = {target.model for target in project.fit.targets}
    for name in (name for name in counters_of(model) if name in model.totals or name in counted):
        equations = rewriting.define(equations, "order", name, "1")
    return with_model(project, equations=equations)


_EDITS: dict[str, Callable[[Project, str], Project]] = {
    "use-new-counts": lambda project, _: with_differences(project),
    "use-negative-binomial": _with_fitted_dispersion,
    "estimate-over-time": _with_estimates_over_time,
    "hold-disease-periods": _with_disease_periods,
    "widen-bound": _with_wider_bound,
    "hold-parameter": _with_held,
    "automatic-step": lambda project, _: with_run(project, step=None),
    "longer-run": _with_longer_run,
    "plain-totals": _with_plain_totals,
    "drop-memory": lambda project, _: with_memory(project, "delay" if project.model.delayed else "none"),
}
_FALLBACKS = {"estimate-over-time": "fit-window", "use-new-counts": "edit-values", "automatic-step": "edit-model"}
