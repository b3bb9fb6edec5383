"""One round's forecast as a hubverse hub takes it, with FluSight's dates and horizons."""

from datetime import date, timedelta
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.data.calendar import period_starts
from engine.data.timeline import date_at
from engine.messages import InputError
from engine.results.sheet import from_rows
from engine.surveillance.history import History
from engine.surveillance.quantiles import LEVELS

if TYPE_CHECKING:
    from pandas import DataFrame

_MODEL = "FracEpi-ensemble"  # a team and a model
HUB_COLUMNS = (
    "reference_date",
    "target",
    "horizon",
    "target_end_date",
    "location",
    "output_type",
    "output_type_id",
    "value",
)
_DISEASES = {"influenza": "flu", "covid-19": "covid"}
_OUTCOMES = {"admissions": "hosp", "deaths": "death"}


class Submission(NamedTuple):
    """A hub knows the model and the round by the name of the file."""

    name: str
    sheet: "DataFrame"


def usual_target(disease: str, outcome: str) -> str:
    """In the form of the United States' hubs, such as "wk inc flu hosp"."""
    return " ".join(filter(None, ["wk inc", _DISEASES.get(disease, disease), _OUTCOMES.get(outcome, "case")]))


def submission_of(weeks: History, quantiles: Floats, location: str, target: str) -> Submission:
    """The round's date is the Saturday that ends the first week after the counts, whose horizon is 0."""
    start = weeks.ahead(1)
    sunday = date_at(float(start[0])) if weeks.series.dated else None
    is_weekly = weeks.days == 7 and weeks.series.kind == "new" and np.array_equal(period_starts(start, "week"), start)
    if sunday is None or not is_weekly:
        raise InputError("no-submission")
    reference: date = sunday + timedelta(days=6)
    rows = [
        (reference, target, horizon, reference + timedelta(weeks=horizon), location, "quantile", level, value)
        for horizon, values in enumerate(quantiles.tolist())
        for level, value in zip(LEVELS.round(3).tolist(), values, strict=True)
    ]
    return Submission(f"{reference}-{_MODEL}.csv", from_rows(HUB_COLUMNS, rows))
