"""The window's commands, their menus and their keys."""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

from PySide6.QtCore import QCoreApplication, QObject, Signal
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QFrame, QMainWindow, QMenu, QMenuBar, QMessageBox, QWidget

from engine import __version__
from fracepi_gui.pages.common.result_card import ResultCard
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.pages.registry import PAGES
from fracepi_gui.shell.counts import CountsFiles
from fracepi_gui.shell.files import ProjectFiles
from fracepi_gui.shell.page_stack import PageStack
from fracepi_gui.state import preferences
from fracepi_gui.widgets import dialogs
from fracepi_gui.widgets.theme import icon, use_theme
from fracepi_gui.wording.language import LANGUAGES

Key = QKeySequence.StandardKey
Part = TypeVar("Part", bound=QWidget)


class Menus(QObject):
    """Everything that can be done from the menu bar or by a shortcut."""

    language_chosen = Signal(str)
    start_chosen = Signal()

    def __init__(
        self, window: QMainWindow, workspace: Workspace, pages: PageStack, files: ProjectFiles, counts: CountsFiles
    ) -> None:
        super().__init__(window)
        self._window = window
        self._workspace = workspace
        self._pages = pages
        self._icons: dict[QAction, str] = {}
        step = workspace.step
        stack = workspace.document.undo_stack

        self.start = self._new(self.tr("&New, recent and examples…"), self.start_chosen.emit, Key.New)
        self.open_counts = self._new(self.tr("Open &counts…"), partial(self._open_counts, counts), "Ctrl+I")
        self.paste_counts = self._new(self.tr("&Paste counts"), partial(self._paste_counts, counts), Key.Paste)
        self.update_counts = self._new(self.tr("&Update from a newer file…"), counts.update_counts, "Ctrl+R")
        self.open = self._new(self.tr("&Open project…"), files.choose_project, Key.Open)
        self.save = self._new(self.tr("&Save"), files.save, Key.Save, "save")
        self.save_as = self._new(self.tr("Save &as…"), partial(files.save, elsewhere=True), "Ctrl+Shift+S")
        self.export_figure = self._new(self.tr("Export the &figure…"), self._export_figure, "Ctrl+Shift+E")
        self.export_table = self._new(self.tr("&Export the table…"), self._export_table, "Ctrl+E")
        self.export_bulletin = self._new(self.tr("Export the &bulletin…"), step("export-bulletin"), "Ctrl+P")
        self.export_editable = self._new(self.tr("Export the bulletin for &Word…"), step("export-bulletin", "docx"))
        self.undo = self._dress(stack.createUndoAction(self, self.tr("&Undo")), Key.Undo, "undo")
        self.redo = self._dress(stack.createRedoAction(self, self.tr("&Redo")), Key.Redo, "redo")
        self.fit = self._new(self.tr("&Fit"), step("fit"), "F5")
        self.cancel_fit = self._new(self.tr("&Cancel the fit"), workspace.fits.cancel, "Esc")
        self.log_scale = self._new(self.tr("Switch the &log scale"), self._switch_log_scale, "Ctrl+L")
        self.see_everything = self._new(self.tr("See &everything"), self._see_everything, "Ctrl+0")
        self.pages = {
            entry.key: self._new(
                QCoreApplication.translate("sidebar", entry.title), step("show-page", entry.key), f"Ctrl+{number}"
            )
            for number, entry in enumerate(PAGES, 1)
        }
        self.pages["situation"].setShortcuts([QKeySequence("Ctrl+1"), QKeySequence("F6")])
        self._make_menus(window.menuBar())
        self.follow_theme()

        workspace.document.changed.connect(self._enable)
        workspace.fits.changed.connect(self._enable)
        pages.turned.connect(self._enable)
        self._enable()

    def follow_theme(self) -> None:
        """Draws the icons in the theme's colours."""
        for action, name in self._icons.items():
            action.setIcon(icon(name))

    def _new(self, text: str, act: Callable[[], object], keys: Key | str = "", picture: str = "") -> QAction:
        action = QAction(text, self)
        action.triggered.connect(lambda: act())
        return self._dress(action, keys, picture)

    def _dress(self, action: QAction, keys: Key | str, picture: str) -> QAction:
        action.setShortcuts([QKeySequence(keys)] if isinstance(keys, str) else QKeySequence.keyBindings(keys))
        if picture:
            self._icons[action] = picture
        return action

    def _make_menus(self, bar: QMenuBar) -> None:
        file = bar.addMenu(self.tr("&File"))
        for group in (
            [self.start, self.open_counts, self.update_counts, self.open],
            [self.save, self.save_as],
            [self.export_figure, self.export_table, self.export_bulletin, self.export_editable],
        ):
            file.addActions(group)
            file.addSeparator()
        file.addAction(self._new(self.tr("&Quit"), self._window.close, "Ctrl+Q"))

        bar.addMenu(self.tr("&Edit")).addActions([self.undo, self.redo, self.paste_counts])

        view = bar.addMenu(self.tr("&View"))
        for group in (list(self.pages.values()), [self.log_scale, self.see_everything]):
            view.addActions(group)
            view.addSeparator()
        self.languages = view.addMenu(self.tr("L&anguage"))
        self._add_options(self.languages, "language", LANGUAGES, self.language_chosen.emit)
        themes = {"light": self.tr("Light"), "dark": self.tr("Dark")}
        self._add_options(view.addMenu(self.tr("&Theme")), "theme", themes, _set_theme)

        rt = self._new(self.tr("&Rt from the counts"), lambda: self._pages.turn_to("situation").tabs.open("rt"), "F7")
        bar.addMenu(self.tr("&Run")).addActions([self.fit, self.cancel_fit, rt])

        this_page = self._new(self.tr("About this &page"), self._explain_page, "F1")
        manual = self._new(self.tr("&Manual"), self._workspace.step("show-manual"))
        glossary = self._new(self.tr("&Glossary"), self._workspace.step("show-manual", "glossary"))
        about = self._new(self.tr("&About FracEpi"), self._about)
        bar.addMenu(self.tr("&Help")).addActions([this_page, manual, glossary, about])

    def _add_options(self, menu: QMenu, key: str, options: dict[str, str], use: Callable[[str], object]) -> None:
        group = QActionGroup(menu)
        for value, text in {"": self.tr("As the system"), **options}.items():
            action = self._new(text, partial(use, value))
            action.setCheckable(True)
            action.setChecked(value == preferences.recall(key))
            menu.addAction(group.addAction(action))

    def _enable(self) -> None:
        project = self._workspace.document.project
        is_fitting = self._workspace.fits.running
        is_open = bool(self._pages.key)  # the example behind the first screen is not the user's project
        self.update_counts.setEnabled(any(data.recipe and data.recipe.file for data in project.data))
        for export in (self.export_bulletin, self.export_editable):
            export.setEnabled(is_open and bool(project.data or project.model.equations.strip()))
        self.save.setEnabled(is_open)
        self.save_as.setEnabled(is_open)
        self.fit.setEnabled(is_open and not is_fitting)
        self.cancel_fit.setEnabled(is_fitting)
        self.languages.setEnabled(not is_fitting)  # the window is made anew, which would end the fit

    def _open_counts(self, counts: CountsFiles) -> None:
        if self._pages.isVisible():
            counts.choose_counts()
        else:  # from the welcome screen
            counts.choose_for_new_project()

    def _paste_counts(self, counts: CountsFiles) -> None:
        counts.paste_counts(afresh=not self._pages.isVisible())

    def _in_view(self, kind: type[Part]) -> list[Part]:
        return [part for part in self._pages.findChildren(kind) if part.isVisible()]

    def _cards_in_view(self) -> list[Any]:
        """Those of figures and of maps."""
        return [part for part in self._in_view(QFrame) if hasattr(part, "export_figure")]

    def _export_figure(self) -> None:
        if cards := self._cards_in_view():
            cards[0].export_figure()
        else:
            self._workspace.exporter.remarked.emit(self.tr("There is no figure in view to export."))

    def _export_table(self) -> None:
        owners = [part for part in self._in_view(QWidget) if hasattr(part, "export_table")]
        owners = [part for part in owners if not isinstance(part, ResultCard) or part.has_table]
        if owners:
            owners[0].export_table()
        else:
            self._workspace.exporter.remarked.emit(self.tr("There is no table in view to export."))

    def _switch_log_scale(self) -> None:
        for card in self._in_view(ResultCard):
            if card.log_scale.isVisible():
                card.log_scale.click()

    def _see_everything(self) -> None:
        for card in self._cards_in_view():
            card.see_everything.click()

    def _explain_page(self) -> None:
        self._workspace.carry_out("show-manual", self._pages.key if self._pages.isVisible() else "")

    def _about(self) -> None:
        text = self.tr(
            "FracEpi {version}\n\nEpidemic models with classical, fractional or delayed memory. "
            "It works offline: your data never leave this computer.\n\nFree software under the MIT licence."
        )
        dialogs.tell(self._window, self.tr("About FracEpi"), text.format(version=__version__), QMessageBox.Icon.NoIcon)


def _set_theme(theme: str) -> None:
    preferences.remember("theme", theme)
    use_theme(theme)
