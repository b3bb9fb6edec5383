import re
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest
from PySide6.QtCore import QRectF

from fracepi_gui.export.pages import REPORT_COLUMN, SLIDE, USUAL, save_figure
from fracepi_gui.plot.clipping import clip_line, clip_outline
from fracepi_gui.plot.figure import SLATE, Figure, Mark
from fracepi_gui.plot.shapes import Frame, shape_of

BOX = QRectF(0, 0, 10, 10)
SVG = "{http://www.w3.org/2000/svg}"
RED, GRID = "#cc0000", "#e1e4e9"


def test_a_line_is_cut_where_it_leaves_and_taken_up_where_it_returns():
    first, second = clip_line(np.array([[-5.0, 5], [5, 5], [7, 15], [9, 5], [np.nan, 5], [9, 9]]), BOX)
    assert first.tolist() == [[0, 5], [5, 5], [6, 10]]
    assert second.tolist() == [[8, 10], [9, 5]]


def test_an_outline_keeps_the_area_that_is_inside():
    diamond = np.array([[5.0, -2], [12, 5], [5, 12], [-2, 5]])  # which misses four corners of 3 × 3 / 2
    x, y = clip_outline(diamond, BOX).T
    assert abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2 == pytest.approx(100 - 4 * 4.5)
    assert not len(clip_outline(diamond + 50, BOX))


@pytest.mark.parametrize("style", ["bars", "solid"])
def test_thinning_thousands_of_days_keeps_a_single_spike(style):
    y = np.ones(20_000)
    y[12_345] = 80
    mark = Mark("data", "", np.arange(20_000.0), y, SLATE, style)
    frame = Frame(Figure((mark,), x_range=(0, 20_000), y_range=(0, 100)), QRectF(0, 0, 500, 100))
    shape = shape_of(mark, frame, 1.0)
    (points,) = shape.lines or shape.outlines
    assert len(points) < 1100
    assert points[points[:, 1].argmin()] == pytest.approx([12_345 / 40, 20], abs=1)


def points_in(element):
    """Qt writes no transform but the identity for a figure, and only absolute commands in a path."""
    numbers = [
        float(each) for each in re.findall(r"-?[\d.]+(?:e[-+]?\d+)?", element.get("points") or element.get("d", ""))
    ]
    if element.tag == f"{SVG}rect":
        x, y, width, height = (float(element.get(key)) for key in ("x", "y", "width", "height"))
        numbers = [x, y, x + width, y + height]
    if element.tag in (f"{SVG}circle", f"{SVG}ellipse"):
        numbers = [float(element.get("cx")), float(element.get("cy"))]
    return np.reshape(numbers, (-1, 2))


def drawn_in(root, colour):
    groups = [group for group in root.iter(f"{SVG}g") if colour in (group.get("stroke"), group.get("fill"))]
    assert {group.get("transform") for group in groups} == {"matrix(1,0,0,1,0,0)"}
    return np.vstack([points_in(element) for group in groups for element in group])


@pytest.mark.parametrize("page", [USUAL, SLIDE, REPORT_COLUMN])
@pytest.mark.parametrize("style", ["solid", "dashed", "band", "bars", "points", "whiskers"])
def test_nothing_in_an_svg_runs_beyond_the_axes(tmp_path, style, page):
    x = np.linspace(-50, 150, 101)
    y = 50 + 400 * np.sin(x / 9)
    upper = y + 30 if style in ("band", "whiskers") else None
    figure = Figure((Mark("wave", "", x, y, RED, style, upper=upper, width=2.0),), title="Cases", heading="Town")
    save_figure(replace(figure, x_range=(0, 100), y_range=(0, 100)), tmp_path / "figure.svg", page)
    root = ElementTree.parse(tmp_path / "figure.svg").getroot()
    grid, drawn = drawn_in(root, GRID), drawn_in(root, RED)  # the grid has lines at 0 and at 100
    assert len(drawn) > 2
    assert np.all(drawn >= grid.min(axis=0) - 0.05)
    assert np.all(drawn <= grid.max(axis=0) + 0.05)
    heights = {text.text: float(text.get("y")) for text in root.iter(f"{SVG}text")}
    assert heights["Town"] < heights["Cases"] < grid[:, 1].min()
