"""Where everything in a figure goes: its frame, its ticks and its labels. The live view and the exports share it."""

from collections.abc import Collection, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QCoreApplication, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QFont, QFontMetricsF

from fracepi_gui.plot.figure import INK, Figure, Mark, upright
from fracepi_gui.plot.placement import place_labels
from fracepi_gui.plot.shapes import Frame, Shape, shape_of
from fracepi_gui.plot.ticks import Ticks, x_tick_choices, y_ticks

SAMPLE_WIDTH = 22.0  # of the picture beside a name in the key

_MOST_LABELS = 10  # beyond which a key is easier to read
_MOST_KEY_ROWS = 4
_MOST_Y_TICKS = 7
_SHORTEST_BROKEN = 15  # letters in a line of a label that may be broken in two
_GAP = 7.0  # between a tick's label and the frame
_SMALLEST_FRAME = 8.0
_WIDEST_ROW_NAME = 0.58  # of the figure's width


class Text(NamedTuple):
    """One line of words, and the rectangle that it fills."""

    words: str
    box: QRectF
    is_bold: bool = False


class Label(NamedTuple):
    """A mark's name beside it, with its note below. Curves are named in bold, since a figure is about them."""

    mark: Mark
    lines: list[Text]


class Layout(NamedTuple):
    """A figure made ready to paint."""

    frame: Frame
    font: QFont
    shapes: list[Shape]  # from the back to the front
    grid: list[float]  # the heights of the grid's lines, in pixels
    notches: list[float]  # the places of the horizontal axis's ticks
    axis_texts: list[Text]
    labels: list[Label]
    key: list[Label]  # the marks whose labels found no room beside them


class Setting(NamedTuple):
    """What a layout depends on besides the figure and its room."""

    font: QFont
    grain: float  # the width of the finest detail worth painting
    listed: Collection[str] = ()  # the keys of marks that a legend names, so that the key need not
    above: Frame | None = None  # for a strip: the frame whose sides and time axis it shares
    kept_clear: Sequence[float] = ()  # positions at which something upright lies over the figure
    earlier: Layout | None = None  # whose labels stay where they are, if they can


def lay_out(figure: Figure, area: QRectF, setting: Setting) -> Layout:
    """Fits a figure into an area. Labels stand beside their marks, and those that cannot go to a key above."""
    keyed: list[Mark] = []
    while True:  # the key takes room, which may leave further labels without any
        layout, left_over = _attempt(figure, area, setting, keyed)
        left_over = [mark for mark in left_over if mark.key not in setting.listed or mark.note or mark.is_annotation]
        if not left_over:
            return layout
        keyed = [mark for mark in figure.marks if mark in (*keyed, *left_over)]


def weighted(font: QFont, is_bold: bool) -> QFont:
    """The font in bold or not."""
    chosen = QFont(font)
    chosen.setBold(is_bold)
    return chosen


def _attempt(figure: Figure, area: QRectF, setting: Setting, keyed: Sequence[Mark]) -> tuple[Layout, list[Mark]]:
    """A layout with these marks in the key, and the other marks whose labels have no room."""
    metrics = QFontMetricsF(setting.font)
    key = _key(keyed, area, metrics)
    top = key[-1].lines[0].box.bottom() + 2 if key else area.top()
    texts = _caption(figure, QRectF(QPointF(area.left(), top), area.bottomRight()), metrics)
    top = (texts[0].box.bottom() + 2 if texts else top) + metrics.height() / 2
    bottom = area.bottom() - _room_below(figure, setting, metrics)
    height = max(bottom - top, _SMALLEST_FRAME)
    ticks = _y_ticks(figure, height, area, metrics)
    if setting.above:
        left = setting.above.box.left()
        width = setting.above.box.width()
    else:
        left = area.left() + _indent(figure, ticks, metrics)
        width = max(area.right() - left - 2, _SMALLEST_FRAME)
    frame = Frame(figure, QRectF(left, top, width, height))
    levels = frame.down(np.array([place for place, _ in ticks])).tolist()
    texts += _beside_frame(ticks, levels, frame, area, metrics)
    notches: list[float] = []
    if not setting.above:
        notches, under = _under_frame(frame, area, metrics)
        texts += under
    later_first = figure.shown[::-1]
    shapes = [shape_of(mark, frame, setting.grain) for mark in sorted(later_first, key=_depth)]
    shapes = [shape for shape in shapes if not shape.is_empty]
    named = [shape for shape in shapes if shape.mark.label and shape.mark not in keyed]
    grid = [] if figure.rows else levels
    labels = _labels(named, shapes, frame, grid, setting)
    placed = [label.mark for label in labels]
    unplaced = {shape.mark for shape in named if shape.mark not in placed}
    layout = Layout(frame, setting.font, shapes, grid, notches, texts, labels, key)
    return layout, [mark for mark in figure.marks if mark in unplaced]


def _depth(mark: Mark) -> tuple[int, float]:
    """What is painted first lies behind. Of two rows of bars the taller does, and of two curves the later."""
    if mark.is_bars:
        tops = mark.y if mark.upper is None else mark.upper
        return 2 if mark.style == "bars" else 0, -float(np.nan_to_num(tops).max(initial=0.0))
    if mark.is_area:
        return 1, 0.0
    return (4, 0.0) if mark.is_curve else (3, 0.0)


def _line(words: str, corner: QPointF, metrics: QFontMetricsF, widest: float = np.inf) -> Text:
    """The words on one line from a corner, shortened in the middle if they are too wide."""
    words = " ".join(words.split())
    if metrics.horizontalAdvance(words) > widest:
        words = metrics.elidedText(words, Qt.TextElideMode.ElideMiddle, widest)
    return Text(words, QRectF(corner, QSizeF(metrics.horizontalAdvance(words), metrics.height())))


def _caption(figure: Figure, area: QRectF, metrics: QFontMetricsF) -> list[Text]:
    """The title of the vertical axis. It lies flat above the axis, where a low figure has room for it too."""
    parts = [figure.y_label] if figure.y_label else []
    if figure.log:
        parts.append(QCoreApplication.translate("plot", "log scale"))
    return [_line(", ".join(parts), area.topLeft(), metrics, area.width())] if parts else []


def _key(marks: Sequence[Mark], area: QRectF, metrics: QFontMetricsF) -> list[Label]:
    entries: list[Label] = []
    corner = area.topLeft()
    rows = min(_MOST_KEY_ROWS, max(1, int(area.height() / 4 / metrics.height())))
    last_row = area.top() + (rows - 1.5) * metrics.height()
    more = metrics.horizontalAdvance(" …")
    for mark in marks:
        words = f"{mark.label}: {', '.join(mark.note.splitlines())}" if mark.note else mark.label
        text = _line(words, corner + QPointF(SAMPLE_WIDTH + 4, 0), metrics, area.width() - 2 * SAMPLE_WIDTH - more)
        if entries and text.box.right() + more > area.right():
            if corner.y() > last_row:
                last = entries[-1].lines[0]
                entries[-1].lines[0] = _line(f"{last.words} …", last.box.topLeft(), metrics)
                break
            text.box.moveTopLeft(QPointF(area.left() + SAMPLE_WIDTH + 4, text.box.bottom()))
        entries.append(Label(mark, [text]))
        corner = text.box.topRight() + QPointF(14, 0)
    return entries


def _room_below(figure: Figure, setting: Setting, metrics: QFontMetricsF) -> float:
    if setting.above:
        return metrics.height() / 2
    return _GAP + metrics.height() * (2.15 if figure.x_label else 1)


def _y_ticks(figure: Figure, height: float, area: QRectF, metrics: QFontMetricsF) -> Ticks:
    most = int(height / metrics.height() / 1.9)
    ticks = y_ticks(figure, min(max(most, 2), _MOST_Y_TICKS))
    return [(place, _line(label, QPointF(), metrics, _WIDEST_ROW_NAME * area.width()).words) for place, label in ticks]


def _indent(figure: Figure, ticks: Ticks, metrics: QFontMetricsF) -> float:
    """The room for the labels of the vertical axis, and for those of the strip under it."""
    below = y_ticks(figure.below, 4) if figure.below and figure.below.shown else []
    return max((metrics.horizontalAdvance(label) for _, label in (*ticks, *below)), default=0.0) + _GAP + 1


def _beside_frame(
    ticks: Ticks, levels: Sequence[float], frame: Frame, area: QRectF, metrics: QFontMetricsF
) -> list[Text]:
    """The labels of the vertical axis, from the bottom, less any that would be cut or touch the one before."""
    texts: list[Text] = []
    for (_, label), level in zip(ticks, levels, strict=True):
        text = _line(label, QPointF(), metrics)
        text.box.moveTopRight(QPointF(frame.box.left() - _GAP, level - metrics.height() / 2))
        is_crowded = bool(texts) and texts[-1].box.top() - text.box.top() < metrics.ascent()
        if not is_crowded and text.box.left() >= area.left() - 2:
            texts.append(text)
    return texts


def _under_frame(frame: Frame, area: QRectF, metrics: QFontMetricsF) -> tuple[list[float], list[Text]]:
    """The places and labels of the densest ticks that stay apart, and the title of the horizontal axis."""
    top = frame.box.bottom() + _GAP
    line = metrics.height()
    title = []
    if frame.figure.x_label:
        title = [_centred(frame.figure.x_label, frame.box.center().x(), top + 1.15 * line, area, metrics)]
    for ticks in x_tick_choices(frame.figure, int(frame.box.width() / (4.4 * line))):
        places = frame.across(np.array([place for place, _ in ticks])).tolist()
        texts = [_centred(label, x, top, area, metrics) for (_, label), x in zip(ticks, places, strict=True)]
        if all(later.box.left() - first.box.right() >= 1.1 * line for first, later in pairwise(texts)):
            return places, texts + title
    return [], title


def _centred(words: str, x: float, top: float, area: QRectF, metrics: QFontMetricsF) -> Text:
    """Centred on `x`, or as nearly as the area's sides allow."""
    text = _line(words, QPointF(0, top), metrics, area.width())
    text.box.moveLeft(max(area.left(), min(x - text.box.width() / 2, area.right() - text.box.width())))
    return text


def _labels(
    named: Sequence[Shape], shapes: Sequence[Shape], frame: Frame, grid: Sequence[float], setting: Setting
) -> list[Label]:
    if len(named) > _MOST_LABELS or frame.figure.rows:
        return []
    widest = 0.6 * frame.box.width()
    forms = {shape: _forms(shape.mark, setting.font, widest) for shape in named}
    sizes = {shape: [_size_of(form) for form in each] for shape, each in forms.items()}
    overlaid = [shape_of(upright("", "", (x,), INK), frame, setting.grain) for x in setting.kept_clear]
    labels = []
    for shape, spot in place_labels([*shapes, *overlaid], sizes, frame.box, grid, _corners(setting.earlier)).items():
        form = forms[shape][sizes[shape].index(spot.size())]
        moved = [text._replace(box=text.box.translated(spot.topLeft())) for text in form]
        labels.append(Label(shape.mark, moved))
    return labels


def _forms(mark: Mark, font: QFont, widest: float) -> list[list[Text]]:
    """The ways in which a label can be set, the best first: with its aside, without, and with long lines broken."""
    lines = [(mark.label, mark.is_curve), *((note, False) for note in mark.note.splitlines())]
    broken = [(half, is_bold) for words, is_bold in lines for half in _halves(words)]
    wordings = [[*lines, (mark.aside, False)], lines] if mark.aside else [lines]
    if broken != lines:
        wordings.append(broken)
    forms = [_stacked(wording, font, np.inf) for wording in wordings]
    return [form for form in forms if _size_of(form).width() <= widest] or [_stacked(broken, font, widest)]


def _stacked(lines: Sequence[tuple[str, bool]], font: QFont, widest: float) -> list[Text]:
    texts: list[Text] = []
    for words, is_bold in lines:
        corner = texts[-1].box.bottomLeft() if texts else QPointF()
        text = _line(words, corner, QFontMetricsF(weighted(font, is_bold)), widest)
        texts.append(text._replace(is_bold=is_bold))
    return texts


def _halves(words: str) -> list[str]:
    spaces = [place for place, letter in enumerate(words) if letter == " "]
    if len(words) < _SHORTEST_BROKEN or not spaces:
        return [words]
    middle = min(spaces, key=lambda place: abs(2 * place - len(words)))
    return [words[:middle], words[middle + 1 :]]


def _size_of(lines: Sequence[Text]) -> QSizeF:
    return QSizeF(max(line.box.width() for line in lines), lines[-1].box.bottom())


def _corners(layout: Layout | None) -> Mapping[str, QPointF]:
    return {label.mark.label: label.lines[0].box.topLeft() for label in layout.labels} if layout else {}
