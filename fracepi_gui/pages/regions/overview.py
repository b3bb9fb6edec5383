"""A result of the regions made ready to show. For thousands that takes a while, so it is done on a worker."""

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from PySide6.QtCore import QCoreApplication

from engine.cancel import CancelFlag
from engine.data.words import fold
from engine.maps.atlas import RegionMap
from engine.messages import InputError, note
from engine.project.regions_file import RegionSettings
from engine.situation.region_report import HEADINGS, RegionTrends, region_trends_sheet
from fracepi_gui.plot.regions.figure import RegionFigure, map_of, region_figures
from fracepi_gui.plot.regions.measures import usual_measure
from fracepi_gui.widgets.sheet_view import Looks, Rows
from fracepi_gui.wording.cells import show_percent
from fracepi_gui.wording.regions import called_chance, show_change, show_incidence, show_rt, span_text
from fracepi_gui.wording.text import message_text, show_count

if TYPE_CHECKING:
    from pandas import DataFrame

translate = QCoreApplication.translate

_SHOWN = (
    *("rank", "region", "attention", "trend", "latest", "incidence", "expected", "rt", "channel", "change"),
    *("probability", "lower_95", "upper_95", "expected_incidence", "periods_above", "population", "remarks"),
)
_SPELLINGS: dict[str, Callable[[float], str]] = {
    **dict.fromkeys(("rank", "latest", "expected", "lower_95", "upper_95", "periods_above", "population"), show_count),
    **dict.fromkeys(("incidence", "expected_incidence"), show_incidence),
    "rt": show_rt,
    "change": show_change,
    "probability": lambda share: show_percent(min(share, 0.99)),
}
# The words of a column from the gravest on, each with its tone.
_WORDS = {
    "attention": {"region-attention.high": "alarm", "region-attention.watch": "text"},
    "trend": {
        "region-trend.rising": "alarm",
        "region-trend.steady": "text",
        "region-trend.falling": "calm",
        **dict.fromkeys(("region-trend.unclear", "region-trend.too-few", "region-trend.failed"), "quiet"),
    },
    "channel": {"region-zone.above": "alarm", "region-zone.upper": "text", "region-zone.lower": "text"},
}
_WIDEST_NAME = 170


class Overview(NamedTuple):
    """The map and the table of one result."""

    trends: RegionTrends
    map: RegionMap | None
    error: InputError | None  # why the user's own outlines are not shown
    figures: dict[str, RegionFigure]  # by the column that colours them
    rows: Rows
    names: dict[str, str]  # for readers, by label
    words: dict[str, str]  # by which each row is found in a search

    @property
    def without_outline(self) -> list[str]:
        """The labels of the places that the map lacks."""
        return self.map.without_outline([region.name for region in self.trends.places]) if self.map else []


def overview_of(trends: RegionTrends, settings: RegionSettings, cancel: CancelFlag) -> Overview:
    """Outlines that cannot be read cost the map, and not the table."""
    try:
        region_map = map_of(trends, settings, cancel)
        error = None
    except InputError as refusal:
        region_map = None
        error = refusal
    cancel.check()
    names = [(region_map and region_map.names.get(each.name)) or each.shown_name for each in trends.regions]
    words = {
        each.name: fold(f"{name} {each.name} {each.code}") for each, name in zip(trends.regions, names, strict=True)
    }
    figures = region_figures(trends, region_map) if trends.places else {}
    if figures:
        figures[usual_measure(trends)].tally  # noqa: B018 (counted here, and not on the window's thread)
    sheet, looks = _table(trends, names)
    return Overview(
        trends, region_map, error, figures, Rows(sheet, looks), dict(zip(looks.keys, names, strict=True)), words
    )


def exported_sheet(trends: RegionTrends) -> "DataFrame":
    """Every column, under headings that stand alone."""
    headings = {key: text.replace("\n", " ") for key, text in _headings().items()}
    headings["rank"] = translate("regions", "Rank")
    headings["probability"] = translate("regions", "Chance of that trend (if unclear, of a rise)")
    for key, span in (("latest", trends.latest_span), ("expected", trends.expected_span)):
        if span:
            headings[key] += f" {span_text(span, trends.is_prevalence)}"
    return region_trends_sheet(trends, headings.__getitem__, message_text, HEADINGS)


def spans_text(trends: RegionTrends) -> str:
    """The days that the columns cover."""
    if not (trends.latest_span and trends.expected_span):
        return ""
    latest, expected = (span_text(span, trends.is_prevalence) for span in (trends.latest_span, trends.expected_span))
    return translate("regions", "Latest: {latest}. Expected: {expected}.").format(latest=latest, expected=expected)


def _table(trends: RegionTrends, names: list[str]) -> "tuple[DataFrame, Looks]":
    """Without the columns that are empty. Their numbers are not rounded, so that the table agrees with the map."""
    sheet = region_trends_sheet(trends, str, message_text, _SHOWN)
    sheet.loc[:, "region"] = names
    exact = {
        "probability": [called_chance(region) for region in trends.regions],
        "incidence": [region.incidence for region in trends.regions],
        "expected_incidence": [region.expected_incidence for region in trends.regions],
    }
    for key, values in exact.items():
        sheet.loc[:, key] = np.where(np.isnan(values), np.array(None), values)
    keys = [key for key in _SHOWN if any(cell not in (None, "") for cell in sheet[key])]
    words = {key: {message_text(note(word)): tone for word, tone in tones.items()} for key, tones in _WORDS.items()}
    explanations = _explanations(trends)
    looks = Looks(
        spellings={place: _SPELLINGS[key] for place, key in enumerate(keys) if key in _SPELLINGS},
        explanations={place: explanations.get(key, "") for place, key in enumerate(keys)},
        orders={place: list(words[key]) for place, key in enumerate(keys) if key in words},
        tones={word: tone for tones in words.values() for word, tone in tones.items()},
        widest={place: _WIDEST_NAME for place, key in enumerate(keys) if key == "region"},
        keys=[region.name for region in trends.regions],
        apart=frozenset(region.name for region in trends.regions if region.kind != "place"),
    )
    return sheet[keys].rename(columns=_headings()), looks


def _headings() -> dict[str, str]:
    return {
        "rank": "#",
        "region": translate("regions", "Region"),
        "code": translate("regions", "Code"),
        "attention": translate("regions", "Attention"),
        "trend": translate("regions", "Trend"),
        "probability": translate("regions", "Chance of\nthat trend"),
        "change": translate("regions", "Recent\nchange"),
        "latest": translate("regions", "Latest"),
        "incidence": translate("regions", "Per\n100,000"),
        "expected": translate("regions", "Expected"),
        "lower_95": translate("regions", "Expected,\n95% from"),
        "upper_95": translate("regions", "Expected,\n95% to"),
        "expected_incidence": translate("regions", "Expected\nper 100,000"),
        "rt": "Rt",
        "rt_lower_95": translate("regions", "Rt, 95% from"),
        "rt_upper_95": translate("regions", "Rt, 95% to"),
        "channel": translate("regions", "Endemic\nchannel"),
        "periods_above": translate("regions", "Periods\nabove it"),
        "population": translate("regions", "Population"),
        "remarks": translate("regions", "Problem"),
    }


def _explanations(trends: RegionTrends) -> dict[str, str]:
    explanations = {
        "rank": translate("regions", "Its place in the ranking. Those that need attention come first."),
        "latest": translate("regions", "The last four periods, with late reports allowed for."),
        "incidence": translate("regions", "Incidence: the latest count for every 100,000 people who live there."),
        "expected": translate("regions", "The forecast for the next four periods together."),
        "rt": translate("regions", "How many people each case infects now. Above 1, transmission is growing."),
        "channel": translate("regions", "Its last whole period, against the same time of its own earlier years."),
        "change": translate("regions", "The latest counts against those just before."),
        "probability": translate("regions", "How sure the trend is. Empty where it is unclear."),
        "periods_above": translate("regions", "Periods in a row above the limit of its endemic channel."),
    }
    if trends.is_prevalence:
        explanations["latest"] = translate("regions", "The number at the last date.")
        explanations["expected"] = translate("regions", "The forecast of that number four periods later.")
    return explanations
