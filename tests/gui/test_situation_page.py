"""From a file to the answer, and the weekly routine."""

import numpy as np
import pytest
from pypdf import PdfReader

from engine.project.edits import with_fit
from engine.project.library import with_template
from engine.project.surveying import with_disease
from engine.store.analyses import CURVES, RT, SCENARIO_BANDS, SITUATION
from engine.surveillance.disease import disease_called
from tests.gui.cases import HALVED, RISING, rising_counts
from tests.support import library
from tests.weeks import USUAL, analyse, known, saturday, sunday, table


def open_settings(user):
    user.press(user.page.show_settings)
    return user.page.settings


def test_a_file_opens_on_the_command_lines_answer_and_an_update_moves_everything_on(user, tmp_path):
    page = user.import_counts(first := rising_counts(tmp_path / "a.csv", 24))
    assert page.answer.text.startswith("Rising.") and "incomplete" in user.warnings
    settings = open_settings(user)
    assert (settings.disease.value, settings.as_of.value) == ("dengue", saturday(24))
    assert user.result(SITUATION).forecast.quantiles[:, 11].tolist() == analyse(first)["forecast"]["median"]
    for tab in ("counts", "rt", "season"):
        user.go("situation", tab)
        assert user.marks

    user.edit(with_fit(user.project, last=sunday(20)))
    user.go("data")
    user.file = rising_counts(tmp_path / "b.csv", 26)
    user.press(user.window.header.counts)
    user.press(user.dialog.use)
    assert user.page is page
    assert "11 Jul 2021" in user.go("situation", "details").table.rows[4][0]
    assert user.project.fit.last is None and len(user.project.data[0].reporting.files) == 2
    assert user.project.parameters["beta"].knots.positions[-1] == user.project.data[0].series.positions[-1] + 7


def test_an_unknown_disease_is_asked_for_and_every_assumption_can_be_changed(user, tmp_path):
    page = user.import_counts(rising_counts(tmp_path / "a.csv", 24, "Table 3"))
    assert user.result(SITUATION).season is None and page.answer.text.startswith("Rising.")
    assert "disease" in user.warnings
    settings = open_settings(user)
    user.pick(settings.disease, "another")
    user.enter(settings.generation, "9")
    user.settle()
    assert user.result(SITUATION).season.generation_days == pytest.approx(9, rel=1e-3)
    user.click(settings.history.button)
    user.enter(settings.history.fields["infectious"], "2.5")
    user.settle()
    assert user.project.parameters["gamma"].value == 0.4
    user.enter(settings.history.delays, "50 20")
    assert "never fall" in settings.error.text()
    user.enter(settings.as_of, str(saturday(20)))
    user.press(settings.complete)
    situation = user.result(SITUATION)
    assert situation.counts.values[-1] == known(RISING, USUAL, 24)[20] and np.all(situation.shares == 1)


def test_a_scenario_shows_its_assumptions_and_the_report_leads_with_the_answer(user, tmp_path):
    user.import_counts(rising_counts(tmp_path / "a.csv", 12))
    user.enter(open_settings(user).population, "900000")
    page = user.go("scenarios")
    user.click(page.editor.adders["cut"])
    user.enter(page.assumptions.share, "5")
    user.settle()
    assert "stays where the fit left it" in user.warnings and "5% of infections" in user.warnings
    assert user.window.fits.settled and user.result(SCENARIO_BANDS).each[1].band is not None
    user.with_file(user.window.commands.export_bulletin, tmp_path / "r.pdf")
    assert "Rising." in PdfReader(tmp_path / "r.pdf").pages[0].extract_text()


def test_a_poor_fit_of_a_chosen_model_withholds_r0_until_transmission_may_vary(user, tmp_path):
    user.import_counts(table(tmp_path / "a.csv", 20 + 900 * np.sin(np.arange(50) / 7) ** 4, "date,dengue cases"))
    user.edit(with_template(user.project, library("sir"))[0].with_values({"N": 1e7, "I0": 50}))
    user.fit()
    page = user.go("model")
    assert page.figures.values["R0"] == "–" and "misses" in page.spoilers.text
    user.open(with_disease(user.project, disease_called("dengue")), tmp_path)  # which keeps no fit
    assert user.go("model").figures.values["R0"] == "–"

    user.sliders.rows["beta"].heading.vary.click()
    user.pick(user.dialog.kind, "Estimated over time, by the fit")
    user.confirm()
    user.fit()
    assert "misses" not in user.warnings and user.result(CURVES).main.metrics["dengue cases"]["icc"] > 0.95
    assert "band" in [mark.style for mark in user.card.strip.figure.shown]


def test_rt_needs_a_serial_interval(user, tmp_path):
    user.open(HALVED, tmp_path)
    view = user.go("situation", "rt")
    user.press(view.run)
    assert "serial interval" in view.caveats.text
    user.enter(view.mean, "2")
    user.enter(view.sd, "0.5")
    user.settle()
    assert user.result(RT).mean[-1] == pytest.approx(1, abs=0.04) and not view.caveats.text.count("serial interval")
