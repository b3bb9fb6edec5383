"""What regions can be coloured by: each column of their table, with its title and its classes."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from operator import attrgetter
from typing import NamedTuple

from PySide6.QtCore import QCoreApplication

from engine.messages import note
from engine.situation.region_report import RegionTrend, RegionTrends
from fracepi_gui.plot.regions import shades
from fracepi_gui.plot.regions.shades import Scale, Shade, Tone, diverging_scale, rising_scale, round_breaks
from fracepi_gui.wording.cells import show_percent
from fracepi_gui.wording.regions import called_chance, show_change, show_incidence, show_rt, span_text
from fracepi_gui.wording.text import message_text, show_count, show_number

translate = QCoreApplication.translate

MINISTRY_BREAKS = (100.0, 300.0)  # cases per 100,000, from which Brazil's ministry calls incidence medium and high
_INCIDENCE_BREAKS = (10.0, 50.0, *MINISTRY_BREAKS, 1000.0)  # fixed, so that one week's map compares with the next
_RT_BREAKS = (0.7, 0.9, 1.0, 1.1, 1.4)
_CHANGE_BREAKS = (-0.5, -0.2, 0.0, 0.25, 1.0)
_CHANCE_BREAKS = (0.9, 0.95, 0.99)
_ORDER = (
    *("attention", "trend", "incidence", "latest", "expected_incidence", "expected", "change", "probability"),
    *("rt", "channel", "periods_above", "population"),
)


class Measure(NamedTuple):
    """One way to colour the regions."""

    name: str  # in a list of choices
    title: str
    shades: tuple[Shade, ...]
    class_of: Callable[[RegionTrend], int | None]  # None where there are no data
    text_of: Callable[[RegionTrend], str]
    key: str = ""  # of its column


def measures_of(trends: RegionTrends) -> dict[str, Measure]:
    """Those for which some region has a value, by the key of their column."""
    places = trends.places
    measures = {**_categories(trends), **_amounts(trends, places), **_growth(trends)}
    return {
        key: measures[key]._replace(key=key)
        for key in _ORDER
        if key == "trend" or any(measures[key].class_of(region) is not None for region in places)
    }


def usual_measure(trends: RegionTrends) -> str:
    """Incidence where most regions have one, and otherwise the trend. Bare counts would only show where people live."""
    places = trends.places
    return "incidence" if 2 * sum(not math.isnan(region.incidence) for region in places) > len(places) else "trend"


def _what(trends: RegionTrends) -> str:
    return message_text(note(f"outcome.{trends.outcome}"))


def _titled(template: str, trends: RegionTrends, *, ahead: bool = False) -> str:
    """With the days that it is about."""
    span = trends.expected_span if ahead else trends.latest_span
    title = template.format(what=_what(trends))
    title = title[:1].upper() + title[1:]
    return f"{title}, {span_text(span, trends.is_prevalence)}" if span else title


def _category(name: str, title: str, entries: Mapping[str, Shade], key_of: Callable[[RegionTrend], str]) -> Measure:
    places = {key: place for place, key in enumerate(entries)}

    def class_of(region: RegionTrend) -> int | None:
        return None if region.problem else places.get(key_of(region))

    def text_of(region: RegionTrend) -> str:
        return "" if class_of(region) is None else entries[key_of(region)].label

    return Measure(name, title, tuple(entries.values()), class_of, text_of)


def _worded(tones: Mapping[str, Tone]) -> dict[str, Shade]:
    return {key: Shade(message_text(note(key)), tone) for key, tone in tones.items()}


def _categories(trends: RegionTrends) -> dict[str, Measure]:
    attention = _worded({"region-attention.high": shades.ABOVE[2], "region-attention.watch": shades.WATCH})
    attention["region-attention.none"] = Shade(translate("maps", "Neither"), shades.NOTHING)
    trend = {
        "region-trend.rising": shades.ABOVE[2],
        "region-trend.steady": shades.LEVEL,
        "region-trend.falling": shades.BELOW[0],
        "region-trend.unclear": shades.DOUBT,
        "region-trend.too-few": shades.NOTHING,
    }
    zones = {
        "region-zone.above": shades.ABOVE[2],
        "region-zone.upper": shades.WATCH,
        "region-zone.lower": shades.BELOW[2],
    }
    return {
        "attention": _category(
            translate("maps", "Attention"),
            _titled(translate("maps", "Where {what} need attention"), trends),
            attention,
            lambda region: f"region-attention.{region.attention}",
        ),
        "trend": _category(
            translate("maps", "Trend"),
            _titled(translate("maps", "Trend of {what}"), trends),
            _worded(trend),
            attrgetter("verdict.key"),
        ),
        "channel": _category(
            translate("maps", "Endemic channel"),
            translate("maps", "Each region against its own endemic channel"),
            _worded(zones),
            lambda region: f"region-zone.{region.zone}",
        ),
    }


def _number(
    name: str, title: str, scale: Scale, value_of: Callable[[RegionTrend], float], spell: Callable[[float], str]
) -> Measure:
    def text_of(region: RegionTrend) -> str:
        return "" if math.isnan(value_of(region)) else spell(value_of(region))

    return Measure(name, title, scale.shades, lambda region: scale.class_of(value_of(region)), text_of)


def _incidence_scale(trends: RegionTrends, values: Sequence[float]) -> Scale:
    """The ministry's limits are for cases. Where all lie far below them, the lower classes are made finer."""
    if trends.outcome != "cases":
        return rising_scale(round_breaks(values), show_number)
    if any(value >= _INCIDENCE_BREAKS[1] for value in values):
        return rising_scale(_INCIDENCE_BREAKS, show_number)
    return rising_scale([*round_breaks(values, most=3), *MINISTRY_BREAKS], show_number)


def _amounts(trends: RegionTrends, places: Sequence[RegionTrend]) -> dict[str, Measure]:
    def incidence(key: str, name: str, title: str) -> Measure:
        value_of = attrgetter(key)
        return _number(name, title, _incidence_scale(trends, list(map(value_of, places))), value_of, show_incidence)

    def count(value_of: Callable[[RegionTrend], float], name: str, title: str, *, has_zero: bool = True) -> Measure:
        scale = rising_scale(round_breaks(list(map(value_of, places)), least=1), show_count, has_zero=has_zero)
        return _number(name, title, scale, value_of, show_count)

    latest = partial(_titled, trends=trends)
    ahead = partial(_titled, trends=trends, ahead=True)
    population = translate("maps", "Population")
    return {
        "incidence": incidence(
            "incidence", translate("maps", "Incidence"), latest(translate("maps", "{what} per 100,000 people"))
        ),
        "expected_incidence": incidence(
            "expected_incidence",
            translate("maps", "Expected incidence"),
            ahead(translate("maps", "Forecast of {what} per 100,000 people")),
        ),
        "latest": count(attrgetter("latest"), translate("maps", "Latest count"), latest("{what}")),
        "expected": count(
            attrgetter("expected"), translate("maps", "Expected count"), ahead(translate("maps", "Forecast of {what}"))
        ),
        "periods_above": count(
            lambda region: region.periods_above if region.zone else math.nan,
            translate("maps", "Periods above the channel"),
            translate("maps", "Periods in a row above the endemic channel"),
        ),
        "population": count(attrgetter("population"), population, population, has_zero=False),
    }


def _growth(trends: RegionTrends) -> dict[str, Measure]:
    chance = translate("maps", "Chance of the trend")
    return {
        "rt": _number(
            "Rt",
            translate("maps", "Rt: above 1, transmission is growing"),
            diverging_scale(_RT_BREAKS, show_number),
            attrgetter("rt"),
            show_rt,
        ),
        "change": _number(
            translate("maps", "Recent change"),
            _titled(translate("maps", "Recent change in {what}"), trends),
            diverging_scale(_CHANGE_BREAKS, show_change),
            attrgetter("change"),
            show_change,
        ),
        "probability": _number(
            chance,
            translate("maps", "Chance of each region's trend, where it has a clear one"),
            rising_scale(_CHANCE_BREAKS, show_percent, has_zero=False),
            called_chance,
            lambda share: show_percent(min(share, 0.99)),
        ),
    }
