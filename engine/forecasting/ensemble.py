"""Joins the members' forecasts into one: at each level, a weighted mean of their quantiles.

A member's weight starts from how much history there is, and then follows its record on this series.
"""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Integers
from engine.forecasting import members
from engine.forecasting.members.member import Origin
from engine.forecasting.record import BASELINE, SETTLED
from engine.forecasting.scoring import interval_score
from engine.messages import Message, note

REMEMBERED = 16  # earlier origins that make a record
_HALF_LIFE = 8.0  # origins
_KEENNESS = 4.0  # the power of a member's relative loss by which its weight falls, once its record is long
_HALF_BELIEVED = 4  # scored origins
_NEGLIGIBLE = 0.02  # is added to every loss, so that among weeks of no case none is many times another
_TOO_BAD = 1.5  # times the best member's loss
_ROOT = 0.25  # of the counts, on which quantiles are averaged


class Ensemble(NamedTuple):
    """The forecasts from one origin."""

    members: dict[str, Floats]  # by key, as [period ahead, level]
    quantiles: Floats
    weights: dict[str, float]  # they add up to 1; one that failed or has done badly has 0
    failed: tuple[str, ...]


def ensemble_from(origin: Origin) -> Ensemble:
    """Runs every member but the baseline. Those that can retrace their steps are weighted by that record."""
    forecasts = {}
    earlier = {}
    for member in members.MEMBERS:
        if member.key == BASELINE or not member.applies(origin):
            continue
        if member.retrace is None:
            forecasts[member.key] = member.forecast(origin)
        else:
            retraced = member.retrace(origin, REMEMBERED + 1)
            forecasts[member.key] = retraced[-1]
            earlier[member.key] = retraced[:-1]
    last = len(origin.history.values) - 1
    places = np.arange(last - max(map(len, earlier.values()), default=0), last)
    return combined(origin, forecasts, places, earlier)


def combined(
    origin: Origin, forecasts: Mapping[str, Floats], places: Integers, earlier: Mapping[str, Floats]
) -> Ensemble:
    """`earlier` holds, for some members, their forecasts from these places of the history."""
    weights = {member.key: member.weight(origin) for member in members.MEMBERS if member.key in forecasts}
    failed = tuple(key for key, quantiles in forecasts.items() if np.isnan(quantiles).any())
    usable = {key: weight for key, weight in weights.items() if key not in failed and weight > 0}
    if not usable:
        return Ensemble(dict(forecasts), np.full_like(next(iter(forecasts.values())), np.nan), {}, failed)
    usable = _by_record(usable, *_losses(origin, places, {key: earlier[key] for key in usable if key in earlier}))
    shares = {key: usable.get(key, 0.0) / sum(usable.values()) for key in weights}
    unit = origin.history.unit
    roots = sum(share * (1 + forecasts[key] / unit) ** _ROOT for key, share in shares.items() if share)
    quantiles = unit * np.round(np.asarray(roots) ** (1 / _ROOT) - 1)
    quantiles[:, -1] = np.maximum(quantiles[:, -1], unit)  # a run of zeros does not rule out a case
    return Ensemble(dict(forecasts), quantiles, shares, failed)


def _losses(origin: Origin, places: Integers, earlier: Mapping[str, Floats]) -> tuple[dict[str, float], int]:
    """Each member's recent score on logarithms, against the counts that have settled; and on how many origins."""
    if len(places) == 0:
        return {}, 0
    history = origin.history
    settled = (
        history.values
        if origin.nowcast is None
        else np.where(origin.nowcast.shares >= SETTLED, origin.nowcast.completed, np.nan)
    )
    later = np.append(settled, np.full(origin.horizon, np.nan))[
        places[:, np.newaxis] + np.arange(1, origin.horizon + 1)
    ]
    fading = np.where(np.isnan(later), 0.0, 0.5 ** ((len(settled) - places[:, np.newaxis]) / _HALF_LIFE))
    losses = {}
    for key, quantiles in earlier.items():
        scores = interval_score(np.log1p(quantiles / history.unit), np.log1p(later / history.unit))
        weights = np.where(np.isnan(scores), 0.0, fading)
        if weights.any():
            losses[key] = float(np.nansum(weights * scores) / weights.sum()) + _NEGLIGIBLE
    return losses, int(fading.any(axis=1).sum())


def _by_record(weights: Mapping[str, float], losses: Mapping[str, float], origins: int) -> dict[str, float]:
    """The members that have a record share among them the weight that they had together."""
    if len(losses) < 2:
        return dict(weights)
    best = min(losses.values())
    power = _KEENNESS * origins / (origins + _HALF_BELIEVED)
    earned = {key: weights[key] * (best / loss) ** power for key, loss in losses.items()}
    if origins >= _HALF_BELIEVED:
        earned |= {key: 0.0 for key, loss in losses.items() if loss > _TOO_BAD * best}
    scale = sum(weights[key] for key in losses) / sum(earned.values())
    return {**weights, **{key: scale * weight for key, weight in earned.items()}}


def dropouts_of(ensemble: Ensemble) -> list[Message]:
    """Says which members have no part in it, and why."""
    names = {member.key: member.name for member in members.MEMBERS}
    failed = [names[key] for key in ensemble.failed]
    poor = [
        names[key] for key, weight in ensemble.weights.items() if not weight and key not in (*ensemble.failed, BASELINE)
    ]
    return [note(key, names=each) for key, each in (("member-out.failed", failed), ("member-out.poor", poor)) if each]
