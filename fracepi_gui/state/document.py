"""The open project, and the single undoable path by which it changes."""

import time
from collections.abc import Hashable
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from engine.project.document import Project

_PAUSE = 1.5  # seconds without an edit that end a run of typing or of arrow keys
_UNDO_LIMIT = 1000


class _Edit(QUndoCommand):
    def __init__(self, document: "Document", project: Project, text: str, continues: bool) -> None:
        super().__init__(text)
        self.document, self.before, self.after, self.continues = document, document.project, project, continues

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
    changed = Signal()
    replaced = Signal()  # another project was opened; `changed` follows
    saved = Signal()

    def __init__(self, project: Project, parent: QObject) -> None:
        super().__init__(parent)
        self.project = project
        self._saved: Project | None = project
        self.path: Path | None = None
        self.undo_stack = QUndoStack(self)
        self.undo_stack.setUndoLimit(_UNDO_LIMIT)
        self._gesture: Hashable = None
        self._edited_at = 0.0

    @property
    def modified(self) -> bool:
        return self.project != self._saved

    def edit(self, project: Project, text: str, gesture: Hashable = None, *, held: bool = False) -> None:
        """Edits of one `gesture` are undone together, if they follow closely or the mouse is still `held`."""
        if project == self.project:
            return
        recent = held or time.monotonic() - self._edited_at < _PAUSE
        self.undo_stack.push(_Edit(self, project, text, gesture is not None and gesture == self._gesture and recent))
        self._gesture, self._edited_at = gesture, time.monotonic()

    def end_gesture(self) -> None:
        self._gesture = None

    def open(self, project: Project, path: Path | None, *, is_saved: bool = True) -> None:
        self.undo_stack.clear()
        self.project, self._saved, self.path = project, project if is_saved else None, path
        self.replaced.emit()
        self.show(project)

    def mark_saved(self, project: Project, path: Path) -> None:
        self._saved, self.path = project, path
        self.end_gesture()
        self.saved.emit()

    def show(self, project: Project) -> None:
        """For the undo stack alone."""
        self.project = project
        self.end_gesture()
        self.changed.emit()
