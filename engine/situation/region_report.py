"""Where it is growing: each region's trend as plain data, as a sentence and as a table."""

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from engine.data.places import place_name
from engine.data.reporting import Outcome
from engine.data.timeline import Moment
from engine.messages import Message, note
from engine.results.sheet import Cell, Column, columns_of
from engine.surveillance.trend import Direction

HEADINGS = ("region", "trend", "probability", "change", "latest", "expected", "lower_95", "upper_95", "remarks")
_MOST_NAMED = 3


class RegionTrend(NamedTuple):
    """One region's answer. A number that could not be found is NaN, as with too few cases to tell a trend."""

    name: str
    direction: Direction = "unclear"
    probability: float = math.nan  # of that direction; if unclear, of a rise
    change: float = math.nan  # as a share of the stretch before
    latest: float = math.nan  # the last four periods, with late reports allowed for
    expected: float = math.nan  # the next four
    low: float = math.nan  # the 95% range of `expected`
    high: float = math.nan
    problem: Message | None = None  # why it has no answer

    @property
    def verdict(self) -> Message:
        """Its trend in a word or two."""
        if self.problem:
            return note("region-trend.failed")
        if math.isnan(self.probability):
            return note("region-trend.too-few")
        return note(f"region-trend.{self.direction}")


@dataclass(frozen=True)
class RegionTrends:
    """The regions of one column of a file. The rising come first, by how many more cases they are expected to have."""

    file: Path
    column: str
    columns: tuple[str, ...]  # all those that could name regions
    regions: tuple[RegionTrend, ...]
    warnings: tuple[Message, ...]
    outcome: Outcome = "cases"
    is_prevalence: bool = False  # then `latest` and `expected` are people at a time, at the end of their spans
    latest_span: tuple[Moment, Moment] | None = None  # the first and last day that `latest` covers
    expected_span: tuple[Moment, Moment] | None = None


def regions_answer(trends: RegionTrends) -> tuple[Message, Message]:
    """The headline that says where it is rising, and a line on the other regions."""
    tally = Counter(region.verdict.key.partition(".")[2] for region in trends.regions)
    others = [kind for kind in ("falling", "steady", "unclear", "too-few", "failed") if tally[kind]]
    parts = [note(f"regions-tally.{kind}", count=tally[kind]) for kind in others]
    total = len(trends.regions)
    rising = [place_name(region.name) for region in trends.regions if region.direction == "rising"]
    key = "regions-tally" if rising else "regions-tally.all"
    second_line = note(key, parts=parts) if parts else note("regions-tally.none")
    if tally["too-few"] + tally["failed"] == total:
        return note("regions-rising.untold", total=total), second_line
    if not rising:
        return note("regions-rising.none", total=total), second_line
    named = dict(zip(("first", "second", "third"), rising, strict=False))
    wording = ("one", "two", "three", "many")[min(len(rising) - 1, _MOST_NAMED)]
    return note(f"regions-rising.{wording}", count=len(rising), total=total, **named), second_line


def region_trends_sheet(
    trends: RegionTrends, name: Callable[[str], str] = str, describe: Callable[[Message], str] = Message.render
) -> list[Column]:
    """A row for each region, under `name` of each of HEADINGS. Probability and change are shares of 1."""

    def row_of(region: RegionTrend) -> list[Cell]:
        shares = [round(region.probability, 3), round(region.change, 3)]
        numbers = [*shares, region.latest, region.expected, region.low, region.high]
        cells = [None if math.isnan(number) else number for number in numbers]
        return [region.name, describe(region.verdict), *cells, describe(region.problem) if region.problem else ""]

    return columns_of(map(name, HEADINGS), [row_of(region) for region in trends.regions])
