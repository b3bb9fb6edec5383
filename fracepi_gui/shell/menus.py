"""The menus and the toolbar."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QMessageBox

from engine import __version__
from fracepi_gui.panels.outlook.forecast import ForecastDialog
from fracepi_gui.panels.outlook.regions import RegionsDialog
from fracepi_gui.panels.outlook.rt import RtDialog
from fracepi_gui.shell.help import HelpDialog
from fracepi_gui.state import preferences
from fracepi_gui.widgets import dialogs
from fracepi_gui.widgets.theme import icon, use_theme
from fracepi_gui.wording.language import LANGUAGES

if TYPE_CHECKING:
    from fracepi_gui.shell.window import MainWindow

Key = QKeySequence.StandardKey


class Actions(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window, files, stack = window, window.files, window.document.undo_stack
        self._icons: dict[QAction, str] = {}
        self.open_counts = self._new(self.tr("Open &counts…"), files.choose_counts, "Ctrl+I", "counts")
        self.paste_counts = self._new(self.tr("&Paste counts"), files.paste_counts, Key.Paste)
        self.update_counts = self._new(self.tr("&Update from a newer file…"), files.update_counts, "Ctrl+R")
        self.open = self._new(self.tr("&Open project…"), files.choose_project, Key.Open, "open")
        self.save = self._new(self.tr("&Save"), files.save, Key.Save, "save")
        self.save_as = self._new(self.tr("Save &as…"), partial(files.save, elsewhere=True), "Ctrl+Shift+S")
        exporting, opening = window.exporting, window.open_dialog
        self.export_csv = self._new(self.tr("&Export CSV…"), exporting.curves, "Ctrl+E", "table")
        self.export_png = self._new(self.tr("Export the &figure…"), exporting.figure, "Ctrl+Shift+E", "figure")
        self.export_estimates = self._new(self.tr("&Estimates…"), exporting.estimates)
        self.export_measures = self._new(self.tr("&Measures of fit…"), exporting.measures)
        self.export_scenarios = self._new(self.tr("&Scenarios…"), exporting.scenarios)
        self.report = self._new(self.tr("&Report…"), exporting.report, "Ctrl+P", "report")
        self.situation = self._new(self.tr("&Situation and forecast…"), window.open_situation, "F6", "forecast")
        self.situation.setIconText(self.tr("Situation"))
        self.forecast = self._new(self.tr("F&orecast with my model…"), partial(opening, ForecastDialog))
        self.rt = self._new(self.tr("&Rt from the counts…"), partial(opening, RtDialog), "F7")
        self.regions = self._new(self.tr("&Many regions…"), partial(opening, RegionsDialog))
        self.undo = self._dress(stack.createUndoAction(self, self.tr("&Undo")), Key.Undo, "undo")
        self.redo = self._dress(stack.createRedoAction(self, self.tr("&Redo")), Key.Redo, "redo")
        self.undo.setIconText(self.tr("Undo"))
        self.redo.setIconText(self.tr("Redo"))
        self.fit = self._new(self.tr("&Fit"), window.start_fit, "F5", "fit")
        self.cancel_fit = self._new(self.tr("&Cancel the fit"), window.fitting.cancel, "Esc")
        self._make_menus()
        self._make_toolbar()
        self.follow_theme()
        window.solving.changed.connect(self._enable)
        window.document.changed.connect(self._enable)
        window.fitting.changed.connect(self._enable)
        self._enable()

    def follow_theme(self) -> None:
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

    def _make_menus(self) -> None:
        window, bar = self._window, self._window.menuBar()
        file = bar.addMenu(self.tr("&File"))
        file.addAction(self._new(self.tr("&New, recent and examples…"), window.welcome, Key.New))
        file.addActions([self.open_counts, self.update_counts, self.open])
        for group in ([self.save, self.save_as], [self.export_png, self.report, self.export_csv]):
            file.addSeparator()
            file.addActions(group)
        tables = file.addMenu(self.tr("Export another &table"))
        tables.addActions([self.export_estimates, self.export_measures, self.export_scenarios])
        file.addSeparator()
        file.addAction(self._new(self.tr("&Quit"), window.close, "Ctrl+Q"))
        bar.addMenu(self.tr("&Edit")).addActions([self.undo, self.redo, self.paste_counts])
        view = bar.addMenu(self.tr("&View"))
        for index in range(window.steps.count()):
            view.addAction(
                self._new(window.steps.tabText(index), partial(window.show_step, index), f"Ctrl+{index + 1}")
            )
        view.addSeparator()
        view.addAction(self._new(self.tr("Switch the &log scale"), window.plot.log_scale.click, "Ctrl+L"))
        view.addAction(self._new(self.tr("Reset &zoom"), window.plot.canvas.reset_zoom, "Ctrl+0"))
        view.addSeparator()
        self.languages = view.addMenu(self.tr("L&anguage"))
        self._add_options(self.languages, "language", LANGUAGES, window.language_chosen.emit)
        themes = {"light": self.tr("Light"), "dark": self.tr("Dark")}
        self._add_options(view.addMenu(self.tr("&Theme")), "theme", themes, self._set_theme)
        bar.addMenu(self.tr("&Run")).addActions(
            [self.situation, self.fit, self.cancel_fit, self.forecast, self.rt, self.regions]
        )
        guide = self._new(self.tr("A &first analysis"), lambda: HelpDialog(window).open(), "F1")
        bar.addMenu(self.tr("&Help")).addActions([guide, self._new(self.tr("&About FracEpi"), self._about)])

    def _make_toolbar(self) -> None:
        bar = self._window.addToolBar(self.tr("Toolbar"))
        bar.setMovable(False)
        bar.toggleViewAction().setVisible(False)
        bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        for group in ([self.open_counts, self.open, self.save], [self.undo, self.redo], [self.situation, self.fit]):
            bar.addActions(group)
            bar.addSeparator()
        bar.addActions([self.export_png, self.export_csv, self.report])

    def _add_options(self, menu: QMenu, key: str, options: dict[str, str], use: Callable[[str], object]) -> None:
        group = QActionGroup(menu)
        for value, text in {"": self.tr("As the system"), **options}.items():
            action = self._new(text, partial(use, value))
            action.setCheckable(True)
            action.setChecked(value == preferences.recall(key))
            menu.addAction(group.addAction(action))

    def _set_theme(self, theme: str) -> None:
        preferences.remember("theme", theme)
        use_theme(theme)

    def _enable(self) -> None:
        solving, running = self._window.solving, self._window.fitting.running
        project, tables = (
            self._window.document.project,
            (self.export_estimates, self.export_measures, self.export_scenarios),
        )
        for action in (self.export_csv, self.export_png, self.report, *tables):
            action.setEnabled(solving.curves is not None and solving.error is None)
        self.update_counts.setEnabled(any(data.recipe for data in project.data))
        for action in (self.situation, self.rt):
            action.setEnabled(bool(project.data))
        for action in (self.forecast, self.regions):
            action.setEnabled(bool(project.fit.targets))
        self.fit.setEnabled(not running)
        self.languages.setEnabled(not running)  # the window is made anew, which would end the fit
        self.cancel_fit.setEnabled(running)

    def _about(self) -> None:
        text = self.tr(
            "FracEpi {version}\n\nEpidemic models with classical, fractional or delayed memory. "
            "It works offline: your data never leave this computer.\n\nFree software under the MIT licence."
        )
        dialogs.tell(self._window, self.tr("About FracEpi"), text.format(version=__version__), QMessageBox.Icon.NoIcon)
