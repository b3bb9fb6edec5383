"""The menus and their keys."""

import pytest
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDialog

from engine.store.analyses import FIT
from fracepi_gui.pages.registry import PAGES
from fracepi_gui.widgets.dialogs import Button
from tests.gui.cases import LINE


def with_keys(user):
    return [action for action in user.window.commands.findChildren(QAction) if not action.shortcut().isEmpty()]


def test_no_two_commands_share_a_key(user):
    keys = [key.toString() for action in with_keys(user) for key in action.shortcuts()]
    assert len(keys) == len(set(keys)) > 20


def test_each_page_has_its_key_and_the_sidebar_its_arrows(user):
    user.press(user.window.welcome.questions["empty"])
    for number, page in enumerate(PAGES, 1):
        user.keys(f"Ctrl+{number}")
        assert user.window.pages.key == page.key and user.window.sidebar.buttons[page.key].isChecked()
    user.tab_to(user.window.sidebar.buttons[PAGES[-1].key])
    user.keys("Up")
    assert user.window.pages.key == PAGES[-2].key


def test_the_first_screen_has_nothing_to_save_fit_or_export(user):
    commands = user.window.commands
    on_a_project = commands.save, commands.save_as, commands.fit, commands.export_bulletin
    assert not any(action.isEnabled() for action in on_a_project)
    user.go("model")
    assert all(action.isEnabled() for action in on_a_project)


@pytest.mark.parametrize("has_counts", [False, True])
def test_every_command_can_be_given_and_backed_out_of(user, tmp_path, has_counts):
    if has_counts:
        user.open(LINE, tmp_path)
    else:
        user.press(user.window.welcome.questions["empty"])
    user.file = ""
    before = user.project
    for action in with_keys(user):
        if action.text() == "&Quit":
            continue
        action.trigger()
        user.settle()
        for dialog in user.all_in_view(QDialog):
            dialog.reject()
        assert (user.project.model, user.project.data) == (before.model, before.data), action.text()
        assert not user.page.isVisible() or user.page.answer.text, action.text()


def test_an_export_with_nothing_in_view_says_so(user, tmp_path):
    user.open(LINE, tmp_path)
    user.fit()
    for page, tab, keys, words in (
        ("model", "parameters", "Ctrl+Shift+E", "no figure"),
        ("fit", "profiles", "Ctrl+E", "no table"),
    ):
        user.go(page, tab)
        user.keys(keys)
        assert words in user.window.status.text.whole_text


def test_a_slow_result_is_asked_about_like_an_edit_and_saved_with_the_project(user, tmp_path):
    user.open(LINE, tmp_path)
    user.go("comparison")
    assert user.project == LINE and user.window.isWindowModified()
    user.fit()
    user.answer = Button.Save
    user.with_file(user.window.commands.open, tmp_path / "case.fracepi")
    assert len(user.questions) == 1 and user.result(FIT) and not user.window.isWindowModified()
