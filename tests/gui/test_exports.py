"""Figures, tables and the bulletin, written from the window."""

import errno
import os
import re
from datetime import date
from xml.etree import ElementTree

import numpy as np
import pytest
from pypdf import PdfReader
from PySide6.QtGui import QGuiApplication, QImage

from engine.cancel import NEVER
from engine.results.sheet import csv_bytes, from_columns
from fracepi_gui.widgets.theme import use_theme
from tests.gui.cases import HALVED


@pytest.fixture
def planning(user, tmp_path):
    user.open(HALVED, tmp_path)
    user.go("scenarios")
    return user


@pytest.fixture
def dark(themed):
    use_theme("dark")
    yield
    use_theme("light")


def pixels(path):
    image = QImage(str(path)).convertToFormat(QImage.Format.Format_RGB32)
    return np.array(image.constBits()).reshape(image.height(), image.width(), 4)[..., :3]


def test_figures_scale_stay_white_and_come_in_every_format(dark, planning, tmp_path):
    user = planning

    def dialog_for(name):
        user.export("Figure", tmp_path / name)
        return user.dialog

    for width in (800, 4000):
        dialog = dialog_for(f"{width}.png")
        dialog.across.setValue(width)
        dialog.down.setValue(width * 3 // 5)
        user.press(dialog.save)
    small, large = pixels(tmp_path / "800.png"), pixels(tmp_path / "4000.png")
    assert large.shape[:2] == (2400, 4000) and large[0, 0].tolist() == [255] * 3
    assert (255 - large).mean() == pytest.approx((255 - small).mean(), rel=0.1)
    assert QImage(str(tmp_path / "800.png")).dotsPerMeterX() == round(300 / 0.0254)

    dialog = dialog_for("a.svg")
    user.pick(dialog.kind, "Drawing (SVG)")
    dialog.each.setChecked(True)
    user.press(dialog.save)
    assert "<b>Town</b>" in "".join(ElementTree.parse(tmp_path / "a_half.svg").getroot().itertext())

    dialog = dialog_for("a.pdf")
    user.pick(dialog.kind, "Document (PDF)")
    dialog.words["title"].setText("Boletim")
    user.press(dialog.save)
    assert "Boletim" in PdfReader(tmp_path / "a.pdf").pages[0].extract_text()

    dialog = dialog_for("unused")
    user.pick(dialog.preset, "Slide")
    user.press(dialog.copy)
    assert QGuiApplication.clipboard().image().size().toTuple() == (1920, 1080)
    QGuiApplication.clipboard().clear()


def test_a_full_disk_leaves_the_old_figure_and_the_dialog(planning, tmp_path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    (old := tmp_path / "old.png").write_text("last week's", "utf-8")
    monkeypatch.setattr(os, "fsync", full)
    planning.export_figure(old)
    assert "no room" in planning.dialog.error.text() and old.read_text("utf-8") == "last week's"


def test_tables_in_both_forms(planning, tmp_path):
    sheet = from_columns([("+a;b", [date(2024, 3, 1), 1234.5, None])])
    assert csv_bytes(sheet, NEVER, "brazilian") == b'\xef\xbb\xbf"\'+a;b"\r\n01/03/2024\r\n1234,5\r\n""\r\n'
    user = planning
    user.with_file(user.window.commands.export_table, tmp_path / "curves.csv")
    assert np.loadtxt(user.file, delimiter=",", skiprows=1)[[0, 15], 4] == pytest.approx([20, 10])
    user.kind = "CSV for a Brazilian spreadsheet (*.csv)"
    for page, entry, row in (
        ("scenarios", "Table of outcomes", "'=half;Cases, averted;(80|79,99)"),
        ("fit", "Estimates", "a;20;;;yes;0;100"),
        ("fit", "Measures", "(y|Cases|cases);12;(4|3,99)"),
    ):
        user.go(page)
        user.export(entry, tmp_path / "table.csv")
        assert re.search(row, user.file.read_text("utf-8-sig"))


def test_an_export_straight_after_an_edit_holds_the_new_values(planning, tmp_path):
    planning.window.document.edit(planning.project.with_values({"a": 30}), "")
    planning.with_file(planning.window.commands.export_table, tmp_path / "curves.csv")
    assert np.loadtxt(planning.file, delimiter=",", skiprows=1)[0, 1] == pytest.approx(30)


def test_the_bulletin_is_previewed_and_written(user, tmp_path):
    user.open(HALVED, tmp_path)
    user.press(user.window.header.bulletin)
    user.file = tmp_path / "report.pdf"
    user.press(user.page.export)
    pages = PdfReader(user.file).pages
    assert "<b>Town</b>" in pages[0].extract_text()
    assert len(user.page.sheets) == len(pages) and "ready to send" in user.page.answer.text
