"""What a page shows while it has nothing to work on."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from fracepi_gui.widgets.layout import discard
from fracepi_gui.widgets.theme import set_role


class Invitation(QWidget):
    """The steps that would give a page something to show, as buttons. The first is the usual one."""

    def __init__(self) -> None:
        super().__init__()
        self.buttons: dict[str, QPushButton] = {}
        self._row = QHBoxLayout()
        self._row.setAlignment(Qt.AlignmentFlag.AlignLeft)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 8, 0, 0)
        layout.addLayout(self._row)
        layout.addStretch()
        self.hide()

    def offer(self, steps: Mapping[str, Callable[[], object]]) -> None:
        """Shows a button for each text."""
        if list(steps) == list(self.buttons):
            return
        for button in self.buttons.values():
            discard(button)
        self.buttons = {text: QPushButton(text) for text in steps}
        for place, (text, button) in enumerate(self.buttons.items()):
            set_role(button, "primary" if place == 0 else "")
            button.setMinimumHeight(34)
            button.clicked.connect(lambda _=False, act=steps[text]: act())
            self._row.addWidget(button)
