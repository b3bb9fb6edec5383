"""Joins the members' forecasts into one: at each level, the median of their quantiles."""

from collections.abc import Mapping

import numpy as np

from engine.arrays import Floats
from engine.forecasting.record import BASELINE, ENSEMBLE


def with_ensemble(forecasts: Mapping[str, Floats]) -> dict[str, Floats]:
    """The members' forecasts from one origin; their ensemble, if there are several; and the baseline last.

    The baseline is the yardstick and has no part in the ensemble. Nor has a member that failed at this origin.
    """
    members = {key: quantiles for key, quantiles in forecasts.items() if key != BASELINE}
    result = dict(members)
    if len(members) > 1:
        usable = [quantiles for quantiles in members.values() if not np.isnan(quantiles).any()]
        result[ENSEMBLE] = np.median(usable or list(members.values()), axis=0)
    result[BASELINE] = forecasts[BASELINE]
    return result
