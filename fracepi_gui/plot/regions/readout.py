"""What is said of the region under the cursor."""

import math

from PySide6.QtCore import QCoreApplication

from engine.messages import note
from engine.situation.region_report import RegionTrend
from fracepi_gui.plot.regions.figure import RegionFigure
from fracepi_gui.wording.regions import show_change, show_incidence, show_rt
from fracepi_gui.wording.text import message_text, show_count

translate = QCoreApplication.translate


def read_out(figure: RegionFigure, label: str) -> list[str]:
    """Its name, the value that colours it, and its other main numbers."""
    region = figure.regions[label]
    name = figure.name_of(label)
    if region.problem:
        return [name, message_text(region.problem)]
    measure = figure.measure
    lines = _lines(region)
    lines.setdefault(measure.key, f"{measure.name}: {measure.text_of(region) or translate('maps', 'no data')}")
    return [name, lines.pop(measure.key), *lines.values()]


def _lines(region: RegionTrend) -> dict[str, str]:
    """By the key of the column that each tells of."""
    trend = message_text(region.verdict)
    lines = {"trend": trend if math.isnan(region.change) else f"{trend} ({show_change(region.change)})"}
    lines["latest"] = translate("maps", "Latest: {count}").format(count=show_count(region.latest))
    if math.isnan(region.population):
        lines["incidence"] = translate("maps", "No population, so no incidence")
    else:
        lines["incidence"] = translate("maps", "{number} per 100,000").format(number=show_incidence(region.incidence))
    if not math.isnan(region.expected):
        count, low, high = map(show_count, (region.expected, region.low, region.high))
        lines["expected"] = translate("maps", "Expected: {count} ({low} to {high})").format(
            count=count, low=low, high=high
        )
    if not math.isnan(region.rt):
        rt, low, high = map(show_rt, (region.rt, region.rt_low, region.rt_high))
        lines["rt"] = translate("maps", "Rt: {rt} ({low} to {high})").format(rt=rt, low=low, high=high)
    if region.zone:
        zone = message_text(note(f"region-zone.{region.zone}"))
        lines["channel"] = f"{translate('maps', 'Endemic channel')}: {zone}"
    return lines
