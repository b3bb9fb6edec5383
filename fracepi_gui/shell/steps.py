"""Carries out what a page's buttons ask for, among them those that mend a warning."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from engine.answers.mends import mend_for, mended
from engine.project.bulletin import date_stamp
from engine.project.surveying import likely_disease
from engine.situation.adopting import follows_the_counts
from engine.store.analyses import FIT
from engine.store.quoting import closer_fit
from fracepi_gui.editors.parameters.vary_dialog import VaryDialog
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.shell.counts import CountsFiles
from fracepi_gui.shell.help import HelpDialog
from fracepi_gui.shell.page_stack import PageStack
from fracepi_gui.state.jobs import Job, LatestOnlyQueue
from fracepi_gui.widgets import dialogs
from fracepi_gui.widgets.fields import commit_typing

# The page that has the control for each step that needs the user.
_PAGE_OF = {
    **dict.fromkeys(("choose-disease", "set-population", "set-day", "adjust-delay", "channel-rule"), "situation"),
    **dict.fromkeys(("edit-model", "choose-model", "choose-infected", "edit-parameters", "widen-bound"), "model"),
    **dict.fromkeys(("hold-disease-periods", "automatic-step", "longer-run", "plain-totals", "drop-memory"), "model"),
    **dict.fromkeys(("fit-window", "hold-parameter", "use-negative-binomial"), "fit"),
    **dict.fromkeys(("edit-values", "change-kind", "use-new-counts"), "data"),
    "edit-scenarios": "scenarios",
}
_MODELLERS_PAGES = ("model", "fit", "comparison", "data")


class Steps(QObject):
    """Turns the name of an action into an edit of the project, a dialog, or a control brought into view."""

    def __init__(self, window: QWidget, workspace: Workspace, pages: PageStack, counts: CountsFiles) -> None:
        super().__init__(window)
        self._window = window
        self._workspace = workspace
        self._document = workspace.document
        self._pages = pages
        self._counts = counts
        self._manual: HelpDialog | None = None
        self._bulletins = LatestOnlyQueue(workspace.pool)
        self._commands: dict[str, Callable[[str], object]] = {
            "show-page": lambda key: pages.turn_to(key or pages.key or self.opening_page()),
            "show-counts": lambda _: self._show_counts(),
            "show-manual": self._show_manual,
            "open-counts": lambda _: counts.choose_counts(),
            "paste-counts": lambda _: counts.paste_counts(),
            "use-probable": lambda _: counts.read_probable_cases(),
            "update-counts": counts.update_counts,
            "reread-counts": counts.reread_counts,
            "open-region": counts.open_region,
            "fit": lambda _: self.fit(),
            "use-closer-fit": lambda _: self._use_closer_fit(),
            "use-season-model": lambda _: self._use_season_model(),
            "estimate-over-time": self._estimate_over_time,
            "export-bulletin": self.export_bulletin,
        }
        workspace.season.declined.connect(self._explain_no_season)

    def carry_out(self, action: str, subject: str = "") -> None:
        """`subject` is the series, parameter or page that the action is about."""
        if action in self._commands:
            self._commands[action](subject)
        elif not self._mend(action, subject):
            self._pages.turn_to(_PAGE_OF[action]).reveal(action, subject)

    def opening_page(self) -> str:
        """Counts under surveillance open on their situation, and anything else on its model."""
        project = self._document.project
        is_watched = follows_the_counts(project) or bool(project.data and project.disease and not project.notes)
        return "situation" if is_watched else "model"

    def fit(self) -> None:
        """Fits the model, with the Fit page in view."""
        if not commit_typing(self._window):
            return
        page = self._pages.turn_to("fit")
        if page.lack() is None:
            page.tabs.open("fit")
            self._workspace.fits.start()

    def export_bulletin(self, ending: str = "") -> None:
        """Writes the bulletin as `pdf` or `docx`. What it needs and the store lacks is computed on the way."""
        commit_typing(self._window)
        exporter = self._workspace.exporter
        kinds = {"pdf": self.tr("PDF documents (*.pdf)"), "docx": self.tr("Word documents (*.docx)")}
        ending = ending or "pdf"
        # With the date of the last count, so that this week's file does not replace last week's.
        name = "_".join(filter(None, [self.tr("bulletin"), date_stamp(self._document.project)]))
        path = exporter.ask_path(self.tr("Export the bulletin"), f"_{name}.{ending}", kinds[ending])
        if path is None:
            return
        runner = self._workspace.runner()

        def write(job: Job) -> None:
            from fracepi_gui.bulletin.contents import write_report  # on the worker, with the solvers

            write_report(runner, path, job.watch)

        saved = self.tr("Saved {path}").format(path=path)
        failed = partial(exporter.explain, self.tr("The bulletin was not written"))
        title = self.tr("Writing the bulletin…")
        self._bulletins.submit(Job(write, lambda _: exporter.remarked.emit(saved), failed, title=title))

    def _mend(self, action: str, subject: str) -> bool:
        """Makes the edit, if one will do, and fits again what was fitted. False if the user has to act."""
        was_fitted = self._workspace.store.fresh(FIT) is not None
        project = mended(self._document.project, mend_for(action, subject))
        if project is None:
            return False
        self._document.edit(project, self.tr("mend a warning"))
        is_stale = self._workspace.store.fresh(FIT) is None
        if was_fitted and is_stale and not self._workspace.season.is_awaited:
            self._workspace.fits.restart()
        return True

    def _use_closer_fit(self) -> None:
        """Its values become a start of a new fit, which therefore ends no worse."""
        closer = closer_fit(self._workspace.runner())
        if closer:
            values = {name: closer.parameters[name] for name in closer.fitted}
            self._document.edit(self._document.project.with_values(values), self.tr("use the closer fit"))
        self.fit()

    def _show_manual(self, topic: str) -> None:
        if self._manual is None:
            self._manual = HelpDialog(self._window, topic)
            self._manual.practice_chosen.connect(self._counts.begin_project)
        self._manual.turn_to(topic)
        self._manual.show()
        self._manual.activateWindow()

    def _use_season_model(self) -> None:
        project = self._document.project
        if not project.data:
            self.carry_out("open-counts")
        elif likely_disease(project) is None:
            self.carry_out("choose-disease")
        else:
            self._workspace.season.adopt()

    def _explain_no_season(self, reason: str) -> None:
        dialogs.tell(self._window, self.tr("No model was fitted"), reason)

    def _estimate_over_time(self, name: str) -> None:
        if not self._mend("estimate-over-time", name):
            self._pages.turn_to("model")
            if name in self._document.project.parameters:
                VaryDialog(self._window, self._document, self._workspace.pool, name).open()

    def _show_counts(self) -> None:
        """New counts open on their situation, unless a modeller has brought them to a model of their own."""
        has_own_model = not follows_the_counts(self._document.project)
        stays = has_own_model and self._pages.isVisible() and self._pages.key in _MODELLERS_PAGES
        self._pages.turn_to(self._pages.key if stays else "situation")
