"""The picture of the regions for a document, made without a window."""

from dataclasses import replace

from PySide6.QtCore import QSizeF

from engine.messages import InputError
from engine.project.regions_file import RegionSettings
from engine.situation.region_report import RegionTrends
from fracepi_gui.export.drawing import Drawing
from fracepi_gui.export.painter import paint_figure
from fracepi_gui.plot.regions.figure import map_of, region_figure
from fracepi_gui.wording.text import error_text

_USUAL_SIZE = QSizeF(700, 460)


def regions_drawing(
    trends: RegionTrends, settings: RegionSettings, size: QSizeF = _USUAL_SIZE, measure: str = ""
) -> Drawing:
    """The map with its title, legend and credit, or small multiples where there are no outlines.

    `measure` is the key of the column that colours it: by default the incidence, or without populations the trend.
    """
    try:
        figure = region_figure(trends, map_of(trends, settings), measure)
    except InputError as error:  # a file of outlines that has moved must not hold the document up
        figure = region_figure(trends, map_of(trends, replace(settings, outlines=None)), measure)
        figure = replace(figure, source=f"{figure.source} {error_text(error)}")
    return Drawing(size, lambda painter, _: paint_figure(painter, figure, size))
