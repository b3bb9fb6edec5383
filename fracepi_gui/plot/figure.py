"""What a figure shows, as plain data. The live view and the exports both draw this."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from engine.arrays import Floats
from engine.data.series import Period

Style = Literal[
    "points",
    "unused points",
    "bars",  # from zero up to `y`
    "late bars",  # from `y` up to `upper`, for what is still to be reported
    "pale bars",  # for counts that a curve is drawn over
    "unused bars",
    "solid",
    "dashed",
    "dotted",
    "dash-dotted",
    "limit",  # a thin dashed line, for which the axis makes room
    "guide",  # a fainter one, for which it does not
    "whiskers",  # an upright line from each `y` to its `upper`
    "band",  # tinted between `y` and `upper`
    "block",  # filled between them
    "excess",  # tinted between a limit and the part of a curve that is above it
    "period",  # tinted from top to bottom between two `x`
    "moment",  # a line from top to bottom at one `x`
]
Range = tuple[float, float]

INK = "ink"  # the colour of text, whatever the theme
SLATE = "#4C6B8A"  # of reported counts
GREY = "#73777F"  # of what other curves are compared with
# Okabe and Ito's palette for colour-blind readers, less its yellow, which is lost on white.
PALETTE = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9")
BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY = PALETTE

_DECADES = 7  # how far a log axis reaches below its top, unless data lie lower
_FEWEST_SHOWN = 2.0  # the least that an axis of counts reaches
_SIDE_MARGIN = 0.012  # of the width
_TOP_MARGIN = 0.07  # of the height


def colour_at(index: int) -> str:
    """The palette's colour for the curve at this place in a list."""
    return PALETTE[index % len(PALETTE)]


@dataclass(frozen=True, eq=False)
class Mark:
    """One curve, band, row of bars or annotation. A count is placed at the start of its period."""

    key: str  # marks that share it are shown and hidden together
    label: str  # written beside the mark and in a legend; empty for none
    x: Floats
    y: Floats
    colour: str
    style: Style
    visible: bool = True
    upper: Floats | None = None
    width: float = 1.0  # of the period that each bar stands for
    note: str = ""  # further lines under the label
    aside: str = ""  # and one that is left out where there is no room
    strength: float = 1.0  # of a tint, as a share of what its style has
    name: str = ""  # in the read-out and in tables, where that is not the label

    @property
    def is_points(self) -> bool:
        """Whether it is drawn as a dot for each value."""
        return self.style in ("points", "unused points")

    @property
    def is_bars(self) -> bool:
        """Whether it is drawn as a bar for each period."""
        return self.style in ("bars", "late bars", "pale bars", "unused bars")

    @property
    def is_observed(self) -> bool:
        """Whether it has values only at its own places, and none between them."""
        return self.is_points or self.is_bars or self.style == "whiskers"

    @property
    def is_curve(self) -> bool:
        """Whether it is a line of values, and not a guide."""
        return self.style in ("solid", "dashed", "dotted", "dash-dotted")

    @property
    def is_area(self) -> bool:
        """Whether it is filled, and so goes behind the lines."""
        return self.is_bars or self.style in ("band", "block", "excess", "period")

    @property
    def is_annotation(self) -> bool:
        """Whether it only helps to read the others, and so has no values and no say in the axes."""
        return self.style in ("guide", "excess", "period", "moment")


def upright(key: str, label: str, positions: Range | tuple[float], colour: str) -> Mark:
    """A line across the whole height at one position, or a tinted period between two."""
    style: Style = "moment" if len(positions) == 1 else "period"
    return Mark(key, label, np.array(positions), np.zeros(len(positions)), colour, style)


def heights_of(values: Floats, log: bool) -> Floats:
    """The places of values on the vertical axis: in decades on a log axis, and NaN where it has none."""
    has_place = np.isfinite(values)
    if not log:
        return np.where(has_place, values, np.nan)
    return np.log10(np.where(has_place & (values > 0), values, np.nan))


@dataclass(frozen=True, eq=False)
class Figure:
    """Marks with their axes and words. It carries all its data; the ranges are only its usual view."""

    marks: tuple[Mark, ...] = ()
    dated: bool = False
    x_label: str = ""
    y_label: str = ""  # empty where the title says what the heights are
    title: str = ""  # what is drawn
    source: str = ""
    log: bool = False
    x_range: Range = (0.0, 1.0)
    y_range: Range = (0.0, 1.0)  # in decades on a log axis
    below: "Figure | None" = None  # a strip on the same time axis, for what is not counted in people
    rows: tuple[str, ...] = ()  # names that stand in place of the heights 0, 1, 2…
    heading: str = ""  # the disease and place, above the title of an export
    period: Period | None = None  # of the counts. "week" is the epidemiological week
    is_count: bool = False  # the heights are numbers of people
    noun: str = ""  # what is counted, such as "Cases"
    population: float | None = None  # among which they are counted
    from_zero: bool = True
    limits: Range = (-math.inf, math.inf)  # beyond which a curve or band is cut off, lest it flatten the rest
    has_one_value_at_each_x: bool = True  # False for a path or for rows, which have no read-out

    @property
    def shown(self) -> list[Mark]:
        """The marks that are visible."""
        return [mark for mark in self.marks if mark.visible]

    @property
    def all_marks(self) -> tuple[Mark, ...]:
        """As a legend lists them: an arrow marks those of the strip."""
        lower = self.below.marks if self.below else ()
        return (*self.marks, *(replace(mark, label=mark.label and f"{mark.label} ↓") for mark in lower))

    @property
    def extent(self) -> Range:
        """The first and last position of all that is shown, in view or not."""
        positions = np.concatenate([[], *(mark.x for mark in self.shown if not mark.is_annotation)])
        positions = positions[np.isfinite(positions)]
        return (float(positions.min()), float(positions.max())) if len(positions) else self.x_range

    @property
    def has_more(self) -> bool:
        """Whether some of the data lie outside the view."""
        first, last = self.extent
        return bool(first < self.x_range[0] or last > self.x_range[1])

    def name_of(self, mark: Mark) -> str:
        """What the read-out and a table call a mark."""
        labels = (other.label for other in self.marks if other.key == mark.key and other.label)
        return mark.name or mark.label or next(labels, self.y_label or self.title)

    def framed(self, x_range: Range, from_zero: bool = True) -> "Figure":
        """With axes that hold everything shown between these two positions."""
        left, right = x_range
        if right <= left:
            left, right = left - 1, left + 1
        half_bars = [mark.width / 2 for mark in self.shown if mark.is_bars]
        margin = max(half_bars, default=_SIDE_MARGIN * (right - left))
        return replace(self, from_zero=from_zero).moved_to((left - margin, right + margin))

    def whole(self) -> "Figure":
        """With axes that hold all its data, and its usual view too."""
        if not self.has_more:
            return self
        left, right = self.framed(self.extent).x_range
        curves = [heights_of(mark.y, self.log) for mark in self.shown if mark.is_curve]
        ceiling = float(np.nanmax(np.concatenate([[self.limits[1]], *curves])))  # only bands stay cut off
        unlimited = replace(self, limits=(self.limits[0], ceiling))
        return unlimited.moved_to((min(left, self.x_range[0]), max(right, self.x_range[1])))

    def moved_to(self, x_range: Range) -> "Figure":
        """Showing exactly this stretch, with a vertical axis that suits it."""
        if self.rows:
            return replace(self, x_range=x_range, y_range=(-0.6, len(self.rows) - 0.4))
        low, high = self._heights_within(x_range)
        room = _TOP_MARGIN * ((high - low) or abs(high) or 1.0)
        stands_on_zero = not self.log and -1e-6 * room <= low <= 0
        return replace(self, x_range=x_range, y_range=(0.0 if stands_on_zero else low - room / 2, high + room))

    def _heights_within(self, x_range: Range) -> Range:
        curves = [np.zeros(0)]
        observed = [np.zeros(0)]
        for mark in self.shown:
            if mark.is_annotation:
                continue
            heights = observed if mark.is_observed else curves
            for edge in (mark.y, mark.upper):
                if edge is not None:
                    heights.append(heights_of(_values_within(mark, edge, x_range), self.log))
        everything = np.concatenate([np.concatenate(curves).clip(*self.limits), *observed])
        if np.isnan(everything).all():
            return 0.0, 1.0
        low = float(np.nanmin(everything))
        high = float(np.nanmax(everything))
        if self.log:
            floor = high - _DECADES
            if self.is_count and high > 1:
                floor = max(floor, 0.0)  # less than one person is nobody
            return max(low, float(np.nanmin(np.concatenate([[floor], *observed])))), high
        if self.from_zero:
            return min(low, 0.0), max(high, _FEWEST_SHOWN if self.is_count else 0.0)
        return low, high


def _values_within(mark: Mark, values: Floats, x_range: Range) -> Floats:
    if mark.style == "limit":  # it may have only its two ends, and both out of view
        return values
    return values[(mark.x >= x_range[0]) & (mark.x <= x_range[1])]


def chosen(mark: Mark, choices: Mapping[str, bool]) -> Mark:
    """The mark as the user wants it. `choices` holds those that were shown or hidden, by key."""
    return replace(mark, visible=choices[mark.key]) if mark.key in choices else mark
