from itertools import combinations

import numpy as np
import pytest
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor

from fracepi_gui.plot.figure import INK, Figure, Mark, colour_at, upright
from fracepi_gui.plot.layout import Setting, lay_out
from fracepi_gui.plot.pens import TEXT_CONTRAST, contrast, font, label_colour
from fracepi_gui.widgets.colours import DARK, LIGHT
from tests.gui.plot.samples import laid_out, weekly_figure

X = np.linspace(0, 100, 2001)


def waves(count, seed):
    rng = np.random.default_rng(seed)
    marks = []
    for index in range(count):
        y = rng.uniform(20, 100) * np.exp(-(((X - rng.uniform(10, 90)) / rng.uniform(4, 30)) ** 2))
        marks.append(Mark(str(index), f"curve {index}", X, y, colour_at(index), "solid"))
    return Figure(tuple(marks)).framed((0, 100))


def box_of(label):
    return label.lines[0].box.united(label.lines[-1].box)


@pytest.mark.parametrize("size", [(440, 200), (1100, 360)])
@pytest.mark.parametrize("seed", range(12))
def test_every_curve_is_named_once_beside_itself_and_clear_of_all_else(seed, size):
    figure = waves(2 + seed % 5, seed)
    layout = laid_out(figure, *size)
    frame, boxes = layout.frame, [box_of(label) for label in layout.labels]
    assert sorted(label.mark.key for label in (*layout.labels, *layout.key)) == [mark.key for mark in figure.marks]
    assert layout.labels
    assert not any(first.intersects(second) for first, second in combinations(boxes, 2))
    for label, box in zip(layout.labels, boxes, strict=True):
        assert frame.box.contains(box)
        for mark in figure.marks:
            x, y = frame.across(mark.x), frame.down_to(mark.y)
            distance = np.hypot(x - x.clip(box.left(), box.right()), y - y.clip(box.top(), box.bottom())).min()
            assert distance > 0
            assert mark is not label.mark or distance < 30


def test_a_label_stays_off_the_bars():
    layout = laid_out(weekly_figure())
    (bars,) = (shape.boxes for shape in layout.shapes if shape.mark.is_bars)
    assert {label.mark.label for label in layout.labels} == {"reported", "forecast"}
    for label in layout.labels:
        assert not any(box_of(label).intersects(QRectF(QPointF(*bar[:2]), QPointF(*bar[2:]))) for bar in bars)


def test_curves_that_share_their_past_are_named_after_they_part():
    marks = tuple(
        Mark(name, name, X, 50 + slope * np.maximum(X - 70, 0), colour_at(0), "solid")
        for name, slope in (("base", 1.0), ("masks", -1.0))
    )
    layout = laid_out(Figure(marks).framed((0, 100)))
    parting = layout.frame.across(np.array([70.0]))[0]
    assert [box_of(label).right() > parting - 25 for label in layout.labels] == [True, True]


def test_too_many_curves_go_to_a_key_above_the_frame():
    layout = laid_out(waves(14, 0), 900, 400)
    assert len(layout.key) == 14
    assert all(box_of(label).bottom() <= layout.frame.box.top() for label in layout.key)


def test_a_legend_spares_the_key_only_what_it_says_itself():
    figure = waves(11, 0)
    figure = Figure((*figure.marks, upright("0", "transmission −30%", (50.0,), INK))).framed((0, 100))
    listed = [str(index) for index in range(10)]
    layout = lay_out(figure, QRectF(0, 0, 900, 400), Setting(font(12), 1.0, listed))
    named = {label.mark.label for label in (*layout.key, *layout.labels)}
    assert {"curve 10", "transmission −30%"} <= named
    assert not {label.mark.label for label in layout.key} & {f"curve {index}" for index in range(10)}


@pytest.mark.parametrize("theme", [LIGHT, DARK])
def test_labels_can_be_read_in_both_themes(theme):
    assert contrast(QColor("black"), QColor("white")) == pytest.approx(21)
    for mark in (*waves(6, 0).marks, *weekly_figure().marks):
        assert contrast(label_colour(mark, theme), QColor(theme.card)) >= TEXT_CONTRAST


def test_curves_that_cannot_be_told_apart_are_named_in_the_key():
    marks = tuple(Mark(name, name, X, X + shift, colour_at(0), "solid") for name, shift in (("one", 0), ("two", 0.01)))
    layout = laid_out(Figure(marks).framed((0, 100)))
    assert [label.mark.label for label in layout.key] == ["one", "two"]
