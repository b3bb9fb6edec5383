"""An exception that nobody expected is logged on this computer and shown, and the app carries on."""

import logging
import sys
import threading
from contextlib import suppress
from logging.handlers import RotatingFileHandler
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication, QMessageBox

from engine import __version__
from fracepi_gui.state import preferences

_LOG_BYTES = 500_000
_log = logging.getLogger(__name__)


class _Relay(logging.Handler):
    def __init__(self, faults: "Faults") -> None:
        super().__init__(logging.ERROR)
        self._faults = faults

    def emit(self, record: logging.LogRecord) -> None:
        self._faults.occurred.emit(repr(record.exc_info[1]) if record.exc_info else record.getMessage())


class Faults(QObject):
    """Logs every unexpected exception, on any thread, and tells the user once."""

    occurred = Signal(str)

    def __init__(self, app: QApplication) -> None:
        super().__init__(app)
        self.path = preferences.own_folder() / "fracepi.log"
        self._box: QMessageBox | None = None  # which may have no parent to keep it alive
        self._told: set[str] = set()
        with suppress(OSError):
            self.path.parent.mkdir(parents=True, exist_ok=True)
            file = RotatingFileHandler(self.path, maxBytes=_LOG_BYTES, backupCount=1, encoding="utf-8", delay=True)
            file.setFormatter(logging.Formatter(f"%(asctime)s FracEpi {__version__} %(message)s"))
            logging.getLogger().addHandler(file)
        logging.getLogger().addHandler(_Relay(self))
        self.occurred.connect(
            self._tell, Qt.ConnectionType.QueuedConnection
        )  # it may arise on a worker, or in mid-paint
        sys.excepthook = _record
        threading.excepthook = lambda fault: _record(
            fault.exc_type, fault.exc_value or fault.exc_type(), fault.exc_traceback
        )

    def _tell(self, fault: str) -> None:
        """Each once, since one that recurs at every repaint would lock the user out."""
        if fault in self._told or any(
            box.objectName() == "fault" and box.isVisible() for box in QApplication.topLevelWidgets()
        ):
            return
        self._told.add(fault)
        text = self.tr(
            "Something went wrong that FracEpi did not expect. Your project is still open: save it, and check that "
            "your last step was carried out.\n\n{fault}\n\nThe details are in {path}. Nothing was sent anywhere."
        )
        parent = QApplication.activeModalWidget() or QApplication.activeWindow()
        box = QMessageBox(
            QMessageBox.Icon.Critical, self.tr("Unexpected error"), "", QMessageBox.StandardButton.Ok, parent
        )
        box.setObjectName("fault")
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setText(text.format(fault=fault[:400], path=self.path))
        box.open()
        self._box = box


def _record(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
    _log.error("An unexpected exception", exc_info=(kind, error, trace))
