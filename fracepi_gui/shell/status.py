"""The status bar: what is running, how far it has got, and Cancel."""

import time

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QPushButton, QStatusBar

from fracepi_gui.state.jobs import Job, JobPool
from fracepi_gui.widgets.labels import OneLine
from fracepi_gui.widgets.theme import set_role

_UNNOTICED = 0.25  # seconds: a shorter job would only make the bar flicker
_REMARK_MS = 8000


class StatusBar(QStatusBar):
    """Shows the oldest job that has run long enough to be noticed, or else the latest remark."""

    def __init__(self, pool: JobPool) -> None:
        super().__init__()
        self._pool = pool
        self._remark = ""
        self.text = OneLine(quiet=True)
        self.bar = QProgressBar(textVisible=False)
        self.cancel = QPushButton(self.tr("Cancel"))
        self.bar.setFixedWidth(200)
        self.addWidget(self.text, 1)
        self.addPermanentWidget(self.bar)
        self.addPermanentWidget(self.cancel)
        set_role(self.cancel, "link")
        self.setSizeGripEnabled(False)
        self.setContentsMargins(14, 0, 14, 0)
        self.setFixedHeight(self.fontMetrics().height() + 10)
        self._expiry = QTimer(self, singleShot=True, interval=_REMARK_MS)
        self._expiry.timeout.connect(lambda: self.say(""))
        self.cancel.clicked.connect(self._cancel)
        pool.changed.connect(self._refresh)
        self._refresh()

    def say(self, text: str) -> None:
        """Shows a remark for a few seconds."""
        self._remark = text
        if text:
            self._expiry.start()
        self._refresh()

    def _job(self) -> Job | None:
        now = time.monotonic()
        return next((job for job in self._pool.active if job.title and now - job.started > _UNNOTICED), None)

    def _cancel(self) -> None:
        if job := self._job():
            job.stop()

    def _refresh(self) -> None:
        job = self._job()
        self.text.show_text(job.title if job else self._remark)
        self.bar.setVisible(job is not None)
        self.cancel.setVisible(job is not None)
        if job:
            self.bar.setMaximum(0 if job.fraction is None else 100)
            self.bar.setValue(round(100 * (job.fraction or 0)))
