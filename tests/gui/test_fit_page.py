"""Estimates, intervals, sweeps, waves, bands and weights on the Fit page, and on the command line."""

import json

import numpy as np
import pytest
from PySide6.QtCore import QPointF

import engine
from engine.store.analyses import INTERVALS
from fracepi_gui.cli import main
from fracepi_gui.pages.fit.weights_dialog import WEIGHT
from tests.gui.cases import COUNTS, DAYS, LINE
from tests.gui.user import LEFT
from tests.support import free, project, with_counts


@pytest.fixture
def fitted(user, tmp_path):
    user.open(LINE, tmp_path)
    user.fit()
    return user


def run(user, view):
    user.press(view.run)
    assert not view.state and view.table.isEnabled()
    return view.sheet_of(user.result(view.analysis)).to_dict("list")


def test_a_sweep_and_a_mistake_in_its_values(fitted):
    view = fitted.go("fit", "sweep")
    fitted.pick(view.parameter, "b")
    view.values.setText("5; 18")
    assert run(fitted, view)["a"] == pytest.approx([2, 1])
    fitted.pick(view.plotted, "a")
    assert fitted.marks["line"].y == pytest.approx([2, 1])
    fitted.enter(view.values, "five")
    fitted.press(view.run)
    assert "not a list" in fitted.warnings
    assert view.answer.state.isVisible() and not view.table.isEnabled()


def test_waves_start_from_their_first_observations(fitted):
    view = fitted.go("fit", "waves")
    fitted.click(view.add)
    fitted.enter(view.fields[0], "12")
    table = run(fitted, view)
    later = COUNTS[12:] - COUNTS[12]
    assert (table["From"], table["a"][1]) == ([0, 12], pytest.approx(DAYS[:8] @ later / (DAYS[:8] @ DAYS[:8])))
    fitted.enter(view.fields[0], " ")
    assert fitted.project.waves.splits == ()
    assert view.answer.state.isVisible() and not view.table.isEnabled()


def test_bands_enclose_the_curve(fitted):
    table = run(fitted, fitted.go("fit", "bands"))
    row = table["Result"].index("a")
    assert table["95% from"][row] < 2 < table["95% to"][row]
    band = fitted.marks["band:y"]
    assert np.all((band.y < 5 + 2 * band.x) & (5 + 2 * band.x < band.upper))


def test_residuals_and_starts_are_drawn(fitted):
    view = fitted.go("fit", "checks")
    assert view.residuals.canvas.figure.marks[0].y == pytest.approx(COUNTS - 5 - 2 * DAYS, abs=1e-4)
    assert len(view.starts.canvas.figure.marks) == 12


def test_the_end_of_the_window_is_dragged(fitted):
    canvas, bot = fitted.card.canvas, fitted.qtbot
    start, *way = (canvas.mapFromScene(canvas.getViewBox().mapViewToScene(QPointF(x, 20))) for x in (19, 17, 14, 12.2))
    bot.mouseMove(canvas.viewport(), start)
    bot.wait(30)
    bot.mousePress(canvas.viewport(), LEFT, pos=start)
    for point in way:
        bot.wait(30)  # pyqtgraph drops moves that come too fast
        bot.mouseMove(canvas.viewport(), point)
    bot.mouseRelease(canvas.viewport(), LEFT, pos=way[-1])
    assert fitted.project.fit.last == 12


def test_weights(fitted):
    fitted.click(fitted.page.setup.weights)
    dialog = fitted.dialog
    dialog.pages[0].points.item(3, WEIGHT).setText("0")
    fitted.click(dialog.ok)
    assert "above 0" in dialog.error.text()
    dialog.pages[0].points.item(3, WEIGHT).setText("2,5")
    fitted.confirm()
    assert fitted.project.fit.targets[0].point_weights == ((3, 2.5),)


def test_poisson_intervals_belong_to_their_fit(user, tmp_path):
    base = project("dy/dt = a", {"a": free(1, 0, 100)})
    user.open(with_counts(base, y=("y", "new", range(5), [3, 9, 4, 6, 8])), tmp_path)
    page = user.go("fit")
    estimates = page.estimates
    user.pick(page.setup.loss, "Poisson")
    user.fit()
    assert estimates.table.rows == [["a", "6", "4.1 – 8.41"]]  # where 5(a − 6) − 30 ln(a/6) = 1.92
    assert len(user.go("fit", "profiles").cards) == 1

    user.go("fit", "fit")
    user.pick(page.setup.loss, "negative binomial")
    assert not estimates.table.isEnabled() and "Out of date" in estimates.state.text()
    user.window.fits.changed.connect(lambda: user.window.store.cancel(INTERVALS))
    user.fit()
    assert [row[0] for row in estimates.table.rows] == ["a", "k"] == list(user.sliders.rows)
    assert (user.window.store.latest(INTERVALS), estimates.table.columnCount()) == (None, 2)
    user.press(estimates.find_intervals)
    assert estimates.table.columnCount() == 3


def test_the_command_line(tmp_path, capsys):
    engine.save(LINE, path := tmp_path / "line.fracepi")

    def printed(verb, *options):
        assert main([verb, str(path), *options]) == 0
        capsys.readouterr()
        assert main([verb, str(path), *options, "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    assert printed("compare")["verdict"]["code"] == "memory-unsupported"
    assert printed("sweep", "b", "5,18")["estimates"]["a"] == pytest.approx([2, 1])
    half = 2.100922 * np.sqrt(20 / 18 / 665)  # Student's t with 18 degrees of freedom
    assert printed("fit", "--intervals")["intervals"]["a"] == pytest.approx([2 - half, 2 + half], abs=2e-4)
    assert main(["compare", str(path), "--kept", "none"]) == 2
