"""A forecast as a fan: its median inside its 50% and 95% bands."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import QCoreApplication

from engine.arrays import Floats
from engine.surveillance.quantiles import at_level, band
from fracepi_gui.plot.figure import BLUE, Figure, Mark

translate = QCoreApplication.translate

# A band may reach so many times the highest count, or the top of the 50% band, whichever is more.
_OVER_COUNTS = 2.0
_OVER_LIKELY = 1.3


def fan_marks(label: str, x: Floats, quantiles: Floats) -> list[Mark]:
    """The marks of forecasts at these positions, whose `quantiles` are given as [position, level]."""
    if not len(x):
        return []
    bands = translate("plot", "50% and 95% bands")
    marks = [
        Mark(
            "forecast",
            label,
            x,
            at_level(quantiles, 0.5),
            BLUE,
            "solid",
            aside=bands,
            name=translate("plot", "forecast"),
        )
    ]
    for share, name in ((0.5, translate("plot", "50% band")), (0.95, translate("plot", "95% band"))):
        lower, upper = band(quantiles, share)
        marks.append(Mark("forecast", "", x, lower, BLUE, "band", upper=upper, name=name))
    return marks


def fan_note() -> str:
    """What a fan's bands mean, for the note under an exported figure."""
    return translate("plot", "The forecast's dark band should hold half of the counts, and its light band 95%.")


def with_headroom(figure: Figure, counts: Floats, quantiles: Floats) -> Figure:
    """With the top of a wide band cut off, where it would flatten these counts and the likely forecasts."""
    highest_count = float(np.nanmax(np.append(counts, 2.0 if figure.is_count else 0.0)))
    highest_likely = float(at_level(quantiles, 0.75).max()) if len(quantiles) else 0.0
    ceiling = max(_OVER_COUNTS * highest_count, _OVER_LIKELY * highest_likely)
    return replace(figure, limits=(-np.inf, ceiling or np.inf))
