"""A project's curves as a sheet, one row a time."""

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING

import numpy as np

from engine.arrays import Floats
from engine.cancel import CancelFlag
from engine.data.timeline import Timeline, date_at
from engine.messages import note
from engine.project.document import Project
from engine.project.edits import unused_name
from engine.results.comparison import Comparison
from engine.results.sheet import Cell, from_columns
from engine.simulation.observations import as_new_counts
from engine.simulation.solution import Solution

if TYPE_CHECKING:
    from pandas import DataFrame

_SAME_TIME = 9  # decimals


def solution_sheet(solution: Solution) -> "DataFrame":
    """Every state and formula of a solution, after the columns of time."""
    return _with_clock(solution.time, solution.timeline, list(solution.series.items()))


def comparison_sheet(
    variants: Mapping[str, Project], cancel: CancelFlag, translate: Callable[[str], str] = str
) -> "DataFrame":
    """Each variant's curves under its label, beside the data in the fit's window and the model's value for each."""
    comparisons = {label: Comparison(project, cancel) for label, project in variants.items()}
    first = next(iter(comparisons.values()))
    wanted = np.concatenate([first.output_times, *(observed.probe.starts for observed in first.observed)])
    keys, index = np.unique(wanted.round(_SAME_TIME), return_index=True)
    times = wanted[index]

    def sparse(key: str, name: str, at: Floats, values: Floats) -> tuple[str, Floats]:
        cells = np.full(len(times), np.nan)
        cells[np.searchsorted(keys, at.round(_SAME_TIME))] = values
        return note(key, name=name).render(translate), cells

    columns = [sparse("column-observed", part.target.data, part.probe.starts, part.values) for part in first.observed]
    for label, comparison in comparisons.items():
        own = []
        for part, modelled in zip(comparison.observed, comparison.modelled, strict=True):
            shown = as_new_counts(comparison.problem, part.target.model, modelled) if part.kind == "new" else modelled
            own.append(sparse("column-modelled", part.target.data, part.probe.starts, shown))
        values = comparison.run.values[comparison.sampler.rows(times)]
        own += [(name, values[:, column]) for name, column in comparison.problem.compiled.columns.items()]
        columns += [(f"{heading} [{label}]" if label else heading, cells) for heading, cells in own]
    return _with_clock(times, first.problem.project.timeline, columns)


def _with_clock(times: Floats, timeline: Timeline, columns: Sequence[tuple[str, Floats]]) -> "DataFrame":
    """Puts the model's time first, and then the dates or the data's own numbers where they differ from it."""
    taken = {heading for heading, _ in columns}
    clock: list[tuple[str, Sequence[Cell] | Floats]] = [(unused_name("time", taken), times)]
    positions = timeline.positions(times).tolist()
    if timeline.dated:
        clock.append((unused_name("date", taken), [date_at(position) for position in positions]))
    elif timeline.origin or timeline.numbers_in != timeline.unit:
        clock.append((unused_name(timeline.numbers_in, taken), positions))
    return from_columns([*clock, *columns])
