import threading

import platformdirs
import pytest
from PySide6.QtCore import QEvent, QLocale
from PySide6.QtWidgets import QApplication

from engine.store.analyses import ANALYSES
from engine.store.analysis import Results
from fracepi_gui.shell.app import dress
from fracepi_gui.shell.files import read_project, write_project
from fracepi_gui.wording.language import use_language
from tests.gui.user import User
from tests.support import ROOT


@pytest.fixture(scope="session")
def themed(qapp):
    dress(qapp, "light")


@pytest.fixture
def language():
    """Of the window that `user` opens. A test that is parametrised by this name gets another."""
    return "en"


@pytest.fixture
def user(themed, language, qtbot, monkeypatch, caplog, tmp_path):
    """The real window, and someone at it. Fails a test that leaves a thread behind or crashes a job."""
    use_language(language)
    if language == "en":
        QLocale.setDefault(QLocale("en_US"))
    monkeypatch.setattr(platformdirs, "user_data_path", lambda *_, **__: tmp_path / "own")
    person = User(qtbot, monkeypatch)
    yield person
    person.leave()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    use_language("en")
    QLocale.setDefault(QLocale("en_US"))
    assert not [thread.name for thread in threading.enumerate() if thread.name.startswith("fit")]
    assert not caplog.get_records("call")


@pytest.fixture(scope="session")
def every_result(tmp_path_factory):
    """The file of a project with a result of every analysis, as this version would have saved it."""
    sample = read_project(ROOT / "tests" / "samples" / "format_4.fracepi")
    results = Results()
    for name, held in sample.results.held.items():
        results = results.including(ANALYSES[name], held.value, sample.project, held.options)
    path = tmp_path_factory.mktemp("saved") / "whole.fracepi"
    assert results.held.keys() == ANALYSES.keys() and not write_project(sample.project, results, path)
    return path
