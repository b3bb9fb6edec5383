"""From a CSV file through a fit to both exports, on the real widgets."""

import csv
from datetime import date, timedelta

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QImage

from engine.store.analyses import FIT
from fracepi_gui.plot.figure import PALETTE
from fracepi_gui.shell.files import read_project
from tests import oracles
from tests.support import shared


def pixels_of(path, colour):
    image = QImage(str(path)).convertToFormat(QImage.Format.Format_RGB32)
    pixels = np.frombuffer(image.constBits(), np.uint32).reshape(image.height(), image.width())
    return pixels == QColor(colour).rgb()


def test_the_first_example_has_real_counts_with_a_curve_and_their_credit(user):
    user.go("model")
    assert len(user.marks["data:cases"].x) == 92
    assert user.marks["rise:cases"].y.max() > 100
    assert "Frost" in user.card.canvas.figure.source
    assert not user.window.isWindowModified()


def test_open_fit_export_save(user, tmp_path):
    window, sundays = user.window, [date(2024, 1, 7) + timedelta(weeks=week) for week in range(20)]
    weekly = -np.diff(oracles.sir(0.25, 0.125, 30_000, 12, 7 * np.arange(21))[0])
    lines = [f"{day:%d/%m/%Y};{count:.5f}".replace(".", ",") for day, count in zip(sundays, weekly, strict=True)]
    (tmp_path / "semanas.csv").write_text("\n".join(["início;notificações", *lines]), "cp1252")

    user.go("model")
    dialog = user.start_import(tmp_path / "semanas.csv")
    assert [dialog.guesses.fields[name].value for name in ("date", "value", "kind")] == [
        "início",
        "notificações",
        "new",
    ]
    user.qtbot.keyClick(dialog, Qt.Key.Key_Return)
    user.settle()
    assert user.card.canvas.figure.dated
    assert user.marks["data:notificações"].y == pytest.approx(weekly, abs=1e-4)

    page = user.fit()
    shown = {name: float(row.value.text()) for name, row in user.sliders.rows.items()}
    assert shown == pytest.approx({"beta": 0.25, "gamma": 0.125, "N": 30_000, "I0": 12}, rel=1e-3)
    assert page.estimates.state.text().startswith("Error")
    assert user.go("fit", "checks").metrics.rows[0][-1] == "1"
    user.go("fit", "fit")

    user.with_file(window.commands.export_table, tmp_path / "curves")
    rows = list(csv.DictReader((tmp_path / "curves.csv").read_text("utf-8").splitlines()))
    compared = [row for row in rows if row["notificações (observed)"]]
    assert len(rows) == 141
    assert [row["date"] for row in compared] == [day.isoformat() for day in sundays]
    assert [float(row["notificações (model)"]) for row in compared] == pytest.approx(weekly, abs=0.05)

    user.export_figure(tmp_path / "plot.png")
    curve = pixels_of(tmp_path / "plot.png", PALETTE[0])[300:]
    assert curve.any(axis=0).sum() > 1200  # it spans the page
    assert np.median(curve.sum(axis=0)[curve.any(axis=0)]) >= 4  # and is no hairline

    user.with_file(window.commands.save, tmp_path / "semanas.fracepi")
    assert read_project(tmp_path / "semanas.fracepi").project == user.project
    assert not window.isWindowModified()


def test_real_dengue_counts_reach_the_independently_found_optimum(user):
    user.with_file(user.window.commands.open, shared("cases/dengue_sir.fracepi"))
    user.go("model")
    user.pick(user.sliders.memory, "None")
    user.window.commands.fit.trigger()
    user.settle()
    assert user.result(FIT).loss == pytest.approx(389_522, rel=1e-4)


def test_a_bad_file_is_explained_and_changes_nothing(user, tmp_path):
    user.go("model")
    before = user.project
    (tmp_path / "bad.csv").write_text("date,cases\n2024-01-01,3\n2024-01-02,<b>many</b>\n")
    dialog = user.start_import(tmp_path / "bad.csv")
    assert "“<b>many</b>” in row 3" in dialog.error.text()
    assert not dialog.use.isEnabled()
    dialog.reject()
    (tmp_path / "bad.fracepi").write_text("format = 1\n[model")
    user.with_file(user.window.commands.open, tmp_path / "bad.fracepi")
    assert "damaged" in user.message()
    user.with_file(user.window.commands.export_table, tmp_path / "missing" / "curves.csv")
    assert "does not exist" in user.message()
    assert user.project is before


def test_a_second_series_joins_the_first_if_their_clocks_agree(user, tmp_path):
    (tmp_path / "beds.csv").write_text("day,beds\n1,3\n2,9\n120,4\n")
    (tmp_path / "dated.csv").write_text("date,beds\n2024-01-01,3\n")
    user.go("model")
    dialog = user.start_import(tmp_path / "dated.csv")
    user.click(dialog.keep)
    assert not dialog.use.isEnabled()
    dialog.reject()
    dialog = user.start_import(tmp_path / "beds.csv")
    user.pick(dialog.guesses.fields["kind"], "Ill at that time")
    user.settle()
    user.click(dialog.keep)
    user.click(dialog.use)
    user.settle()
    assert set(user.marks) == {"data:cases", "data:beds", "rise:cases", "output:I"}
    assert user.project.run.until == 119
    user.press(user.go("data").cards[0].remove)
    user.go("model")
    assert set(user.marks) == {"data:beds", "output:I"}
