"""Scores the ensemble as ../shared/scoring/score_forecasts.py does, with members that have not seen the series."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Literal

import numpy as np
import pandas as pd

from engine.arrays import Floats, Mask
from engine.data.reporting import Reporting, Total
from engine.data.series import Series
from engine.forecasting.ensemble import ensemble_from
from engine.forecasting.learned import Learned
from engine.forecasting.outlook import origin_of
from engine.forecasting.record import ENSEMBLE
from engine.forecasting.scoring import covers, interval_score
from engine.forecasting.signals import WEEKS_AHEAD
from engine.surveillance.history import history_of
from engine.surveillance.nowcast import nowcast
from engine.surveillance.quantiles import LEVELS
from scripts.forecasts.learning import Examples
from scripts.forecasts.panels import Task

Unseen = Literal["regions", "kinds", "later"]
_CUTS = [float(np.datetime64(f"{year}-07-20").astype(int)) for year in (2016, 2020, 2023, 2024, 2025, 2100)]
_SHORT = 20  # weeks
_DRAWS = 4000


def folds(examples: Examples, tasks: Sequence[Task], unseen: Unseen) -> Iterator[tuple[Mask, list[Task]]]:
    """The examples to learn from, and the tasks that they are tried on."""
    if unseen == "regions":
        for half in (0, 1):
            yield examples.places % 2 != half, [task for task in tasks if task.place % 2 == half]
    elif unseen == "kinds":
        for kind in dict.fromkeys(task.kind for task in tasks):
            yield examples.kinds != kind, [task for task in tasks if task.kind == kind]
    else:
        for cut, end in pairwise(_CUTS):
            is_earlier = examples.positions + 7 * WEEKS_AHEAD < cut
            yield is_earlier, [task for task in tasks if cut <= task.known.index[-1] < end]


def scores_of(task: Task, learned: Learned) -> Iterator[dict[str, object]]:
    """A row for each member and the ensemble: from the series alone, with its neighbours, and from 20 weeks."""
    flat = _flat(task.known.to_numpy())
    pooled = Reporting(neighbours=tuple(Total(*point) for point in task.total.iloc[-104:].items()))
    whole, short = (
        nowcast(history_of(Series("new", True, "week", tuple(each.index), tuple(each)), ""), Reporting(), None)
        for each in (task.known, task.known.iloc[-_SHORT:])
    )
    for form, made, reporting in (
        ("alone", whole, Reporting()),
        ("pooled", whole, pooled),
        ("short", short, Reporting()),
    ):
        ensemble = ensemble_from(replace(origin_of(made, reporting, task.population), learned=learned))
        for method, quantiles in {**ensemble.members, ENSEMBLE: ensemble.quantiles}.items():
            yield {
                "form": form,
                "method": method,
                "kind": task.kind,
                "region": task.region,
                "wis": interval_score(quantiles, task.truth).mean(),
                "flat": interval_score(flat, task.truth).mean(),
                "log": interval_score(np.log1p(quantiles), np.log1p(task.truth)).mean(),
                "flat_log": interval_score(np.log1p(flat), np.log1p(task.truth)).mean(),
                "hub": np.nan if task.hub is None else interval_score(task.hub, task.truth).mean(),
                "cover": covers(quantiles, task.truth, 0.95).mean(),
            }


def _flat(values: Floats) -> Floats:
    """The hubs' baseline: a random walk whose steps are the past weekly changes, either way."""
    random = np.random.default_rng(0)
    changes = np.diff(values)
    walks = random.choice(np.append(changes, -changes), (_DRAWS, WEEKS_AHEAD)).cumsum(axis=1)
    return np.maximum(values[-1] + np.quantile(np.vstack([walks, -walks]), LEVELS, axis=0).T, 0.0)


def summary(rows: pd.DataFrame) -> pd.DataFrame:
    """Geometric means of the ratios over regions and then over kinds, with each kind's score on counts beside them."""
    means = rows.groupby(["form", "method", "kind", "region"], sort=False).mean() + 1e-3
    logs = np.log(
        pd.DataFrame({"wis": means.wis / means.flat, "log": means.log / means.flat_log, "hub": means.wis / means.hub})
    )
    by_kind = logs.assign(cover=means.cover).groupby(["form", "method", "kind"], sort=False).mean()
    overall = by_kind.groupby(["form", "method"], sort=False).mean()
    overall[["wis", "log", "hub"]] = np.exp(overall[["wis", "log", "hub"]])
    return overall.join(np.exp(by_kind.wis).unstack("kind", sort=False)).round(3)
