"""Where it is growing: each region's trend as plain data, as a sentence and as a table."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Literal, NamedTuple

from engine.data.places import place_name
from engine.data.reporting import Outcome
from engine.data.timeline import Moment
from engine.messages import Message, note
from engine.project.regions_file import PopulationTable
from engine.regions.identities import RowKind
from engine.results.sheet import Cell, from_rows
from engine.surveillance.trend import Direction

if TYPE_CHECKING:
    from pandas import DataFrame

Attention = Literal["high", "watch", "none"]

HEADINGS = (
    *("rank", "region", "code", "attention", "trend", "probability", "change", "latest", "incidence"),
    *("expected", "lower_95", "upper_95", "expected_incidence", "rt", "rt_lower_95", "rt_upper_95"),
    *("channel", "periods_above", "population", "remarks"),
)
_BRIEF = ("region", "trend", "probability", "change", "latest", "expected", "lower_95", "upper_95", "remarks")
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
    kind: RowKind = "place"  # only places are ranked and counted
    code: str = ""  # IBGE's, of six digits for a municipality and two for a state; elsewhere the file's own
    population: float = math.nan
    incidence: float = math.nan  # `latest` per 100,000 people
    rt: float = math.nan
    rt_low: float = math.nan  # its 95% interval
    rt_high: float = math.nan
    zone: str = ""  # as that of its `Standing`; empty without an endemic channel
    periods_above: int = 0  # the limit of its channel, in a row up to that period
    attention: Attention = "none"
    recent: tuple[float, ...] = ()  # up to 26 periods, the oldest first, with late reports allowed for
    forecast: tuple[float, ...] = ()  # the median of each of the next four
    forecast_low: tuple[float, ...] = ()  # and its 95% range
    forecast_high: tuple[float, ...] = ()
    proper_name: str = ""  # as IBGE spells it

    @property
    def shown_name(self) -> str:
        """Its name as a reader writes it."""
        return self.proper_name or place_name(self.name)

    def unanswered(self, problem: Message) -> "RegionTrend":
        """The same region without its figures."""
        kept = {key: getattr(self, key) for key in ("name", "kind", "code", "population", "proper_name")}
        return RegionTrend(problem=problem, **kept)

    @property
    def expected_incidence(self) -> float:
        """`expected` per 100,000 people."""
        return 1e5 * self.expected / self.population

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
    """The regions of one column of a file. Places come first, by their need of attention, and then the other rows."""

    file: Path
    column: str
    columns: tuple[str, ...]  # all those that could name regions
    regions: tuple[RegionTrend, ...]
    warnings: tuple[Message, ...]
    outcome: Outcome = "cases"
    is_prevalence: bool = False  # then `latest` and `expected` are people at a time, at the end of their spans
    latest_span: tuple[Moment, Moment] | None = None  # the first and last day that `latest` covers
    expected_span: tuple[Moment, Moment] | None = None
    waiting: int = 0  # rows of the file that are not here, since the run is under way or was cancelled
    populations: PopulationTable | None = None  # the table that gave some of the populations

    @property
    def done(self) -> int:
        """The number of rows that are here."""
        return len(self.regions)

    @property
    def total(self) -> int:
        """The number of rows in the whole answer."""
        return self.done + self.waiting

    @property
    def is_partial(self) -> bool:
        """Whether some rows are missing, so that the ranking may still change."""
        return self.waiting > 0

    @cached_property
    def places(self) -> tuple[RegionTrend, ...]:
        """The ranked regions, without subtotals and cases of unknown place."""
        return tuple(region for region in self.regions if region.kind == "place")

    @property
    def without_population(self) -> tuple[str, ...]:
        """The names of the places that have no population."""
        return tuple(region.name for region in self.places if math.isnan(region.population))


def regions_answer(trends: RegionTrends) -> tuple[Message, Message]:
    """The headline that says which places need attention, or else where it is rising; and a line on the trends."""
    places = trends.places
    total = len(places)
    tally = Counter(region.verdict.key.partition(".")[2] for region in places)
    kinds = ("rising", "falling", "steady", "unclear", "too-few", "failed")
    parts = [note(f"regions-tally.{kind}", count=tally[kind]) for kind in kinds if tally[kind]]
    everywhere = note("regions-tally.all", parts=parts) if parts else note("regions-tally.none")
    if urgent := [region for region in places if region.attention == "high"]:
        return _naming("regions-attention", urgent, total), everywhere
    if rising := [region for region in places if region.direction == "rising"]:
        others = note("regions-tally", parts=parts[1:]) if parts[1:] else note("regions-tally.none")
        return _naming("regions-rising", rising, total), others
    is_untold = tally["too-few"] + tally["failed"] == total
    return note("regions-rising.untold" if is_untold else "regions-rising.none", total=total), everywhere


def _naming(key: str, regions: Sequence[RegionTrend], total: int) -> Message:
    named = dict(zip(("first", "second", "third"), (region.shown_name for region in regions), strict=False))
    wording = ("one", "two", "three", "many")[min(len(regions) - 1, _MOST_NAMED)]
    return note(f"{key}.{wording}", count=len(regions), total=total, **named)


def region_trends_sheet(
    trends: RegionTrends,
    name: Callable[[str], str] = str,
    describe: Callable[[Message], str] = Message.render,
    headings: Sequence[str] = _BRIEF,
) -> "DataFrame":
    """A row for each region, under `name` of each of `headings`, which are among HEADINGS.

    Probability and change are shares of 1. Only places have a rank.
    """
    words = cache(lambda key: describe(note(key)))
    rows = [_cells(region, rank, words, describe) for rank, region in enumerate(trends.regions, 1)]
    return from_rows(map(name, headings), ([row[heading] for heading in headings] for row in rows))


def _cells(
    region: RegionTrend, rank: int, words: Callable[[str], str], describe: Callable[[Message], str]
) -> dict[str, Cell]:
    is_place = region.kind == "place"
    numbers = {
        "rank": rank if is_place and not region.problem else math.nan,
        "probability": round(region.probability, 3),
        "change": round(region.change, 3),
        "latest": region.latest,
        "incidence": round(region.incidence, 2),
        "expected": region.expected,
        "lower_95": region.low,
        "upper_95": region.high,
        "expected_incidence": round(region.expected_incidence, 2),
        "rt": round(region.rt, 3),
        "rt_lower_95": round(region.rt_low, 3),
        "rt_upper_95": round(region.rt_high, 3),
        "periods_above": region.periods_above if region.zone else math.nan,
        "population": region.population,
    }
    attention = "" if region.attention == "none" else words(f"region-attention.{region.attention}")
    texts = {
        "region": region.name,
        "code": region.code,
        "attention": attention if is_place else words(f"region-kind.{region.kind}"),
        "trend": words(region.verdict.key),
        "channel": words(f"region-zone.{region.zone}") if region.zone else "",
        "remarks": describe(region.problem) if region.problem else "",
    }
    return {**texts, **{key: None if math.isnan(number) else number for key, number in numbers.items()}}
