import pytest
from PySide6.QtCore import QLocale


@pytest.fixture(autouse=True)
def english(qapp):
    QLocale.setDefault(QLocale("en_US"))
