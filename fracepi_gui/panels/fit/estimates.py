"""A fit's estimates, and their intervals."""

from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QVBoxLayout, QWidget

from engine.project.document import owner_of
from fracepi_gui.panels.fit.profiles_dialog import ProfilesDialog
from fracepi_gui.state.fitting import Fitting
from fracepi_gui.state.profiling import Profiling
from fracepi_gui.widgets.labels import Notice
from fracepi_gui.widgets.table import ReadingTable
from fracepi_gui.wording.text import bullets, show_number


class Estimates(QWidget):
    def __init__(self, fitting: Fitting, profiling: Profiling) -> None:
        super().__init__()
        self._fitting, self._profiling = fitting, profiling
        self.table, self.bar = ReadingTable([]), QProgressBar(maximum=100)
        self.start, self.show_profiles = QPushButton(), QPushButton(self.tr("Show the profiles…"))
        self.problem, self.warnings = Notice(), Notice(warning=True)
        layout, buttons = QVBoxLayout(self), QHBoxLayout()
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.table)
        layout.addLayout(buttons)
        buttons.addWidget(self.start)
        buttons.addWidget(self.show_profiles)
        for widget in (self.bar, self.problem, self.warnings):
            layout.addWidget(widget)
        self.start.clicked.connect(lambda: profiling.cancel() if profiling.running else profiling.start())
        self.show_profiles.clicked.connect(self._open_profiles)
        profiling.changed.connect(self.refresh)

    def refresh(self) -> None:
        fitting, profiling, profiles = self._fitting, self._profiling, self._profiling.profiles
        values = fitting.progress.parameters if fitting.progress else {}
        if fitting.result and not fitting.running:
            values = {name: fitting.result.parameters[name] for name in fitting.result.fitted}
        values = {name: value for name, value in values.items() if owner_of(name) == name}  # levels are in the plot
        columns = [(self.tr("Parameter"), ""), (self.tr("Estimate"), "")]
        rows = [[name, show_number(value, 3 if profiles else 5)] for name, value in values.items()]
        if profiles:
            meaning = self.tr("The values that fit about as well, if the model is right. ? is an end without a limit.")
            columns.append((self.tr("95% interval"), meaning))
            for row in rows:
                ends = profiles.by_name[row[0]].interval if row[0] in profiles.by_name else ()
                row.append(" – ".join("?" if end is None else show_number(end, 3) for end in ends))
        if len(columns) != self.table.columnCount():
            self.table.set_columns(columns)
        self.table.show_rows(rows)
        self.table.setEnabled(fitting.running or fitting.current)
        self.start.setText(self.tr("Cancel") if profiling.running else self.tr("Find 95% intervals"))
        self.start.setVisible(profiling.running or (fitting.settled and not profiles))
        self.show_profiles.setVisible(bool(profiles) and fitting.current)
        self.bar.setVisible(profiling.running)
        self.bar.setValue(round(100 * profiling.fraction))
        self.problem.show_text(profiling.problem)
        self.warnings.show_text(bullets(profiles.warnings if profiles and fitting.current else ()))

    def _open_profiles(self) -> None:
        if profiles := self._profiling.profiles:
            ProfilesDialog(self.window(), profiles).open()
