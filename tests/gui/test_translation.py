"""Every visible string goes through Qt's translation, under the context in which `lupdate` files it."""

import re
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QTranslator
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLabel, QLineEdit, QTabBar, QWidget

from engine.catalogue import TEMPLATES
from tests.support import ROOT, project, with_counts


@pytest.fixture(scope="module")
def extracted(tmp_path_factory):
    listing = tmp_path_factory.mktemp("lupdate") / "all.ts"
    sources = [path for package in ("engine", "fracepi_gui") for path in (ROOT / package).rglob("*.py")]
    subprocess.run([Path(sys.executable).with_name("pyside6-lupdate"), *sources, "-ts", listing], check=True)
    contexts = ElementTree.parse(listing).iter("context")
    return {(context.findtext("name"), source.text) for context in contexts for source in context.iter("source")}


@pytest.fixture
def marked(qapp, extracted):
    class Marker(QTranslator):
        def translate(self, context, source, *_):
            return f"⟦{source}⟧" if (context, source) in extracted or re.match("Q[A-Z]", context) else None

        def isEmpty(self):
            return False

    marker = Marker()
    qapp.installTranslator(marker)
    yield
    qapp.removeTranslator(marker)


def texts_of(window):
    for widget in window.findChildren(QWidget):
        yield widget.toolTip().removeprefix("<p>").removesuffix("</p>")
        if isinstance(widget, QLabel | QAbstractButton):
            yield getattr(widget, "whole_text", None) or widget.text()
        elif isinstance(widget, QLineEdit):
            yield widget.placeholderText()
        elif isinstance(widget, QComboBox):
            yield from map(widget.itemText, range(widget.count()))
        elif isinstance(widget, QTabBar):
            yield from map(widget.tabText, range(widget.count()))
    yield from (action.text() for action in window.findChildren(QAction) if action.associatedObjects())


def test_lupdate_finds_every_engine_message(extracted):
    assert {text for context, text in extracted if context == "engine"} == set(TEMPLATES.values())


def test_no_word_escapes_translation(marked, user, tmp_path):
    # Names of one letter, so that any longer word on the screen is the program's own.
    user.open(with_counts(project("dx/dt = -a", {"a": 1}), n=("x", "new", [1, 2], [1, 2])), tmp_path)
    user.window.commands.fit.trigger()
    (tmp_path / "f.c").write_text("d,n\n1,\n2,3\n")
    user.start_import(tmp_path / "f.c")
    user.qtbot.wait(10)
    texts = list(texts_of(user.window))
    assert sum("⟦" in text for text in texts) > 80
    assert [text for text in texts if re.search("[A-Za-z]{2}", text) and "⟦" not in text] == []
