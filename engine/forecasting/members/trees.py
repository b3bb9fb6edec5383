"""Quantile trees, boosted on the weeks of many regions and diseases together, as in Flusion (Ray et al., 2025)."""

from functools import cache

import numpy as np

from engine.arrays import Floats
from engine.forecasting.errors import student_quantiles, with_doubt
from engine.forecasting.learned import shipped
from engine.forecasting.members.member import Member, Origin
from engine.messages import note
from engine.surveillance.quantiles import LEVELS

SIGNALS = (
    *("level", "unrest", "usual_unrest", "ahead", "fast", "slow", "jump", "step", "earlier_step", "brake"),
    *("above_lately", "below_peak", "season", "incidence", "attack", "to_new_year"),
    *("their_fast", "their_slow", "their_jump", "their_step", "apart_fast", "apart_slow", "apart_jump"),
)
_STEEP = (0.25, 0.4)  # slopes a week, between which the trees lose nine tenths of their weight
GROWN = (0.025, 0.2, 0.5, 0.8, 0.975)  # the levels that have trees; the others are interpolated


def usual_change(table: Floats) -> Floats:
    """About how far the logarithm moves. The trees predict in these units, so that all series teach them alike."""
    level, unrest, usual_unrest, ahead = np.moveaxis(table[..., :4], -1, 0)
    return np.sqrt((0.06 + 0.3 * usual_unrest + 0.15 * unrest) ** 2 * ahead**1.2 + 0.5 * np.exp(-np.maximum(level, 0)))


@cache
def _to_every_level() -> Floats:
    """[grown level, level]: straight lines on the scale of Student's t, carried on at both ends."""
    from scipy.interpolate import make_interp_spline

    scores = student_quantiles(5)
    grown = scores[np.abs(LEVELS[:, np.newaxis] - GROWN).argmin(axis=0)]
    return make_interp_spline(grown, np.eye(len(GROWN)), k=1)(scores).T


def _retrace(origin: Origin, count: int) -> Floats:
    from engine.solvers.forest import add_trees  # the window opens without numba

    learned = origin.learned or shipped()
    table = origin.signals.table(SIGNALS, count)
    rows = table.reshape(-1, len(SIGNALS))
    sums = np.zeros((len(GROWN), len(rows)))
    for place, own in enumerate(sums):
        add_trees(rows, learned.features[place], learned.thresholds[place], learned.leaves[place], own)
    changes = np.sort(sums.T, axis=1) * usual_change(rows)[:, np.newaxis]
    logs = (rows[:, :1] + changes @ _to_every_level()).reshape(*table.shape[:2], -1)
    return with_doubt(np.maximum(logs, 0.0), origin.doubt, origin.history.unit)[:, : origin.horizon]


def _weight(origin: Origin) -> float:
    """Trees cannot reach beyond their examples, and few of those grow as steeply as a new outbreak can."""
    slope = float(origin.signals.by_name["slow"][-1, 0])
    return 0.7 * float(np.interp(slope, _STEEP, (1.0, 0.1)))


MEMBERS = (
    Member(
        key="trees",
        name=note("member.trees"),
        forecast=lambda origin: _retrace(origin, 1)[0],
        applies=lambda origin: origin.is_weekly,
        weight=_weight,
        retrace=_retrace,
    ),
)
