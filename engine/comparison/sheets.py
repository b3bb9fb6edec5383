"""Results as sheets, for a table on screen, on a terminal or in a CSV file. No solver is imported for them."""

import math
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from engine.model.checked import read_model
from engine.results.sheet import Cell, from_columns

if TYPE_CHECKING:
    from pandas import DataFrame

    from engine.comparison.refitting import Fitted
    from engine.comparison.report import Ranking
    from engine.comparison.sweeps import Sweep

Naming = Callable[[str], str]  # for the headings that are ours, and not the user's
_MEASURES = ("mse", "mape", "icc")


def ranking_sheet(ranking: "Ranking", name: Naming = str) -> "DataFrame":
    """A row for each compared model: its AICc and weight, its R0, its errors and its estimates."""
    entries = ranking.entries
    optional = {
        "r0": [math.nan if entry.r0 is None else entry.r0 for entry in entries],
        "held_out": [math.nan if entry.held_out is None else entry.held_out for entry in entries],
    }
    return from_columns(
        [
            (name("model"), [entry.name for entry in entries]),
            (name("free"), [entry.free for entry in entries]),
            (name("aicc"), [entry.aicc for entry in entries]),
            (name("weight"), [entry.weight for entry in entries]),
            *((name(key), cells) for key, cells in optional.items() if not all(map(math.isnan, cells))),
            *_of_fits([entry.fitted for entry in entries], name),
        ]
    )


def waves_sheet(waves: Sequence["Fitted"], name: Naming = str) -> "DataFrame":
    """A row for each wave: its dates, its constant formulas, its errors and its estimates."""
    model = read_model(waves[0].result.project.model.equations)
    return from_columns(
        [
            (name("wave"), [str(number) for number in range(1, len(waves) + 1)]),
            (name("from"), [wave.result.project.fit.first for wave in waves]),
            (name("to"), [wave.result.project.fit.last for wave in waves]),
            *((formula, [float(wave.trace.outputs[formula][1][0]) for wave in waves]) for formula in model.constants),
            *_of_fits(waves, name),
        ]
    )


def sweep_sheet(sweep: "Sweep", name: Naming = str) -> "DataFrame":
    """A row for each value of a sweep. A figure that no fit has, such as R0 of a growth curve, gets no column."""
    return from_columns(
        [
            (sweep.parameter, sweep.values),
            (name("loss"), sweep.loss),
            *((name(key), cells) for key, cells in sweep.figures.items() if not all(map(math.isnan, cells))),
            *((parameter, cells) for parameter, cells in sweep.estimates.items()),
            *(
                (f"{name(measure)} {series}", cells)
                for series, measures in sweep.metrics.items()
                for measure, cells in measures.items()
            ),
        ]
    )


def _of_fits(fits: Sequence["Fitted"], name: Naming) -> list[tuple[str, Sequence[Cell]]]:
    results = [fitted.result for fitted in fits]
    return [
        (name("loss"), [result.loss for result in results]),
        *(
            (f"{name(measure)} {series}", [result.metrics[series][measure] for result in results])
            for series in results[0].metrics
            for measure in _MEASURES
        ),
        *(
            (free, [result.parameters[free] if free in result.fitted else math.nan for result in results])
            for free in dict.fromkeys(free for result in results for free in result.fitted)
        ),
    ]
