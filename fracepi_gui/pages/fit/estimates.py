"""The button that fits, and the estimates with their intervals."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtWidgets import QProgressBar, QPushButton

from engine.cancel import Cancelled
from engine.losses import LOSSES
from engine.project.document import owner_of
from engine.store.analyses import CURVES, FIT, INTERVALS
from fracepi_gui.export.tables import estimates_sheet, measures_sheet
from fracepi_gui.pages.common.result_card import ResultCard, Sheet, ready
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.widgets.fields import commit_typing
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.layout import column
from fracepi_gui.widgets.table import ReadingTable
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.text import engine_text, error_text, meaning_of, show_number


class EstimatesView(View):
    """Starts or cancels a fit, and lists what the latest one found."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._fits = workspace.fits
        self.button = QPushButton()
        self.button.setMinimumHeight(30)
        self.bar = QProgressBar(maximum=100)
        self.problem = Notice()
        self.state = Paragraph(quiet=True)
        self.table = ReadingTable()
        self.find_intervals = QPushButton(self.tr("Find 95% intervals"))
        self.setLayout(column(self.button, self.bar, self.problem, self.table, self.state, self.find_intervals))

        self.button.clicked.connect(self._start_or_cancel)
        self.find_intervals.clicked.connect(partial(self.store.run, INTERVALS, None))
        self._fits.changed.connect(self.refresh_if_shown)

    def offer_exports(self, card: ResultCard) -> None:
        """Adds the estimates and the measures of fit to a card's Export menu."""
        card.offer_table(self.tr("Estimates (CSV)…"), self.tr("estimates"), self._estimates_sheet)
        card.offer_table(self.tr("Measures of fit (CSV)…"), self.tr("measures"), self._measures_sheet)

    def refresh(self) -> None:
        fits = self._fits
        self.button.setText(
            self.tr("Cancel and keep the best") if fits.running else self.tr("Fit the ticked parameters")
        )
        set_role(self.button, "" if fits.running else "primary")
        self.bar.setVisible(fits.running)
        self.bar.setValue(round(100 * fits.progress.fraction) if fits.progress else 0)
        failure = self.store.error(INTERVALS)
        is_fault = failure is not None and not isinstance(failure, Cancelled)
        self.problem.show_text(error_text(failure) if failure and is_fault else fits.problem)
        self.find_intervals.setVisible(bool(fits.settled) and isinstance(failure, Cancelled))
        self.state.show_text(self._describe())
        self.table.setEnabled(fits.running or self.store.fresh(FIT) is not None)
        if self.has_changed("table", fits.progress, fits.running, self.store.latest(FIT), self.store.latest(INTERVALS)):
            self._show_table()

    def _start_or_cancel(self) -> None:
        if self._fits.running:
            self._fits.cancel()
        elif commit_typing(self.window()):
            self._fits.start()

    def _show_table(self) -> None:
        values = self._values()
        intervals = {} if self._fits.running else self._intervals()
        headings = [(self.tr("Parameter"), ""), (self.tr("Estimate"), "")]
        rows = [[name, show_number(value, 3)] for name, value in values.items()]
        if intervals:
            meaning = self.tr("The values that fit about as well, if the model is right.")
            headings.append((self.tr("95% interval"), meaning))
            for cells in rows:
                cells.append(self._interval_text(*intervals.get(cells[0], (None, None))))
        self.table.show_rows([])
        self.table.set_columns(headings)
        self.table.show_rows(rows)
        self.table.explain_rows([meaning_of(self.project, name) for name in values])

    def _values(self) -> dict[str, float]:
        """Without the levels of what is estimated over time, which are in the plot."""
        result = self.store.latest(FIT)
        values: Mapping[str, float] = {}
        if self._fits.progress:
            values = self._fits.progress.parameters
        elif result and not self._fits.running:
            values = {name: result.parameters[name] for name in result.fitted}
        return {name: value for name, value in values.items() if owner_of(name) == name}

    def _intervals(self) -> dict[str, tuple[float | None, float | None]]:
        """Those of the latest fit, and never those of an earlier one."""
        profiles = self.store.fresh(INTERVALS) if self.store.fresh(FIT) else self.store.latest(INTERVALS)
        return {name: profile.interval for name, profile in profiles.by_name.items()} if profiles else {}

    def _interval_text(self, lower: float | None, upper: float | None) -> str:
        if lower is not None and upper is not None:
            return f"{show_number(lower, 3)} – {show_number(upper, 3)}"
        if lower is not None:
            return self.tr("above {value}").format(value=show_number(lower, 3))
        if upper is not None:
            return self.tr("below {value}").format(value=show_number(upper, 3))
        return self.tr("not settled")

    def _describe(self) -> str:
        fits = self._fits
        result = self.store.latest(FIT)
        measure = engine_text(LOSSES[self.project.fit.loss].measure)
        if fits.progress:
            text = self.tr("Best error so far ({measure}): {loss}")
            return text.format(measure=measure, loss=show_number(fits.progress.loss))
        if fits.running:
            return self.tr("Starting…")
        if result is None:
            return self.tr("Tick “fit” beside each slider whose value the counts should decide.")
        if self.store.fresh(FIT) is None:
            return self.tr("Out of date: the project has changed since this fit.")
        if self.store.is_running(INTERVALS):
            return self.tr("Finding the intervals…")
        text = self.tr("Error ({measure}): {loss}")
        if result.stopped:
            text = self.tr("Stopped early. Error ({measure}): {loss}")
        return text.format(measure=measure, loss=show_number(result.loss))

    def _estimates_sheet(self) -> Sheet:
        return ready(estimates_sheet(self.project, self._intervals() if self.store.fresh(FIT) else {}))

    def _measures_sheet(self) -> Sheet | None:
        curves = self.store.fresh(CURVES)
        return ready(measures_sheet(curves.main.metrics)) if curves else None
