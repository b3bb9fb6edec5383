import pytest
from PySide6.QtCore import QLocale

from tests.gui.editors.desk import Desk


@pytest.fixture
def desk(qtbot, caplog):
    """A document and a pool, on which the editors are built with no main window."""
    QLocale.setDefault(QLocale("en_US"))
    made = Desk(qtbot)
    yield made
    made.clear()
    assert not caplog.get_records("call")
