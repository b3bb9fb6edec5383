"""The project's model fitted to every region of its file."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPixmap
from PySide6.QtWidgets import QFormLayout, QLabel, QLineEdit, QPushButton, QSizePolicy

from engine.answers.answer import Answer
from engine.cancel import Watch
from engine.messages import Message, note
from engine.project.document import Project
from engine.regions.journal import RegionFits, regions_sheet
from engine.regions.splitting import Splitter, population_parameter
from engine.store.analyses import REGION_FITS
from engine.store.analysis import Frontend, Options
from fracepi_gui.pages.common.analysis_view import AnalysisView
from fracepi_gui.pages.common.names import parameter_choices
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.plot.figure import Figure
from fracepi_gui.state import preferences
from fracepi_gui.state.jobs import Job, LatestOnlyQueue
from fracepi_gui.widgets import dialogs
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.labels import Notice
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.widgets.sheet_view import Rows, SheetView

if TYPE_CHECKING:
    from pandas import DataFrame

_PATHS = ("file", "populations", "folder")


class RegionFitsView(AnalysisView[RegionFits]):
    """A row for each region with its estimates, and the figure of the one that is chosen."""

    def __init__(self, workspace: Workspace) -> None:
        about = self.tr(
            "The model is fitted to each region, from its own first case. A figure for each goes into the folder. If "
            "you stop, a run into the same folder goes on from there."
        )
        super().__init__(workspace, REGION_FITS, about, self.tr("Fit every region"))
        self._paths: dict[str, Path | None] = dict.fromkeys(_PATHS)
        self._run_folder: Path | None = None  # of the latest run, whatever has been chosen since
        self._reads = LatestOnlyQueue(workspace.pool)
        self._checks = LatestOnlyQueue(workspace.pool)
        self._pictures = LatestOnlyQueue(workspace.pool)
        self.pickers = {key: QPushButton() for key in _PATHS}
        self.by = Choice()
        self.parameter = Choice()
        self.heading_field = QLineEdit(placeholderText=self.tr("automatic"))
        self.export = QPushButton(self.tr("Export the table…"))
        self.rows = SheetView()
        self.picture = QLabel(alignment=Qt.AlignmentFlag.AlignCenter)
        self.remarks = Notice(warning=True)
        self._lay_out()

        for key, button in self.pickers.items():
            button.clicked.connect(partial(self._pick, key))
        for changed in (self.by.chosen, self.parameter.chosen, self.heading_field.textEdited):
            changed.connect(self.choose)
        self.document.replaced.connect(self._checks.clear)
        self.export.clicked.connect(self.export_table)
        self.rows.chosen.connect(self._show_region)

    def _lay_out(self) -> None:
        form = QFormLayout(rowWrapPolicy=QFormLayout.RowWrapPolicy.WrapAllRows)
        form.setVerticalSpacing(2)
        add_row(form, self.tr("File of counts"), self.pickers["file"])
        add_row(form, self.tr("Regions are in the column"), self.by)
        meaning = self.tr("Such as IBGE's, by name, abbreviation or code.")
        add_row(form, self.tr("Table of populations"), self.pickers["populations"], meaning)
        add_row(form, self.tr("Its column or year"), self.heading_field)
        add_row(form, self.tr("The population is the parameter"), self.parameter)
        add_row(form, self.tr("Folder for the figures"), self.pickers["folder"])
        self.choices.addLayout(form)
        self.choices.addWidget(self.export)
        self.card.hide()
        self.picture.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.results.insertWidget(1, self.rows, 4)
        self.results.insertWidget(2, self.picture, 5)
        self.results.insertWidget(3, self.remarks)

    def options(self) -> Options:
        return {
            **self._paths,
            "column": self.by.value,
            "parameter": self.parameter.value,
            "population_column": self.heading_field.text().strip() or None,
        }

    def restore(self, options: Options) -> None:
        self._paths = {key: options.get(key) for key in _PATHS}
        self.heading_field.setText(options.get("population_column") or "")
        self.parameter.show_value(options.get("parameter") or population_parameter(self.project))
        self.by.offer({options["column"]: options["column"]} if options else {})
        self._name_paths()
        if not options:
            self._read_columns()

    def show_choices(self) -> None:
        chosen = self.parameter.value
        self.parameter.offer(parameter_choices(self.project, self.project.parameters))
        self.parameter.show_value(chosen if chosen in self.project.parameters else population_parameter(self.project))
        self._name_paths()
        self.export.setVisible(self.store.fresh(REGION_FITS, self.chosen) is not None)

    def start(self) -> None:
        is_resumed = self.store.partial(REGION_FITS) is not None and self.chosen == self.options()
        if self._paths["populations"] or is_resumed:
            self._start_in_folder()
            return
        work = partial(_lacks_populations, self.project, self.options(), self.store.frontend)
        self._checks.submit(
            Job(lambda job: work(job.watch), self._start_if_agreed, self.fail, title=self.tr("Reading…"))
        )

    def _start_if_agreed(self, lacks_populations: bool) -> None:
        if lacks_populations:
            question = self.tr(
                "The regions have no populations. Each one's would be estimated from its counts, which say little "
                "about it, so the other estimates would be poor too."
            )
            options = [self.tr("Choose a table of populations…"), self.tr("Fit without them")]
            answer = dialogs.choose(self, self.tr("Fit every region"), question, options)
            if answer == 0:
                self._pick("populations")
            if answer is None or (answer == 0 and not self._paths["populations"]):
                return
        self._start_in_folder()

    def _start_in_folder(self) -> None:
        if self._paths["folder"] is None:
            self._pick("folder")
        if self._paths["folder"]:
            self._run_folder = self._paths["folder"]
            super().start()

    def shown_as(self) -> tuple[object, ...]:
        return (self._so_far(),)

    def _so_far(self) -> RegionFits | None:
        so_far = self.store.partial(REGION_FITS)
        return so_far if so_far and self.store.can_make_sheets() else None

    def refresh(self) -> None:
        super().refresh()
        if so_far := self.store.partial(REGION_FITS):
            sentence = self.answer_to(so_far).sentence
            self.answer.show_answer(Answer(None, sentence, tuple(so_far.warnings[:1])), self.tr("Incomplete"))
            self.answer.show()

    def answer_to(self, result: RegionFits) -> Answer:
        fitted = sum(bool(region.estimates) for region in result.regions)
        sentence = note("regions-fitted", count=fitted, total=len(result.regions))
        return Answer(None, sentence, (note("regions-fitted.advice"),))

    def figure_of(self, result: RegionFits) -> Figure:
        return Figure()

    def sheet_of(self, result: RegionFits) -> "DataFrame":
        return regions_sheet(result.regions, self.project.timeline.dated, self.heading)

    def warnings_of(self, result: RegionFits) -> Sequence[Message]:
        return result.warnings

    def show_table(self, sheet: "DataFrame | None") -> None:
        """The regions of a run that is under way, or was stopped, take the place of the last result."""
        so_far = self._so_far()
        self.rows.show_rows(Rows(self.sheet_of(so_far) if so_far else sheet))
        keys = self.rows.sheet.keys
        if self.rows.key not in keys:
            self.rows.choose(keys[0] if keys else "")
        self._show_region(self.rows.key)
        for part in (self.rows, self.picture):
            part.setEnabled(so_far is not None or not self.state)

    def export_table(self) -> None:
        """Writes the table as a CSV file."""
        if result := self.store.fresh(REGION_FITS, self.chosen):
            self.workspace.exporter.export_table(self.tr("regions"), lambda _: self.sheet_of(result))

    def _name_paths(self) -> None:
        for key, path in self._paths.items():
            name = path.name if path else self.tr("Choose…")
            if key == "populations" and path is None and self.project.regions.populations:
                name = self.project.regions.populations.source
            name = self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideMiddle, 220)
            self.pickers[key].setText(name.replace("&", "&&"))

    def _pick(self, key: str) -> None:
        if key == "folder":
            path = dialogs.folder_to_use(self, self.tr("Folder for the figures"), preferences.last_folder())
        else:
            path = dialogs.file_to_open(
                self, self.tr("Choose a table"), preferences.last_folder(), dialogs.table_kinds()
            )
        if path is None:
            return
        self._paths[key] = path
        self._name_paths()
        self.choose()
        if key == "file":
            self._read_columns()

    def _read_columns(self) -> None:
        work = partial(Splitter, self.project, self._paths["file"], None)
        job = Job(lambda job: work(job.watch), self._offer_columns, self.fail, title=self.tr("Reading…"))
        self._reads.submit(job)

    def _offer_columns(self, splitter: Splitter) -> None:
        self._paths["file"] = splitter.file
        self.by.offer({name: name for name in [splitter.column, *splitter.columns]})
        self.by.show_value(splitter.column)
        self._name_paths()
        self.choose()

    def _show_region(self, name: str) -> None:
        so_far = self.store.partial(REGION_FITS)
        fits = so_far or self.store.latest(REGION_FITS)
        folder = self._run_folder if so_far else self.store.results.options(REGION_FITS).get("folder")
        region = next((each for each in fits.regions if each.name == name), None) if fits else None
        if not self.has_changed("region", region):
            return
        self._pictures.clear()
        self.picture.clear()
        self.remarks.show_text(region.remarks if region else "")
        if region and region.picture and folder:
            path = folder / Path(region.picture).name
            self._pictures.submit(Job(lambda _: QImage(str(path)), self._show_picture, self.fail))

    def _show_picture(self, image: QImage) -> None:
        if image.isNull():
            self.picture.setText(self.tr("Its figure is no longer in the folder."))
            return
        ratio = self.devicePixelRatio()
        mode = Qt.TransformationMode.SmoothTransformation
        picture = QPixmap.fromImage(image.scaled(self.picture.size() * ratio, Qt.AspectRatioMode.KeepAspectRatio, mode))
        picture.setDevicePixelRatio(ratio)
        self.picture.setPixmap(picture)


def _lacks_populations(project: Project, options: Options, frontend: Frontend, watch: Watch) -> bool:
    """Whether the model has a population, and neither the project, the file nor a remembered table would give it."""
    from engine.regions.sizing import Sizing  # on the worker, with SciPy

    name = options["parameter"] or population_parameter(project)
    if name is None:
        return False
    if project.parameter(name).fit:
        return True
    splitter = Splitter(project, options["file"], options["column"], watch)
    sizing = Sizing(project, name)
    remarks = sizing.find_populations(splitter, splitter.regions(), (None, None), frontend.populations(), watch)
    return any(remark.code == "one-population" for remark in remarks)
