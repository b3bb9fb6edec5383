"""The real weekly series of ../shared/scoring/forecasts, and the dates from which they are forecast."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from engine.arrays import Floats
from engine.forecasting.signals import WEEKS_AHEAD

FOLDER = Path(__file__).resolve().parents[3] / "shared" / "scoring" / "forecasts"


class Panel(NamedTuple):
    """The final counts of one kind of series."""

    kind: str
    counts: pd.DataFrame  # a row for each week, by position, and a column for each region
    populations: dict[str, float]


class Task(NamedTuple):
    """One forecast to be made, with the counts as they were known then."""

    kind: str
    region: str
    place: int  # of the region among those of its kind
    known: pd.Series  # by position
    total: pd.Series  # of all the regions
    population: float
    truth: Floats
    hub: Floats | None  # the FluSight ensemble's quantiles


def _positions(dates: pd.Series) -> pd.Series:
    return (pd.to_datetime(dates) - pd.Timestamp(0)).dt.days.astype(float)


def _every_week(counts: pd.DataFrame) -> pd.DataFrame:
    return counts.reindex(np.arange(counts.index.min(), counts.index.max() + 1, 7))


def panels_in(folder: Path) -> list[Panel]:
    """Every kind that the folder's list of regions names."""
    found = []
    for kind, regions in pd.read_csv(folder / "regions.csv", dtype={"region": str}).groupby("disease", sort=False):
        rows = pd.read_csv(folder / f"{kind}.csv", dtype={"region": str})
        counts = rows.assign(date=_positions(rows.date)).pivot(index="date", columns="region", values="value")
        populations = dict(zip(regions.region, regions.population.astype(float), strict=True))
        found.append(Panel(str(kind), _every_week(counts)[list(populations)].astype(float), populations))
    return found


def tasks_in(folder: Path, panel: Panel) -> Iterator[Task]:
    """Those whose four weeks are all known by now."""
    listed = pd.read_csv(folder / "tasks.csv", dtype={"region": str}).query("disease == @panel.kind")
    published = _published(folder / f"{panel.kind}.vintages.csv.gz")
    hub = _hub_forecasts(folder / f"{panel.kind}.hub.csv.gz")
    for region, origin in zip(listed.region, _positions(listed.origin), strict=True):
        truth = panel.counts[region].reindex(origin + 7 * np.arange(1, WEEKS_AHEAD + 1)).to_numpy()
        known = published.get(origin, panel.counts.loc[:origin])
        if not np.isnan(truth).any():
            place = list(panel.populations).index(region)
            own = known[region].dropna()
            people = panel.populations[region]
            yield Task(panel.kind, region, place, own, known.sum(axis=1), people, truth, hub.get((region, origin)))


def _published(path: Path) -> dict[float, pd.DataFrame]:
    """By origin, every region's counts as they stood that week."""
    if not path.exists():
        return {}
    rows = pd.read_csv(path, dtype={"region": str})
    columns: dict[float, dict[str, pd.Series]] = {}
    for region, origin, first, text in zip(
        rows.region, _positions(rows.origin), _positions(rows["first"]), rows["values"], strict=True
    ):
        values = np.array(text.split(), float)
        columns.setdefault(origin, {})[region] = pd.Series(values, first + 7 * np.arange(len(values)))
    return {origin: pd.DataFrame(each) for origin, each in columns.items()}


def _hub_forecasts(path: Path) -> dict[tuple[str, float], Floats]:
    if not path.exists():
        return {}
    rows = pd.read_csv(path, dtype={"region": str}).query("model == 'FluSight-ensemble'")
    return {key: each.iloc[:, 4:].to_numpy(float) for key, each in rows.groupby([rows.region, _positions(rows.origin)])}
