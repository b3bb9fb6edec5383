"""A part of the window that shows results, and has them computed only while it is on show."""

from typing import Any

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QWidget

from engine.project.document import Project
from engine.store.analysis import Analysis, Options
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.state.store import Wants
from fracepi_gui.widgets.caveats import Caveats

translate = QCoreApplication.translate


class View(QWidget):
    """Says what it `wants` of the store, and is asked to `refresh` whenever the project or a result has changed."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace
        self.document = workspace.document
        self.store = workspace.store
        self._drawn_from: dict[str, tuple[object, ...]] = {}
        self.store.changed.connect(self.refresh_if_shown)

    @property
    def project(self) -> Project:
        """The open project."""
        return self.document.project

    def wants(self) -> Wants:
        """The analyses to keep fresh while it is on show."""
        return {}

    def refresh(self) -> None:
        """Brings its widgets up to date. It is called often, so costly drawing goes behind `has_changed`."""

    def refresh_if_shown(self) -> None:
        """Refreshes it, unless it is hidden and will catch up when shown."""
        if self.isVisible():
            self.refresh()

    def has_changed(self, part: str, *sources: object) -> bool:
        """Whether that part of the view was last drawn from other objects than these."""
        before = self._drawn_from.get(part)
        self._drawn_from[part] = sources
        return before is None or len(before) != len(sources) or not all(map(_is_same, before, sources))

    def state_of(self, analysis: Analysis[Any], options: Options | None = None) -> str:
        """The mark beside a result that no longer holds. Empty for one that does."""
        if not self.store.looks_stale(analysis, options):
            return ""
        if self.store.is_running(analysis):
            return translate("pages", "Out of date: updating…")
        return translate("pages", "Out of date")

    def new_caveats(self, *, narrow: bool = False) -> Caveats:
        """A place for warnings whose buttons work."""
        caveats = Caveats(self.document, narrow=narrow)
        caveats.mend_requested.connect(lambda mend: self.workspace.carry_out(mend.action, mend.subject))
        caveats.retry_requested.connect(self.store.retry)
        return caveats

    def showEvent(self, event: QShowEvent) -> None:
        self.store.watch(self.wants)

    def hideEvent(self, event: QHideEvent) -> None:
        self.store.unwatch(self.wants)


def _is_same(first: object, second: object) -> bool:
    """Results and projects are immutable, so their identity says enough, and comparing them whole would be slow."""
    return first is second or (isinstance(first, str | int | float) and first == second)
