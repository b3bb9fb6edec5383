import threading

import platformdirs
import pytest
from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QApplication

from tests.gui.user import User


@pytest.fixture
def user(qtbot, monkeypatch, caplog, tmp_path):
    """The real window, and someone at it. Fails a test that leaves a thread behind or crashes a job."""
    QLocale.setDefault(QLocale("en_US"))
    monkeypatch.setattr(platformdirs, "user_data_path", lambda *_, **__: tmp_path / "own")
    person = User(qtbot, monkeypatch)
    yield person
    person.leave()
    QApplication.processEvents()
    assert not [thread.name for thread in threading.enumerate() if thread.name.startswith("fit")]
    assert not caplog.get_records("call")
