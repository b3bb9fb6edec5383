"""Forecasts made from a row of origins, and how they did. The window can import it without the solvers."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Integers
from engine.forecasting.scoring import covers, interval_score
from engine.messages import Message, note
from engine.surveillance.history import History
from engine.surveillance.quantiles import at_level

ENSEMBLE = "ensemble"
BASELINE = "baseline"
GROWTH = "growth"
WITHOUT_MODEL = "without-model"  # the ensemble of the members that need none
MAX_HORIZON = 60
MAX_ORIGINS = 2000
FEWEST_POINTS = 8
SETTLED = 0.85  # the share of a count that must be in, for it to be repeated or scored against
_WEEK = 7
_ENOUGH_ORIGINS = 8
_ENOUGH_COVERAGE = 0.85


class Score(NamedTuple):
    """How one method's past forecasts did. A coverage is the share of later counts inside that band."""

    origins: int
    wis: float  # the mean weighted interval score
    relative_wis: float  # against the baseline, on the same forecasts
    mae: float  # the mean absolute error of the median
    coverage_50: float
    coverage_95: float


_NO_SCORE = Score(0, math.nan, math.nan, math.nan, math.nan, math.nan)


@dataclass(frozen=True, eq=False)
class Forecasts:
    """Every method's forecasts of one series, from each origin."""

    name: str  # of the series
    history: History
    origins: Integers  # places in the history; the last is its end
    quantiles: Mapping[str, Floats]  # by method, as [origin, period ahead, level]; NaN where its fit failed
    warnings: tuple[Message, ...]
    weights: Mapping[str, float] = field(default_factory=dict)  # of the members, in the latest ensemble

    @property
    def horizon(self) -> int:
        """How many periods ahead each forecast reaches."""
        return self.quantiles[BASELINE].shape[1]

    @property
    def headline(self) -> str:
        """The key of the method to show first: the ensemble, or else the first member."""
        return ENSEMBLE if ENSEMBLE in self.quantiles else next(iter(self.quantiles))

    @property
    def summed(self) -> int:
        """How many counts of people present each value adds up: 7 where a daily series is forecast by the week.

        Such a sum means nothing to a reader, so whatever is shown is divided by this.
        """
        history = self.history
        gaps = np.diff(history.series.positions) * history.days_in_unit
        is_in_weeks = math.isclose(history.days, _WEEK) and math.isclose(gaps.min(initial=np.inf), 1.0)
        return _WEEK if history.series.kind == "prevalence" and is_in_weeks else 1

    @property
    def observed(self) -> Floats:
        """[origin, period ahead]: what came after each origin, or NaN where that is not known."""
        values = np.append(self.history.values, np.full(self.horizon, np.nan))
        return values[self.origins[:, np.newaxis] + np.arange(1, self.horizon + 1)]

    def score(self, method: str, ahead: int | None = None) -> Score:
        """How a method's forecasts did against what came: over every period ahead, or over one."""
        observed = self.observed
        quantiles = self.quantiles[method]
        scored = ~np.isnan(observed + quantiles.sum(axis=-1))
        if ahead is not None:
            scored &= np.arange(1, self.horizon + 1) == ahead
        if not scored.any():
            return _NO_SCORE
        observed = observed[scored]
        quantiles = quantiles[scored]
        wis = float(interval_score(quantiles, observed).mean())
        baseline_wis = float(interval_score(self.quantiles[BASELINE][scored], observed).mean())
        return Score(
            origins=int(scored.any(axis=1).sum()),
            wis=wis / self.summed,
            relative_wis=wis / baseline_wis if baseline_wis else math.nan,
            mae=float(np.abs(at_level(quantiles, 0.5) - observed).mean()) / self.summed,
            coverage_50=float(covers(quantiles, observed, 0.5).mean()),
            coverage_95=float(covers(quantiles, observed, 0.95).mean()),
        )

    def verdict(self, method: str) -> list[Message]:
        """The method's record in sentences: whether it beat the baseline, and whether its bands held."""
        score = self.score(method)
        if not score.origins or math.isnan(score.relative_wis):
            return [note("record.none")]
        lead = round(100 * abs(1 - score.relative_wis))
        if lead < 5:
            key = "record.level"
        elif score.relative_wis < 1:
            key = "record.better"
        else:
            key = "record.worse"
        sentences = [note(key, count=score.origins, percent=lead)]
        if key != "record.worse" and score.mae > 1.05 * self.score(BASELINE).mae:
            sentences.append(note("record.misses"))
        coverage = "record.coverage" if score.coverage_95 >= _ENOUGH_COVERAGE else "record.too-narrow"
        sentences.append(note(coverage, percent=round(100 * score.coverage_95), half=round(100 * score.coverage_50)))
        if score.origins < _ENOUGH_ORIGINS:
            sentences.append(note("record.short"))
        return sentences
