"""Starting values and bounds for a model that has just been given data."""

from dataclasses import replace

import numpy as np

from engine.analysis.structure import shape_program
from engine.arrays import Floats
from engine.cancel import CancelFlag
from engine.data.timeline import DAYS_IN
from engine.fitting.driver import run_fit
from engine.messages import FracEpiError, InputError
from engine.model.syntax import Name
from engine.project.document import Parameter, Project
from engine.project.edits import model_of, with_model
from engine.rounding import significant
from engine.simulation.observations import in_window

_DAYS_ILL = 7.0  # only to turn counts into a first guess of how many are ill


def propose_values(project: Project, population: float | None, cancel: CancelFlag) -> Project:
    """Parameters with a `role` are sized from the first series and the population; a classical fit refines them.

    Without a population, the number at risk is estimated in its place, and every case is taken to be reported.
    """
    if not any(entry.role for entry in project.parameters.values()):
        population = None
    sized = with_sizes(project, population)
    entries = sized.parameters
    if _sizes(project) is None:
        return sized
    try:
        classical = with_model(sized, memory="delay" if sized.model.delayed else "none")
        result = run_fit(classical, lambda progress: None, cancel)
    except FracEpiError:  # the sized values still are a start
        return sized
    cancel.check()
    return sized.with_values({name: _within(result.parameters[name], entries[name]) for name in result.fitted})


def with_sizes(project: Project, population: float | None) -> Project:
    """Sets the value and bounds of each parameter that has a `role`, from the first series and the population."""
    sizes = _sizes(project)
    if population and sizes and population < sizes.total:
        raise InputError("population-too-small", population=population, cases=sizes.total)
    entries = {name: _sized(entry, sizes, population) for name, entry in project.parameters.items()}
    if sizes:
        entries |= _unobserved_shares(project)
    return with_occupied_as_observed(replace(project, parameters=entries))


def _unobserved_shares(project: Project) -> dict[str, Parameter]:
    """Counts that do not depend on the share reported, as occupied beds do not, can neither size it nor fit it."""
    if model_of(project) is None or not project.fit.targets:
        return {}
    program = shape_program(project.model.equations)
    behind = program.parameters_behind(each.model for each in project.fit.targets if each.model in program.outputs)
    shares = {name: entry for name, entry in project.parameters.items() if entry.role == "reported"}
    return {name: entry for name, entry in shares.items() if name not in behind}


def with_occupied_as_observed(project: Project) -> Project:
    """A compartment whose people are counted, as occupied beds are, starts at the first count in the window."""
    model = model_of(project)
    if model is None:
        return project
    for target in project.fit.targets:
        series = project.data_set(target.data).series
        start = model.initial.get(target.model)
        if series.kind != "prevalence" or not isinstance(start, Name):
            continue
        entry = project.parameters.get(start.text)
        values = np.array(series.values)[in_window(project, series)]
        if entry and entry.role == "occupied" and len(values):
            project = project.with_values({start.text: float(values[0])})
    return project


def resized(project: Project) -> Project:
    """Sizes the parameters again, for other data than the model was chosen for.

    What the user has fixed stays so, and what is free stays free.
    """
    entries = project.parameters
    population = next((entry.value for entry in entries.values() if entry.role == "population" and not entry.fit), None)
    sized = with_sizes(project, population).parameters
    follows = [
        name
        for name, entry in entries.items()
        if entry.role in ("offset", "occupied") or (entry.fit and sized[name].fit)
    ]
    return replace(project, parameters={**entries, **{name: sized[name] for name in follows}})


class _Sizes:
    """Rough numbers of people from one series: those counted `before` it, those `ill` at its start, and its `total`."""

    def __init__(self, kind: str, days: Floats, values: Floats, period_days: float) -> None:
        self.before = float(values[0]) if kind == "cumulative" else 0.0
        if kind == "prevalence":
            self.ill = float(values[:3].mean())
            self.total = float(values.max())
        elif kind == "new":
            self.ill = float(values[:3].mean()) * _DAYS_ILL / period_days
            self.total = float(values.sum())
        else:
            early = min(3, len(values) - 1)
            self.ill = float(values[early] - values[0]) * _DAYS_ILL / (float(days[early] - days[0]) or 1.0)
            self.total = float(values.max())
        self.total = self.total if self.total > 0 else 1.0
        self.ill = max(self.ill, min(1.0, self.total / 1000))


def _sizes(project: Project) -> _Sizes | None:
    if not project.fit.targets:
        return None
    series = project.data_set(project.fit.targets[0].data).series
    inside = in_window(project, series)
    if not inside.any():
        return None
    unit = DAYS_IN[project.model.time_unit]
    positions = np.array(series.positions)[inside]
    days = unit * project.timeline.times(positions)
    ends = unit * project.timeline.times(series.period_ends(positions))
    return _Sizes(series.kind, days, np.array(series.values)[inside], float(ends[0] - days[0]))


def _sized(entry: Parameter, sizes: _Sizes | None, population: float | None) -> Parameter:
    if entry.role == "population" and population:
        return replace(entry, value=population, min=population / 100, max=population * 100, fit=False)
    if sizes is None:
        return entry
    most = population or 1000 * sizes.total
    if entry.role in ("population", "final_size"):
        return _ranged(entry, min(2 * sizes.total, most), sizes.total / 2, most)
    if entry.role == "seed":
        seed = min(sizes.ill, most / 20)
        return _ranged(entry, seed, seed / 1000, min(1000 * sizes.ill, (population or sizes.total) / 5))
    if entry.role == "first_count":
        start = sizes.before or sizes.ill
        return _ranged(entry, start, start / 1000, max(2 * start, sizes.total))
    if entry.role == "reported" and population:
        return _ranged(entry, min(1.0, 2 * sizes.total / population), sizes.total / population / 2, 1.0)
    if entry.role == "reported":
        return replace(entry, value=1.0, fit=False)
    return replace(entry, value=sizes.before) if entry.role == "offset" else entry


def _ranged(entry: Parameter, value: float, low: float, high: float) -> Parameter:
    """The parameter set free on a log scale, between round bounds that are at least tenfold apart."""
    low = min(low, high / 10)
    ranged = replace(entry, min=significant(low, 2), max=significant(high, 2), fit=True, log=True)
    return replace(ranged, value=_within(value, ranged))


def _within(value: float, entry: Parameter) -> float:
    """Four digits are enough for a start."""
    return float(np.clip(significant(value, 4), entry.min, entry.max))
