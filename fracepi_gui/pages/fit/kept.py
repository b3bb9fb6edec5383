"""Keeping the current fit under a name, and going back to one."""

from PySide6.QtWidgets import QLineEdit, QListWidget, QListWidgetItem, QPushButton

from engine.messages import InputError
from engine.project.document import KeptFit
from engine.project.kept_fits import has_other_data, has_other_model, restored, with_kept_fit, without_kept_fit
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.layout import column, row
from fracepi_gui.wording.text import error_text, show_number, tooltip, variant_names


class KeptFits(View):
    """The fits that the project keeps, to draw, compare or go back to."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._fits = workspace.fits
        self.name = QLineEdit(maxLength=60)
        self.names = QListWidget()
        self.problem = Notice()
        self.keep = QPushButton()
        self.restore = QPushButton(self.tr("Restore"))
        self.remove = QPushButton(self.tr("Remove"))
        self.name.setAccessibleName(self.tr("Name of the fit"))
        self.names.setFixedHeight(96)
        self.names.setAccessibleName(self.tr("Kept fits"))
        self.keep.setToolTip(
            tooltip(self.tr("Stores the model and its values under this name, to draw, compare or go back to."))
        )
        title = Paragraph(self.tr("Kept fits"), bold=True)
        keeping = row(self.name, self.keep, stretch=self.name)
        self.setLayout(column(title, keeping, self.names, row(self.restore, self.remove), self.problem, spacing=5))
        self.keep.clicked.connect(self._keep)
        self.restore.clicked.connect(self._restore)
        self.remove.clicked.connect(self._remove)

    @property
    def _chosen(self) -> KeptFit:
        return self.project.fits[self.names.currentRow()]

    def _keep(self) -> None:
        result = self._fits.settled
        name = self.name.text().strip() or self.name.placeholderText()
        kept = with_kept_fit(self.project, name, self.project, result.loss if result else None)
        self.document.edit(kept, self.tr("keep the fit"))
        self.name.clear()

    def _restore(self) -> None:
        try:
            self.document.edit(restored(self.project, self._chosen), self.tr("restore a fit"))
        except InputError as error:
            self.problem.show_text(error_text(error))

    def _remove(self) -> None:
        self.document.edit(without_kept_fit(self.project, self._chosen.name), self.tr("remove a fit"))

    def refresh(self) -> None:
        project = self.project
        self.name.setPlaceholderText(variant_names()[project.model.memory])
        self.keep.setText(self.tr("Keep this fit") if self._fits.settled else self.tr("Keep these values"))
        self.keep.setEnabled(not self._fits.running)
        for part in (self.names, self.restore, self.remove):
            part.setVisible(bool(project.fits))
        if self.has_changed("fits", project.fits, project.data, project.tables, project.model):
            self.problem.show_text("")
            self.names.clear()
            for fit in project.fits:
                made = self.tr("Fitted by FracEpi {version}, with seed {seed}")
                item = QListWidgetItem(self._describe(fit), self.names)
                if fit.loss is not None:
                    item.setToolTip(tooltip(made.format(version=fit.version, seed=fit.fit.seed)))
            self.names.setCurrentRow(len(project.fits) - 1)

    def _describe(self, fit: KeptFit) -> str:
        project = self.project
        text = self.tr("{name}: error {loss}")
        if fit.loss is None:
            return fit.name
        if has_other_data(project, fit):
            text = self.tr("{name}: stale, the data have changed")
        elif has_other_model(project, fit):
            text = self.tr("{name}: stale, the model has changed")
        return text.format(name=fit.name, loss=show_number(fit.loss))
