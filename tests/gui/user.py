"""What a person does at the window. Only the system's file chooser and modal questions are stood in for."""

from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QDialog, QFileDialog, QMessageBox, QScrollArea

import engine
from fracepi_gui.editors.parameters.panel import ParameterPanel
from fracepi_gui.pages.common.result_card import ResultCard
from fracepi_gui.shell.window import MainWindow
from fracepi_gui.widgets import dialogs
from fracepi_gui.widgets.caveats import Caveats
from fracepi_gui.wording.text import message_text

PATIENCE = 120_000  # ms; the first run on a machine compiles the kernels
LEFT = Qt.MouseButton.LeftButton
_MOST_TAB_STOPS = 120
_QUIET_ROUNDS = 4  # of the event loop: one shows a new widget, and the next lay it out


class User:
    """Starts at the welcome screen, with the first example behind it."""

    def __init__(self, qtbot, monkeypatch):
        self.qtbot = qtbot
        self.answer = dialogs.Button.Discard  # to a question about unsaved work
        self.questions = []
        self.option = 0  # among those that a question offers
        self.file = ""  # that the file chooser returns
        self.kind = ""
        self.clicks = 0
        monkeypatch.setattr(dialogs, "ask", lambda _parent, _title, text, _buttons: self._answer(text))
        monkeypatch.setattr(dialogs, "choose", lambda *_: self.option)
        for chooser in ("getOpenFileName", "getSaveFileName"):
            monkeypatch.setattr(QFileDialog, chooser, lambda *_, **__: (str(self.file), self.kind))
        monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_, **__: (self._files(), self.kind))
        monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(self.file))
        self.window = MainWindow()
        self.window.resize(1366, 740)
        with qtbot.waitActive(self.window):
            self.window.show()
            self.window.activateWindow()
        self.settle()

    def _files(self):
        return list(map(str, self.file if isinstance(self.file, list) else [self.file]))

    def _answer(self, question):
        self.questions.append(question)
        return self.answer

    # What is seen

    @property
    def project(self):
        return self.window.document.project

    @property
    def page(self):
        return self.window.pages.currentWidget()

    @property
    def tabs(self):
        """The keys of the tabs that the page offers."""
        tabs = getattr(self.page, "tabs", None)
        if tabs is None or not tabs.isVisible():
            return []
        return [key for index, key in enumerate(tabs._makers) if tabs.isTabVisible(index)]

    @property
    def dialog(self):
        return self.all_in_view(QDialog)[-1]

    def all_in_view(self, kind):
        return [part for part in self.window.findChildren(kind) if part.isVisible()]

    @property
    def card(self):
        return self.all_in_view(ResultCard)[0]

    @property
    def marks(self):
        """The marks of the figure in view, by key. The first of those that share one stands for them."""
        return {mark.key: mark for mark in reversed(self.card.canvas.figure.shown)}

    @property
    def labels(self):
        return [mark.label for mark in self.card.canvas.figure.shown if mark.label]

    @property
    def sliders(self):
        (panel,) = self.all_in_view(ParameterPanel)
        return panel

    @property
    def warnings(self):
        """Every warning or error of the page, folded or not, as one text."""
        shown = self.all_in_view(Caveats)
        return " ".join(text for each in shown for text in (each.text, *map(message_text, each.warnings[1:])))

    def result(self, analysis):
        return self.window.store.fresh(analysis)

    def message(self):
        (box,) = self.all_in_view(QMessageBox)
        box.accept()
        return box.text()

    # Waiting

    def wait(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE)

    def settle(self):
        """Until no job is left, nor any that the end of another would start, and new widgets have their places."""
        quiet_rounds = 0
        while quiet_rounds < _QUIET_ROUNDS:
            QApplication.processEvents()
            quiet_rounds += 1
            if not self.window.pool.idle:
                self.wait(lambda: self.window.pool.idle)
                quiet_rounds = 0

    # The mouse

    def click(self, widget, spot=None):
        """Scrolls to it, and clicks through its window, so that whatever covers it would take the click."""
        QApplication.processEvents()
        assert widget.isEnabled() and widget.isVisible()
        spot = spot or QPoint(8, widget.height() // 2)
        for area in widget.window().findChildren(QScrollArea):
            if area.widget().isAncestorOf(widget):
                area.ensureVisible(*widget.mapTo(area.widget(), spot).toTuple())
        top = widget.window()
        place = widget.mapTo(top, spot)
        under = top.childAt(place)
        assert under is widget or widget.isAncestorOf(under), f"{under} covers {widget}"
        self.clicks += 1
        QTest.mouseClick(top.windowHandle(), LEFT, pos=place, delay=0)

    def press(self, button):
        self.click(button)
        self.settle()

    def turn_tab(self, tabs, index):
        assert tabs.isTabVisible(index)
        self.click(tabs.tabBar(), tabs.tabBar().tabRect(index).center())
        assert tabs.currentIndex() == index
        self.settle()

    def go(self, page, tab=None):
        """To a page, which it returns, or to one of its tabs, whose content it returns."""
        if self.window.sidebar.isVisible():
            self.click(self.window.sidebar.buttons[page])
        else:
            self.window.commands.pages[page].trigger()
        self.settle()
        assert self.window.pages.key == page
        if tab is None:
            return self.page
        tabs = self.page.tabs
        self.turn_tab(tabs, list(tabs._makers).index(tab))
        return tabs.content(tab)

    def pick(self, choice, text):
        index = choice.findText(text)
        assert index >= 0 and choice.isVisible(), [choice.itemText(each) for each in range(choice.count())]
        choice.setCurrentIndex(index)
        choice.activated.emit(index)

    # The keyboard

    def enter(self, field, text):
        assert field.isVisible()
        field.selectAll()
        self.qtbot.keyClicks(field, text)
        self.qtbot.keyClick(field, Qt.Key.Key_Return)

    def keys(self, *shortcuts):
        """Presses each, such as "Ctrl+S" or "Space", wherever the keyboard's focus is."""
        for shortcut in shortcuts:
            front = self._front()
            QTest.keySequence(front.windowHandle(), QKeySequence(shortcut))
            QApplication.processEvents()

    def type(self, text):
        for character in text:
            front = self._front()
            QTest.keyClick(front.windowHandle(), character)

    def tab_to(self, widget):
        """Returns the stops on the way."""
        stops = []
        while (stop := self._front().focusWidget()) is not widget:
            assert len(stops) < _MOST_TAB_STOPS, f"Tab does not reach {widget}"
            stops.append(stop)
            self.keys("Tab")
        return stops

    def _front(self):
        """With no window manager, nothing else gives the keyboard back to a window whose dialog has closed."""
        if popup := QApplication.activePopupWidget():
            return popup
        front = QApplication.activeModalWidget() or self.window
        if QApplication.activeWindow() is not front:
            front.activateWindow()
            self.wait(lambda: QApplication.activeWindow() is front)
        return front

    # Whole steps

    def choose_from_menu(self, button, entry, *, by_mouse):
        """A button's menu runs an event loop of its own, so the choice is made from within that."""
        menu = button.menu()
        (action,) = (action for action in menu.actions() if action.text().startswith(entry))

        def choose():
            try:
                assert menu.isVisible()
                if by_mouse:
                    QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())
                    return
                for _ in menu.actions():
                    if menu.activeAction() is not action:
                        self.keys("Down")
                self.keys("Return")
            finally:
                menu.close()

        opened = menu.aboutToShow.connect(lambda: QTimer.singleShot(0, menu, choose))
        if by_mouse:
            self.click(button)
        else:
            self.keys("Space")
        self.settle()
        menu.disconnect(opened)

    def with_file(self, action, path):
        assert action.isEnabled()
        self.file = path
        if isinstance(action, QAbstractButton):
            action.click()
        else:
            action.trigger()
        self.settle()

    def export(self, entry, path):
        """By that entry of the Export menu of the figure in view."""
        assert self.card.export.isEnabled()
        (action,) = (action for action in self.card.export.menu().actions() if action.text().startswith(entry))
        self.with_file(action, path)

    def export_figure(self, path):
        self.with_file(self.window.commands.export_figure, path)
        self.press(self.dialog.save)

    def start_import(self, path):
        """From the welcome screen this begins a project, and from a page it brings counts to the open one."""
        self.with_file(self.window.commands.open_counts, path)
        return self.dialog

    def import_counts(self, path):
        self.press(self.start_import(path).use)
        return self.page

    def confirm(self):
        dialog = self.dialog
        self.press(dialog.ok)
        assert dialog not in self.all_in_view(QDialog), dialog.error.text()

    def open(self, project, folder):
        engine.save(project, folder / "case.fracepi")
        self.with_file(self.window.commands.open, folder / "case.fracepi")

    def edit(self, project):
        self.window.document.edit(project, "")
        self.settle()

    def undo(self):
        self.window.commands.undo.trigger()
        self.settle()

    def fit(self):
        self.go("fit", "fit")
        self.press(self.page.estimates.button)
        return self.page

    def write_model(self, text):
        self.go("model").model.editor.setPlainText(text)
        self.settle()

    def leave(self):
        self.answer = dialogs.Button.Discard
        self.window.close()
        self.wait(lambda: not self.window.isVisible())
        self.window.deleteLater()
