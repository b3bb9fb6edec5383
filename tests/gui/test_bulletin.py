"""Scenarios, forecasts, Rt, figures, tables, the report and many regions, on the real widgets."""

import errno
import os
import re
from dataclasses import replace
from datetime import date
from xml.etree import ElementTree

import numpy as np
import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QImage, QPalette

import engine
from engine.cancel import NEVER
from engine.project.document import Change, Scenario
from engine.results.sheet import Column, csv_bytes
from fracepi_gui.shell.window import SCENARIO_STEP
from tests.engine.regions.test_batch import PROJECT, write
from tests.support import free, project, with_counts

COUNTS = [18, 22] * 6
STEADY = with_counts(project("total y: a", {"a": free(20, 0, 100)}, until=20), y=("y", "new", range(12), COUNTS))
HALVED = replace(STEADY, title="<b>Town</b>", scenarios=(Scenario("=half", (Change("cut", 0.5, "a", 12.0),)),))


@pytest.fixture
def planning(user, tmp_path):
    user.open(HALVED, tmp_path)
    user.window.show_step(SCENARIO_STEP)
    user.settle()
    return user


def cell(user, row, column):
    return next(cells[column] for cells in user.window.outcomes.table.rows if cells[0] == row)


def pixels(path):
    image = QImage(str(path)).convertToFormat(QImage.Format.Format_RGB32)
    return np.array(image.constBits()).reshape(image.height(), image.width(), 4)[..., :3]


def test_a_scenario_is_added_typed_dragged_and_undone(planning):
    user, panel = planning, planning.window.scenarios
    assert re.fullmatch(r"80 \(7.* – 8.*\)", cell(user, "y averted", 2))
    user.click(panel.editor.adders["cut"])
    user.enter(panel.editor.cards[0].amount, "25")
    user.enter(panel.editor.cards[0].first, "4")
    line = panel.editor.dividers.lines[1]
    line.setValue(10.2)
    line.sigPositionChangeFinished.emit(line)
    user.enter(panel.capacity, "17")
    user.settle()
    assert user.project.scenarios[1].changes == (Change("cut", 0.25, "a", 4.0, 10.0),)
    assert cell(user, "y averted", 3).startswith("30 (") and cell(user, "Above capacity (days)", 2).startswith("11.3 ")
    assert {"band", "period"} < {
        mark.style for mark in user.window.plot.canvas.figure.shown
    } and "capacity" in user.marks
    user.enter(panel.editor.name, "=half")
    assert "name of its own" in panel.editor.problem.text()
    for _ in range(5):
        user.window.commands.undo.trigger()
    assert user.project.scenarios == HALVED.scenarios


def test_values_that_are_no_fit_get_no_bands(planning):
    planning.enter(planning.window.parameters.rows["a"].value, "50")
    planning.settle()
    assert cell(planning, "y averted", 2) == "200" and "Fit the model first" in planning.window.projecting.why_no_bands


def test_the_tornado(planning):
    planning.click(planning.window.scenarios.tornado)
    planning.settle()
    assert [column.cells[0] for column in planning.dialog.columns] == pytest.approx(["a", 18, 360, 22, 440])


def test_figures_scale_stay_white_and_come_in_every_format(planning, tmp_path):
    user = planning
    user.window.setPalette(QPalette(Qt.GlobalColor.black))

    def export(name, prepare):
        user.with_file(user.window.commands.export_png, tmp_path / name)
        prepare(dialog := user.dialog)
        user.click(dialog.save)
        user.settle()

    for width in (800, 4000):
        export(
            f"{width}.png", lambda each, width=width: (each.across.setValue(width), each.down.setValue(width * 3 // 5))
        )
    small, large = pixels(tmp_path / "800.png"), pixels(tmp_path / "4000.png")
    assert large.shape[:2] == (2400, 4000) and large[0, 0].tolist() == [255] * 3
    assert (255 - large).mean() == pytest.approx((255 - small).mean(), rel=0.1)
    assert QImage(str(tmp_path / "800.png")).dotsPerMeterX() == round(300 / 0.0254)
    export("a.svg", lambda each: (user.pick(each.kind, "Drawing (SVG)"), each.each.setChecked(True)))
    assert "<b>Town</b>" in "".join(ElementTree.parse(tmp_path / "a_half.svg").getroot().itertext())
    export("a.pdf", lambda each: (user.pick(each.kind, "Document (PDF)"), each.words["title"].setText("Boletim")))
    assert "Boletim" in PdfReader(tmp_path / "a.pdf").pages[0].extract_text()
    user.with_file(user.window.commands.export_png, "")
    user.pick(user.dialog.preset, "Slide")
    user.click(user.dialog.copy)
    user.settle()
    assert QGuiApplication.clipboard().image().size().toTuple() == (1920, 1080)
    QGuiApplication.clipboard().clear()


def test_a_full_disk_leaves_the_old_figure_and_the_dialog(planning, tmp_path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    old = write(tmp_path / "old.png", "last week's")
    monkeypatch.setattr(os, "fsync", full)
    planning.export_figure(old)
    assert "no room" in planning.dialog.error.text() and old.read_text("utf-8") == "last week's"


def test_tables_in_both_forms(planning, tmp_path):
    columns = [Column("+a;b", [date(2024, 3, 1), 1234.5, None])]
    assert csv_bytes(columns, NEVER, "brazilian") == b'\xef\xbb\xbf"\'+a;b"\r\n01/03/2024\r\n1234,5\r\n""\r\n'
    user, commands = planning, planning.window.commands
    user.with_file(commands.export_csv, tmp_path / "curves.csv")
    assert np.loadtxt(user.file, delimiter=",", skiprows=1)[[0, 15], 4] == pytest.approx([20, 10])
    user.kind = "CSV for a Brazilian spreadsheet (*.csv)"
    for action, row in (
        (commands.export_scenarios, "'=half;y averted;(80|79,99)"),
        (commands.export_estimates, "a;20;;;yes;0;100"),
        (commands.export_measures, "y;12;(4|3,99)"),
    ):
        user.with_file(action, tmp_path / "table.csv")
        assert re.search(row, user.file.read_text("utf-8-sig"))


def test_a_forecast_comes_with_its_record_and_rt_needs_an_interval(planning, tmp_path):
    user = planning
    user.with_file(user.window.commands.forecast, tmp_path / "hub.csv")
    dialog = user.dialog
    assert "Tried from 4 past dates" in dialog.verdict.text() and "Tried from 4" in dialog.canvas.figure.source
    assert [row[0] for row in dialog.record.rows] == ["classical", "fractional", "ensemble", "last count"]
    assert dialog.columns[1].cells == pytest.approx([20] * 4, abs=1.5)
    user.click(dialog.export_hub)
    user.settle()
    assert user.file.read_text("utf-8").startswith("model_id,reference_date,")
    dialog.reject()
    user.with_file(user.window.commands.rt, "")
    user.click((dialog := user.dialog).run)
    user.settle()
    assert "serial interval" in dialog.error.text()
    user.enter(dialog.mean, "2")
    user.enter(dialog.sd, "0.5")
    user.settle()
    assert dialog.columns[1].cells[-1] == pytest.approx(1, abs=0.04)


def test_the_report_is_written_from_the_window(user, tmp_path):
    user.open(HALVED, tmp_path)
    user.with_file(user.window.commands.report, tmp_path / "report.pdf")
    assert "<b>Town</b>" in PdfReader(user.file).pages[0].extract_text()


def test_many_regions_are_sorted_and_drawn(user, tmp_path):
    write(
        tmp_path / "c.csv",
        "town,day,n\n"
        + "".join(f"{town},{day},0.{n}\n" for town, n in zip("ABC", "392", strict=True) for day in range(1, 9)),
    )
    user.open(
        engine.load(
            write(tmp_path / "a.fracepi", PROJECT.format(recipe='file = "c.csv"\nvalue = "n"\nwhere = "town=A"'))
        ),
        tmp_path,
    )
    user.with_file(user.window.commands.regions, tmp_path / "out")
    user.click((dialog := user.dialog).run)
    user.settle()
    dialog.rows.sortByColumn(dialog.rows.sheet.headings.index("a"), Qt.SortOrder.DescendingOrder)
    assert [row[0] for row in dialog.rows.sheet.rows] == ["B", "A", "C"] and not dialog.picture.pixmap().isNull()
