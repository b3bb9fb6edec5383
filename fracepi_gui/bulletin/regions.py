"""The section on the regions: where it is growing, on a map and in a ranked table."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from PySide6.QtCore import QCoreApplication, QSizeF

from engine.answers.answer import Answer
from engine.answers.warnings import severity_of
from engine.cancel import Watch
from engine.messages import InputError, note
from engine.situation.region_report import RegionTrend, RegionTrends, regions_answer
from engine.store.analyses import REGION_TRENDS
from fracepi_gui.bulletin.blocks import Picture, Table
from fracepi_gui.bulletin.report import Report
from fracepi_gui.export.regions import regions_drawing
from fracepi_gui.plot.regions.figure import map_of, shown_name
from fracepi_gui.wording.headings import heading
from fracepi_gui.wording.regions import show_incidence, show_rt, span_text
from fracepi_gui.wording.text import message_text, show_count

translate = QCoreApplication.translate

_FEWEST_ROWS = 15  # unless there are fewer regions
_MOST_ROWS = 60
_MAP = QSizeF(800, 460)
_MOST_NAMED = 8
_BEAR_ON_THE_TABLE = ("regions-late-reports", "regions-by-chance", "regions-file-older", "regions-other-file")


def region_trends(report: Report, watch: Watch) -> None:
    """The answer, the map, and the regions that most need attention."""
    try:
        trends = report.runner.result(REGION_TRENDS, watch)
    except InputError as error:
        if error.code == "no-regions" and report.project.bulletin.sections is None:
            return  # nobody asked for them
        report.begin(translate("report", "Where is it growing?"))
        raise
    report.begin(translate("report", "Where is it growing?"), has_figure=True)
    sentence, others = regions_answer(trends)
    bearing = [each for each in trends.warnings if each.code in _BEAR_ON_THE_TABLE and severity_of(each) != "spoils"]
    report.answer(Answer(None, sentence, (others,)), [each for each in trends.warnings if each not in bearing])
    outline = report.outline
    outline.add(Picture(regions_drawing(trends, report.project.regions, _MAP), message_text(sentence)))
    places = trends.places
    flagged = sum(place.attention == "high" for place in places)
    shown = places[: min(max(flagged, _FEWEST_ROWS), _MOST_ROWS)]
    names = _names(report, trends)
    outline.add(_table(shown, names))
    outline.paragraph(" ".join(_notes(trends, len(shown), flagged, names)), quiet=True)
    for warning in bearing:
        outline.write(message_text(warning), "item")


def _names(report: Report, trends: RegionTrends) -> Callable[[str], str]:
    """IBGE's own spelling, with its accents, where a region is known."""
    drawn = map_of(trends, replace(report.project.regions, outlines=None))
    return lambda name: shown_name(name, drawn)


def _table(regions: Sequence[RegionTrend], names: Callable[[str], str]) -> Table:
    """Without the columns that no region has."""

    def spelled(values: list[float], spell: Callable[[float], str]) -> list[str]:
        return ["" if math.isnan(value) else spell(value) for value in values]

    def words(key: str, kinds: list[str]) -> list[str]:
        return [message_text(note(f"{key}.{kind}")) if kind not in ("", "none") else "" for kind in kinds]

    texts = {
        heading("region"): [f"{rank}. {names(region.name)}" for rank, region in enumerate(regions, 1)],
        translate("report", "Priority"): words("region-attention", [region.attention for region in regions]),
        translate("report", "Trend"): [message_text(region.verdict) for region in regions],
        translate("report", "Endemic channel"): words("region-zone", [region.zone for region in regions]),
    }
    numbers = {
        translate("report", "Latest"): spelled([region.latest for region in regions], show_count),
        translate("report", "Per 100,000"): spelled([region.incidence for region in regions], show_incidence),
        heading("rt"): spelled([region.rt for region in regions], show_rt),
        translate("report", "Expected (95% range)"): list(map(_expected, regions)),
    }
    texts = {title: cells for title, cells in texts.items() if any(cells)}
    columns = texts | {title: cells for title, cells in numbers.items() if any(cells)}
    return Table([list(columns), *zip(*columns.values(), strict=True)], text_columns=len(texts))


def _expected(region: RegionTrend) -> str:
    if math.isnan(region.expected):
        return ""
    value, low, high = map(show_count, (region.expected, region.low, region.high))
    return translate("headings", "{value} ({low} to {high})").format(value=value, low=low, high=high)


def _notes(trends: RegionTrends, shown: int, flagged: int, names: Callable[[str], str]) -> list[str]:
    notes = []
    if trends.latest_span and trends.expected_span:
        latest, expected = (
            span_text(each, trends.is_prevalence) for each in (trends.latest_span, trends.expected_span)
        )
        notes.append(
            translate("report", "Latest: {latest}. Expected: {expected}.").format(latest=latest, expected=expected)
        )
    if shown < len(trends.places):
        text = translate("report", "The table has the first {shown} of the {count} regions.")
        notes.append(text.format(shown=shown, count=show_count(len(trends.places))))
    if flagged > shown:
        notes.append(translate("report", "In all, {count} need attention.").format(count=show_count(flagged)))
    notes += [message_text(each) for each in trends.warnings if each.code == "regions-ranking"]
    lacking = trends.without_population
    if lacking and len(lacking) < len(trends.places):
        listed = ", ".join(map(names, lacking[:_MOST_NAMED])) + (", …" if len(lacking) > _MOST_NAMED else "")
        notes.append(translate("report", "No population is known for: {names}.").format(names=listed))
    return notes
