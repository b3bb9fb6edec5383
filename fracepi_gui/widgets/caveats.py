"""Warnings in order of weight: those that matter in view with a button that mends them, and the rest folded away."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from engine.answers.warnings import mend_of, ranked, severity_of
from engine.cancel import Cancelled
from engine.messages import FracEpiError, Message
from fracepi_gui.state.document import Document
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import discard, scrolling
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.plurals import counted
from fracepi_gui.wording.text import error_text, message_text

_INDENT = 40  # pixels of its width that margins and a scroll bar take
_TALLEST_LIST = 110  # pixels, beyond which the unfolded warnings scroll
_ROLES = {"spoils": "fault", "caution": "caveat", "remark": "remark"}


class _Row(QWidget):
    """One warning and its button. The one that `leads` has its first sentence in bold."""

    def __init__(self, text: str, label: str, act: Callable[[], object], *, leads: bool, narrow: bool) -> None:
        super().__init__()
        self.button = QPushButton(label, autoDefault=False)
        self.button.clicked.connect(lambda: act())
        self.words = QVBoxLayout()
        self.words.setSpacing(1)
        first, *rest = re.split(r"(?<=[.?]) (?=[A-ZÀ-Ý])", text, maxsplit=1) if leads else [text]
        self.words.addWidget(Paragraph(first, bold=leads))
        for more in rest:
            self.words.addWidget(Paragraph(more, quiet=True))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(self.words, 1)
        if narrow:
            self.words.addWidget(self.button, 0, Qt.AlignmentFlag.AlignLeft)
        else:
            layout.addWidget(self.button, 0, Qt.AlignmentFlag.AlignVCenter)
        if not leads:
            set_role(self.button, "link")
        self.button.setVisible(bool(label))


class Caveats(QFrame):
    """Shows the weightiest warning, and the others on request. It takes no room while there is none."""

    mend_requested = Signal(object)  # a Mend
    retry_requested = Signal()

    def __init__(self, document: Document | None = None, *, narrow: bool = False) -> None:
        """With a `document` it offers the buttons, which somebody must answer. A `narrow` one has them below."""
        super().__init__()
        self.warnings: Sequence[Message] = ()  # in order of weight
        self.text = ""  # of the one in view
        self.rows: list[_Row] = []
        self.more = QPushButton(autoDefault=False)
        self.more.setCheckable(True)
        self._document = document
        self._is_narrow = narrow
        self._shown: object = None
        self._others = QWidget()
        self._folded = scrolling(self._others)
        self._list = QVBoxLayout(self._others)
        self._list.setContentsMargins(0, 4, 0, 0)
        self._top = QHBoxLayout()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(14, 6, 10, 6)
        layout.setSpacing(2)
        layout.addLayout(self._top)
        layout.addWidget(self._folded)
        if narrow:
            layout.insertWidget(1, self.more, 0, Qt.AlignmentFlag.AlignLeft)
        else:
            self._top.addWidget(self.more)
        set_role(self.more, "link")
        self.more.toggled.connect(self._unfold)
        self._folded.hide()
        self.hide()

    @property
    def button(self) -> QPushButton:
        """The one that mends the warning in view."""
        return self.rows[0].button

    def show_warnings(self, warnings: Iterable[Message]) -> None:
        """Ranks the warnings, and shows the first."""
        project = self._document.project if self._document else None
        given = list(warnings)
        shown = given, project and (project.model, project.data)  # whose labels and mends the rows depend on
        if shown == self._shown:
            return
        self._shown = shown
        self.warnings = warnings = ranked(given, project)
        is_weighty = bool(warnings) and severity_of(warnings[0]) != "remark"
        rows = [
            self._row(message_text(each), each, leads=is_weighty and place == 0) for place, each in enumerate(warnings)
        ]
        self.text = message_text(warnings[0]) if warnings else ""
        self._show(rows, _ROLES[severity_of(warnings[0])] if warnings else "")

    def show_error(self, error: Exception, addition: str = "") -> None:
        """Shows why there is no result, in place of any warning. What was cancelled can be tried again."""
        text = f"{error_text(error)} {addition}".strip()
        if text == self._shown:
            return
        self._shown = self.text = text
        self.warnings = ()
        if isinstance(error, Cancelled):
            row = _Row(text, self.tr("Try again"), self.retry_requested.emit, leads=True, narrow=self._is_narrow)
        else:
            row = self._row(text, error.detail if isinstance(error, FracEpiError) else None, leads=True)
        self._show([row], "fault")

    def _row(self, text: str, message: Message | None, *, leads: bool) -> _Row:
        mend = mend_of(message, self._document.project) if message and self._document else None
        label = message_text(mend.label).replace("&", "&&") if mend else ""
        return _Row(text, label, partial(self.mend_requested.emit, mend), leads=leads, narrow=self._is_narrow)

    def _show(self, rows: list[_Row], role: str) -> None:
        for row in self.rows:
            discard(row)
        self.rows = rows
        self.setVisible(bool(rows))
        if not rows:
            return
        set_role(self, role)
        self._top.insertWidget(0, rows[0], 1)
        for row in rows[1:]:
            self._list.addWidget(row)
        self.more.setVisible(len(rows) > 1)
        self._unfold(self.more.isChecked())

    def _unfold(self, is_open: bool) -> None:
        others = len(self.rows) - 1
        label = counted(others, self.tr("{count} more note"), self.tr("{count} more notes"))
        self.more.setText(f"{label} ▴" if is_open else f"{label} ▾")
        self._folded.setVisible(is_open and others > 0)
        if is_open:
            width = self.width() - _INDENT
            needed = sum(row.heightForWidth(width) + self._list.spacing() for row in self.rows[1:])
            self._folded.setFixedHeight(min(needed, _TALLEST_LIST))
