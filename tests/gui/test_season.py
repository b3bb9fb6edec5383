"""The default model follows the counts, and gives way to the user."""

from dataclasses import replace

import pytest

from engine.project.library import with_template
from engine.project.surveying import with_disease, with_surveillance
from engine.store.analyses import FIT
from engine.surveillance.disease import disease_called
from tests.gui.cases import rising_counts
from tests.support import library
from tests.weeks import table


@pytest.fixture
def watching(user, tmp_path):
    user.import_counts(rising_counts(tmp_path / "a.csv", 12))
    return user


def set_population(user, people):
    """Returns before the model can have followed."""
    user.window.document.edit(with_surveillance(user.project, population=people), "")


def test_new_counts_get_a_fitted_model_with_nothing_to_undo(watching):
    assert watching.result(FIT).project == watching.project and "beta" in watching.project.parameters
    assert not watching.window.commands.undo.isEnabled()


def test_one_undo_takes_back_an_edit_and_the_refit_that_followed(watching):
    before = watching.project
    set_population(watching, 900_000)
    watching.settle()
    after = watching.project
    assert after.values["N"] == 900_000 and watching.result(FIT)
    watching.undo()
    assert watching.project == before and not watching.window.commands.undo.isEnabled()
    watching.window.commands.redo.trigger()
    watching.settle()
    assert watching.project == after


def test_an_edit_that_is_undone_at_once_is_not_followed(watching):
    before = watching.project
    set_population(watching, 900_000)
    watching.undo()
    assert watching.project == before and watching.window.commands.redo.isEnabled()


def test_another_edit_meanwhile_is_kept_and_undone_apart(watching):
    set_population(watching, 900_000)
    watching.edit(replace(watching.project, title="Mine"))
    assert (watching.project.title, watching.project.values["N"]) == ("Mine", 900_000)
    watching.undo()
    assert watching.project.title == "Mine"


def test_a_value_that_the_user_changes_meanwhile_stays(watching):
    set_population(watching, 900_000)
    mine = watching.project.with_values({"gamma": 0.123})
    watching.edit(mine)
    assert watching.project == mine


def test_a_value_that_the_user_changes_survives_edits_that_leave_the_counts_alone(watching):
    watching.edit(watching.project.with_values({"gamma": 0.123}))
    watching.edit(replace(watching.project, title="Mine"))
    assert watching.project.values["gamma"] == 0.123


@pytest.mark.parametrize("is_chosen_first", [True, False])
def test_a_model_that_the_user_chose_stays_until_the_seasons_is_asked_for(watching, is_chosen_first):
    if not is_chosen_first:
        set_population(watching, 800_000)
    watching.edit(with_template(watching.project, library("sir"))[0])
    mine = watching.project
    set_population(watching, 900_000)
    watching.settle()
    assert (watching.project.model, watching.project.parameters) == (mine.model, mine.parameters)
    watching.press(watching.go("situation", "season").use)
    assert watching.project.model != mine.model and watching.project.values["N"] == 900_000
    watching.undo()
    assert watching.project.model == mine.model


def test_edited_equations_stay_even_if_these_counts_were_fitted_before(watching):
    watching.go("model")
    set_population(watching, 900_000)
    watching.settle()
    watching.undo()
    text = watching.project.model.equations + "\nhalf = I / 2\n"
    watching.write_model(text)
    set_population(watching, 900_000)
    watching.settle()
    assert (watching.project.model.equations, watching.project.values["N"]) == (text, 900_000)


def test_counts_that_allow_no_model_say_so_when_one_is_asked_for(user, tmp_path):
    user.import_counts(table(tmp_path / "a.csv", [3, 8], "week,dengue cases"))
    user.edit(with_disease(user.project, disease_called("dengue")))
    assert not user.project.model.equations
    page = user.go("scenarios")
    assert list(page.invitation.buttons) == ["Choose a model…"] and "too few counts" in page.answer.detail.text()
    user.window.steps.carry_out("use-season-model")
    user.settle()
    assert "too few counts" in user.message()
