"""Keeps the default model of a series in step with its counts."""

from dataclasses import replace

from PySide6.QtCore import QObject, QTimer, Signal

from engine.cancel import Cancelled
from engine.project.document import Project
from engine.situation.adopting import follows_the_counts, with_season
from engine.situation.report import Situation
from engine.store.analyses import FIT, SITUATION
from fracepi_gui.state.document import Document
from fracepi_gui.state.fit_actions import FitActions
from fracepi_gui.state.store import ResultStore, Wants
from fracepi_gui.wording.text import error_text, sentences

_ON_REQUEST = -1  # no place on the undo stack


class SeasonFollower(QObject):
    """Makes the model that the situation fits the project's own, after an edit to the counts or the disease.

    It never replaces a model that the user chose, or values that they have changed since that edit.
    """

    declined = Signal(str)  # why `adopt` had no model to give

    def __init__(self, document: Document, store: ResultStore, fits: FitActions) -> None:
        super().__init__(document)
        self._document = document
        self._store = store
        self._fits = fits
        self._before = document.project
        self._awaited_at: int | None = None  # the place on the undo stack of the edit that is being followed
        self._is_adopting = False
        document.replaced.connect(self._open)
        document.changed.connect(self._follow_document)
        store.changed.connect(self._adopt_when_ready)
        store.watch(self._wants)

    @property
    def is_awaited(self) -> bool:
        """Whether the project is about to get its model."""
        return self._awaited_at is not None

    def adopt(self) -> None:
        """Gives the project the season's model, whatever it has now, as soon as that is fitted."""
        self._awaited_at = _ON_REQUEST
        self._store.retry()

    def _wants(self) -> Wants:
        return {SITUATION: None} if self.is_awaited else {}

    def _open(self) -> None:
        project = self._before = self._document.project
        is_new = bool(project.data) and not project.model.equations.strip()
        self._awaited_at = 0 if is_new else None

    def _follow_document(self) -> None:
        before = self._before
        project = self._before = self._document.project
        if self._is_adopting or project is before:
            return
        if not self._document.is_editing:  # Undo and Redo bring back a model with its counts
            self._awaited_at = None
        elif _counts_differ(before, project) and follows_the_counts(project):
            self._awaited_at = self._document.undo_stack.index() + 1
            # One that is held for these same counts was fitted to the equations of that time.
            self._store.expire(SITUATION)
            self._store.update()
        elif FIT.reads(before) != FIT.reads(project):
            self._awaited_at = None

    def _adopt_when_ready(self) -> None:
        if not self.is_awaited or self._document.project is not self._before:
            return
        if self._document.is_editing:  # an edit cannot be made within another
            QTimer.singleShot(0, self, self._adopt_when_ready)
            return
        situation = self._store.fresh(SITUATION)
        if situation is None and not self._store.error(SITUATION):
            return
        continues_the_edit = self._awaited_at == self._document.undo_stack.index()
        is_requested = self._awaited_at == _ON_REQUEST
        self._awaited_at = None
        if situation is None or situation.season is None:
            if is_requested:
                self._decline(situation)
            return
        if self._fits.running and not is_requested:
            return
        project = with_season(self._document.project, situation)
        self._is_adopting = True
        if continues_the_edit:
            self._document.amend(project)
        else:
            self._document.edit(project, self.tr("fit the season"))
        self._is_adopting = False
        # Adopting may turn a running total into its rises, which changes nothing that the situation says.
        self._store.put(SITUATION, situation)
        self._store.put(FIT, replace(situation.season.fit, project=project))

    def _decline(self, situation: Situation | None) -> None:
        error = self._store.error(SITUATION)
        if situation is not None:
            reasons = sentences([warning for warning in situation.warnings if warning.code == "no-season"])
            self.declined.emit(reasons or self.tr("These counts do not allow FracEpi's own model."))
        elif error and not isinstance(error, Cancelled):
            self.declined.emit(error_text(error))


def _counts_differ(before: Project, after: Project) -> bool:
    is_untouched = all(getattr(before, part) is getattr(after, part) for part in ("data", "disease", "surveillance"))
    return not is_untouched and SITUATION.reads(before) != SITUATION.reads(after)
