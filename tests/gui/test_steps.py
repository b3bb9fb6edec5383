"""No button beside a warning is dead: each action that the ranks name changes what the user sees."""

import pytest
from PySide6.QtWidgets import QApplication, QDialog

import engine
from engine.answers import ranks
from engine.project.edits import with_memory, with_parameter
from engine.situation.season import has_season_model
from engine.store.analyses import FIT
from fracepi_gui.editors.parameters.table import ParameterTable
from fracepi_gui.pages.model.choices import ChoicesView
from tests.gui.cases import LINE
from tests.weeks import sunday, table

ACTIONS = {
    action
    for actions in (ranks.SPOILING, ranks.CAUTIONS, ranks.REMARKS, ranks.ERROR_MENDS)
    for action in actions.values()
    if action
}
PROJECT = """format = 2
[disease]
key = "dengue"
[model]
equations = '''
S -> I: beta * S * I / N
I -> R: gamma * I
total cases: beta * S * I / N
S(0) = N - 9
I(0) = 9
'''
[parameters]
beta = { value = 0.3, min = 0.01, max = 0.35, fit = true, rate = true }
gamma = { value = 0.9, rate = true, unit = "per day", role = "infectious" }
N = { value = 50000 }
[run]
until = 70
step = 0.5
[[data]]
name = "cases"
kind = "cumulative"
file = "counts.csv"
[fit]
targets = [{ data = "cases", model = "cases" }]
"""


def dialog_is(name):
    return lambda user: [type(dialog).__name__ for dialog in user.all_in_view(QDialog)] == [name]


def has_focus(page, control):
    """`control` finds it on that page. It must be in sight, too."""

    def holds(user):
        if user.window.pages.key != page or (found := control(user.page)) is None:
            return False
        focus = user.window.focusWidget()
        return not found.visibleRegion().isEmpty() and (focus is found or found.isAncestorOf(focus))

    return holds


EFFECTS = {
    "adjust-delay": has_focus("situation", lambda page: page.settings.history.delays),
    "channel-rule": has_focus("situation", lambda page: page.settings.years),
    "choose-disease": has_focus("situation", lambda page: page.settings.disease),
    "set-day": has_focus("situation", lambda page: page.settings.as_of),
    "set-population": has_focus("situation", lambda page: page.settings.population),
    "change-kind": has_focus("data", lambda page: page.cards[0].kind),
    "choose-infected": has_focus("model", lambda page: page.findChild(ChoicesView)),
    "edit-model": has_focus("model", lambda page: page.model.editor),
    "edit-parameters": has_focus("model", lambda page: page.findChild(ParameterTable)),
    "fit-window": has_focus("fit", lambda page: page.setup.first),
    "edit-scenarios": has_focus("scenarios", lambda page: page.editor),
    "choose-model": dialog_is("LibraryDialog"),
    "edit-values": dialog_is("ValuesDialog"),
    "open-counts": dialog_is("ImportDialog"),
    "update-counts": dialog_is("UpdateDialog"),
    "use-probable": dialog_is("ImportDialog"),
    "automatic-step": lambda user: user.project.run.step is None,
    "estimate-over-time": lambda user: user.project.parameters["beta"].knots,
    "fit": lambda user: user.window.pages.key == "fit" and user.result(FIT),
    "hold-disease-periods": lambda user: user.project.values["gamma"] < 0.5,
    "hold-parameter": lambda user: not user.project.parameters["beta"].fit,
    "drop-memory": lambda user: not user.project.model.fractional,
    "plain-totals": lambda user: "order cases = 1" in user.project.model.equations,
    "longer-run": lambda user: user.project.run.until == 77,  # ten weekly totals end on day 63
    "use-closer-fit": lambda user: user.window.pages.key == "fit" and user.result(FIT),
    "use-negative-binomial": lambda user: user.project.fit.dispersion_in_use,
    "use-new-counts": lambda user: user.project.data[0].series.kind == "new",
    "use-season-model": lambda user: has_season_model(user.project),
    "widen-bound": lambda user: user.project.parameters["beta"].max == 3.5,
}
SUBJECTS = {"hold-parameter": "beta", "widen-bound": "beta", "change-kind": "cases", "edit-values": "cases"}


@pytest.mark.parametrize("action", sorted(ACTIONS))
def test_every_action_has_its_effect(user, tmp_path, action):
    user.file = table(tmp_path / "counts.csv", [10 * week**2 for week in range(1, 11)])
    (tmp_path / "a.fracepi").write_text(PROJECT, "utf-8")
    opened = engine.load(tmp_path / "a.fracepi")
    needs_memory = action in ("drop-memory", "plain-totals")
    user.window.document.open(with_memory(opened, "fractional") if needs_memory else opened, None)
    user.go("regions")
    assert not EFFECTS[action](user)
    user.window.steps.carry_out(action, SUBJECTS.get(action, ""))
    user.settle()
    if popup := QApplication.activePopupWidget():
        popup.close()
        user.settle()
    assert EFFECTS[action](user)


def test_no_action_fails_on_an_empty_project(user):
    user.press(user.window.welcome.questions["empty"])
    empty = user.project
    for action in sorted(ACTIONS - {"longer-run", "use-negative-binomial"}):
        user.window.steps.carry_out(action, "")
        user.settle()
        for dialog in user.all_in_view(QDialog):
            dialog.reject()
        assert user.page.answer.text and user.project == empty, action
        assert QApplication.activePopupWidget() is None, action


def test_the_button_beside_a_spoiled_fit_mends_it_and_fits_again(user, tmp_path):
    user.open(with_parameter(LINE, "a", min=0.1, max=1.5), tmp_path)
    page = user.fit()
    assert page.spoilers.button.text() == "Widen the bound of a"
    user.press(page.spoilers.button)
    assert user.project.values["a"] == pytest.approx(2) and user.result(FIT) and not page.spoilers.isVisible()


def test_discarded_notifications_are_left_out_on_request(user, tmp_path):
    rows = (f"{sunday(week)},{verdict}" for week in range(8) for verdict in (10, 10, 5))  # 5 is SINAN's "discarded"
    (tmp_path / "list.csv").write_text("\n".join(["DT_SIN_PRI,CLASSI_FIN", *rows, ""]), "utf-8")
    user.import_counts(tmp_path / "list.csv")
    assert sum(user.project.data[0].series.values) == 24 and "discarded" in user.warnings
    user.window.steps.carry_out("use-probable")
    user.settle()
    user.press(user.dialog.use)
    assert sum(user.project.data[0].series.values) == 16 and "discarded" not in user.warnings
