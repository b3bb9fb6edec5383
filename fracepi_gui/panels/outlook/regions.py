"""The project fitted to every region of its file."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QImage, QPixmap
from PySide6.QtWidgets import QFormLayout, QLabel, QLineEdit, QPushButton, QSizePolicy, QWidget

from engine.cancel import Watch
from engine.messages import Message
from engine.project.document import Project
from engine.regions.journal import Region, regions_sheet
from engine.regions.splitting import Splitter, population_parameter
from engine.results.sheet import Column
from fracepi_gui.export.headless import describe, write_png
from fracepi_gui.panels.inference.base import InferenceDialog
from fracepi_gui.shell.files import Files
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import Job, JobPool, LatestOnlyQueue
from fracepi_gui.widgets import dialogs
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.labels import Notice
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.widgets.sheet_view import SheetView
from fracepi_gui.wording.headings import heading
from fracepi_gui.wording.language import current_language


class RegionsDialog(InferenceDialog):
    def __init__(self, parent: QWidget, document: Document, pool: JobPool, files: Files) -> None:
        super().__init__(parent, document, pool, files)
        self._paths: dict[str, Path | None] = dict.fromkeys(("file", "populations", "folder"))
        self._reads, self._pictures = LatestOnlyQueue(pool), LatestOnlyQueue(pool)
        self.pickers = {key: QPushButton(autoDefault=False) for key in self._paths}
        self.by, self.parameter = Choice(), Choice({name: name for name in document.project.parameters})
        self.parameter.show_value(population_parameter(document.project))
        self.heading_field = QLineEdit(placeholderText=self.tr("automatic"))
        self.rows, self.picture, self.remarks = (
            SheetView(),
            QLabel(alignment=Qt.AlignmentFlag.AlignCenter),
            Notice(warning=True),
        )
        self._arrange()
        for key, button in self.pickers.items():
            button.clicked.connect(partial(self._pick, key))
        for changed in (self.by.chosen, self.parameter.chosen, self.heading_field.textChanged):
            changed.connect(self.clear)
        self.rows.selectionModel().currentRowChanged.connect(self._show_region)
        about = self.tr(
            "The model is fitted to each region, from its own first case. A figure for each goes into the folder. If "
            "you stop, a run into the same folder goes on from there."
        )
        self.introduce(self.tr("Many regions"), about, self.tr("Fit every region"))
        self._read_columns()

    def _arrange(self) -> None:
        form = QFormLayout(rowWrapPolicy=QFormLayout.RowWrapPolicy.WrapAllRows)
        add_row(form, self.tr("File of counts"), self.pickers["file"])
        add_row(form, self.tr("Regions are in the column"), self.by)
        add_row(
            form,
            self.tr("Table of populations"),
            self.pickers["populations"],
            self.tr("Such as IBGE's, by name, abbreviation or code."),
        )
        add_row(form, self.tr("Its column or year"), self.heading_field)
        add_row(form, self.tr("The population is the parameter"), self.parameter)
        add_row(form, self.tr("Folder for the figures"), self.pickers["folder"])
        self.choices.addLayout(form)
        self.picture.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.right.insertWidget(0, self.rows, 4)
        self.right.insertWidget(1, self.picture, 5)
        self.right.setStretch(self.right.count() - 1, 2)
        self.below.insertWidget(0, self.remarks)
        for unused in (self.canvas, self.legend, self.export_curves, self.export_png):
            unused.hide()

    def clear(self) -> None:
        super().clear()
        self._pictures.clear()
        self.picture.clear()
        self.remarks.show_text("")
        for key, path in self._paths.items():
            name = (
                self.fontMetrics().elidedText(path.name, Qt.TextElideMode.ElideMiddle, 240)
                if path
                else self.tr("Choose…")
            )
            self.pickers[key].setText(name.replace("&", "&&"))

    def show_table(self, columns: Sequence[Column]) -> None:
        self.rows.show_columns(columns)

    def _pick(self, key: str) -> None:
        if key == "folder":
            path = dialogs.folder_to_use(self, self.tr("Folder for the figures"), self.files.folder)
        else:
            path = dialogs.file_to_open(self, self.tr("Choose a table"), self.files.folder, dialogs.table_kinds())
        if path:
            self._paths[key] = path
            self.clear()
            if key == "file":
                self._read_columns()

    def _read_columns(self) -> None:
        def show(splitter: Splitter) -> None:
            self._paths["file"] = splitter.file
            self.by.offer({name: name for name in [splitter.column, *splitter.columns]})
            self.by.show_value(splitter.column)
            self.clear()
            self.run.setEnabled(True)

        self.run.setEnabled(False)
        work = partial(Splitter, self.document.project, self._paths["file"], None)
        self._reads.submit(Job(lambda job: work(job.watch), show, self.fail, title=self.tr("Reading…")))

    def start_or_cancel(self) -> None:
        if self._paths["folder"] is None:
            self._pick("folder")
        if self._paths["folder"]:
            super().start_or_cancel()

    def work(self) -> Callable[[Watch], Any]:
        chosen = {
            "column": self.by.value,
            "parameter": self.parameter.value,
            "population_column": self.heading_field.text().strip() or None,
        }
        return partial(_run, self.document.project, {**self._paths, **chosen})

    def present(self, result: tuple[list[Region], list[Message]]) -> None:
        regions, warnings = result
        done = self.tr("Fitted {count} of {total} regions. Click a heading to sort, or a row for its figure.")
        verdict = done.format(count=sum(bool(region.estimates) for region in regions), total=len(regions))
        self.show_results(regions_sheet(regions, self.document.project.timeline.dated, heading), warnings, verdict)
        self.rows.selectRow(0)

    def _show_region(self, index: QModelIndex) -> None:
        if not index.isValid() or (folder := self._paths["folder"]) is None:
            return
        *_, picture, remarks = self.rows.sheet.rows[index.row()]
        room, ratio = self.picture.size() * self.devicePixelRatio(), self.devicePixelRatio()

        def load(_: Job) -> QImage:
            image = QImage(str(folder / str(picture))) if picture else QImage()
            image.setDevicePixelRatio(ratio)
            return (
                image
                if image.isNull()
                else image.scaled(room, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation)
            )

        self.remarks.show_text(str(remarks))
        self._pictures.submit(Job(load, lambda image: self.picture.setPixmap(QPixmap.fromImage(image)), self.fail))

    def done(self, result: int) -> None:
        self._reads.clear()
        self._pictures.clear()
        super().done(result)


def _run(project: Project, options: dict[str, Any], watch: Watch) -> tuple[list[Region], list[Message]]:
    from engine.regions.batch import Batch, run_batch

    draw, words = partial(write_png, language=current_language()), partial(describe, language=current_language())
    return run_batch(project, Batch(draw=draw, describe=words, **options), watch)
