"""Settings that few need, behind one click."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFormLayout, QToolButton, QVBoxLayout, QWidget


class Fold(QWidget):
    """A title that opens and closes the form under it."""

    def __init__(self, title: str = "") -> None:
        super().__init__()
        self.button = QToolButton(autoRaise=True)
        content = QWidget()
        layout = QVBoxLayout(self)
        self.form = QFormLayout(content)
        self.button.setText(title or self.tr("Advanced"))
        self.button.setCheckable(True)
        self.button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        for part in (layout, self.form):
            part.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.button)
        layout.addWidget(content)

        def unfold(is_open: bool) -> None:
            content.setVisible(is_open)
            self.button.setArrowType(Qt.ArrowType.DownArrow if is_open else Qt.ArrowType.RightArrow)

        self.button.toggled.connect(unfold)
        unfold(False)
