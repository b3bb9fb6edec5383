"""A picture of regions as plain data. The live view, the exports and the bulletin all paint it."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from PySide6.QtCore import QCoreApplication

from engine.cancel import NEVER, CancelFlag
from engine.data.places import place_name
from engine.maps.atlas import RegionMap, brazilian_map, own_map
from engine.maps.outlines import Box
from engine.project.regions_file import RegionSettings
from engine.situation.region_report import RegionTrend, RegionTrends
from fracepi_gui.plot.regions.measures import Measure, measures_of, usual_measure
from fracepi_gui.wording.plurals import counted
from fracepi_gui.wording.text import message_text

translate = QCoreApplication.translate


@dataclass(frozen=True, eq=False)
class RegionFigure:
    """A map of the regions, or without one a small curve for each."""

    trends: RegionTrends
    measure: Measure
    map: RegionMap | None
    names: Mapping[str, str]  # as they are written for readers, by label
    title: str
    source: str = ""
    heading: str = ""
    view: Box | None = None  # the part of the map on show; None for the usual one
    first: int = 0  # the place in the ranking from which small multiples are shown

    @cached_property
    def regions(self) -> dict[str, RegionTrend]:
        """By their labels, in the order of the ranking."""
        return {region.name: region for region in self.trends.places}

    @cached_property
    def classes(self) -> dict[str, int | None]:
        """The shade of each region that is drawn. None where it has no data."""
        drawn = self.map.shape_of if self.map else self.regions
        return {name: self.measure.class_of(region) for name, region in self.regions.items() if name in drawn}

    @cached_property
    def tally(self) -> Counter[int | None]:
        """How many are drawn in each shade, with the outlines that the counts do not mention."""
        tally = Counter(self.classes.values())
        if self.map:
            tally[None] += len(self.map.outlines.shapes) - len(self.classes)
        return tally

    def name_of(self, label: str) -> str:
        """A region's name as it is written for readers."""
        return self.names[label]


def shown_name(label: str, region_map: RegionMap | None) -> str:
    """The official name where the map knows it, since files have bare codes, or capitals without accents."""
    return (region_map and region_map.names.get(label)) or place_name(label)


def map_of(trends: RegionTrends, settings: RegionSettings, cancel: CancelFlag = NEVER) -> RegionMap | None:
    """The user's outlines if the project names some, else IBGE's if they fit. It reads files, so it is for a worker."""
    places = trends.places
    labels = [region.name for region in places]
    codes = [region.code for region in places]
    if settings.outlines and places:
        return own_map(settings.outlines, settings.outline_key, labels, codes, trends.column, cancel)
    return brazilian_map(labels, codes, trends.column)


def region_figure(trends: RegionTrends, region_map: RegionMap | None, measure: str = "") -> RegionFigure:
    """`measure` is the key of a column. One that is empty, or has no values, gives way to the usual one."""
    figures = region_figures(trends, region_map)
    return figures.get(measure) or figures[usual_measure(trends)]


def region_figures(trends: RegionTrends, region_map: RegionMap | None) -> dict[str, RegionFigure]:
    """A figure for each column that has values, by its key."""
    source = " ".join(_notes(trends, region_map))
    names = {region.name: region.shown_name for region in trends.places} | dict(region_map.names if region_map else {})
    measures = measures_of(trends)
    return {key: RegionFigure(trends, each, region_map, names, each.title, source) for key, each in measures.items()}


def as_curves(figure: RegionFigure) -> RegionFigure:
    """The same regions as small multiples."""
    return replace(figure, map=None, source=" ".join(_notes(figure.trends, None)))


def _notes(trends: RegionTrends, region_map: RegionMap | None) -> list[str]:
    """What an exported figure must say, since it travels without its page."""
    notes = []
    if trends.is_partial:
        text = translate("maps", "Incomplete: {done} of {total} regions.")
        notes.append(text.format(done=trends.done, total=trends.total))
    if region_map is None:
        notes.append(translate("maps", "Bars: the latest counts. Line: the forecast. Each has its own scale."))
        return notes
    notes.append(translate("maps", "The regions that lead the ranking are named. In brackets, the number of regions."))
    if missing := len(region_map.without_outline([region.name for region in trends.places])):
        one = translate("maps", "{count} region has no outline.")
        notes.append(counted(missing, one, translate("maps", "{count} regions have no outline.")))
    return [*notes, message_text(region_map.credit)]
