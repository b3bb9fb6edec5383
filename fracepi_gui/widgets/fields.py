"""Inputs that show a value of the project, and speak only when the user changes it."""

from collections.abc import Mapping
from datetime import date
from typing import Any, TypeVar

from PySide6.QtCore import QEvent, QPoint, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QWheelEvent
from PySide6.QtWidgets import QComboBox, QLineEdit, QToolTip, QWidget

from engine.data.timeline import Moment
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.text import edit_number, read_date, read_number, show_date, tooltip, typed_date_layout

_LIST_PADDING = 24


def is_for_the_window(event: QEvent, undo: bool) -> bool:
    """Whether a text box is about to keep a shortcut that the window needs. It is then made to pass it on."""
    if not (isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride):
        return False
    undoing = event.matches(QKeySequence.StandardKey.Undo) or event.matches(QKeySequence.StandardKey.Redo)
    exporting = event.key() == Qt.Key.Key_E and event.modifiers() == Qt.KeyboardModifier.ControlModifier
    if wanted := (undo and undoing) or exporting:
        event.ignore()
    return wanted


class Field(QLineEdit):
    """Text that cannot be read is put back as it was, with a word on what is expected."""

    edited = Signal(object)

    def __init__(self, placeholder: str = "") -> None:
        """A field with a placeholder may be left empty, which gives None."""
        super().__init__(placeholderText=placeholder)
        self.value: Any = None
        self.keeps_refused = False
        self._shown = ""
        self.editingFinished.connect(self.commit)

    def show_value(self, value: Any) -> None:
        """Shows a value without reporting it as edited."""
        self.value = value
        text = "" if value is None else self._write(value)
        if text != self._shown or not self.isModified():  # what is being typed survives edits elsewhere
            self._shown = text
            if text != self.text():
                self.setText(text)
                self.setCursorPosition(0)

    def event(self, event: QEvent) -> bool:
        if is_for_the_window(event, undo=not self.isModified()):
            return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and not self.commit():
            return  # or a dialog would go ahead with the old value
        super().keyPressEvent(event)

    def commit(self) -> bool:
        """False if the text was refused."""
        text = self.text()
        if text == self._shown:
            return True
        value = self._read(text)
        accepted = value is not None or bool(self.placeholderText() and not text.strip())
        if accepted or not self.keeps_refused:
            self.setText(self._shown)
        set_role(self, "asking" if self.keeps_refused and not accepted else "")
        if accepted:
            self.edited.emit(value)
            return True
        self.complain(self._advice())
        return False

    def complain(self, text: str) -> None:
        """Says beside the field why its text was refused."""
        QToolTip.showText(self.mapToGlobal(QPoint(0, self.height() // 2)), tooltip(text), self, msecShowTime=6000)

    def _write(self, value: Any) -> str:
        return str(value)

    def _read(self, text: str) -> Any:
        return text.strip() or None

    def _advice(self) -> str:
        return self.tr("This cannot be empty.")


AnyField = TypeVar("AnyField", bound=Field)


class NumberField(Field):
    """A number, typed with a decimal comma or point."""

    def __init__(self, placeholder: str = "", *, positive: bool = False) -> None:
        super().__init__(placeholder)
        self._positive = positive

    def _write(self, value: float) -> str:
        return edit_number(value)

    def _read(self, text: str) -> float | None:
        value = read_number(text)
        return None if value is None or (self._positive and value <= 0) else value

    def _advice(self) -> str:
        if self._positive:
            return self.tr("Type a number above 0, without thousands separators.")
        return self.tr("Type a number such as 0.25 or 15000, without thousands separators.")


class MomentField(Field):
    """A date, or a number where the data have no dates."""

    dated = False

    def _write(self, value: Moment) -> str:
        return show_date(value, typed_date_layout()) if isinstance(value, date) else edit_number(value)

    def _read(self, text: str) -> Moment | None:
        return read_date(text) if self.dated else read_number(text)

    def _advice(self) -> str:
        example = self._write(date(2024, 3, 31))
        return (
            self.tr("Type a date such as {example}.").format(example=example)
            if self.dated
            else self.tr("Type a number.")
        )


class Choice(QComboBox):
    """A drop-down list whose entries stand for values."""

    chosen = Signal(object)

    def __init__(self, options: Mapping[Any, str] | None = None) -> None:
        super().__init__()
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._options: list[tuple[Any, str]] = []
        self.offer(options or {})
        self.activated.connect(lambda: self.chosen.emit(self.value))

    @property
    def value(self) -> Any:
        """That of the chosen entry, or None."""
        return self._options[self.currentIndex()][0] if self.currentIndex() >= 0 else None

    def offer(self, options: Mapping[Any, str]) -> None:
        """Lists these values, each under its text."""
        if list(options.items()) != self._options:
            self._options = list(options.items())
            self.clear()
            self.addItems(list(options.values()))

    def show_value(self, value: Any) -> None:
        """Chooses an entry without reporting it as chosen."""
        self.setCurrentIndex(next((index for index, (key, _) in enumerate(self._options) if key == value), -1))

    def showPopup(self) -> None:
        """The list is as wide as its longest text, however narrow the box."""
        view = self.view()
        wanted = view.sizeHintForColumn(0) + view.verticalScrollBar().sizeHint().width() + _LIST_PADDING
        view.setMinimumWidth(min(wanted, self.screen().availableGeometry().width() // 2))
        super().showPopup()

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # scrolling a panel must not change what passes under the pointer


def commit_typing(window: QWidget) -> bool:
    """A shortcut or a toolbar button leaves a value typed but not yet entered. False if one was refused."""
    refused = [field for field in window.findChildren(Field) if field.isVisible() and not field.commit()]
    return not refused


def holding(field: AnyField, value: Any) -> AnyField:
    """For a dialog: no project shows the value back, and text that was refused must keep the dialog open."""
    field.keeps_refused = True
    field.show_value(value)
    field.edited.connect(field.show_value)
    return field
