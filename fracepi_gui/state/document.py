"""The open project, and the single undoable path by which it changes."""

import time
from collections.abc import Hashable
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from engine.project.document import Project
from engine.store.analysis import Results

_PAUSE = 1.5  # seconds without an edit that end a run of typing or of arrow keys
_UNDO_LIMIT = 1000


class _Edit(QUndoCommand):
    def __init__(self, document: "Document", project: Project, text: str, continues: bool) -> None:
        super().__init__(text)
        self.document = document
        self.before = document.project
        self.after = project
        self.continues = continues

    def id(self) -> int:
        return 0

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not (isinstance(other, _Edit) and other.continues):
            return False
        self.after = other.after
        return True

    def redo(self) -> None:
        self.document.show(self.after)

    def undo(self) -> None:
        self.document.show(self.before)


class Document(QObject):
    """Holds the open project. Every edit replaces it whole, and every view redraws from it."""

    changed = Signal()
    replaced = Signal()  # another project was opened; `changed` follows
    opened = Signal()  # after that `changed`
    modified_changed = Signal()  # without an edit: it was saved, or has a new result to save

    def __init__(self, project: Project, parent: QObject) -> None:
        super().__init__(parent)
        self.project = project
        self.path: Path | None = None
        self.opened_with = Results()  # those that its file held
        self.opened_as = project
        self.is_editing = False  # true while `changed` reports an edit, and not Undo, Redo or opening
        self.result_count = 0  # of the slow results computed since it was opened
        self.undo_stack = QUndoStack(self)
        self.undo_stack.setUndoLimit(_UNDO_LIMIT)
        self._saved: Project | None = project
        self._saved_result_count = 0
        self._gesture: Hashable = None
        self._edited_at = 0.0

    @property
    def modified(self) -> bool:
        """Whether closing would lose an edit, or a result that took long."""
        return self.project != self._saved or self.result_count != self._saved_result_count

    @property
    def saved(self) -> Project | None:
        """The project as its file has it."""
        return self._saved

    def edit(self, project: Project, text: str, gesture: Hashable = None, *, held: bool = False) -> None:
        """Replaces the project. Edits of one `gesture` are undone together if they follow closely, or are `held`."""
        if project == self.project:
            return
        is_recent = held or time.monotonic() - self._edited_at < _PAUSE
        continues = gesture is not None and gesture == self._gesture and is_recent
        self._push(_Edit(self, project, text, continues))
        self._gesture = gesture
        self._edited_at = time.monotonic()

    def amend(self, project: Project) -> None:
        """Adds what follows from the last edit to it, so that one Undo takes both back."""
        if self.undo_stack.index():
            self._push(_Edit(self, project, "", continues=True))
        else:
            self.show(project)

    def end_gesture(self) -> None:
        """Makes the next edit an undo step of its own."""
        self._gesture = None

    def open(
        self, project: Project, path: Path | None, *, is_saved: bool = True, results: Results | None = None
    ) -> None:
        """Takes another project, with the results that were saved beside it. Undo starts afresh."""
        self.undo_stack.clear()
        self.project = self.opened_as = project
        self.path = path
        self.opened_with = results or Results()
        self.result_count = self._saved_result_count = 0
        self._saved = project if is_saved else None
        self.replaced.emit()
        self.show(project)
        self.opened.emit()

    def note_unsaved_result(self) -> None:
        """Counts a slow result as work that is not saved."""
        self.result_count += 1
        self.modified_changed.emit()

    def mark_saved(self, project: Project, path: Path, result_count: int) -> None:
        """Records what was written, which the project and its results may have moved on from."""
        self._saved = project
        self._saved_result_count = result_count
        self.path = path
        self.end_gesture()
        self.modified_changed.emit()

    def show(self, project: Project) -> None:
        """Makes a project the current one. For the undo stack alone."""
        self.project = project
        self.end_gesture()
        self.changed.emit()

    def _push(self, edit: _Edit) -> None:
        self.is_editing = True
        try:
            self.undo_stack.push(edit)
        finally:
            self.is_editing = False
