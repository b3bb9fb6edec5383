"""Keeping the current fit under a name, and going back to one."""

from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QListWidget, QListWidgetItem, QPushButton, QVBoxLayout, QWidget

from engine.messages import InputError
from engine.project.document import KeptFit
from engine.project.kept_fits import has_other_data, has_other_model, restored, with_kept_fit, without_kept_fit
from fracepi_gui.state.document import Document
from fracepi_gui.state.fitting import Fitting
from fracepi_gui.widgets.labels import Notice
from fracepi_gui.wording.text import error_text, show_number, tooltip, variant_names


class KeptFits(QWidget):
    def __init__(self, document: Document, fitting: Fitting) -> None:
        super().__init__()
        self._document, self._fitting = document, fitting
        self._shown: tuple[object, ...] = ()
        self.name, self.names, self.problem = QLineEdit(maxLength=60), QListWidget(), Notice()
        self.keep, self.restore = QPushButton(), QPushButton(self.tr("Restore"))
        self.remove = QPushButton(self.tr("Remove"))
        self.name.setAccessibleName(self.tr("Name of the fit"))
        self.names.setFixedHeight(96)
        self.names.setAccessibleName(self.tr("Kept fits"))
        self.keep.setToolTip(
            tooltip(self.tr("Stores the model and its values under this name, to draw, compare or go back to."))
        )
        layout, keeping, buttons = QVBoxLayout(self), QHBoxLayout(), QHBoxLayout()
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(keeping)
        layout.addWidget(self.names)
        layout.addLayout(buttons)
        layout.addWidget(self.problem)
        for row, widgets in ((keeping, (self.name, self.keep)), (buttons, (self.restore, self.remove))):
            for widget in widgets:
                row.addWidget(widget)
        self.keep.clicked.connect(self._keep)
        self.restore.clicked.connect(self._restore)
        self.remove.clicked.connect(self._remove)
        document.changed.connect(self._refresh)
        fitting.changed.connect(self._refresh)

    @property
    def _chosen(self) -> KeptFit:
        return self._document.project.fits[self.names.currentRow()]

    def _keep(self) -> None:
        project, result = self._document.project, self._fitting.result
        name, loss = (
            self.name.text().strip() or self.name.placeholderText(),
            result.loss if result and self._fitting.settled else None,
        )
        self._document.edit(with_kept_fit(project, name, project, loss), self.tr("keep the fit"))
        self.name.clear()

    def _restore(self) -> None:
        try:
            self._document.edit(restored(self._document.project, self._chosen), self.tr("restore a fit"))
        except InputError as error:
            self.problem.show_text(error_text(error))

    def _remove(self) -> None:
        self._document.edit(without_kept_fit(self._document.project, self._chosen.name), self.tr("remove a fit"))

    def _refresh(self) -> None:
        project = self._document.project
        self.name.setPlaceholderText(variant_names()[project.model.memory])
        self.keep.setText(self.tr("Keep this fit") if self._fitting.settled else self.tr("Keep these values"))
        self.keep.setEnabled(not self._fitting.running)
        for part in (self.names, self.restore, self.remove):
            part.setVisible(bool(project.fits))
        if (basis := (project.fits, project.data, project.tables, project.model)) != self._shown:
            self._shown = basis
            self.problem.show_text("")
            self.names.clear()
            for fit in project.fits:
                made = self.tr("Fitted by FracEpi {version}, with seed {seed}")
                item = QListWidgetItem(self._describe(fit), self.names)
                item.setToolTip(tooltip(made.format(version=fit.version, seed=fit.fit.seed)) * (fit.loss is not None))
            self.names.setCurrentRow(len(project.fits) - 1)

    def _describe(self, fit: KeptFit) -> str:
        project, text = self._document.project, self.tr("{name}: error {loss}")
        if fit.loss is None:
            return fit.name
        if has_other_data(project, fit):
            text = self.tr("{name}: stale, the data have changed")
        elif has_other_model(project, fit):
            text = self.tr("{name}: stale, the model has changed")
        return text.format(name=fit.name, loss=show_number(fit.loss))
