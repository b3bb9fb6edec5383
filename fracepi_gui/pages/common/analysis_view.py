"""One analysis with choices of its own: those on the left, and on the right its answer, figure and table."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Generic

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QProgressBar, QPushButton, QVBoxLayout

from engine.answers.answer import Answer
from engine.cancel import Cancelled
from engine.messages import Message
from engine.project.kept_fits import with_kept_fit
from engine.store.analysis import Analysis, Options, Result
from fracepi_gui.pages.common.result_card import ResultCard, Sheet, ready
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.plot.figure import Figure
from fracepi_gui.state.store import Wants
from fracepi_gui.widgets.answer import AnswerView
from fracepi_gui.widgets.fields import commit_typing
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import card, column, holder, row, scrolling
from fracepi_gui.widgets.table import ReadingTable
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.headings import heading

if TYPE_CHECKING:
    from pandas import DataFrame

    from engine.comparison.refitting import Fitted

translate = QCoreApplication.translate

_SIDE_WIDTH = 290
_MOST_ROWS = 6  # of the table, beyond which it scrolls


class AnalysisView(View, Generic[Result]):
    """Shows the latest result of one analysis, marked if it is stale, and the button that runs or cancels it."""

    def __init__(
        self, workspace: Workspace, analysis: Analysis[Result], about: str, action: str, *, by_itself: bool = False
    ) -> None:
        """`about` explains the analysis and `action` names its button. One that runs `by_itself` needs no press."""
        super().__init__(workspace)
        self.analysis = analysis
        self.answer = AnswerView(small=True)
        self.card = ResultCard(workspace)
        self.table = ReadingTable(most_rows=_MOST_ROWS)
        self.caveats = self.new_caveats()
        self.choices = QVBoxLayout()
        self.run = QPushButton(action)
        self.bar = QProgressBar(maximum=100)
        self.keep = QPushButton(translate("pages", "Keep these fits in the project"))
        self.keep.hide()
        self._action = action
        self._runs_by_itself = by_itself
        self.chosen: Options | None = None  # None until the choices are known, and then while they are those held
        self._is_restored = False
        self._own_error: Exception | None = None
        set_role(self.run, "primary")

        side = column(Paragraph(about, quiet=True), self.choices, self.run, self.bar, self.keep)
        self.side = card(scrolling(holder(side)))
        self.side.setFixedWidth(_SIDE_WIDTH)
        self.results = column(self.answer, self.card, self.table, self.caveats, stretch=self.card)
        self.setLayout(row(self.side, self.results, stretch=self.results, spacing=10))

        self.card.offer_table(translate("pages", "Table (CSV)…"), translate("pages", "table"), self._sheet)
        self.run.clicked.connect(self._run_or_cancel)
        self.keep.clicked.connect(self._keep_fits)
        self.document.replaced.connect(self._forget_choices)
        workspace.pool.changed.connect(self._show_progress)

    @property
    def state(self) -> str:
        """The mark beside its result, if that no longer holds for the project and the choices."""
        return self.state_of(self.analysis, self.chosen)

    def options(self) -> Options:
        """The choices as its controls have them."""
        return {}

    def show_choices(self) -> None:
        """Brings its controls up to date with the project."""

    def restore(self, options: Options) -> None:
        """Sets its controls to the options of a saved result. They are empty where there is none."""

    def answer_to(self, result: Result) -> Answer | None:
        """What the result says, in a sentence."""
        return None

    def figure_of(self, result: Result) -> Figure:
        """The result drawn."""
        raise NotImplementedError

    def idle_figure(self) -> Figure:
        """What is drawn before there is a result."""
        return Figure()

    def sheet_of(self, result: Result) -> "DataFrame | None":
        """The result as a table, on screen and in a CSV file."""
        raise NotImplementedError

    def warnings_of(self, result: Result) -> Sequence[Message]:
        """What is to be said against the result."""
        return ()

    def fits_of(self, result: Result) -> "Mapping[str, Fitted]":
        """The fits in it that can be kept in the project, by name."""
        return {}

    def shown_as(self) -> tuple[object, ...]:
        """The settings that change how a result is drawn, and not the result."""
        return ()

    def show_table(self, sheet: "DataFrame | None") -> None:
        """Fills the table under the figure."""
        self.table.show_sheet(sheet)

    def heading(self, key: str) -> str:
        """One of the standard headings of a table."""
        return heading(key, self.project)

    def choose(self, *_: object) -> None:
        """Takes the options from the controls, after the user has changed one."""
        self.chosen = self.options()
        self._own_error = None
        self.store.update()

    def fail(self, error: Exception) -> None:
        """Shows why a job of its own failed, such as reading a file for its choices, until the next choice."""
        self._own_error = error
        self.refresh_if_shown()

    def offer_to_run(self, *_: object) -> None:
        """Makes the button ready for a choice that is being typed, and is taken when it is pressed."""
        if not self.store.is_running(self.analysis):
            self._show_button(has_fresh_result=False)

    def wants(self) -> Wants:
        self._prepare_choices()
        return {self.analysis: self.chosen} if self._runs_by_itself else {}

    def refresh(self) -> None:
        self._prepare_choices()
        result = self.store.latest(self.analysis)
        state = self.state
        error = self.store.error(self.analysis) or self._own_error
        self._show_button(has_fresh_result=result is not None and not state)
        if error and not isinstance(error, Cancelled):
            self.caveats.show_error(error)
        else:
            self.caveats.show_warnings(() if result is None else self.warnings_of(result))
        if result is None:
            self._show_nothing()
        elif self.store.can_make_sheets() and self.has_changed("result", result, state, *self.shown_as()):
            self._show_result(result, state)

    def _prepare_choices(self) -> None:
        self.show_choices()
        if not self._is_restored:
            self._is_restored = True
            self.restore(self.store.results.options(self.analysis))
            self.chosen = self.options() if self.store.latest(self.analysis) is None else None

    def _forget_choices(self) -> None:
        self._own_error = None
        self._is_restored = False

    def _show_nothing(self) -> None:
        if self.has_changed("result", self.project.data, self.project.fit, *self.shown_as()):
            self.answer.hide()
            self.keep.hide()
            self.show_table(None)
            self.card.reset_zoom()
            self.card.show_figure(self.idle_figure())

    def _show_result(self, result: Result, state: str) -> None:
        answer = self.answer_to(result)
        self.answer.setVisible(answer is not None)
        if answer:
            self.answer.show_answer(answer, state)
        self.show_table(self.sheet_of(result))
        self.table.setEnabled(not state)
        self.keep.setVisible(bool(self.fits_of(result)))
        self.keep.setEnabled(not state)
        self.card.reset_zoom()
        self.card.show_figure(self.figure_of(result), stale=bool(state))

    def _show_button(self, has_fresh_result: bool) -> None:
        is_running = self.store.is_running(self.analysis)
        idle_text = translate("pages", "Up to date") if has_fresh_result else self._action
        self.run.setText(translate("pages", "Cancel") if is_running else idle_text)
        self.run.setEnabled(is_running or not has_fresh_result)
        self.run.setVisible(is_running or not (has_fresh_result and self._runs_by_itself))
        set_role(self.run, "" if is_running else "primary")
        self.bar.setVisible(is_running)

    def _show_progress(self) -> None:
        if self.bar.isVisible():
            self.bar.setValue(round(100 * (self.store.fraction(self.analysis) or 0)))

    def _run_or_cancel(self) -> None:
        if self.store.is_running(self.analysis):
            self.store.cancel(self.analysis)
        elif commit_typing(self):
            self.start()

    def start(self) -> None:
        """Runs the analysis with the choices as they are."""
        self.chosen = self.options()
        self._own_error = None
        self.bar.setValue(0)
        self.store.run(self.analysis, self.chosen)

    def _sheet(self) -> Sheet | None:
        result = self.store.latest(self.analysis)
        sheet = None if result is None else self.sheet_of(result)
        return None if sheet is None else ready(sheet)

    def _keep_fits(self) -> None:
        result = self.store.fresh(self.analysis)
        if result is None:
            return
        options = self.store.results.options(self.analysis)
        project = self.project
        for name, fitted in self.fits_of(result).items():
            project = with_kept_fit(project, name, fitted.result.project, fitted.result.loss)
        self.document.edit(project, translate("pages", "keep the fits"))
        # Keeping them changes nothing that the result says.
        self.store.put(self.analysis, result, options)
        self.keep.setEnabled(False)
