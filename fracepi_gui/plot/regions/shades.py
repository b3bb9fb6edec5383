"""The classes into which a map sorts its regions, and their colours.

Ramps run evenly in lightness, and opposites are blue and orange, so that colour-blind readers can tell them apart.
"""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QColor

from fracepi_gui.widgets.colours import Colours

translate = QCoreApplication.translate


class Tone(NamedTuple):
    """One colour for each theme. More stands further from the ground: darker on white, and brighter in the dark."""

    light: str
    dark: str

    def on(self, theme: Colours) -> QColor:
        """The colour for that theme."""
        return QColor(self.dark if QColor(theme.card).lightness() < 128 else self.light)


NOTHING = Tone("#E9EDF0", "#343B45")
RAMP = (
    Tone("#FFF0B8", "#53366B"),
    Tone("#FDD070", "#8A3D6E"),
    Tone("#F79F3E", "#C04F58"),
    Tone("#DC6420", "#E77E35"),
    Tone("#A52F17", "#F8B53C"),
    Tone("#5A0F22", "#FCF0A0"),
)
BELOW = (Tone("#1C5A9C", "#8CCBF7"), Tone("#66A5D2", "#3F8BC9"), Tone("#CDE3F2", "#284B6E"))  # the lowest first
ABOVE = (Tone("#FDDDB0", "#6E4626"), Tone("#EF9440", "#C9732B"), Tone("#AE3C0B", "#FFB470"))
LEVEL = Tone("#F3E3A1", "#8C8455")
WATCH = Tone("#F6BE5A", "#96622A")
DOUBT = Tone("#AEB4BD", "#626B79")

_ROUND = (1, 2, 5, 10)


class Shade(NamedTuple):
    """One entry of a legend."""

    label: str
    tone: Tone


class Scale(NamedTuple):
    """Classes of numbers. One that equals a break belongs to the class above."""

    shades: tuple[Shade, ...]
    breaks: tuple[float, ...]
    has_zero: bool = False  # as a class of its own, before the others

    def class_of(self, value: float) -> int | None:
        """None for a number that is not known."""
        if np.isnan(value):
            return None
        if self.has_zero and value <= 0:
            return 0
        return bisect_right(self.breaks, value) + self.has_zero


def rising_scale(breaks: Sequence[float], spell: Callable[[float], str], *, has_zero: bool = True) -> Scale:
    """From little to much. With few classes, it takes colours from all along the ramp."""
    tones = [RAMP[round(place)] for place in np.linspace(0, len(RAMP) - 1, len(breaks) + 1)]
    shades = list(map(Shade, _labels(breaks, spell), tones))
    zero = [Shade(spell(0), NOTHING)] if has_zero else []
    return Scale((*zero, *shades), tuple(breaks), has_zero)


def diverging_scale(breaks: Sequence[float], spell: Callable[[float], str]) -> Scale:
    """Blue below the middle one of five breaks, and orange from it on."""
    return Scale(tuple(map(Shade, _labels(breaks, spell), BELOW + ABOVE)), tuple(breaks))


def round_breaks(values: Sequence[float], most: int = len(RAMP) - 1, least: float = 0.0) -> list[float]:
    """Round numbers above `least`, at about equal ratios, since counts differ by orders of magnitude."""
    positive = np.array([value for value in values if value > 0])
    if not len(positive):
        return [max(1.0, 2 * least)]
    low = max(float(np.quantile(positive, 0.05)), least)
    high = max(float(positive.max()), low)
    breaks = {_rounded(each) for each in np.geomspace(low, high, most + 2)[1:-1]}
    return sorted(each for each in breaks if each > least) or [2 * least]


def _rounded(value: float) -> float:
    power = 10.0 ** np.floor(np.log10(value))
    return float(f"{power * min(_ROUND, key=lambda step: abs(np.log(step * power / value))):.1g}")


def _labels(breaks: Sequence[float], spell: Callable[[float], str]) -> list[str]:
    texts = list(map(spell, breaks))
    between = translate("maps", "{low} to {high}")
    return [
        translate("maps", "under {number}").format(number=texts[0]),
        *(between.format(low=low, high=high) for low, high in pairwise(texts)),
        translate("maps", "{number} or more").format(number=texts[-1]),
    ]
