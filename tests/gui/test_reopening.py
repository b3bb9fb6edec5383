"""A reopened project shows every result at once, and marks those that no longer hold."""

from dataclasses import replace

import numpy as np
import pytest

from engine.cancel import Cancelled
from engine.project.library import with_template
from engine.store.analyses import ANALYSES, run_of
from fracepi_gui.pages.common.result_card import ResultCard
from fracepi_gui.pages.model.equilibria import EquilibriaView
from fracepi_gui.shell.files import read_project, write_project
from tests.support import library, replace_run
from tests.weeks import table


def drawn(card):
    return bool(card.isVisible() and card.canvas.figure.shown), card.canvas._stale


def listed(table):
    return bool(table.isVisible() and table.model().rowCount()), not table.isEnabled()


def answered(answer):
    return answer.isVisible() and answer.text.endswith("."), answer.state.isVisible()


def analysed(view):
    return [answered(view.answer), drawn(view.card), listed(view.table)]


# For each page and tab, whether each of its parts is on show, and whether it is marked as stale.
PLACES = {
    ("situation", "counts"): lambda page, view: [answered(page.answer), drawn(view.card)],
    ("situation", "rt"): lambda _, view: [answered(view.answer), drawn(view.card)],
    ("situation", "season"): lambda _, view: [drawn(view.card)],
    ("situation", "details"): lambda _, view: [listed(view.table)],
    ("forecast", "record"): lambda page, view: [answered(page.answer), drawn(view.card), listed(view.table)],
    ("forecast", "model"): lambda _, view: analysed(view),
    ("regions", "trends"): lambda page, view: [answered(page.answer), listed(view.rows)],
    ("regions", "fits"): lambda _, view: [answered(view.answer), listed(view.rows)],
    ("model", "curves"): lambda page, view: [answered(page.answer), drawn(view.card)],
    ("model", "analysis"): lambda _, view: [listed(view.findChild(EquilibriaView).table)],
    ("model", "phase"): lambda _, view: [drawn(view.card)],
    ("fit", "fit"): lambda page, _: [answered(page.answer), drawn(page.curves.card), listed(page.estimates.table)],
    ("fit", "checks"): lambda _, view: [drawn(view.residuals), drawn(view.starts), listed(view.metrics)],
    ("fit", "profiles"): lambda _, view: [drawn(view.cards[0]), drawn(view.cards[1])],
    ("fit", "bands"): lambda _, view: analysed(view),
    ("fit", "sweep"): lambda _, view: analysed(view),
    ("fit", "waves"): lambda _, view: analysed(view),
    ("comparison", None): lambda page, _: [answered(page.answer), drawn(page.view.card), listed(page.view.table)],
    ("scenarios", "outcomes"): lambda page, _: [
        answered(page.answer),
        drawn(page.outcomes.card),
        listed(page.outcomes.table),
    ],
    ("scenarios", "tornado"): lambda _, view: analysed(view),
}


def forbid_computing(monkeypatch):
    """Every analysis is cancelled as it starts. Returns the list that gets their names."""
    started = []
    for name in ANALYSES:

        def refuse(_, name=name):
            started.append(name)
            raise Cancelled

        refuse.__annotations__ = run_of(name).__annotations__  # by which a saved result is checked
        refuse.__wrapped__ = run_of(name)
        replace_run(monkeypatch, name, refuse)
    return started


def places_that_differ(user, expected):
    found = {}
    for (page, tab), parts in PLACES.items():
        view = user.go(page, tab)
        states = parts(user.page, view)
        if set(states) != {expected}:
            found[page, tab] = states
    return found


def test_every_result_is_shown_without_computing(user, every_result, monkeypatch):
    started = forbid_computing(monkeypatch)
    user.with_file(user.window.commands.open, every_result)
    assert places_that_differ(user, (True, False)) == {}
    assert user.go("situation").figures.values and user.go("model").figures.values["R0"] != "–"
    user.go("fit", "fit")
    assert [len(row) for row in user.page.estimates.table.rows] == [3, 3]  # with their intervals
    user.go("scenarios", "outcomes")
    assert "band" in {mark.style for mark in user.card.canvas.figure.shown}
    assert user.go("bulletin").sheets
    assert started == [] and not user.window.document.modified


def test_results_of_other_counts_are_shown_marked(user, every_result, monkeypatch, tmp_path):
    project, results, _ = read_project(every_result)
    (data,) = project.data
    revised = replace(data.series, values=(*data.series.values[:-1], data.series.values[-1] + 1))
    write_project(replace(project, data=(replace(data, series=revised),)), results, tmp_path / "revised.fracepi")
    forbid_computing(monkeypatch)
    user.with_file(user.window.commands.open, tmp_path / "revised.fracepi")
    assert places_that_differ(user, (True, True)) == {}


def test_an_r0_comes_back_with_the_warning_that_spoiled_it(user, tmp_path, monkeypatch):
    user.import_counts(table(tmp_path / "a.csv", 20 + 900 * np.sin(np.arange(50) / 7) ** 4, "date,cases"))
    user.edit(with_template(user.project, library("sir"))[0].with_values({"N": 1e7, "I0": 50}))
    estimates = user.fit().estimates.table.rows
    page = user.go("model")
    before = page.answer.text, page.spoilers.warnings[0].render(), page.figures.values
    assert page.spoilers.warnings[0].code == "poor-fit" and page.figures.values["R0"] == "–"
    user.with_file(user.window.commands.save, tmp_path / "a.fracepi")
    user.window.files.start_empty(with_library=False)
    user.settle()
    assert not page.spoilers.isVisible()

    started = forbid_computing(monkeypatch)
    user.with_file(user.window.commands.open, tmp_path / "a.fracepi")
    assert (page.answer.text, page.spoilers.warnings[0].render(), page.figures.values) == before
    assert page.spoilers.button.isVisible() and user.go("fit").estimates.table.rows == estimates
    assert started == []


@pytest.mark.parametrize("page", ["situation", "regions", "model", "fit", "comparison", "scenarios"])
def test_nothing_of_the_last_project_stays_on_a_page(user, every_result, monkeypatch, page):
    forbid_computing(monkeypatch)
    user.with_file(user.window.commands.open, every_result)
    answer = user.go(page).answer.text
    user.window.document.open(user.project, None)
    assert user.go(page).answer.text != answer
    figures = [card.canvas.figure for card in user.all_in_view(ResultCard)]
    assert not [mark for figure in figures for mark in figure.shown if mark.is_curve]
