"""From a file to the answer, and the weekly routine."""

import numpy as np
import pytest
from fracepi_gui.panels.situation.dialog import SituationDialog
from pypdf import PdfReader

from engine.project.edits import with_fit
from engine.project.library import with_template
from engine.project.surveying import with_disease
from engine.surveillance.disease import disease_called
from fracepi_gui.shell.window import SCENARIO_STEP
from tests.support import library
from tests.weeks import USUAL, analyse, known, saturday, sunday, table

FINAL = 200 * 1.08 ** np.arange(30)


def write(path, week, title="Dengue"):
    text = table(path, known(FINAL, USUAL, week), "onset,new cases").read_text()
    path.write_text(f"{title}\nUpdated on {saturday(week)}\n{text}")
    return path


def proceed(user):
    user.click(user.dialog.use)
    user.qtbot.wait(20)
    user.settle()
    return user.dialog


def start(user, path):
    user.window.files.open_any(path, afresh=True)
    user.settle()
    return proceed(user)


def test_a_file_opens_on_the_command_lines_answer_and_an_update_moves_everything_on(user, tmp_path):
    dialog = start(user, first := write(tmp_path / "a.csv", 24))
    assert dialog.headline.text().startswith("Rising.") and "incomplete" in dialog.caveat.text()
    assert (dialog.settings.disease.value, dialog.settings.as_of.value) == ("dengue", saturday(24))
    assert dialog.situation.forecast.quantiles[:, 11].tolist() == analyse(first)["forecast"]["median"]
    for view in ("Rt", "the fitted model"):
        user.pick(dialog.view, view)
        assert dialog.canvas.figure.shown
    dialog.reject()
    user.window.document.edit(with_fit(user.project, last=sunday(20)), "")
    user.with_file(user.window.commands.update_counts, write(tmp_path / "b.csv", 26))
    dialog = proceed(user)
    assert isinstance(dialog, SituationDialog) and dialog.table.rows[4][0] == "11 Jul 2021"
    assert user.project.fit.last is None and len(user.project.data[0].reporting.files) == 2
    assert user.project.parameters["beta"].knots.positions[-1] == user.project.data[0].series.positions[-1] + 7


def test_an_unknown_disease_is_asked_for_and_every_assumption_can_be_changed(user, tmp_path):
    dialog = start(user, write(tmp_path / "a.csv", 24, "Table 3"))
    settings = dialog.settings
    assert dialog.situation.season is None and dialog.headline.text().startswith("Rising.")
    user.pick(settings.disease, "another")
    user.enter(settings.generation, "9")
    user.settle()
    assert dialog.situation.season.generation_days == pytest.approx(9, rel=1e-3)
    user.click(settings.history.button)
    user.enter(settings.history.fields["infectious"], "2.5")
    user.settle()
    assert user.project.parameters["gamma"].value == 0.4
    user.enter(settings.history.delays, "50 20")
    assert "never fall" in settings.error.text()
    user.enter(settings.as_of, str(saturday(20)))
    user.click(settings.complete)
    user.settle()
    assert dialog.situation.counts.values[-1] == known(FINAL, USUAL, 24)[20] and np.all(dialog.situation.shares == 1)


def test_a_scenario_shows_its_assumptions_and_the_report_leads_with_the_answer(user, tmp_path):
    window, dialog = user.window, start(user, write(tmp_path / "a.csv", 12))
    user.enter(dialog.settings.population, "900000")
    user.settle()
    dialog.reject()
    window.show_step(SCENARIO_STEP)
    user.click(window.scenarios.editor.adders["cut"])
    user.enter(window.scenarios.assumptions.share, "5")
    user.settle()
    assert "stays where the fit left it" in (text := window.outcomes.assumptions.text()) and "5% of infections" in text
    assert window.fitting.settled and window.projecting.outcomes.each[1].band is not None
    user.with_file(window.commands.report, tmp_path / "r.pdf")
    assert "Rising." in PdfReader(tmp_path / "r.pdf").pages[0].extract_text()


def test_a_poor_fit_of_a_chosen_model_withholds_r0_until_transmission_may_vary(user, tmp_path):
    window, path = (
        user.window,
        table(tmp_path / "a.csv", 20 + 900 * np.sin(np.arange(50) / 7) ** 4, "date,dengue cases"),
    )
    user.start_import(path)
    user.click(user.dialog.use)
    chosen = with_template(user.project, library("sir"))[0].with_values({"N": 1e7, "I0": 50})
    window.document.edit(chosen, "")
    window.start_fit()
    user.settle()
    assert "withheld" in window.summary.values["r0"].whole_text and "misses" in window.results.warnings.text()
    user.open(with_disease(user.project, disease_called("dengue")), tmp_path)
    user.settle()
    assert window.analysing.summary.withheld.code == "poor-fit"
    window.parameters.rows["beta"].heading.vary.click()
    user.pick(user.dialog.kind, "Estimated over time, by the fit")
    user.confirm()
    window.start_fit()
    user.settle()
    assert (
        "misses" not in window.results.warnings.text()
        and window.solving.curves.main.metrics["dengue cases"]["icc"] > 0.95
    )
    assert "band" in [mark.style for mark in window.plot.strip.figure.shown]
