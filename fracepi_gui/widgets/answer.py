"""The sentence with which a page answers its question."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QVBoxLayout, QWidget

from engine.answers.answer import Answer
from fracepi_gui.widgets.labels import OneLine, Paragraph, scaled
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.text import message_text, tooltip

_PAGE_SCALE = 1.65  # of the usual size of text
_SECTION_SCALE = 1.2
_GAP = 8  # pixels


class AnswerView(QWidget):
    """A coloured verdict, one sentence, and a quieter line under them. It says so when it is out of date."""

    def __init__(self, *, small: bool = False, detail_lines: int | None = None) -> None:
        """With so many `detail_lines` it keeps its height, so that nothing moves under a slider or a cursor."""
        super().__init__()
        scale = _SECTION_SCALE if small else _PAGE_SCALE
        self._detail_lines = detail_lines
        self._details: list[str] = []
        self.lead = QLabel(textFormat=Qt.TextFormat.PlainText)
        self.sentence = OneLine() if detail_lines else Paragraph()
        self.detail = OneLine(quiet=True) if detail_lines == 1 else Paragraph(quiet=True)
        self.state = QLabel(textFormat=Qt.TextFormat.PlainText)
        self.lead.setFont(scaled(self.font(), scale, QFont.Weight.Bold))
        self.sentence.setFont(scaled(self.font(), scale, QFont.Weight.Medium))
        self.detail.setFont(scaled(self.font(), 1.0 if small else 1.1))
        if detail_lines:
            self.detail.setFixedHeight(detail_lines * self.detail.fontMetrics().lineSpacing() + 2)
            self.detail.setAlignment(Qt.AlignmentFlag.AlignTop)
            policy = self.detail.sizePolicy()
            policy.setRetainSizeWhenHidden(True)
            self.detail.setSizePolicy(policy)
        set_role(self.state, "stale")
        self.lead.hide()
        self.state.hide()

        first = QHBoxLayout()
        first.setSpacing(_GAP)
        first.addWidget(self.lead, 0, Qt.AlignmentFlag.AlignTop)
        first.addWidget(self.sentence, 1)
        second = QHBoxLayout()
        second.addWidget(self.detail, 1)
        second.addWidget(self.state, 0, Qt.AlignmentFlag.AlignTop)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addLayout(first)
        layout.addLayout(second)

    @property
    def text(self) -> str:
        """The verdict and its sentence, as one reads them."""
        return f"{self.lead.text()} {self.sentence.whole_text}".strip()

    def show_answer(self, answer: Answer, state: str = "") -> None:
        """`state` marks an answer that no longer holds, and says what is being done about it."""
        lead = message_text(answer.lead) if answer.lead else ""
        self._show(lead, message_text(answer.sentence), list(map(message_text, answer.detail)), state)
        set_role(self.lead, "quiet" if state else answer.tone)

    def show_text(self, sentence: str, detail: str = "") -> None:
        """Words in place of an answer: what is being worked out, or what to do first."""
        self._show("", sentence, [detail], "")

    def _show(self, lead: str, sentence: str, detail: list[str], state: str) -> None:
        self.lead.setText(lead)
        self.lead.setVisible(bool(lead))
        self.sentence.show_text(sentence)
        set_role(self.sentence, "quiet" if state else "")
        self.state.setText(state)
        self.state.setVisible(bool(state))
        self._details = detail
        self._show_details()

    def _show_details(self) -> None:
        """Where the height is fixed, the last sentences give way whole, and the tooltip has them all."""
        shown = list(self._details)
        while self._detail_lines and len(shown) > 1 and not self._fits(" ".join(shown)):
            shown.pop()
        self.detail.show_text(" ".join(shown))
        self.setToolTip(tooltip(" ".join(self._details)) if shown != self._details else "")

    def _fits(self, text: str) -> bool:
        width = self.width() - (self.state.sizeHint().width() + _GAP if self.state.text() else 0)
        needed = self.detail.fontMetrics().boundingRect(0, 0, width, 0, Qt.TextFlag.TextWordWrap, text)
        return needed.height() <= self.detail.maximumHeight()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._detail_lines:
            self._show_details()
