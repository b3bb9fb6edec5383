"""What the main window exports. Each waits for results that still lag behind the project."""

from functools import partial

from PySide6.QtCore import QObject

from engine.scenarios.report import Outcomes
from engine.scenarios.sheets import curves_sheet, outcomes_sheet
from fracepi_gui.export.tables import estimates_sheet, measures_sheet
from fracepi_gui.panels.plot import PlotPanel
from fracepi_gui.plot.outlook import one_scenario_each
from fracepi_gui.shell.files import Files
from fracepi_gui.state import tasks
from fracepi_gui.state.analysing import Analysing
from fracepi_gui.state.document import Document
from fracepi_gui.state.fitting import Fitting
from fracepi_gui.state.jobs import Job, JobPool, LatestOnlyQueue
from fracepi_gui.state.profiling import Profiling
from fracepi_gui.state.projecting import Projecting
from fracepi_gui.state.solving import Solving
from fracepi_gui.wording.headings import heading, measure_label


class Exporting(QObject):
    def __init__(
        self,
        document: Document,
        pool: JobPool,
        files: Files,
        plot: PlotPanel,
        solving: Solving,
        analysing: Analysing,
        fitting: Fitting,
        profiling: Profiling,
        projecting: Projecting,
    ) -> None:
        super().__init__(document)
        self._document, self._files, self._plot, self._reports = document, files, plot, LatestOnlyQueue(pool)
        self._solving, self._analysing, self._projecting = solving, analysing, projecting
        self._fitting, self._profiling = fitting, profiling

    def figure(self) -> None:
        def with_scenarios(_: Outcomes) -> None:
            figure = self._plot.figure_in_view()
            self._files.export_figure(figure, one_scenario_each(figure))

        if self._projecting.on_show:
            self._projecting.when_current(with_scenarios)
        else:
            self._analysing.when_current(lambda: self._files.export_figure(self._plot.figure_in_view()))

    def curves(self) -> None:
        ending, export = self.tr("curves"), self._files.export_table
        if self._projecting.on_show:
            self._projecting.when_current(lambda found: export(ending, lambda _: curves_sheet(found, heading)))
        else:
            self._solving.when_current(lambda curves: export(ending, partial(tasks.curve_columns, curves)))

    def estimates(self) -> None:
        project, profiles = self._document.project, self._profiling.profiles
        intervals = (
            {name: each.interval for name, each in profiles.by_name.items()}
            if profiles and self._fitting.current
            else {}
        )
        self._files.export_table(self.tr("estimates"), lambda _: estimates_sheet(project, intervals))

    def measures(self) -> None:
        ending, export = self.tr("measures"), self._files.export_table
        self._solving.when_current(lambda curves: export(ending, lambda _: measures_sheet(curves.main.metrics)))

    def scenarios(self) -> None:
        def export(found: Outcomes) -> None:
            label = partial(measure_label, project=found.project)
            self._files.export_table(self.tr("scenarios"), lambda _: outcomes_sheet(found, heading, label))

        self._projecting.when_current(export)

    def report(self) -> None:
        files, project, title = self._files, self._document.project, self.tr("Write a report")
        if not (path := files.ask_path(title, f"_{self.tr('report')}.pdf", self.tr("PDF documents (*.pdf)"))):
            return

        def work(job: Job) -> None:
            from engine.store.analysis import Runner
            from fracepi_gui.bulletin.contents import write_report

            write_report(Runner(project), path, job.watch)

        saved = self.tr("Saved {path}").format(path=path)
        failed = partial(files.explain, self.tr("The report was not written"))
        self._reports.submit(
            Job(work, lambda _: files.remarked.emit(saved), failed, title=self.tr("Writing the report…"))
        )
