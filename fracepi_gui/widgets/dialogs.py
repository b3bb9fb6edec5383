"""The standard questions and messages."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QMimeData, Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

translate = QCoreApplication.translate
Button = QMessageBox.StandardButton


def _box(parent: QWidget, icon: QMessageBox.Icon, title: str, text: str, buttons: Button) -> QMessageBox:
    box = QMessageBox(icon, title, text, buttons, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return box


def tell(parent: QWidget, title: str, text: str, icon: QMessageBox.Icon = QMessageBox.Icon.Warning) -> None:
    """Shows a message without holding the program up."""
    _box(parent, icon, title, text, Button.Ok).open()


def ask(parent: QWidget, title: str, text: str, buttons: Button) -> Button:
    """Asks a question, and returns the button that was pressed."""
    return Button(_box(parent, QMessageBox.Icon.Question, title, text, buttons).exec())


def choose(parent: QWidget, title: str, text: str, options: Sequence[str]) -> int | None:
    """Which of the options was chosen; None for Cancel."""
    box = _box(parent, QMessageBox.Icon.Question, title, text, Button.Cancel)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose, False)
    buttons = [box.addButton(option, QMessageBox.ButtonRole.AcceptRole) for option in options]
    box.setDefaultButton(buttons[0])
    box.exec()
    box.deleteLater()
    return next((index for index, button in enumerate(buttons) if button is box.clickedButton()), None)


def table_kinds() -> str:
    """The file chooser's filter for tables of counts."""
    endings = "*.csv *.tsv *.txt *.xlsx *.xlsm *.xlsb *.xls *.ods *.dbf *.dbc"
    endings += " *.parquet *.json *.jsonl *.ndjson *.html *.htm *.xml *.zip *.gz"
    return translate("dialogs", "Tables ({endings})").format(endings=f"{endings} {endings.upper()}")


def file_to_open(parent: QWidget, title: str, folder: Path, kinds: str) -> Path | None:
    """Asks for an existing file. None if the user cancels."""
    everything = translate("dialogs", "All files (*)")
    name, _ = QFileDialog.getOpenFileName(
        parent, title, str(folder), f"{kinds};;{everything}", options=QFileDialog.Option.HideNameFilterDetails
    )
    return Path(name) if name else None


def files_to_open(parent: QWidget, title: str, folder: Path, kinds: str) -> list[Path]:
    """Asks for one existing file or several. Empty if the user cancels."""
    everything = translate("dialogs", "All files (*)")
    names, _ = QFileDialog.getOpenFileNames(
        parent, title, str(folder), f"{kinds};;{everything}", options=QFileDialog.Option.HideNameFilterDetails
    )
    return [Path(name) for name in names if name]


def file_to_write(parent: QWidget, title: str, proposal: Path, kinds: str) -> tuple[Path | None, str]:
    """With the kind that was chosen. A name typed without the proposal's ending gets it."""
    name, kind = QFileDialog.getSaveFileName(parent, title, str(proposal), kinds)
    if not name or name.casefold().endswith(proposal.suffix):
        return Path(name) if name else None, kind
    path = Path(name + proposal.suffix)
    question = translate("dialogs", "{name} already exists. Replace it?").format(name=path.name)
    is_free = not path.exists() or ask(parent, title, question, Button.Yes | Button.No) == Button.Yes
    return path if is_free else None, kind


def folder_to_use(parent: QWidget, title: str, start: Path) -> Path | None:
    """Asks for a folder. None if the user cancels."""
    name = QFileDialog.getExistingDirectory(parent, title, str(start))
    return Path(name) if name else None


def dropped_files(content: QMimeData) -> list[Path]:
    """The files that are being dragged, if all are local."""
    urls = content.urls()
    return [Path(url.toLocalFile()) for url in urls] if all(url.isLocalFile() for url in urls) else []
