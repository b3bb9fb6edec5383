"""What a plot shows, as plain data. The live view and the exports both draw this."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from engine.arrays import Floats

Style = Literal["points", "unused points", "solid", "dashed", "dotted", "dash-dotted", "guide"]
Range = tuple[float, float]

INK = "ink"  # the colour of text, whatever the theme
# Okabe and Ito's palette for colour-blind readers, less its yellow, which is lost on white.
PALETTE = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9")
DASHES: dict[Style, list[float]] = {
    "dashed": [4, 2],
    "dotted": [1, 1.6],
    "dash-dotted": [5, 1.6, 1, 1.6],
    "guide": [3, 3],
}
_DECADES = 7  # how far a log axis reaches below its top, unless data lie lower


@dataclass(frozen=True, eq=False)
class Mark:
    key: str  # marks that share it are shown and hidden together
    label: str  # empty for a mark that has no legend entry of its own
    x: Floats
    y: Floats
    colour: str
    style: Style
    visible: bool = True

    @property
    def is_points(self) -> bool:
        return self.style in ("points", "unused points")

    def heights(self, log: bool) -> Floats:
        """NaN where the axis has no place for the value."""
        placed = np.isfinite(self.y) & ((self.y > 0) | (not log))
        y = np.where(placed, self.y, np.nan)
        return np.log10(y) if log else y


@dataclass(frozen=True, eq=False)
class Figure:
    marks: tuple[Mark, ...] = ()
    dated: bool = False
    x_label: str = ""
    y_label: str = ""
    title: str = ""
    source: str = ""
    log: bool = False
    x_range: Range = (0.0, 1.0)
    y_range: Range = (0.0, 1.0)  # in decades on a log axis
    below: "Figure | None" = None  # a strip on the same time axis, for what is not counted in people

    @property
    def shown(self) -> list[Mark]:
        return [mark for mark in self.marks if mark.visible]

    @property
    def all_marks(self) -> tuple[Mark, ...]:
        """As a legend lists them: an arrow marks those of the strip."""
        lower = self.below.marks if self.below else ()
        return (*self.marks, *(replace(mark, label=mark.label and f"{mark.label} ↓") for mark in lower))

    def framed(self, x_range: Range, from_zero: bool = True) -> "Figure":
        """With axes that hold everything shown between these two positions."""
        left, right = x_range if x_range[1] > x_range[0] else (x_range[0] - 1, x_range[0] + 1)
        margin = 0.015 * (right - left)
        heights = [
            (mark, mark.heights(self.log)[(mark.x >= left) & (mark.x <= right)])
            for mark in self.shown
            if mark.style != "guide"
        ]
        everything = np.concatenate([[], *(values for _, values in heights)])
        if np.isnan(everything).all():
            everything = np.array([0.0, 1.0])
        low, high = float(np.nanmin(everything)), float(np.nanmax(everything))
        if self.log:
            observed = np.concatenate([[high - _DECADES], *(values for mark, values in heights if mark.is_points)])
            low = max(low, float(np.nanmin(observed)))
        elif from_zero:
            low, high = min(low, 0.0), max(high, 0.0)
        room = 0.05 * ((high - low) or 1.0)
        return replace(self, x_range=(left - margin, right + margin), y_range=(low - 0.5 * room, high + room))
